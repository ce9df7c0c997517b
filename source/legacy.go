package source

// A file does not say which legacy code page it is in. Windows-1252 is the
// likeliest, so that is how its stray bytes are shown; and since the guess may
// be wrong, the bytes themselves are kept for writing back.

import (
	"iter"
	"sort"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

type legacyText struct {
	guessed []Span            // the runs of non-ASCII text that were not UTF-8, in order
	stored  map[string]string // the bytes of each such run, by its text
}

// Guessed reports whether the character at offset was not stored as UTF-8,
// so that [Decode] had to guess its code page.
func (f *File) Guessed(offset int) bool {
	if f == nil {
		return false
	}
	runs := f.saved.legacy.guessed
	i := sort.Search(len(runs), func(i int) bool { return int(runs[i].End) > offset })
	return i < len(runs) && int(runs[i].Start) <= offset
}

func decodeLegacy(stored string) (string, legacyText) {
	legacy := legacyText{stored: map[string]string{}}
	var text strings.Builder
	for run := range runs(stored) {
		if utf8.ValidString(run) {
			text.WriteString(run)
			continue
		}
		start := text.Len()
		for _, b := range []byte(run) {
			text.WriteRune(windows1252(b))
		}
		legacy.guessed = append(legacy.guessed, Span{int32(start), int32(text.Len())})
		legacy.stored[text.String()[start:]] = run
	}
	// What the file also has in UTF-8 may be part of a name, and must stay UTF-8.
	for run := range runs(stored) {
		delete(legacy.stored, run)
	}
	return text.String(), legacy
}

// windows1252 gives the five unassigned bytes their Latin-1 meaning, so that no two bytes look alike.
func windows1252(b byte) rune {
	if r := charmap.Windows1252.DecodeByte(b); r != utf8.RuneError {
		return r
	}
	return rune(b)
}

func (l legacyText) encode(text string) string {
	if len(l.stored) == 0 {
		return text
	}
	var stored strings.Builder
	for run := range runs(text) {
		if original, wasLegacy := l.stored[run]; wasLegacy {
			run = original
		}
		stored.WriteString(run)
	}
	return stored.String()
}

// runs cuts text into its longest stretches of ASCII and of other bytes.
func runs(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for start, end := 0, 1; start < len(text); end++ {
			if end < len(text) && (text[end] < utf8.RuneSelf) == (text[start] < utf8.RuneSelf) {
				continue
			}
			if !yield(text[start:end]) {
				return
			}
			start = end
		}
	}
}
