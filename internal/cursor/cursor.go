// Package cursor turns many offsets into positions. Counting on from the last
// offset stays linear where a program is one long line.
package cursor

import (
	"strings"
	"unicode/utf8"

	"github.com/semlab/semlab/source"
)

// A Cursor is a place in File. It is quickest when it moves forward.
type Cursor struct {
	File   *source.File
	offset int32
	at     source.Position
}

// MoveTo gives the position of an offset, as [source.File.Position] does.
func (c *Cursor) MoveTo(offset int32) source.Position {
	passed := c.File.Slice(source.Span{Start: c.offset, End: offset})
	if c.File == nil || c.at.Line == 0 || offset < c.offset || strings.ContainsAny(passed, "\r\n") {
		c.at = c.File.Position(source.Span{Start: offset})
	} else {
		c.at.Column += utf8.RuneCountInString(passed)
	}
	c.offset = offset
	return c.at
}
