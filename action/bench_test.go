package action_test

import (
	"testing"

	"github.com/semlab/semlab/action"
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/semtest"
)

func BenchmarkAction(b *testing.B) { semtest.Benchmarks(b, action.Semantics{}) }

// BenchmarkGenerated is what the fuzzer pays for one program: translation, set-up and run.
func BenchmarkGenerated(b *testing.B) {
	const count = 2000
	options := generate.Options{Features: feature.All, Vary: domain.AllChoices(), MaxSize: 40}
	programs, setups, nodes := make([]*ast.Program, count), make([]domain.Setup, count), 0
	for i := range count {
		programs[i], setups[i] = generate.Program(1, count+i, options)
		nodes += programs[i].Nodes
	}
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		action.Semantics{}.Run(b.Context(), programs[i%count], setups[i%count])
	}
	b.ReportMetric(float64(nodes)/count, "nodes/program")
}
