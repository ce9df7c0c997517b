package source

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// An Error is a message about a place in a file.
type Error struct {
	File    *File
	At      Span
	Message string
	Hint    string // how to mend it; may be empty
}

// Error gives "file:line:column: message".
func (e *Error) Error() string {
	pos := e.File.Position(e.At)
	return fmt.Sprintf("%s:%d:%d: %s", e.File.Name(), pos.Line, pos.Column, e.Message)
}

// Detail gives the message, the line with a caret, and the hint.
// It ends in a newline and is safe to print on a terminal.
func (e *Error) Detail() string {
	detail := Printable(e.Error()) + "\n" + e.File.Excerpt(e.At)
	if e.Hint != "" {
		detail += "  hint: " + Printable(e.Hint) + "\n"
	}
	return detail
}

// excerptReach is how many characters of a long line are shown on each side of the caret.
const excerptReach = 70

// Excerpt gives two lines: the one on which at starts, and carets under at.
func (f *File) Excerpt(at Span) string {
	if f == nil {
		return ""
	}
	pos := f.Position(at)
	line := f.Line(pos.Line)
	start := min(max(int(at.Start-f.lines()[pos.Line-1]), 0), len(line))
	// Only so much of a long line is decoded as can be shown.
	const reach = (excerptReach + 2) * utf8.UTFMax
	before, after := []rune(line[max(start-reach, 0):start]), []rune(line[start:min(start+reach, len(line))])
	if len(before) > excerptReach {
		before = append([]rune("…"), before[len(before)-excerptReach:]...)
	}
	if len(after) > excerptReach {
		after = append(after[:excerptReach:excerptReach], '…')
	}
	marked := after[:min(len(after), utf8.RuneCountInString(f.Slice(at)))]

	show := func(text []rune) string { return strings.ReplaceAll(Printable(string(text)), "\t", "    ") }
	gutter := fmt.Sprintf("%4d", pos.Line)
	return fmt.Sprintf("%s | %s%s\n%s | %s%s\n",
		gutter, show(before), show(after),
		strings.Repeat(" ", len(gutter)),
		strings.Repeat(" ", uniseg.StringWidth(show(before))),
		strings.Repeat("^", max(1, uniseg.StringWidth(show(marked)))))
}

// Printable replaces whatever a terminal would act on, other than tabs and
// newlines, so that a user's text stays text.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && r != '\n' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
