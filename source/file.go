// Package source holds a file's text: how it is decoded, how a stretch of it
// is named, and how a message points into it.
package source

import (
	"sort"
	"sync"
)

// A Span is a stretch of a file's text, as byte offsets. End is exclusive.
type Span struct{ Start, End int32 }

// A Position is a place as people count: both from 1, columns in characters.
// An accent that is stored apart from its letter, and a character that cannot
// be seen, take no column.
type Position struct{ Line, Column int }

// A File is a named, decoded text. It is safe for concurrent use.
//
// A nil *File stands for the source of a tree that was built, not parsed:
// it is empty, and every offset lies on line 1.
type File struct {
	name, text string
	saved      encoding // how the text was stored; the zero value is plain UTF-8

	indexLines sync.Once
	lineStarts []int32

	indexColumns sync.Once
	columnMarks  []int32 // how many columns the text takes before each multiple of markSpacing
}

// NewFile returns a file that holds text as it is.
func NewFile(name, text string) *File { return &File{name: name, text: text} }

// Name is what messages call the file.
func (f *File) Name() string {
	if f == nil {
		return ""
	}
	return f.name
}

// Text is the whole text, in UTF-8.
func (f *File) Text() string {
	if f == nil {
		return ""
	}
	return f.text
}

// Slice is the part of the text that at covers.
func (f *File) Slice(at Span) string {
	text := f.Text()
	end := min(max(int(at.End), 0), len(text))
	return text[min(max(int(at.Start), 0), end):end]
}

// Position is where at starts.
func (f *File) Position(at Span) Position {
	if f == nil {
		return Position{Line: 1, Column: int(at.Start) + 1}
	}
	starts := f.lines()
	line := max(1, sort.Search(len(starts), func(i int) bool { return starts[i] > at.Start }))
	return Position{Line: line, Column: f.columnsBefore(int(at.Start)) - f.columnsBefore(int(starts[line-1])) + 1}
}

// Line is the text of line n without its ending, or "" if there is no such line.
func (f *File) Line(n int) string {
	if f == nil || n < 1 || n > len(f.lines()) {
		return ""
	}
	rest := f.text[f.lines()[n-1]:]
	for i := range len(rest) {
		if rest[i] == '\n' || rest[i] == '\r' {
			return rest[:i]
		}
	}
	return rest
}

// lines gives the offset of each line. A line ends in LF, CRLF or CR.
func (f *File) lines() []int32 {
	f.indexLines.Do(func() {
		f.lineStarts = []int32{0}
		for i := range len(f.text) {
			loneCR := f.text[i] == '\r' && (i+1 == len(f.text) || f.text[i+1] != '\n')
			if f.text[i] == '\n' || loneCR {
				f.lineStarts = append(f.lineStarts, int32(i+1))
			}
		}
	})
	return f.lineStarts
}
