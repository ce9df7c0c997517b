package syntax

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A precedence says how tightly an infix operator binds.
type precedence uint8

const (
	bindsNothing precedence = iota
	bindsOr
	bindsAnd
	bindsComparison // not takes in this level and those below
	bindsSum
	bindsProduct
)

// infix gives the operator that comes next, or bindsNothing.
func (p *parser) infix() (domain.BinaryOp, precedence) {
	kind := p.next()
	if (kind == tokDiv || kind == tokMod) && p.atOperatorAsName() {
		return 0, bindsNothing
	}
	switch kind {
	case tokOr:
		return domain.Or, bindsOr
	case tokAnd:
		return domain.And, bindsAnd
	case tokEqual:
		return domain.Equal, bindsComparison
	case tokNotEqual:
		return domain.NotEqual, bindsComparison
	case tokLess:
		return domain.Less, bindsComparison
	case tokLessEqual:
		return domain.LessEqual, bindsComparison
	case tokGreater:
		return domain.Greater, bindsComparison
	case tokGreaterEqual:
		return domain.GreaterEqual, bindsComparison
	case tokPlus:
		return domain.Add, bindsSum
	case tokMinus:
		return domain.Subtract, bindsSum
	case tokTimes:
		return domain.Multiply, bindsProduct
	case tokSlash, tokDiv:
		return domain.Divide, bindsProduct
	case tokPercent, tokMod:
		return domain.Remainder, bindsProduct
	default:
		return 0, bindsNothing
	}
}

// atOperatorAsName reports whether the next token, div or mod, starts a command.
func (p *parser) atOperatorAsName() bool {
	after := p.kindAt(p.pos + 1)
	return after == tokAssign || p.tokens[p.pos].opensLine && (after == tokLeftParen || after == tokLeftBracket)
}

func (p *parser) atExpr() bool {
	switch kind := p.next(); kind {
	case tokNumeral, tokTrue, tokFalse, tokLeftParen, tokLeftBracket, tokIf, tokValof,
		tokMinus, tokPlus, tokNot, tokTilde, tokFst, tokSnd, tokRef, tokAt:
		return true
	default:
		return kind.isName()
	}
}

// expr = operand {infix operand}
func (p *parser) expr() ast.Expr { return p.operation(bindsOr) }

// operation parses operands joined by operators no looser than loosest, grouped to the left.
func (p *parser) operation(loosest precedence) ast.Expr {
	start := p.pos
	left := p.operand()
	for links, previous := 0, bindsNothing; ; p.lengthen(&links) {
		op, level := p.infix()
		if level < loosest {
			return left
		}
		if level == bindsComparison && previous == bindsComparison {
			p.fail(p.pos, "comparisons do not chain", "write `a < b and b < c`, or put the first comparison in parentheses")
		}
		p.pos++
		right := p.operation(level + 1)
		left, previous = &ast.Binary{Phrase: p.since(start), Op: op, Left: left, Right: right}, level
	}
}

// operand = ("-" | "+" | "fst" | "snd" | "ref" | "@") operand | "not" comparison
//
//	| conditional | primary indexes
func (p *parser) operand() ast.Expr {
	p.enter()
	var operand ast.Expr
	if p.grammar.operand != nil {
		operand = p.grammar.operand(p)
	}
	if operand == nil {
		operand = p.impOperand()
	}
	p.leave()
	return operand
}

func (p *parser) impOperand() ast.Expr {
	start := p.pos
	switch p.next() {
	case tokMinus:
		return p.unary(domain.Negate, p.operand)
	case tokPlus:
		return p.unary(domain.Plus, p.operand)
	case tokNot, tokTilde:
		return p.unary(domain.Not, func() ast.Expr { return p.operation(bindsComparison) })
	case tokFst, tokSnd:
		return p.component(p.operand)
	case tokRef:
		p.pos++
		place := p.operand()
		return &ast.Ref{Phrase: p.since(start), Place: place}
	case tokAt:
		p.pos++
		reference := p.operand()
		return &ast.Deref{Phrase: p.since(start), Reference: reference}
	case tokIf:
		return p.conditional()
	default:
		return p.indexes(start, p.primary())
	}
}

func (p *parser) unary(op domain.UnaryOp, operand func() ast.Expr) ast.Expr {
	start := p.pos
	p.pos++
	node := &ast.Unary{Op: op, Operand: operand()}
	node.Phrase = p.since(start)
	return node
}

// component = ("fst" | "snd") pair
func (p *parser) component(pair func() ast.Expr) ast.Expr {
	start := p.pos
	node := &ast.Component{Side: domain.Fst}
	if p.at(tokSnd) {
		node.Side = domain.Snd
	}
	p.pos++
	node.Pair = pair()
	node.Phrase = p.since(start)
	return node
}

// conditional = "if" expr "then" expr "else" expr
func (p *parser) conditional() ast.Expr {
	start := p.pos
	p.pos++
	node := &ast.Conditional{Cond: p.condition(tokThen, "then"), Then: p.expr()}
	if !p.acceptElse() {
		p.expected("`else`", firstHint(p.misspeltHint(p.pos, "else"), "an `if` that gives a value needs both arms, and each is an expression"))
	}
	node.Else = elsePart(p, p.expr)
	node.Phrase = p.since(start)
	return node
}

// indexes = {"[" expr "]"}, each on the line of what it follows
func (p *parser) indexes(start int, array ast.Expr) ast.Expr {
	for links := 0; p.onLine(p.pos, tokLeftBracket); p.lengthen(&links) {
		opener := p.pos
		p.pos++
		index := p.expr()
		if p.at(tokComma) {
			p.expected("`]`", "each index has its own brackets, as in `a[i][j]`")
		}
		p.closeBracket(opener, tokRightBracket, "`]`")
		array = &ast.Index{Phrase: p.since(start), Array: array, Index: index}
	}
	return array
}

// primary = numeral | "true" | "false" | name | name args | "(" expr ["," expr] ")"
//
//	| "[" expr {"," expr} "]" | "valof" "{" items "}"
func (p *parser) primary() ast.Expr {
	start := p.pos
	switch kind := p.next(); {
	case kind == tokNumeral:
		return p.literal()
	case kind.isName() && p.onLine(start+1, tokLeftParen):
		call := p.call()
		return &ast.FuncCall{Phrase: p.since(start), Call: call}
	case kind.isName():
		return p.name()
	case p.accept(tokTrue), p.accept(tokFalse):
		return &ast.Boolean{Phrase: p.since(start), Value: kind == tokTrue}
	case p.accept(tokLeftParen):
		first := p.expr()
		if !p.accept(tokComma) {
			p.closeBracket(start, tokRightParen, "`)`")
			return first
		}
		second := p.expr()
		if p.at(tokComma) {
			p.expected("`)`", "a pair has two components; nest pairs, or use an array `[a, b, c]`")
		}
		p.closeBracket(start, tokRightParen, "`)`")
		return &ast.Pair{Phrase: p.since(start), First: first, Second: second}
	case p.accept(tokLeftBracket):
		if p.at(tokRightBracket) {
			p.expected("an expression", "an array has at least one element")
		}
		elements := commaList(p, p.expr)
		p.closeBracket(start, tokRightBracket, "`,` or `]`")
		return &ast.Array{Phrase: p.since(start), Elements: elements}
	case p.accept(tokValof):
		return p.valof(start)
	}
	p.expected("an expression", p.operandHint())
	return nil
}

func (p *parser) literal() ast.Expr {
	value := p.numeral()
	return &ast.Numeral{Phrase: p.since(p.pos - 1), Value: value}
}

// valof parses the "{" items "}" of a valof that starts at token start.
func (p *parser) valof(start int) ast.Expr {
	if !p.at(tokLeftBrace) {
		p.expected("`{`", "write `valof { … return expression }`")
	}
	body := within(p, jumpContext{inValof: true}, p.block)
	return &ast.Valof{Phrase: p.since(start), Body: body}
}

// call = name "(" [arg {"," arg}] ")"
func (p *parser) call() ast.Call {
	return ast.Call{Name: p.ident(), Args: parenList(p, p.arg)}
}

// arg = ["var"] expr
func (p *parser) arg() ast.Arg {
	start := p.pos
	arg := ast.Arg{Marked: p.accept(tokVar), Value: p.expr()}
	arg.At = p.since(start).At
	return arg
}
