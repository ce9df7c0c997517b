package continuation

// A routine means λds. λκ. …, a function of its arguments and of where to
// return. Both are put in its activation record, so that its body is one
// continuation, built at the first call and shared by all.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

type routineKind uint8

const (
	function routineKind = iota
	procedure
)

type routine struct {
	kind   routineKind
	params []*ast.Param
	frame  frame
	entry  cont
}

// A parameter is a formal parameter with its position, from 0.
type parameter struct {
	*ast.Param
	position int
}

// argument is the slot that the caller fills; env is within the routine.
func (p parameter) argument(env environment) slot { return slot{env.frame, p.position} }

// argumentSpan is where the latest call gives the argument of p.
func (r *run) argumentSpan(p parameter) source.Span { return r.caller().Args[p.position].At }

func takesValue(p *ast.Param) bool { return p.Mode == ast.ByConst || p.Mode == ast.ByValue }

func givesResult(p *ast.Param) bool { return p.Mode == ast.ByResult || p.Mode == ast.ByValueResult }

// D⟦func f(ps) is e⟧ρχ = χρ′
// where ρ′ = ρ[f ↦ λds. λκ. F⟦ps⟧ds ρ′{λρ″. R⟦e⟧ρ″{λv. O⟦ps⟧ds ρ″{κv}}}]
func (r *run) declareFunction(d *ast.Func, env environment, rest declCont) cont {
	f := &routine{kind: function, params: d.Params}
	return rest(r.declareRoutine(&d.Name, f, env, func(env environment) cont {
		v, inner := env.reserve(1)
		return r.evaluate(d.Body, env, r.holdValue(v, r.finishAll(f.params, inner, func() cont {
			result := r.at(v).value
			return r.deactivate(&f.frame).k(result)
		})))
	}))
}

// D⟦proc p(ps) is c⟧ρχ = χρ′
// where ρ′ = ρ[p ↦ λds. λθ. F⟦ps⟧ds ρ′{λρ″. C⟦c⟧ρ″[return ↦ θ′]θ′}] and θ′ = O⟦ps⟧ds ρ″θ
func (r *run) declareProcedure(d *ast.Proc, env environment, rest declCont) cont {
	p := &routine{kind: procedure, params: d.Params}
	return rest(r.declareRoutine(&d.Name, p, env, func(env environment) cont {
		end := r.finishAll(p.params, env, func() cont { return r.deactivate(&p.frame).next })
		return r.execute(d.Body, env.withExits(exits{onReturn: end}), end)
	}))
}

// declareRoutine is ρ[name ↦ f], where f binds its parameters and goes on with body.
func (r *run) declareRoutine(name *ast.Ident, f *routine, env environment, body declCont) environment {
	declared := env.bindRoutine(name, f)
	f.entry = r.delay(&f.frame, func() cont {
		scope := environment{names: declared.names, latest: declared.latest, frame: &f.frame}
		if r.m.Choices.NoRecursion {
			scope.names, scope.latest = env.names, env.latest
		}
		_, scope = scope.reserve(len(f.params))
		return r.formals(f.params, 0, scope, body)
	})
	return declared
}

// F⟦p, ps⟧(d, ds)ρχ = F⟦p⟧dρ{λρ′. F⟦ps⟧ds ρ′χ}
func (r *run) formals(params []*ast.Param, position int, env environment, rest declCont) cont {
	if position == len(params) {
		return rest(env)
	}
	return r.formal(parameter{params[position], position}, env, func(env environment) cont {
		return r.formals(params, position+1, env, rest)
	})
}

// bindParameter holds the equations of F for one parameter.
func (r *run) bindParameter(p parameter, env environment, rest declCont) cont {
	d := p.argument(env)
	if p.Mode == ast.ByConst || p.Mode == ast.ByVar {
		// F⟦const x⟧dρχ = F⟦var x⟧dρχ = χρ[x ↦ d]
		return rest(env.bind(&p.Name, d))
	}
	l, inner := env.reserve(1)
	shape, k := ast.ShapeOf(p.Type), r.holdVariable(l, rest(inner.bind(&p.Name, l)))
	switch p.Mode {
	case ast.ByValue:
		// F⟦value x : T⟧dρχ = initialize T d {λl. χρ[x ↦ l]}
		return func() cont { return r.initialize(shape, r.at(d).value, r.argumentSpan(p), k) }
	case ast.ByResult:
		// F⟦result x : T⟧dρχ = allocate T {λl. χρ[x ↦ l]}
		return r.allocate(shape, k)
	default:
		// F⟦value result x : T⟧dρχ = fetch d {λv. initialize T v {λl. χρ[x ↦ l]}}
		return func() cont {
			v, fault := r.m.Fetch(r.at(d).variable, r.argumentSpan(p))
			if fault != nil {
				return r.wrong(fault)
			}
			return r.initialize(shape, v, r.argumentSpan(p), k)
		}
	}
}

// O⟦p, ps⟧(d, ds)ρθ = O⟦p⟧dρ{O⟦ps⟧ds ρθ}
func (r *run) finishAll(params []*ast.Param, env environment, next cont) cont {
	for position, p := range slices.Backward(params) {
		if givesResult(p) {
			next = r.finish(parameter{p, position}, env, next)
		}
	}
	return next
}

// O⟦result x⟧dρθ = O⟦value result x⟧dρθ = fetch ρ(x) {λv. update d v θ}
func (r *run) copyOut(p parameter, env environment, next cont) cont {
	l, d := env.find(p.Name.Symbol).slot, p.argument(env)
	return func() cont {
		v, fault := r.m.Fetch(r.at(l).variable, r.argumentSpan(p))
		if fault != nil {
			return r.wrong(fault)
		}
		return r.unless(r.m.Update(r.at(d).variable, v, r.argumentSpan(p)), next)
	}
}

// call is A⟦args⟧ρ{λds. step{ρ(f) ds κ}}, where from holds f(args) and κ.
func (r *run) call(kind routineKind, from *caller, env environment) cont {
	f, fault := callee(kind, from.Call, env)
	if fault != nil {
		return r.wrong(fault)
	}
	ds, inner := env.reserve(len(from.Args))
	enter := func() cont { return r.unless(r.activate(&f.frame, from, ds), f.entry) }
	return r.inOrder(len(from.Args), enter, func(i int, next cont) cont {
		// A⟦e⟧ is R⟦e⟧ for a const or value parameter, and L⟦e⟧ for any other.
		arg := from.Args[i]
		if takesValue(f.params[i]) {
			return r.evaluate(arg.Value, inner, r.holdValue(ds.plus(i), next))
		}
		return r.locate(arg.Value, arg.At, inner, r.holdVariable(ds.plus(i), next))
	})
}

// callee is the routine that a call names, if the call fits it.
func callee(kind routineKind, call *ast.Call, env environment) (*routine, *domain.Fault) {
	name, at := call.Name.Text, call.Site.At
	bound := env.find(call.Name.Symbol)
	if bound == nil {
		return nil, domain.UnboundRoutine(name, at)
	}
	f := bound.routine
	if f == nil || f.kind != kind {
		if kind == function {
			return nil, domain.NotAFunction(name, at)
		}
		return nil, domain.NotAProcedure(name, at)
	}
	if len(call.Args) != len(f.params) {
		return nil, domain.ArgumentCount(name, len(f.params), len(call.Args), at)
	}
	for i, arg := range call.Args {
		if arg.Marked && takesValue(f.params[i]) {
			return nil, domain.MarkedArgument(name, i, at)
		}
	}
	return f, nil
}
