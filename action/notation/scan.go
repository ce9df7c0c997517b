package notation

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/semlab/semlab/source"
)

// The scanner turns the bars at the start of each line into brackets, as
// Python's does indentation: a bar that begins opens a group, and a bar that
// ends closes it. So one grammar reads both layouts, and any mixture.

type kind uint8

const (
	endOfText kind = iota
	word
	quoted
	numeral
	mark // one of ( ) , = #
	barBegins
	barEnds
)

type lexeme struct {
	kind kind
	text string
	at   source.Span
}

type scanner struct {
	file *source.File
	text string
	pos  int

	bars, wantedBars int // groups that are open, and bars on the current line

	next    lexeme
	lastEnd int32         // of the last lexeme taken that has any text
	err     *source.Error // the first; after it there is only the end of the text
}

func newScanner(file *source.File) scanner {
	s := scanner{file: file, text: file.Text()}
	if len(s.text) > maxText {
		s.fail(source.Span{}, "", "a term may be at most %d MiB long", maxText>>20)
		return s
	}
	s.skipBlanks(true)
	s.scan()
	return s
}

func (s *scanner) fail(at source.Span, hint, format string, args ...any) {
	if s.err == nil {
		s.err = &source.Error{File: s.file, At: at, Message: fmt.Sprintf(format, args...), Hint: hint}
	}
	s.next = lexeme{at: at}
}

// take gives the next lexeme and moves past it.
func (s *scanner) take() lexeme {
	taken := s.next
	if s.err == nil {
		if taken.kind != barBegins && taken.kind != barEnds {
			s.lastEnd = taken.at.End
		}
		s.skipBlanks(false)
		s.scan()
	}
	return taken
}

func isBar(r rune) bool { return r == '|' || r == '│' }

// skipBlanks passes spaces, comments and the bars that start a line.
func (s *scanner) skipBlanks(startOfLine bool) {
	for s.pos < len(s.text) {
		r, size := utf8.DecodeRuneInString(s.text[s.pos:])
		switch {
		case r == '\n' || r == '\r':
			startOfLine, s.wantedBars = true, 0
		case isBar(r) && startOfLine:
			s.wantedBars++
		case strings.HasPrefix(s.text[s.pos:], "--"):
			if size = strings.IndexAny(s.text[s.pos:], "\r\n"); size < 0 {
				size = len(s.text) - s.pos
			}
		case !unicode.IsSpace(r) && r != '\uFEFF':
			return
		}
		s.pos += size
	}
	s.wantedBars = 0
}

func (s *scanner) scan() {
	start := s.pos
	r, size := utf8.DecodeRuneInString(s.text[start:])
	here := source.Span{Start: int32(start), End: int32(start + size)}
	found := mark
	switch {
	case s.bars < s.wantedBars:
		s.bars++
		s.next = lexeme{kind: barBegins, at: here}
		return
	case s.bars > s.wantedBars:
		s.bars--
		s.next = lexeme{kind: barEnds, at: source.Span{Start: s.lastEnd, End: s.lastEnd}}
		return
	case size == 0:
		s.next = lexeme{at: source.Span{Start: s.lastEnd, End: s.lastEnd}}
		return
	case r == '.':
		s.scanFullStop(here)
		return
	case r == '"':
		s.scanQuoted(here)
		return
	case startsWord(r):
		found = word
		s.passWord()
	case isDigit(r) || r == '-' && start+1 < len(s.text) && isDigit(rune(s.text[start+1])):
		found = numeral
		s.pos++
		s.passWord()
	case strings.ContainsRune("(),=#", r):
		s.pos++
	case isBar(r):
		s.fail(here, "start a new line here, or group with parentheses", "a bar may stand only at the start of a line")
		return
	default:
		s.fail(here, "operations have names, as in sum (it, 1), and a comment starts with --", "unexpected character %q", r)
		return
	}
	s.next = lexeme{found, norm.NFC.String(s.text[start:s.pos]), source.Span{Start: int32(start), End: int32(s.pos)}}
}

// scanFullStop passes the stop that may end a term, even under a bar.
func (s *scanner) scanFullStop(stop source.Span) {
	s.pos++
	if s.skipBlanks(false); s.pos < len(s.text) {
		s.fail(stop, "join two actions with a combinator, such as and then", "a full stop may stand only at the end of the term")
		return
	}
	s.scan()
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// passWord passes the rest of a word, in which a hyphen may join two parts.
func (s *scanner) passWord() {
	for s.pos < len(s.text) {
		r, size := utf8.DecodeRuneInString(s.text[s.pos:])
		after, _ := utf8.DecodeRuneInString(s.text[s.pos+size:])
		if !continuesWord(r) && (r != '-' || !startsWord(after)) {
			return
		}
		s.pos += size
	}
}

func (s *scanner) scanQuoted(quote source.Span) {
	literal, err := strconv.QuotedPrefix(s.text[s.pos:])
	if err != nil {
		s.fail(quote, `close it with " on the same line; inside it, write \" for " and \\ for \`, "this quoted token is malformed")
		return
	}
	text, _ := strconv.Unquote(literal)
	s.pos += len(literal)
	s.next = lexeme{quoted, text, source.Span{Start: quote.Start, End: int32(s.pos)}}
}

// describe names a lexeme in a message.
func (l lexeme) describe() string {
	switch l.kind {
	case endOfText:
		return "the end of the text"
	case barBegins:
		return "a new bar"
	case barEnds:
		return "the end of a bar"
	default:
		return fmt.Sprintf("%.40q", l.text)
	}
}
