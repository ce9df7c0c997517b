package errval

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// declare is ⟦d⟧(Env, Mem): a larger Env with Done, or the same one with Err.
func (ev *evaluator) declare(env *environment, d ast.Decl) (*environment, value) {
	if ev.tracer.intercepts() {
		return ev.tracedDeclare(env, d)
	}
	switch d := d.(type) {
	case *ast.Const:
		// ⟦const x = e⟧ = let k = ⟦e⟧ in (x, k) ⊕ Env
		return bind(env, d.Name.Symbol, ev.eval(env, d.Value))
	case *ast.Var:
		if d.Value == nil {
			return ev.variables(env, d)
		}
		// ⟦var x : T := e⟧ = let k = ⟦e⟧, r = initialize(T, k) in (x, r) ⊕ Env
		return bind(env, d.Names[0].Symbol, ev.initialize(d.Type, ev.eval(env, d.Value), d.At))
	case *ast.Func:
		env = ev.routine(env, d.Name.Symbol, &closure{params: d.Params, function: d.Body})
	case *ast.Proc:
		env = ev.routine(env, d.Name.Symbol, &closure{params: d.Params, procedure: d.Body})
	}
	return env, done()
}

// bind is (x, v) ⊕ Env, unless v is Err.
func bind(env *environment, x domain.Symbol, v value) (*environment, value) {
	if v.isErr() {
		return env, v
	}
	return env.withValue(x, v), done()
}

// ⟦var x₁, …, xₙ : T⟧ = let r₁ = allocate(T), …, rₙ = allocate(T) in (xₙ, rₙ) ⊕ … ⊕ (x₁, r₁) ⊕ Env
func (ev *evaluator) variables(env *environment, d *ast.Var) (*environment, value) {
	larger, shape := env, ast.ShapeOf(d.Type)
	for _, x := range d.Names {
		v := ev.fresh(ev.mem.Allocate(shape))
		if v.isErr() {
			return env, v
		}
		larger = larger.withValue(x.Symbol, v)
	}
	return larger, done()
}

// initialize gives a fresh reference that holds v, unless v is Err.
func (ev *evaluator) initialize(t ast.Type, v value, at source.Span) value {
	if v.isErr() {
		return v
	}
	return ev.fresh(ev.mem.Initialize(ast.ShapeOf(t), v.cst, at))
}

// fresh gives a new variable its place in Mem, which it keeps as long as it can be reached.
func (ev *evaluator) fresh(variable domain.Variable, cause *domain.Fault) value {
	if cause != nil {
		return errValue(cause)
	}
	if ev.tracer != nil {
		ev.tracer.references.Allocated(&variable)
	}
	return reference(&variable)
}

// ⟦func f(ps) is e⟧ = Env₁ where Env₁ = (f, ⟨ps, e, Env₁⟩) ⊕ Env, or ⟨ps, e, Env⟩ with recursion=off
func (ev *evaluator) routine(env *environment, f domain.Symbol, c *closure) *environment {
	larger := env.with(f, denotation{closure: c})
	c.env = larger
	if ev.choices.NoRecursion {
		c.env = env
	}
	return larger
}
