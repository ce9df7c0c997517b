package faulty

// A level says how tightly an infix operator binds.
type level int

const (
	noOperator level = iota
	orLevel
	andLevel
	comparisonLevel
	sumLevel
	productLevel
	aboveProduct
)

func (p *parser) levelOf(token string) level {
	switch {
	case p.fault == logicOneLevel && token == "and":
		return orLevel
	case p.fault == remainderLoose && token == "%":
		return sumLevel
	case p.fault == productFirst && token == "*":
		return aboveProduct
	}
	switch token {
	case "or":
		return orLevel
	case "and":
		return andLevel
	case "=", "!=", "<", "<=", ">", ">=":
		return comparisonLevel
	case "+", "-":
		return sumLevel
	case "*", "/", "%":
		return productLevel
	}
	return noOperator
}

func (p *parser) expression() *node { return p.above(noOperator) }

// above reads operands for as long as the operators between them bind more tightly than floor.
func (p *parser) above(floor level) *node {
	left := p.operand()
	for p.levelOf(p.peek(0)) > floor {
		op := p.next()
		right := p.levelOf(op)
		if p.fault == sumsGroupRight && right == sumLevel {
			right--
		}
		left = phrase(op, left, p.above(right))
	}
	return left
}

func (p *parser) operand() *node {
	switch {
	case p.accept("not"):
		return phrase("not", p.negated())
	case p.accept("if"):
		return p.conditional()
	case p.at("-", "+"):
		op := "prefix " + p.next()
		if p.fault == oneSign && p.at("-", "+") {
			fail(errSyntax)
		}
		if p.fault == minusLoose && op == "prefix -" {
			return phrase(op, p.above(comparisonLevel))
		}
		return phrase(op, p.operand())
	case p.fault == prefixBeforeIndex && p.at("fst", "snd", "@") && isName(p.peek(1)):
		return p.indexed(phrase(p.next(), p.primary()))
	case p.at("fst", "snd", "@", "ref"):
		return phrase(p.next(), p.operand())
	}
	return p.indexed(p.primary())
}

func (p *parser) negated() *node {
	switch p.fault {
	case notTight:
		return p.operand()
	case notLoose:
		return p.expression()
	}
	return p.above(andLevel)
}

func (p *parser) conditional() *node {
	condition := p.expression()
	p.expect("then")
	then := p.expression()
	p.expect("else")
	if p.fault == elseArmTight {
		return phrase("if", condition, then, p.operand())
	}
	return phrase("if", condition, then, p.expression())
}

func (p *parser) indexed(n *node) *node {
	for p.accept("[") {
		n = phrase("index", n, p.expression())
		p.expect("]")
	}
	return n
}

func (p *parser) primary() *node {
	switch {
	case p.at("true", "false"):
		return phrase(p.next())
	case p.accept("valof"):
		p.expect("{")
		return phrase("valof", phrase("{", p.items("}")...))
	case p.accept("["):
		return phrase("array", p.list(p.expression, ",", "]")...)
	case p.accept("("):
		inside := p.list(p.expression, ",", ")")
		if len(inside) == 1 {
			return inside[0]
		}
		return phrase("pair", inside...)
	case !isName(p.peek(0)):
		return &node{op: "numeral", number: p.numeral()}
	}
	n := &node{op: "name", name: p.name()}
	if p.accept("(") {
		n.op, n.parts = "call", p.list(p.argument, ",", ")")
	}
	return n
}

func (p *parser) argument() *node {
	marked := p.accept("var")
	inParens := p.at("(")
	n := p.expression()
	if p.fault == parensMakeValue && inParens && n.op == "name" {
		n = phrase("if", phrase("true"), n, n)
	}
	n.marked = marked
	return n
}
