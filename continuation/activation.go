package continuation

// In R⟦e₁⟧ρ{λv₁. R⟦e₂⟧ρ{λv₂. …}} the inner continuation closes over v₁. Taken
// literally, that makes a new closure for every value. Instead each such
// λ-bound name, and each declared one, has a slot in an activation record, and
// one closure serves for all time: the outer λ fills the slot and the inner
// reads it. A routine's return continuation is in the record too.
//
// No continuation is used after its routine has returned, so the records form
// a stack. Variables can outlive them, and are on the heap.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A frame is the layout that the activations of one routine share.
//
// Routines are not values, so the activation that is in scope is always the
// latest, and base does the work of Dijkstra's display.
type frame struct {
	width int // in slots
	base  int // where the slots of the latest activation start
}

// A slot is a position in a frame.
type slot struct {
	frame  *frame
	offset int
}

func (s slot) plus(n int) slot { return slot{s.frame, s.offset + n} }

// A caller is a call, with the continuation that its routine returns to.
type caller struct {
	*ast.Call
	k    valueCont // of a function call
	next cont      // of a procedure call
}

type activation struct {
	caller    *caller
	outerBase int // of the same routine's activation before this one
}

type stack struct {
	slots       []denotation
	activations []activation
}

// slotBytes is the size of a denotation.
const slotBytes = 24

func (s *stack) index(at slot) int { return at.frame.base + at.offset }

func (s *stack) at(at slot) *denotation { return &s.slots[s.index(at)] }

// caller is the call that made the latest activation.
func (s *stack) caller() *caller { return s.activations[len(s.activations)-1].caller }

// makeRoom sees that there are at least n slots.
func (r *run) makeRoom(n int) *domain.Fault {
	if n <= len(r.slots) {
		return nil
	}
	n = max(n, 2*len(r.slots))
	if fault := r.m.Charge(slotBytes * int64(n)); fault != nil {
		return fault
	}
	larger := make([]denotation, n)
	copy(larger, r.slots)
	r.slots = larger
	return nil
}

// activate spends the step of a call and starts an activation of f, whose
// first slots are those that hold the arguments.
func (r *run) activate(f *frame, from *caller, arguments slot) *domain.Fault {
	if fault := r.m.Call(&from.Site); fault != nil {
		return fault
	}
	base := r.index(arguments)
	if fault := r.makeRoom(base + f.width); fault != nil {
		return fault
	}
	r.activations = append(r.activations, activation{from, f.base})
	f.base = base
	return nil
}

// deactivate ends the latest activation, which is of f, and gives its caller.
func (r *run) deactivate(f *frame) *caller {
	last := len(r.activations) - 1
	ended := r.activations[last]
	r.activations = r.activations[:last]
	clear(r.slots[f.base : f.base+f.width])
	f.base = ended.outerBase
	r.m.Return(&ended.caller.Site)
	return ended.caller
}

// release is θ, after emptying the slots that inner has and outer has not, so
// that a finished block keeps nothing alive.
func (r *run) release(outer, inner environment, next cont) cont {
	f, from, to := outer.frame, outer.height, inner.height
	if from == to {
		return next
	}
	return func() cont {
		clear(r.slots[f.base+from : f.base+to])
		return next
	}
}

// holdValue is λv. θ, where θ finds v in s.
func (r *run) holdValue(s slot, next cont) valueCont {
	return func(v domain.Value) cont {
		*r.at(s) = denotation{value: v}
		return next
	}
}

// holdVariable is λl. θ, where θ finds l in s.
func (r *run) holdVariable(s slot, next cont) variableCont {
	return func(l *domain.Variable) cont {
		*r.at(s) = denotation{variable: l}
		return next
	}
}

// hold is λd. θ, where θ finds d in s.
func (r *run) hold(s slot, next cont) denotationCont {
	return func(d denotation) cont {
		*r.at(s) = d
		return next
	}
}
