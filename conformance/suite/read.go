package suite

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/yamlfile"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// settings are what a suite says for all its cases, or a case for itself.
type settings struct {
	dialect syntax.Dialect
	choices []*yamlfile.Node // each over the one before, and all over the dialect's
	fuel    int64
}

// with adds the keys of the settings to those of a suite or a case.
func (s *settings) with(fields yamlfile.Fields) yamlfile.Fields {
	fields["dialect"] = func(n *yamlfile.Node) error {
		name, err := n.Scalar("dialect")
		if err != nil {
			return err
		}
		s.dialect, err = syntax.LookupDialect(name)
		return n.Blame(err)
	}
	fields["choices"] = func(n *yamlfile.Node) error {
		s.choices = append(slices.Clip(s.choices), n)
		return n.Choose(new(domain.Choices))
	}
	fields["fuel"] = func(n *yamlfile.Node) (err error) {
		s.fuel, err = readCount(n, "fuel")
		return err
	}
	return fields
}

func (l Loader) readSuite(file *source.File, root *yamlfile.Node) (*Suite, error) {
	if describesImplementation(root) {
		err := root.Errorf("this file describes an implementation; it is not a suite")
		err.Hint = "name it with --impl"
		return nil, err
	}
	if root.Kind == yamlfile.List {
		return nil, root.Errorf("a suite's list of cases goes under the key cases; put the line cases: above it")
	}
	base := path.Base(file.Name())
	suite := &Suite{Name: strings.TrimSuffix(base, path.Ext(base)), File: file}
	shared := settings{dialect: l.Dialect, fuel: max(0, cmp.Or(l.Fuel, domain.DefaultFuel))}
	var cases *yamlfile.Node
	err := root.Read("a suite", shared.with(yamlfile.Fields{
		"suite": func(n *yamlfile.Node) (err error) {
			suite.Name, err = readTitle(n, "suite")
			return err
		},
		// The cases wait for the settings, which may come after them.
		"cases": func(n *yamlfile.Node) error {
			cases = n
			return nil
		},
	}))
	if err != nil {
		return nil, err
	}
	if cases == nil {
		return nil, root.Errorf("a suite needs the key cases, with a list of them")
	}

	named := map[string]*Case{}
	err = cases.EachItem("cases", func(n *yamlfile.Node) error {
		c, err := l.readCase(suite, n, shared)
		if err != nil {
			return err
		}
		if first := named[c.Name]; first != nil {
			return n.Errorf("the case name %q is given twice; it is also on line %d", c.Name, first.Line)
		}
		named[c.Name], suite.Cases = c, append(suite.Cases, c)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return suite, nil
}

func (l Loader) readCase(suite *Suite, node *yamlfile.Node, own settings) (*Case, error) {
	c := &Case{Suite: suite, Line: node.Line()}
	// A slip of the indentation, for which the nearest key would be bad advice.
	for _, entry := range node.Entries {
		if key := entry.Key; slices.Contains([]string{"output", "state", "has", "error", "limit", "steps", "check"}, key.Text) {
			return nil, key.Errorf("%s belongs inside expect, as in expect: {%[1]s: …}", key.Text)
		}
	}
	err := node.Read("a case", own.with(yamlfile.Fields{
		"name": func(n *yamlfile.Node) (err error) {
			c.Name, err = readTitle(n, "name")
			return err
		},
		"program": func(n *yamlfile.Node) error {
			text, err := n.Scalar("program")
			c.Program = source.NewFile("program", text)
			return err
		},
		"file": func(n *yamlfile.Node) error {
			name, err := n.Scalar("file")
			if err != nil {
				return err
			}
			c.Program, err = l.readProgram(suite.File, name)
			return n.Blame(err)
		},
		"set": func(n *yamlfile.Node) (err error) {
			c.Setup.Set, err = readByName(n, "set", readInitialValue)
			return err
		},
		"input": func(n *yamlfile.Node) (err error) {
			c.Setup.Input, err = readList(n, "input", readInput)
			return err
		},
		"expect": c.Expect.read,
	}))
	file := node.Get("file")
	switch {
	case err != nil:
		return nil, err
	case c.Name == "":
		return nil, node.Errorf("this case needs a name")
	case c.Program == nil:
		return nil, node.Errorf("this case needs a program, or a file that holds one")
	case file != nil && node.Get("program") != nil:
		return nil, file.Errorf("a case has a program or a file, not both")
	}

	c.Dialect, c.Setup.Fuel = cmp.Or(own.dialect, syntax.Imp), own.fuel
	if own.dialect == "" && file != nil {
		c.Dialect = dialectOf(c.Program)
	}
	c.Setup.Choices, err = l.choose(c.Dialect, own.choices)
	return c, err
}

// dialectOf gives the dialect in which a program's file is read when none is named.
func dialectOf(file *source.File) syntax.Dialect {
	if program, err := syntax.Parse(file, ""); err == nil {
		return syntax.Dialect(program.Dialect)
	}
	return syntax.DialectOf(file.Name())
}

func (l Loader) choose(dialect syntax.Dialect, layers []*yamlfile.Node) (domain.Choices, error) {
	choices := dialect.Choices()
	for _, name := range slices.Sorted(maps.Keys(l.Choices)) {
		if err := choices.Set(name, l.Choices[name]); err != nil {
			return choices, err
		}
	}
	for _, layer := range layers {
		if err := layer.Choose(&choices); err != nil {
			return choices, err
		}
	}
	return choices, nil
}

func (e *Expect) read(node *yamlfile.Node) error {
	err := node.Read("expect", yamlfile.Fields{
		"output": func(n *yamlfile.Node) (err error) {
			e.Output, err = readList(n, "output", readPrinted)
			return err
		},
		"state": func(n *yamlfile.Node) (err error) {
			e.State, err = readByName(n, "state", readPrinted)
			return err
		},
		"has": func(n *yamlfile.Node) (err error) {
			e.Has, err = readByName(n, "has", readPrinted)
			return err
		},
		"error": func(n *yamlfile.Node) (err error) {
			e.Error, err = readWord(n, "error kind", append(domain.ErrorKinds(), SyntaxError))
			return err
		},
		"limit": func(n *yamlfile.Node) (err error) {
			if domain.Limit(n.Text).MachineDependent() {
				return n.Errorf("the limit %s depends on the machine, so no case can expect it; use fuel", n.Text)
			}
			e.Limit, err = readWord(n, "limit", slices.DeleteFunc(domain.Limits(), domain.Limit.MachineDependent))
			return err
		},
		"steps": func(n *yamlfile.Node) error {
			steps, err := readCount(n, "steps")
			e.Steps = &steps
			return err
		},
		"check": func(n *yamlfile.Node) (err error) {
			e.Check, err = readWord(n, "check verdict", []Check{CheckOK, CheckRejected})
			return err
		},
	})
	state := cmp.Or(node.Get("state"), node.Get("has"))
	switch {
	case err != nil:
		return err
	case e.Error != "" && e.Limit != "":
		return node.Get("limit").Errorf("a run ends in an error or in a limit, not in both")
	case state != nil && (e.Error != "" || e.Limit != ""):
		return state.Errorf("a run that ends in an error or a limit has no state")
	case e.Error == SyntaxError && e.Check != "":
		return node.Get("check").Errorf("a text with a syntax error cannot be checked")
	case e.Error != "":
		e.Status = domain.StatusError
	case e.Limit != "":
		e.Status = domain.StatusLimit
	case e.Check == "" || len(node.Entries) > 1:
		e.Status = domain.StatusOK
	}
	return nil
}

// readTitle reads the name of a suite or a case.
func readTitle(n *yamlfile.Node, what string) (string, error) {
	text, err := n.Scalar(what)
	if text = strings.TrimSpace(text); err == nil && (text == "" || strings.ContainsAny(text, "\r\n")) {
		err = n.Errorf("%s must be one line of text", what)
	}
	return text, err
}

func readCount(n *yamlfile.Node, what string) (int64, error) {
	text, err := n.Scalar(what)
	if err != nil {
		return 0, err
	}
	count, err := strconv.ParseInt(text, 10, 64)
	if err != nil || count < 0 {
		return 0, n.Errorf("%s must be a natural number below 2^63 in plain digits, as in 1000, not %.40q", what, text)
	}
	return count, nil
}

func readWord[Word ~string](n *yamlfile.Node, what string, known []Word) (Word, error) {
	words := make([]string, len(known))
	for i, word := range known {
		words[i] = string(word)
	}
	word, err := n.OneOf(what, words...)
	return Word(word), err
}
