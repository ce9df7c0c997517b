package derivation

import (
	"math"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
)

// An Event is a store, an output or a call, as it is shown.
type Event struct {
	Kind   domain.EventKind `json:"kind"`
	Value  string           `json:"value,omitempty"` // stored or written
	Name   string           `json:"name,omitempty"`  // of the routine called
	Phrase string           `json:"phrase"`
	Place
}

// String says what happens: "stores 3", "writes 3" or "calls f".
func (e Event) String() string {
	switch e.Kind {
	case domain.EventStore:
		return "stores " + e.Value
	case domain.EventOutput:
		return "writes " + e.Value
	case domain.EventCall:
		return "calls " + e.Name
	}
	return string(e.Kind)
}

// A happening is an event without its value, which may be huge.
type happening struct {
	kind domain.EventKind
	at   source.Span
	what string // the value in brief, or the routine's name
}

func happeningOf(event domain.Event) happening {
	if event.Kind == domain.EventCall {
		return happening{event.Kind, event.At, phrase.Cut(event.Name, valueWidth)}
	}
	return happening{event.Kind, event.At, event.Value.Brief(valueWidth)}
}

func (s *subject) event(h happening) Event {
	event := Event{Kind: h.kind, Phrase: s.quote(h.at), Place: s.place(h.at)}
	if h.kind == domain.EventCall {
		event.Name = h.what
	} else {
		event.Value = h.what
	}
	return event
}

const (
	allEvents = math.MaxInt64
	mostMarks = 4096
)

// An eventLog sums up the events after number from, up to number to, in bounded
// memory. It keeps a mark at every stride, and doubles the stride when it has too many.
// Events are numbered from 1.
type eventLog struct {
	stopper
	from, to, stride int64
	count            int64
	digest           digest // of the events after from
	marks            []mark // marks[i] is at event from + (i+1)*stride
	heard            bool   // the semantics has reported something
}

type mark struct {
	happening
	digest digest
}

func newEventLog(from, to int64) eventLog { return eventLog{from: from, to: to, stride: 1} }

func (l *eventLog) Enter(*domain.Rule, source.Span, domain.View) { l.heard = true }
func (l *eventLog) Leave(*domain.Rule, source.Span, domain.View) {}

func (l *eventLog) Event(event domain.Event) {
	if l.stopped {
		return
	}
	l.heard = true
	if l.count++; l.count <= l.from {
		return
	}
	l.digest = l.digest.withEvent(event)
	if l.count-l.from == int64(len(l.marks)+1)*l.stride {
		if l.marks = append(l.marks, mark{happeningOf(event), l.digest}); len(l.marks) == 2*mostMarks {
			for i := range mostMarks {
				l.marks[i] = l.marks[2*i+1]
			}
			l.marks, l.stride = l.marks[:mostMarks], 2*l.stride
		}
	}
	if l.count == l.to {
		l.stop()
	}
}

// markAt gives the mark at an event whose distance from l.from is a multiple of the stride.
func (l *eventLog) markAt(number int64) mark { return l.marks[(number-l.from)/l.stride-1] }

// A digest tells sequences of events apart.
type digest uint64

// with mixes a word in, as the generator SplitMix64 does.
func (d digest) with(word uint64) digest {
	x := (uint64(d) ^ word) + 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return digest(x ^ x>>31)
}

// withEvent leaves out the name of a routine, which the place of the call settles.
func (d digest) withEvent(event domain.Event) digest {
	return d.with(uint64(len(event.Kind))).with(uint64(event.At.Start)<<32 | uint64(event.At.End)).withValue(event.Value)
}

// endWords is how much of each end of a huge integer is digested. Storing one
// takes no time, so neither may this.
const endWords = 32

// withValue takes all references to be alike, as no two runs share a variable.
func (d digest) withValue(v domain.Value) digest {
	if n, isSmall := v.Small(); isSmall {
		return d.with(uint64(n))
	}
	d = d.with(uint64(v.Kind())).with(uint64(v.Len()))
	if truth, isBool := v.Bool(); isBool && truth {
		return d.with(1)
	}
	if n := v.Big(); n != nil {
		words := n.Bits()
		d = d.with(uint64(n.Sign() * len(words)))
		for i := range min(len(words), endWords) {
			d = d.with(uint64(words[i])).with(uint64(words[len(words)-1-i]))
		}
	}
	for i := range v.Len() {
		d = d.withValue(v.Part(i))
	}
	return d
}
