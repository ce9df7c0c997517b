package derivation

// Runs cannot be compared in lockstep, for an observer must not wait for
// another run. So each is summed up in a log. The logs show a stretch in which
// the runs part, and the runs are watched again over just that stretch.

import (
	"context"
	"slices"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/wording"
)

// A Parting is the first point at which some semantics do different things.
type Parting struct {
	Number int64  `json:"event"` // all before this event are common
	Sides  []Side `json:"sides"`
	Place         // that of the first side that has one
}

// A Side is what some semantics do at a parting: an event, or else they end.
type Side struct {
	Semantics []string `json:"semantics"`
	Event     *Event   `json:"event,omitempty"`
	Ending    string   `json:"ending,omitempty"` // "ok", "error type", "limit fuel" or "crash"
	Place              // of the event or the error

	digest  digest
	outcome domain.Outcome
}

// String says what the side does: "stores 3" or "ends in error type".
func (s Side) String() string {
	switch {
	case s.Event != nil:
		return s.Event.String()
	case s.Ending == string(domain.StatusOK):
		return "ends normally"
	}
	return "ends in " + s.Ending
}

// FirstParting finds where semantics that disagree first part. It watches one
// that reports rules from each group of the comparison, each run for at most
// timeout unless that is 0. It gives nil if it sees no two part.
func FirstParting(ctx context.Context, program *ast.Program, setup domain.Setup, semantics []conformance.Semantics, comparison conformance.Comparison, timeout time.Duration) *Parting {
	var runs []*loggedRun
	for _, group := range comparison.Groups() {
		i := slices.IndexFunc(semantics, func(s conformance.Semantics) bool {
			_, ruled := s.(conformance.Ruled)
			return ruled && slices.Contains(group.Names(), s.Name())
		})
		if i >= 0 {
			runs = append(runs, &loggedRun{semantics: semantics[i]})
		}
	}
	if len(runs) < 2 {
		return nil
	}
	s := newSubject(program, setup, timeout)
	return s.firstParting(ctx, s.logAgain(ctx, runs, 0, allEvents))
}

// A loggedRun is the events of one semantics, and how it ended.
type loggedRun struct {
	semantics conformance.Semantics
	log       *eventLog
	result    conformance.Result
}

// cutShort reports whether the run might have gone on after the last event in its log.
func (r *loggedRun) cutShort() bool { return r.log.stopped || r.result.Inconclusive() }

func (s *subject) logAgain(ctx context.Context, runs []*loggedRun, from, to int64) []*loggedRun {
	again := make([]*loggedRun, len(runs))
	inParallel(len(runs), func(i int) {
		log := newEventLog(from, to)
		again[i] = &loggedRun{runs[i].semantics, &log, s.watch(ctx, runs[i].semantics, &log)}
	})
	return again
}

func (s *subject) firstParting(ctx context.Context, runs []*loggedRun) *Parting {
	runs = slices.DeleteFunc(slices.Clone(runs), func(r *loggedRun) bool { return !r.log.heard })
	// A log that is cut short would hide what the others do after it.
	if whole := slices.DeleteFunc(slices.Clone(runs), (*loggedRun).cutShort); len(whole) > 1 {
		runs = whole
	}
	for len(runs) > 1 && ctx.Err() == nil {
		common, stride := commonEvents(runs)
		if stride == 1 {
			return s.partingAt(runs, common+1)
		}
		if !mayPart(runs, common+stride) {
			break
		}
		runs = s.logAgain(ctx, runs, common, common+stride)
	}
	return nil
}

// commonEvents gives a number of events that the runs are known to have in
// common. Within the stride that follows, they part or one of the logs ends.
func commonEvents(runs []*loggedRun) (common, stride int64) {
	for _, r := range runs {
		stride = max(stride, r.log.stride)
	}
	for common = runs[0].log.from; ; common += stride {
		for _, r := range runs {
			if next := common + stride; r.log.count < next || r.log.markAt(next).digest != runs[0].log.markAt(next).digest {
				return common, stride
			}
		}
	}
}

// mayPart reports whether a closer look up to an event is worth another run.
// It is not if the runs are alike to their ends, or only the watching ends there.
func mayPart(runs []*loggedRun, upTo int64) bool {
	first := runs[0]
	alike := !slices.ContainsFunc(runs, func(r *loggedRun) bool {
		return r.log.digest != first.log.digest || !conformance.Same(r.result.Outcome, first.result.Outcome)
	})
	return !alike && !slices.ContainsFunc(runs, func(r *loggedRun) bool { return r.cutShort() && r.log.count < upTo })
}

// partingAt sorts the runs by what they do as an event is due. It gives nil if they all do the same.
func (s *subject) partingAt(runs []*loggedRun, number int64) *Parting {
	parting := &Parting{Number: number}
	for _, r := range runs {
		var side Side
		switch {
		case r.log.count >= number:
			marked := r.log.markAt(number)
			event := s.event(marked.happening)
			side = Side{Event: &event, Place: event.Place, digest: marked.digest}
		case r.cutShort():
			continue
		default:
			side = Side{Ending: wording.Ending(r.result.Outcome), outcome: r.result.Outcome}
			if failed := r.result.Error; failed != nil {
				side.Place = s.place(failed.At)
			}
		}
		i := slices.IndexFunc(parting.Sides, func(other Side) bool {
			return other.digest == side.digest && conformance.Same(other.outcome, side.outcome)
		})
		if i < 0 {
			i, parting.Sides = len(parting.Sides), append(parting.Sides, side)
		}
		parting.Sides[i].Semantics = append(parting.Sides[i].Semantics, r.semantics.Name())
		if parting.Line == 0 {
			parting.Place = side.Place
		}
	}
	if len(parting.Sides) < 2 {
		return nil
	}
	return parting
}
