package core_test

import (
	"runtime"
	"strings"
	"testing"

	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
)

// These programs go wrong if a location is used again too soon, or if the
// vector's growth moves a variable.
func TestVariablesOnTheStack(t *testing.T) {
	const deep = "func deep(n) is if n = 0 then 0 else 1 + deep(n - 1);"
	tests := []struct{ name, program, output string }{
		{"a local outlives its call",
			"func box(n) { var x := n; return ref x }; const a = box(1); const b = box(2); @a := @a + 10; write @a; write @b", "11 2"},
		{"a local outlives its block",
			"var r : ref int; { var x := 1; r := ref x }; { var y := 2; write @r }", "1"},
		{"each iteration has fresh locals",
			"var rs : array 3 of ref int; var i := 0; while i < 3 do { var x := i; rs[i] := ref x; i := i + 1 }; write @(rs[0]); write @(rs[2])", "0 2"},
		{"a variable with no value starts afresh",
			"var i := 0; while i < 2 do { var x; write x; x := 7; i := i + 1 }", "0 0"},
		{"a component outlives its call",
			"func part(n) { var p := (n, [n, n + 1]); return ref ((snd p)[1]) }; const a = part(1); const b = part(5); write @a; write @b", "2 6"},
		{"a whole array outlives its call",
			"func whole(n) { var a := [n, n]; return ref a }; const a = whole(1); const b = whole(5); write @a; write @b", "[1, 1] [5, 5]"},
		{"an argument outlives its call, through two var parameters",
			"func inner(var p) is ref p; func outer(var q) is inner(q); func box(n) { var x := n; return outer(x) }; const a = box(1); const b = box(2); write @a; write @b", "1 2"},
		{"value and result parameters outlive their call",
			"func f(value v, value result w) is (ref v, ref w); var x := 2; const a = f(1, x); x := 4; const b = f(3, x); write (@(fst a), @(snd a))", "(1, 2)"},
		{"a place survives growth",
			deep + "proc p() { var x := 0; x := deep(500); write x }; p()", "500"},
		{"an alias survives growth",
			deep + "proc p(var y, n) y := y + n + deep(2000); var x := 1; p(x, deep(100)); write x", "2101"},
		{"an argument survives the calls in later arguments",
			"func f(a, b, c) is 100 * a + 10 * b + c; write f(1, f(0, 0, 2), valof { var t := 3; return t })", "123"},
		{"an alias ends with its call",
			"proc p(var y) y := 5; var x := 1; p(x); { var z := 9; write x }", "5"},
		{"a jump frees locations",
			"proc p(var y) { var a := [1]; while true do { var b := true; return } }; var x := 1; p(x); var u := 2; var v := 3; write x + u + v", "6"},
		{"an inner routine finds the latest frame, and the earlier one afterwards",
			"proc p(n) { proc show() write n; if n > 0 then p(n - 1); show() }; p(2)", "0 1 2"},
		{"an inner routine reaches past a sibling",
			"proc a(n) { proc b(m) { proc c() write (n, m); c() }; proc d(k) { proc e() write k; b(k + 1); e() }; d(5) }; a(1)", "(1, 6) 5"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			for _, observer := range []domain.Observer{nil, watcher{}} {
				outcome := core.Semantics{}.Run(t.Context(), semtest.Parse(t, test.program), domain.Setup{Observer: observer})
				if got := strings.Join(outcome.Output, " "); outcome.Status != domain.StatusOK || got != test.output {
					t.Errorf("observer %v: output %q, error %v; want %q", observer, got, outcome.Error, test.output)
				}
			}
		})
	}
}

func TestIterationsAndCallsAllocateNothing(t *testing.T) {
	program := semtest.Parse(t, `
		func twice(k) is k + k;
		proc all(c, var v, value x, result r, value result w) { var t := c; v := t; r := x; w := w + 1 };
		var a : array 2 of bool; var i := 0; var y; var z; var u;
		while i < n do { const c = twice(i); var b := c > 4; a[i % 2] := b; all(c, y, 1, z, u); i := i + 1 };
		i := 0; y := 0; u := 0; n := 0`)
	allocations := func(n int64) float64 {
		setup := domain.Setup{Set: map[string]domain.Value{"n": domain.Int(n)}}
		return testing.AllocsPerRun(5, func() {
			if outcome := (core.Semantics{}).Run(t.Context(), program, setup); outcome.Steps != 3*n {
				t.Fatalf("%d steps, want %d: %v", outcome.Steps, 3*n, outcome.Error)
			}
		})
	}
	if few, many := allocations(10), allocations(1000); many > few+2 {
		t.Errorf("%v allocations for 10 iterations, but %v for 1000", few, many)
	}
}

func TestDeadFramesKeepNothingAlive(t *testing.T) {
	const arrayBytes = 16 * 200_000
	program := semtest.Parse(t, "proc p(n) { var a : array 200000 of int; if n > 0 then p(n - 1) }; p(9); skip")
	live := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	before, after := live(), int64(0)
	core.Semantics{}.Run(t.Context(), program, domain.Setup{Observer: watcher{entered: func(rule *domain.Rule, _ domain.View) {
		if rule.Name == "skip" {
			after = live()
		}
	}}})
	if after == 0 || after-before > arrayBytes {
		t.Errorf("%d bytes live before the calls, and %d after them", before, after)
	}
}
