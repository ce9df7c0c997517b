package domain

import (
	"context"

	"github.com/semlab/semlab/source"
)

// A Setup is all that a run depends on besides the program. A run does not change it.
type Setup struct {
	Choices  Choices
	Set      map[string]Value // initial values of globals: integers and booleans
	Input    []Value          // the integers that read takes
	Fuel     int64            // the most steps; 0 for no limit
	Observer Observer         // may be nil
}

// A Symbol is an interned name: an index into [Subject.Names].
type Symbol int32

// A Subject is what a machine needs to know of the program that it runs.
type Subject struct {
	File  *source.File // for positions; may be nil
	Names []string     // every name in the program, once
	Nodes int          // the program's size, which bounds the work of one step
}

// A Machine is the world around one run. [Run] makes it.
type Machine struct {
	stepsInHand     int64
	callWeight      int32
	weightToWatch   int32
	lowest, highest int64 // the integers that fit
	truthBox        *box  // nil with truth=int
	observer        Observer

	// Choices is for reading only.
	Choices Choices

	ctx     context.Context
	subject Subject

	fuel, stepBatch, stepsTaken int64
	charged                     int64
	hasTurn                     bool

	given      map[string]Value
	globals    []Variable // by symbol
	firstReads map[*Variable]source.Span

	input       []Value
	output      []string
	outputBytes int

	open                  []openRule
	view, viewWithGlobals View
}

// Run gives meaning a fresh machine and makes an outcome of what it returns:
// a fault, or the bindings of the program's outermost block, earliest first.
// When ctx ends, the run stops with the limit time.
func Run(ctx context.Context, subject Subject, setup Setup, meaning func(*Machine) ([]Binding, *Fault)) Outcome {
	m := newMachine(ctx, subject, setup)
	defer m.endTurn()

	declared, fault := meaning(m)
	m.abandonRules(0)
	var state map[string]string
	if fault == nil {
		state, fault = m.finalState(declared)
	}

	outcome := Outcome{Output: m.output, Steps: m.Steps(), Unassigned: m.unassignedReads()}
	switch {
	case fault == nil:
		outcome.Status, outcome.State = StatusOK, state
	case fault.Limit != "":
		outcome.Status, outcome.Limit = StatusLimit, fault.Limit
	default:
		pos := subject.File.Position(fault.At)
		outcome.Status = StatusError
		outcome.Error = &RunError{Kind: fault.Kind, Line: pos.Line, Column: pos.Column, Message: fault.Message, At: fault.At}
	}
	return outcome
}

func newMachine(ctx context.Context, subject Subject, setup Setup) *Machine {
	m := &Machine{
		Choices:       setup.Choices,
		observer:      setup.Observer,
		weightToWatch: deepCallWeight,
		ctx:           ctx,
		subject:       subject,
		fuel:          setup.Fuel,
		stepBatch:     int64(min(nodesPerLook/(subject.Nodes+1)+1, maxStepBatch)),
		given:         setup.Set,
		input:         setup.Input,
		output:        []string{},
	}
	m.lowest, m.highest = m.Choices.fittingRange()
	if !m.Choices.IntTruth {
		m.truthBox = &booleanBox
	}
	if m.observer != nil {
		m.weightToWatch = 0
	}
	m.createGlobals()
	return m
}

// Read takes the next input integer and fits it.
func (m *Machine) Read(at source.Span) (Value, *Fault) {
	if len(m.input) == 0 {
		return Value{}, failure(ErrInput, at, "no input is left to read; give more integers, as in --input 1,2,3")
	}
	next := m.input[0]
	m.input = m.input[1:]
	if next.Kind() != Integer {
		return Value{}, failure(ErrInput, at, "input must be integers, not %s", describe(next))
	}
	return m.Fit(next, at)
}

// Write appends a value to the output.
func (m *Machine) Write(v Value, at source.Span) *Fault {
	if v.hasRef() {
		return typeError(at, "a reference cannot be written; write what it refers to, with @")
	}
	if len(m.output) == maxOutputValues {
		return exhausted(LimitOutput)
	}
	text, fault := m.print(v, nil, maxOutputBytes-m.outputBytes)
	if fault != nil {
		return fault
	}
	m.output = append(m.output, text)
	m.outputBytes += len(text)
	if m.observer != nil {
		m.observer.Event(Event{Kind: EventOutput, At: at, Value: v})
	}
	return nil
}
