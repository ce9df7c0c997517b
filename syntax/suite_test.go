package syntax_test

import (
	"cmp"
	"os"
	"path/filepath"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

type suiteCase struct {
	Name, Program string
	Dialect       syntax.Dialect
	Expect        struct{ Error string }
}

func builtinCases(t testing.TB) []suiteCase {
	t.Helper()
	paths, err := filepath.Glob("../conformance/suite/builtin/*.yaml")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no built-in suites: %v", err)
	}
	var cases []suiteCase
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		var suite struct {
			Dialect syntax.Dialect
			Cases   []suiteCase
		}
		if err := yaml.Unmarshal(data, &suite); err != nil {
			t.Fatal(err)
		}
		for _, c := range suite.Cases {
			c.Dialect = cmp.Or(c.Dialect, suite.Dialect, syntax.Imp)
			cases = append(cases, c)
		}
	}
	return cases
}

func TestBuiltinCasesReadAsTheyExpect(t *testing.T) {
	for _, c := range builtinCases(t) {
		_, err := syntax.Parse(source.NewFile(c.Name, c.Program), c.Dialect)
		if wantError := c.Expect.Error == "syntax"; wantError != (err != nil) {
			t.Errorf("%s: got error %v, want one: %v", c.Name, err, wantError)
		}
	}
}
