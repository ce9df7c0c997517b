package action

import (
	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// execute gives an action that changes storage, and gives and produces nothing.
func (t *translator) execute(c ast.Command) (a Action) {
	if t.room.exhausted() {
		return Fail()
	}
	switch c := c.(type) {
	case *ast.Assign:
		a = t.executeAssign(c)
	case *ast.While:
		a = t.executeWhile(c)
	case *ast.Block:
		a = t.executeLocal(c)
	case *ast.Skip:
		// execute⟦skip⟧ = complete
		a = Complete().At(c.At, &ruleSkip)
	case *ast.If:
		a = t.executeIf(c)
	case *ast.Write:
		// execute⟦write E⟧ = evaluate E then write the value
		a = Then(t.evaluate(c.Value), t.writeTheValue).At(c.At, &ruleWrite)
	case *ast.Read:
		// execute⟦read E⟧ = (place E …#1 and read an integer …#2) then store the value#2 in the cell#1
		a = Then(And(t.labelled(t.place(c.Place), 1), t.labelled(Read(), 2)), t.storeSecondInFirst).At(c.At, &ruleRead)
	case *ast.Break:
		// execute⟦break⟧ = give signal break then escape
		t.jumps.breaks = true
		a = t.breaking.jump.At(c.At, &ruleBreak)
	case *ast.Continue:
		// execute⟦continue⟧ = give signal continue then escape
		t.jumps.continues = true
		a = t.continuing.jump.At(c.At, &ruleContinue)
	case *ast.Return:
		a = t.executeReturn(c)
	case *ast.ProcCall:
		a = t.executeCall(c)
	}
	return a
}

// ASSIGN: execute⟦E₁ := E₂⟧ = (place E₁ …#1 and evaluate E₂ …#2) then store the value#2 in the cell#1
func (t *translator) executeAssign(c *ast.Assign) Action {
	place, value := t.labelled(t.place(c.Place), 1), t.labelled(t.evaluate(c.Value), 2)
	if t.choices.ValueFirst {
		return Then(And(value, place), t.storeSecondInFirst).At(c.At, &ruleAssignValueFirst)
	}
	return Then(And(place, value), t.storeSecondInFirst).At(c.At, &ruleAssign)
}

// WHILE: execute⟦while E do C⟧ =
//
//	unfolding (test E then ((check it and then spend a step and then execute C and then unfold) or check not (it)))
func (t *translator) executeWhile(c *ast.While) Action {
	test := t.test(c.Cond, t.giveLoopTruth)
	outer := t.jumps
	t.jumps.breaks, t.jumps.continues = false, false
	body := t.execute(c.Body)
	if t.jumps.continues {
		body = Trap(body, t.continuing.catch)
	}
	loop := Unfolding(Then(test, Or(AndThen(t.ifTrue, SpendStep(), body, Unfold()), t.ifNotTrue)))
	if t.jumps.breaks {
		loop = Trap(loop, t.breaking.catch)
	}
	t.jumps.breaks, t.jumps.continues = outer.breaks, outer.continues
	return loop.At(c.At, &ruleWhile)
}

// LOCAL: execute⟦{ D; C }⟧ = (rebind moreover elaborate D) hence execute C
func (t *translator) executeLocal(c *ast.Block) Action {
	declarations, commands := splitBlock(c)
	if len(declarations) == 0 {
		return t.executeComSeq(commands).At(c.At, &ruleSequence)
	}
	defer t.endScope(len(t.scope))
	return Hence(Moreover(Rebind(), t.elaborateDeclSeq(declarations)), t.executeComSeq(commands)).At(c.At, &ruleBlock)
}

// COMSEQ: execute⟦C₁; C₂⟧ = execute C₁ and then execute C₂
func (t *translator) executeComSeq(commands []ast.Item) Action { return AndThen(t.each(commands)...) }

// The rest is beyond microSpecimen.

// execute⟦if E then C₁ else C₂⟧ = test E then ((check it and then execute C₁) or (check not (it) and then execute C₂))
func (t *translator) executeIf(c *ast.If) Action {
	test, then := t.test(c.Cond, t.giveTruth), t.execute(c.Then)
	if c.Else == nil {
		return Then(test, Or(AndThen(t.ifTrue, then), t.ifNotTrue)).At(c.At, &ruleIfThen)
	}
	return Then(test, t.branch(then, t.execute(c.Else))).At(c.At, &ruleIf)
}

// execute⟦return⟧ = give signal return then escape
// execute⟦return E⟧ = evaluate E then escape
func (t *translator) executeReturn(c *ast.Return) Action {
	t.jumps.returns = true
	if c.Value == nil {
		return t.returning.jump.At(c.At, &ruleReturn)
	}
	return Then(t.evaluate(c.Value), Escape()).At(c.At, &ruleReturnValue)
}

// execute⟦I(A₁, …)⟧ is APL for a procedure.
func (t *translator) executeCall(c *ast.ProcCall) Action {
	if p, declared := t.declarationOf(c.Name).(*ast.Proc); declared {
		return t.call(&c.Call, p.Params, &ruleProcCall)
	}
	return t.miscall(&c.Call, domain.NotAProcedure)
}
