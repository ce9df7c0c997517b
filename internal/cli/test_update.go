package cli

import (
	"context"
	"errors"
	"slices"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suiteedit"
)

// updateSuites is the first half of test --update. The second is a plain run of
// the files as they then are, in which the cases that were refused fail.
func (a *app) updateSuites(ctx context.Context, f *testFlags, runner suite.Runner, paths []string) error {
	switch {
	case len(paths) == 0 || slices.Contains(paths, "-"):
		return errors.New("--update needs the files or folders to change; for a copy of the built-in suite, use --export")
	case f.dialect != "" || len(f.choose) > 0 || f.fuel != domain.DefaultFuel:
		return errors.New("--update would write outcomes that hold only with --dialect, --choose or --fuel; put those in the suite")
	}
	suites, err := a.chosenSuites(ctx, f, paths)
	if err != nil {
		return err
	}

	progress := a.newProgress()
	defer progress.clear()
	revised := map[*suite.Suite]map[string]suite.Expect{}
	done, total := 0, casesIn(suites)
	for result := range runner.Run(ctx, suites...) {
		c := result.Case
		if expect, changed := suiteedit.Revised(result); changed {
			if revised[c.Suite] == nil {
				revised[c.Suite] = map[string]suite.Expect{}
			}
			revised[c.Suite][c.Name] = expect
		} else if result.Status() == suite.Failed {
			progress.clear()
			a.warn("%s: %q is not updated: %s", c.Suite.File.Name(), c.Name, whyNoOutcome(result))
		}
		done++
		progress.show("updating: %d of %d cases", done, total)
	}
	progress.clear()
	if ctx.Err() != nil {
		a.note("interrupted; no file was changed")
		return exitInterrupted
	}

	var failure error
	for _, s := range suites {
		if revised[s] == nil {
			continue
		}
		if err := suiteedit.Update(s.File, revised[s]); err != nil {
			a.printError(err)
			failure = exitUsage
		} else {
			a.note("%s: updated %s", s.File.Name(), count(len(revised[s]), "case"))
		}
	}
	return failure
}

func whyNoOutcome(result suite.Result) string {
	for _, j := range result.Failures {
		switch {
		case j.Name == "parse":
			return "its program has a syntax error; if that is meant, write error: syntax"
		case j.Reason == domain.LimitTime.Explain() || j.Reason == domain.LimitMemory.Explain():
			return j.Reason
		}
	}
	return "the semantics disagree"
}
