package core

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// meaningC is the meaning of a command: a transformation of the store.
func (b *builder) meaningC(c ast.Command) command {
	if tuned := b.tunedC(c); tuned != nil {
		return tuned
	}
	before := b.scope
	rule, meaning := b.equationC(c)
	return b.observeC(rule, c.Span(), before, meaning)
}

// equationC gives the rule for a command and the meaning that it defines.
func (b *builder) equationC(c ast.Command) (*domain.Rule, command) {
	switch c := c.(type) {
	case *ast.Skip:
		return &ruleSkip, skip
	case *ast.Assign:
		return b.assign(c)
	case *ast.Block:
		return b.block(c)
	case *ast.If:
		return b.ifCommand(c)
	case *ast.While:
		return b.while(c)
	case *ast.Write:
		return b.write(c)
	case *ast.Read:
		return b.read(c)
	case *ast.Break:
		return &ruleBreak, func(*store) ending { return byBreak }
	case *ast.Continue:
		return &ruleContinue, func(*store) ending { return byContinue }
	case *ast.Return:
		return b.returnCommand(c)
	case *ast.ProcCall:
		return b.procedureCall(c)
	}
	panic("core: a command has no equation")
}

// meaningC⟦skip⟧ρ σ = σ
func skip(*store) ending { return normally }

// meaningC⟦L := E⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ; (v, σ₂) = meaningE⟦E⟧ρ σ₁ in update(ℓ, v, σ₂)
func (b *builder) assign(c *ast.Assign) (*domain.Rule, command) {
	l, value := b.meaningL(c.Place, c.At), b.meaningE(c.Value)
	if b.m.Choices.ValueFirst {
		return &ruleAssignValueFirst, func(s *store) ending {
			v := value(s)
			check(s.m.Update(l(s), v, c.At))
			return normally
		}
	}
	return &ruleAssign, func(s *store) ending {
		check(s.m.Update(l(s), value(s), c.At))
		return normally
	}
}

// meaningC⟦{ X₁; …; Xₙ }⟧ρ σ = cut(length σ, meaningC⟦X₁; …; Xₙ⟧ρ σ)
func (b *builder) block(c *ast.Block) (*domain.Rule, command) {
	outer := b.scope
	body := sequence(b.items(c))

	// The outermost block's names stay: they are the final state.
	if b.pastEnd = b.pastEnd || c == b.outermost; b.pastEnd {
		return &ruleSequence, body
	}
	first, count := outer.height, b.height-outer.height
	b.restore(outer)
	if count == 0 {
		return &ruleBlock, body
	}
	return &ruleBlock, func(s *store) ending {
		end := body(s)
		s.release(first, count)
		return end
	}
}

// items gives the meanings of a block's items, and leaves its names in scope.
func (b *builder) items(c *ast.Block) []command {
	items := make([]command, len(c.Items))
	for i, item := range c.Items {
		if d, ok := item.(ast.Decl); ok {
			items[i] = b.meaningD(d)
		} else {
			items[i] = b.meaningC(item.(ast.Command))
		}
	}
	return items
}

// meaningC⟦C₁; C₂⟧ρ σ = meaningC⟦C₂⟧ρ (meaningC⟦C₁⟧ρ σ), unless C₁ jumps
func sequence(items []command) command {
	if len(items) == 1 {
		return items[0]
	}
	return func(s *store) ending {
		for _, item := range items {
			if end := item(s); end != normally {
				return end
			}
		}
		return normally
	}
}

// meaningC⟦if E then C₁ else C₂⟧ρ σ = let (t, σ₁) = test⟦E⟧ρ σ in meaningC⟦if t then C₁ else C₂⟧ρ σ₁
func (b *builder) ifCommand(c *ast.If) (*domain.Rule, command) {
	holds, then := b.test(c.Cond, c.Cond.Span()), b.meaningC(c.Then)
	if c.Else == nil {
		return &ruleIfThen, func(s *store) ending {
			if holds(s) {
				return then(s)
			}
			return normally
		}
	}
	otherwise := b.meaningC(c.Else)
	return &ruleIf, func(s *store) ending {
		if holds(s) {
			return then(s)
		}
		return otherwise(s)
	}
}

// meaningC⟦while E do C⟧ρ = w, where w σ = if E goes on in σ then w(meaningC⟦C⟧ρ σ) else σ
func (b *builder) while(c *ast.While) (*domain.Rule, command) {
	goesOn, body := b.loopTest(c.Cond), b.meaningC(c.Body)
	return &ruleWhile, func(s *store) ending {
		for goesOn(s) {
			check(s.m.Step())
			switch body(s) {
			case normally, byContinue:
			case byBreak:
				return normally
			case byReturn:
				return byReturn
			}
		}
		return normally
	}
}

func (b *builder) loopTest(e ast.Expr) condition {
	if tuned := b.tunedTest(e); tuned != nil {
		return tuned
	}
	value, at := b.meaningE(e), e.Span()
	return func(s *store) bool { return must(s.m.TestLoop(value(s), at)) }
}

// meaningC⟦write E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in output(v, σ₁)
func (b *builder) write(c *ast.Write) (*domain.Rule, command) {
	value := b.meaningE(c.Value)
	return &ruleWrite, func(s *store) ending {
		check(s.m.Write(value(s), c.At))
		return normally
	}
}

// meaningC⟦read L⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ; (v, σ₂) = input σ₁ in update(ℓ, fit v, σ₂)
func (b *builder) read(c *ast.Read) (*domain.Rule, command) {
	l := b.meaningL(c.Place, c.At)
	return &ruleRead, func(s *store) ending {
		check(s.m.Update(l(s), must(s.m.Read(c.At)), c.At))
		return normally
	}
}

// meaningC⟦return E⟧ρ σ = return(meaningE⟦E⟧ρ σ)
func (b *builder) returnCommand(c *ast.Return) (*domain.Rule, command) {
	if c.Value == nil {
		return &ruleReturn, func(*store) ending { return byReturn }
	}
	value := b.meaningE(c.Value)
	return &ruleReturnValue, func(s *store) ending {
		s.result = value(s)
		return byReturn
	}
}
