package continuation

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// expression holds the equations of R.
func (r *run) expression(e ast.Expr, env environment, k valueCont) cont {
	switch e := e.(type) {
	case *ast.Numeral:
		// R⟦n⟧ρκ = fit n κ
		return func() cont {
			v, fault := r.m.Fit(e.Value, e.At)
			return r.give(k, v, fault)
		}
	case *ast.Boolean:
		// R⟦true⟧ρκ = κ true
		return r.truth(e.Value, k)
	case *ast.Name, *ast.Component, *ast.Index, *ast.Deref:
		// R⟦p⟧ρκ = E⟦p⟧ρ{contents κ}
		return r.identify(e, env, r.contents(e.Span(), k))
	case *ast.Unary:
		// R⟦op e⟧ρκ = R⟦e⟧ρ{λv. apply op v κ}
		return r.evaluate(e.Operand, env, func(operand domain.Value) cont {
			v, fault := r.m.Unary(e.Op, operand, e.At)
			return r.give(k, v, fault)
		})
	case *ast.Binary:
		switch {
		case r.isShort(e):
			return r.shortCircuit(e, env, k)
		case r.m.Choices.RightToLeft:
			return r.binaryRightFirst(e, env, k)
		}
		return r.binary(e, env, k)
	case *ast.Conditional:
		// R⟦if e then e₁ else e₂⟧ρκ = R⟦e⟧ρ{test(R⟦e₁⟧ρκ, R⟦e₂⟧ρκ)}
		return r.evaluate(e.Cond, env, r.test(e.Cond.Span(), r.evaluate(e.Then, env, k), r.evaluate(e.Else, env, k)))
	case *ast.Pair:
		return r.pair(e, env, k)
	case *ast.Array:
		return r.array(e, env, k)
	case *ast.Ref:
		// R⟦ref p⟧ρκ = L⟦p⟧ρ{λl. κ(ref l)}
		return r.locate(e.Place, e.At, env, func(l *domain.Variable) cont { return k(domain.Ref(l)) })
	case *ast.Valof:
		// R⟦valof b⟧ρκ = C⟦b⟧ρ[result ↦ κ]{wrong no-result}
		return r.execute(e.Body, env.withExits(exits{onResult: k}), func() cont { return r.wrong(domain.NoResult(e.At)) })
	case *ast.FuncCall:
		// R⟦f(args)⟧ρκ = A⟦args⟧ρ{λds. step{ρ(f) ds κ}}
		return r.call(function, &caller{Call: &e.Call, k: k}, env)
	}
	panic("continuation: not an expression")
}

func (r *run) truth(b bool, k valueCont) cont {
	return func() cont { return k(r.m.Truth(b)) }
}

// R⟦e₁ op e₂⟧ρκ = R⟦e₁⟧ρ{λv₁. R⟦e₂⟧ρ{λv₂. apply op (v₁, v₂) κ}}
func (r *run) binary(e *ast.Binary, env environment, k valueCont) cont {
	v1, inner := env.reserve(1)
	return r.evaluate(e.Left, env, r.holdValue(v1,
		r.evaluate(e.Right, inner, func(v2 domain.Value) cont {
			v, fault := r.m.Binary(e.Op, r.at(v1).value, v2, e.At)
			return r.give(k, v, fault)
		})))
}

// R⟦e₁ op e₂⟧ρκ = R⟦e₂⟧ρ{λv₂. R⟦e₁⟧ρ{λv₁. apply op (v₁, v₂) κ}}
func (r *run) binaryRightFirst(e *ast.Binary, env environment, k valueCont) cont {
	v2, inner := env.reserve(1)
	return r.evaluate(e.Right, env, r.holdValue(v2,
		r.evaluate(e.Left, inner, func(v1 domain.Value) cont {
			v, fault := r.m.Binary(e.Op, v1, r.at(v2).value, e.At)
			return r.give(k, v, fault)
		})))
}

func (r *run) isShort(e *ast.Binary) bool {
	return r.m.Choices.ShortLogic && (e.Op == domain.And || e.Op == domain.Or)
}

// R⟦e₁ and e₂⟧ρκ = R⟦e₁⟧ρ{test(R⟦e₂⟧ρ{test(κ true, κ false)}, κ false)}
// R⟦e₁ or e₂⟧ρκ  = R⟦e₁⟧ρ{test(κ true, R⟦e₂⟧ρ{test(κ true, κ false)})}
func (r *run) shortCircuit(e *ast.Binary, env environment, k valueCont) cont {
	yes, no := r.truth(true, k), r.truth(false, k)
	right := r.evaluate(e.Right, env, r.test(e.At, yes, no))
	if e.Op == domain.And {
		return r.evaluate(e.Left, env, r.test(e.At, right, no))
	}
	return r.evaluate(e.Left, env, r.test(e.At, yes, right))
}

// R⟦(e₁, e₂)⟧ρκ = R⟦e₁⟧ρ{λv₁. R⟦e₂⟧ρ{λv₂. κ⟨v₁, v₂⟩}}
func (r *run) pair(e *ast.Pair, env environment, k valueCont) cont {
	vs, inner := env.reserve(2)
	return r.evaluateAll([]ast.Expr{e.First, e.Second}, vs, inner, func() cont {
		v, fault := r.m.Pair(r.at(vs).value, r.at(vs.plus(1)).value)
		return r.give(k, v, fault)
	})
}

// R⟦[e₁, …, eₙ]⟧ρκ = R⟦e₁⟧ρ{λv₁. … R⟦eₙ⟧ρ{λvₙ. κ[v₁, …, vₙ]}}
func (r *run) array(e *ast.Array, env environment, k valueCont) cont {
	vs, inner := env.reserve(len(e.Elements))
	return r.evaluateAll(e.Elements, vs, inner, func() cont {
		elements := make([]domain.Value, len(e.Elements))
		for i := range elements {
			elements[i] = r.at(vs.plus(i)).value
		}
		v, fault := r.m.Array(elements)
		return r.give(k, v, fault)
	})
}

// evaluateAll is θ, after putting the values of es in the slots from vs on.
func (r *run) evaluateAll(es []ast.Expr, vs slot, env environment, next cont) cont {
	return r.inOrder(len(es), next, func(i int, next cont) cont {
		return r.evaluate(es[i], env, r.holdValue(vs.plus(i), next))
	})
}

// inOrder is θ, after n parts in the order that the choice order gives them.
// The part that runs last is built first, being the others' continuation.
func (r *run) inOrder(n int, next cont, part func(i int, next cont) cont) cont {
	for i := range n {
		if r.m.Choices.RightToLeft {
			next = part(i, next)
		} else {
			next = part(n-1-i, next)
		}
	}
	return next
}
