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

// Parse reads a program that must be imp.
func Parse(t testing.TB, text string) *ast.Program {
	t.Helper()
	program, err := syntax.Parse(source.NewFile("test.imp", text), "imp")
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// Choices reads a list such as "order=right unset=error".
func Choices(t testing.TB, list string) (choices domain.Choices) {
	t.Helper()
	for choice := range strings.FieldsSeq(list) {
		name, value, _ := strings.Cut(choice, "=")
		if err := choices.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	return choices
}

func setupWith(t testing.TB, choices string) domain.Setup {
	t.Helper()
	return domain.Setup{Fuel: domain.DefaultFuel, Choices: Choices(t, choices)}
}
