package continuation

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// command holds the equations of C.
func (r *run) command(c ast.Command, env environment, next cont) cont {
	switch c := c.(type) {
	case *ast.Skip:
		// C⟦skip⟧ρθ = θ
		return next
	case *ast.Assign:
		if r.m.Choices.ValueFirst {
			return r.assignValueFirst(c, env, next)
		}
		return r.assign(c, env, next)
	case *ast.Write:
		return r.write(c, env, next)
	case *ast.Read:
		return r.read(c, env, next)
	case *ast.If:
		return r.ifThenElse(c, env, next)
	case *ast.While:
		return r.while(c, env, next)
	case *ast.Block:
		// C⟦{ items }⟧ρθ = S⟦items⟧ρ{λρ′. θ}
		return r.sequence(c.Items, env, func(inner environment) cont { return r.release(env, inner, next) })
	case *ast.Break:
		// C⟦break⟧ρθ = ρ(break)
		return env.exits.onBreak
	case *ast.Continue:
		// C⟦continue⟧ρθ = ρ(continue)
		return env.exits.onContinue
	case *ast.Return:
		if c.Value == nil {
			// C⟦return⟧ρθ = ρ(return)
			return env.exits.onReturn
		}
		// C⟦return e⟧ρθ = R⟦e⟧ρ(ρ(result))
		return r.evaluate(c.Value, env, env.exits.onResult)
	case *ast.ProcCall:
		// C⟦p(args)⟧ρθ = A⟦args⟧ρ{λds. step{ρ(p) ds θ}}
		return r.call(procedure, &caller{Call: &c.Call, next: next}, env)
	}
	panic("continuation: not a command")
}

// items holds the equations of S.
func (r *run) items(items []ast.Item, env environment, rest declCont) cont {
	if len(items) == 0 {
		// S⟦⟧ρχ = χρ
		return rest(env)
	}
	if d, declares := items[0].(ast.Decl); declares {
		// S⟦d; items⟧ρχ = D⟦d⟧ρ{λρ′. S⟦items⟧ρ′χ}
		return r.elaborate(d, env, func(env environment) cont { return r.sequence(items[1:], env, rest) })
	}
	// S⟦c; items⟧ρχ = C⟦c⟧ρ{S⟦items⟧ρχ}
	return r.execute(items[0].(ast.Command), env, r.sequence(items[1:], env, rest))
}

// C⟦p := e⟧ρθ = L⟦p⟧ρ{λl. R⟦e⟧ρ{λv. update l v θ}}
func (r *run) assign(c *ast.Assign, env environment, next cont) cont {
	l, inner := env.reserve(1)
	return r.locate(c.Place, c.At, env, r.holdVariable(l,
		r.evaluate(c.Value, inner, func(v domain.Value) cont {
			return r.unless(r.m.Update(r.at(l).variable, v, c.At), next)
		})))
}

// C⟦p := e⟧ρθ = R⟦e⟧ρ{λv. L⟦p⟧ρ{λl. update l v θ}}
func (r *run) assignValueFirst(c *ast.Assign, env environment, next cont) cont {
	v, inner := env.reserve(1)
	return r.evaluate(c.Value, env, r.holdValue(v,
		r.locate(c.Place, c.At, inner, func(l *domain.Variable) cont {
			return r.unless(r.m.Update(l, r.at(v).value, c.At), next)
		})))
}

// C⟦write e⟧ρθ = R⟦e⟧ρ{λv. output v θ}
func (r *run) write(c *ast.Write, env environment, next cont) cont {
	return r.evaluate(c.Value, env, func(v domain.Value) cont {
		return r.unless(r.m.Write(v, c.At), next)
	})
}

// C⟦read p⟧ρθ = L⟦p⟧ρ{λl. input{λv. update l v θ}}
func (r *run) read(c *ast.Read, env environment, next cont) cont {
	return r.locate(c.Place, c.At, env, func(l *domain.Variable) cont {
		v, fault := r.m.Read(c.At)
		if fault != nil {
			return r.wrong(fault)
		}
		return r.unless(r.m.Update(l, v, c.At), next)
	})
}

// C⟦if e then c₁ else c₂⟧ρθ = R⟦e⟧ρ{test(C⟦c₁⟧ρθ, C⟦c₂⟧ρθ)}
func (r *run) ifThenElse(c *ast.If, env environment, next cont) cont {
	otherwise := next
	if c.Else != nil {
		otherwise = r.execute(c.Else, env, next)
	}
	return r.evaluate(c.Cond, env, r.test(c.Cond.Span(), r.execute(c.Then, env, next), otherwise))
}

// C⟦while e do c⟧ρθ = fix λθ′. R⟦e⟧ρ{again(step{C⟦c⟧ρ[break ↦ θ, continue ↦ θ′]θ′}, θ)}
func (r *run) while(c *ast.While, env environment, next cont) cont {
	var body cont
	at := c.Cond.Span()
	loop := r.evaluate(c.Cond, env, func(v domain.Value) cont {
		again, fault := r.m.TestLoop(v, at)
		if again {
			return r.unless(r.m.Step(), body)
		}
		return r.unless(fault, next)
	})
	body = r.execute(c.Body, env.inLoop(next, loop), loop) // ties the fixed point
	return loop
}

// test(θ₁, θ₂) = λv. v = true → θ₁, v = false → θ₂, wrong type
func (r *run) test(at source.Span, yes, no cont) valueCont {
	return func(v domain.Value) cont {
		holds, fault := r.m.Test(v, at)
		if holds {
			return yes
		}
		return r.unless(fault, no)
	}
}
