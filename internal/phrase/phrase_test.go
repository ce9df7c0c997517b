package phrase_test

import (
	"strings"
	"testing"

	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func TestQuotations(t *testing.T) {
	for _, test := range []struct{ text, head, tail string }{
		{"x :=\t 1", "x := 1", "x := 1"},
		{"x := /* one */ 1 // two\r\ny := 2", "x := 1; y := 2", "x := 1; y := 2"},
		{"x := 1;\n\ny := 2", "x := 1; y := 2", "x := 1; y := 2"},
		{"let var x in\nskip", "let var x in skip", "let var x in skip"},
		{"write 1000 + 2000 + 3000", "write 1000 + 2000 + …", "…e 1000 + 2000 + 3000"},
		{"write " + strings.Repeat("é", 30), "write " + strings.Repeat("é", 14) + "…", "…" + strings.Repeat("é", 20)},
		{"x :=" + strings.Repeat(" ", 1<<20) + "1", "x := …", "…1"},
		{"x := /*" + strings.Repeat("-", 1<<20) + "*/ 1", "x := 1", "…1"},
	} {
		program, err := syntax.Parse(source.NewFile("test.imp", test.text), "")
		if err != nil {
			t.Fatal(err)
		}
		q, whole := phrase.NewQuoter(program), source.Span{End: int32(len(test.text))}
		if head, tail := q.Head(whole, 20), q.Tail(whole, 20); head != test.head || tail != test.tail {
			t.Errorf("%.40q: got %q and %q, want %q and %q", test.text, head, tail, test.head, test.tail)
		}
	}
}
