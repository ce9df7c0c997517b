// Package semtest holds the tests and benchmarks that every semantics must
// pass and that a suite cannot express: positions, limits and observation.
package semtest

import (
	"context"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// Semantics is conformance.Ruled again, so that a semantics' own tests need
// not import the other four.
type Semantics interface {
	Name() string
	Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome
	Rules() []*domain.Rule
}

// Conformance runs every shared test on s.
func Conformance(t *testing.T, s Semantics) {
	t.Run("cases", func(t *testing.T) { testCases(t, s) })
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
