package notation

import (
	"slices"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// The engine goes down a term to a primitive action, leaving a frame for each
// combinator on the way, and then back up the frames with the way that action
// ended, until one of them has another action to perform. The frames are on
// the heap, and a combinator with nothing left to do leaves none.

// An ending is how an action ends.
type ending uint8

const (
	completed ending = iota
	escaped
	failed
	aborted // by a run-time error or a limit, which nothing catches
)

// A situation is what an action is performed in.
type situation struct {
	bindings  *bindings // received
	at        source.Span
	low, high int32 // the given transients on the stack
	base      int32 // where its own transients go; all above is its own
}

// become copies field by field: a wide load of narrow fields just stored stalls the processor.
func (s *situation) become(other *situation) {
	s.bindings, s.at = other.bindings, other.at
	s.low, s.high, s.base = other.low, other.high, other.base
}

// A task is what a frame is waiting to do.
type task uint8

const (
	continuing task = iota // perform the second action of a combinator
	merging                // add what the first action gave and produced to what the second does
	choosing               // perform the other side of an or
	trapping               // perform the handler of a trap
	leaving                // put back the unfolding that was current
	returning              // end a call
	watching               // tell the observer that a rule is left
)

// A frame is a combinator that has been begun.
type frame struct {
	node *node
	situation
	produced *bindings // by the first action
	// count is the commits made before an or, the further repeats of a trap, or an observer's mark.
	count int64
	start int32 // where the transients of the first action go
	task  task
}

const frameBytes = 72

type engine struct {
	*domain.Machine
	situation

	stack    []transient
	frames   []frame
	produced *bindings     // by the action that has just completed
	fault    *domain.Fault // why the performance is aborted

	unfolding *node // the innermost
	call      *node // the innermost calling
	commits   int64
	serial    int64 // of the last binding made

	// culprit is the last action or yielder to fail, escape or yield nothing.
	culprit   *node
	culpritAt source.Span
	unbound   bool // the last token to yield nothing had no binding at all
	tooLate   bool // a failure has passed an or that had committed

	term       Term
	globals    []string // by symbol
	repeats    int64    // unfolds and enactions
	callWeight int64
	watch      *watch // nil unless the performance is observed
}

// perform performs an action to its end.
func (e *engine) perform(n *node) ending {
	for {
		resumed, end := e.ascend(e.descend(n))
		if resumed == nil {
			return end
		}
		if n = resumed.second; n.op == resumed.op && e.Observed() {
			e.watch.chained = n
		}
	}
}

// descend performs n as far as its first primitive action.
func (e *engine) descend(n *node) ending {
	for e.fault == nil {
		if e.Observed() {
			e.enter(n)
		} else if n = e.shortCut(n); n == nil {
			return e.failure()
		} else if n.isImmediate() {
			return e.performImmediate(n)
		}
		switch n.op {
		case opAt:
			e.at = n.at
		case opUnder:
		case opAtArgument:
			e.locateAtArgument(n.number)
		case opThen:
			e.push(n, continuing)
		case opAnd, opAndThen, opMoreover, opHence, opBefore:
			e.push(n, continuing)
			e.base = e.top()
		case opOr:
			e.push(n, choosing).count = e.commits
			e.base = e.top()
		case opTrap:
			e.push(n, trapping)
		case opUnfolding:
			e.enterUnfolding(n)
		case opCalling:
			e.beginCall(n)
		case opUnfold:
			if n = e.unfold(n); n == nil {
				return e.failure()
			}
		case opEnact:
			if n = e.enact(n); n == nil {
				return e.failure()
			}
		case opRegive, opEscape:
			return e.giveAgain(n)
		default:
			return e.performImmediate(n)
		}
		n = n.first
	}
	return aborted
}

// ascend hands an ending to the frames, and gives the combinator whose second
// action is to be performed next, or nil.
func (e *engine) ascend(end ending) (*node, ending) {
	for len(e.frames) > 0 {
		f := &e.frames[len(e.frames)-1]
		switch f.task {
		case continuing:
			if end == completed && !e.relabelled(f) {
				return e.beginSecond(f), end
			}
		case merging:
			if end == completed {
				end = e.merge(f)
			}
		case choosing:
			if end == completed {
				e.lower(f.start, f.base)
			} else if end == failed && f.count != e.commits {
				e.tooLate = true
			} else if end == failed {
				e.become(&f.situation)
				e.stack = e.stack[:f.start]
				e.pop()
				return f.node, end
			}
		case trapping:
			if end == escaped {
				return e.beginHandler(f), end
			}
		case leaving:
			e.unfolding = f.node
		case returning:
			e.endCall(f)
		case watching:
			e.leave(f, end)
		}
		e.pop()
	}
	return nil, end
}

// beginSecond starts the second action of a combinator whose first has completed.
func (e *engine) beginSecond(f *frame) *node {
	n := f.node
	e.become(&f.situation)
	f.produced = e.produced
	switch n.op {
	case opThen:
		e.passOn()
		f.start = f.base
	case opHence:
		e.bindings, f.produced = e.produced, nil
	case opBefore:
		e.bindings = overlay(e.bindings, e.produced)
	default:
	}
	switch gave := n.op != opThen && e.top() > f.start; {
	case gave && f.produced == nil && f.start == f.base && e.mergingBelow() != nil:
		// The frame below will merge these transients too. A long tuple then needs one frame.
		e.base = e.top()
		e.pop()
	case gave:
		f.task, e.base = merging, e.top()
	case f.produced == nil || e.joinOverlays(f):
		e.pop()
	default:
		f.task, f.start = merging, f.base
	}
	return n
}

func (o op) overlays() bool { return o == opMoreover || o == opBefore }

// joinOverlays hands the bindings that f holds to the frame below, if that is
// waiting to overlay its own with them. A run of declarations then needs one frame.
func (e *engine) joinOverlays(f *frame) bool {
	below := e.mergingBelow()
	if below == nil || !below.node.op.overlays() || !f.node.op.overlays() {
		return false
	}
	below.produced = overlay(below.produced, f.produced)
	return true
}

func (e *engine) mergingBelow() *frame {
	if i := len(e.frames) - 2; i >= 0 && e.frames[i].task == merging {
		return &e.frames[i]
	}
	return nil
}

// merge ends a combinator both of whose actions have completed.
func (e *engine) merge(f *frame) ending {
	var hides bool
	switch {
	case f.produced == nil:
	case f.node.op.overlays():
		e.produced = overlay(f.produced, e.produced)
	default:
		e.produced, hides = unite(0, f.produced.trie(), e.produced.trie())
	}
	e.lower(f.start, f.base)
	// In a chain, the outermost frame looks at all the labels once.
	if hides || e.mergingBelow() == nil && labelsClash(e.stack[f.base:]) {
		e.culprit, e.culpritAt = f.node, f.at
		return failed
	}
	return completed
}

// beginHandler starts the handler of a trap with the transients of the escape.
func (e *engine) beginHandler(f *frame) *node {
	e.lower(e.base, f.base)
	e.become(&f.situation)
	e.passOn()
	if f.count > 0 {
		f.count--
	} else {
		e.pop()
	}
	return f.node
}

// longAction is the size from which an action is charged for, so that even a
// term that neither loops nor calls can be interrupted.
const longAction = 1 << 14

// push adds a frame that holds the current situation.
func (e *engine) push(n *node, t task) *frame {
	depth := len(e.frames)
	if depth == cap(e.frames) {
		e.growFrames()
	}
	if t == continuing && n.first.size > longAction {
		e.charge(longAction)
	}
	e.frames = e.frames[:depth+1]
	f := &e.frames[depth]
	f.node, f.count, f.start, f.task = n, 0, e.top(), t
	f.become(&e.situation)
	return f
}

func (e *engine) growFrames() {
	more := len(e.frames)/2 + 8
	e.charge(int64(len(e.frames)+more) * frameBytes)
	e.frames = slices.Grow(e.frames, more)
}

func (e *engine) pop() { e.frames = e.frames[:len(e.frames)-1] }

// forgetPopped clears what has been popped since it was last called, so that
// the variables of calls that have ended do not count as memory in use.
func (e *engine) forgetPopped() {
	forget(e.frames[len(e.frames):cap(e.frames)])
	forget(e.stack[len(e.stack):cap(e.stack)])
}

func forget[Slot comparable](popped []Slot) {
	var blank Slot
	for i := 0; i < len(popped) && popped[i] != blank; i++ {
		popped[i] = blank
	}
}

// charge lets the machine look at the clock and the heap.
func (e *engine) charge(bytes int64) { e.succeeds(e.Charge(bytes)) }

// succeeds reports whether there is no fault, and keeps one that there is.
func (e *engine) succeeds(fault *domain.Fault) bool {
	if fault != nil {
		e.fault = fault
	}
	return fault == nil
}

// failure is the ending of an action that could not be performed.
func (e *engine) failure() ending {
	if e.fault != nil {
		return aborted
	}
	return failed
}
