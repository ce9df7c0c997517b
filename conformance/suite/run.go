package suite

import (
	"context"
	"iter"
	"runtime"
	"sync"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/syntax"
)

// A Runner runs cases. The zero Runner runs them under the reference semantics.
type Runner struct {
	// Semantics must each give what a case expects, and agree with each other.
	// If there is only one, and a case expects no status, it must agree with the reference.
	Semantics []conformance.Semantics
	// Outside are sent the cases that are fair to them, and must answer as the reference does.
	Outside []*outside.Implementation
	// Timeout, unless 0, is how long the semantics have for a case. Running out is a failure.
	Timeout time.Duration
	// Jobs is how many cases run at once; 0 for as many as there are processors.
	Jobs int
	// Coverage, if not nil, observes every program.
	Coverage *conformance.Coverage
}

// lookahead is how many results may wait for that of a slow case before them.
const lookahead = 256

// Run runs the suites' cases in parallel, and gives the results in their order.
// If ctx ends, it stops early and gives no result that this may have spoilt.
func (r Runner) Run(ctx context.Context, suites ...*Suite) iter.Seq[Result] {
	jobs := r.Jobs
	if jobs <= 0 {
		jobs = runtime.GOMAXPROCS(0)
	}
	return func(yield func(Result) bool) {
		var running sync.WaitGroup
		defer running.Wait()
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()

		slots := make(chan struct{}, jobs)
		var awaited []chan Result
		// deliver yields the results that are ready, and waits until at most so many are left.
		deliver := func(left int) bool {
			for len(awaited) > 0 && (len(awaited) > left || len(awaited[0]) > 0) {
				result := <-awaited[0]
				if awaited = awaited[1:]; ctx.Err() != nil || !yield(result) {
					return false
				}
			}
			return ctx.Err() == nil
		}
		for _, suite := range suites {
			for _, c := range suite.Cases {
				slots <- struct{}{}
				result := make(chan Result, 1)
				awaited = append(awaited, result)
				running.Go(func() {
					result <- r.RunCase(ctx, c)
					<-slots
				})
				if !deliver(max(jobs, lookahead)) {
					return
				}
			}
		}
		deliver(0)
	}
}

// RunCase runs one case. If ctx ends first, the result means nothing.
func (r Runner) RunCase(ctx context.Context, c *Case) Result {
	result := Result{Case: c}
	program, err := syntax.Parse(c.Program, c.Dialect)
	if err != nil {
		result.Failures = judgeSyntaxError(c.Expect, err)
		result.Outside = r.skipAll("it is a syntax error")
		return result
	}

	timed, cancel := r.limit(ctx)
	defer cancel()
	comparison := conformance.Compare(timed, program, c.Setup, r.semanticsFor(c)...)
	result.Failures = append(judgeCheck(c, program), judgeSemantics(c.Expect, comparison)...)
	if comparison.Agree() && comparison.Complete() {
		result.Agreed = &comparison[0].Outcome
	}
	if r.Coverage != nil {
		timed, cancel := r.limit(ctx)
		defer cancel()
		r.Coverage.Observe(timed, program, c.Setup)
	}

	// Finding a limit again for each implementation would take long, and tell nothing new.
	if limit := comparison[0].Limit; limit != "" {
		result.Outside = r.skipAll("it hits the limit " + string(limit))
		return result
	}
	for _, impl := range r.Outside {
		result.Outside = append(result.Outside, r.ask(ctx, impl, program, c.Setup))
	}
	return result
}

func (r Runner) semanticsFor(c *Case) []conformance.Semantics {
	reference := direct.Semantics{}
	if len(r.Semantics) == 0 || len(r.Semantics) == 1 && c.Expect.Status == "" && r.Semantics[0] != reference {
		return append([]conformance.Semantics{reference}, r.Semantics...)
	}
	return r.Semantics
}

func (r Runner) limit(ctx context.Context) (context.Context, context.CancelFunc) {
	if r.Timeout == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, r.Timeout)
}

func (r Runner) skipAll(why string) []Judgement {
	var skipped []Judgement
	for _, impl := range r.Outside {
		skipped = append(skipped, Judgement{Name: impl.Name, Status: Skipped, Reason: why})
	}
	return skipped
}

func (r Runner) ask(ctx context.Context, impl *outside.Implementation, program *ast.Program, setup domain.Setup) Judgement {
	timed, cancel := r.limit(ctx)
	defer cancel()
	trial, whyNot := impl.Prepare(timed, program, setup, outside.Options{})
	if trial == nil {
		return Judgement{Name: impl.Name, Status: Skipped, Reason: whyNot}
	}
	answer := impl.Ask(ctx, trial)
	if answer.Verdict == outside.Right {
		return Judgement{Name: impl.Name, Status: Passed, Verdict: answer.Verdict}
	}
	return Judgement{
		Name: impl.Name, Status: Failed, Reason: answer.Outcome.Crash, Differences: withoutCrash(answer.Differences),
		Verdict: answer.Verdict, Sent: trial.Text, Stderr: answer.Stderr,
	}
}
