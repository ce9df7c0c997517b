// Package semtest holds the tests and benchmarks that every semantics must
// pass: the built-in suite, and the positions, limits and observation that a
// suite cannot express.
package semtest

import (
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/conformance/suite/suitetest"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// Semantics is what is tested.
type Semantics = conformance.Ruled

// Conformance runs every shared test on s.
func Conformance(t *testing.T, s Semantics) {
	t.Run("cases", func(t *testing.T) { suitetest.Run(t, suite.Builtin(), s) })
	t.Run("positions", func(t *testing.T) { testPositions(t, s) })
	t.Run("state", func(t *testing.T) { testState(t, s) })
	t.Run("limits", func(t *testing.T) { testLimits(t, s) })
	t.Run("observer", func(t *testing.T) { testObserver(t, s) })
}

func parse(t testing.TB, text string) *ast.Program {
	t.Helper()
	program, err := syntax.Parse(source.NewFile("test.imp", text), "imp")
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// setupWith gives the default fuel and choices such as "order=right unset=error".
func setupWith(t testing.TB, choices string) domain.Setup {
	t.Helper()
	setup := domain.Setup{Fuel: domain.DefaultFuel}
	for _, choice := range strings.Fields(choices) {
		name, value, _ := strings.Cut(choice, "=")
		if err := setup.Choices.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	return setup
}
