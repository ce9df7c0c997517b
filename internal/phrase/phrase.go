// Package phrase quotes stretches of a program on one short line, without
// their comments. A quotation takes no longer in a huge program than in a small one.
package phrase

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// reach is how many characters and comments one quotation looks at.
const reach = 4096

// A Quoter quotes one program. It is safe for concurrent use.
type Quoter struct {
	text      string
	comments  []source.Span
	followers []int32 // where the items that follow another start, in order
}

// NewQuoter prepares to quote a program.
func NewQuoter(program *ast.Program) *Quoter {
	q := &Quoter{text: program.File.Text(), comments: program.Comments}
	ast.Inspect(program.Body, func(n ast.Node) bool {
		if block, isBlock := n.(*ast.Block); isBlock {
			for i := 1; i < len(block.Items); i++ {
				q.followers = append(q.followers, block.Items[i].Span().Start)
			}
		}
		return true
	})
	slices.Sort(q.followers)
	return q
}

// Head gives the start of the text at a span, cut within width characters.
// Each stretch of white space and comments becomes one space, and a line break
// that stood for a semicolon becomes one.
func (q *Quoter) Head(at source.Span, width int) string {
	line, whole := q.flatten(at, width+1)
	if whole && len(line) <= width {
		return string(line)
	}
	// A cut between words reads better, if there is one near.
	for end := min(len(line)-1, width); end > width*2/3; end-- {
		if line[end] == ' ' {
			return string(line[:end]) + " …"
		}
	}
	return string(line[:min(len(line), width)]) + "…"
}

// Tail is like [Quoter.Head], but gives the end of the text.
func (q *Quoter) Tail(at source.Span, width int) string {
	near := source.Span{Start: max(at.Start, at.End-reach), End: at.End}
	line, _ := q.flatten(near, 2*reach)
	if near == at && len(line) <= width {
		return string(line)
	}
	return "…" + strings.TrimLeft(string(line[max(0, len(line)-width):]), " ")
}

// flatten stops once it has enough characters, and reports whether it got to the end.
func (q *Quoter) flatten(at source.Span, enough int) (line []rune, whole bool) {
	i, end := max(int(at.Start), 0), min(int(at.End), len(q.text))
	comments := q.comments[sort.Search(len(q.comments), func(n int) bool { return int(q.comments[n].End) > i }):]
	spaced, broken := false, false
	for looked := 0; i < end && len(line) < enough && looked < reach; looked++ {
		if len(comments) > 0 && int(comments[0].Start) <= i {
			i, comments, spaced = max(i, int(comments[0].End)), comments[1:], true
			continue
		}
		r, size := utf8.DecodeRuneInString(q.text[i:end])
		if unicode.IsSpace(r) {
			spaced, broken = true, broken || r == '\n' || r == '\r'
		} else {
			if broken && q.lacksSemicolon(line, i) {
				line = append(line, ';')
			}
			if spaced {
				line = append(line, ' ')
			}
			line, spaced, broken = append(line, []rune(source.Printable(string(r)))...), false, false
		}
		i += size
	}
	if spaced {
		line = append(line, ' ')
	}
	return line, i >= end
}

func (q *Quoter) lacksSemicolon(line []rune, next int) bool {
	_, follows := slices.BinarySearch(q.followers, int32(next))
	if !follows || len(line) == 0 || line[len(line)-1] == ';' {
		return false
	}
	// The body of a let follows its declarations, as an item of the same block.
	return !strings.HasSuffix(string(line[max(0, len(line)-len(" in")):]), " in")
}

// Cut shortens any text to width characters.
func Cut(text string, width int) string {
	count := 0
	for i := range text {
		if count++; count > width {
			return text[:i] + "…"
		}
	}
	return text
}
