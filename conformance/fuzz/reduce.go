package fuzz

import (
	"context"
	"fmt"
	"time"

	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/shrink"
	"github.com/semlab/semlab/syntax"
)

// A reducer takes one failure from its discovery to its smallest form.
type reducer struct {
	subject  subject
	options  Options
	plain    domain.Choices // what a panel's choices are shrunk towards
	known    *knownBugs
	progress func(nodes int)

	original, best *attempt
	tests          int
	delays         int                 // fresh starts and time-outs, which cost far more than other tests
	patience       time.Duration       // for an interpreter's answer; 0 for its own time limit
	answered       map[string]*attempt // by question, since many trees are sent as one text
}

func newReducer(s subject, options Options, plain domain.Choices, progress func(nodes int)) *reducer {
	return &reducer{subject: s, options: options, plain: plain, known: &knownBugs{}, progress: progress}
}

// A reduction is a failure in the smallest form that was found.
type reduction struct {
	*attempt
	original          *attempt
	flaky, unfinished bool
}

// effort is about how long the reducer has taken, in tests.
func (r *reducer) effort() int {
	const testsPerDelay = 40
	return r.tests + testsPerDelay*r.delays
}

// repetitions is how often a failure must come again before it is believed.
const repetitions = 2

func (r *reducer) reduce(ctx context.Context, failed *attempt) reduction {
	r.original = failed
	r.progress(failed.Program.Nodes)
	if !r.repeats(ctx, failed) {
		return reduction{attempt: failed, original: failed, flaky: true}
	}
	r.patience = r.measurePatience(ctx)
	for {
		unfinished := r.descend(ctx)
		switch {
		case r.repeats(ctx, r.best):
			return reduction{attempt: r.best, original: failed, unfinished: unfinished || ctx.Err() != nil}
		case r.patience == 0 || failed.failure != timedOut:
			return reduction{attempt: failed, original: failed, flaky: true}
		}
		r.patience = 0 // an answer that was only slow has been taken for none
	}
}

// repeats reports whether a failure comes again from a fresh start. Once ctx has ended it is taken on trust.
func (r *reducer) repeats(ctx context.Context, a *attempt) bool {
	for range repetitions {
		r.subject.forget()
		r.delays++
		// The parsed text is sent as it is written.
		if again := r.subject.try(ctx, a.Case, outside.Options{}); ctx.Err() == nil && !again.failsLike(a) {
			return false
		}
		if a.failure == timedOut {
			break // it is dear, and has now been seen twice
		}
	}
	return true
}

// patiencePerStep is about what a step takes the slowest of interpreters.
const patiencePerStep = 200 * time.Microsecond

// measurePatience gives a wait that is several times a process's start, since
// waiting out its whole time limit for every candidate that loops would take minutes.
func (r *reducer) measurePatience(ctx context.Context) time.Duration {
	i, isInterpreter := r.subject.(*interpreter)
	if !isInterpreter || i.Protocol() == "" || !i.generated && r.original.failure != timedOut {
		return 0
	}
	i.forget()
	start := time.Now()
	if i.Probe(ctx) != nil {
		return 0
	}
	patience := 200*time.Millisecond + 4*time.Since(start)
	if r.original.failure != timedOut {
		patience *= 2 // no second look would catch a slow answer that was missed
	}
	return patience
}

// descend leaves the smallest failure in r.best, and reports whether the budget ran out.
func (r *reducer) descend(ctx context.Context) (unfinished bool) {
	r.best, r.answered = r.original, map[string]*attempt{}
	r.lowerFuel(ctx)
	if _, sendsText := r.subject.(*interpreter); !sendsText {
		return r.shrink(ctx, r.options.Budget, []outside.Options{{}})
	}

	limit := r.tests + r.options.Budget
	style, found := r.styleThatFails(ctx)
	if !found {
		return true
	}
	unfinished = r.shrink(ctx, r.options.Budget, []outside.Options{style})
	if style.Parens == syntax.ParensNeedless && r.tests < limit {
		// A smaller phrase may need its parentheses drawn otherwise.
		r.shrink(ctx, (limit-r.tests)/stylesPerCandidate+1, append([]outside.Options{style}, needlessStyles(stylesPerCandidate)...))
	}
	r.dropParentheses(ctx)
	return unfinished
}

// lowerFuel keeps a candidate that never ends from taking long to say so.
func (r *reducer) lowerFuel(ctx context.Context) {
	const spare = 1000
	for _, fuel := range []int64{spare, 100 * spare, 2*r.best.expected.Steps + spare} {
		c := r.best.Case
		if c.Setup.Fuel != 0 && c.Setup.Fuel <= fuel {
			return
		}
		c.Setup.Fuel = fuel
		if a := r.test(ctx, c, outside.Options{}); a != nil {
			r.best = a
			return
		}
	}
}

// shrink runs the shrinker from r.best. A candidate fails if it does so in any of the styles.
func (r *reducer) shrink(ctx context.Context, budget int, styles []outside.Options) (unfinished bool) {
	options := shrink.Options{Budget: budget, Reference: reference}
	if _, isPanel := r.subject.(*panel); isPanel {
		options.Choices, options.BaseChoices = domain.AllChoices(), r.plain
	}
	failing := func(c shrink.Case) *attempt {
		for _, style := range styles {
			if a := r.test(ctx, c, style); a != nil {
				return a
			}
		}
		return nil
	}
	result := shrink.Shrink(ctx, r.best.Case, func(c shrink.Case) bool {
		a := failing(c)
		if a != nil && a.Program.Nodes <= r.best.Program.Nodes {
			r.best = a // in case ctx ends
		}
		r.progress(r.best.Program.Nodes)
		return a != nil
	}, options)
	if a := failing(result.Case); a != nil {
		r.best = a
	}
	return result.Unfinished
}

// test gives the attempt at a case if it has kept the failure, and otherwise nil.
func (r *reducer) test(ctx context.Context, c shrink.Case, style outside.Options) *attempt {
	a := r.try(ctx, c, style)
	if ctx.Err() != nil || !a.standsFor(r.best) || r.known.explain(ctx, r.subject, a) {
		return nil
	}
	return a
}

func (r *reducer) try(ctx context.Context, c shrink.Case, style outside.Options) *attempt {
	i, isInterpreter := r.subject.(*interpreter)
	if !isInterpreter {
		r.tests++
		return r.subject.try(ctx, c, style)
	}
	trial, a := i.prepare(ctx, c, style)
	if trial == nil {
		return a
	}
	question := fmt.Sprint(trial.Text, trial.Setup)
	if earlier := r.answered[question]; earlier != nil {
		return earlier
	}
	if r.patience > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, r.patience+time.Duration(trial.Expected.Steps)*patiencePerStep)
		defer cancel()
	}
	r.tests++
	i.ask(ctx, trial, a)
	if r.answered[question] = a; a.failure == timedOut {
		r.delays++
	}
	return a
}
