package notation

import (
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// yield evaluates a yielder or an immediate action, with errors placed at a
// span. It is given the transient held, or those on the stack if that is nil.
// It reports false for nothing, for failure, and for a run-time error, which it
// leaves in e.fault.
func (e *engine) yield(n *node, at *source.Span, held *transient) (datum, bool) {
	for ; ; n = n.first {
		switch n.op {
		case opAt:
			at = &n.at
		case opUnder, opGive:
		case opOr:
			if n.variant >= looksUp {
				return e.yieldLookUp(n, at, held)
			}
			return e.yieldOr(n, at, held)
		case opAnd, opAndThen:
			return e.yieldAndThen(n, at, held)
		case opThen:
			if n.variant == feeds {
				return e.yieldFed(n, at, held)
			} else if n.variant != relabels {
				return e.yieldThen(n, at, held)
			}
		case opMoreover:
			return e.yieldMoreover(n, at, held)

		case opComplete:
			return datum{}, true
		case opRebind:
			e.produced = e.bindings
			return datum{}, true
		case opAllocate:
			return e.allocate(n, at, held)

		case opSmall:
			if e.Fits(n.number) {
				return datum{value: domain.Int(n.number)}, true
			}
			return e.construct(n, at, held)
		case opGiven, opThem:
			return e.yieldGiven(n, at, held)
		case opBound:
			return e.yieldBound(n, at)

		case opCheck, opBind, opRecursivelyBind, opWrite,
			opStored, opUnary, opTruth, opLoopTruth, opComponent, opReference, opReferent:
			return e.yieldUnary(n, at, held)
		case opStore, opIs, opBinary, opPair, opElement:
			return e.yieldBinary(n, at, held)
		default:
			return e.construct(n, at, held)
		}
	}
}

// yieldGiven evaluates the given S#n.
func (e *engine) yieldGiven(n *node, at *source.Span, held *transient) (datum, bool) {
	t := e.only(held)
	if t == nil {
		t = transients(e.stack[e.low:e.high]).find(n.number)
	} else if n.number != 0 && n.number != max(t.label, 1) {
		t = nil
	}
	if t != nil && t.in(Sort(n.variant)) {
		return t.datum, true
	}
	return e.nothing(n, at)
}

// yieldBound evaluates the S bound to I.
func (e *engine) yieldBound(n *node, at *source.Span) (datum, bool) {
	b := e.bindings.find(n.token)
	if b != nil && b.in(Sort(n.variant)) {
		return b.datum, true
	}
	e.unbound = b == nil
	return e.nothing(n, at)
}

// stored evaluates the S stored in a cell.
func (e *engine) stored(n *node, cell *domain.Variable, at *source.Span) (datum, bool) {
	if d, ok := e.result(e.Fetch(cell, *at)); !ok || d.in(Sort(n.variant)) {
		return d, ok
	}
	return e.nothing(n, at)
}

// construct evaluates what has no operands.
func (e *engine) construct(n *node, at *source.Span, held *transient) (datum, bool) {
	switch n.op {
	case opStep:
		e.commits++
		return e.done(e.Step())
	case opSmall:
		return e.result(e.Fit(domain.Int(n.number), *at))
	case opLiteral:
		if truth, ok := n.detail.value.Bool(); ok {
			return e.truth(truth, nil)
		}
		return e.result(e.Fit(n.detail.value, *at))
	case opSignal, opClosure:
		return e.enclose(n), true
	case opArray:
		if values := e.given(held).values(); len(values) > 0 {
			return e.result(e.Array(values))
		}
	case opRead:
		e.commits++
		return e.result(e.Read(*at))
	case opNotAValue:
		e.fault = e.notAValue(n.token, *at)
	case opNotAVariable:
		e.fault = domain.NotAVariable(*at)
	case opRaise:
		e.fault = raised(n.detail, *at)
	default:
	}
	return e.nothing(n, at)
}

// yieldUnary evaluates what has one operand.
func (e *engine) yieldUnary(n *node, at *source.Span, held *transient) (datum, bool) {
	a, ok := e.yield(n.first, at, held)
	switch {
	case !ok:
		return a, false
	case n.op == opBind || n.op == opRecursivelyBind:
		return e.bind(n, a)
	case a.cell != nil && n.op == opStored:
		return e.stored(n, a.cell, at)
	case a.cell != nil && n.op == opComponent:
		return e.variable(e.ComponentVariable(a.cell, domain.Side(n.variant), *at))
	case a.cell != nil && n.op == opReference:
		reference := domain.Ref(a.cell)
		if e.watch != nil {
			e.watch.cells.Evaluated(reference)
		}
		return datum{value: reference}, true
	case !a.isValue():
	case n.op == opCheck && a.value == e.Truth(true):
		return datum{}, true
	case n.op == opUnary:
		return e.result(e.Unary(domain.UnaryOp(n.variant), a.value, *at))
	case n.op == opTruth:
		return e.truth(e.Test(a.value, *at))
	case n.op == opLoopTruth:
		return e.truth(e.TestLoop(a.value, *at))
	case n.op == opComponent:
		return e.result(e.Component(a.value, domain.Side(n.variant), *at))
	case n.op == opReferent:
		return e.variable(e.Dereference(a.value, *at))
	case n.op == opWrite:
		e.commits++
		return e.done(e.Write(a.value, *at))
	}
	return e.nothing(n, at)
}

// yieldBinary evaluates what has two operands, from the left.
func (e *engine) yieldBinary(n *node, at *source.Span, held *transient) (datum, bool) {
	a, ok := e.yield(n.first, at, held)
	if !ok {
		return a, false
	}
	b, ok := e.yield(n.second, at, held)
	if !ok {
		return b, false
	}
	return e.combine(n, a, b, at)
}

// combine applies an operation or a store to its two operands.
func (e *engine) combine(n *node, a, b datum, at *source.Span) (datum, bool) {
	switch {
	case n.op == opBinary && a.isValue() && b.isValue():
		return e.result(e.Binary(domain.BinaryOp(n.variant), a.value, b.value, *at))
	case n.op == opStore && a.isValue() && b.cell != nil:
		e.commits++
		return e.done(e.Update(b.cell, a.value, *at))
	case n.op == opElement && a.cell != nil && b.isValue():
		return e.variable(e.ElementVariable(a.cell, b.value, *at))
	case n.op == opElement && a.isValue() && b.isValue():
		return e.result(e.Element(a.value, b.value, *at))
	case n.op == opPair && a.isValue() && b.isValue():
		return e.result(e.Pair(a.value, b.value))
	case n.op == opIs:
		return e.truth(a.is(b), e.Charge(comparisonBytes(a.value)))
	}
	return e.nothing(n, at)
}

// comparisonBytes is the charge for comparing a value. One with components
// may be huge, so the machine looks at the clock every few of those.
func comparisonBytes(v domain.Value) int64 {
	if v.Len() > 0 {
		return 1 << 20
	}
	return 0
}

// nothing blames n for a failure.
func (e *engine) nothing(n *node, at *source.Span) (datum, bool) {
	e.culprit, e.culpritAt = n, *at
	return datum{}, false
}

func (e *engine) result(value domain.Value, fault *domain.Fault) (datum, bool) {
	return datum{value: value}, e.succeeds(fault)
}

func (e *engine) variable(cell *domain.Variable, fault *domain.Fault) (datum, bool) {
	return datum{cell: cell}, e.succeeds(fault)
}

func (e *engine) truth(b bool, fault *domain.Fault) (datum, bool) {
	return e.result(e.Truth(b), fault)
}

// done ends an action that gives no datum.
func (e *engine) done(fault *domain.Fault) (datum, bool) { return datum{}, e.succeeds(fault) }
