// Package conformance runs semantics side by side and compares their outcomes.
//
// Anything that implements [Semantics] can take part, here and in the packages
// below this one: suites, outside implementations and the fuzzer.
package conformance

import (
	"context"
	"fmt"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A Semantics gives every program an outcome.
type Semantics interface {
	// Name is what reports call it.
	Name() string
	// Run may be called from several goroutines at once. It changes neither
	// program nor setup, and stops with the limit time when ctx ends.
	Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome
}

// A Ruled semantics reports the rules that it applies to [domain.Setup.Observer].
type Ruled interface {
	Semantics
	// Rules lists every rule, in the order of the definition.
	Rules() []*domain.Rule
}

// A Result is the outcome that one semantics gave.
type Result struct {
	Name string
	domain.Outcome
}

// Inconclusive reports whether the run was stopped by time or memory, and so
// says nothing about the program.
func (r Result) Inconclusive() bool {
	return r.Status == domain.StatusLimit && r.Limit.MachineDependent()
}

// Run runs one semantics on the calling goroutine. A panic becomes an outcome
// with the status crash.
func Run(ctx context.Context, s Semantics, program *ast.Program, setup domain.Setup) (result Result) {
	result.Name = s.Name()
	defer func() {
		if cause := recover(); cause != nil {
			result.Outcome = domain.Outcome{Status: domain.StatusCrash, Crash: fmt.Sprint("panic: ", cause)}
		}
		if result.Output == nil {
			result.Output = []string{}
		}
		if result.Status == domain.StatusOK && result.State == nil {
			result.State = map[string]string{}
		}
	}()
	result.Outcome = s.Run(ctx, program, setup)
	return result
}

// grace is how long a semantics has to stop after its context ends.
const grace = time.Second

// Compare runs all the semantics at once. One that crashes, or does not stop
// when ctx ends, does not keep the others from answering.
// An observer in setup would hear them all at once, so it is ignored.
func Compare(ctx context.Context, program *ast.Program, setup domain.Setup, semantics ...Semantics) Comparison {
	setup.Observer = nil
	answers := make([]chan Result, len(semantics))
	for i, s := range semantics {
		answers[i] = make(chan Result, 1)
		go func() { answers[i] <- Run(ctx, s, program, setup) }()
	}

	overdue := make(chan struct{})
	defer context.AfterFunc(ctx, func() { time.AfterFunc(grace, func() { close(overdue) }) })()

	results := make(Comparison, len(semantics))
	for i, answer := range answers {
		select {
		case results[i] = <-answer:
		case <-overdue:
			results[i] = lateResult(semantics[i], answer)
		}
	}
	return results
}

func lateResult(s Semantics, answer <-chan Result) Result {
	select {
	case result := <-answer:
		return result
	default:
		return Result{s.Name(), domain.Outcome{Status: domain.StatusLimit, Limit: domain.LimitTime, Output: []string{}}}
	}
}
