package direct_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
)

func TestConformance(t *testing.T) { semtest.Conformance(t, direct.Semantics{}) }

func BenchmarkDirect(b *testing.B) { semtest.Benchmarks(b, direct.Semantics{}) }

// A name means the same whether its binding is among the latest or has settled
// into a table, however many declarations lie between.
func TestScopeAtAnyDistance(t *testing.T) {
	for distance := range 80 {
		var others strings.Builder
		for i := range distance {
			fmt.Fprintf(&others, "const c%d = %d; ", i, i)
		}
		text := strings.ReplaceAll(`
			const x = 1; … func first() is x;
			const x = 2; … func second(y) is valof { … return x + y };
			{ const x = 3; … write x; write first(); write second(10) };
			write x; write y`, "…", others.String())
		outcome := direct.Semantics{}.Run(context.Background(), semtest.Parse(t, text), domain.Setup{})
		if got, want := strings.Join(outcome.Output, " "), "3 1 12 2 0"; got != want {
			t.Errorf("distance %d: output %s, want %s", distance, got, want)
		}
		if outcome.State["x"] != "2" || len(outcome.State) != distance+1 {
			t.Errorf("distance %d: state %v, want x = 2 and the other constants", distance, outcome.State)
		}
	}
}
