package syntax_test

import (
	"testing"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

type suiteCase struct {
	Name, Program string
	Dialect       syntax.Dialect
	Expect        suite.Expect
}

func builtinCases(t testing.TB) []suiteCase {
	t.Helper()
	suites, err := suite.Loader{FS: suite.Builtin()}.Load(".")
	if err != nil {
		t.Fatal(err)
	}
	var cases []suiteCase
	for _, s := range suites {
		for _, c := range s.Cases {
			cases = append(cases, suiteCase{c.Name, c.Program.Text(), c.Dialect, c.Expect})
		}
	}
	return cases
}

func TestBuiltinCasesReadAsTheyExpect(t *testing.T) {
	for _, c := range builtinCases(t) {
		_, err := syntax.Parse(source.NewFile(c.Name, c.Program), c.Dialect)
		if wantError := c.Expect.Error == suite.SyntaxError; wantError != (err != nil) {
			t.Errorf("%s: got error %v, want one: %v", c.Name, err, wantError)
		}
	}
}
