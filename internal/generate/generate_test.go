package generate

import (
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

func TestProgramsStartSmallAndGrow(t *testing.T) {
	for _, features := range []feature.Set{0, feature.All} {
		mean := func(from, to int) int {
			total := 0
			for i := range 500 {
				p, _ := Program(uint64(i), from+i%(to-from), Options{Features: features, Dense: true})
				total += p.Nodes
			}
			return total / 500
		}
		if first, later := mean(0, 3), mean(0, 500); first > 20 || later < 45 {
			t.Errorf("with %v the first programs have %d nodes on average, and the first 500 have %d", features, first, later)
		}
	}
}

func TestNoNodeIsShared(t *testing.T) {
	for i := range 20000 {
		options := Options{Features: feature.All, Vary: domain.AllChoices(), Dense: i%3 == 0, StateOnly: i%5 == 0}
		if i%7 == 0 {
			options.Dialect = []string{"calc", "hardin", "k", "schmidt"}[i/7%4]
		}
		if i%2 == 0 {
			options.Features &= feature.Set(i * 7919)
		}
		p, _ := Program(2, i, options)
		seen := map[ast.Node]bool{}
		ast.Inspect(p.Body, func(n ast.Node) bool {
			if seen[n] {
				t.Fatalf("program %d has a %T twice", i, n)
			}
			seen[n] = true
			return true
		})
	}
}

func BenchmarkProgram(b *testing.B) {
	b.ReportAllocs()
	options, nodes, i := Options{Features: feature.All, Vary: domain.AllChoices()}, 0, 0
	for ; b.Loop(); i++ {
		p, _ := Program(1, i, options)
		nodes += p.Nodes
	}
	b.ReportMetric(float64(nodes)/float64(i), "nodes/op")
}
