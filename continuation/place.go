package continuation

// A place may denote a variable. E says which, without fetching from it; R and
// L then take the denotation as a value or as a variable.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// place holds the equations of E.
func (r *run) place(e ast.Expr, env environment, k denotationCont) cont {
	switch e := e.(type) {
	case *ast.Name:
		return r.name(e, env, k)
	case *ast.Component:
		return r.component(e, env, k)
	case *ast.Index:
		return r.element(e, env, k)
	case *ast.Deref:
		// E⟦@e⟧ρκ = R⟦e⟧ρ{λv. v = ref l → κl, wrong type}
		return r.evaluate(e.Reference, env, func(v domain.Value) cont {
			l, fault := r.m.Dereference(v, e.At)
			return r.denote(k, denotation{variable: l}, fault)
		})
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
		// E⟦e⟧ρκ = R⟦e⟧ρκ
		return r.evaluate(e, env, func(v domain.Value) cont { return k(denotation{value: v}) })
	}
	panic("continuation: not an expression")
}

// E⟦x⟧ρκ = x is free → global x κ, ρ(x) is a routine → wrong type, κ(ρ(x))
func (r *run) name(e *ast.Name, env environment, k denotationCont) cont {
	bound := env.find(e.Symbol)
	switch {
	case bound == nil:
		return func() cont {
			l, fault := r.m.Global(e.Symbol, e.At)
			return r.denote(k, denotation{variable: l}, fault)
		}
	case bound.routine != nil:
		return r.wrong(domain.RoutineAsValue(e.Text, e.At))
	}
	d := bound.slot
	return func() cont { return k(*r.at(d)) }
}

// E⟦fst e⟧ρκ = E⟦e⟧ρ{λd. d = ⟨d₁, d₂⟩ → κd₁, wrong type}
func (r *run) component(e *ast.Component, env environment, k denotationCont) cont {
	return r.identify(e.Pair, env, func(pair denotation) cont {
		if pair.variable != nil {
			l, fault := r.m.ComponentVariable(pair.variable, e.Side, e.At)
			return r.denote(k, denotation{variable: l}, fault)
		}
		v, fault := r.m.Component(pair.value, e.Side, e.At)
		return r.denote(k, denotation{value: v}, fault)
	})
}

// E⟦e₁[e₂]⟧ρκ = E⟦e₁⟧ρ{λd. R⟦e₂⟧ρ{λv. element d v κ}}
func (r *run) element(e *ast.Index, env environment, k denotationCont) cont {
	d, inner := env.reserve(1)
	return r.identify(e.Array, env, r.hold(d,
		r.evaluate(e.Index, inner, func(index domain.Value) cont {
			array := r.at(d)
			if array.variable != nil {
				l, fault := r.m.ElementVariable(array.variable, index, e.At)
				return r.denote(k, denotation{variable: l}, fault)
			}
			v, fault := r.m.Element(array.value, index, e.At)
			return r.denote(k, denotation{value: v}, fault)
		})))
}

// contents κ = λd. d is a variable → fetch d κ, κd
func (r *run) contents(at source.Span, k valueCont) denotationCont {
	return func(d denotation) cont {
		if d.variable == nil {
			return k(d.value)
		}
		v, fault := r.m.Fetch(d.variable, at)
		return r.give(k, v, fault)
	}
}

// L⟦e⟧ρκ = E⟦e⟧ρ{λd. d is a variable → κd, wrong type}
//
// The error is at user, the phrase that needs the variable.
func (r *run) locate(e ast.Expr, user source.Span, env environment, k variableCont) cont {
	return r.identify(e, env, func(d denotation) cont {
		if d.variable == nil {
			return r.wrong(domain.NotAVariable(user))
		}
		return k(d.variable)
	})
}

// denote is κd, unless the auxiliary function that was to yield d has failed.
func (r *run) denote(k denotationCont, d denotation, fault *domain.Fault) cont {
	if fault != nil {
		return r.wrong(fault)
	}
	return k(d)
}
