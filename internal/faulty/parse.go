package faulty

import (
	"math"
	"math/big"
	"slices"

	"github.com/semlab/semlab/domain"
)

// A node is a phrase of any kind.
type node struct {
	op     string // its keyword or sign, a parameter's mode, or a word such as "call"
	name   string
	number *big.Int // a numeral, or the length in an array type
	parts  []*node
	typ    *node   // of a variable or parameter; may be nil
	params []*node // of a routine
	marked bool    // an argument marked var
}

func phrase(op string, parts ...*node) *node { return &node{op: op, parts: parts} }

const errSyntax domain.ErrorKind = "syntax"

type parser struct {
	tokens []string // those not yet read
	fault  *Fault
}

func parse(text string, fault *Fault) *node {
	p := parser{scan(text, fault), fault}
	return phrase("{", p.items("")...)
}

// peek gives "" past the end.
func (p *parser) peek(ahead int) string {
	if ahead < len(p.tokens) {
		return p.tokens[ahead]
	}
	return ""
}

func (p *parser) next() string {
	token := p.peek(0)
	p.tokens = p.tokens[min(1, len(p.tokens)):]
	return token
}

func (p *parser) at(tokens ...string) bool { return slices.Contains(tokens, p.peek(0)) }

func (p *parser) accept(token string) bool { return p.at(token) && p.next() == token }

func (p *parser) expect(token string) {
	if !p.accept(token) {
		fail(errSyntax)
	}
}

func (p *parser) name() string {
	if !isName(p.peek(0)) {
		fail(errSyntax)
	}
	return p.next()
}

func (p *parser) numeral() *big.Int {
	n, ok := new(big.Int).SetString(p.next(), 10)
	if !ok {
		fail(errSyntax)
	}
	if p.fault == numeralSaturates && !n.IsInt64() {
		n.SetInt64(math.MaxInt64)
	}
	return n
}

// list = [element {separator element}] closer
func (p *parser) list(element func() *node, separator, closer string) []*node {
	var elements []*node
	for more := !p.at(closer); more; more = p.accept(separator) {
		elements = append(elements, element())
	}
	p.expect(closer)
	return elements
}

func (p *parser) items(closer string) []*node { return p.list(p.item, ";", closer) }

func (p *parser) item() *node {
	if !p.at("const", "var", "func", "proc") {
		return p.command()
	}
	d := &node{op: p.next(), name: p.name()}
	if d.op == "func" || d.op == "proc" {
		p.expect("(")
		d.params = p.list(p.parameter, ",", ")")
	}
	if d.op == "var" && p.at(",") {
		return p.variables(d)
	}
	d.typ = p.annotation()
	switch {
	case d.op == "proc":
		p.accept("is")
		d.parts = []*node{p.command()}
	case d.op == "func" && p.at("{"):
		d.parts = []*node{phrase("valof", p.command())}
	case p.accept("is") || p.accept("=") || p.accept(":="):
		d.parts = []*node{p.expression()}
	case d.op != "var":
		fail(errSyntax)
	}
	return d
}

// variables reads the rest of var a, b : T.
func (p *parser) variables(first *node) *node {
	all := phrase("vars", first)
	for p.accept(",") {
		all.parts = append(all.parts, &node{op: "var", name: p.name()})
	}
	typ := p.annotation()
	for _, d := range all.parts {
		d.typ = typ
	}
	return all
}

func (p *parser) parameter() *node {
	// value and result are modes only if a name follows.
	mode := func(word string) bool { return isName(p.peek(1)) && p.accept(word) }
	op := "const"
	switch {
	case mode("const"):
	case mode("var"):
		op = "var"
	case mode("result"):
		op = "result"
	case mode("value"):
		if op = "value"; mode("result") {
			op = "value result"
		}
	}
	return &node{op: op, name: p.name(), typ: p.annotation()}
}

func (p *parser) annotation() *node {
	if p.accept(":") {
		return p.typeDenoter()
	}
	return nil
}

func (p *parser) typeDenoter() *node {
	t := phrase(p.next())
	switch t.op {
	case "int", "bool":
	case "(":
		t.parts = p.list(p.typeDenoter, ",", ")")
	case "array":
		t.number = p.numeral()
		p.expect("of")
		t.parts = []*node{p.typeDenoter()}
	case "ref":
		p.typeDenoter()
	default:
		fail(errSyntax)
	}
	return t
}

func (p *parser) command() *node {
	switch {
	case p.at("skip", "break", "continue"):
		return phrase(p.next())
	case p.accept("return"):
		if p.at(";", "}", "else", "in", "") {
			return phrase("return")
		}
		return phrase("return", p.expression())
	case p.accept("{"):
		return phrase("{", p.items("}")...)
	case p.accept("let"):
		return phrase("let", append(p.items("in"), p.command())...)
	case p.accept("if"):
		return p.ifCommand()
	case p.accept("while"):
		return p.whileCommand()
	case p.at("write", "read") && !p.atAssignedName():
		return phrase(p.next(), p.expression())
	}
	place := p.operand()
	if place.op == "call" && !p.at(":=") {
		return place
	}
	p.expect(":=")
	return phrase(":=", place, p.expression())
}

// atAssignedName tells write[0] := 1 from write [0].
func (p *parser) atAssignedName() bool {
	ahead := 1
	for open := 0; p.peek(ahead) == "[" || open > 0 && p.peek(ahead) != ""; ahead++ {
		switch p.peek(ahead) {
		case "[":
			open++
		case "]":
			open--
		}
	}
	return p.peek(ahead) == ":="
}

func (p *parser) ifCommand() *node {
	condition := p.expression()
	p.expect("then")
	n := phrase("if", condition, p.command())
	if p.accept("else") {
		n.parts = append(n.parts, p.command())
	} else if inner := n.parts[1]; p.fault == danglingElse && inner.op == "if" && len(inner.parts) == 3 {
		n.parts, inner.parts = append(n.parts, inner.parts[2]), inner.parts[:2]
	}
	return n
}

func (p *parser) whileCommand() *node {
	condition := p.expression
	if p.fault == conditionInParens && p.at("(") {
		condition = p.primary
	}
	n := phrase("while", condition())
	p.expect("do")
	takesRest := p.fault == loopTakesRest && !p.at("{")
	body := p.command()
	if takesRest {
		for body = phrase("{", body); p.accept(";"); {
			body.parts = append(body.parts, p.item())
		}
	}
	n.parts = append(n.parts, body)
	return n
}
