package notation

import "github.com/semlab/semlab/source"

// An action is immediate if all it can do is give one datum, fail or be an
// error. It is then as good as a yielder, and when nobody is watching it is
// evaluated as one, with no frames. The combinators work this out as the term
// is built, from laws such as
//
//	give Y₁ or give Y₂              =  give (Y₁, or failing that Y₂)
//	give Y then give it label #n    =  give Y label #n

// maxImmediate keeps the Go stack shallow: a larger action uses frames.
const maxImmediate = 1000

// The shortcuts of an immediate then.
const (
	passesOne  uint8 = iota // A₁ then A₂
	relabels                // A then give it label #n
	passesBoth              // (A₁ and A₂) then A₃
)

// label is that of the datum which an immediate action gives.
func (n *node) label() int64 {
	if n.op == opNotAValue {
		return 0
	}
	return n.number
}

// onlyLabels reports whether n is give it label #n.
func (n *node) onlyLabels() bool {
	return n.op == opGive && n.number != 0 && n.first.isIt()
}

func (n *node) isIt() bool { return n.op == opGiven && n.number == 0 && Sort(n.variant) == Datum }

// classify finds out whether a combinator or an annotation is immediate.
func (n *node) classify() {
	first, second := n.first, n.second
	if n.op.annotation() {
		n.becomeImmediate(first, 0)
		return
	}
	switch {
	case second.work == 0:
	case n.op == opOr && first.work != 0 && first.label() == second.label():
		n.becomeImmediate(second, first.workOf())
	case n.op == opAndThen && first.op == opCheck:
		n.becomeImmediate(second, first.first.workOf())
	case n.op == opThen && first.work != 0:
		if second.onlyLabels() {
			n.variant = relabels
		}
		n.becomeImmediate(second, first.workOf())
	case n.op == opThen && first.op == opAnd && first.first.work != 0 && first.second.work != 0 && first.first.label() != first.second.label():
		n.variant = passesBoth
		n.becomeImmediate(second, first.first.workOf()+first.second.workOf())
	}
}

// becomeImmediate makes n give what last does, if that is immediate, after some earlier work.
func (n *node) becomeImmediate(last *node, earlier int) {
	if work := 1 + earlier + last.workOf(); last.work != 0 && work <= maxImmediate {
		n.work, n.number = uint16(work), last.label()
	}
}

// yieldThen evaluates an immediate then.
func (e *engine) yieldThen(n *node, at source.Span) (d datum, ok bool) {
	low, high, top := e.low, e.high, e.top()
	if n.variant == passesBoth {
		ok = e.hold(n.first.first, at) && e.hold(n.first.second, at)
	} else {
		ok = e.hold(n.first, at)
	}
	if ok {
		e.low, e.high = top, e.top()
		d, ok = e.yield(n.second, at)
	}
	e.low, e.high, e.stack = low, high, e.stack[:top]
	return d, ok
}

// hold puts what an immediate action gives on top of the stack.
func (e *engine) hold(n *node, at source.Span) bool {
	d, ok := e.yield(n, at)
	e.stack = append(e.stack, transient{d, n.label()})
	return ok
}
