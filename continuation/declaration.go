package continuation

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// declaration holds the equations of D.
func (r *run) declaration(d ast.Decl, env environment, rest declCont) cont {
	switch d := d.(type) {
	case *ast.Const:
		// D⟦const x = e⟧ρχ = R⟦e⟧ρ{λv. χρ[x ↦ v]}
		v, inner := env.reserve(1)
		return r.evaluate(d.Value, env, r.holdValue(v, rest(inner.bind(&d.Name, v))))
	case *ast.Var:
		if d.Value == nil {
			return r.variables(d, env, rest)
		}
		// D⟦var x : T := e⟧ρχ = R⟦e⟧ρ{λv. initialize T v {λl. χρ[x ↦ l]}}
		l, inner := env.reserve(1)
		shape, k := ast.ShapeOf(d.Type), r.holdVariable(l, rest(inner.bind(&d.Names[0], l)))
		return r.evaluate(d.Value, env, func(v domain.Value) cont { return r.initialize(shape, v, d.At, k) })
	case *ast.Func:
		return r.declareFunction(d, env, rest)
	case *ast.Proc:
		return r.declareProcedure(d, env, rest)
	}
	panic("continuation: not a declaration")
}

// D⟦var x₁, …, xₙ : T⟧ρχ = allocate T {λl₁. … allocate T {λlₙ. χρ[x₁ ↦ l₁, …, xₙ ↦ lₙ]}}
func (r *run) variables(d *ast.Var, env environment, rest declCont) cont {
	ls, inner := env.reserve(len(d.Names))
	for i := range d.Names {
		inner = inner.bind(&d.Names[i], ls.plus(i))
	}
	shape, next := ast.ShapeOf(d.Type), rest(inner)
	for i := len(d.Names) - 1; i >= 0; i-- {
		next = r.allocate(shape, r.holdVariable(ls.plus(i), next))
	}
	return next
}

// allocate gives κ a fresh variable.
func (r *run) allocate(shape *domain.Shape, k variableCont) cont {
	return func() cont {
		fresh, fault := r.m.Allocate(shape)
		if fault != nil {
			return r.wrong(fault)
		}
		return k(&fresh)
	}
}

// initialize gives κ a fresh variable that holds v.
func (r *run) initialize(shape *domain.Shape, v domain.Value, at source.Span, k variableCont) cont {
	fresh, fault := r.m.Initialize(shape, v, at)
	if fault != nil {
		return r.wrong(fault)
	}
	return k(&fresh)
}
