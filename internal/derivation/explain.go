package derivation

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
)

const (
	// DefaultLength is about three pages.
	DefaultLength = 150
	// MaxLength bounds the memory of a derivation.
	MaxLength = 100_000

	// A view lists every name, so a program with very many gets fewer views: enough for
	// leastLength rules, or so many that they list mostListed names between them.
	mostListed  = 10_000_000
	leastLength = 10

	// A run that only stops for want of fuel or time has no end to show, so it
	// is watched for no more rules than this.
	endlessRules = 1_000_000

	lastEvents = 3 // are shown after a fold
)

// Options say how much of a run to show.
type Options struct {
	Depth   int           // the most levels of phrases; 0 for any number
	Length  int           // the most rules of each semantics; 0 for MaxLength
	Timeout time.Duration // of each time that a run is watched; 0 for none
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
		var mostRules int64
		if comparison[i].Inconclusive() || comparison[i].Limit == domain.LimitFuel && comparison.Agree() {
			mostRules = endlessRules
		}
		w := &watched{survey: newSurvey(s, options.Depth, length, mostRules), unwatched: comparison[i]}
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
	result := s.watch(ctx, w.semantics, r)

	d := &Derivation{Semantics: w.semantics.Name(), Rules: r.rules, Shown: r.shown, Steps: whole.Premises}
	switch {
	case w.survey.stopped:
		d.Caveat = fmt.Sprintf("The run goes on until the limit %s stops it; only its start was watched.", w.unwatched.Limit)
	case w.result.Inconclusive():
		d.Caveat = fmt.Sprintf("The limit %s stopped the watched run; only its start is shown.", w.result.Limit)
	case result.Inconclusive():
		d.Caveat = fmt.Sprintf("The limit %s stopped the watched run; only its start is shown.", result.Limit)
	case !w.unwatched.Inconclusive() && !conformance.Same(result.Outcome, w.unwatched.Outcome):
		d.Caveat = fmt.Sprintf("This semantics has another outcome when it is watched (%s), which is a fault in it.", EndingOf(result.Outcome))
	}
	return d, r.sightings
}
