package core

// The specialised closures all rest on one idea. A literal or a name is an
// operand that can be read where it lies, with no call and no effect. So a
// closure may look at such operands first and, if they are small integers and
// all goes well, answer at once. In any other case it has changed nothing, and
// leaves the phrase to the closure that its equation gives.
//
// Specialised closures report no rules and no stores, so an observed run has none.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

func (b *builder) tuning() bool { return b.observer == nil }

// An operand is a cell that is known already, or else a location in the
// running routine's frame.
type operand struct {
	known  *domain.Variable
	offset int
}

func (o operand) cell(s *store) *domain.Variable {
	if o.known != nil {
		return o.known
	}
	return s.slots[s.base+o.offset].cell
}

// operand gives e as an operand that is only read, if it has that form.
func (b *builder) operand(e ast.Expr) (operand, bool) {
	if numeral, ok := e.(*ast.Numeral); ok {
		n, small := numeral.Value.Small()
		return operand{known: (*domain.Variable)(&numeral.Value)}, small && b.m.Fits(n)
	}
	if boolean, ok := e.(*ast.Boolean); ok {
		return operand{known: new(domain.Variable(b.m.Truth(boolean.Value)))}, true
	}
	use, ok := e.(*ast.Name)
	if !ok {
		return operand{}, false
	}
	switch name := b.visible[use.Symbol]; {
	case name == nil && b.isGlobal(use):
		return operand{known: must(b.m.Global(use.Symbol, use.At))}, true
	case name == nil || name.routine != nil:
		return operand{}, false
	case name.frame.depth == 0 && (name.constant || !b.lasting[use.Symbol]):
		// The program's frame is at the bottom of the stack for good.
		b.store.reserve(name.offset + 1)
		return operand{known: b.store.slots[name.offset].own}, true
	default:
		return operand{offset: name.offset}, name.frame == b.frame
	}
}

// variableOperand gives e as an operand, if it is one and is a variable.
func (b *builder) variableOperand(e ast.Expr) (operand, bool) {
	use, ok := e.(*ast.Name)
	if !ok || (b.visible[use.Symbol] != nil && b.visible[use.Symbol].constant) {
		return operand{}, false
	}
	return b.operand(e)
}

// operands gives two expressions as operands, if both are.
func (b *builder) operands(e1, e2 ast.Expr) (o1, o2 operand, ok bool) {
	if o1, ok = b.operand(e1); ok {
		o2, ok = b.operand(e2)
	}
	return o1, o2, ok
}

// plain reports whether a cell holds a small integer or a boolean, which a
// fetch gives as it is.
func plain(cell *domain.Variable) bool {
	_, small := cell.Small()
	_, boolean := cell.Bool()
	return small || boolean
}

// add, subtract and multiply compute in a word, and report whether that is
// sure to be the true result.

func add(x, y int64) (int64, bool) {
	n := x + y
	return n, (x^n)&(y^n) >= 0
}

func subtract(x, y int64) (int64, bool) {
	n := x - y
	return n, (x^y)&(x^n) >= 0
}

func multiply(x, y int64) (int64, bool) {
	return x * y, x == int64(int32(x)) && y == int64(int32(y))
}
