package derivation

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/wording"
)

const (
	// DefaultLength is about three pages.
	DefaultLength = 150
	// MaxLength bounds the memory of a derivation.
	MaxLength = 100_000

	// A view lists every name, so a program with very many gets fewer views: enough for
	// leastLength rules, or so many that they list mostListed names between them.
	mostListed  = 4_000_000
	leastLength = 10

	// Watching is many times slower than running. A run is watched for at most longRules
	// unless it ends in an error, and for endlessRules if it only stops for want of fuel or time.
	longRules    = 20_000_000
	endlessRules = 1_000_000

	lastEvents = 3 // are shown after a fold
)

// Options say how much of a run to show.
type Options struct {
	Depth   int           // the most levels of phrases; 0 for any number
	Length  int           // the most rules of each semantics; 0 for MaxLength
	Whole   bool          // watch even a very long run to its end
	Timeout time.Duration // of each time that a run is watched; 0 for none
}

// mostRules is how many rules of a run are watched; 0 for all.
func (o Options) mostRules(result conformance.Result, agreed bool) int64 {
	switch {
	case result.Inconclusive():
		return endlessRules
	case o.Whole || !agreed:
		return 0
	case result.Limit == domain.LimitFuel:
		return endlessRules
	case result.Status == domain.StatusOK:
		return longRules
	}
	return 0
}

// An Explanation is how some semantics ran one program.
type Explanation struct {
	Program *ast.Program
	Setup   domain.Setup
	// Comparison has the outcomes of runs that nobody watched.
	Comparison  conformance.Comparison
	Derivations []*Derivation // of the semantics that report rules
	Lineup      *Lineup       // nil unless there are several derivations
	Parting     *Parting      // nil unless some were seen to part
}

// A Lineup is the events that several semantics have in common.
type Lineup struct {
	Count    int64         `json:"count"`
	CutShort bool          `json:"cut_short,omitempty"` // more came after the watching stopped
	Events   []CommonEvent `json:"shown"`               // the first and the last
}

// A CommonEvent is an event, and the rule under which each semantics reported it.
type CommonEvent struct {
	Number int64 `json:"number"`
	Event
	Rules map[string]string `json:"rules"`
}

// A watched run is one that has been surveyed.
type watched struct {
	loggedRun
	survey    *survey
	unwatched conformance.Result
}

// Explain derives the outcomes of a comparison, which must be that of the same semantics, program and setup.
func Explain(ctx context.Context, program *ast.Program, setup domain.Setup, semantics []conformance.Semantics, comparison conformance.Comparison, options Options) *Explanation {
	s := newSubject(program, setup, options.Timeout)
	length := min(MaxLength, max(leastLength, mostListed/(2*s.names+1)))
	if options.Length > 0 {
		length = min(length, options.Length)
	}

	var runs []*watched
	var logged []*loggedRun
	for i, one := range semantics {
		if _, ruled := one.(conformance.Ruled); !ruled {
			continue
		}
		w := &watched{survey: newSurvey(s, options.Depth, length, options.mostRules(comparison[i], comparison.Agree())), unwatched: comparison[i]}
		w.semantics, w.log = one, &w.survey.eventLog
		runs, logged = append(runs, w), append(logged, &w.loggedRun)
	}
	inParallel(len(runs), func(i int) { runs[i].result = s.watch(ctx, runs[i].semantics, runs[i].survey) })

	e := &Explanation{Program: program, Setup: setup, Comparison: comparison, Parting: s.firstParting(ctx, logged)}
	var wanted []int64
	if len(runs) > 1 {
		e.Lineup = newLineup(logged, e.Parting)
		wanted = eventsToShow(e.Lineup.Count, int64(max(length/5, 2*lastEvents)), e.Lineup.CutShort)
	}
	e.Derivations = make([]*Derivation, len(runs))
	sightings := make([][]sighting, len(runs))
	inParallel(len(runs), func(i int) { e.Derivations[i], sightings[i] = s.record(ctx, runs[i], wanted) })
	for i, seen := range sightings {
		for n, one := range seen {
			if n == len(e.Lineup.Events) {
				e.Lineup.Events = append(e.Lineup.Events, CommonEvent{wanted[n], s.event(one.happening), map[string]string{}})
			}
			e.Lineup.Events[n].Rules[runs[i].semantics.Name()] = one.rule
		}
	}
	return e
}

func newLineup(runs []*loggedRun, parting *Parting) *Lineup {
	lineup := &Lineup{Count: allEvents, Events: []CommonEvent{}}
	if parting != nil {
		lineup.Count = parting.Number - 1
		return lineup
	}
	for _, r := range runs {
		lineup.Count, lineup.CutShort = min(lineup.Count, r.log.count), lineup.CutShort || r.cutShort()
	}
	return lineup
}

// eventsToShow picks the first of count events and, unless more are to come, the last few.
func eventsToShow(count, most int64, cutShort bool) []int64 {
	var numbers []int64
	for i := range min(count, most) {
		if fromEnd := most - 1 - i; count > most && fromEnd < lastEvents && !cutShort {
			numbers = append(numbers, count-fromEnd)
		} else {
			numbers = append(numbers, i+1)
		}
	}
	return numbers
}

func (s *subject) record(ctx context.Context, w *watched, wanted []int64) (*Derivation, []sighting) {
	outer, inner := s.pathToFailure(ctx, w)
	whole := &Step{Premises: []*Step{}}
	r := &recording{
		subject: s, inner: inner, spare: firstPremises * len(inner), failure: failureOf(w.result.Outcome),
		chosen: slices.Compact(slices.Sorted(slices.Values(slices.Concat(w.survey.chosen(), outer, inner)))),
		total:  w.survey.rules, cutShort: w.cutShort(), wanted: wanted, open: []openStep{{Step: whole}},
	}
	if w.survey.stopped {
		r.total = min(r.total, endlessRules) // with no end to show, a shorter start does as well
	}
	result := s.watch(ctx, w.semantics, r)

	limit := result.Limit
	if w.result.Inconclusive() {
		limit = w.result.Limit
	}
	d := &Derivation{Semantics: w.semantics.Name(), Rules: r.rules, Shown: r.shown, Steps: whole.Premises}
	switch {
	case w.survey.stopped && w.unwatched.Status == domain.StatusOK:
		d.Caveat = "The run is very long, so only its start was watched; --whole watches it to its end."
	case w.survey.stopped:
		d.Caveat = fmt.Sprintf("The run goes on until the limit %s stops it; only its start was watched.", w.unwatched.Limit)
	case w.result.Inconclusive() || result.Inconclusive():
		d.Caveat = fmt.Sprintf("The limit %s stopped the watched run; only its start is shown.", limit)
	case !w.unwatched.Inconclusive() && !conformance.Same(result.Outcome, w.unwatched.Outcome):
		d.Caveat = fmt.Sprintf("This semantics has another outcome when it is watched (%s), which is a fault in it.", wording.Ending(result.Outcome))
	}
	return d, r.sightings
}
