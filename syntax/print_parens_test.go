package syntax_test

import (
	"strings"
	"testing"

	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func reprinted(t *testing.T, text string, style syntax.Style) string {
	t.Helper()
	program, err := syntax.Parse(source.NewFile("test", text), style.Dialect)
	if err != nil {
		t.Fatal(err)
	}
	return printText(t, program, style)
}

func TestWrittenParenthesesAreKept(t *testing.T) {
	for text, dialect := range map[string]syntax.Dialect{
		"while (false) and (false) do skip":         syntax.Imp,
		"x := ((1)) + (2 * 3) * (4 + (5))":          syntax.Imp,
		"if not x < 1 then write - -x":              syntax.Imp,
		"p(x); p((x)); p(var (x)); write f((1), 2)": syntax.Imp,
		"x := ((1, 2)); write (x)[(0)]":             syntax.Imp,
		"while (x < 1) if ((x < 0)) x = (1);":       syntax.K,
	} {
		if got := reprinted(t, text, syntax.Style{Dialect: dialect, Compact: true, Parens: syntax.ParensWritten}); got != text {
			t.Errorf("%s is printed as %s", text, got)
		}
	}
}

func TestNeedlessParenthesesDoNotDependOnOtherCommands(t *testing.T) {
	const last = "write 1 + 2 < 3 and true"
	for seed := range uint64(20) {
		style := syntax.Style{Dialect: syntax.Imp, Compact: true, Parens: syntax.ParensNeedless, Seed: seed}
		if alone, after := reprinted(t, last, style), reprinted(t, "x := 1 * 2; "+last, style); !strings.HasSuffix(after, alone) {
			t.Errorf("%s does not end in %s", after, alone)
		}
	}
}
