package errval

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// ⟦f(args)⟧ = call(Env(f), args) if Env(f) is a function
func (ev *evaluator) callFunction(env *environment, call *ast.Call) value {
	d := env.lookup(call.Name.Symbol)
	switch {
	case d == nil:
		return errValue(domain.UnboundRoutine(call.Name.Text, call.Site.At))
	case d.closure == nil || d.closure.function == nil:
		return errValue(domain.NotAFunction(call.Name.Text, call.Site.At))
	}
	return ev.call(env, d.closure, call)
}

// ⟦q(args)⟧ = call(Env(q), args) if Env(q) is a procedure
func (ev *evaluator) callProcedure(env *environment, call *ast.Call) value {
	d := env.lookup(call.Name.Symbol)
	switch {
	case d == nil:
		return errValue(domain.UnboundRoutine(call.Name.Text, call.Site.At))
	case d.closure == nil || d.closure.procedure == nil:
		return errValue(domain.NotAProcedure(call.Name.Text, call.Site.At))
	}
	return ev.call(env, d.closure, call)
}

// call(⟨ps, body, Env₀⟩, args) = take the arguments, step, bind ps over Env₀, ⟦body⟧, copy out
func (ev *evaluator) call(env *environment, callee *closure, call *ast.Call) value {
	if v := match(callee.params, call); v.isErr() {
		return v
	}
	args := make([]value, len(call.Args))
	if v := ev.arguments(env, callee.params, call, args); v.isErr() {
		return v
	}
	if v := doneOrErr(ev.mem.Call(&call.Site)); v.isErr() {
		return v
	}
	inner := callee.env
	for i, param := range callee.params {
		var v value
		if inner, v = ev.parameter(inner, param, args[i], call.Args[i].At); v.isErr() {
			return v
		}
	}
	answer := ev.body(inner, callee)
	if answer.isErr() {
		return answer
	}
	for i, param := range callee.params {
		if param.Mode == ast.ByResult || param.Mode == ast.ByValueResult {
			if v := ev.copyOut(inner, param, args[i], call.Args[i].At); v.isErr() {
				return v
			}
		}
	}
	ev.mem.Return(&call.Site)
	return answer
}

// match is Err(type) unless the arguments suit the parameters in number and in marks.
func match(params []*ast.Param, call *ast.Call) value {
	if len(params) != len(call.Args) {
		return errValue(domain.ArgumentCount(call.Name.Text, len(params), len(call.Args), call.Site.At))
	}
	for i, param := range params {
		if call.Args[i].Marked && takesConstant(param) {
			return errValue(domain.MarkedArgument(call.Name.Text, i, call.Site.At))
		}
	}
	return done()
}

func takesConstant(param *ast.Param) bool {
	return param.Mode == ast.ByConst || param.Mode == ast.ByValue
}

// arguments⟦a₁, …, aₙ⟧: vᵢ = ⟦aᵢ⟧ for a const or value parameter, else variable⟦aᵢ⟧
func (ev *evaluator) arguments(env *environment, params []*ast.Param, call *ast.Call, vs []value) value {
	if ev.tracer.intercepts() {
		return ev.tracedArguments(env, params, call, vs)
	}
	for turn := range params {
		i := ev.nth(turn, len(params))
		if arg := &call.Args[i]; takesConstant(params[i]) {
			vs[i] = ev.eval(env, arg.Value)
		} else {
			vs[i] = variable(ev.place(env, arg.Value), arg.At)
		}
		if vs[i].isErr() {
			return vs[i]
		}
	}
	return done()
}

// parameter is bind⟦p⟧(v, Env, Mem), where v is the argument taken at a span.
func (ev *evaluator) parameter(env *environment, p *ast.Param, v value, at source.Span) (*environment, value) {
	if ev.tracer.intercepts() {
		return ev.tracedParameter(env, p, v, at)
	}
	switch p.Mode {
	case ast.ByConst, ast.ByVar:
		// bind⟦const x⟧(k) = (x, k) ⊕ Env, and bind⟦var x⟧(r) = (x, r) ⊕ Env
	case ast.ByValue:
		// bind⟦value x : T⟧(k) = (x, initialize(T, k)) ⊕ Env
		v = ev.initialize(p.Type, v, at)
	case ast.ByResult:
		// bind⟦result x : T⟧(r) = (x, allocate(T)) ⊕ Env
		v = ev.fresh(ev.mem.Allocate(ast.ShapeOf(p.Type)))
	case ast.ByValueResult:
		// bind⟦value result x : T⟧(r) = (x, initialize(T, Mem(r))) ⊕ Env
		v = ev.initialize(p.Type, ev.contents(v, at), at)
	}
	return bind(env, p.Name.Symbol, v)
}

// body gives a function's constant, or Done for a procedure that ends or returns.
func (ev *evaluator) body(env *environment, callee *closure) value {
	if callee.function != nil {
		return ev.eval(env, callee.function)
	}
	if v := ev.exec(env, callee.procedure); v.isErr() {
		return v
	}
	return done()
}

// copy⟦result x⟧(r) = let k = Mem(Env(x)) in Mem[r := k]
func (ev *evaluator) copyOut(env *environment, p *ast.Param, target value, at source.Span) value {
	if ev.tracer.intercepts() {
		return ev.tracedCopyOut(env, p, target, at)
	}
	v := constantOrErr(ev.mem.Fetch(env.lookup(p.Name.Symbol).ref, at))
	if v.isErr() {
		return v
	}
	return doneOrErr(ev.mem.Update(target.ref, v.cst, at))
}
