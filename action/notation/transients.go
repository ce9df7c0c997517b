package notation

import (
	"slices"

	"github.com/semlab/semlab/domain"
)

// All transients live on one stack. An action is given a stretch of it, and
// leaves what it gives from its base up. So the transients of two actions
// performed in turn lie side by side, and merging them moves nothing.

// A transient is a datum with its label, which is 0 for none.
type transient struct {
	datum
	label int64
}

const transientBytes = 40

// transients are those that an action is given.
type transients []transient

func (e *engine) top() int32 { return int32(len(e.stack)) }

// given gives the transient held, or else the current action's on the stack.
func (e *engine) given(held *transient) transients {
	if held != nil {
		return transients{*held}
	}
	return e.stack[e.low:e.high]
}

// give makes d all that the current action gives.
func (e *engine) give(d datum, label int64) {
	if int(e.base) < len(e.stack) {
		e.stack = e.stack[:e.base+1]
	} else {
		e.stack = append(e.stack, transient{})
	}
	given := &e.stack[e.base]
	given.datum, given.label = d, label
}

// growStack makes room on a large stack, if the machine has it, for at least so many more.
func (e *engine) growStack(more int) {
	more += len(e.stack) / 4
	if e.charge(int64(len(e.stack)+more) * transientBytes); e.fault == nil {
		e.stack = slices.Grow(e.stack, more)
	}
}

// regive makes the given transients all that the current action gives.
func (e *engine) regive() {
	e.stack = append(e.stack[:e.base], e.given(nil)...)
}

// lower moves the transients from start up, down to base.
func (e *engine) lower(start, base int32) {
	if start != base {
		for i := start; i < e.top(); i++ {
			e.stack[base+i-start] = e.stack[i]
		}
		e.stack = e.stack[:base+e.top()-start]
	}
}

// passOn makes what the current action gave the transients of the next.
func (e *engine) passOn() { e.low, e.high = e.base, e.top() }

// only gives the given datum if there is just one, and otherwise nil.
func (e *engine) only(held *transient) *transient {
	if held == nil && e.high-e.low == 1 {
		return &e.stack[e.low]
	}
	return held
}

// find gives one of several data, or nil. Among data with no labels, a label is a position.
func (given transients) find(label int64) *transient {
	count := int64(len(given))
	switch {
	case label == 0:
		return given.onlyUnlabelled()
	case label <= count && given[label-1].label == label:
		return &given[label-1]
	case label <= count && given[count-label].label == label:
		return &given[count-label]
	}
	labelled := false
	for i := range given {
		if given[i].label == label {
			return &given[i]
		}
		labelled = labelled || given[i].label != 0
	}
	if labelled || label > count {
		return nil
	}
	return &given[label-1]
}

func (given transients) onlyUnlabelled() *transient {
	var only *transient
	for i := range given {
		if given[i].label == 0 {
			if only != nil {
				return nil
			}
			only = &given[i]
		}
	}
	return only
}

// values lists the values by label, or gives nil unless they are labelled from 1 up, or not at all.
func (given transients) values() []domain.Value {
	values := make([]domain.Value, len(given))
	for i, t := range given {
		position := t.label - 1
		if t.label == 0 {
			position = int64(i)
		}
		if !t.isValue() || position >= int64(len(given)) || (t.label == 0) != (given[0].label == 0) {
			return nil
		}
		values[position] = t.value
	}
	return values
}

// labelsClash reports whether two transients have one label.
func labelsClash(merged []transient) bool {
	var small uint64
	var large map[int64]bool
	for i := range merged {
		switch label := merged[i].label; {
		case label == 0:
		case label < 64:
			if small&(1<<label) != 0 {
				return true
			}
			small |= 1 << label
		case large[label]:
			return true
		case large == nil:
			large = map[int64]bool{label: true}
		default:
			large[label] = true
		}
	}
	return false
}
