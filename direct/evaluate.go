package direct

// Expressions, for their values: Allison's R. No jump leaves an expression, so
// the result is a value or a failure. Beside a failure the value means nothing.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// evaluate : Expression → Environ → Store → Value × Store
func evaluate(e ast.Expr, env *environ, sto *store) (domain.Value, *domain.Fault) {
	if sto.trace.intercepts() {
		return sto.trace.evaluate(e, env)
	}
	switch e := e.(type) {
	case *ast.Numeral:
		// evaluate⟦N⟧ρ = fit(valuation⟦N⟧)
		return sto.Fit(e.Value, e.At)
	case *ast.Boolean:
		// evaluate⟦true⟧ρ = truth(true), and likewise false
		return sto.Truth(e.Value), nil
	case *ast.Name:
		// evaluate⟦I⟧ρ = coerce(σ, denotation(ρ, I))
		found, fault := denotation(e, env, sto)
		if fault != nil {
			return domain.Value{}, fault
		}
		return coerce(sto, found, e.At)
	case *ast.Component, *ast.Index, *ast.Deref:
		// evaluate⟦V⟧ρ = coerce(σ, identify⟦V⟧ρ)
		found, fault := identify(e, env, sto)
		if fault != nil {
			return domain.Value{}, fault
		}
		return coerce(sto, found, e.Span())
	case *ast.Unary:
		return evaluateUnary(e, env, sto)
	case *ast.Binary:
		if shortCircuits(e, sto) {
			return evaluateShort(e, env, sto)
		}
		// evaluate⟦E₁ op E₂⟧ρ = binary⟦op⟧(evaluate⟦E₁⟧ρ, evaluate⟦E₂⟧ρ)
		left, right, fault := evaluateBoth(e.Left, e.Right, env, sto)
		if fault != nil {
			return domain.Value{}, fault
		}
		return sto.Binary(e.Op, left, right, e.At)
	case *ast.Conditional:
		return evaluateConditional(e, env, sto)
	case *ast.Pair:
		return evaluatePair(e, env, sto)
	case *ast.Array:
		return evaluateArray(e, env, sto)
	case *ast.Ref:
		return evaluateRef(e, env, sto)
	case *ast.Valof:
		return evaluateValof(e, env, sto)
	case *ast.FuncCall:
		return callFunction(e, env, sto)
	}
	panic("direct: an expression is missing from the tree")
}

// evaluate⟦op E⟧ρ = unary⟦op⟧(evaluate⟦E⟧ρ)
func evaluateUnary(e *ast.Unary, env *environ, sto *store) (domain.Value, *domain.Fault) {
	val, fault := evaluate(e.Operand, env, sto)
	if fault != nil {
		return domain.Value{}, fault
	}
	return sto.Unary(e.Op, val, e.At)
}

// evaluateBoth takes two expressions in the order of the choice order.
func evaluateBoth(e1, e2 ast.Expr, env *environ, sto *store) (val1, val2 domain.Value, fault *domain.Fault) {
	if sto.Choices.RightToLeft {
		if val2, fault = evaluate(e2, env, sto); fault == nil {
			val1, fault = evaluate(e1, env, sto)
		}
	} else if val1, fault = evaluate(e1, env, sto); fault == nil {
		val2, fault = evaluate(e2, env, sto)
	}
	return val1, val2, fault
}

func shortCircuits(e *ast.Binary, sto *store) bool {
	return sto.Choices.ShortLogic && (e.Op == domain.And || e.Op == domain.Or)
}

// evaluate⟦E₁ and E₂⟧ρ = truth(if test(evaluate⟦E₁⟧ρ) then test(evaluate⟦E₂⟧ρ) else false)
// evaluate⟦E₁ or E₂⟧ρ = truth(if test(evaluate⟦E₁⟧ρ) then true else test(evaluate⟦E₂⟧ρ))
func evaluateShort(e *ast.Binary, env *environ, sto *store) (domain.Value, *domain.Fault) {
	left, fault := evaluate(e.Left, env, sto)
	if fault != nil {
		return domain.Value{}, fault
	}
	settling := e.Op == domain.Or
	if holds, fault := sto.Test(left, e.At); fault != nil || holds == settling {
		return sto.Truth(holds), fault
	}
	right, fault := evaluate(e.Right, env, sto)
	if fault != nil {
		return domain.Value{}, fault
	}
	holds, fault := sto.Test(right, e.At)
	return sto.Truth(holds), fault
}

// evaluate⟦if E then E₁ else E₂⟧ρ = if test(evaluate⟦E⟧ρ) then evaluate⟦E₁⟧ρ else evaluate⟦E₂⟧ρ
func evaluateConditional(e *ast.Conditional, env *environ, sto *store) (domain.Value, *domain.Fault) {
	holds, fault := decide(e.Cond, env, sto)
	switch {
	case fault != nil:
		return domain.Value{}, fault
	case holds:
		return evaluate(e.Then, env, sto)
	}
	return evaluate(e.Else, env, sto)
}

// decide is test(evaluate⟦E⟧ρ), for the condition of an if.
func decide(cond ast.Expr, env *environ, sto *store) (bool, *domain.Fault) {
	val, fault := evaluate(cond, env, sto)
	if fault != nil {
		return false, fault
	}
	return sto.Test(val, cond.Span())
}

// evaluate⟦(E₁, E₂)⟧ρ = pair(evaluate⟦E₁⟧ρ, evaluate⟦E₂⟧ρ)
func evaluatePair(e *ast.Pair, env *environ, sto *store) (domain.Value, *domain.Fault) {
	first, second, fault := evaluateBoth(e.First, e.Second, env, sto)
	if fault != nil {
		return domain.Value{}, fault
	}
	return sto.Pair(first, second)
}

// evaluate⟦[E₁, …, En]⟧ρ = array(evaluate⟦E₁⟧ρ, …, evaluate⟦En⟧ρ)
func evaluateArray(e *ast.Array, env *environ, sto *store) (domain.Value, *domain.Fault) {
	elements := make([]domain.Value, len(e.Elements))
	for turn := range elements {
		i := inOrder(turn, len(elements), sto)
		val, fault := evaluate(e.Elements[i], env, sto)
		if fault != nil {
			return domain.Value{}, fault
		}
		elements[i] = val
	}
	return sto.Array(elements)
}

// inOrder says which of count phrases has a turn, under the choice order.
func inOrder(turn, count int, sto *store) int {
	if sto.Choices.RightToLeft {
		return count - 1 - turn
	}
	return turn
}

// evaluate⟦ref V⟧ρ = reference(locate⟦V⟧ρ)
func evaluateRef(e *ast.Ref, env *environ, sto *store) (domain.Value, *domain.Fault) {
	target, fault := locate(e.Place, env, sto, e.At)
	if fault != nil {
		return domain.Value{}, fault
	}
	return domain.Ref(target), nil
}

// evaluate⟦valof C⟧ρ = case execute⟦C⟧ρ of return v → v | normal → fail no-result
func evaluateValof(e *ast.Valof, env *environ, sto *store) (domain.Value, *domain.Fault) {
	end := execute(e.Body, env, sto)
	if end.ending == normal {
		return domain.Value{}, domain.NoResult(e.At)
	}
	return end.value, end.fault
}
