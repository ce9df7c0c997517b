package core

// A comparison or a logical operation always gives a truth value, so no test of
// it can fail. Its meaning as a condition answers without making that value.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

func givesTruth(e ast.Expr) bool {
	if e, ok := e.(*ast.Unary); ok {
		return e.Op == domain.Not
	}
	operation, ok := e.(*ast.Binary)
	return ok && operation.Op >= domain.Less
}

func (b *builder) tunedTest(e ast.Expr) condition {
	if !b.tuning() || !givesTruth(e) {
		return nil
	}
	if not, ok := e.(*ast.Unary); ok {
		holds := b.test(not.Operand, not.At)
		return func(s *store) bool { return !holds(s) }
	}
	operation := e.(*ast.Binary)
	if r, ok := relationOf(operation.Op); ok {
		return b.tunedComparison(operation, r)
	}
	return b.tunedLogic(operation)
}

// E₁ < E₂, and the other comparisons.
func (b *builder) tunedComparison(e *ast.Binary, r relation) condition {
	if left, right, ok := b.operands(e.Left, e.Right); ok {
		_, general := b.equationE(e)
		return func(s *store) bool {
			x, smallX := left.cell(s).Small()
			y, smallY := right.cell(s).Small()
			if smallX && smallY {
				return r.holds(x, y)
			}
			return general(s) == s.m.Truth(true)
		}
	}
	if b.m.Choices.RightToLeft {
		return nil
	}
	left, right := b.meaningE(e.Left), b.meaningE(e.Right)
	return func(s *store) bool {
		v1, v2 := left(s), right(s)
		x, smallX := v1.Small()
		y, smallY := v2.Small()
		if smallX && smallY {
			return r.holds(x, y)
		}
		return must(s.m.Binary(e.Op, v1, v2, e.At)) == s.m.Truth(true)
	}
}

// E₁ and E₂, E₁ or E₂. Strict logic tests neither side until it has both
// values, so a side may be tested early only if that cannot fail.
func (b *builder) tunedLogic(e *ast.Binary) condition {
	short, isAnd := b.m.Choices.ShortLogic, e.Op == domain.And
	if !short && (!givesTruth(e.Left) || !givesTruth(e.Right)) {
		return nil
	}
	first, second := b.test(e.Left, e.At), b.test(e.Right, e.At)
	switch {
	case short && isAnd:
		return func(s *store) bool { return first(s) && second(s) }
	case short:
		return func(s *store) bool { return first(s) || second(s) }
	case b.m.Choices.RightToLeft:
		first, second = second, first
	}
	return func(s *store) bool {
		t1, t2 := first(s), second(s)
		if isAnd {
			return t1 && t2
		}
		return t1 || t2
	}
}

// A relation is a comparison, as its answers for the three ways that two
// integers can lie.
type relation struct{ below, same, above bool }

func relationOf(op domain.BinaryOp) (relation, bool) {
	r := relation{
		below: op == domain.Less || op == domain.LessEqual || op == domain.NotEqual,
		same:  op == domain.Equal || op == domain.LessEqual || op == domain.GreaterEqual,
		above: op == domain.Greater || op == domain.GreaterEqual || op == domain.NotEqual,
	}
	return r, r != relation{}
}

func (r relation) holds(x, y int64) bool {
	if x < y {
		return r.below
	}
	if x > y {
		return r.above
	}
	return r.same
}

// A comparison is a test laid open, so that the phrase around it can compare
// two small operands without a call.
type comparison struct {
	left, right operand
	relation
	general condition
}

// comparison lays open a test whose meaning is general. If the test is not a
// comparison of operands, it is given an operand that is never small.
func (b *builder) comparison(e ast.Expr, general condition) *comparison {
	if e, ok := e.(*ast.Binary); ok {
		r, isRelation := relationOf(e.Op)
		if left, right, ok := b.operands(e.Left, e.Right); ok && isRelation {
			return &comparison{left, right, r, general}
		}
	}
	neverSmall := operand{known: new(domain.Variable(domain.Bool(false)))}
	return &comparison{left: neverSmall, right: neverSmall, general: general}
}

func (c *comparison) integers(s *store) (x, y int64, small bool) {
	x, smallX := c.left.cell(s).Small()
	y, small = c.right.cell(s).Small()
	return x, y, smallX && small
}
