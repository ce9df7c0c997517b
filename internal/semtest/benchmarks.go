package semtest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/semlab/semlab/domain"
)

// Benchmarks measures s on loops, calls and arrays, on a small program, and
// on programs that are large in one way.
func Benchmarks(b *testing.B, s Semantics) {
	workloads := []struct{ name, program string }{
		{"loop", "var i := 0; var s := 0; while i < 100000 do { s := s + i; i := i + 1 }"},
		{"calls", "func fib(k) is if k < 2 then k else fib(k - 1) + fib(k - 2); write fib(20)"},
		{"array", "var a : array 1000 of int; while i < 100000 do { var j := i % 1000; a[j] := a[j] + i; i := i + 1 }"},
		{"small", "var x := 3; proc p(var a, n) is if n > 0 then { a := a * 2 + n; p(a, n - 1) }; p(x, 2); y := fst (x, 1); while y > 30 do y := y - 7; write [x, y]"},
		{"statements=10000", strings.Repeat("x := x + 1\n", 10_000)},
		{"statements=100000", strings.Repeat("x := x + 1\n", 100_000)},
		{"variables=1000", manyVariables(1000)},
		{"variables=10000", manyVariables(10_000)},
		{"depth=10000", "func f(n) is if n = 0 then 0 else 1 + f(n - 1); write f(10000)"},
		{"depth=100000", "func f(n) is if n = 0 then 0 else 1 + f(n - 1); write f(100000)"},
	}
	for _, w := range workloads {
		b.Run(w.name, func(b *testing.B) {
			program := Parse(b, w.program)
			b.ReportAllocs()
			for b.Loop() {
				if got := s.Run(b.Context(), program, domain.Setup{}); got.Status != domain.StatusOK {
					b.Fatalf("got %+v", got)
				}
			}
		})
	}
}

// manyVariables declares n variables and then reads each.
func manyVariables(n int) string {
	var declarations, reads strings.Builder
	for i := range n {
		fmt.Fprintf(&declarations, "var v%d := %d\n", i, i)
		fmt.Fprintf(&reads, "s := s + v%d\n", i)
	}
	return declarations.String() + reads.String()
}
