package direct

// Commands. A direct semantics has no continuation to drop, so a command says
// in its result how it ended, and each command around it passes a jump outwards
// until the loop, valof or call that it is meant for.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// Completion = normal + break + continue + return Value + fail Fault
type completion struct {
	ending ending
	value  domain.Value  // of a return from a valof
	fault  *domain.Fault // of a failure
}

type ending uint8

const (
	normal ending = iota
	broke
	continued
	returned
	failed
)

// normalUnless is the completion of a command that cannot jump.
func normalUnless(fault *domain.Fault) completion {
	if fault != nil {
		return fail(fault)
	}
	return completion{ending: normal}
}

func fail(fault *domain.Fault) completion { return completion{ending: failed, fault: fault} }

// execute : Command → Environ → Store → Completion × Store
func execute(c ast.Command, env *environ, sto *store) completion {
	if sto.trace.intercepts() {
		return sto.trace.execute(c, env)
	}
	switch c := c.(type) {
	case *ast.Skip:
		// execute⟦skip⟧ρ = normal
		return completion{ending: normal}
	case *ast.Assign:
		if sto.Choices.ValueFirst {
			return normalUnless(assignValueFirst(c, env, sto))
		}
		return normalUnless(assignPlaceFirst(c, env, sto))
	case *ast.Block:
		// execute⟦{ items }⟧ρ = sequence⟦items⟧ρ, less its environment
		_, end := sequence(c.Items, env, sto)
		return end
	case *ast.If:
		return executeIf(c, env, sto)
	case *ast.While:
		return executeWhile(c, env, sto)
	case *ast.Write:
		return normalUnless(executeWrite(c, env, sto))
	case *ast.Read:
		return normalUnless(executeRead(c, env, sto))
	case *ast.Break:
		// execute⟦break⟧ρ = break
		return completion{ending: broke}
	case *ast.Continue:
		// execute⟦continue⟧ρ = continue
		return completion{ending: continued}
	case *ast.Return:
		return executeReturn(c, env, sto)
	case *ast.ProcCall:
		return normalUnless(callProcedure(c, env, sto))
	}
	panic("direct: a command is missing from the tree")
}

// execute⟦V := E⟧ρ = let x = locate⟦V⟧ρ in let v = evaluate⟦E⟧ρ in update(σ, x, v)
func assignPlaceFirst(c *ast.Assign, env *environ, sto *store) *domain.Fault {
	target, fault := locate(c.Place, env, sto, c.At)
	if fault != nil {
		return fault
	}
	val, fault := evaluate(c.Value, env, sto)
	if fault != nil {
		return fault
	}
	return update(sto, target, val, c.At)
}

// execute⟦V := E⟧ρ = let v = evaluate⟦E⟧ρ in let x = locate⟦V⟧ρ in update(σ, x, v)
func assignValueFirst(c *ast.Assign, env *environ, sto *store) *domain.Fault {
	val, fault := evaluate(c.Value, env, sto)
	if fault != nil {
		return fault
	}
	target, fault := locate(c.Place, env, sto, c.At)
	if fault != nil {
		return fault
	}
	return update(sto, target, val, c.At)
}

// sequence⟦D; items⟧ρ = sequence⟦items⟧(elaborate⟦D⟧ρ)
// sequence⟦C; items⟧ρ = case execute⟦C⟧ρ of normal → sequence⟦items⟧ρ | jump → (ρ, jump)
func sequence(items []ast.Item, env *environ, sto *store) (*environ, completion) {
	for _, item := range items {
		if c, isCommand := item.(ast.Command); isCommand {
			if end := execute(c, env, sto); end.ending != normal {
				return env, end
			}
			continue
		}
		extended, fault := elaborate(item.(ast.Decl), env, sto)
		if fault != nil {
			return env, fail(fault)
		}
		env = extended
	}
	return env, completion{ending: normal}
}

// execute⟦if E then C₁ else C₂⟧ρ = if test(evaluate⟦E⟧ρ) then execute⟦C₁⟧ρ else execute⟦C₂⟧ρ
func executeIf(c *ast.If, env *environ, sto *store) completion {
	holds, fault := decide(c.Cond, env, sto)
	switch {
	case fault != nil:
		return fail(fault)
	case holds:
		return execute(c.Then, env, sto)
	case c.Else != nil:
		return execute(c.Else, env, sto)
	}
	return completion{ending: normal}
}

// execute⟦while E do C⟧ρ = loop, where loop = if goesOn(evaluate⟦E⟧ρ) then
// (case execute⟦C⟧ρ of normal, continue → loop | break → normal | jump → jump) else normal
func executeWhile(c *ast.While, env *environ, sto *store) completion {
	condAt := c.Cond.Span()
	for {
		val, fault := evaluate(c.Cond, env, sto)
		if fault != nil {
			return fail(fault)
		}
		if goesOn, fault := sto.TestLoop(val, condAt); !goesOn {
			return normalUnless(fault)
		}
		if fault := sto.Step(); fault != nil {
			return fail(fault)
		}
		switch end := execute(c.Body, env, sto); end.ending {
		case normal, continued:
		case broke:
			return completion{ending: normal}
		case returned, failed:
			return end
		}
	}
}

// execute⟦write E⟧ρ = append(σ, evaluate⟦E⟧ρ)
func executeWrite(c *ast.Write, env *environ, sto *store) *domain.Fault {
	val, fault := evaluate(c.Value, env, sto)
	if fault != nil {
		return fault
	}
	return sto.Write(val, c.At)
}

// execute⟦read V⟧ρ = let x = locate⟦V⟧ρ in update(σ, x, fit(next(σ)))
func executeRead(c *ast.Read, env *environ, sto *store) *domain.Fault {
	target, fault := locate(c.Place, env, sto, c.At)
	if fault != nil {
		return fault
	}
	val, fault := sto.Read(c.At)
	if fault != nil {
		return fault
	}
	return update(sto, target, val, c.At)
}

// execute⟦return⟧ρ = return
// execute⟦return E⟧ρ = return (evaluate⟦E⟧ρ)
func executeReturn(c *ast.Return, env *environ, sto *store) completion {
	if c.Value == nil {
		return completion{ending: returned}
	}
	val, fault := evaluate(c.Value, env, sto)
	if fault != nil {
		return fail(fault)
	}
	return completion{ending: returned, value: val}
}
