package notation

import (
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// yield evaluates a yielder or an immediate action. It reports false for
// nothing, and for a run-time error, which it leaves in e.fault.
func (e *engine) yield(n *node, at source.Span) (datum, bool) {
	for {
		switch n.op {
		case opAt:
			at, n = n.at, n.first
		case opUnder, opGive:
			n = n.first
		case opOr:
			if d, ok := e.yield(n.first, at); ok || e.fault != nil {
				return d, ok
			}
			n = n.second
		case opAndThen:
			if !e.holds(n.first, at) {
				return datum{}, false
			}
			n = n.second
		case opThen:
			if n.variant != relabels {
				return e.yieldThen(n, at)
			}
			n = n.first

		case opSmall:
			if e.Fits(n.number) {
				return datum{value: domain.Int(n.number)}, true
			}
			return e.result(e.Fit(domain.Int(n.number), at))
		case opGiven, opThem:
			if t := e.given(n.number); t != nil && t.in(Sort(n.variant)) {
				return t.datum, true
			}
			return datum{}, e.require(false, n, at)
		case opBound:
			if b := e.bindings.find(n); b != nil && b.in(Sort(n.variant)) {
				return b.datum, true
			}
			return datum{}, e.require(false, n, at)
		default:
			return e.operate(n, at)
		}
	}
}

// operate evaluates the operands of a yielder, from the left, and applies its operation.
func (e *engine) operate(n *node, at source.Span) (datum, bool) {
	if n.first == nil || n.op == opClosure {
		return e.construct(n, at)
	}
	a, ok := e.yield(n.first, at)
	if !ok {
		return datum{}, false
	}
	if n.second == nil {
		return e.unary(n, a, at)
	}
	b, ok := e.yield(n.second, at)
	if !ok {
		return datum{}, false
	}
	return e.binary(n, a, b, at)
}

// construct evaluates a yielder with no operands.
func (e *engine) construct(n *node, at source.Span) (datum, bool) {
	switch n.op {
	case opLiteral:
		if truth, ok := n.detail.value.Bool(); ok {
			return e.truth(truth, nil)
		}
		return e.result(e.Fit(n.detail.value, at))
	case opSignal, opClosure:
		return datum{closure: &closure{n, e.bindings, e.unfolding}}, true
	case opArray:
		if values := e.givenValues(); len(values) > 0 {
			return e.result(e.Array(values))
		}
	case opNotAValue:
		e.fault = e.notAValue(n, at)
	case opNotAVariable:
		e.fault = domain.NotAVariable(at)
	case opNoResult:
		e.fault = domain.NoResult(at)
	default:
	}
	return datum{}, e.require(false, n, at)
}

func (e *engine) unary(n *node, a datum, at source.Span) (datum, bool) {
	switch {
	case a.cell != nil && n.op == opStored:
		d, ok := e.result(e.Fetch(a.cell, at))
		return d, ok && e.require(d.in(Sort(n.variant)), n, at)
	case a.cell != nil && n.op == opComponent:
		return e.variable(e.ComponentVariable(a.cell, domain.Side(n.variant), at))
	case a.cell != nil && n.op == opReference:
		return datum{value: domain.Ref(a.cell)}, true
	case a.closure != nil && n.op == opTakesValue:
		if parameters := a.closure.parameters(); 1 <= n.number && n.number <= int64(len(parameters)) {
			return e.truth(parameters[n.number-1] != Cell, nil)
		}
	case !a.isValue():
	case n.op == opUnary:
		return e.result(e.Unary(domain.UnaryOp(n.variant), a.value, at))
	case n.op == opTruth:
		return e.truth(e.Test(a.value, at))
	case n.op == opLoopTruth:
		return e.truth(e.TestLoop(a.value, at))
	case n.op == opComponent:
		return e.result(e.Component(a.value, domain.Side(n.variant), at))
	case n.op == opReferent:
		return e.variable(e.Dereference(a.value, at))
	}
	return datum{}, e.require(false, n, at)
}

func (e *engine) binary(n *node, a, b datum, at source.Span) (datum, bool) {
	switch {
	case n.op == opIs:
		return e.truth(a.is(b), e.Charge(comparisonBytes(a.value)))
	case a.closure != nil || !b.isValue():
	case a.cell != nil:
		if n.op == opElement {
			return e.variable(e.ElementVariable(a.cell, b.value, at))
		}
	case n.op == opBinary:
		return e.result(e.Binary(domain.BinaryOp(n.variant), a.value, b.value, at))
	case n.op == opPair:
		return e.result(e.Pair(a.value, b.value))
	case n.op == opElement:
		return e.result(e.Element(a.value, b.value, at))
	}
	return datum{}, e.require(false, n, at)
}

// comparisonBytes is the charge for comparing a value. One with components
// may be huge, so the machine looks at the clock every few of those.
func comparisonBytes(v domain.Value) int64 {
	if v.Len() > 0 {
		return 1 << 20
	}
	return 0
}

// value evaluates a yielder that must yield a value.
func (e *engine) value(n *node, at source.Span) (domain.Value, bool) {
	d, ok := e.yield(n, at)
	return d.value, ok && e.require(d.isValue(), n, at)
}

// require gives its condition, and blames n if that is false.
func (e *engine) require(condition bool, n *node, at source.Span) bool {
	if !condition {
		e.culprit, e.culpritAt = n, at
	}
	return condition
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
