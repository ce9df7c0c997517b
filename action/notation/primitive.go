package notation

import (
	"fmt"
	"slices"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// giveAgain performs regive and escape. Only regive can multiply the transients.
func (e *engine) giveAgain(n *node) ending {
	if e.high-e.low > domain.MaxSize {
		e.fault = &domain.Fault{Limit: domain.LimitSize}
	} else {
		e.charge(int64(e.high-e.low) * transientBytes)
	}
	if e.fault != nil {
		return aborted
	}
	e.produced = nil
	e.regive()
	if n.op == opEscape {
		e.culprit, e.culpritAt = n, e.at
		return escaped
	}
	return completed
}

// bind produces the binding of n's token to d.
func (e *engine) bind(n *node, d datum) (datum, bool) {
	e.serial++
	e.produced = &bindings{token: n.token, serial: e.serial, datum: d}
	if n.op == opRecursivelyBind && n.first.op == opClosure {
		d.closure.bindings = overlay(e.bindings, e.produced)
	}
	return datum{}, true
}

func (e *engine) allocate(n *node, at *source.Span, held *transient) (datum, bool) {
	var shape *domain.Shape
	if n.detail != nil {
		shape = n.detail.shape
	}
	e.forgetPopped()
	var cell domain.Variable
	var fault *domain.Fault
	if n.first == nil {
		cell, fault = e.Allocate(shape)
	} else if content, ok := e.yield(n.first, at, held); !ok {
		return content, false
	} else if content.isValue() {
		cell, fault = e.Initialize(shape, content.value, *at)
	} else {
		return e.nothing(n, at)
	}
	e.commits++
	if e.watch != nil && fault == nil {
		e.watch.cells.Allocated(&cell)
	}
	return e.variable(&cell, fault)
}

func raised(raise *detail, at source.Span) *domain.Fault {
	switch {
	case raise.message != "":
		return &domain.Fault{Kind: raise.kind, At: at, Message: raise.message}
	case raise.kind == domain.ErrNoResult:
		return domain.NoResult(at)
	}
	return &domain.Fault{Kind: raise.kind, At: at, Message: "the action raises this error"}
}

func (e *engine) notAValue(name *token, at source.Span) *domain.Fault {
	if e.bindings.find(name) != nil {
		return domain.RoutineAsValue(name.text, at)
	}
	if symbol := slices.Index(e.globals, name.text); symbol >= 0 {
		if _, fault := e.Global(domain.Symbol(symbol), at); fault != nil {
			return fault
		}
	}
	return &domain.Fault{Kind: domain.ErrUnbound, At: at, Message: fmt.Sprintf("%s is not bound here", name.text)}
}
