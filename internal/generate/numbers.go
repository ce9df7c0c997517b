package generate

import (
	"math/big"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// magnitude is a natural number: mostly small, so that values collide.
func (g *generator) magnitude() domain.Value {
	switch n := g.below(100); {
	case g.percent(g.edgeRate):
		return g.edge()
	case n < 55:
		return domain.Int(int64(g.below(4)))
	case n < 88:
		return domain.Int(int64(g.between(2, 9)))
	case n < 97:
		return domain.Int(int64(g.between(10, 30)))
	}
	return domain.Int(int64(g.between(31, 999)))
}

// edge is a natural number near a bound of some representation of integers.
func (g *generator) edge() domain.Value {
	bound := g.setup.Choices.MaxInt
	if bound != domain.Int(0) {
		if g.oneIn(3) {
			return domain.BigInt(new(big.Int).Rsh(bound.Big(), 1))
		}
		return domain.BigInt(new(big.Int).Abs(new(big.Int).Sub(bound.Big(), big.NewInt(int64(g.below(2))))))
	}
	if !g.has(feature.BigInts) {
		return domain.Int(pick[int64](g, 127, 128, 255, 256, 257, 1000, 32767, 32768, 46340, 65535, 65536, 1000000, 1<<24+1, 1<<30, 1<<31-1))
	}
	if g.oneIn(5) {
		// Squares of the first two just pass 31 and 63 bits.
		return domain.Int(pick[int64](g, 46341, 3037000500, 65536, 1e9, 1e10, 1e18, 1234567890123456789))
	}
	power := new(big.Int).Lsh(big.NewInt(1), pick[uint](g, 31, 31, 31, 32, 32, 53, 62, 63, 63, 63, 64, 64, 70, 128))
	return domain.BigInt(power.Add(power, big.NewInt(pick[int64](g, -1, -1, 0, 0, 1))))
}

// startingValue is an initial value or an input.
func (g *generator) startingValue() domain.Value {
	value := g.magnitude()
	if g.has(feature.BigInts) && g.oneIn(16) {
		value = g.edge()
	}
	if g.percent(10 + g.negativeRate) {
		return domain.BigInt(new(big.Int).Neg(value.Big()))
	}
	return value
}

// signed writes a magnitude, now and then negated.
func (g *generator) signed(magnitude domain.Value, negativeRate int) ast.Expr {
	if g.percent(negativeRate) {
		return g.negated(g.numeral(magnitude))
	}
	return g.numeral(magnitude)
}

func (g *generator) negated(e ast.Expr) ast.Expr {
	if g.has(feature.Negation) {
		return &ast.Unary{Op: domain.Negate, Operand: e}
	}
	return binary(g.number(0), domain.Subtract, e)
}

// divisor is seldom zero.
func (g *generator) divisor(size int) ast.Expr {
	switch {
	case g.oneIn(14):
		return g.expr(intType, size)
	case size > 1 && g.oneIn(3):
		return binary(g.number(g.between(2, 7)), pick(g, domain.Add, domain.Multiply), g.number(g.between(1, 3)))
	case g.setup.Choices.Ints == domain.Natural:
		return g.number(g.between(1, 5))
	}
	return g.signed(domain.Int(pick[int64](g, 1, 2, 2, 2, 3, 3, 4, 5, 7, 10)), 10+g.negativeRate)
}
