package notation

import "github.com/semlab/semlab/source"

// As an infix combinator is built it notes its form: a law of the notation by
// which it can be performed with less bookkeeping. The term itself stays as it
// was written. An observed performance uses no form, and the tests compare the two.
const (
	general uint8 = iota

	// A₁ is immediate and leaves only what A₂ takes over, so no frame need wait for it.
	startsAtOnce
	// give Y then give it label #n = give Y label #n
	relabels
	// (give Y₁ label #1 and give Y₂ label #2) then P (the S#1, the S#2) = P (Y₁, Y₂)
	feeds
	// (check it and then A₁) or (check not (it) and then A₂) = A₁ if it is true, and A₂ if it is false
	selects
	// give the S bound to I or A = A, unless I is bound to an S
	looksUp
	// The same where A starts: give the S′ stored in the cell bound to I or …. One look-up serves both.
	looksUpOrFetches
)

// classify finds the form of an infix combinator, and whether it is immediate.
func (n *node) classify() {
	first, second := n.first, n.second
	switch n.op {
	case opOr:
		n.variant = formOfOr(first, second)
		if first.leaves(second.number) {
			n.becomeImmediate(second, first.workOf())
		}
	case opThen:
		n.classifyThen()
	case opAnd, opAndThen:
		if first.leaves(leavesNothing) {
			n.variant = startsAtOnce
			n.becomeImmediate(second, first.workOf())
		}
	case opMoreover:
		if first.leaves(leavesBindings) && second.leaves(leavesBindings) {
			n.becomeImmediate(second, first.workOf())
		}
	case opHence:
		if first.leaves(leavesBindings) {
			n.variant = startsAtOnce
		}
	default:
	}
}

func (n *node) classifyThen() {
	first, second := n.first, n.second
	switch {
	case second.onlyLabels():
		n.variant = relabels
	case first.givesOne():
		n.variant = startsAtOnce
	case first.op == opAnd && first.first.givesOne() && first.second.givesOne() && second.isImmediate() &&
		second.operation().takesLabels(first.first.number, first.second.number):
		n.variant = feeds
		n.becomeImmediate(second, first.first.workOf()+first.second.workOf())
	}
	if first.givesOne() {
		n.becomeImmediate(second, first.workOf())
	}
}

// onlyLabels reports whether n is give it label #n.
func (n *node) onlyLabels() bool { return n.op == opGive && n.number != 0 && n.first.isIt() }

func (n *node) isIt() bool { return n.isGiven(Datum, 0) }

func (n *node) isGiven(sort Sort, label int64) bool {
	return n.op == opGiven && n.number == label && Sort(n.variant) == sort
}

// operation is the yielder that n gives, or else n.
func (n *node) operation() *node {
	for n.op == opUnder || n.op == opGive {
		n = n.first
	}
	return n
}

// takesLabels reports whether the two operands of n are the given data with two
// labels, in either order, and of no narrower sorts than n needs anyway.
func (n *node) takesLabels(a, b int64) bool {
	needs := [2]Sort{Value, Value}
	switch n.op {
	case opBinary, opPair:
	case opStore:
		needs[1] = Cell
	case opElement:
		needs[0] = Datum
	default:
		return false
	}
	return a != b && min(a, b) > 0 &&
		(n.first.isGiven(needs[0], a) && n.second.isGiven(needs[1], b) || n.first.isGiven(needs[0], b) && n.second.isGiven(needs[1], a))
}

func formOfOr(first, second *node) uint8 {
	if first.op == opGive && first.first.op == opBound {
		if second.op == opOr && second.first.fetches(first.first.token) {
			return looksUpOrFetches
		}
		return looksUp
	}
	if yes, no := first.guard(), second.guard(); yes != nil && no != nil && yes.isIt() && no.isNot() && no.first.isIt() {
		return selects
	}
	return general
}

// fetches reports whether n is give the S stored in the cell bound to a token.
func (n *node) fetches(t *token) bool {
	if n.op != opGive || n.first.op != opStored {
		return false
	}
	cell := n.first.first
	return cell.op == opBound && Sort(cell.variant) == Cell && cell.token.is(t)
}

// guard is the Y of check Y, or of check Y and then A; otherwise nil.
func (n *node) guard() *node {
	if n.op == opAndThen {
		n = n.first
	}
	if n.op != opCheck {
		return nil
	}
	return n.first
}

// shortCut performs as much of n as needs no frame. It gives what is left, or nil if n does not complete.
func (e *engine) shortCut(n *node) *node {
	for !n.isImmediate() {
		switch {
		case n.op == opAt:
			e.at, n = n.at, n.first
		case n.variant == startsAtOnce:
			d, ok := e.yield(n.first, &e.at, nil)
			if !ok {
				return nil
			} else if n.op == opThen {
				e.give(d, n.first.number)
				e.passOn()
			} else if n.op == opHence {
				e.bindings = e.produced
			}
			n = n.second
		case n.variant == selects:
			side := e.selected(n, nil)
			if side == nil {
				return n
			}
			n = side
		default:
			return n
		}
	}
	return n
}

// selected gives what is left to perform of an or that selects, or nil if it is given no truth value.
func (e *engine) selected(n *node, held *transient) *node {
	switch it := e.only(held); {
	case it == nil || !it.isValue():
		return nil
	case it.value == e.Truth(true):
		n = n.first
	case it.value == e.Truth(false):
		n = n.second
	default:
		return nil
	}
	if n.op == opCheck {
		return &completeNode
	}
	return n.second
}

// relabelled ends a then that relabels, if its first action has given one datum.
func (e *engine) relabelled(f *frame) bool {
	if f.node.variant != relabels || e.top() != f.base+1 || e.Observed() {
		return false
	}
	e.stack[f.base].label = f.node.second.number
	return true
}

// yieldFed evaluates a then that feeds.
func (e *engine) yieldFed(n *node, at *source.Span, held *transient) (datum, bool) {
	a, ok := e.yield(n.first.first, at, held)
	if !ok {
		return a, false
	}
	b, ok := e.yield(n.first.second, at, held)
	if !ok {
		return b, false
	}
	p := n.second.operation()
	if p.first.number != n.first.first.number {
		a, b = b, a
	}
	return e.combine(p, a, b, at)
}

// yieldLookUp evaluates an or that looksUp or looksUpOrFetches.
func (e *engine) yieldLookUp(n *node, at *source.Span, held *transient) (datum, bool) {
	bound := n.first.first
	switch b := e.bindings.find(bound.token); {
	case b == nil:
	case b.in(Sort(bound.variant)):
		return b.datum, true
	case b.cell != nil && n.variant == looksUpOrFetches:
		if d, ok := e.stored(n.second.first.first, b.cell, at); ok || e.fault != nil {
			return d, ok
		}
	}
	return e.yield(n.second, at, held)
}
