package direct

// Declarations. As in Allison's D, the result is the environment for what
// follows: the new bindings overlaid on the old.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// elaborate : Declaration → Environ → Store → Environ × Store
func elaborate(d ast.Decl, env *environ, sto *store) (*environ, *domain.Fault) {
	if sto.trace.intercepts() {
		return sto.trace.elaborate(d, env)
	}
	switch d := d.(type) {
	case *ast.Const:
		return elaborateConst(d, env, sto)
	case *ast.Var:
		if d.Value != nil {
			return elaborateInitialized(d, env, sto)
		}
		return elaborateVar(d, env, sto)
	case *ast.Func:
		return elaborateRoutine(&d.Name, &routine{params: d.Params, function: d.Body}, env, sto), nil
	case *ast.Proc:
		return elaborateRoutine(&d.Name, &routine{params: d.Params, procedure: d.Body}, env, sto), nil
	}
	panic("direct: a declaration is missing from the tree")
}

// elaborate⟦const I = E⟧ρ = overlay(bind(I, value (evaluate⟦E⟧ρ)), ρ)
func elaborateConst(d *ast.Const, env *environ, sto *store) (*environ, *domain.Fault) {
	val, fault := evaluate(d.Value, env, sto)
	if fault != nil {
		return nil, fault
	}
	return overlay(bind(&d.Name, constant(val)), env), nil
}

// elaborate⟦var I : T⟧ρ = overlay(bind(I, variable allocate(σ, T)), ρ), for each I in turn
func elaborateVar(d *ast.Var, env *environ, sto *store) (*environ, *domain.Fault) {
	for i := range d.Names {
		fresh, fault := allocate(sto, d.Type)
		if fault != nil {
			return nil, fault
		}
		env = overlay(bind(&d.Names[i], variable(fresh)), env)
	}
	return env, nil
}

// elaborate⟦var I : T := E⟧ρ = overlay(bind(I, variable initialize(σ, T, evaluate⟦E⟧ρ)), ρ)
func elaborateInitialized(d *ast.Var, env *environ, sto *store) (*environ, *domain.Fault) {
	val, fault := evaluate(d.Value, env, sto)
	if fault != nil {
		return nil, fault
	}
	fresh, fault := initialize(sto, d.Type, val, d.At)
	if fault != nil {
		return nil, fault
	}
	return overlay(bind(&d.Names[0], variable(fresh)), env), nil
}

// elaborate⟦func I(FP*) is E⟧ρ = ρ', where ρ' = overlay(bind(I, function f), ρ)
// and f runs E in ρ', or in ρ with recursion=off. Likewise proc.
func elaborateRoutine(name *ast.Ident, r *routine, env *environ, sto *store) *environ {
	extended := overlay(bind(name, bindable{routine: r}), env)
	r.env = extended
	if sto.Choices.NoRecursion {
		r.env = env
	}
	return extended
}
