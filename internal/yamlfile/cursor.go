package yamlfile

import (
	"strings"
	"unicode/utf8"

	"github.com/semlab/semlab/source"
)

// lineBreaks are the characters at which the library counts a new line.
const lineBreaks = "\r\n\u0085\u2028\u2029"

// A cursor turns the library's lines and columns into offsets. Nodes come in
// the order of the text, so it reads the text about once, however long a line is.
type cursor struct {
	file                 *source.File
	lineStarts           []int
	line, column, offset int
}

func newCursor(file *source.File) *cursor {
	c := &cursor{file: file, lineStarts: []int{0}}
	text := file.Text()
	for i, r := range text {
		if strings.ContainsRune(lineBreaks, r) && !strings.HasPrefix(text[i:], "\r\n") {
			c.lineStarts = append(c.lineStarts, i+utf8.RuneLen(r))
		}
	}
	return c
}

func (c *cursor) seek(line, column int) int {
	text := c.file.Text()
	if line > len(c.lineStarts) {
		return len(text)
	}
	if line != c.line {
		c.line, c.column, c.offset = line, 1, c.lineStarts[max(line, 1)-1]
	}
	for ; c.column < column && c.offset < len(text); c.column++ {
		_, size := utf8.DecodeRuneInString(text[c.offset:])
		c.offset += size
	}
	for ; c.column > column && c.offset > 0; c.column-- {
		_, size := utf8.DecodeLastRuneInString(text[:c.offset])
		c.offset -= size
	}
	return c.offset
}
