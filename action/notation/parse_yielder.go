package notation

import (
	"slices"

	"github.com/semlab/semlab/domain"
)

// yielder = primary ["is" ["not"] primary]
func (p *parser) yielder() Yielder {
	start := p.next.at
	y := p.primary()
	switch {
	case !p.accept("is"):
	case p.accept("not"):
		y = Unary(domain.Not, Is(y, p.primary()))
	default:
		y = Is(y, p.primary())
	}
	if y.node().size == tooLarge {
		p.fail(start, "give a part of it first, and go on with then", "this yielder has more than %d parts", maxYielder)
	}
	return y
}

var primaryWords = []string{
	"it", "them", "the", "true", "false", "nothing", "signal", "closure", "array",
	"truth", "loopTruth", "pair", "element", "reference", "referent", "valuationOf",
}

// primary = "(" yielder ")" | ["valuationOf"] value | "it" | "them" | "nothing" | "signal" token
//
//	| "the" … | "closure" "abstraction" operand | "array" "of" "them" | operation
func (p *parser) primary() Yielder {
	defer p.shallower()
	switch {
	case !p.deeper(), p.accept("nothing"):
		return Yielder{}
	case p.seesGroup():
		opener, inner := p.take(), p.yielder()
		p.close(opener)
		return inner
	case p.accept("valuationOf"), p.next.kind == numeral, p.sees("true"), p.sees("false"):
		return Literal(p.value())
	case p.accept("it"):
		return It()
	case p.accept("them"):
		return Them()
	case p.accept("signal"):
		return SignalNamed(p.token())
	case p.accept("the"):
		return p.described()
	case p.accept("closure"):
		p.expect("abstraction")
		return ClosureAbstraction(p.operand())
	case p.accept("array"):
		p.expect("of", "them")
		return ArrayOfThem()
	}
	return p.operation()
}

func (p *parser) close(opener lexeme) {
	if !p.closes(opener) {
		p.expected(opener.closer(), "", nil)
	}
}

// "the" ["given"] sort [label | "bound" "to" token | "stored" "in" primary]
func (p *parser) described() Yielder {
	p.accept("given")
	switch sort := p.sort(); {
	case p.sees("#"):
		return Given(sort, p.label())
	case p.accept("bound"):
		p.expect("to")
		return BoundTo(sort, p.token())
	case p.accept("stored"):
		p.expect("in")
		return StoredIn(sort, p.primary())
	default:
		return Given(sort, 0)
	}
}

// operation = name "(" yielder "," yielder ")" | name primary | "not" yielder
func (p *parser) operation() Yielder {
	if i := slices.IndexFunc(binaryWords[:], p.accept); i >= 0 {
		a, b := p.operands()
		return Binary(domain.BinaryOp(i), a, b)
	}
	if i := slices.IndexFunc(unaryWords[:], p.accept); i >= 0 {
		if domain.UnaryOp(i) == domain.Not && !p.seesGroup() {
			return Unary(domain.Not, p.yielder())
		}
		return Unary(domain.UnaryOp(i), p.primary())
	}
	if i := slices.IndexFunc(sideWords[:], p.accept); i >= 0 {
		return Component(domain.Side(i), p.primary())
	}
	switch {
	case p.accept("pair"):
		return PairOf(p.operands())
	case p.accept("element"):
		return Element(p.operands())
	case p.accept("truth"):
		return Truth(p.primary())
	case p.accept("loopTruth"):
		return LoopTruth(p.primary())
	case p.accept("reference"):
		return ReferenceTo(p.primary())
	case p.accept("referent"):
		return Referent(p.primary())
	}
	p.expected("a yielder", "a yielder is a phrase such as 1, it, the integer#1 or the cell bound to x",
		slices.Concat(primaryWords, binaryWords[:], unaryWords[:], sideWords[:]))
	return Yielder{}
}

func (p *parser) operands() (a, b Yielder) {
	p.expect("(")
	a = p.yielder()
	p.expect(",")
	b = p.yielder()
	p.expect(")")
	return a, b
}
