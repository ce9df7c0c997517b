package syntax_test

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

const printSeeds = 3000

func printParse(t testing.TB, text string, d syntax.Dialect) *ast.Program {
	t.Helper()
	p, err := syntax.Parse(source.NewFile("test", text), d)
	if err != nil {
		t.Fatalf("%v, in\n%s", err, text)
	}
	return p
}

func printText(t testing.TB, p *ast.Program, style syntax.Style) string {
	t.Helper()
	text, err := syntax.Print(p, style)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestPrint(t *testing.T) {
	compact, oneLine := syntax.Style{Compact: true}, syntax.Style{OneLine: true}
	minimal := syntax.Style{Compact: true, Parens: syntax.ParensMinimal}
	in := func(block syntax.BlockStyle) syntax.Style { return syntax.Style{Compact: true, Block: block} }
	spelt := func(spelling map[string]string) syntax.Style { return syntax.Style{Compact: true, Spelling: spelling} }
	const loop = "while a do { x := 1; if b then y := 2 else skip }"
	for _, c := range []struct {
		style      syntax.Style
		text, want string
	}{
		{compact, "x:=-1/2;write(f(x,var y))", "x := -1 / 2; write f(x, var y)"},
		{compact, "write (a-(b-c))-(d*e)", "write a - (b - c) - d * e"},
		{compact, "write (a<b)=(c<d)", "write (a < b) = (c < d)"},
		{compact, "write not a<b and not not c", "write not (a < b) and not not c"},
		{minimal, "write (not (a<b)) and (not (not c))", "write not a < b and not not c"},
		{compact, "write a--(-b)", "write a - -(-b)"},
		{minimal, "write a--(-b)", "write a - - -b"},
		{compact, "write a = not b", "write a = (not b)"},
		{minimal, "write a = (not b) or c", "write a = not b or c"},
		{minimal, "write (a + not b) + c", "write a + (not b) + c"},
		{compact, "write 1 + if a then 2 else 3", "write 1 + (if a then 2 else 3)"},
		{minimal, "write 1 + (if a then 2 else 3)", "write 1 + if a then 2 else 3"},
		{minimal, "write (- if a then 2 else 3) or b", "write -(if a then 2 else 3) or b"},
		{compact, "((fst p))[0] := fst (q[0]); (@r) := @@s", "(fst p)[0] := fst q[0]; @r := @@s"},
		{compact, "fun f(const a, value result b : Integer) = valof { return 09 }", "func f(a, value result b : int) { return 9 }"},

		{in(syntax.BlockBraces), loop, loop},
		{in(syntax.BlockParens), loop, "while a do (x := 1; if b then y := 2 else skip)"},
		{in(syntax.BlockBeginEnd), loop, "while a do begin x := 1; if b then y := 2 else skip end"},
		{in(syntax.BlockFiOd), loop, "while a do x := 1; if b then y := 2 else skip fi od"},
		{in(syntax.BlockEnd), loop, "while a do x := 1; if b then y := 2 else skip end end"},
		{compact, "if a then if b then skip fi else skip fi", "if a then { if b then skip } else skip"},
		{minimal, "if a then { x := 1 } else { { y := 1 } }", "if a then x := 1 else y := 1"},
		{minimal, "if a then { while b do { if c then skip } } else {}", "if a then { while b do if c then skip } else skip"},

		{syntax.Style{OneLine: true, BracketBodies: true, Parens: syntax.ParensMinimal}, "while a do if b then {} else if c then {{x := 1}}",
			"while a do { if b then { skip } else { if c then { x := 1 } } }"},
		{syntax.Style{Compact: true, BracketBodies: true, Block: syntax.BlockFiOd}, "while a do skip", "while a do skip od"},

		{oneLine, "", "skip"},
		{oneLine, "x:=-(a+1);{y:=a[1];{}};while x do {};", "x := - ( a + 1 ) ; y := a [ 1 ] ; while x do skip"},
		{oneLine, "{}; { var x }", "{ skip } ; { var x }"},

		{spelt(map[string]string{"and": "∧", "not": "¬", ":=": "←"}), "x := not a and b", "x ← ¬a ∧ b"},
		{spelt(map[string]string{"=": "==", "not": "NOT"}), "const c = not (a = b)", "const c = NOT (a == b)"},
		{spelt(map[string]string{"read": "getint", "write": "putint"}), "read x; write x", "getint(x); putint(x)"},

		{syntax.Style{}, "", ""},
		{syntax.Style{}, "let var n; const k = 2 in " + loop + "; if a then {} else if b then skip else { skip }", `let
  var n;
  const k = 2
in
  while a do {
    x := 1;
    if b then
      y := 2
    else
      skip
  };
if a then {} else if b then
  skip
else {
  skip
}
`},
	} {
		if got := printText(t, printParse(t, c.text, syntax.Imp), c.style); got != c.want {
			t.Errorf("%s\n got: %s\nwant: %s", c.text, got, c.want)
		}
	}
}

// printSpellings is the table of the language reference.
var printSpellings = map[string]string{
	":=": "← ≔ ::=", "=": "==", "!=": `<> ≠ ~= \=`, "<=": "≤", ">=": "≥", "/": "÷ div", "%": "mod",
	"and": `∧ && & /\`, "or": `∨ || | \/`, "not": "¬ ! ~", "*": "× · ⋆ ∗", "-": "− –",
	"int": "Integer integer", "bool": "Boolean boolean", "write": "print output putint printint", "read": "getint",
	"func": "fun function", "proc": "procedure", "fi": "endif end", "od": "done endwhile end",
}

func printRandomStyle(seed uint64) syntax.Style {
	g := printGrower{rand.New(rand.NewPCG(seed, 2))}
	layout := g.IntN(3)
	style := syntax.Style{
		Block: syntax.BlockStyles()[g.IntN(5)], OneLine: layout == 0, Compact: layout == 1,
		Parens: syntax.Parens(g.IntN(3)), Seed: seed, Spelling: map[string]string{},
	}
	for _, token := range slices.Sorted(maps.Keys(printSpellings)) {
		if g.coin() {
			style.Spelling[token] = g.pick(strings.Fields(printSpellings[token]))
		}
	}
	return style
}

func TestPrintThenParseIsTheTreeInEveryStyle(t *testing.T) {
	for seed := range uint64(printSeeds) {
		tree, style := printRandomTree(seed), printRandomStyle(seed)
		text := printText(t, tree, style)
		parsed := printParse(t, text, syntax.Imp)
		if got, want := printEssence(parsed), printEssence(tree); got != want {
			t.Fatalf("seed %d:\n%s\n got: %s\nwant: %s", seed, text, got, want)
		}
		// The parsed tree has the brackets that the style needs, so it comes back exactly.
		if again := printText(t, parsed, style); printShape(printParse(t, again, syntax.Imp).Body) != printShape(parsed.Body) {
			t.Fatalf("seed %d: the tree changed from\n%s\nto\n%s", seed, text, again)
		}
	}
}

func TestPrintMinimalHasNoParenthesesToSpare(t *testing.T) {
	for seed := range uint64(printSeeds / 2) {
		value := printGrower{rand.New(rand.NewPCG(seed, 3))}.expr(3)
		tree := ast.NewProgram(nil, &ast.Block{Items: []ast.Item{&ast.Write{Value: value}}})
		text := printText(t, tree, syntax.Style{OneLine: true, Parens: syntax.ParensMinimal})
		want := printShape(printParse(t, text, syntax.Imp).Body)
		var open []int
		for i, c := range text {
			switch c {
			case '(':
				open = append(open, i)
			case ')':
				start := open[len(open)-1]
				open = open[:len(open)-1]
				without := text[:start] + text[start+1:i] + text[i+1:]
				if p, err := syntax.Parse(source.NewFile("test", without), syntax.Imp); err == nil && printShape(p.Body) == want {
					t.Fatalf("seed %d: %s\nreads the same as %s", seed, text, without)
				}
			}
		}
	}
}

func TestPrintNeedlessParenthesesFollowTheSeed(t *testing.T) {
	p := printParse(t, "x := a + b * c - d; y := a < b and b < c or not d", syntax.Imp)
	with := func(seed uint64) string {
		return printText(t, p, syntax.Style{Parens: syntax.ParensNeedless, Seed: seed})
	}
	if first := with(1); first != with(1) || first == with(2) || !strings.Contains(first, "(") {
		t.Errorf("seed 1 gives\n%sand seed 2\n%s", first, with(2))
	}
}

func TestPrintRefusesBuiltTreesThatNoTextHas(t *testing.T) {
	one := func() ast.Expr { return &ast.Numeral{Value: domain.Int(1)} }
	for want, command := range map[string]ast.Command{
		"not a place":           &ast.Assign{Place: &ast.Index{Array: one(), Index: one()}, Value: one()},
		`the name "while"`:      &ast.Read{Place: &ast.Name{Text: "while"}},
		`the name "a b"`:        &ast.Write{Value: &ast.Name{Text: "a b"}},
		`routine named "print"`: &ast.ProcCall{Call: ast.Call{Name: ast.Ident{Text: "print"}}},
	} {
		_, err := syntax.Print(ast.NewProgram(nil, &ast.Block{Items: []ast.Item{command}}), syntax.Style{})
		var refusal *source.Error
		if !errors.As(err, &refusal) || !strings.Contains(refusal.Message, want) {
			t.Errorf("got %v, want a refusal with %s", err, want)
		}
	}
}

func TestPrintIsLinearInDepth(t *testing.T) {
	const depth = 20_000
	var c ast.Command = &ast.Skip{}
	for range depth {
		c = &ast.If{Cond: &ast.Boolean{}, Then: c, Else: &ast.Skip{}}
	}
	if text := printText(t, ast.NewProgram(nil, &ast.Block{Items: []ast.Item{c}}), syntax.Style{}); len(text) > 300*depth {
		t.Errorf("%d bytes for %d levels", len(text), depth)
	}
}

func TestStyleValidate(t *testing.T) {
	for want, style := range map[string]syntax.Style{
		`did you mean "braces"`: {Block: "brace"},
		`did you mean "while"`:  {Spelling: map[string]string{"whlie": "loop"}},
		`did you mean "watt"`:   {Dialect: "wat"},
		"is empty":              {Spelling: map[string]string{"and": " "}},
		"line break":            {Spelling: map[string]string{"and": "a\nb"}},
		"parentheses":           {Parens: 9},
	} {
		if err := style.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %s", style, err, want)
		}
	}
	if err := (syntax.Style{Spelling: map[string]string{"and": "andalso", "!=": "/="}}).Validate(); err != nil {
		t.Errorf("a spelling that we do not read is refused: %v", err)
	}
}

func BenchmarkPrint(b *testing.B) {
	var trees []*ast.Program
	nodes := 0
	for seed := range uint64(100) {
		trees = append(trees, printRandomTree(seed))
		nodes += trees[seed].Nodes
	}
	for b.Loop() {
		for _, tree := range trees {
			printText(b, tree, syntax.Style{OneLine: true})
		}
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*nodes), "ns/node")
}
