// Package suggest finds the word that a user most likely meant.
package suggest

import (
	"fmt"
	"strings"
)

// longestWord keeps the quadratic distance cheap; nobody mistypes a longer word.
const longestWord = 64

// Nearest returns the candidate closest to word, or "" if none is close.
// Of equally close candidates it returns the first.
func Nearest(word string, candidates []string) string {
	typed := []rune(strings.ToLower(word))
	if len(typed) > longestWord {
		return ""
	}
	best, bestDistance := "", max(1, len(typed)/3)+1
	for _, candidate := range candidates {
		if candidate == word || len(candidate) > 4*longestWord {
			continue
		}
		meant := []rune(strings.ToLower(candidate))
		d := distance(typed, meant)
		if len(typed) >= 3 && strings.HasPrefix(string(meant), string(typed)) {
			d = min(d, 1)
		}
		// Changing every letter of a short word is no slip.
		if d < bestDistance && d < max(len(typed), len(meant)) {
			best, bestDistance = candidate, d
		}
	}
	return best
}

// Unknown is the error for a word that is none of the known ones.
// what names the kind of word, such as "dialect".
func Unknown(what, word string, known []string) error {
	if near := Nearest(word, known); near != "" {
		return fmt.Errorf("unknown %s %q; did you mean %q?", what, word, near)
	}
	return fmt.Errorf("unknown %s %q; expected one of: %s", what, word, strings.Join(known, ", "))
}

// distance counts insertions, deletions, substitutions and swaps of neighbours.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, old, row = old, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			substitute := old[j-1]
			if a[i-1] != b[j-1] {
				substitute++
			}
			row[j] = min(old[j]+1, row[j-1]+1, substitute)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
