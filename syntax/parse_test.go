package syntax_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func parseText(d syntax.Dialect, text string) (*ast.Program, error) {
	return syntax.Parse(source.NewFile("test", text), d)
}

// sketch shows a tree in prefix notation, with no help from the printer.
func sketch(n ast.Node) string {
	parts := []string{strings.ToLower(strings.TrimPrefix(fmt.Sprintf("%T", n), "*ast."))}
	switch n := n.(type) {
	case *ast.Numeral:
		return n.Value.String()
	case *ast.Boolean:
		return fmt.Sprint("#", n.Value)
	case *ast.Name:
		return n.Text
	case *ast.Unary:
		parts[0] = n.Op.String()
	case *ast.Binary:
		parts[0] = n.Op.String()
	case *ast.Component:
		parts[0] = n.Side.String()
	case *ast.Assign:
		parts[0] = ":="
	case *ast.FuncCall:
		parts = sketchCall(n.Call)
	case *ast.ProcCall:
		parts = sketchCall(n.Call)
	case *ast.Const:
		parts = append(parts, n.Name.Text)
	case *ast.Var:
		for _, name := range n.Names {
			parts = append(parts, name.Text)
		}
	case *ast.Func:
		parts = append(parts, n.Name.Text)
	case *ast.Proc:
		parts = append(parts, n.Name.Text)
	case *ast.Param:
		parts = []string{strings.ReplaceAll(n.Mode.String(), " ", "-"), n.Name.Text}
	case *ast.ArrayType:
		parts = append(parts, n.Length.String())
	case *ast.Block:
		if parts[0] = "let"; !n.Let {
			return "{" + sketchItems(n) + "}"
		}
	default:
	}
	ast.EachChild(n, func(child ast.Node) { parts = append(parts, sketch(child)) })
	if len(parts) == 1 {
		return parts[0]
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func sketchCall(call ast.Call) []string {
	parts := []string{"call", call.Name.Text}
	for i, arg := range call.Args {
		if arg.Marked {
			parts = append(parts, fmt.Sprint("var#", i))
		}
	}
	return parts
}

func sketchItems(block *ast.Block) string {
	var items []string
	for _, item := range block.Items {
		items = append(items, sketch(item))
	}
	return strings.Join(items, " ")
}

// A treeCase is a text and the sketch of its items.
type treeCase struct{ text, tree string }

func checkTrees(t *testing.T, d syntax.Dialect, cases []treeCase) {
	t.Helper()
	for _, c := range cases {
		program, err := parseText(d, c.text)
		if err != nil {
			t.Errorf("%q: %v", c.text, err)
		} else if got := sketchItems(program.Body); got != c.tree {
			t.Errorf("%q:\n got %s\nwant %s", c.text, got, c.tree)
		}
	}
}

func TestExpressions(t *testing.T) {
	cases := []treeCase{
		{"a or b and not c = d + e * -f[0]", "(or a (and b (not (= c (+ d (* e (- (index f 0))))))))"},
		{"a - b + c; write a / b % c * d", "(+ (- a b) c)) (write (* (% (/ a b) c) d)"},
		{"a or b or c and d and e", "(or (or a b) (and (and c d) e))"},
		{"1 + not a = b and c", "(and (+ 1 (not (= a b))) c)"},
		{"a = not b < c", "(= a (not (< b c)))"},
		{"- not a + b", "(- (not (+ a b)))"},
		{"not not a or b", "(or (not (not a)) b)"},
		{"1 + if a then b else c + d or e", "(+ 1 (conditional a b (or (+ c d) e)))"},
		{"if if a then b else c then 1; else if d then 2 else 3", "(conditional (conditional a b c) 1 (conditional d 2 3))"},
		{"(a < b) = (c < d)", "(= (< a b) (< c d))"},
		{"-a * +b", "(* (- a) (+ b))"},
		{"fst snd p[1] + 1", "(+ (fst (snd (index p 1))) 1)"},
		{"@ref a[0] * 2", "(* (deref (ref (index a 0))) 2)"},
		{"ref 1", "(ref 1)"},
		{"((1, true), [false, x])", "(pair (pair 1 #true) (array #false x))"},
		{"[1, 2][0][i]", "(index (index (array 1 2) 0) i)"},
		{"f()[0] + g(a, var b)", "(+ (index (call f) 0) (call g var#1 a b))"},
		{"valof { return 1 }[0]", "(index (valof {(return 1)}) 0)"},
		{"09 + 0b1101 + 0b0 + 000", "(+ (+ (+ 9 13) 0) 0)"},
		{"18446744073709551616", "18446744073709551616"},
		{"0b1" + strings.Repeat("0", 64), "18446744073709551616"},
		{strings.Repeat("1234567", 999), strings.Repeat("1234567", 999)},
		{"7div 2mod 3", "(% (/ 7 2) 3)"},
		{"_a1' + नाम + x٣", "(+ (+ _a1' नाम) x٣)"},
		{"a\n- b\nmod c", "(- a (% b c))"},
	}
	for i, c := range cases {
		cases[i] = treeCase{"write " + c.text, "(write " + c.tree + ")"}
	}
	checkTrees(t, syntax.Imp, cases)
}

var commandCases = []treeCase{
	{"", ""},
	{";; skip;;\n; skip;", "skip skip"},
	{"{}; begin end; (); {;}", "{} {} {} {}"},
	{"while b do p(); q()", "(while b (call p)) (call q)"},
	{"if a then if b then p() else q()", "(if a (if b (call p) (call q)))"},
	{"if a then p();; else q()", "(if a (call p) (call q))"},
	{"if a then while b do p() else q()", "(if a (while b (call p)) (call q))"},
	{"let const a = 1; var b\nvar c;; in p(); q()", "(let (const a 1) (var b) (var c) (call p)) (call q)"},
	{"let proc p() {} var x in skip", "(let (proc p {}) (var x) skip)"},
	{"fst a[0] := 1; (snd p)[1] := 2; (x) := 3", "(:= (fst (index a 0)) 1) (:= (index (snd p) 1) 2) (:= x 3)"},
	{"@f(1) := 2; @(p) := 3; fst @p := 4", "(:= (deref (call f 1)) 2) (:= (deref p) 3) (:= (fst (deref p)) 4)"},
	{"read a[0]; read (x); read @p", "(read (index a 0)) (read x) (read (deref p))"},
	{"write (1) + 2; write(1, 2)", "(write (+ 1 2)) (write (pair 1 2))"},

	// Where a ; may be left out, and what stays on its line.
	{"{ p() } q()", "{(call p)} (call q)"},
	{"begin end skip", "{} skip"},
	{"x := valof { return 1 } skip", "(:= x (valof {(return 1)})) skip"},
	{"x := y\n(z := 1)", "(:= x y) {(:= z 1)}"},
	{"x := y\n@p := 1", "(:= x y) (:= (deref p) 1)"},
	{"x := 1 /*\n*/ y := 2", "(:= x 1) (:= y 2)"},
	{"(((x)) := 1)", "{(:= x 1)}"},
	{"((x := 1) (* ) := *))", "{{(:= x 1)}}"},
	{"(a\n)[0] := 1", "(:= (index a 0) 1)"},

	// Closed form.
	{"if a then p(); q() else r() fi s()", "(if a {(call p) (call q)} (call r)) (call s)"},
	{"if a then else endif; if a then skip; end", "(if a {} {}) (if a skip)"},
	{"while a do var x od while b do skip done while c do {} endwhile", "(while a {(var x)}) (while b skip) (while c {})"},
	{"if a then if b then p() fi else q() fi", "(if a (if b (call p)) (call q))"},
	{"while a do skip; break end", "(while a {skip break})"},
	{"begin while a do skip end end", "{(while a skip)}"},
	{"begin while a do p(); q() end", "{(while a (call p)) (call q)}"},
	{"if a then x := if b then 1 else 2 else skip fi", "(if a (:= x (conditional b 1 2)) skip)"},
	{"while a do proc p() is return done", "(while a {(proc p return)})"},

	// Declarations.
	{"const a = 1; const b : bool ~ true; const c := 2", "(const a 1) (const b booltype #true) (const c 2)"},
	{"var a, b : int; var c := 1; var d : int = 2", "(var a b inttype) (var c 1) (var d inttype 2)"},
	{"var a : array 0b11 of (ref int, bool)", "(var a (arraytype 3 (pairtype (reftype inttype) booltype)))"},
	{"func f() is 1; func g() : int = 2; func h() ~ 3", "(func f 1) (func g inttype 2) (func h 3)"},
	{"func f(a) { return a }", "(func f (const a) (valof {(return a)}))"},
	{"proc p() skip; proc q() = skip; proc r() ~ (skip)", "(proc p skip) (proc q skip) (proc r {skip})"},
	{"proc p(a, const b, var c : int, value d, result e, value result f) skip",
		"(proc p (const a) (const b) (var c inttype) (value d) (result e) (value-result f) skip)"},

	// Jumps.
	{"while a do { if b then break; let var x in continue }", "(while a {(if b break) (let (var x) continue)})"},
	{"proc p() { return\nx := 1 }", "(proc p {return (:= x 1)})"},
	{"proc p() is x := valof { return\n1 }", "(proc p (:= x (valof {(return 1)})))"},
	{"func f() { proc p() is return; return 1 }", "(func f (valof {(proc p return) (return 1)}))"},

	// Words that are keywords only where a name cannot stand.
	{"proc p(value, result : int) skip", "(proc p (const value) (const result inttype) skip)"},
	{"proc p(value result, result value) skip", "(proc p (value result) (result value) skip)"},
	{"proc p(value result result, value value) skip", "(proc p (value-result result) (value value) skip)"},
	{"var int : int; array := of; bool := is", "(var int inttype) (:= array of) (:= bool is)"},
	{"write := read; read write; write write", "(:= write read) (read write) (write write)"},
	{"output[0][1] := 1; output [0][1]; read[0] := getint", "(:= (index (index output 0) 1) 1) (write (index (array 0) 1)) (:= (index read 0) getint)"},
	{"fun := 1; procedure(2); function[0] := 3", "(:= fun 1) (call procedure 2) (:= (index function 0) 3)"},
	{"fun fun(fun) is fun", "(func fun (const fun) fun)"},
	{"x := a\nmod := 1\ndiv[0] := 2\nmod(3)", "(:= x a) (:= mod 1) (:= (index div 0) 2) (call mod 3)"},
	{"x := div div (div)", "(:= x (/ div div))"},
	{"proc p() is := 1; proc q() is is := 2", "(proc p (:= is 1)) (proc q (:= is 2))"},
	{"while done do done(done); done[0] := done done (skip)", "(while done {(call done done) (:= (index done 0) done)}) {skip}"},
	{"local := program", "(:= local program)"},

	// Letter case.
	{"TRUE := 1; x := True; Write(x)", "(:= TRUE 1) (:= x True) (call Write x)"},
	{"If True Then X := x ELSE WRITE(x) Fi", "(if #true (:= X x) (write x))"},
	{"VAR Result : INTEGER; Result := 1 MOD 2", "(var Result inttype) (:= Result (% 1 2))"},
}

func TestCommands(t *testing.T) {
	for _, d := range []syntax.Dialect{syntax.Imp, syntax.Watt, syntax.Allison} {
		checkTrees(t, d, commandCases)
	}
}

func TestSpellings(t *testing.T) {
	for _, c := range []struct{ frame, spellings, tree string }{
		{"x _ 1", ":= ← ≔ ::=", "(:= x 1)"},
		{"write a _ b", "= ==", "(write (= a b))"},
		{"write a _ b", `!= <> ≠ ~= \=`, "(write (!= a b))"},
		{"write a _ b", "<= ≤", "(write (<= a b))"},
		{"write a _ b", ">= ≥", "(write (>= a b))"},
		{"write a _ b", "/ ÷ div", "(write (/ a b))"},
		{"write a _ b", "% mod", "(write (% a b))"},
		{"write a _ b", `and ∧ && & /\`, "(write (and a b))"},
		{"write a _ b", `or ∨ || | \/`, "(write (or a b))"},
		{"write a _ b", "* × · ⋆ ∗", "(write (* a b))"},
		{"write a _ b", "- − – — ‐ ‑", "(write (- a b))"},
		{"write _ a", "not ¬ ! ~", "(write (not a))"},
		{"_ a", "write print output putint printint", "(write a)"},
		{"_(a)", "read getint", "(read a)"},
		{"_(var a)", "getint", "(read a)"},
		{"_ f() is 1", "func fun function", "(func f 1)"},
		{"_ p() is skip", "proc procedure", "(proc p skip)"},
		{"var a : _", "int integer Integer", "(var a inttype)"},
		{"var a : _", "bool boolean Boolean", "(var a booltype)"},
	} {
		for spelling := range strings.FieldsSeq(c.spellings) {
			checkTrees(t, syntax.Imp, []treeCase{{strings.Replace(c.frame, "_", spelling, 1), c.tree}})
		}
	}
}

func TestPastedText(t *testing.T) {
	checkTrees(t, syntax.Imp, []treeCase{
		{"\uFEFFx\u00A0:=\u202F1\u3000+\t2\f\x1a", "(:= x (+ 1 2))"},
		{"wh\u00ADile\u200B a\u200Db do x :\u2060= 1\u200B0\u200E", "(while ab (:= x 10))"},
		{"a := 1\rb := 2 # c\r\nd := 3 // e\u2028f := 4\vg := 5", "(:= a 1) (:= b 2) (:= d 3) (:= f 4) (:= g 5)"},
		{"gro\u0308ße := größe =\u0338 \u212B", "(:= größe (!= größe \u00C5))"},
		{"if a then ﬁrst := x’ + x′ ﬁ", "(if a (:= first (+ x' x')))"},
		{"ｘ：＝（１＋２）；p（x，y）", "(:= x (+ 1 2)) (call p x y)"},
		{"x₁ := x1 + x₁₀", "(:= x1 (+ x1 x10))"},
		{"ℓ := l", "(:= ℓ l)"},
		{"skip # caf\xE9\n/* \xFF */", "skip"},
	})
}

func TestComments(t *testing.T) {
	want := []string{"# a /* ☺\uFE0F", "/* b // \n*/", "(* (* c *)", "/**/", "(*)*)", "// d"}
	program, err := parseText(syntax.Imp, want[0]+"\r\nx "+strings.Join(want[1:5], " ")+" := 1"+want[5])
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, at := range program.Comments {
		got = append(got, program.File.Slice(at))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSpans(t *testing.T) {
	for _, c := range []struct {
		dialect     syntax.Dialect
		text, nodes string // the text of each node below the body, outermost first
	}{
		{syntax.Imp, " x := ((a + b) * (c)) ;", "x := ((a + b) * (c))|x|(a + b) * (c)|a + b|a|b|c"},
		{syntax.Imp, "(fst p)[0] := -(1)", "(fst p)[0] := -(1)|(fst p)[0]|fst p|p|0|-(1)|1"},
		{syntax.Imp, "func f(var a : int) { }", "func f(var a : int) { }|var a : int|int|{ }|{ }"},
		{syntax.Imp, "if a then skip; skip fi", "if a then skip; skip fi|a|skip; skip|skip|skip"},
		{syntax.Schmidt, "loc 1 := @loc_2", "loc 1 := @loc_2|loc 1|@loc_2"},
		{syntax.Specimen, "program p = fun f n : int -> int = f 1 in end", "fun f n : int -> int = f 1|n : int|int|int|f 1|1"},
		{syntax.Hardin, "var x = -7; y := !x + !y", "var x = -7|-7|7|y := !x + !y|y|y|!x + !y|!x|!y|y"},
		{syntax.Calc, "1+2*3=", "1+2*3=|1+2*3|1+2|1|2|3"},
		{syntax.K, "int x; while (x) x = 1;", "int x;|int|while (x) x = 1;|x|x = 1;|x|1"},
	} {
		program, err := parseText(c.dialect, c.text)
		if err != nil {
			t.Fatal(err)
		}
		var nodes []string
		ast.Inspect(program.Body, func(n ast.Node) bool {
			nodes = append(nodes, program.File.Slice(n.Span()))
			return true
		})
		if got := strings.Join(nodes[1:], "|"); got != c.nodes {
			t.Errorf("%q:\n got %s\nwant %s", c.text, got, c.nodes)
		}
	}
}

func TestAnArgumentsSpanTakesInItsMark(t *testing.T) {
	program, err := parseText(syntax.Imp, "p(var a[0])")
	if err != nil {
		t.Fatal(err)
	}
	if got := program.File.Slice(program.Body.Items[0].(*ast.ProcCall).Args[0].At); got != "var a[0]" {
		t.Errorf("got %q", got)
	}
}

func ExampleParse() {
	program, _ := syntax.Parse(source.NewFile("sum.imp", "int n; n = 1 + 2;"), "")
	fmt.Println(program.Dialect, len(program.Body.Items), syntax.Dialect(program.Dialect).Choices())

	_, err := syntax.Parse(source.NewFile("slip.imp", "while n < 3 do n = n + 1"), "")
	fmt.Print(err.(*source.Error).Detail()) //nolint:errorlint // Parse does not wrap it
	// Output:
	// k 2 logic=short
	// slip.imp:1:18: expected `:=`, found `=`
	//    1 | while n < 3 do n = n + 1
	//      |                  ^
	//   hint: assignment is written `:=`; `=` compares
}
