package examples_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// What each example writes, or else one name of its final state, or its error.
var results = map[string]string{
	"alias.exp1":         "it = 5",
	"blocks.toy":         "2; 1",
	"collatz.while":      "steps = 111",
	"counters.imp":       "(2, 101)",
	"factorial.imp":      "3628800",
	"factorial.spec":     "answer = 120",
	"fibonacci.imp":      "354224848179261915075",
	"gcd.imp":            "21",
	"left-to-right.calc": "333",
	"order.imp":          "-1",
	"parameters.imp":     "1; 20; 10",
	"primes.imp":         "2; 3; 5; 7; 11; 13; 17; 19; 23; 29",
	"scope.imp":          "1; 2",
	"search.imp":         "index",
	"sort.imp":           "[4, 5, 9, 15, 26, 31]",
	"square.watt":        "144",
	"sum.core":           "loc2 = 10",
}

func TestEveryExampleGivesItsResult(t *testing.T) {
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if entry.IsDir() || slices.Contains([]string{".go", ".md", ".yaml"}, filepath.Ext(entry.Name())) {
			continue
		}
		file, err := source.ReadFile(entry.Name())
		if err != nil {
			t.Fatal(err)
		}
		program, err := syntax.Parse(file, "")
		if err != nil {
			t.Fatal(err)
		}
		setup := domain.Setup{Choices: syntax.Dialect(program.Dialect).Choices(), Fuel: domain.DefaultFuel}
		comparison := conformance.Compare(t.Context(), program, setup, conformance.Builtin()...)

		want, outcome := results[entry.Name()], comparison[0]
		got := strings.Join(outcome.Output, "; ")
		if name, _, isState := strings.Cut(want, " = "); isState {
			got = name + " = " + outcome.State[name]
		}
		if outcome.Error != nil {
			got = string(outcome.Error.Kind)
		}
		if want == "" || got != want || !comparison.Agree() {
			t.Errorf("%s: got %q, want %q; agreement: %t", entry.Name(), got, want, comparison.Agree())
		}
	}
}
