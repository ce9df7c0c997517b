package syntax

// Every grammar is read by recursive descent, one function a production. A
// parser makes one attempt, in one grammar, form and letter case, and never
// backs up. Its first error ends the attempt.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// A reading is one way to read a text.
type reading struct {
	grammar *grammar
	closed  bool // every if and while command has a closing word
	anyCase bool // keywords are in any letter case
}

type parser struct {
	*scannedText
	reading
	pos         int // the next token
	afterCloser int // the token after the latest } or closing word, which needs no ; before it
	itemStart   int // the first token of the latest item, for hints
	nesting     int
	chained     int // the else-ifs that are open
	variables   int // declared so far, parameters included
	jumps       jumpContext
}

// A failure is how an attempt ends early.
type failure struct {
	err     *source.Error
	reached int // how many tokens were read
}

// attempt gives the program's body, or why the text cannot be read that way.
func attempt(text *scannedText, way reading) (body *ast.Block, failed *failure) {
	p := &parser{scannedText: text, reading: way}
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case *failure:
			body, failed = nil, p.explained(thrown)
		default:
			panic(thrown)
		}
	}()
	items := way.grammar.program(p)
	if !p.at(tokEOF) {
		p.expected("the end of the program", p.strayHint())
	}
	body = &ast.Block{Phrase: p.since(0), Items: items}
	p.checkDepth(body)
	return body, nil
}

// fail ends the attempt with an error at the given token.
func (p *parser) fail(token int, message, hint string) {
	p.failAt(p.tokens[token].at, message, hint)
}

func (p *parser) failAt(at source.Span, message, hint string) {
	panic(&failure{&source.Error{File: p.file, At: at, Message: message, Hint: hint}, p.pos})
}

// tokenAt gives the last token for every index past it.
func (p *parser) tokenAt(i int) *token { return &p.tokens[min(i, len(p.tokens)-1)] }

func (p *parser) kindAt(i int) tokenKind {
	if p.anyCase {
		return p.tokenAt(i).anyCase
	}
	return p.tokenAt(i).kind
}

// onLine reports whether token i is of the given kind and on the line of the token before it.
func (p *parser) onLine(i int, kind tokenKind) bool {
	return p.kindAt(i) == kind && !p.tokenAt(i).opensLine
}

// word is the text of token i, in its plain form.
func (p *parser) word(i int) string { return plainWord(p.file.Slice(p.tokenAt(i).at)) }

func (p *parser) next() tokenKind { return p.kindAt(p.pos) }

func (p *parser) at(kind tokenKind) bool { return p.next() == kind }

func (p *parser) accept(kind tokenKind) bool {
	if !p.at(kind) {
		return false
	}
	p.pos++
	return true
}

func (p *parser) expect(kind tokenKind, spelling string) {
	if !p.accept(kind) {
		p.expected(quote(spelling), "")
	}
}

// since is the phrase from token start to the latest token read.
func (p *parser) since(start int) ast.Phrase {
	at := p.tokens[start].at
	at.End = at.Start
	if p.pos > start {
		at.End = p.tokens[p.pos-1].at.End
	}
	return ast.Phrase{At: at}
}

func (p *parser) ident() ast.Ident {
	if !p.next().isName() {
		p.expected("a name", p.reservedHint())
	}
	p.pos++
	return ast.Ident{At: p.tokens[p.pos-1].at, Text: p.word(p.pos - 1)}
}

func (p *parser) name() *ast.Name {
	name := p.ident()
	return &ast.Name{Phrase: ast.Phrase{At: name.At}, Text: name.Text}
}

// commaList = element {"," element}
func commaList[T any](p *parser, element func() T) []T {
	list := []T{element()}
	for p.accept(tokComma) {
		list = append(list, element())
	}
	return list
}

// parenList = "(" [element {"," element}] ")"
func parenList[T any](p *parser, element func() T) []T {
	opener := p.pos
	p.expect(tokLeftParen, "(")
	if p.accept(tokRightParen) {
		return nil
	}
	list := commaList(p, element)
	if p.at(tokSemicolon) && p.tokens[opener].partner > 0 {
		p.expected("`,` or `)`", "parameters and arguments are separated by `,`")
	}
	p.closeBracket(opener, tokRightParen, "`,` or `)`")
	return list
}

// closeBracket takes the token that closes the bracket at opener.
func (p *parser) closeBracket(opener int, closer tokenKind, expectation string) {
	if !p.accept(closer) {
		p.expected(expectation+p.toClose(opener), p.strayHint())
	}
}
