package notation

import (
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/source"
)

// Parse reads a term in either [Layout]. The header may be left out, and the
// fuel is then [domain.DefaultFuel]. The errors of a performance point into
// file. An error from Parse is a *[source.Error].
//
//	term = header action ["."]
func Parse(file *source.File) (Term, error) {
	p := parser{scanner: newScanner(file)}
	term := p.header()
	term.Action, term.File = p.action(), file
	if p.next.kind != endOfText {
		p.expectedCombinator("the end of the text")
	}
	if p.err != nil {
		return Term{}, p.err
	}
	return term, nil
}

type parser struct {
	scanner
	nesting    int
	unfoldings int // around the current place
}

func (p *parser) sees(text string) bool {
	return (p.next.kind == word || p.next.kind == mark) && p.next.text == text
}

func (p *parser) accept(text string) bool {
	seen := p.sees(text)
	if seen {
		p.take()
	}
	return seen
}

// expect takes each of some words or marks.
func (p *parser) expect(texts ...string) {
	for _, text := range texts {
		if !p.accept(text) {
			p.expected(strconv.Quote(text), "", nil)
		}
	}
}

// expected fails at the next lexeme, and suggests one of the known words if that is near.
func (p *parser) expected(what, hint string, known []string) {
	if p.err != nil {
		return
	}
	if near := suggest.Nearest(p.next.text, known); p.next.kind == word && near != "" {
		hint = "did you mean " + strconv.Quote(near) + "?"
	}
	p.fail(p.next.at, hint, "expected %s, found %s", what, p.next.describe())
}

// deeper goes one level into the term, and reports whether to go on.
func (p *parser) deeper() bool {
	if p.nesting++; p.nesting > maxReadNesting {
		p.fail(p.next.at, "", "the term is nested more than %d deep", maxReadNesting)
	}
	return p.err == nil
}

func (p *parser) shallower() { p.nesting-- }

func (p *parser) seesGroup() bool { return p.next.kind == barBegins || p.sees("(") }

// closes takes the end of the group that opener began, if that is next.
func (p *parser) closes(opener lexeme) bool {
	if opener.kind == barBegins && p.next.kind == barEnds {
		p.take()
		return true
	}
	return opener.kind == mark && p.accept(")")
}

func (l lexeme) closer() string {
	if l.kind == barBegins {
		return "the end of the bar"
	}
	return `")"`
}

// list reads item {"," item}.
func (p *parser) list(item func()) {
	for item(); p.accept(","); {
		item()
	}
}

// token = ["tokenOf"] (word | quoted)
func (p *parser) token() string {
	p.accept(tokenOf)
	if p.next.kind != word && p.next.kind != quoted {
		p.expected("a token", `a token is a name, such as x, or any text in "quotes"`, nil)
	}
	return p.take().text
}

// value = numeral | "true" | "false"
func (p *parser) value() domain.Value {
	if p.next.kind != numeral && !p.sees("true") && !p.sees("false") {
		p.expected("an integer, true or false", "", nil)
		return domain.Value{}
	}
	value, err := domain.ParseValue(p.next.text)
	if err != nil {
		p.fail(p.next.at, "", "%.200v", err)
	}
	p.take()
	return value
}

// count reads a numeral within bounds. what names it in a message.
func (p *parser) count(what string, least, most int64) int64 {
	n, err := strconv.ParseInt(p.next.text, 10, 64)
	if p.next.kind != numeral || err != nil || n < least || n > most {
		p.expected(what+" from "+strconv.FormatInt(least, 10)+" to "+strconv.FormatInt(most, 10), "", nil)
		return least
	}
	p.take()
	return n
}

// label = "#" numeral
func (p *parser) label() int {
	p.expect("#")
	return int(p.count("a label", 1, domain.MaxSize))
}

var headerWords = []string{"choose", "globals", "set", "input", "fuel"}

// header = { "choose" name "=" choice {"," …} | "globals" token {"," …}
//
//	| "set" token "=" value {"," …} | "input" numeral {"," …} | "fuel" numeral }
func (p *parser) header() Term {
	term := Term{Fuel: domain.DefaultFuel, Set: map[string]domain.Value{}}
	for p.next.kind == word && slices.Contains(headerWords, p.next.text) {
		switch p.take().text {
		case "choose":
			p.list(func() { p.choice(&term.Choices) })
		case "globals":
			p.list(func() { term.Globals = append(term.Globals, p.token()) })
		case "set":
			p.list(func() {
				name := p.token()
				p.expect("=")
				term.Set[name] = p.value()
			})
		case "input":
			p.list(func() { term.Input = append(term.Input, p.integer()) })
		case "fuel":
			term.Fuel = p.count("a number of steps", 0, 1<<63-1)
		}
	}
	return term
}

func (p *parser) integer() domain.Value {
	if p.next.kind != numeral {
		p.expected("an integer", "", nil)
	}
	return p.value()
}

func (p *parser) choice(choices *domain.Choices) {
	if p.next.kind != word {
		p.expected("a choice", "write it as in: choose division=floor", nil)
	}
	name := p.take()
	p.expect("=")
	if err := choices.Set(name.text, p.take().text); err != nil {
		p.fail(source.Span{Start: name.at.Start, End: p.lastEnd}, "", "%.400v", err)
	}
}

// sort = "datum" | "value" | "integer" | …
func (p *parser) sort() Sort {
	i := slices.Index(sortNames[:], p.next.text)
	if p.next.kind != word || i < 0 {
		p.expected("a sort", "the sorts are "+strings.Join(sortNames[:], ", "), sortNames[:])
		return Datum
	}
	p.take()
	return Sort(i)
}

// shape = "int" | "bool" | "ref" | "(" shape "," shape ")" | "array" numeral "of" shape
func (p *parser) shape() *domain.Shape {
	defer p.shallower()
	switch {
	case !p.deeper(), p.accept("int"):
	case p.accept("bool"):
		return domain.BoolShape()
	case p.accept("ref"):
		return domain.RefShape()
	case p.accept("("):
		first := p.shape()
		p.expect(",")
		second := p.shape()
		p.expect(")")
		return domain.PairShape(first, second)
	case p.accept("array"):
		at := p.next.at
		length := p.integer()
		if length.Big() == nil || length.Big().Sign() <= 0 {
			p.fail(at, "", "an array has at least one element")
		}
		p.expect("of")
		return domain.ArrayShape(length, p.shape())
	default:
		p.expected("a shape", "a shape is int, bool, ref, (int, int) or array 3 of int", nil)
	}
	return domain.IntShape()
}
