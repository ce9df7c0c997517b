package semtest

import (
	"maps"
	"strings"
	"testing"

	"github.com/semlab/semlab/domain"
)

// Each program has » where its error is.
var errorPositions = []struct {
	kind             domain.ErrorKind
	choices, program string
}{
	{"type", "", "write 1 + (»2 * true)"},
	{"type", "", "write 1 + »(2 + 3) * true"},
	{"type", "", "write 1 + »-true"},
	{"type", "", "write true and »not 1"},
	{"type", "", "write »true and 1"},
	{"type", "logic=short", "write »true and 1"},
	{"type", "logic=short", "write »1 or 1 / 0 = 0"},
	{"div-by-zero", "", "write »1 / 0 + 2 % 0"},
	{"div-by-zero", "order=right", "write 1 / 0 + »2 % 0"},
	{"div-by-zero", "order=right", "write [1 / 0, (2 / 0, »3 / 0)]"},
	{"div-by-zero", "order=right", "write [»1 / 0][2 / 0]"},
	{"overflow", "maxint=9", "write 1 + »10"},
	{"overflow", "maxint=9", "write 1 + »5 * 2"},
	{"type", "", "if »1 then skip"},
	{"type", "", "while »1 do skip"},
	{"type", "", "write if »1 then 2 else 3"},
	{"type", "truth=int", "if »2 then skip"},
	{"type", "truth=int", "while »(1, 2) do skip"},
	{"uninitialized", "unset=error", "write 1 + »x"},
	{"uninitialized", "unset=error", "var a : array 2 of int; a[0] := 1; write a[0] + »a[1]"},
	{"uninitialized", "unset=error", "var p : (int, int); fst p := 1; write »p"},
	{"uninitialized", "unset=error", "var x; const r = ref x; write »@r"},
	{"uninitialized", "", "var r : ref int; write @»r"},
	{"unbound", "undeclared=error", "write 1 + »x"},
	{"unbound", "undeclared=error", "»x := 1 / 0"},
	{"unbound", "undeclared=error", "var x := »x"},
	{"unbound", "", "f := 1; write 1 + »f(1 / 0)"},
	{"unbound", "recursion=off", "proc p() is »p(); p()"},
	{"type", "", "func f() is 1; write 1 + »f"},
	{"type", "", "func f() is 1; write ref »f"},
	{"type", "", "func f() is 1; skip; »f()"},
	{"type", "", "proc p() is skip; write »p()"},
	{"type", "", "var v; write »v()"},
	{"type", "", "proc p(a) is skip; »p(1 / 0, 2)"},
	{"type", "", "proc p(a, value b) is skip; »p(1 / 0, var x)"},
	{"type", "", "proc p(var a, b) is skip; p(»1, 1 / 0)"},
	{"div-by-zero", "order=right", "proc p(var a, b) is skip; p(1, »1 / 0)"},
	{"type", "", "const c = 1; proc p(result a) is skip; p(»var c)"},
	{"type", "", "proc p(a, value b : int) is skip; p(1, »(1, 2))"},
	{"type", "store=ints", "proc p(a, value b) is skip; p(true, »true)"},
	{"uninitialized", "unset=error", "proc p(value result a) is skip; p(»x)"},
	{"uninitialized", "unset=error", "proc p(result a, result b) is a := 1; p(x, »y)"},
	{"type", "", "var q := (1, 2); proc p(result a) is a := 1; p(»q)"},
	{"type", "", "const c = 1; »c := 1 / 0"},
	{"div-by-zero", "assign=value-first", "const c = 1; c := »1 / 0"},
	{"type", "", "skip; »x := (1, 2)"},
	{"type", "", "skip; »var x : int := [1]"},
	{"type", "store=ints", "skip; »var x := (1, true)"},
	{"type", "", "const c = 1; »read c"},
	{"input", "", "skip; »read x"},
	{"type", "", "skip; »write (1, ref x)"},
	{"type", "", "write 1 + »fst 1"},
	{"type", "", "write 1 + »x[true]"},
	{"index", "", "var a := [1]; write 1 + »a[1]"},
	{"type", "", "const r = »ref 1"},
	{"type", "", "write 1 + »@1"},
	{"type", "", "const r = »ref (if true then x else y)"},
	{"no-result", "", "write 1 + »valof { skip }"},
	{"no-result", "", "func f() »{ while true do break }; write f()"},
}

func testPositions(t *testing.T, s Semantics) {
	for _, c := range errorPositions {
		column := strings.Index(c.program, "»") + 1
		got := s.Run(t.Context(), Parse(t, strings.Replace(c.program, "»", "", 1)), setupWith(t, c.choices))
		if got.Error == nil || got.Error.Kind != c.kind || got.Error.Column != column {
			t.Errorf("%s [%s]: got %s %+v, want %s at column %d", c.program, c.choices, got.Status, got.Error, c.kind, column)
		}
	}
}

type state = map[string]string

var finalStates = []struct {
	choices, program string
	want             state
}{
	{"", "x := 1; func x() is 2", state{}},
	{"unset=error", "x := 1; var x", state{}},
	{"", "var x := 1; const r = ref x; var x := 2", state{"x": "2", "r": "ref ?"}},
	{"", "const r = ref g; @r := 0", state{"g": "0", "r": "ref g"}},
	{"", "proc p(var a) is write a; p(g)", state{}},
	{"", "skip; { skip; { var x := 1 } }; skip", state{"x": "1"}},
	{"", "{ var x := 1 }; { var y := 2 }", state{}},
	{"", "var a, b, a; a := 1", state{"a": "1", "b": "0"}},
	{"", "var r : ref int; var p : (ref int, bool)", state{"p": "(?, false)"}},
	{"truth=int", "var b : bool; const t = true", state{"b": "0", "t": "1"}},
	{"", "func f(var a) is ref a; func g(n) { var l := n; return f(l) }; const a = g(1); const b = g(2); x := @a * 10 + @b", state{"a": "ref ?", "b": "ref ?", "x": "12"}},
	{"", "var rs : array 2 of ref int; while i < 2 do { var l := i + 5; rs[i] := ref l; i := i + 1 }; x := @rs[0] * 10 + @rs[1]", state{"rs": "[ref ?, ref ?]", "i": "2", "x": "56"}},
	{"", "func f(n) is if n = 0 then 0 else valof { var l := n; proc add(var a) is a := a + f(n - 1); add(l); return l }; x := f(3000)", state{"x": "4501500"}},
	{"", "func f(f) is f + 1; x := f(1)", state{"x": "2"}},
}

func testState(t *testing.T, s Semantics) {
	for _, c := range finalStates {
		got := s.Run(t.Context(), Parse(t, c.program), setupWith(t, c.choices))
		if got.Status != domain.StatusOK || !maps.Equal(got.State, c.want) {
			t.Errorf("%s [%s]: got %s %v %+v, want %v", c.program, c.choices, got.Status, got.State, got.Error, c.want)
		}
	}
}
