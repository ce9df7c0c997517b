package action

import (
	"slices"

	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// evaluate gives an action that gives a value.
func (t *translator) evaluate(e ast.Expr) Action {
	switch e := e.(type) {
	case *ast.Numeral:
		// evaluate⟦N⟧ = give valuationOf N
		return Give(Literal(e.Value)).At(e.At, &ruleNumeral)
	case *ast.Boolean:
		// evaluate⟦true⟧ = give true
		if e.Value {
			return t.giveTrue.At(e.At, &ruleBoolean)
		}
		return t.giveFalse.At(e.At, &ruleBoolean)
	case *ast.Name:
		return t.evaluateName(e).At(e.At, &ruleName)
	case *ast.Component, *ast.Index, *ast.Deref:
		// evaluate⟦E⟧ = identify E then (give the value or give the value stored in the cell)
		return Then(t.identify(e), t.fetch).At(e.Span(), &ruleFetch)
	case *ast.Conditional:
		// evaluate⟦if E then E₁ else E₂⟧ = test E then ((check it and then evaluate E₁) or …)
		return Then(t.test(e.Cond, t.giveTruth), t.branch(t.evaluate(e.Then), t.evaluate(e.Else))).At(e.At, &ruleConditional)
	case *ast.FuncCall:
		return t.call(Function, &e.Call).At(e.At, &ruleFuncCall)
	case *ast.Binary:
		return t.evaluateBinary(e)
	case *ast.Unary:
		// evaluate⟦O E⟧ = evaluate E then applyOperator O
		return Then(t.evaluate(e.Operand), t.unary[e.Op]).At(e.At, &ruleUnary)
	case *ast.Pair:
		// evaluate⟦(E₁, E₂)⟧ = (evaluate E₁ …#1 and evaluate E₂ …#2) then give pair (the value#1, the value#2)
		return Then(t.inOrder(t.evaluate(e.First), t.evaluate(e.Second)), Give(PairOf(Given(Value, 1), Given(Value, 2)))).At(e.At, &rulePair)
	case *ast.Array:
		return t.evaluateArray(e)
	case *ast.Ref:
		// evaluate⟦ref E⟧ = place E then give reference (the cell)
		return Then(t.place(e.Place), Give(ReferenceTo(t.theCell))).At(e.At, &ruleRef)
	case *ast.Valof:
		return t.evaluateValof(e)
	}
	return Fail()
}

// nameActions are the two meanings of a name, which all its uses share.
type nameActions struct{ evaluated, identified Action }

// evaluate⟦I⟧ = give the value bound to I or give the value stored in the cell bound to I or raise …
func (t *translator) evaluateName(e *ast.Name) Action {
	a := &t.names[e.Symbol].evaluated
	if *a == (Action{}) {
		*a = Or(Give(BoundTo(Value, e.Text)), Give(StoredIn(Value, BoundTo(Cell, e.Text))), RaiseNotAValue(e.Text))
	}
	return *a
}

// identify⟦I⟧ = give the cell bound to I or give the value bound to I or raise not-a-value I
func (t *translator) identifyName(e *ast.Name) Action {
	a := &t.names[e.Symbol].identified
	if *a == (Action{}) {
		*a = Or(Give(BoundTo(Cell, e.Text)), Give(BoundTo(Value, e.Text)), RaiseNotAValue(e.Text))
	}
	return *a
}

func (t *translator) evaluateBinary(e *ast.Binary) Action {
	left, right := t.evaluate(e.Left), t.evaluate(e.Right)
	switch {
	case t.choices.ShortLogic && e.Op == domain.And:
		// evaluate⟦E₁ and E₂⟧ = test E₁ then ((check it and then test E₂) or (check not (it) and then give false))
		return Then(left, t.giveTruth, t.branch(Then(right, t.giveTruth), t.giveFalse)).At(e.At, &ruleShortAnd)
	case t.choices.ShortLogic && e.Op == domain.Or:
		// evaluate⟦E₁ or E₂⟧ = test E₁ then ((check it and then give true) or (check not (it) and then test E₂))
		return Then(left, t.giveTruth, t.branch(t.giveTrue, Then(right, t.giveTruth))).At(e.At, &ruleShortOr)
	case t.choices.RightToLeft:
		return Then(t.inOrder(left, right), t.binary[e.Op]).At(e.At, &ruleBinaryFromRight)
	}
	// evaluate⟦E₁ O E₂⟧ = (evaluate E₁ …#1 and evaluate E₂ …#2) then applyOperator O
	return Then(t.inOrder(left, right), t.binary[e.Op]).At(e.At, &ruleBinary)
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
	return Trap(AndThen(body, RaiseNoResult()), Give(t.theValue)).At(e.At, &ruleValof)
}

// identify gives an action that gives a cell or a value.
func (t *translator) identify(e ast.Expr) Action {
	switch e := e.(type) {
	case *ast.Name:
		return t.identifyName(e).At(e.At, &ruleIdentifyName)
	case *ast.Component:
		// identify⟦fst E⟧ = identify E then give first (it)
		return Then(t.identify(e.Pair), Give(Component(e.Side, t.it))).At(e.At, &ruleComponent)
	case *ast.Index:
		// identify⟦E₁[E₂]⟧ = (identify E₁ …#1 and evaluate E₂ …#2) then give element (the datum#1, the value#2)
		operands := And(t.labelled(t.identify(e.Array), 1), t.labelled(t.evaluate(e.Index), 2))
		return Then(operands, Give(Element(Given(Datum, 1), Given(Value, 2)))).At(e.At, &ruleIndex)
	case *ast.Deref:
		// identify⟦@E⟧ = evaluate E then give referent (the value)
		return Then(t.evaluate(e.Reference), Give(Referent(t.theValue))).At(e.At, &ruleDeref)
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
	}
	// identify⟦E⟧ = evaluate E
	return t.evaluate(e)
}

// place⟦E⟧ = identify E then (give the cell or raise not-a-variable)
//
// It has no span of its own, for the error is that of the phrase around it.
func (t *translator) place(e ast.Expr) Action { return Then(t.identify(e), t.variable) }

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

// applyOperator⟦+⟧ = give sum (the value#1, the value#2), and so on
func applyOperator(operator domain.BinaryOp) Action {
	rule := &ruleArithmetic
	if operator >= domain.And {
		rule = &ruleLogic
	} else if operator >= domain.Less {
		rule = &ruleComparison
	}
	return Give(Binary(operator, Given(Value, 1), Given(Value, 2))).Under(rule)
}

// applyOperator⟦-⟧ = give negation (the value), and so on
func applyPrefixOperator(operator domain.UnaryOp) Action {
	return Give(Unary(operator, Given(Value, 0))).Under(&rulePrefix)
}
