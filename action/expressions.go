package action

import (
	"slices"

	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// evaluate gives an action that gives a value.
func (t *translator) evaluate(e ast.Expr) (a Action) {
	if t.room.exhausted() {
		return Fail()
	}
	switch e := e.(type) {
	case *ast.Numeral:
		a = t.evaluateNumeral(e)
	case *ast.Name:
		a = t.evaluateIdentifier(e)
	case *ast.Conditional:
		a = t.evaluateIfExp(e)
	case *ast.FuncCall:
		a = t.evaluateApl(e)
	case *ast.Binary:
		a = t.evaluateBop(e)
	case *ast.Unary:
		a = t.evaluateMop(e)
	case *ast.Boolean:
		a = t.evaluateBoolean(e)
	case *ast.Component, *ast.Index, *ast.Deref:
		// evaluate⟦E⟧ = identify E then (give the value or give the value stored in the cell)
		a = Then(t.identify(e), t.fetch).At(e.Span(), &ruleFetch)
	case *ast.Pair:
		// evaluate⟦(E₁, E₂)⟧ = (evaluate E₁ …#1 and evaluate E₂ …#2) then give pair (the value#1, the value#2)
		a = Then(t.inOrder(t.evaluate(e.First), t.evaluate(e.Second)), t.givePair).At(e.At, &rulePair)
	case *ast.Array:
		a = t.evaluateArray(e)
	case *ast.Ref:
		// evaluate⟦ref E⟧ = place E then give reference (the cell)
		a = Then(t.place(e.Place), Give(ReferenceTo(t.theCell))).At(e.At, &ruleRef)
	case *ast.Valof:
		a = t.evaluateValof(e)
	}
	return a
}

// NUMERAL: evaluate⟦N⟧ = give valuationOf N
func (t *translator) evaluateNumeral(e *ast.Numeral) Action {
	return t.giveValuation(e.Value).At(e.At, &ruleNumeral)
}

// IDENTIFIER: evaluate⟦I⟧ = give the value bound to I or give the value stored in the cell bound to I or raise not-a-value I
func (t *translator) evaluateIdentifier(e *ast.Name) Action {
	i := t.use(e)
	if i.evaluated == (Action{}) {
		i.evaluated = Or(i.giveValue, Give(StoredIn(Value, i.cell)), i.raise)
	}
	return i.evaluated.At(e.At, &ruleName)
}

// IFEXP: evaluate⟦if E then E₁ else E₂⟧ = test E then ((check it and then evaluate E₁) or (check not (it) and then evaluate E₂))
func (t *translator) evaluateIfExp(e *ast.Conditional) Action {
	return Then(t.test(e.Cond, t.giveTruth), t.branch(t.evaluate(e.Then), t.evaluate(e.Else))).At(e.At, &ruleConditional)
}

// APL: evaluate⟦I(A₁, …)⟧ = (take A₁ P₁ …#1 and …) then calling I (enact (the abstraction bound to I with them))
func (t *translator) evaluateApl(e *ast.FuncCall) Action {
	if f, declared := t.declarationOf(e.Name).(*ast.Func); declared {
		return t.call(&e.Call, f.Params, &ruleFuncCall)
	}
	return t.miscall(&e.Call, domain.NotAFunction)
}

// BOP: evaluate⟦E₁ O E₂⟧ = (evaluate E₁ …#1 and evaluate E₂ …#2) then applyOperator O
func (t *translator) evaluateBop(e *ast.Binary) Action {
	if t.choices.ShortLogic && (e.Op == domain.And || e.Op == domain.Or) {
		return t.evaluateShort(e)
	}
	rule := &ruleBinary
	if t.choices.RightToLeft {
		rule = &ruleBinaryFromRight
	}
	return Then(t.inOrder(t.evaluate(e.Left), t.evaluate(e.Right)), t.binary[e.Op]).At(e.At, rule)
}

// MOP: evaluate⟦O E⟧ = evaluate E then applyOperator O
func (t *translator) evaluateMop(e *ast.Unary) Action {
	return Then(t.evaluate(e.Operand), t.unary[e.Op]).At(e.At, &ruleUnary)
}

// PLUS, MINUS, TIMES, DIV: applyOperator⟦+⟧ = give sum (the value#1, the value#2), and so on
// EQUAL, LESS: applyOperator⟦=⟧ = give isEqualTo (the value#1, the value#2), and so on
//
// microSpecimen checks a comparison and gives 1 or 0. Here the yielder itself
// yields true or false, which are 1 and 0 under the choice truth=int.
func applyOperator(operator domain.BinaryOp) Action {
	rule := &ruleArithmetic
	if operator >= domain.And {
		rule = &ruleLogic
	} else if operator >= domain.Less {
		rule = &ruleComparison
	}
	return Give(Binary(operator, Given(Value, 1), Given(Value, 2))).Under(rule)
}

// The rest is beyond microSpecimen.

// applyOperator⟦-⟧ = give negation (the value), and so on
func applyPrefixOperator(operator domain.UnaryOp) Action {
	return Give(Unary(operator, Given(Value, 0))).Under(&rulePrefix)
}

// evaluate⟦true⟧ = give true
// evaluate⟦false⟧ = give false
func (t *translator) evaluateBoolean(e *ast.Boolean) Action {
	if e.Value {
		return t.giveTrue.At(e.At, &ruleBoolean)
	}
	return t.giveFalse.At(e.At, &ruleBoolean)
}

// evaluate⟦E₁ and E₂⟧ = test E₁ then ((check it and then test E₂) or (check not (it) and then give false))
// evaluate⟦E₁ or E₂⟧ = test E₁ then ((check it and then give true) or (check not (it) and then test E₂))
func (t *translator) evaluateShort(e *ast.Binary) Action {
	left, right := t.evaluate(e.Left), Then(t.evaluate(e.Right), t.giveTruth)
	if e.Op == domain.And {
		return Then(left, t.giveTruth, t.branch(right, t.giveFalse)).At(e.At, &ruleShortAnd)
	}
	return Then(left, t.giveTruth, t.branch(t.giveTrue, right)).At(e.At, &ruleShortOr)
}

// evaluate⟦[E₁, …]⟧ = (evaluate E₁ …#1 and …) then give array of them
func (t *translator) evaluateArray(e *ast.Array) Action {
	elements := make([]Action, len(e.Elements))
	for i, element := range e.Elements {
		elements[i] = t.evaluate(element)
	}
	return Then(t.inOrder(elements...), Give(ArrayOfThem())).At(e.At, &ruleArray)
}

// evaluate⟦valof C⟧ = (execute C and then raise no-result) trap give the value
func (t *translator) evaluateValof(e *ast.Valof) Action {
	outer := t.jumps
	body := t.execute(e.Body)
	t.jumps = outer
	return Trap(AndThen(body, Raise(domain.ErrNoResult, "")), Give(t.theValue)).At(e.At, &ruleValof)
}

// test⟦E⟧ = evaluate E then give truth (the value)
func (t *translator) test(e ast.Expr, giveTruth Action) Action {
	return Then(t.evaluate(e), giveTruth).At(e.Span(), &ruleTest)
}

// inOrder is (A₁ …#1 and A₂ …#2 and …), from the side that the choice order says.
func (t *translator) inOrder(actions ...Action) Action {
	for i, a := range actions {
		actions[i] = t.labelled(a, i+1)
	}
	if t.choices.RightToLeft {
		slices.Reverse(actions)
	}
	return And(actions...)
}
