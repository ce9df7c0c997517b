package action

import (
	"sync"

	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/domain"
)

// Terms are immutable, so the parts of equations that do not depend on the
// phrase are built once and shared by all programs.

type phrases struct {
	it, theValue, theCell Yielder

	labels [3]Action // give it label #n

	fetch    Action // the value of what has been identified
	variable Action // what has been identified, if that is a variable

	giveTrue, giveFalse      Action
	giveTruth, giveLoopTruth Action
	ifTrue, ifNotTrue        Action
	storeSecondInFirst       Action

	binary [domain.Or + 1]Action
	unary  [domain.Not + 1]Action
}

var commonPhrases = sync.OnceValue(func() *phrases {
	p := &phrases{it: It(), theValue: Given(Value, 0), theCell: Given(Cell, 0)}
	for n := range p.labels {
		p.labels[n] = GiveLabelled(p.it, n)
	}
	p.fetch = Or(Give(p.theValue), Give(StoredIn(Value, p.theCell)))
	p.variable = Or(Give(p.theCell), RaiseNotAVariable())

	truth := Literal(domain.Bool(true))
	p.giveTrue, p.giveFalse = Give(truth), Give(Literal(domain.Bool(false)))
	p.giveTruth, p.giveLoopTruth = Give(Truth(p.theValue)), Give(LoopTruth(p.theValue))
	p.ifTrue, p.ifNotTrue = Check(p.it), Check(Unary(domain.Not, p.it))
	p.storeSecondInFirst = Store(Given(Value, 2), Given(Cell, 1))

	for operator := range p.binary {
		p.binary[operator] = applyOperator(domain.BinaryOp(operator))
	}
	for operator := range p.unary {
		p.unary[operator] = applyPrefixOperator(domain.UnaryOp(operator))
	}
	return p
})

// labelled is A then give it label #n.
func (p *phrases) labelled(a Action, n int) Action {
	if n < len(p.labels) {
		return Then(a, p.labels[n])
	}
	return Then(a, GiveLabelled(p.it, n))
}

// branch is (check it and then A₁) or (check not (it) and then A₂).
func (p *phrases) branch(whenTrue, whenFalse Action) Action {
	return Or(AndThen(p.ifTrue, whenTrue), AndThen(p.ifNotTrue, whenFalse))
}

// The signals with which the jumps escape.
const (
	breakSignal    = "break"
	continueSignal = "continue"
	returnSignal   = "return"
)

// jump is give signal S then escape.
func jump(signal string) Action { return Then(Give(SignalNamed(signal)), Escape()) }

// catching is A trap (check (it is signal S) or escape).
func catching(signal string, a Action) Action {
	return Trap(a, Or(Check(Is(It(), SignalNamed(signal))), Escape()))
}
