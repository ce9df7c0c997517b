package notation

import (
	"fmt"
	"slices"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// primitive performs an action that has no action inside it.
func (e *engine) primitive(n *node) ending {
	e.produced = nil
	ok := true
	switch n.op {
	case opGive, opNotAValue, opNotAVariable, opNoResult:
		return e.giveYielded(n, n.label())
	case opRegive, opEscape:
		return e.giveAgain(n)
	case opAllocate:
		return e.allocate(n)
	case opRead:
		e.commits++
		value, fault := e.Read(e.at)
		return e.giveUnless(fault, datum{value: value})
	case opFail:
		ok = e.require(false, n, e.at)
	case opCheck:
		ok = e.holds(n, e.at)
	case opBind, opRecursivelyBind:
		ok = e.bind(n)
	case opRebind:
		e.produced = e.bindings
	case opStore:
		ok = e.store(n)
	case opWrite:
		ok = e.write(n)
	case opStep:
		e.commits++
		ok = e.succeeds(e.Step())
	case opExpect:
		ok = e.succeeds(e.expect(n))
	default:
	}
	if !ok {
		return e.failure()
	}
	e.stack = e.stack[:e.base]
	return completed
}

// giveYielded performs an action that gives one datum and does nothing else.
func (e *engine) giveYielded(n *node, label int64) ending {
	d, ok := e.yield(n, e.at)
	if !ok {
		return e.failure()
	}
	e.produced = nil
	e.give(d, label)
	return completed
}

func (e *engine) giveUnless(fault *domain.Fault, d datum) ending {
	if !e.succeeds(fault) {
		return aborted
	}
	e.give(d, 0)
	return completed
}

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
	e.regive()
	if n.op == opEscape {
		e.culprit, e.culpritAt = n, e.at
		return escaped
	}
	return completed
}

// holds decides a check.
func (e *engine) holds(check *node, at source.Span) bool {
	d, ok := e.yield(check.first, at)
	return ok && e.require(d.value == e.Truth(true), check, at)
}

func (e *engine) bind(n *node) (ok bool) {
	e.serial++
	made := &bindings{binder: n, serial: e.serial}
	made.datum, ok = e.yield(n.first, e.at)
	if n.op == opRecursivelyBind && n.first.op == opClosure {
		made.closure.bindings, _ = overlay(e.bindings, made)
	}
	e.produced = made
	return ok
}

func (e *engine) allocate(n *node) ending {
	var shape *domain.Shape
	if n.detail != nil {
		shape = n.detail.shape
	}
	var cell domain.Variable
	var fault *domain.Fault
	if n.first == nil {
		cell, fault = e.Allocate(shape)
	} else if content, ok := e.value(n.first, e.at); ok {
		cell, fault = e.Initialize(shape, content, e.at)
	} else {
		return e.failure()
	}
	e.commits++
	return e.giveUnless(fault, datum{cell: &cell})
}

func (e *engine) store(n *node) bool {
	value, ok := e.value(n.first, e.at)
	if !ok {
		return false
	}
	target, ok := e.yield(n.second, e.at)
	if !ok || !e.require(target.cell != nil, n, e.at) {
		return false
	}
	e.commits++
	return e.succeeds(e.Update(target.cell, value, e.at))
}

func (e *engine) write(n *node) bool {
	value, ok := e.value(n.first, e.at)
	if !ok {
		return false
	}
	e.commits++
	return e.succeeds(e.Write(value, e.at))
}

// expect makes the checks of a call. A global is a free name, and those cannot be called.
func (e *engine) expect(n *node) *domain.Fault {
	name, arguments := *n.token, n.detail.parameters
	found := e.bindings.find(n)
	switch {
	case found == nil || found.serial == 0:
		return domain.UnboundRoutine(name, e.at)
	case found.in(Sort(n.variant)):
	case Sort(n.variant) == Function:
		return domain.NotAFunction(name, e.at)
	default:
		return domain.NotAProcedure(name, e.at)
	}
	parameters := found.closure.parameters()
	if len(parameters) != len(arguments) {
		return domain.ArgumentCount(name, len(parameters), len(arguments), e.at)
	}
	for i, argument := range arguments {
		if argument == Cell && parameters[i] != Cell {
			return domain.MarkedArgument(name, i, e.at)
		}
	}
	return nil
}

func (e *engine) notAValue(n *node, at source.Span) *domain.Fault {
	if e.bindings.find(n) != nil {
		return domain.RoutineAsValue(*n.token, at)
	}
	if symbol := slices.Index(e.globals, *n.token); symbol >= 0 {
		if _, fault := e.Global(domain.Symbol(symbol), at); fault != nil {
			return fault
		}
	}
	return &domain.Fault{Kind: domain.ErrUnbound, At: at, Message: fmt.Sprintf("%s is not bound here", *n.token)}
}
