package source

import (
	"unicode"
	"unicode/utf8"
)

// markSpacing bounds the text that is counted for one position. Without the
// marks, the positions of all the nodes on one long line would take quadratic time.
const markSpacing = 128

// columnsBefore is how many columns the whole text takes up to offset.
func (f *File) columnsBefore(offset int) int {
	f.indexColumns.Do(func() {
		f.columnMarks = make([]int32, len(f.text)/markSpacing+1)
		for i := 1; i < len(f.columnMarks); i++ {
			f.columnMarks[i] = f.columnMarks[i-1] + int32(f.columnsIn((i-1)*markSpacing, i*markSpacing))
		}
	})
	offset = min(max(offset, 0), len(f.text))
	mark := offset / markSpacing
	return int(f.columnMarks[mark]) + f.columnsIn(mark*markSpacing, offset)
}

// columnsIn counts the characters whose first byte lies from start up to end.
func (f *File) columnsIn(start, end int) int {
	columns := 0
	for i := start; i < end; i++ {
		if c := f.text[i]; c < utf8.RuneSelf || utf8.RuneStart(c) && takesColumn(f.text[i:]) {
			columns++
		}
	}
	return columns
}

// takesColumn is false if text starts with an invisible character, or with the
// kind that decomposition splits off: an accent, or the rest of a Hangul syllable.
func takesColumn(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return !unicode.In(r, unicode.Cf, unicode.Inherited) && (r < '\u1160' || r > '\u11FF')
}
