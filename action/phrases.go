package action

import (
	"sync"

	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/domain"
)

// Terms are immutable, so the parts of equations that do not depend on the
// phrase are built once and shared by all programs.

type phrases struct {
	it, them, theValue, theCell Yielder

	labels [3]Action // give it label #n

	fetch    Action // the value of what has been identified
	variable Action // what has been identified, if that is a variable

	giveTrue, giveFalse            Action
	giveTruth, giveLoopTruth       Action
	ifTrue, ifNotTrue              Action
	storeSecondInFirst             Action
	allocateHolding, writeTheValue Action
	givePair, giveElement          Action

	breaking, continuing, returning signal

	numerals [128]Action // give N

	binary [domain.Or + 1]Action
	unary  [domain.Not + 1]Action
}

var commonPhrases = sync.OnceValue(func() *phrases {
	p := &phrases{it: It(), them: Them(), theValue: Given(Value, 0), theCell: Given(Cell, 0)}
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
	p.allocateHolding, p.writeTheValue = AllocateHolding(nil, p.theValue), Write(p.theValue)
	p.givePair = Give(PairOf(Given(Value, 1), Given(Value, 2)))
	p.giveElement = Give(Element(Given(Datum, 1), Given(Value, 2)))
	p.breaking, p.continuing, p.returning = newSignal("break"), newSignal("continue"), newSignal("return")

	for n := range p.numerals {
		p.numerals[n] = Give(Literal(domain.Int(int64(n))))
	}
	for operator := range p.binary {
		p.binary[operator] = applyOperator(domain.BinaryOp(operator))
	}
	for operator := range p.unary {
		p.unary[operator] = applyPrefixOperator(domain.UnaryOp(operator))
	}
	return p
})

// giveValuation is give valuationOf N.
func (p *phrases) giveValuation(numeral domain.Value) Action {
	if n, small := numeral.Small(); small && 0 <= n && n < int64(len(p.numerals)) {
		return p.numerals[n]
	}
	return Give(Literal(numeral))
}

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

// A signal is what a jump escapes with.
type signal struct {
	jump  Action // give signal S then escape
	catch Action // check (it is signal S) or escape
}

func newSignal(name string) signal {
	s := SignalNamed(name)
	return signal{jump: Then(Give(s), Escape()), catch: Or(Check(Is(It(), s)), Escape())}
}
