package syntax_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func formatText(t testing.TB, p *ast.Program, style syntax.Style) string {
	t.Helper()
	text, err := syntax.Format(p, style)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		dialect    syntax.Dialect
		text, want string
	}{
		{syntax.Imp, "// alone", "// alone\n"},
		{syntax.Imp, "\n\n# head\n\n\nx:=1 // one\n\n\n\ny:=2\n\n", "# head\n\nx := 1; // one\n\ny := 2\n"},
		{syntax.Imp, "x:=1\r\n\r\n/* a\r\n b */\r\ny:=2\r\n", "x := 1;\n\n/* a\n b */\ny := 2\n"},
		{syntax.Imp, "x:=f((* a *)1,/* b */2)", "x := f((* a *) 1, /* b */ 2)\n"},
		{syntax.Imp, "x:=[1, // one\n2]", "x := [1, // one\n    2]\n"},
		{syntax.Imp, "x:=1 ＃ wide\ny:=- ／／ wide\n2", "x := 1; ＃ wide\ny := -2 ／／ wide\n"},
		{syntax.Imp, "while a do\n\nx:=1; y:=2\n// last\nod", "while a do {\n  x := 1;\n  y := 2\n  // last\n}\n"},
		{syntax.Imp, "if a then x:=1 // yes\nelse // no\nx:=2", "if a then\n  x := 1 // yes\nelse // no\n  x := 2\n"},
		{syntax.Imp, "proc p() {\n// nothing yet\n}", "proc p() {\n  // nothing yet\n}\n"},
		{syntax.Specimen, "// head\nprogram sum = var s:int:=0 in s:=1 end", "// head\nprogram sum =\n  var s : int := 0\nin\n  s := 1\nend\n"},
		{syntax.K, "int x=1;x=valof{skip;y:=1;return y};", "int x = 1;\nx = valof {\n  skip;\n  y := 1;\n  return y\n};\n"},
	} {
		if got := formatText(t, printParse(t, c.text, c.dialect), syntax.Style{Dialect: c.dialect}); got != c.want {
			t.Errorf("%q\n got: %q\nwant: %q", c.text, got, c.want)
		}
	}
}

// formatLitter puts comments and blank lines between the tokens of a text.
func formatLitter(text string, seed uint64) string {
	g := printGrower{rand.New(rand.NewPCG(seed, 5))}
	litter := []string{"// %d\n", "\n# %d else in\n", "/* %d */", "\n(* %d *)", "/* %d\n */", "\n\n// %d\n\n", "/* %d */\n\n"}
	rarity := 2 + g.IntN(12)
	var out strings.Builder
	for _, token := range append(strings.Fields(text), "") {
		for g.IntN(rarity) == 0 {
			kind := g.pick(litter)
			if token == "(" || token == "[" || token == ":=" {
				kind = "/* %d */" // a line end here would make another program, or none
			}
			fmt.Fprintf(&out, kind, out.Len())
		}
		out.WriteString(" " + token + " ")
	}
	return out.String()
}

func formatComments(p *ast.Program) (comments []string) {
	for _, at := range p.Comments {
		comments = append(comments, strings.TrimSpace(p.File.Slice(at)))
	}
	return comments
}

func TestFormatIsIdempotentAndKeepsTreeAndComments(t *testing.T) {
	dialects := []syntax.Dialect{syntax.Imp, syntax.Imp, syntax.Imp, syntax.Specimen, syntax.K, syntax.Schmidt, syntax.Hardin, syntax.Calc}
	tested := 0
	for seed := range uint64(printSeeds) {
		d := dialects[seed%uint64(len(dialects))]
		text := formatLitter(printRandomText(d, seed), seed)
		p, err := syntax.Parse(source.NewFile("test", text), d)
		if err != nil {
			continue
		}
		tested++
		style := syntax.Style{Dialect: d, Block: printRandomStyle(seed + 1).Block}
		once := formatText(t, p, style)
		formatted := printParse(t, once, d)
		switch twice := formatText(t, formatted, style); {
		case printEssence(formatted) != printEssence(p):
			t.Fatalf("seed %d: the tree changed from\n%s\nto\n%s", seed, text, once)
		case !slices.Equal(formatComments(formatted), formatComments(p)):
			t.Fatalf("seed %d: the comments changed from\n%s\nto\n%s", seed, text, once)
		case twice != once:
			t.Fatalf("seed %d:\n%s\nis formatted as\n%s\nand then as\n%s", seed, text, once, twice)
		}
	}
	if tested < printSeeds*9/10 {
		t.Errorf("only %d of %d texts were programs", tested, printSeeds)
	}
}

// FuzzFormat holds any text that parses to the same properties.
func FuzzFormat(f *testing.F) {
	for seed, d := range syntax.Dialects() {
		f.Add(formatLitter(printRandomText(d, uint64(seed)), 1), uint8(seed))
	}
	f.Fuzz(func(t *testing.T, text string, dialect uint8) {
		d := syntax.Dialects()[int(dialect)%len(syntax.Dialects())]
		file, err := source.Decode("test", []byte(text))
		if err != nil {
			return
		}
		p, err := syntax.Parse(file, d)
		if err != nil {
			return
		}
		once := formatText(t, p, syntax.Style{Dialect: d})
		formatted := printParse(t, once, d)
		twice := formatText(t, formatted, syntax.Style{Dialect: d})
		if twice != once || printEssence(formatted) != printEssence(p) || len(formatted.Comments) != len(p.Comments) {
			t.Fatalf("%q\nis formatted as\n%s\nand then as\n%s", text, once, twice)
		}
	})
}

func ExampleFormat() {
	program, _ := syntax.Parse(source.NewFile("count.imp", "WHILE n≠0 DO s←s+n; n←n−1 OD // sum"), syntax.Imp)
	text, _ := syntax.Format(program, syntax.Style{Dialect: syntax.K})
	fmt.Print(text)
	// Output:
	// while (n != 0) {
	//   s = s + n;
	//   n = n - 1;
	// } // sum
}

func ExamplePrint() {
	program, _ := syntax.Parse(source.NewFile("count.imp", "while not done do { n := n+1; done := n>3 }"), syntax.Imp)
	text, _ := syntax.Print(program, syntax.Style{OneLine: true, Block: syntax.BlockFiOd, Spelling: map[string]string{"not": "¬"}})
	fmt.Println(text)
	// Output: while ¬ done do n := n + 1 ; done := n > 3 od
}
