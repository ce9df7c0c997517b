package notation

import "github.com/semlab/semlab/domain"

// Unfolding and enacting are the only ways in which a term goes on for ever,
// so this is where the frames are kept few and the limits are met.

// unfold gives the unfolding to perform again, or nil.
func (e *engine) unfold(n *node) *node {
	if e.unfolding == nil {
		e.culprit, e.culpritAt = n, e.at
		return nil
	}
	e.tidyFrames()
	if e.low >= e.base {
		e.regive()
		e.passOn()
	} else {
		e.stack = e.stack[:e.base]
	}
	return e.repeat(e.unfolding)
}

// tidyReach is how many frames one unfold looks at, which keeps it cheap when none can go.
const tidyReach = 64

// tidyFrames drops the frames around an unfold that have no more to do: an or
// whose other side cannot be taken, and a trap that repeats the one below it.
// Rules that an observer has seen entered are left, so iterations lie flat.
func (e *engine) tidyFrames() {
	from := len(e.frames)
	for ; from > 0 && len(e.frames)-from < tidyReach; from-- {
		if f := &e.frames[from-1]; f.task == watching {
			e.leaveToUnfold(f)
		} else if f.task != choosing && f.task != trapping {
			break
		}
	}
	if from == len(e.frames) {
		return
	}
	kept, base := e.frames[:from], e.frames[from].base
	for i := from; i < len(e.frames); i++ {
		f := &e.frames[i]
		f.base = base
		switch {
		case f.task == choosing && e.canChoose(f):
			base = f.start
			kept = append(kept, *f)
		case f.task != trapping:
		case len(kept) > 0 && kept[len(kept)-1].sameTrap(f):
			kept[len(kept)-1].count += f.count + 1
		default:
			kept = append(kept, *f)
		}
	}
	e.frames, e.base = kept, base
}

func (f *frame) sameTrap(other *frame) bool {
	return f.task == trapping && f.node == other.node && f.bindings == other.bindings && f.base == other.base
}

// canChoose reports whether the other side of an or might yet complete. Until
// something commits storage stays as it is, so a check can be tried ahead.
func (e *engine) canChoose(f *frame) bool {
	if f.count != e.commits {
		return false
	}
	current := e.situation
	e.situation = f.situation
	doomed := e.failsAtOnce(f.node.second, tidyReach)
	e.situation, e.fault = current, nil
	return !doomed
}

// failsAtOnce reports whether every way through n starts by failing.
// It gives up after looking at so many nodes on the way.
func (e *engine) failsAtOnce(n *node, reach int) bool {
	for ; reach > 0; reach-- {
		switch {
		case n.op == opFail:
			return true
		case n.op == opCheck:
			_, holds := e.yield(n, &e.at, nil)
			return !holds && e.fault == nil
		case n.op == opOr:
			if !e.failsAtOnce(n.first, reach/2) {
				return false
			}
			n = n.second
		case n.op.infix() || n.op.annotation():
			n = n.first
		default:
			return false
		}
	}
	return false
}

// enterUnfolding makes n the unfolding that unfold stands for, until the current action ends.
func (e *engine) enterUnfolding(n *node) {
	if n != e.unfolding {
		e.push(e.unfolding, leaving)
		e.unfolding = n
	}
}

// enact sets up the enaction of an abstraction, and gives its node, or nil.
func (e *engine) enact(n *node) *node {
	d, ok := e.yield(n.first, &e.at, nil)
	switch {
	case !ok:
		return nil
	case !d.in(Abstraction):
		e.nothing(n, &e.at)
		return nil
	case n.second == nil:
		e.high = e.low
	case n.second.op != opThem:
		argument, ok := e.yield(n.second, &e.at, nil)
		if !ok {
			return nil
		}
		e.give(argument, 0)
		e.passOn()
	}
	e.enterUnfolding(d.closure.unfolding)
	e.bindings = d.closure.bindings
	return e.repeat(d.closure.node)
}

const (
	// A term may have spareFrames of its own. Beyond that, each level of
	// nesting in an active call, which the machine limits, earns framesPerLevel.
	spareFrames    = 1 << 20
	framesPerLevel = 24

	// leastNesting is what the machine takes a less deeply nested call to weigh.
	leastNesting = 12
)

// repeat accounts for performing the body of n once more. It gives n, or nil at a limit.
// A repeat that no step has paid for counts against the fuel, though it is no step.
func (e *engine) repeat(n *node) *node {
	e.repeats++
	switch {
	case e.term.Fuel > 0 && e.repeats-e.Steps() > e.term.Fuel:
		e.fault = &domain.Fault{Limit: domain.LimitFuel}
	case len(e.frames) > spareFrames && int64(len(e.frames)) > spareFrames+framesPerLevel*e.callWeight+2*int64(e.term.Action.node().size):
		e.fault = &domain.Fault{Limit: domain.LimitDepth}
	case len(e.stack) > spareFrames && cap(e.stack)-len(e.stack) < int(n.size):
		e.growStack(int(n.size))
	default:
		e.charge(int64(n.size))
	}
	if e.fault != nil {
		return nil
	}
	return n
}

func (e *engine) beginCall(n *node) {
	e.commits++
	if e.succeeds(e.Call(&n.detail.site)) {
		e.push(e.call, returning)
		e.call = n
		e.callWeight += n.weight()
	}
}

func (e *engine) endCall(f *frame) {
	e.Return(&e.call.detail.site)
	e.callWeight -= e.call.weight()
	e.call = f.node
}

func (n *node) weight() int64 { return int64(max(n.detail.site.Nesting, leastNesting)) }

func (e *engine) locateAtArgument(position int64) {
	if e.call != nil && 1 <= position && position <= int64(len(e.call.detail.arguments)) {
		e.at = e.call.detail.arguments[position-1]
	}
}
