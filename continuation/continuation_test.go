package continuation_test

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/continuation"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
)

func TestConformance(t *testing.T) { semtest.Conformance(t, continuation.Semantics{}) }

func BenchmarkRun(b *testing.B) { semtest.Benchmarks(b, continuation.Semantics{}) }

func checkOutput(t *testing.T, program *ast.Program, choices domain.Choices, want string) {
	t.Helper()
	outcome := continuation.Semantics{}.Run(t.Context(), program, domain.Setup{Choices: choices})
	if got := strings.Join(outcome.Output, " "); outcome.Status != domain.StatusOK || got != want {
		t.Errorf("got %s (%+v) with output %q, want %q", outcome.Status, outcome.Error, got, want)
	}
}

// numbered is format for each of 1 to n, with sep between.
func numbered(format, sep string, n int) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = fmt.Sprintf(format, i+1)
	}
	return strings.Join(parts, sep)
}

// Continuations are shared between activations, so what they hold must not be.
func TestActivationsKeepTheirOwnSlots(t *testing.T) {
	for name, test := range map[string]struct{ text, want string }{
		"an operand held over a recursive call": {
			"func f(n) is if n = 0 then 0 else n * 10 + f(n - 1) + n; write f(3)", "66",
		},
		"an argument held over a call of the same routine": {
			"func f(a, b) is a - b; write f(f(9, 1), f(5, 2))", "5",
		},
		"an outer name after the outer routine is entered again": {
			"proc outer(n) is { proc inner() is { if n > 0 then outer(n - 1); write n }; inner() }; outer(2)", "0 1 2",
		},
		"a variable that outlives its activation": {
			"func cell(value n) is ref n; const a = cell(1); const b = cell(2); write (@a, @b)", "(1, 2)",
		},
		"a frame that widens while older activations wait": {
			"func f(n) { if n > 0 then y := f(n - 1); " + numbered("const c%[1]d = n + %[1]d", "; ", 300) + "; write c300; return n }; x := f(2)",
			"300 301 302",
		},
		"a result held while parameters are copied out": {
			"func f(result r) { r := 4; return 5 }; write (f(x), f(y)); write x + y", "(5, 5) 8",
		},
	} {
		t.Run(name, func(t *testing.T) {
			program := semtest.Parse(t, test.text)
			checkOutput(t, program, domain.Choices{}, test.want)
			checkOutput(t, program, domain.Choices{RightToLeft: true, ValueFirst: true}, test.want)
		})
	}
}

func TestGoStackStaysFlat(t *testing.T) {
	const n = 30_000
	chain := "write 0" + strings.Repeat(" + 1", n)
	for name, test := range map[string]struct {
		text    string
		choices domain.Choices
	}{
		"statements":         {text: strings.Repeat("x := x + 1; ", n) + "write x"},
		"declarations":       {text: strings.Repeat("const x = x + 1; ", n) + "write x"},
		"parameters":         {text: "func f(" + numbered("value p%d", ", ", n) + fmt.Sprintf(") is p%d; write f(", n) + numbered("%d", ", ", n) + ")"},
		"chain":              {text: chain},
		"chain, right first": {text: chain, choices: domain.Choices{RightToLeft: true}},
		"recursion":          {text: fmt.Sprintf("func f(n) is if n = 0 then 0 else 1 + f(n - 1); write f(%d)", n)},
	} {
		t.Run(name, func(t *testing.T) {
			program := semtest.Parse(t, test.text)
			// The collector would shrink the stacks that are being measured.
			defer debug.SetGCPercent(debug.SetGCPercent(-1))
			// A fresh goroutine starts with a small stack, which the parser has not grown.
			grown := make(chan int64)
			go func() {
				before := stackBytes()
				checkOutput(t, program, test.choices, fmt.Sprint(n))
				grown <- stackBytes() - before
			}()
			if bytes := <-grown; bytes > 512<<10 {
				t.Errorf("the stack grew by %d bytes", bytes)
			}
		})
	}
}

func stackBytes() int64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.StackInuse)
}

func TestIterationsAndCallsAllocateNothing(t *testing.T) {
	program := semtest.Parse(t, "func next(k) is k + 1; var i := 0; while i < n do { const j = next(i); i := j }")
	allocations := func(n int64) float64 {
		setup := domain.Setup{Set: map[string]domain.Value{"n": domain.Int(n)}}
		return testing.AllocsPerRun(3, func() { continuation.Semantics{}.Run(t.Context(), program, setup) })
	}
	if few, many := allocations(100), allocations(10_000); many > few+10 {
		t.Errorf("%v allocations for 100 iterations, but %v for 10,000", few, many)
	}
}
