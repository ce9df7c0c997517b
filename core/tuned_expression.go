package core

// Specialised meanings of expressions. Each function gives nil, and has built
// nothing, if the phrase has no form that it knows.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

func (b *builder) tunedE(e ast.Expr) expression {
	if !b.tuning() {
		return nil
	}
	if e, ok := e.(*ast.Numeral); ok {
		return b.tunedNumeral(e)
	}
	if e, ok := e.(*ast.Name); ok {
		return b.tunedName(e)
	}
	if e, ok := e.(*ast.Binary); ok && e.Op <= domain.Remainder {
		return b.tunedArithmetic(e)
	}
	if e, ok := e.(*ast.Index); ok {
		return b.tunedElement(e)
	}
	if e, ok := e.(*ast.Conditional); ok {
		return b.tunedConditional(e)
	}
	return nil
}

// N, if fitting it changes nothing.
func (b *builder) tunedNumeral(e *ast.Numeral) expression {
	if _, ok := b.operand(e); !ok {
		return nil
	}
	v := e.Value
	return func(*store) domain.Value { return v }
}

// I, if it is an operand.
func (b *builder) tunedName(e *ast.Name) expression {
	o, ok := b.operand(e)
	if !ok {
		return nil
	}
	_, general := b.equationE(e)
	return func(s *store) domain.Value {
		if cell := o.cell(s); plain(cell) {
			return domain.Value(*cell)
		}
		return general(s)
	}
}

// x + y, x - y and x * y of operands; any other arithmetic goes by its values.
func (b *builder) tunedArithmetic(e *ast.Binary) expression {
	left, right, ok := b.operands(e.Left, e.Right)
	if !ok || e.Op > domain.Multiply {
		return b.tunedOperation(e)
	}
	_, general := b.equationE(e)
	switch e.Op {
	case domain.Add:
		return func(s *store) domain.Value {
			x, smallX := left.cell(s).Small()
			y, smallY := right.cell(s).Small()
			if n, exact := add(x, y); smallX && smallY && exact && s.m.Fits(n) {
				return domain.Int(n)
			}
			return general(s)
		}
	case domain.Subtract:
		return func(s *store) domain.Value {
			x, smallX := left.cell(s).Small()
			y, smallY := right.cell(s).Small()
			if n, exact := subtract(x, y); smallX && smallY && exact && s.m.Fits(n) {
				return domain.Int(n)
			}
			return general(s)
		}
	default:
		return func(s *store) domain.Value {
			x, smallX := left.cell(s).Small()
			y, smallY := right.cell(s).Small()
			if n, exact := multiply(x, y); smallX && smallY && exact && s.m.Fits(n) {
				return domain.Int(n)
			}
			return general(s)
		}
	}
}

// E₁ op E₂, from left to right, with the arithmetic of small integers in line.
func (b *builder) tunedOperation(e *ast.Binary) expression {
	if b.m.Choices.RightToLeft {
		return nil
	}
	left, right := b.meaningE(e.Left), b.meaningE(e.Right)
	return func(s *store) domain.Value {
		v1, v2 := left(s), right(s)
		x, smallX := v1.Small()
		y, smallY := v2.Small()
		var n int64
		var exact bool
		switch op := e.Op; {
		case op == domain.Add:
			n, exact = add(x, y)
		case op == domain.Subtract:
			n, exact = subtract(x, y)
		case op == domain.Multiply:
			n, exact = multiply(x, y)
		case x < 0 || y <= 0: // the choice division matters, or the divisor is 0
		case op == domain.Divide:
			n, exact = x/y, true
		default:
			n, exact = x%y, true
		}
		if smallX && smallY && exact && s.m.Fits(n) {
			return domain.Int(n)
		}
		return must(s.m.Binary(e.Op, v1, v2, e.At))
	}
}

// if E then E₁ else E₂, which compares operands itself.
func (b *builder) tunedConditional(e *ast.Conditional) expression {
	test := b.comparison(e.Cond, b.test(e.Cond, e.Cond.Span()))
	then, otherwise := b.meaningE(e.Then), b.meaningE(e.Else)
	return func(s *store) domain.Value {
		x, y, small := test.integers(s)
		if small && test.holds(x, y) || !small && test.general(s) {
			return then(s)
		}
		return otherwise(s)
	}
}

// a[i] of operands, evaluated.
func (b *builder) tunedElement(e *ast.Index) expression {
	array, index, ok := b.operands(e.Array, e.Index)
	if !ok {
		return nil
	}
	_, general := b.equationE(e)
	return func(s *store) domain.Value {
		if i, small := index.cell(s).Small(); small {
			if cell := array.cell(s).Element(i); cell != nil && plain(cell) {
				return domain.Value(*cell)
			}
		}
		return general(s)
	}
}

// a[i] of operands, identified. Any other index keeps its general meaning.
func (b *builder) tunedIndex(e *ast.Index, general place) place {
	if !b.tuning() {
		return general
	}
	array, index, ok := b.operands(e.Array, e.Index)
	if !ok {
		return general
	}
	return func(s *store) *domain.Variable {
		if i, small := index.cell(s).Small(); small {
			if cell := array.cell(s).Element(i); cell != nil {
				return cell
			}
		}
		return general(s)
	}
}

// tunedCall is for a routine of one const parameter, which needs no binding
// and no copying out.
func (b *builder) tunedCall(call *ast.Call, r *routine) expression {
	if !b.tuning() || len(r.params) != 1 || r.params[0].Mode != ast.ByConst {
		return nil
	}
	// Nothing waits in the location while the argument is evaluated.
	argument, site, first := b.meaningE(call.Args[0].Value), &call.Site, b.height
	return func(s *store) domain.Value {
		v := argument(s)
		s.base += first
		s.reserve(s.base + r.size)
		s.at(0).hold(v)
		check(s.m.Call(site))
		v = r.body(s)
		s.at(0).hold(domain.Value{})
		s.base -= first
		s.m.Return(site)
		return v
	}
}
