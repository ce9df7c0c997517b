package direct

// Expressions, for what they stand for: Allison's E and L. Selecting from a
// variable gives a variable, so a[i] can be assigned to, and reads one cell only.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// identify : Expression → Environ → Store → (Value + Variable) × Store
func identify(e ast.Expr, env *environ, sto *store) (found valueOrVariable, fault *domain.Fault) {
	if sto.trace.intercepts() {
		return sto.trace.identify(e, env)
	}
	switch e := e.(type) {
	case *ast.Name:
		// identify⟦I⟧ρ = denotation(ρ, I)
		return denotation(e, env, sto)
	case *ast.Component:
		return identifyComponent(e, env, sto)
	case *ast.Index:
		return identifyElement(e, env, sto)
	case *ast.Deref:
		return identifyReferent(e, env, sto)
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
		// identify⟦E⟧ρ = value (evaluate⟦E⟧ρ)
		found.value, fault = evaluate(e, env, sto)
	}
	return found, fault
}

// denotation(ρ, I) = case find(ρ, I) of unbound → variable global(I) | routine → fail type | b → b
func denotation(name *ast.Name, env *environ, sto *store) (valueOrVariable, *domain.Fault) {
	switch b := find(env, name.Symbol); {
	case b == nil:
		global, fault := sto.Global(name.Symbol, name.At)
		return valueOrVariable{variable: global}, fault
	case b.routine != nil:
		return valueOrVariable{}, domain.RoutineAsValue(name.Text, name.At)
	default:
		return b.valueOrVariable, nil
	}
}

// identify⟦fst V⟧ρ = first(identify⟦V⟧ρ), and likewise snd
func identifyComponent(e *ast.Component, env *environ, sto *store) (part valueOrVariable, fault *domain.Fault) {
	pair, fault := identify(e.Pair, env, sto)
	if fault != nil {
		return part, fault
	}
	if pair.variable != nil {
		part.variable, fault = sto.ComponentVariable(pair.variable, e.Side, e.At)
	} else {
		part.value, fault = sto.Component(pair.value, e.Side, e.At)
	}
	return part, fault
}

// identify⟦V[E]⟧ρ = element(identify⟦V⟧ρ, evaluate⟦E⟧ρ)
func identifyElement(e *ast.Index, env *environ, sto *store) (part valueOrVariable, fault *domain.Fault) {
	array, fault := identify(e.Array, env, sto)
	if fault != nil {
		return part, fault
	}
	index, fault := evaluate(e.Index, env, sto)
	if fault != nil {
		return part, fault
	}
	if array.variable != nil {
		part.variable, fault = sto.ElementVariable(array.variable, index, e.At)
	} else {
		part.value, fault = sto.Element(array.value, index, e.At)
	}
	return part, fault
}

// identify⟦@E⟧ρ = let reference(x) = evaluate⟦E⟧ρ in variable x
func identifyReferent(e *ast.Deref, env *environ, sto *store) (valueOrVariable, *domain.Fault) {
	reference, fault := evaluate(e.Reference, env, sto)
	if fault != nil {
		return valueOrVariable{}, fault
	}
	target, fault := sto.Dereference(reference, e.At)
	return valueOrVariable{variable: target}, fault
}

// locate⟦V⟧ρ = let variable x = identify⟦V⟧ρ in x
// Given a value, the phrase that needs the variable fails.
func locate(e ast.Expr, env *environ, sto *store, neededAt source.Span) (*domain.Variable, *domain.Fault) {
	found, fault := identify(e, env, sto)
	if fault == nil && found.variable == nil {
		return nil, domain.NotAVariable(neededAt)
	}
	return found.variable, fault
}
