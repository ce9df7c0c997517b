package domain

import (
	"fmt"

	"github.com/semlab/semlab/source"
)

// Limit names what a run ran out of.
type Limit string

// The limits. All but time and memory stop every semantics at the same point.
const (
	LimitFuel    Limit = "fuel"
	LimitDepth   Limit = "depth"
	LimitInteger Limit = "integer"
	LimitSize    Limit = "size"
	LimitOutput  Limit = "output"
	LimitTime    Limit = "time"
	LimitMemory  Limit = "memory"
)

// Limits lists the limits.
func Limits() []Limit {
	return []Limit{LimitFuel, LimitDepth, LimitInteger, LimitSize, LimitOutput, LimitTime, LimitMemory}
}

// MachineDependent reports whether l stops different runs at different points.
func (l Limit) MachineDependent() bool { return l == LimitTime || l == LimitMemory }

const (
	// DefaultFuel ends an endless loop within seconds under the slowest semantics.
	DefaultFuel = 10_000_000

	// MaxIntegerBits keeps one multiplication, which cannot be interrupted, to milliseconds.
	MaxIntegerBits = 1 << 20

	// MaxSize is the most simple components in one value or variable: 160 MB of cells.
	MaxSize = 10_000_000

	// Arrays of one element add work but no simple components, so the pairs
	// and arrays in a value have limits of their own.
	maxComposites = 3 * MaxSize
	maxValueDepth = 250_000

	// A Go stack that overflows cannot be recovered, and what fills it is call
	// depth times nesting. So each active call weighs as much as its call site
	// is nested, but no less than minCallWeight, and the sum is limited.
	maxCallWeight = 1_600_000
	minCallWeight = 12

	// Output is kept until the run ends, once for each semantics.
	maxOutputValues = 1 << 20
	maxOutputBytes  = 64 << 20

	// maxStateBytes bounds the printed final state. Cells can share a huge
	// integer, so a state may be far longer in print than in memory.
	maxStateBytes = 256 << 20
)

// Explain says what the limit is, in a phrase for a user who has met it.
func (l Limit) Explain() string {
	switch l {
	case LimitFuel:
		return "the program needs more steps than it has fuel for"
	case LimitDepth:
		return fmt.Sprintf("calls are nested too deeply (at most %d, and fewer from a deeply nested call site)", maxCallWeight/minCallWeight)
	case LimitInteger:
		return fmt.Sprintf("an integer has more than %d bits", MaxIntegerBits)
	case LimitSize:
		return fmt.Sprintf("a value or variable has more than %d simple components, or is nested too deeply", MaxSize)
	case LimitOutput:
		return fmt.Sprintf("the output is over %d values or %d MiB, or the final state over %d MiB in print", maxOutputValues, maxOutputBytes>>20, maxStateBytes>>20)
	case LimitTime:
		return "the time ran out"
	case LimitMemory:
		return fmt.Sprintf("more than %d MiB of memory is in use", maxLiveBytes>>20)
	}
	return string(l)
}

// Step spends one step, at the start of a loop iteration.
func (m *Machine) Step() *Fault {
	if m.stepsInHand == 0 {
		return m.refuel()
	}
	m.stepsInHand--
	return nil
}

// refuel takes the next batch of steps and spends the first. Handing fuel out
// in batches lets one counter serve for fuel, time and memory.
func (m *Machine) refuel() *Fault {
	batch := m.stepBatch
	if m.fuel > 0 {
		batch = min(batch, m.fuel-m.stepsTaken)
	}
	if batch == 0 {
		return exhausted(LimitFuel)
	}
	// A short run never pays for a look at the heap.
	if m.stepsTaken > 0 {
		if fault := m.guard(0); fault != nil {
			return fault
		}
	}
	m.stepsTaken += batch
	m.stepsInHand = batch - 1
	return nil
}

// Steps is the number of steps spent so far.
func (m *Machine) Steps() int64 { return m.stepsTaken - m.stepsInHand }

// A CallSite is what the accounts need to know of a call.
type CallSite struct {
	Name    string
	At      source.Span
	Nesting int32 // how deeply the call is nested in its routine or program
}

// Call spends the step of a call and adds the call to those that are active.
// It comes after the arguments are taken and before the parameters are bound.
func (m *Machine) Call(site *CallSite) *Fault {
	if fault := m.Step(); fault != nil {
		return fault
	}
	m.callWeight += max(site.Nesting, minCallWeight)
	if m.callWeight > m.weightToWatch {
		return m.watchCall(site)
	}
	return nil
}

// watchCall is the slow part of Call, for runs that are deep or observed.
func (m *Machine) watchCall(site *CallSite) *Fault {
	if m.callWeight > maxCallWeight {
		return exhausted(LimitDepth)
	}
	if m.observer != nil {
		m.observer.Event(Event{Kind: EventCall, At: site.At, Name: site.Name})
	}
	if m.callWeight > deepCallWeight {
		return m.takeTurn()
	}
	return nil
}

// Return ends the innermost active call, which was made at site.
func (m *Machine) Return(site *CallSite) { m.callWeight -= max(site.Nesting, minCallWeight) }
