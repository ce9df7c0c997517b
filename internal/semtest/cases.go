package semtest

import (
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

type testCase struct {
	Name, Program, Dialect string
	Choices, Set           map[string]string
	Input                  []string
	Fuel                   int64
	Expect                 struct {
		Output       []string
		State, Has   map[string]string
		Error, Limit string
		Steps        *int64
	}
}

func testCases(t *testing.T, s Semantics) {
	_, here, _, _ := runtime.Caller(0)
	for _, name := range []string{"meaning", "sources", "spelling"} {
		data, err := os.ReadFile(filepath.Join(filepath.Dir(here), "../../conformance/suite/builtin", name+".yaml"))
		if err != nil {
			t.Fatal(err)
		}
		var suite struct{ Cases []testCase }
		if err := yaml.Unmarshal(data, &suite); err != nil {
			t.Fatal(err)
		}
		for _, c := range suite.Cases {
			if c.Expect.Error != "syntax" && slices.Contains([]string{"", "watt", "allison"}, c.Dialect) {
				t.Run(c.Name, func(t *testing.T) { c.check(t, s) })
			}
		}
	}
}

func (c testCase) check(t *testing.T, s Semantics) {
	dialect := syntax.Dialect(c.Dialect)
	if dialect == "" {
		dialect = "imp"
	}
	program, err := syntax.Parse(source.NewFile(c.Name, c.Program), dialect)
	if err != nil {
		t.Fatal(err)
	}
	setup := domain.Setup{Choices: dialect.Choices(), Fuel: c.Fuel}
	for name, value := range c.Choices {
		if err := setup.Choices.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	for _, text := range c.Input {
		n, _ := domain.ParseValue(text)
		setup.Input = append(setup.Input, n)
	}
	got, want := s.Run(t.Context(), program, setup), c.Expect
	kind := ""
	if got.Error != nil {
		kind = string(got.Error.Kind)
	}
	ok := kind == want.Error && string(got.Limit) == want.Limit &&
		(want.Output == nil || slices.Equal(got.Output, want.Output)) &&
		(want.State == nil || maps.Equal(got.State, want.State)) &&
		(want.Steps == nil || *want.Steps == got.Steps)
	for name, value := range want.Has {
		ok = ok && got.State[name] == value
	}
	if !ok {
		t.Errorf("%s\ngot  %+v %s\nwant %+v", c.Program, got, kind, want)
	}
}
