package treeview

import (
	"strings"
	"unicode/utf8"

	"github.com/semlab/semlab/source"
)

// A cursor turns offsets into positions. A walk meets offsets in rising order,
// so counting on from the last one stays linear where the program is one long line.
type cursor struct {
	file   *source.File
	offset int32
	at     source.Position
}

func (c *cursor) moveTo(offset int32) source.Position {
	passed := c.file.Slice(source.Span{Start: c.offset, End: offset})
	if c.file == nil || c.at.Line == 0 || offset < c.offset || strings.ContainsAny(passed, "\r\n") {
		c.at = c.file.Position(source.Span{Start: offset})
	} else {
		c.at.Column += utf8.RuneCountInString(passed)
	}
	c.offset = offset
	return c.at
}
