package syntax

// Text pasted from slides and PDFs is read as it looks: a character that cannot
// be seen is not there, and one that looks like ASCII is that ASCII character.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// isInvisible holds for zero-width spaces and joiners, soft hyphens, direction
// marks, byte-order marks and the like.
func isInvisible(r rune) bool {
	return r >= utf8.RuneSelf && unicode.In(r, unicode.Cf, unicode.Variation_Selector)
}

// plainRune gives the ASCII character that r is a typographic form of, or else r.
func plainRune(r rune) rune {
	switch {
	case '！' <= r && r <= '～': // the full-width forms, as Chinese and Japanese keyboards type them
		return r - '！' + '!'
	case '‐' <= r && r <= '―', r == '−', r == '﹣':
		return '-'
	case r == '’', r == '‘', r == '′':
		return '\''
	case r == '∶':
		return ':'
	case r == '∼':
		return '~'
	case r == '∕':
		return '/'
	case r == '\u037E': // the Greek question mark
		return ';'
	}
	return r
}

// plainWord is the one spelling of all that look like word: with its accents
// composed, its ligatures and subscripts undone, and nothing invisible in it.
func plainWord(word string) string {
	if !strings.ContainsFunc(word, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return word
	}
	var plain strings.Builder
	for _, r := range word {
		switch {
		case isInvisible(r):
		case 'ﬀ' <= r && r <= 'ﬆ', isSubscript(r):
			plain.WriteString(norm.NFKC.String(string(r)))
		default:
			plain.WriteRune(plainRune(r))
		}
	}
	return norm.NFC.String(plain.String())
}

// endsLine holds also for the soft line breaks of word processors.
func endsLine(r rune) bool {
	return r == '\n' || r == '\r' || r == '\v' || r == '\u2028' || r == '\u2029'
}

// isBlank holds also for the Ctrl-Z with which DOS editors end a file.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\x1a' }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isBit(r rune) bool { return r == '0' || r == '1' }

// isSubscript holds for the digits of x₁ and loc₂.
func isSubscript(r rune) bool { return '₀' <= r && r <= '₉' }

func startsWord(r rune) bool { return r == '_' || unicode.IsLetter(r) }

func continuesWord(r rune) bool {
	return startsWord(r) || r == '\'' || unicode.IsDigit(r) || r >= utf8.RuneSelf && (unicode.IsMark(r) || isSubscript(r))
}
