package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// small is an expression of the usual size.
func (g *generator) small(t *typ) ast.Expr { return g.expr(t, pick(g, 1, 1, 1, 2, 2, 3)) }

// expr is an expression of type t with about size leaves.
func (g *generator) expr(t *typ, size int) ast.Expr {
	if g.blunderIsDue() && g.blunder.typ == t {
		return g.takeBlunder().expr(g)
	}
	if g.has(feature.Valof) && g.percent(g.effectRate) {
		return g.effect(t)
	}
	if g.has(feature.Routines) && g.roomy() && g.oneIn(5) {
		if f := g.find(func(e *entry) bool { return e.kind == routine && e.typ == t }); f != nil {
			return &ast.FuncCall{Call: g.call(*f)}
		}
	}
	if size > 1 && g.roomy() {
		switch n := g.below(24); {
		case n < 2 && g.has(feature.Conditionals):
			return &ast.Conditional{Cond: g.condition(), Then: g.expr(t, size/2), Else: g.expr(t, size-size/2)}
		case n == 2 && g.has(feature.Valof):
			return g.valof(t, nil)
		case n == 3 && g.has(feature.Composites):
			return g.selection(t, size)
		case n == 4 && g.has(feature.References) && g.hasPlace(t):
			return deref(ref(g.place(t)))
		}
	}
	switch {
	case t == boolType:
		return g.boolean(size)
	case t == intType && size > 1:
		return g.arithmetic(size)
	case t == bitType && g.oneIn(4):
		return binary(g.number(1), domain.Subtract, g.leaf(t))
	}
	return g.leaf(t)
}

// roomy reports whether the program can still take a phrase that may grow large.
func (g *generator) roomy() bool { return g.depth < 5 && g.nodes < g.size+30 }

func (g *generator) leaf(t *typ) ast.Expr {
	if g.percent(60) {
		if path := g.path(t, reading); path != nil {
			return path
		}
	}
	return g.construct(t, func(part *typ) ast.Expr { return g.expr(part, 1) })
}

// literal is a value written out.
func (g *generator) literal(t *typ) ast.Expr { return g.construct(t, g.literal) }

func (g *generator) construct(t *typ, part func(*typ) ast.Expr) ast.Expr {
	switch t.kind {
	case domain.Boolean:
		return g.truth(g.oneIn(2))
	case domain.Pair:
		return pair(part(t.first), part(t.second))
	case domain.Array:
		elements := make([]ast.Expr, t.length)
		for i := range elements {
			elements[i] = part(t.first)
		}
		return array(elements...)
	case domain.Reference:
		return ref(g.place(t.first))
	default:
		if t == bitType {
			return g.number(g.below(2))
		}
		return g.signed(g.magnitude(), g.negativeRate)
	}
}

// selection takes a part of a pair or an array that is no variable.
func (g *generator) selection(t *typ, size int) ast.Expr {
	wanted, other := g.expr(t, size-1), g.expr(t, 1)
	switch g.below(3) {
	case 0:
		return component(domain.Fst, pair(wanted, other))
	case 1:
		return component(domain.Snd, pair(other, wanted))
	}
	return index(array(wanted, other), g.subscript(2))
}

func (g *generator) arithmetic(size int) ast.Expr {
	switch n := g.below(16); {
	case n < 2 && g.has(feature.Negation):
		operand := g.expr(intType, size-g.below(2))
		return &ast.Unary{Op: pick(g, domain.Negate, domain.Negate, domain.Negate, domain.Plus), Operand: operand}
	case n == 2 && g.setup.Choices.IntTruth:
		return g.boolean(size)
	}
	// Leaning left makes chains such as a - b - c, which need no parentheses.
	right := min(g.between(1, size-1), g.between(1, size-1))
	left := g.expr(intType, size-right)
	switch op := g.arithmeticOp(); {
	case op == domain.Divide || op == domain.Remainder:
		return binary(left, op, g.divisor(right))
	case op == domain.Multiply && g.repeats > 1 && (g.repeats > 6 || g.oneIn(2)):
		// Squaring again and again would soon make integers of a million bits.
		return g.commuted(left, op, g.number(g.below(4)))
	default:
		return binary(left, op, g.expr(intType, right))
	}
}

func (g *generator) arithmeticOp() domain.BinaryOp {
	switch n := g.below(11); {
	case n < 2 && g.has(feature.Division):
		return domain.Divide
	case n >= 9 && g.has(feature.Remainder):
		return domain.Remainder
	}
	return pick(g, domain.Add, domain.Add, domain.Subtract, domain.Subtract, domain.Multiply, domain.Multiply)
}

func (g *generator) condition() ast.Expr { return g.expr(boolType, pick(g, 1, 2, 2, 2, 2, 3, 4)) }

func (g *generator) boolean(size int) ast.Expr {
	switch n := g.below(12); {
	case n < 2:
		return not(g.expr(boolType, size))
	case size == 1 && g.setup.Choices.IntTruth && n == 2:
		return g.expr(bitType, 1)
	case size == 1:
		return g.leaf(boolType)
	case n < 4 || size > 2 && n < 9:
		left := g.between(1, size-1)
		return binary(g.expr(boolType, left), pick(g, domain.And, domain.Or), g.expr(boolType, size-left))
	}
	t := g.anyType()
	if t.holds(domain.Reference) {
		t = intType
	}
	if t == intType {
		return g.comparison(size)
	}
	other := t
	if g.setup.Choices.LooseEquality && g.oneIn(2) {
		other = intType
	}
	return g.commuted(g.expr(t, size/2), g.equalityOp(), g.expr(other, size-size/2))
}

func (g *generator) comparison(size int) ast.Expr {
	if g.counter != "" && g.oneIn(2) {
		return g.commuted(g.name(g.counter), g.comparisonOp(), g.number(g.between(1, 2)))
	}
	if g.oneIn(6) {
		// Operands that are equal, or nearly, tell < from <=.
		n, rate := g.between(0, 12), pick(g, 0, 0, 100)
		return binary(g.signed(domain.Int(int64(n)), rate), g.comparisonOp(), g.signed(domain.Int(int64(n+g.below(3)/2)), rate))
	}
	left := g.between(1, size-1)
	return binary(g.expr(intType, left), g.comparisonOp(), g.expr(intType, size-left))
}

func (g *generator) comparisonOp() domain.BinaryOp {
	if g.has(feature.Comparisons) && !g.oneIn(4) {
		return pick(g, domain.LessEqual, domain.Greater, domain.GreaterEqual, domain.NotEqual)
	}
	return pick(g, domain.Less, domain.Less, domain.Equal)
}

func (g *generator) equalityOp() domain.BinaryOp {
	if g.has(feature.Comparisons) && g.oneIn(3) {
		return domain.NotEqual
	}
	return domain.Equal
}

// enterBody starts a valof or a routine, which no jump leaves.
func (g *generator) enterBody(returns *typ) {
	g.canBreak, g.canContinue, g.inProc, g.returns = false, false, returns == nil, returns
}

// valof runs some commands, after what first emits if that is not nil, and returns a t.
func (g *generator) valof(t *typ, first func()) ast.Expr {
	return &ast.Valof{Body: g.block(func() {
		g.enterBody(t)
		g.effectRate = 0
		if first != nil {
			first()
		}
		g.statements(g.below(3))
		g.emit(&ast.Return{Value: g.small(t)})
		if g.oneIn(8) {
			g.simpleStatement() // never reached
		}
	})}
}

// effect is an operand that changes a variable which its neighbours are likely to read.
func (g *generator) effect(t *typ) ast.Expr {
	return &ast.Valof{Body: g.block(func() {
		g.enterBody(t)
		g.effectRate = 0
		if g.oneIn(3) {
			g.observe(g.number(g.between(1, 9)), intType)
		} else {
			g.change()
		}
		g.emit(&ast.Return{Value: g.leaf(t)})
	})}
}
