package derivation

// When a run fails, the rules that are still open lead to the failure. They are
// shown however much else is folded: all of them, or both ends of a long path.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// failureForms are the ways in which a rule's result starts if it is a fault.
var failureForms = []string{"%s", "fail %s", "wrong %s", "⊥ (%s)", "Err(%s)"}

// A failure is the ways to write the fault in which a run ended; none if it did not fail.
type failure []string

func failureOf(outcome domain.Outcome) failure {
	fault := domain.Fault{Limit: outcome.Limit}
	if outcome.Error != nil {
		fault.Kind = outcome.Error.Kind
	}
	var written failure
	for _, form := range failureForms {
		if fault.String() != "" {
			written = append(written, fmt.Sprintf(form, fault.String()))
		}
	}
	return written
}

func (f failure) isIn(result string) bool {
	return slices.ContainsFunc(f, func(start string) bool { return strings.HasPrefix(result, start) })
}

// pathToFailure gives the numbers of the rules to show on the way to a failure,
// outermost first: the outer ones, and the inner ones that are shown with their premises.
func (s *subject) pathToFailure(ctx context.Context, w *watched) (outer, inner []int64) {
	path := w.survey.path
	if w.cutShort() || failureOf(w.result.Outcome) == nil {
		return nil, nil
	}
	levels := min(max(w.survey.length/5, 16), mostNesting/2)
	if len(path) > levels {
		path = path[:s.nestingOfFailure(ctx, w.semantics, w.survey, w.result.Outcome)]
	}
	from := max(0, len(path)-levels)
	return path[:min(from, levels)], path[from:]
}

// nestingOfFailure finds how deep the failing rule lies. The rule entered last
// may be far below it, as when n * f(n - 1) overflows on the way back.
func (s *subject) nestingOfFailure(ctx context.Context, semantics conformance.Semantics, surveyed *survey, outcome domain.Outcome) int {
	l := &locator{
		toCome: surveyed.rules, nesting: len(surveyed.path), found: len(surveyed.path),
		failure: failureOf(outcome), failed: outcome.Error, views: mostListed / (s.names + 1),
	}
	s.watch(ctx, semantics, l)
	return l.found
}

// A locator waits until the last rule has been entered, and then looks for the first to fail.
type locator struct {
	stopper
	toCome         int64
	nesting, found int
	failure        failure
	failed         *domain.RunError // nil for a limit
	views          int              // how many more it can afford
}

func (l *locator) Enter(*domain.Rule, source.Span, domain.View) { l.toCome-- }

func (l *locator) Event(domain.Event) {}

func (l *locator) Leave(_ *domain.Rule, at source.Span, view domain.View) {
	if l.stopped || l.toCome > 0 {
		return
	}
	// Only a rule around the error's place need be asked. A parameter that fails
	// at its argument is passed over, and is then shown as a premise of the call.
	if l.failed == nil || at.Start <= l.failed.At.Start && l.failed.At.Start <= at.End {
		if snapshot := view(); l.failure.isIn(snapshot.Result) {
			l.found = l.nesting
			l.stop()
		} else if l.views--; l.views < 0 {
			l.stop()
		}
	}
	l.nesting--
}
