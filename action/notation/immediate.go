package notation

import "github.com/semlab/semlab/source"

// An action is immediate if it is small, cannot escape, unfold or enact, and is
// known to leave one thing at most: a datum with a certain label, or bindings.
// When nobody is watching, it is evaluated as a yielder is, on the Go stack and
// with no frames. Its node's number says what it leaves.

// maxImmediate keeps the Go stack shallow: a larger action uses frames.
const maxImmediate = 1000

// What an immediate action leaves, if not a datum with a label from 0 up.
const (
	leavesNothing  = -1
	leavesBindings = -2 // in engine.produced
)

func (n *node) isImmediate() bool { return n.work != 0 }

func (n *node) leaves(what int64) bool { return n.isImmediate() && n.number == what }

func (n *node) givesOne() bool { return n.isImmediate() && n.number >= 0 }

// becomeImmediate makes n leave what last does, if that is immediate, after some earlier work.
func (n *node) becomeImmediate(last *node, earlier int) {
	if work := 1 + earlier + last.workOf(); last.isImmediate() && work <= maxImmediate {
		n.work, n.number = uint16(work), last.number
	}
}

// performImmediate performs an immediate action in the current situation.
func (e *engine) performImmediate(n *node) ending {
	d, ok := e.yield(n, &e.at, nil)
	if !ok {
		return e.failure()
	}
	if n.number != leavesBindings {
		e.produced = nil
	}
	if e.stack = e.stack[:e.base]; n.number >= 0 {
		e.give(d, n.number)
	}
	return completed
}

// yieldOr evaluates A₁ or A₂.
func (e *engine) yieldOr(n *node, at *source.Span, held *transient) (datum, bool) {
	if n.variant == selects {
		if side := e.selected(n, held); side != nil {
			return e.yield(side, at, held)
		}
	}
	commits := e.commits
	if d, ok := e.yield(n.first, at, held); ok || e.fault != nil {
		return d, ok
	} else if e.commits != commits {
		e.tooLate = true
		return d, false
	}
	return e.yield(n.second, at, held)
}

// yieldAndThen evaluates A₁ and then A₂, or A₁ and A₂, where A₁ leaves nothing.
func (e *engine) yieldAndThen(n *node, at *source.Span, held *transient) (datum, bool) {
	if d, ok := e.yield(n.first, at, held); !ok {
		return d, false
	}
	return e.yield(n.second, at, held)
}

// yieldThen evaluates A₁ then A₂. What A₁ gives is held on the Go stack.
func (e *engine) yieldThen(n *node, at *source.Span, held *transient) (datum, bool) {
	d, ok := e.yield(n.first, at, held)
	if !ok {
		return d, false
	}
	var passed transient
	passed.datum, passed.label = d, n.first.number
	return e.yield(n.second, at, &passed)
}

// yieldMoreover evaluates A₁ moreover A₂ moreover …, which all leave bindings.
func (e *engine) yieldMoreover(n *node, at *source.Span, held *transient) (datum, bool) {
	var whole *bindings
	for n != nil {
		next := n
		if n = nil; next.op == opMoreover {
			next, n = next.first, next.second
		}
		if next.op == opRebind {
			e.produced = e.bindings
		} else if d, ok := e.yield(next, at, held); !ok {
			return d, false
		}
		if next.bare().op == opBind {
			whole = e.produced.layOver(whole)
		} else {
			whole = overlay(whole, e.produced)
		}
	}
	e.produced = whole
	return datum{}, true
}
