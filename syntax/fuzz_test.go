package syntax_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func FuzzImp(f *testing.F)       { fuzzGrammar(f, syntax.Imp) }
func FuzzSchmidt(f *testing.F)   { fuzzGrammar(f, syntax.Schmidt) }
func FuzzSpecimen(f *testing.F)  { fuzzGrammar(f, syntax.Specimen) }
func FuzzHardin(f *testing.F)    { fuzzGrammar(f, syntax.Hardin) }
func FuzzCalc(f *testing.F)      { fuzzGrammar(f, syntax.Calc) }
func FuzzK(f *testing.F)         { fuzzGrammar(f, syntax.K) }
func FuzzDetection(f *testing.F) { fuzzGrammar(f, "") }

// fuzzGrammar checks that any bytes give a tree with sound spans, or an error inside the text.
func fuzzGrammar(f *testing.F, d syntax.Dialect) {
	for _, seed := range seedTexts(f, d) {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, stored []byte) {
		if file, err := source.Decode("fuzz", stored); err == nil {
			checkAnyText(t, file, d)
		}
	})
}

func seedTexts(t testing.TB, d syntax.Dialect) []string {
	var seeds []string
	trees, slips := dialectCases[d], errorCases[d]
	if d == syntax.Imp || d == "" {
		trees, slips = commandCases, errorCases[""]
	}
	for _, c := range trees {
		seeds = append(seeds, c.text)
	}
	for _, c := range slips {
		seeds = append(seeds, strings.Replace(c.text, "‸", "", 1))
	}
	for _, c := range builtinCases(t) {
		if c.Dialect == d || d == "" {
			seeds = append(seeds, c.Program)
		}
	}
	return seeds
}

// TestDamagedTexts cuts each seed short, and cuts its start off, at every few bytes.
func TestDamagedTexts(t *testing.T) {
	for _, d := range append(syntax.Dialects(), "") {
		for n, seed := range seedTexts(t, d) {
			for cut := n % 3; cut < min(len(seed), 200); cut += 3 {
				checkAnyText(t, source.NewFile("start", seed[:cut]), d)
				checkAnyText(t, source.NewFile("rest", seed[cut:]), d)
			}
		}
	}
}

func checkAnyText(t *testing.T, file *source.File, d syntax.Dialect) {
	whole := source.Span{End: int32(len(file.Text()))}
	program, err := syntax.Parse(file, d)
	if err != nil {
		var slip *source.Error
		if !errors.As(err, &slip) || !spanHolds(whole, slip.At) || !strings.Contains(slip.Detail(), "^") {
			t.Fatalf("%q: the error %v has no place in the text", file.Text(), err)
		}
		return
	}
	ast.Inspect(program.Body, func(parent ast.Node) bool {
		ast.EachChild(parent, func(child ast.Node) {
			if !spanHolds(whole, parent.Span()) || !spanHolds(parent.Span(), child.Span()) {
				t.Fatalf("%q: %T at %v has %T at %v", file.Text(), parent, parent.Span(), child, child.Span())
			}
		})
		return true
	})
}

func spanHolds(outer, inner source.Span) bool {
	return outer.Start <= inner.Start && inner.Start <= inner.End && inner.End <= outer.End
}
