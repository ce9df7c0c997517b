package main

import "strings"

// A node is a phrase of any kind. Its kind is its keyword or operator, or else
// "literal" or "name".
type node struct {
	kind     string
	text     string // a literal, or the name that is used, declared or assigned
	children []*node
}

func branch(kind string, children ...*node) *node { return &node{kind: kind, children: children} }

// A parser is the tokens not yet read.
type parser []string

func parse(text string) *node {
	// semlab puts a space between all tokens. The braces make a program a block.
	p := parser(strings.Fields("{ " + text + " }"))
	program := p.command()
	if len(p) > 0 {
		fail("syntax")
	}
	return program
}

func (p *parser) peek(ahead int) string {
	if ahead >= len(*p) {
		fail("syntax")
	}
	return (*p)[ahead]
}

func (p *parser) take() string {
	token := p.peek(0)
	*p = (*p)[1:]
	return token
}

func (p *parser) took(token string) bool { return p.peek(0) == token && p.take() == token }

// after reads a token and then a phrase.
func (p *parser) after(token string, phrase func() *node) *node {
	p.need(token)
	return phrase()
}

func (p *parser) need(token string) {
	if p.take() != token {
		fail("syntax")
	}
}

// items = (declaration | command) {";" (declaration | command)} closer
func (p *parser) items(closer string) []*node {
	var items []*node
	for more := true; more; more = p.took(";") {
		if p.peek(0) == "const" || p.peek(0) == "var" {
			items = append(items, p.declaration()...)
		} else {
			items = append(items, p.command())
		}
	}
	p.need(closer)
	return items
}

// declaration = ("const" | "var") name {"," name} [":" type] [("=" | ":=") expression]
func (p *parser) declaration() []*node {
	kind, names := p.take(), []string{p.take()}
	for p.took(",") {
		names = append(names, p.take())
	}
	initial := &node{kind: "literal", text: "0"}
	if p.took(":") && p.take() == "bool" {
		initial.text = "false"
	}
	if p.took("=") || p.took(":=") {
		initial = p.expression()
	}
	var declarations []*node
	for _, name := range names {
		declarations = append(declarations, &node{kind, name, []*node{initial}})
	}
	return declarations
}

func (p *parser) command() *node {
	// This comes first, since write and read are good names for variables.
	if p.peek(1) == ":=" {
		return &node{":=", p.take(), []*node{p.after(":=", p.expression)}}
	}
	switch keyword := p.take(); keyword {
	case "skip":
		return branch(keyword)
	case "write":
		return branch(keyword, p.expression())
	case "read":
		return &node{kind: keyword, text: p.take()}
	case "while":
		return branch(keyword, p.expression(), p.after("do", p.command))
	case "if":
		condition, then, otherwise := p.expression(), p.after("then", p.command), branch("skip")
		if p.took("else") {
			otherwise = p.command()
		}
		return branch(keyword, condition, then, otherwise)
	case "{":
		return branch("{", p.items("}")...)
	case "let":
		return branch("{", append(p.items("in"), p.command())...)
	}
	fail("syntax")
	return nil
}

// precedence is higher for an operator that binds more tightly.
var precedence = map[string]int{
	"or": 1, "and": 2,
	"=": 3, "!=": 3, "<": 3, "<=": 3, ">": 3, ">=": 3,
	"+": 4, "-": 4, "*": 5, "/": 5, "%": 5,
}

func (p *parser) expression() *node { return p.tighterThan(0) }

// tighterThan reads operands and operators for as long as these bind more tightly than level.
func (p *parser) tighterThan(level int) *node {
	left := p.operand()
	for precedence[p.peek(0)] > level {
		operator := p.take()
		left = branch(operator, left, p.tighterThan(precedence[operator]))
	}
	return left
}

func (p *parser) operand() *node {
	switch token := p.take(); {
	case token == "not":
		return branch(token, p.tighterThan(precedence["and"]))
	case token == "-" || token == "+":
		return branch(token, &node{kind: "literal", text: "0"}, p.operand())
	case token == "if":
		return branch(token, p.expression(), p.after("then", p.expression), p.after("else", p.expression))
	case token == "(":
		inner := p.expression()
		p.need(")")
		return inner
	case token == "true" || token == "false" || '0' <= token[0] && token[0] <= '9':
		return &node{kind: "literal", text: token}
	default:
		return &node{kind: "name", text: token}
	}
}
