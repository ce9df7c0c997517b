package errval

// In Exp1 a variable's name evaluates to its reference, and !x gives the
// contents. Here the ! is implicit, so the first half has a function of its
// own: place stops at the reference, and eval goes on to the contents.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// place is place⟦e⟧(Env, Mem): a reference, a constant, or Err.
func (ev *evaluator) place(env *environment, e ast.Expr) (v value) {
	if ev.tracer.intercepts() {
		return ev.tracedPlace(env, e)
	}
	switch e := e.(type) {
	case *ast.Name:
		v = ev.name(env, e)
	case *ast.Component:
		v = ev.component(env, e)
	case *ast.Index:
		v = ev.element(env, e)
	case *ast.Deref:
		v = ev.dereference(env, e)
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
		// place⟦e⟧ = ⟦e⟧
		v = ev.eval(env, e)
	}
	return v
}

// place⟦x⟧ = Env(x) if that is no closure; global(x) if x ∉ dom(Env)
func (ev *evaluator) name(env *environment, x *ast.Name) value {
	d := env.lookup(x.Symbol)
	switch {
	case d == nil:
		return referenceOrErr(ev.mem.Global(x.Symbol, x.At))
	case d.closure != nil:
		return errValue(domain.RoutineAsValue(x.Text, x.At))
	}
	return value{cst: d.cst, ref: d.ref}
}

// place⟦fst e⟧ = let v = place⟦e⟧ in the first component of v; likewise snd
func (ev *evaluator) component(env *environment, e *ast.Component) value {
	switch v := ev.place(env, e.Pair); {
	case v.isErr():
		return v
	case v.isRef():
		return referenceOrErr(ev.mem.ComponentVariable(v.ref, e.Side, e.At))
	default:
		return constantOrErr(ev.mem.Component(v.cst, e.Side, e.At))
	}
}

// place⟦e₁[e₂]⟧ = let v = place⟦e₁⟧, k = ⟦e₂⟧ in element k of v
func (ev *evaluator) element(env *environment, e *ast.Index) value {
	v := ev.place(env, e.Array)
	if v.isErr() {
		return v
	}
	switch i := ev.eval(env, e.Index); {
	case i.isErr():
		return i
	case v.isRef():
		return referenceOrErr(ev.mem.ElementVariable(v.ref, i.cst, e.At))
	default:
		return constantOrErr(ev.mem.Element(v.cst, i.cst, e.At))
	}
}

// place⟦@e⟧ = let k = ⟦e⟧ in r if k = ref r, else Err(type)
func (ev *evaluator) dereference(env *environment, e *ast.Deref) value {
	v := ev.eval(env, e.Reference)
	if v.isErr() {
		return v
	}
	return referenceOrErr(ev.mem.Dereference(v.cst, e.At))
}

// variable⟦e⟧ = let v = place⟦e⟧ in v if v is a reference, else Err(type)
func variable(v value, at source.Span) value {
	if v.isRef() || v.isErr() {
		return v
	}
	return errValue(domain.NotAVariable(at))
}
