package main

import (
	"log"
	"slices"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// A parser goes by recursive descent, and gives each phrase's meaning.
type parser struct{ tokens []string }

const endOfInput = "the end of the input"

func (p *parser) peek() string {
	if len(p.tokens) == 0 {
		return endOfInput
	}
	return p.tokens[0]
}

func (p *parser) next() string {
	token := p.peek()
	if token != endOfInput {
		p.tokens = p.tokens[1:]
	}
	return token
}

func (p *parser) accept(token string) bool {
	return p.peek() == token && p.next() == token
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		log.Fatalf("expected %s, found %s", token, p.peek())
	}
}

func (p *parser) name() string {
	token := p.next()
	if first, _ := utf8.DecodeRuneInString(token); token == endOfInput || first != '_' && !unicode.IsLetter(first) {
		log.Fatalf("expected a name, found %s", token)
	}
	return token
}

func (p *parser) program() command {
	whole := p.sequence()
	p.expect(endOfInput)
	return whole
}

// sequence = command {";" command}
func (p *parser) sequence() command {
	commands := []command{p.command()}
	for p.accept(";") {
		commands = append(commands, p.command())
	}
	return func(s *state) {
		for _, run := range commands {
			run(s)
		}
	}
}

// command = "skip" | "{" sequence "}" | "while" expression "do" command
// | "if" expression "then" command "else" command | name ":=" expression
func (p *parser) command() command {
	switch {
	case p.accept("skip"):
		return func(*state) {}
	case p.accept("{"):
		body := p.sequence()
		p.expect("}")
		return body
	case p.accept("while"):
		condition := p.expression()
		p.expect("do")
		return loop(condition, p.command())
	case p.accept("if"):
		condition := p.expression()
		p.expect("then")
		then := p.command()
		p.expect("else")
		otherwise := p.command()
		return func(s *state) {
			if condition(s) != 0 {
				then(s)
			} else {
				otherwise(s)
			}
		}
	}
	name := p.name()
	p.expect(":=")
	value := p.expression()
	return func(s *state) { s.variables[name] = value(s) }
}

// One function a level of precedence, loosest first.
func (p *parser) expression() expression  { return p.chain(p.conjunction, "or") }
func (p *parser) conjunction() expression { return p.chain(p.comparison, "and") }
func (p *parser) comparison() expression  { return p.chain(p.sum, "=", "!=", "<", "<=", ">", ">=") }
func (p *parser) sum() expression         { return p.chain(p.product, "+", "-") }
func (p *parser) product() expression     { return p.chain(p.factor, "*", "/", "%") }

// chain = operand {operator operand}, grouped to the left
func (p *parser) chain(operand func() expression, operators ...string) expression {
	left := operand()
	for slices.Contains(operators, p.peek()) {
		left = apply(p.next(), left, operand())
	}
	return left
}

// factor = "not" comparison | ("-" | "+") factor | "(" expression ")"
// | "true" | "false" | numeral | name
func (p *parser) factor() expression {
	switch {
	case p.accept("not"):
		return apply("=", constant(0), p.comparison())
	case p.peek() == "-" || p.peek() == "+":
		return apply(p.next(), constant(0), p.factor())
	case p.accept("("):
		inner := p.expression()
		p.expect(")")
		return inner
	case p.accept("true"):
		return constant(1)
	case p.accept("false"):
		return constant(0)
	}
	if n, err := strconv.ParseInt(p.peek(), 10, 64); err == nil {
		p.next()
		return constant(n)
	}
	name := p.name()
	return func(s *state) int64 { return s.variables[name] }
}
