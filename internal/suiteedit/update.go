package suiteedit

import (
	"fmt"
	"slices"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/atomicfile"
	"github.com/semlab/semlab/internal/yamlfile"
	"github.com/semlab/semlab/source"
)

// Revised gives what a case should expect in the light of its result, and
// whether that is a change. It checks what the case checked, as far as the new
// outcome allows. With no agreed outcome there is no change.
func Revised(result suite.Result) (e suite.Expect, changed bool) {
	was := result.Case.Expect
	if result.Agreed == nil {
		return was, false
	}
	o := *result.Agreed
	e = Expecting(o)
	switch {
	case was.Status == "" && was.Check != "":
		e = suite.Expect{}
	case was.Status == o.Status && !sameExpect(was, suite.Expect{Status: domain.StatusOK}):
		e.Output = nil
		if was.State == nil {
			e.State = nil
		}
	}
	if was.Output != nil {
		e.Output = append([]string{}, o.Output...)
	}
	if was.Steps != nil {
		e.Steps = &o.Steps
	}
	if was.Has != nil && o.Status == domain.StatusOK {
		e.Has = map[string]string{}
		for name := range was.Has {
			if value, listed := o.State[name]; listed {
				e.Has[name] = value
			}
		}
		// Only the whole state can say that a name is not there. Dropping it would check less.
		if len(e.Has) < len(was.Has) {
			e.Has, e.State = nil, Expecting(o).State
		}
	}
	e.Check = was.Check
	if slices.ContainsFunc(result.Failures, func(j suite.Judgement) bool { return j.Name == "check" }) {
		if e.Check = suite.CheckOK; was.Check == suite.CheckOK {
			e.Check = suite.CheckRejected
		}
	}
	return e, !sameExpect(was, e)
}

// Update gives cases of a suite's file new expectations, by name. It refuses a
// file that has changed since it was read.
func Update(file *source.File, expectations map[string]suite.Expect) error {
	path := file.Name()
	before, err := suite.Loader{}.Parse(file)
	if err != nil {
		return err
	}
	root, err := yamlfile.Parse(file)
	if err != nil {
		return err
	}
	cases := slices.Clone(root.Get("cases").Items)
	block := usesBlocks(cases)
	for i, c := range before.Cases {
		e, revised := expectations[c.Name]
		if !revised {
			continue
		}
		node := newExpectNode(e, block)
		if old := cases[i].Get("expect"); old != nil && len(old.Entries) > 0 {
			node = expectNode(old, c.Expect, e)
		}
		cases[i], c.Expect = cases[i].With("expect", node), e
	}
	data, err := yamlfile.Rewrite(root, root.With("cases", yamlfile.NewList(cases...)))
	if err != nil {
		return err
	}
	after, err := readBack(path, data)
	if err != nil || !slices.EqualFunc(before.Cases, after.Cases, sameCase) {
		return misread(path, err)
	}

	defer lock(path)()
	if now, err := source.ReadFile(path); err != nil || now.Text() != file.Text() {
		return fmt.Errorf("%s has changed since it was read, so it is left as it is", path)
	}
	return atomicfile.Write(path, data)
}

func misread(path string, cause error) error {
	if cause != nil {
		return fmt.Errorf("%s is left as it is, since its new text would not be a suite: %s", path, cause.Error())
	}
	return fmt.Errorf("%s is left as it is, since its new text would not say what was meant", path)
}
