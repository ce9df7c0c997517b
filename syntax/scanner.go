package syntax

// A text is scanned once, and every attempt to parse it reads the same tokens.
// So a token carries what any grammar may ask of it: its kind in any letter
// case, whether it opens a line, and which bracket closes it. No parser then
// has to search ahead or back up, and each attempt takes linear time.

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A scannedText is a file as tokens. The last is tokEOF, or tokIllegal.
type scannedText struct {
	file      *source.File
	tokens    []token
	comments  []source.Span
	illegal   *source.Error        // why the last token is tokIllegal
	mixedCase bool                 // some word is a keyword only in another letter case
	numerals  map[int]domain.Value // the long numerals converted so far, by token
}

type scanner struct {
	scannedText
	text      string
	offset    int
	opensLine bool
	unclosed  []int32 // the brackets that wait for a partner
}

// endOfText is what the scanner sees after the last character.
const endOfText rune = -1

func scan(file *source.File) *scannedText {
	const bytesPerToken = 3 // in a typical program
	s := scanner{text: file.Text(), opensLine: true}
	s.file = file
	s.tokens = make([]token, 0, len(s.text)/bytesPerToken+1)
	for s.offset < len(s.text) && s.illegal == nil {
		s.step()
	}
	if s.illegal != nil {
		s.tokens = append(s.tokens, token{at: s.illegal.At, kind: tokIllegal, anyCase: tokIllegal, opensLine: s.opensLine})
		return &s.scannedText
	}
	// The end lies just after the last token, which is where something is missing.
	var end int32
	if len(s.tokens) > 0 {
		end = s.tokens[len(s.tokens)-1].at.End
	}
	s.tokens = append(s.tokens, token{at: source.Span{Start: end, End: end}, opensLine: true})
	return &s.scannedText
}

// look gives the first visible character from offset on, in its plain form, and the offset after it.
func (s *scanner) look(offset int) (rune, int) {
	for offset < len(s.text) {
		if c := s.text[offset]; c < utf8.RuneSelf {
			return rune(c), offset + 1
		}
		r, size := utf8.DecodeRuneInString(s.text[offset:])
		if s.file.Guessed(offset) {
			return utf8.RuneError, offset + size
		}
		if offset += size; !isInvisible(r) {
			return plainRune(r), offset
		}
	}
	return endOfText, offset
}

// step takes one blank, comment or token.
func (s *scanner) step() {
	if r, size := utf8.DecodeRuneInString(s.text[s.offset:]); isInvisible(r) && !s.file.Guessed(s.offset) {
		s.offset += size
		return
	}
	start := s.offset
	first, afterFirst := s.look(start)
	second, afterSecond := s.look(afterFirst)
	s.offset = afterFirst
	switch {
	case isBlank(first):
		s.opensLine = s.opensLine || endsLine(first)
	case startsWord(first):
		s.takeWhile(continuesWord)
		s.emitWord(start)
	case isDigit(first):
		digit := isDigit
		if third, _ := s.look(afterSecond); first == '0' && second == 'b' && isBit(third) {
			s.offset, digit = afterSecond, isBit
		}
		s.takeWhile(digit)
		s.emit(start, tokNumeral, tokNumeral)
	case first == '#', first == '/' && second == '/':
		s.lineComment(start)
	case first == '/' && second == '*':
		s.offset = afterSecond
		s.blockComment(start, '/')
	case first == '(' && second == '*':
		s.offset = afterSecond
		s.blockComment(start, ')')
	default:
		s.sign(start)
	}
}

func (s *scanner) takeWhile(wanted func(rune) bool) {
	for r, next := s.look(s.offset); wanted(r); r, next = s.look(next) {
		s.offset = next
	}
}

func (s *scanner) lineComment(start int) {
	s.offset = len(s.text)
	if length := strings.IndexFunc(s.text[start:], endsLine); length >= 0 {
		s.offset = start + length
	}
	s.comments = append(s.comments, s.spanFrom(start))
}

// blockComment takes the rest of a comment that ends in * and last. Comments do not nest.
func (s *scanner) blockComment(start int, last rune) {
	opener := s.spanFrom(start)
	for previous := endOfText; ; {
		r, next := s.look(s.offset)
		s.offset = next
		switch {
		case r == endOfText:
			s.illegal = &source.Error{File: s.file, At: opener, Message: "this comment is never closed", Hint: fmt.Sprintf("end it with `*%c`", last)}
			return
		case previous == '*' && r == last:
			s.comments = append(s.comments, s.spanFrom(start))
			return
		case endsLine(r):
			s.opensLine = true
		}
		previous = r
	}
}

// sign takes the longest sign that starts at start.
func (s *scanner) sign(start int) {
	kind, spelling := tokIllegal, make([]byte, 0, longestSign*utf8.UTFMax)
	for length, next := 0, start; length < longestSign; length++ {
		var r rune
		if r, next = s.look(next); r == ' ' || r == endOfText {
			break
		}
		spelling = utf8.AppendRune(spelling, r)
		if longer := signKind(string(spelling)); longer != tokIllegal {
			kind, s.offset = longer, next
		}
	}
	here := int32(len(s.tokens))
	switch kind {
	case tokIllegal:
		r, _ := s.look(start)
		message, hint := describeStray(r)
		s.illegal = &source.Error{File: s.file, At: s.spanFrom(start), Message: message, Hint: hint}
		return
	case tokSemicolon:
		if here > 0 && s.tokens[here-1].kind == tokSemicolon {
			return
		}
	case tokLeftParen, tokLeftBracket, tokLeftBrace:
		if s.unclosed = append(s.unclosed, here); len(s.unclosed) > maxNesting {
			s.illegal = &source.Error{File: s.file, At: s.spanFrom(start), Message: nestingMessage()}
			return
		}
	case tokRightParen, tokRightBracket, tokRightBrace:
		if last := len(s.unclosed) - 1; last >= 0 {
			s.tokens[s.unclosed[last]].partner = here
			s.unclosed = s.unclosed[:last]
		}
	default:
	}
	s.emit(start, kind, kind)
}

func (s *scanner) emitWord(start int) {
	word := plainWord(s.text[start:s.offset])
	kind := wordKind(word)
	anyCase := kind
	if kind == tokName {
		anyCase = wordKind(strings.ToLower(word))
		s.mixedCase = s.mixedCase || anyCase != kind
	}
	s.emit(start, kind, anyCase)
}

func (s *scanner) emit(start int, kind, anyCase tokenKind) {
	s.tokens = append(s.tokens, token{at: s.spanFrom(start), kind: kind, anyCase: anyCase, opensLine: s.opensLine})
	s.opensLine = false
}

func (s *scanner) spanFrom(start int) source.Span {
	return source.Span{Start: int32(start), End: int32(s.offset)}
}

// describeStray explains a character that starts no token.
func describeStray(r rune) (message, hint string) {
	switch r {
	case utf8.RuneError:
		return "this character is not valid UTF-8, and its encoding is unknown",
			"a legacy code page is read only in comments; save the file as UTF-8"
	case 0:
		return "unexpected NUL character", "this is not a text file, or its encoding is unknown; save the program as UTF-8"
	case '\x1b':
		hint = "this is a terminal's colour code; copy or save the program without colours"
	case '`':
		hint = "if this is Markdown that was copied with the program, remove it"
	case '∥', '‖':
		hint = "there is no parallel composition, and " + commentHint
	case '⟦', '⟧', '〖', '〗':
		hint = "give the program alone, without the semantic brackets round it"
	case '"', '\'', '“', '”':
		hint = "there are no strings: values are integers, booleans, pairs, arrays and references"
	case '.', '。':
		hint = "numerals are whole numbers, and a program ends with no full stop"
	case '^', '²', '³':
		hint = "there is no power operator; multiply in a loop"
	case '?':
		hint = "a conditional expression is written `if b then x else y`"
	case '…':
		hint = "part of the program seems to be left out"
	}
	if unicode.Is(unicode.Co, r) {
		hint = "it is a symbol of some slide's or PDF's own font; type the sign again"
	}
	return fmt.Sprintf("unexpected character %q (%U)", r, r), hint
}
