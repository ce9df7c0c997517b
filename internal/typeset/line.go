// Package typeset presents explanations and equations as text, LaTeX and HTML.
//
// A derivation is first laid out as a tree of lines, in its semantics' own
// notation. Each format then only has to say how a line looks.
package typeset

import (
	"strconv"
	"unicode/utf8"

	"github.com/semlab/semlab/domain"
)

// A line is a rule applied, a state, a fold or a combinator's word.
// One with no spans only groups the lines below it.
type line struct {
	Spans  []span
	Rule   *domain.Rule // nil unless the line applies a rule
	Source int          // the line of the program; 0 if it is about none
	Below  []*line      // one level deeper
}

// A span is a stretch of a line that is set in one style.
type span struct {
	Role role
	Text string
}

// A role is also the name of a class in HTML.
type role string

const (
	plainRole   role = "plain"
	phraseRole  role = "phrase" // text of the program
	resultRole  role = "result"
	failureRole role = "failure"
	stateRole   role = "state"
	wordRole    role = "word"   // a combinator
	remarkRole  role = "remark" // said about the derivation, not in it
)

func lineOf(r role, text string) *line { return &line{Spans: []span{{r, text}}} }

func (l *line) add(r role, text string) {
	if text != "" {
		l.Spans = append(l.Spans, span{r, text})
	}
}

func (l *line) width() int {
	width := 0
	for _, s := range l.Spans {
		width += utf8.RuneCountInString(s.Text)
	}
	return width
}

// eachLine visits the lines that have something to say, from the top of the page down.
func eachLine(lines []*line, depth int, visit func(l *line, depth int)) {
	for _, l := range lines {
		if len(l.Spans) > 0 {
			visit(l, depth)
		}
		eachLine(l.Below, depth+1, visit)
	}
}

// An indenter keeps a deep derivation on the page. When there would be too
// many bars it leaves some out, until the lines come back up.
type indenter struct{ skipped int }

const (
	mostBars    = 24
	leastBars   = 4 // while some are left out; their number takes this room
	skippedBars = 15
)

// indent gives the bars to draw for the next line, and how many more they stand for.
func (in *indenter) indent(depth int) (bars, skipped int) {
	for depth-in.skipped > mostBars {
		in.skipped += skippedBars
	}
	for in.skipped > 0 && depth-in.skipped < leastBars {
		in.skipped -= skippedBars
	}
	return depth - in.skipped, in.skipped
}

// counted gives "1 rule" or "12,000 rules".
func counted[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return grouped(n) + " " + noun
}

func grouped[N int | int64](n N) string {
	digits := strconv.FormatInt(int64(n), 10)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}
