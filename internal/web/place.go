package web

import (
	"unicode/utf16"

	"github.com/semlab/semlab/source"
)

// A place is a stretch of the program. Line and Column count as messages do,
// in characters; Start and End count as JavaScript does, in UTF-16 units.
type place struct {
	Line   int `json:"line"`
	Column int `json:"column"`
	Start  int `json:"start"`
	End    int `json:"end"`
}

// places turns a file's spans, which count bytes, into places.
type places struct {
	file        *source.File
	unitsBefore []int32 // by byte offset, where a character starts or the text ends
}

func placesIn(file *source.File) places {
	text := file.Text()
	unitsBefore := make([]int32, len(text)+1)
	var units int32
	for offset, r := range text {
		unitsBefore[offset] = units
		units += int32(utf16.RuneLen(r))
	}
	unitsBefore[len(text)] = units
	return places{file, unitsBefore}
}

func (p places) of(at source.Span) place {
	units := func(offset int32) int { return int(p.unitsBefore[min(max(int(offset), 0), len(p.unitsBefore)-1)]) }
	position := p.file.Position(at)
	return place{Line: position.Line, Column: position.Column, Start: units(at.Start), End: units(at.End)}
}
