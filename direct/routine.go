package direct

// Calls and parameters. The caller gives the arguments in its own environment;
// the routine binds them over the environment of its declaration. const and var
// parameters are bound to the argument itself, and the others to a local copy.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A routine is Argument* → Store → Value × Store, held as a closure that
// [apply] applies. It has one of the two bodies.
type routine struct {
	params    []*ast.Param
	function  ast.Expr
	procedure ast.Command
	env       *environ
}

// evaluate⟦I(AP*)⟧ρ = let function f = find(ρ, I) in f (giveArguments⟦AP*⟧ρ)
func callFunction(e *ast.FuncCall, env *environ, sto *store) (domain.Value, *domain.Fault) {
	switch b := find(env, e.Name.Symbol); {
	case b == nil:
		return domain.Value{}, domain.UnboundRoutine(e.Name.Text, e.At)
	case b.routine == nil || b.routine.function == nil:
		return domain.Value{}, domain.NotAFunction(e.Name.Text, e.At)
	default:
		return call(b.routine, &e.Call, env, sto)
	}
}

// execute⟦I(AP*)⟧ρ = let procedure p = find(ρ, I) in p (giveArguments⟦AP*⟧ρ)
func callProcedure(c *ast.ProcCall, env *environ, sto *store) *domain.Fault {
	switch b := find(env, c.Name.Symbol); {
	case b == nil:
		return domain.UnboundRoutine(c.Name.Text, c.At)
	case b.routine == nil || b.routine.procedure == nil:
		return domain.NotAProcedure(c.Name.Text, c.At)
	default:
		_, fault := call(b.routine, &c.Call, env, sto)
		return fault
	}
}

// call is what the two equations above have in common.
func call(r *routine, c *ast.Call, env *environ, sto *store) (domain.Value, *domain.Fault) {
	if fault := match(r.params, c); fault != nil {
		return domain.Value{}, fault
	}
	given := make([]valueOrVariable, len(c.Args))
	if fault := giveArguments(r, c, given, env, sto); fault != nil {
		return domain.Value{}, fault
	}
	if fault := sto.Call(&c.Site); fault != nil {
		return domain.Value{}, fault
	}
	val, fault := apply(r, c, given, sto)
	sto.Return(&c.Site)
	return val, fault
}

// match fails unless the arguments suit the parameters in number and in marks.
func match(params []*ast.Param, c *ast.Call) *domain.Fault {
	if len(c.Args) != len(params) {
		return domain.ArgumentCount(c.Name.Text, len(params), len(c.Args), c.Site.At)
	}
	for i, param := range params {
		if c.Args[i].Marked && takesValue(param) {
			return domain.MarkedArgument(c.Name.Text, i, c.Site.At)
		}
	}
	return nil
}

func takesValue(param *ast.Param) bool {
	return param.Mode == ast.ByConst || param.Mode == ast.ByValue
}

func givesResult(param *ast.Param) bool {
	return param.Mode == ast.ByResult || param.Mode == ast.ByValueResult
}

// giveArguments⟦AP₁, …, APn⟧ρ = ⟨giveArgument⟦AP₁⟧ρ, …, giveArgument⟦APn⟧ρ⟩
func giveArguments(r *routine, c *ast.Call, given []valueOrVariable, env *environ, sto *store) (fault *domain.Fault) {
	if sto.trace.intercepts() {
		return sto.trace.giveArguments(r, c, given, env)
	}
	for turn := 0; turn < len(given) && fault == nil; turn++ {
		i := inOrder(turn, len(given), sto)
		given[i], fault = giveArgument(r.params[i], &c.Args[i], env, sto)
	}
	return fault
}

// giveArgument⟦E⟧ρ = value (evaluate⟦E⟧ρ), for a const or value parameter
// giveArgument⟦var V⟧ρ = variable (locate⟦V⟧ρ), for the others
func giveArgument(param *ast.Param, arg *ast.Arg, env *environ, sto *store) (given valueOrVariable, fault *domain.Fault) {
	if sto.trace.intercepts() {
		return sto.trace.giveArgument(param, arg, env)
	}
	if takesValue(param) {
		given.value, fault = evaluate(arg.Value, env, sto)
	} else {
		given.variable, fault = locate(arg.Value, env, sto, arg.At)
	}
	return given, fault
}

// f args = let ρ' = overlay(bindParameter⟦FP*⟧ args, ρ) in
// let v = evaluate⟦E⟧ρ' in copyOut⟦FP*⟧ρ' args; v
func apply(r *routine, c *ast.Call, given []valueOrVariable, sto *store) (val domain.Value, fault *domain.Fault) {
	env := r.env
	for i, param := range r.params {
		if env, fault = bindParameter(param, given[i], env, sto, c.Args[i].At); fault != nil {
			return val, fault
		}
	}
	if r.function != nil {
		val, fault = evaluate(r.function, env, sto)
	} else {
		fault = execute(r.procedure, env, sto).fault // a return ends here
	}
	for i, param := range r.params {
		if fault == nil && givesResult(param) {
			fault = copyOut(param, given[i].variable, env, sto, c.Args[i].At)
		}
	}
	return val, fault
}

// bindParameter⟦const I⟧(value v) ρ = overlay(bind(I, value v), ρ)
// bindParameter⟦var I⟧(variable x) ρ = overlay(bind(I, variable x), ρ)
// bindParameter⟦mode I : T⟧ arg ρ = overlay(bind(I, variable (copyIn⟦mode I : T⟧ arg)), ρ)
func bindParameter(param *ast.Param, given valueOrVariable, env *environ, sto *store, argAt source.Span) (*environ, *domain.Fault) {
	if sto.trace.intercepts() {
		return sto.trace.bindParameter(param, given, env, argAt)
	}
	if param.Mode == ast.ByConst || param.Mode == ast.ByVar {
		return overlay(bind(&param.Name, bindable{valueOrVariable: given}), env), nil
	}
	local, fault := copyIn(param, given, sto, argAt)
	if fault != nil {
		return nil, fault
	}
	return overlay(bind(&param.Name, variable(local)), env), nil
}

// copyIn⟦result I : T⟧ arg = allocate(σ, T)
// copyIn⟦value I : T⟧ arg = initialize(σ, T, coerce(σ, arg)), and likewise value result
func copyIn(param *ast.Param, given valueOrVariable, sto *store, argAt source.Span) (*domain.Variable, *domain.Fault) {
	if param.Mode == ast.ByResult {
		return allocate(sto, param.Type)
	}
	val, fault := coerce(sto, given, argAt)
	if fault != nil {
		return nil, fault
	}
	return initialize(sto, param.Type, val, argAt)
}

// copyOut⟦result I : T⟧(variable x) ρ = let variable local = find(ρ, I) in
// update(σ, x, fetch(σ, local)), and likewise value result
func copyOut(param *ast.Param, target *domain.Variable, env *environ, sto *store, argAt source.Span) *domain.Fault {
	if sto.trace.intercepts() {
		return sto.trace.copyOut(param, target, env, argAt)
	}
	val, fault := fetch(sto, find(env, param.Name.Symbol).variable, argAt)
	if fault != nil {
		return fault
	}
	return update(sto, target, val, argAt)
}
