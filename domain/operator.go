package domain

import (
	"cmp"

	"github.com/semlab/semlab/source"
)

// BinaryOp is an infix operator.
type BinaryOp uint8

// The infix operators.
const (
	Add BinaryOp = iota
	Subtract
	Multiply
	Divide
	Remainder
	Less
	LessEqual
	Greater
	GreaterEqual
	Equal
	NotEqual
	And
	Or
)

// String gives the canonical spelling.
func (op BinaryOp) String() string {
	return [...]string{"+", "-", "*", "/", "%", "<", "<=", ">", ">=", "=", "!=", "and", "or"}[op]
}

// UnaryOp is a prefix operator on values.
type UnaryOp uint8

// The prefix operators on values.
const (
	Negate UnaryOp = iota
	Plus
	Not
)

// String gives the canonical spelling.
func (op UnaryOp) String() string { return [...]string{"-", "+", "not"}[op] }

// Binary applies an operator to two values. For [And] and [Or] it tests both:
// leaving an operand unevaluated is the business of a semantics.
func (m *Machine) Binary(op BinaryOp, a, b Value, at source.Span) (Value, *Fault) {
	if a.box == nil && b.box == nil {
		if op >= Less && op <= NotEqual {
			return m.Truth(op.holds(cmp.Compare(a.small, b.small))), nil
		}
		if n, exact := m.smallArithmetic(op, a.small, b.small); exact && m.Fits(n) {
			return Int(n), nil
		}
	}
	return m.binary(op, a, b, at)
}

func (m *Machine) binary(op BinaryOp, a, b Value, at source.Span) (Value, *Fault) {
	switch {
	case op == And || op == Or:
		return m.logic(op, a, b, at)
	case op == Equal || op == NotEqual:
		return m.equality(op, a, b, at)
	case a.Kind() != Integer || b.Kind() != Integer:
		return Value{}, typeError(at, "%s needs two integers, not %s and %s", op, describe(a), describe(b))
	case op >= Less:
		return m.Truth(op.holds(a.Big().Cmp(b.Big()))), nil
	}
	return m.arithmetic(op, a, b, at)
}

// holds decides a comparison from the sign of a - b.
func (op BinaryOp) holds(sign int) bool {
	const below, same, above = 1, 2, 4
	accepts := [...]uint8{
		Less: below, LessEqual: below | same, Greater: above, GreaterEqual: above | same,
		Equal: same, NotEqual: below | above,
	}
	return accepts[op]>>uint(sign+1)&1 == 1
}

func (m *Machine) logic(op BinaryOp, a, b Value, at source.Span) (Value, *Fault) {
	left, fault := m.Test(a, at)
	if fault != nil {
		return Value{}, fault
	}
	right, fault := m.Test(b, at)
	if op == And {
		return m.Truth(left && right), fault
	}
	return m.Truth(left || right), fault
}

func (m *Machine) equality(op BinaryOp, a, b Value, at source.Span) (Value, *Fault) {
	if a.hasRef() || b.hasRef() {
		return Value{}, typeError(at, "%s cannot compare references; compare what they refer to, with @", op)
	}
	equal, alike := compareValues(a, b)
	if !alike && !m.Choices.LooseEquality {
		return Value{}, typeError(at, "%s needs operands of one kind and shape, not %s and %s", op, describe(a), describe(b))
	}
	return m.Truth(equal == (op == Equal)), m.Charge(a.extent().bytes())
}

// Unary applies a prefix operator to a value.
func (m *Machine) Unary(op UnaryOp, v Value, at source.Span) (Value, *Fault) {
	switch {
	case op == Not:
		b, fault := m.Test(v, at)
		return m.Truth(!b), fault
	case v.Kind() != Integer:
		return Value{}, typeError(at, "%s needs an integer, not %s", op, describe(v))
	case op == Negate:
		return m.Binary(Subtract, Int(0), v, at)
	}
	return m.Fit(v, at)
}

// Truth is the value of true or false: a boolean, or 1 or 0 with truth=int.
func (m *Machine) Truth(b bool) Value {
	if b {
		return Value{1, m.truthBox}
	}
	return Value{0, m.truthBox}
}

// Test decides an if, a not, an and or an or.
func (m *Machine) Test(v Value, at source.Span) (bool, *Fault) {
	if v.box == m.truthBox && uint64(v.small) <= 1 {
		return v.small == 1, nil
	}
	return false, m.untestable(v, at)
}

// TestLoop decides whether a while goes on. Unlike [Machine.Test], with
// truth=int it takes every integer but 1 as a reason to stop.
func (m *Machine) TestLoop(v Value, at source.Span) (bool, *Fault) {
	if v.box == m.truthBox {
		return v.small == 1, nil
	}
	if m.Choices.IntTruth && v.Kind() == Integer {
		return false, nil
	}
	return false, m.untestable(v, at)
}
