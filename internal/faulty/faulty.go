// Package faulty is an interpreter of the whole language in which any one of
// many realistic faults can be switched on. It exists to measure the fuzzer,
// and is no part of the semlab binary.
//
// It shares no parser, value or operation with the five semantics. Like a
// student's interpreter it takes program text, so its parsing faults are real.
// Every place where it may go wrong compares the run's fault with one of those
// in the catalogue; take those branches away, and a correct interpreter is left.
package faulty

import (
	"context"
	"math/big"

	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
)

// Implementation is the interpreter with this fault.
func (f *Fault) Implementation() *outside.Implementation {
	return outside.InProcess(f.Name, outside.Language{Choices: f.Choices, Features: f.Features},
		func(_ context.Context, text string, setup domain.Setup) domain.Outcome { return Run(text, setup, f) })
}

// A fault can make any program endless, so every run has bounds of its own.
// They count work, not time, so that a benchmark repeats exactly.
const (
	maxWork  = 5_000_000 // in phrases run: 500 for each step of the longest program that the fuzzer sends
	cellWork = 4         // what making, copying or visiting a cell counts as
	maxDepth = 200_000   // phrases being run at once: a fraction of Go's stack
)

// A machine is the state of one run.
type machine struct {
	fault   *Fault
	choices domain.Choices

	globals map[string]*value
	env     *binding
	scope   *scope
	frame   frame
	result  value // of the latest return
	input   []domain.Value
	output  []value

	fuel, steps int64
	work, depth int

	leftovers
}

// leftovers is what only a faulty run looks at.
type leftovers struct {
	lastCell  map[*node]*value // the variable that a declaration or parameter last made
	stack     []*value         // every local's cell, in use below top
	top       int
	used      map[string]bool // the globals that the run has met
	newest    *value          // the cell of the latest global
	waiting   int             // left operands that wait for their right one
	breaking  bool            // a break waits for the iteration to end
	loopEnded bool            // a loop has ended in this iteration
	escaping  bool            // a return is on its way out of a function
}

// An ending stops a run early. It travels as a panic.
type ending domain.Outcome

func fail(kind domain.ErrorKind) {
	panic(ending{Status: domain.StatusError, Error: &domain.RunError{Kind: kind}})
}

func exceed(limit domain.Limit) { panic(ending{Status: domain.StatusLimit, Limit: limit}) }

// Run interprets text as semlab sends it: imp, on one line, with braces.
// With a nil fault it is correct, but gives no positions.
func Run(text string, setup domain.Setup, fault *Fault) domain.Outcome {
	m := &machine{fault: fault, choices: setup.Choices, input: setup.Input, fuel: setup.Fuel, globals: map[string]*value{}}
	m.scope, m.lastCell, m.result = &scope{}, map[*node]*value{}, integer(new(big.Int))
	m.used = map[string]bool{}
	for name, given := range setup.Set {
		v := m.outsideValue(given)
		m.globals[name], m.newest = &v, &v
	}

	outcome := attempt(func() map[string]string {
		m.sequence(m.outermost(parse(text, fault)))
		return m.finalState()
	})
	outcome.Steps, outcome.Output = m.steps, []string{}
	if outcome.Status == domain.StatusLimit || outcome.Status == domain.StatusError && fault == errorDiscardsOutput {
		return outcome
	}
	for _, written := range m.output {
		outcome.Output = append(outcome.Output, m.format(written, nil))
	}
	return outcome
}

func attempt(run func() (state map[string]string)) (outcome domain.Outcome) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case ending:
			outcome = domain.Outcome(cause)
		default:
			panic(cause)
		}
	}()
	return domain.Outcome{Status: domain.StatusOK, State: run()}
}

func (m *machine) outsideValue(v domain.Value) value {
	if b, ok := v.Bool(); ok {
		return m.truth(b)
	}
	if m.fault == givenFitted {
		return m.fit(v.Big())
	}
	return integer(v.Big())
}

func (m *machine) step() {
	if m.fuel > 0 && m.steps == m.fuel {
		exceed(domain.LimitFuel)
	}
	m.steps++
}

func (m *machine) spend(work int) {
	if m.work += work; m.work > maxWork {
		exceed(domain.LimitTime)
	}
}

// descend accounts for one more phrase being run, until ascend.
func (m *machine) descend() {
	m.spend(1)
	if m.depth++; m.depth > maxDepth {
		exceed(domain.LimitDepth)
	}
}

func (m *machine) ascend() { m.depth-- }
