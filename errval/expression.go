package errval

// The equations above the rules leave out Env and Mem where they are only
// handed along. As in the table of rules, "let k = X in Y" is Err if X is.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// eval is ⟦e⟧(Env, Mem): a constant, or Err.
func (ev *evaluator) eval(env *environment, e ast.Expr) (v value) {
	if ev.tracer.intercepts() {
		return ev.tracedEval(env, e)
	}
	switch e := e.(type) {
	case *ast.Numeral:
		// ⟦n⟧ = fit(n)
		v = constantOrErr(ev.mem.Fit(e.Value, e.At))
	case *ast.Boolean:
		// ⟦b⟧ = truth(b)
		v = constant(ev.mem.Truth(e.Value))
	case *ast.Name:
		v = ev.identifier(env, e)
	case *ast.Component:
		v = ev.contents(ev.place(env, e), e.At)
	case *ast.Index:
		v = ev.contents(ev.place(env, e), e.At)
	case *ast.Deref:
		v = ev.contents(ev.place(env, e), e.At)
	case *ast.Unary:
		v = ev.unary(env, e)
	case *ast.Binary:
		if ev.isShort(e) {
			return ev.shortLogic(env, e)
		}
		v = ev.binary(env, e)
	case *ast.Conditional:
		v = ev.conditional(env, e)
	case *ast.Pair:
		v = ev.pair(env, e)
	case *ast.Array:
		v = ev.array(env, e)
	case *ast.Ref:
		v = ev.ref(env, e)
	case *ast.Valof:
		v = ev.valof(env, e)
	case *ast.FuncCall:
		v = ev.callFunction(env, &e.Call)
	}
	return v
}

// ⟦x⟧ = Env(x) if that is a constant, Mem(Env(x)) if a reference; Mem(global(x)) if x ∉ dom(Env)
func (ev *evaluator) identifier(env *environment, x *ast.Name) value {
	switch d := env.lookup(x.Symbol); {
	case d == nil:
		return ev.contents(referenceOrErr(ev.mem.Global(x.Symbol, x.At)), x.At)
	case d.ref != nil:
		return constantOrErr(ev.mem.Fetch(d.ref, x.At))
	case d.closure != nil:
		return errValue(domain.RoutineAsValue(x.Text, x.At))
	default:
		return constant(d.cst)
	}
}

// ⟦p⟧ = let v = place⟦p⟧ in Mem(v) if v is a reference, else v
func (ev *evaluator) contents(v value, at source.Span) value {
	if v.isRef() {
		return constantOrErr(ev.mem.Fetch(v.ref, at))
	}
	return v
}

// ⟦op e⟧ = let k = ⟦e⟧ in op k
func (ev *evaluator) unary(env *environment, e *ast.Unary) value {
	v := ev.eval(env, e.Operand)
	if v.isErr() {
		return v
	}
	return constantOrErr(ev.mem.Unary(e.Op, v.cst, e.At))
}

// ⟦e₁ op e₂⟧ = let k₁ = ⟦e₁⟧, k₂ = ⟦e₂⟧ in k₁ op k₂, or e₂ first with order=right
func (ev *evaluator) binary(env *environment, e *ast.Binary) value {
	first, second := e.Left, e.Right
	if ev.choices.RightToLeft {
		first, second = second, first
	}
	v1 := ev.eval(env, first)
	if v1.isErr() {
		return v1
	}
	v2 := ev.eval(env, second)
	if v2.isErr() {
		return v2
	}
	if ev.choices.RightToLeft {
		v1, v2 = v2, v1
	}
	return constantOrErr(ev.mem.Binary(e.Op, v1.cst, v2.cst, e.At))
}

func (ev *evaluator) isShort(e *ast.Binary) bool {
	return ev.choices.ShortLogic && (e.Op == domain.And || e.Op == domain.Or)
}

// ⟦e₁ and e₂⟧ = let b = test⟦e₁⟧ in truth(test⟦e₂⟧) if b, else truth(b); or is its dual
func (ev *evaluator) shortLogic(env *environment, e *ast.Binary) value {
	holds, v := ev.test(ev.eval(env, e.Left), e.At)
	if settled := holds == (e.Op == domain.Or); v.isErr() || settled {
		return v
	}
	_, v = ev.test(ev.eval(env, e.Right), e.At)
	return v
}

// test reports whether v is true. It gives v back, or Err if v is no truth value.
func (ev *evaluator) test(v value, at source.Span) (bool, value) {
	if v.isErr() {
		return false, v
	}
	holds, cause := ev.mem.Test(v.cst, at)
	return holds, constantOrErr(v.cst, cause)
}

// ⟦if e then e₁ else e₂⟧ = let b = test⟦e⟧ in ⟦e₁⟧ if b, else ⟦e₂⟧
func (ev *evaluator) conditional(env *environment, e *ast.Conditional) value {
	switch holds, v := ev.test(ev.eval(env, e.Cond), e.Cond.Span()); {
	case v.isErr():
		return v
	case holds:
		return ev.eval(env, e.Then)
	}
	return ev.eval(env, e.Else)
}

// ⟦(e₁, e₂)⟧ = let k₁ = ⟦e₁⟧, k₂ = ⟦e₂⟧ in (k₁, k₂), or e₂ first with order=right
func (ev *evaluator) pair(env *environment, e *ast.Pair) value {
	es := [...]ast.Expr{e.First, e.Second}
	var ks [len(es)]domain.Value
	for turn := range es {
		i := ev.nth(turn, len(es))
		v := ev.eval(env, es[i])
		if v.isErr() {
			return v
		}
		ks[i] = v.cst
	}
	return constantOrErr(ev.mem.Pair(ks[0], ks[1]))
}

// ⟦[e₁, …, eₙ]⟧ = let k₁ = ⟦e₁⟧, …, kₙ = ⟦eₙ⟧ in [k₁, …, kₙ], or eₙ first with order=right
func (ev *evaluator) array(env *environment, e *ast.Array) value {
	ks := make([]domain.Value, len(e.Elements))
	for turn := range ks {
		i := ev.nth(turn, len(ks))
		v := ev.eval(env, e.Elements[i])
		if v.isErr() {
			return v
		}
		ks[i] = v.cst
	}
	return constantOrErr(ev.mem.Array(ks))
}

// ⟦ref p⟧ = let r = variable⟦p⟧ in ref r
func (ev *evaluator) ref(env *environment, e *ast.Ref) value {
	v := variable(ev.place(env, e.Place), e.At)
	if v.isErr() {
		return v
	}
	return constant(domain.Ref(v.ref))
}

// ⟦valof c⟧ = let v = ⟦c⟧ in k if v = Return(k), else Err(no-result)
func (ev *evaluator) valof(env *environment, e *ast.Valof) value {
	switch v := ev.exec(env, e.Body); {
	case v.isErr():
		return v
	case v.exit == resultExit:
		return constant(v.cst)
	}
	return errValue(domain.NoResult(e.At))
}
