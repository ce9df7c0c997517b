package continuation

// Every call in a continuation semantics is a tail call, and Go keeps a frame
// for each. Three things keep its stack flat, whatever the program.
//
// A command continuation is never called by another: it is returned, and the
// trampoline calls it. An expression continuation is called, but a chain of
// such calls is broken every so often by a bounce. And a meaning is built only
// to a fixed depth: what lies below is delayed until control reaches it.
//
// The valuation functions here see to that, and to the observer. Each then
// hands its phrase to the equations.

import "github.com/semlab/semlab/ast"

const (
	// maxNesting is how deeply valuation functions are applied within one another.
	maxNesting = 128
	// A sequence is cut sooner, which leaves room to build its items whole.
	maxSequenceNesting = maxNesting / 2
)

func trampoline(next cont) {
	for next != nil {
		next = next()
	}
}

// bounce is k, called from the trampoline.
func bounce[Result any](k func(Result) cont) func(Result) cont {
	var inFlight, none Result
	land := func() cont {
		result := inFlight
		inFlight = none
		return k(result)
	}
	return func(result Result) cont {
		inFlight = result
		return land
	}
}

// delay is the continuation that build gives, built when it first runs.
// Building may add slots to f, the frame that it runs in.
func (r *run) delay(f *frame, build func() cont) cont {
	var built cont
	return func() cont {
		if built == nil {
			built = build()
			if fault := r.makeRoom(f.base + f.width); fault != nil {
				return r.wrong(fault)
			}
		}
		return built
	}
}

func (r *run) unnest() { r.nesting-- }

// execute is C⟦c⟧ρθ.
func (r *run) execute(c ast.Command, env environment, next cont) cont {
	if r.nesting >= maxNesting {
		return r.delay(env.frame, func() cont { return r.execute(c, env, next) })
	}
	r.nesting++
	defer r.unnest()
	if t := r.trace; t != nil {
		return t.enter(r.commandRule(c), c, env, r.command(c, t.watchJump(c, env), t.leave(next)))
	}
	return r.command(c, env, next)
}

// sequence is S⟦items⟧ρχ.
func (r *run) sequence(items []ast.Item, env environment, rest declCont) cont {
	if r.nesting >= maxSequenceNesting {
		return r.delay(env.frame, func() cont { return r.sequence(items, env, rest) })
	}
	r.nesting++
	defer r.unnest()
	return r.items(items, env, rest)
}

// elaborate is D⟦d⟧ρχ.
func (r *run) elaborate(d ast.Decl, env environment, rest declCont) cont {
	if t := r.trace; t != nil {
		return t.enter(r.declarationRule(d), d, env, r.declaration(d, env, t.leaveWithEnvironment(rest)))
	}
	return r.declaration(d, env, rest)
}

// formal is F⟦p⟧ρχ.
func (r *run) formal(p parameter, env environment, rest declCont) cont {
	if r.nesting >= maxSequenceNesting {
		return r.delay(env.frame, func() cont { return r.formal(p, env, rest) })
	}
	r.nesting++
	defer r.unnest()
	if t := r.trace; t != nil {
		return t.enter(parameterRules[p.Mode], p.Param, env, r.bindParameter(p, env, t.leaveWithEnvironment(rest)))
	}
	return r.bindParameter(p, env, rest)
}

// finish is O⟦p⟧ρθ.
func (r *run) finish(p parameter, env environment, next cont) cont {
	if t := r.trace; t != nil {
		return t.enter(copyOutRule, p.Param, env, r.copyOut(p, env, t.leave(next)))
	}
	return r.copyOut(p, env, next)
}

// evaluate is R⟦e⟧ρκ.
func (r *run) evaluate(e ast.Expr, env environment, k valueCont) cont {
	if r.nesting >= maxNesting {
		return r.delay(env.frame, func() cont { return r.evaluate(e, env, bounce(k)) })
	}
	r.nesting++
	defer r.unnest()
	if t := r.trace; t != nil {
		return t.enter(r.valueRule(e), e, env, r.expression(e, env, t.leaveWithValue(k)))
	}
	return r.expression(e, env, k)
}

// identify is E⟦e⟧ρκ.
func (r *run) identify(e ast.Expr, env environment, k denotationCont) cont {
	if r.nesting >= maxNesting {
		return r.delay(env.frame, func() cont { return r.identify(e, env, bounce(k)) })
	}
	r.nesting++
	defer r.unnest()
	if t := r.trace; t != nil {
		if rule := placeRule(e, env); rule != nil {
			return t.enter(rule, e, env, r.place(e, env, t.leaveWithDenotation(k)))
		}
	}
	return r.place(e, env, k)
}
