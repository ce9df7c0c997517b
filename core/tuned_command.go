package core

// Specialised meanings of commands and declarations. Each function gives nil,
// and has built nothing, if the phrase has no form that it knows.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

func (b *builder) tunedC(c ast.Command) command {
	if !b.tuning() {
		return nil
	}
	if c, ok := c.(*ast.Assign); ok {
		return b.tunedAssign(c)
	}
	if c, ok := c.(*ast.While); ok {
		return b.tunedWhile(c)
	}
	return nil
}

// I := E. Identifying a name has no effect, so the choice assign does not matter.
func (b *builder) tunedAssign(c *ast.Assign) command {
	target, ok := b.variableOperand(c.Place)
	if !ok {
		return b.tunedAssignPlace(c)
	}
	if sum := b.tunedAssignSum(c, target); sum != nil {
		return sum
	}
	value := b.meaningE(c.Value)
	return func(s *store) ending {
		v := value(s)
		if cell := target.cell(s); !s.m.Overwrite(cell, v) {
			check(s.m.Update(cell, v, c.At))
		}
		return normally
	}
}

// a[i] := x, of operands.
func (b *builder) tunedAssignElement(c *ast.Assign) command {
	e, ok := c.Place.(*ast.Index)
	if !ok {
		return nil
	}
	array, isVariable := b.variableOperand(e.Array)
	index, value, ok := b.operands(e.Index, c.Value)
	if !isVariable || !ok {
		return nil
	}
	_, general := b.equationC(c)
	return func(s *store) ending {
		i, small := index.cell(s).Small()
		cell, from := array.cell(s).Element(i), value.cell(s)
		if small && cell != nil && plain(from) && s.m.Overwrite(cell, domain.Value(*from)) {
			return normally
		}
		return general(s)
	}
}

// L := E, for any other place.
func (b *builder) tunedAssignPlace(c *ast.Assign) command {
	if element := b.tunedAssignElement(c); element != nil {
		return element
	}
	if b.m.Choices.ValueFirst {
		return nil
	}
	l, value := b.meaningL(c.Place, c.At), b.meaningE(c.Value)
	return func(s *store) ending {
		if cell, v := l(s), value(s); !s.m.Overwrite(cell, v) {
			check(s.m.Update(cell, v, c.At))
		}
		return normally
	}
}

// I := x + y and I := x - y, of operands.
func (b *builder) tunedAssignSum(c *ast.Assign, target operand) command {
	e, ok := c.Value.(*ast.Binary)
	if !ok || e.Op > domain.Subtract {
		return nil
	}
	left, right, ok := b.operands(e.Left, e.Right)
	if !ok {
		return nil
	}
	_, general := b.equationC(c)
	if e.Op == domain.Add {
		return func(s *store) ending {
			x, smallX := left.cell(s).Small()
			y, smallY := right.cell(s).Small()
			if n, exact := add(x, y); smallX && smallY && exact && s.m.Fits(n) && s.m.Overwrite(target.cell(s), domain.Int(n)) {
				return normally
			}
			return general(s)
		}
	}
	return func(s *store) ending {
		x, smallX := left.cell(s).Small()
		y, smallY := right.cell(s).Small()
		if n, exact := subtract(x, y); smallX && smallY && exact && s.m.Fits(n) && s.m.Overwrite(target.cell(s), domain.Int(n)) {
			return normally
		}
		return general(s)
	}
}

// while E do { X₁; …; Xₙ }, which runs the items itself. Their locations are
// released after each iteration, as the block would.
func (b *builder) tunedWhile(c *ast.While) command {
	block, ok := c.Body.(*ast.Block)
	if !ok {
		return nil
	}
	outer := b.scope
	test, items := b.comparison(c.Cond, b.loopTest(c.Cond)), b.items(block)
	first, count := outer.height, b.height-outer.height
	b.restore(outer)
	return func(s *store) ending {
		for {
			x, y, small := test.integers(s)
			if small && !test.holds(x, y) || !small && !test.general(s) {
				return normally
			}
			check(s.m.Step())
			end := normally
			for _, item := range items {
				if end = item(s); end != normally {
					break
				}
			}
			s.release(first, count)
			switch end {
			case normally, byContinue:
			case byBreak:
				return normally
			case byReturn:
				return byReturn
			}
		}
	}
}

// var I := E, for a simple variable that ends with its block.
func (b *builder) tunedD(d ast.Decl) command {
	variable, ok := d.(*ast.Var)
	if !b.tuning() || !ok || variable.Value == nil || b.lasting[variable.Names[0].Symbol] {
		return nil
	}
	shape := ast.ShapeOf(variable.Type)
	if !shape.Simple() {
		return nil
	}
	value := b.meaningE(variable.Value)
	offset := b.bindVariable(&variable.Names[0])
	return func(s *store) ending {
		v := value(s)
		fresh := domain.Variable(v)
		if _, small := v.Small(); !small {
			fresh = must(s.m.Initialize(shape, v, variable.At))
		}
		*s.at(offset).own = fresh
		return normally
	}
}
