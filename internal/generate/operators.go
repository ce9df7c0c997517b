package generate

// These motifs are aimed at single operators, and at how a parser groups them.

import (
	"math"
	"math/big"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

var operatorNeeds = [domain.Or + 1]feature.Set{
	domain.Divide: feature.Division, domain.Remainder: feature.Remainder, domain.NotEqual: feature.Comparisons,
	domain.LessEqual: feature.Comparisons, domain.Greater: feature.Comparisons, domain.GreaterEqual: feature.Comparisons,
}

// opBetween gives each allowed operator from first to last the same chance,
// whichever features this program has drawn.
func (g *generator) opBetween(first, last domain.BinaryOp) domain.BinaryOp {
	for {
		if op := first + domain.BinaryOp(g.below(int(last-first)+1)); g.options.Features.Has(operatorNeeds[op]) {
			return op
		}
	}
}

func (g *generator) anyOp() domain.BinaryOp { return g.opBetween(domain.Add, domain.Or) }

// observeOp observes the result of an operator on integers.
func (g *generator) observeOp(left ast.Expr, op domain.BinaryOp, right ast.Expr) {
	if op < domain.Less {
		g.observe(binary(left, op, right), intType)
	} else {
		g.observe(binary(left, op, right), boolType)
	}
}

// signs applies operators to small operands of either sign.
func (g *generator) signs() {
	for range g.between(1, 2) {
		left, right := g.signed(domain.Int(int64(g.below(20))), 50), g.signed(domain.Int(int64(g.between(2, 12))), 50)
		if g.setup.Choices.Ints == domain.Natural && !g.options.MustDeclare {
			// Only an initial value can be negative, since it is not fitted.
			name := g.fresh("v")
			g.give(name, domain.Int(-int64(g.between(1, 19))))
			left, right = g.name(name), g.number(g.between(2, 12))
		}
		if g.has(feature.Negation) && g.oneIn(3) {
			left = &ast.Unary{Op: pick(g, domain.Negate, domain.Plus), Operand: left}
			if g.oneIn(2) {
				g.observe(left, intType) // another operator would fit it again
				continue
			}
		}
		op := g.opBetween(domain.Add, domain.NotEqual)
		if g.oneIn(2) {
			op = g.opBetween(domain.Multiply, domain.Remainder)
		}
		g.observeOp(left, op, right)
	}
}

// edgeComparison compares large integers that are equal, or neighbours, or as far apart as a word allows.
func (g *generator) edgeComparison() {
	edge := g.edge()
	for range g.between(1, 2) {
		op := pick(g, domain.Equal, g.opBetween(domain.Less, domain.NotEqual), g.opBetween(domain.Less, domain.GreaterEqual))
		below := domain.BigInt(new(big.Int).Abs(new(big.Int).Sub(edge.Big(), big.NewInt(1))))
		var left, right ast.Expr
		switch g.below(4) {
		case 0:
			left, right = g.numeral(edge), binary(g.numeral(below), domain.Add, g.number(1))
		case 1:
			left, right = g.numeral(below), g.negated(g.numeral(below))
			if !g.has(feature.BigInts) && g.setup.Choices.MaxInt == domain.Int(0) {
				left = g.number(math.MaxInt32)
			}
		default:
			left, right = g.numeral(below), g.numeral(edge)
		}
		left, right = either(g, left, right)
		g.observeOp(left, op, right)
	}
}

// wordBounds steps just past the least or the greatest integer of a machine word, in each of the ways there are.
func (g *generator) wordBounds() {
	greatest := pick[int64](g, math.MaxInt32, math.MaxInt64, math.MaxInt64)
	minusOne := func() ast.Expr { return g.negated(g.number(1)) }
	least := func() ast.Expr {
		return binary(g.negated(g.numeral(domain.Int(greatest))), domain.Subtract, g.number(1))
	}
	switch g.below(6) {
	case 0:
		g.observe(g.negated(least()), intType)
	case 1:
		g.observeOp(g.numeral(domain.Int(greatest)), domain.Add, g.number(1))
	case 2:
		g.observeOp(least(), domain.Subtract, g.number(1))
	default:
		g.observeOp(least(), g.opBetween(domain.Multiply, domain.Remainder), minusOne())
	}
}

// chain is two operators side by side, with operands that tell the two groupings apart.
func (g *generator) chain() {
	operand := func(low, high int) ast.Expr { return g.number(g.between(low, high)) }
	first, second := g.opBetween(domain.Add, domain.Remainder), g.opBetween(domain.Add, domain.Remainder)
	if g.oneIn(3) {
		// The right operand is not zero, whatever the operator.
		g.observe(binary(operand(50, 99), first, binary(operand(1, 2), domain.Add, operand(2, 4))), intType)
		return
	}
	g.observe(binary(binary(operand(50, 99), first, operand(8, 13)), second, operand(2, 7)), intType)
}

// crowd has more of something than a table of fixed size may hold: names, operands or levels.
func (g *generator) crowd() {
	many := pick(g, 11, 18, 35, 66)
	switch g.below(3) {
	case 0:
		for range many {
			g.emit(assign(g.name(g.result()), g.number(g.below(100))))
		}
	case 1:
		e := g.number(1)
		for range many / 3 {
			e = binary(g.number(g.below(10)), pick(g, domain.Add, domain.Subtract), e)
		}
		g.observe(e, intType)
	default:
		command := g.record(g.result(), g.number(1))
		for range many / 3 {
			command = g.when(g.truth(true), command)
		}
		g.emit(command)
	}
}
