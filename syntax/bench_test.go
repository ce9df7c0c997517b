package syntax_test

import (
	"testing"

	"github.com/semlab/semlab/syntax"
)

// No dialect is named, so each text but the first pays for the readings that are tried before its own.
var benchmarkTexts = []struct {
	name    string
	text    func(copies int) string
	refused bool
}{
	{name: "imp", text: nest{open: "n := 10; while n > 0 do { s := s + f(n, a[n]) * 2; n := n - 1 } // sum\n"}.text},
	{name: "closed in upper case", text: nest{open: "x := x + 1; write (x, y)\n", core: "WHILE x DO skip OD"}.text},
	{name: "parenthesised commands", text: nest{open: nest{"", "(", "(x) := 1", ")"}.text(30) + "\n"}.text},
	{name: "schmidt", text: nest{open: "loc1 := @loc1 + @loc2 + 1\n", core: "loc 1 := 0"}.text},
	{name: "specimen", text: nest{"program p = in\n", "local var x : int := f 1 in y := x end\n", "end", ""}.text},
	{name: "hardin", text: nest{open: "x := x + 1; y := (x + 2)\n", core: "!X + If1"}.text},
	{name: "calc", text: nest{open: "40 - 3 * 9 + 1000 =\n"}.text},
	{name: "k", text: nest{open: "int n; while (n < 10) { n = n + 1; }\n"}.text},
	{name: "refused in every reading", text: nest{open: "If := x + 1; y := (x + 2)\n", core: "if"}.text, refused: true},
}

// inTwoSizes runs a benchmark on a small and a large text. The speeds are alike if the work is linear.
func inTwoSizes(b *testing.B, name string, text func(int) string, benchmark func(*testing.B, string)) {
	for _, size := range []struct {
		name   string
		copies int
	}{{"small", 1_000}, {"large", 30_000}} {
		b.Run(name+"/"+size.name, func(b *testing.B) {
			sized := text(size.copies)
			b.ReportAllocs()
			b.SetBytes(int64(len(sized)))
			benchmark(b, sized)
		})
	}
}

func BenchmarkParse(b *testing.B) {
	for _, c := range benchmarkTexts {
		inTwoSizes(b, c.name, c.text, func(b *testing.B, text string) {
			for b.Loop() {
				if _, err := parseText("", text); (err != nil) != c.refused {
					b.Fatalf("got error %v, want one: %v", err, c.refused)
				}
			}
		})
	}
}

func BenchmarkFormat(b *testing.B) {
	for _, c := range benchmarkTexts {
		if c.refused {
			continue
		}
		inTwoSizes(b, c.name, c.text, func(b *testing.B, text string) {
			program := printParse(b, text, "")
			for b.Loop() {
				formatText(b, program, syntax.Style{Dialect: syntax.Dialect(program.Dialect)})
			}
		})
	}
}
