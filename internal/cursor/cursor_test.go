package cursor

import (
	"testing"

	"github.com/semlab/semlab/source"
)

func TestMoveToAgreesWithPosition(t *testing.T) {
	const text = "größe := 1;\r\n\n和 := 2\rx"
	for _, file := range []*source.File{source.NewFile("f", text), nil} {
		for from := range text {
			for to := range text {
				c := Cursor{File: file}
				c.MoveTo(int32(from))
				if got, want := c.MoveTo(int32(to)), file.Position(source.Span{Start: int32(to)}); got != want {
					t.Fatalf("from %d to %d: got %v, want %v", from, to, got, want)
				}
			}
		}
	}
}
