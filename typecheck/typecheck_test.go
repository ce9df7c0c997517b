package typecheck_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
	"github.com/semlab/semlab/typecheck"
)

// In these programs ‹words› stands where a violation starts, and is part of its message.
func TestViolations(t *testing.T) {
	for choice, programs := range map[string][]string{
		"truth=bool": {
			"var b := true; var p := (1, [b]); (snd p)[0] := fst p < 2 and not b; write p = p",
			"var x; var r := ref x; @r := @r + 1; read @r",
			"x := ‹right operand of + must be int, not bool›1 + true; ‹cannot be stored›y := true",
			"write (‹operands of *›true * false) + 1",
			"write ‹operand of not›not 1; write ‹operand of -›-true; write ‹left operand of or›1 or true",
			"if ‹condition of if›1 then skip else while ‹condition of while›(1, 2) do skip",
			"write ‹one type›1 = true; write ‹one type›[1] = [1, 2]; write ‹compare references›[ref x] = [ref x]",
			"‹cannot be written›write (1, ref x)",
			"var b : bool; ‹type int, not bool›read b",
			"const c = [1]; ‹c is a constant›c := [2]; ‹needs a variable›c[0] := true; var r := ‹ref needs a variable›ref 1; @r := true",
			"write ‹fst needs a pair›fst 1; write ‹needs an array›x[0] + 1; write ‹an index›[1][true]; write ‹only a reference›@1",
			"‹value of x must be int›var x : int := true; x := 1; ‹must be bool›const b : bool = 1; write not b",
			"var a : array 2 of int; ‹array 3 of int›a := [1, 2, 3]",
			"x := if true then 1 else ‹both arms›false; y := [1, ‹elements›true, 2][0]",
			"write valof { if true then return 1; return ‹returns of a valof›true }; write valof {} + 1",
			"func f() : bool { write valof { return 1 }; return ‹result of f must be bool›1; return true }",
			"func f() : bool ‹no return›{}",
			"func f(n) is n > 0; write not f(1); write f(‹argument for n of f must be int›true)",
			"func f(n) is if n = 0 then 1 else n * f(n - 1); write f(3) + 1",
			"func f(n) : bool is n = 0 or not f(n - 1)",
			"‹needs a result type›func f(n) is if n = 0 then true else not f(n - 1); write not f(1)",
			"‹needs a result type›func f(n) { if n > 0 then return f(n - 1); return true }",
			"func f(n) is if ‹condition›f(n) then 1 else 2",
			"func f(n) is ‹needs a pair›fst f(n)",
			"func f() is 1; proc p() is skip; ‹is a function›f(); write ‹is a procedure›p(); write ‹is a routine›f + 1",
			"var v; ‹not a routine›v(); ‹not declared›q(‹operand›-true)",
			"proc square(n) is skip; ‹did you mean square?›sqare(1); ‹takes 1 argument, but this call gives 2›square(1, 2)",
			"proc p(a, value b) is b := a; ‹marked var›p(var x, 1); proc q(a) is ‹a is a constant›a := 1",
			"proc p(var a, result b : bool) is skip; p(‹needs a variable›1, ‹type bool, not int›var x)",
			"var x := true; { var x := 1; x := 2 }; x := false; var x := not x; proc p(p) is write p + 1",
			"if flag then write n + 1",
		},
		"undeclared=error": {
			"var total; ‹did you mean total?›totl := true; write ‹not declared›z + 1; write n",
			"{ var inner }; var y := ‹not declared›inner; y := true; y[0] := fst y",
		},
		"store=ints": {
			"var b : bool; const c = true; ‹store=ints›b := c; ‹store=ints›var p := (1, true); ‹store=ints›var r := ref x",
			"var b : bool; proc p(value a : bool, result r : bool, var v : bool, c : bool) is skip; p(‹store=ints›b, ‹store=ints›b, b, b)",
		},
		"recursion=off":  {"func f(n) is ‹not declared›f(n); func g() is true; func g() is not g()"},
		"truth=int":      {"var b : bool := 2; while b do b := (1 < 2) + flag; write ‹one type›(1, 2) = true"},
		"equality=loose": {"write ‹one type›1 = true"},
	} {
		var choices domain.Choices
		name, value, _ := strings.Cut(choice, "=")
		if err := choices.Set(name, value); err != nil {
			t.Fatal(err)
		}
		for _, marked := range programs {
			expectViolations(t, marked, choices)
		}
	}
}

func expectViolations(t *testing.T, marked string, choices domain.Choices) {
	t.Helper()
	parts := strings.Split(marked, "‹")
	text := parts[0]
	var starts []int
	var words []string
	for _, part := range parts[1:] {
		word, rest, _ := strings.Cut(part, "›")
		starts, words = append(starts, len(text)), append(words, word)
		text += rest
	}
	got := typecheck.Check(semtest.Parse(t, text), choices, map[string]domain.Value{"n": domain.Int(1), "flag": domain.Bool(true)})
	if len(got) != len(words) {
		t.Errorf("%s\ngot %v", marked, got)
		return
	}
	for i, violation := range got {
		if int(violation.At.Start) != starts[i] || !strings.Contains(violation.Message, words[i]) {
			t.Errorf("%s\ngot %v, want %q at column %d", marked, violation, words[i], starts[i]+1)
		}
	}
}

func TestTypesThatDoubleStaySmall(t *testing.T) {
	text := "const a = 1; const b = 1" + strings.Repeat("; const a = (a, a); const b = (b, b)", 200) + "; write a = b; x := a"
	got := typecheck.Check(semtest.Parse(t, text), domain.Choices{StoreInts: true}, nil)
	if len(got) != 1 || len(got[0].Message) > 500 {
		t.Errorf("got %v, want one short violation", got)
	}
}

func manyVariables(n int, use string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "var name%d := %s%d\n", i+1, use, i)
	}
	return text.String()
}

func TestEveryUnboundNameIsReported(t *testing.T) {
	const n = 20_000
	if got := typecheck.Check(semtest.Parse(t, manyVariables(n, "z")), domain.Choices{UndeclaredError: true}, nil); len(got) != n {
		t.Errorf("got %d violations, want %d", len(got), n)
	}
}

func BenchmarkCheck(b *testing.B) {
	for _, n := range []int{1000, 100_000} {
		b.Run(fmt.Sprint(n, " variables"), func(b *testing.B) {
			p := semtest.Parse(b, manyVariables(n, "name"))
			b.ReportAllocs()
			for b.Loop() {
				typecheck.Check(p, domain.Choices{}, nil)
			}
		})
	}
}

func ExampleCheck() {
	program, _ := syntax.Parse(source.NewFile("sum.watt", "var total : int; if false then totl := 1 + true"), syntax.Watt)
	for _, violation := range typecheck.Check(program, syntax.Watt.Choices(), nil) {
		fmt.Println(violation)
	}
	// Output:
	// sum.watt:1:32: totl is not declared here; did you mean total?
	// sum.watt:1:40: the right operand of + must be int, not bool
}
