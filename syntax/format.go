package syntax

import (
	"sort"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// Comments are not in the tree. The printer goes through the tree in source
// order, and before each phrase writes the comments that came before it. A
// comment that ends its line waits for a point where a line may end. Where a
// comment lands is where it would land again, so formatting is idempotent.

// Format is [Print] with the program's comments and single blank lines, each
// near where it was. It always writes one command a line.
func Format(p *ast.Program, style Style) (string, error) {
	style.OneLine, style.Compact = false, false
	return printProgram(p, style, formatTrivia{file: p.File, comments: p.Comments})
}

// formatTrivia is what the source has besides its tree. The zero value has nothing.
type formatTrivia struct {
	file     *source.File
	comments []source.Span // those still to be written
	// lineTaken is the length of the text when its line last ended in a comment
	// that nothing may follow.
	lineTaken int
}

func (t *formatTrivia) hasCommentBefore(offset int32) bool {
	return len(t.comments) > 0 && t.comments[0].Start < offset
}

// endsLine reports whether the next comment has to be the last thing on its line.
func (t *formatTrivia) endsLine() bool {
	text := t.file.Slice(t.comments[0])
	return formatIsLineComment(text) || strings.ContainsFunc(text, endsLine)
}

func formatIsLineComment(text string) bool {
	text = plainWord(text)
	return strings.HasPrefix(text, "//") || strings.HasPrefix(text, "#")
}

// breaksBefore counts the line ends in the white space before offset.
func (t *formatTrivia) breaksBefore(offset int32) int {
	before := t.file.Slice(source.Span{End: offset})
	space := before[len(strings.TrimRightFunc(before, func(r rune) bool { return isBlank(r) || isInvisible(r) })):]
	breaks := -strings.Count(space, "\r\n")
	for _, r := range space {
		if endsLine(r) {
			breaks++
		}
	}
	return breaks
}

// find gives an offset that parts the comments before a keyword from those after
// it. The keyword is the only word between two phrases.
func (t *formatTrivia) find(keyword string, before, after ast.Node) int32 {
	from, to := before.Span().End, after.Span().Start
	first := sort.Search(len(t.comments), func(i int) bool { return t.comments[i].Start >= from })
	for _, comment := range t.comments[first:] {
		if comment.Start >= to {
			break
		}
		if between := t.file.Slice(source.Span{Start: from, End: comment.Start}); strings.Contains(strings.ToLower(between), keyword) {
			return comment.Start
		}
		from = comment.End
	}
	return to
}

// putComment writes the next comment after the pending gap.
func (p *printer) putComment() {
	text := p.trivia.file.Slice(p.trivia.comments[0])
	p.trivia.comments = p.trivia.comments[1:]
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	p.put(strings.TrimRight(text, " \t\n"))
	if formatIsLineComment(text) {
		p.trivia.lineTaken = len(p.text)
	}
}

// putCommentLine writes the next comment at the end of the current line if it
// followed something in the source, and otherwise after the gap ownLine.
func (p *printer) putCommentLine(ownLine layoutGap) {
	p.gap = ownLine
	if p.trivia.breaksBefore(p.trivia.comments[0].Start) == 0 && p.trivia.lineTaken != len(p.text) {
		p.gap = layoutSpace
	}
	p.putComment()
}

// lineBefore is the gap before a line that starts at offset in the source.
func (p *printer) lineBefore(offset int32, opensBlock bool) layoutGap {
	if !opensBlock && p.trivia.breaksBefore(offset) > 1 {
		return layoutBlankLine
	}
	return layoutNewLine
}

// startItem starts an item's line, after the comments that come before it.
func (p *printer) startItem(item ast.Node, first bool) {
	p.newLine()
	if p.trivia.file == nil {
		return
	}
	start := item.Span().Start
	for p.trivia.hasCommentBefore(start) {
		p.putCommentLine(p.lineBefore(p.trivia.comments[0].Start, first))
		first = false
	}
	p.gap = p.lineBefore(start, first)
}

// commentLines writes the comments before end, where a line is about to end.
func (p *printer) commentLines(end int32) {
	for p.trivia.hasCommentBefore(end) {
		p.putCommentLine(p.lineBefore(p.trivia.comments[0].Start, false))
		p.gap = layoutNewLine
	}
}

// commentsInLine writes the comments before e that the line can go on after.
func (p *printer) commentsInLine(e ast.Expr) {
	if len(p.trivia.comments) == 0 || p.gap >= layoutNewLine || formatFirstPart(e) != nil {
		return
	}
	for p.trivia.hasCommentBefore(e.Span().Start) && !p.trivia.endsLine() {
		p.putComment()
	}
}

// formatFirstToken is where e starts, past any parentheses. Those come and go
// with formatting, so where a comment lands must not depend on them.
func formatFirstToken(e ast.Expr) int32 {
	for first := formatFirstPart(e); first != nil; first = formatFirstPart(e) {
		e = first
	}
	return e.Span().Start
}

// formatFirstPart gives the expression that e starts with, or nil if it starts with a token of its own.
func formatFirstPart(e ast.Expr) ast.Expr {
	switch e := e.(type) {
	case *ast.Binary:
		return e.Left
	case *ast.Index:
		return e.Array
	default:
		return nil
	}
}

// commentsAtBreak writes the comments before offset, in the middle of a command
// but where the grammar lets a line end.
func (p *printer) commentsAtBreak(offset int32) {
	for p.trivia.hasCommentBefore(offset) {
		if p.trivia.endsLine() {
			p.putCommentLine(layoutHangingLine)
			p.gap = layoutHangingLine
		} else {
			p.putComment()
		}
	}
}
