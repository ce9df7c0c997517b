package fuzz

import (
	"cmp"
	"context"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/shrink"
)

// A generated program is sent only within these bounds, which any interpreter should manage.
const (
	sentSteps = 10_000
	sentBits  = 10_000
)

// An interpreter is an outside implementation under test.
type interpreter struct {
	*outside.Implementation
	options   Options
	generated bool // its programs are ours, and keep to the bounds
}

func (i *interpreter) name() string { return i.Name }

func (i *interpreter) forget() { i.Close() }

func (i *interpreter) language() generate.Options {
	return generate.Options{
		Features:  i.Features &^ i.options.Without,
		Dialect:   string(i.Dialect),
		Choices:   hold(i.Choices, i.options.Choices),
		Dense:     true,
		StateOnly: !i.AnswersOutput(),
		// The text protocol turns initial values into assignments.
		MustDeclare: i.Protocol() == "text" && i.Choices.UndeclaredError,
	}
}

func (i *interpreter) try(ctx context.Context, c shrink.Case, style outside.Options) *attempt {
	trial, a := i.prepare(ctx, c, style)
	if trial != nil {
		i.ask(ctx, trial, a)
	}
	return a
}

// prepare gives the trial, or nil, and an attempt that has no answer yet.
func (i *interpreter) prepare(ctx context.Context, c shrink.Case, style outside.Options) (*outside.Trial, *attempt) {
	if i.generated {
		c.Setup.Fuel, style.IntegerBits = min(c.Setup.Fuel, sentSteps), sentBits
	}
	trial, whyNot := i.Prepare(ctx, c.Program, c.Setup, style)
	if trial == nil {
		return nil, &attempt{skipped: whyNot}
	}
	c = shrink.Case{Program: trial.Program, Setup: trial.Setup}
	if whyNot := excluded(ctx, c, i.options.Without&i.Features); whyNot != "" {
		return nil, &attempt{skipped: whyNot}
	}
	return trial, &attempt{Case: c, style: style, expected: trial.Expected, sent: trial.Text}
}

func (i *interpreter) ask(ctx context.Context, trial *outside.Trial, a *attempt) {
	if i.Protocol() == "" { // a process has a time limit of its own
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, cmp.Or(i.options.Timeout, foreignTimeout))
		defer cancel()
	}
	answer := i.Ask(ctx, trial)
	a.results, a.stderr = conformance.Comparison{{Name: i.Name, Outcome: answer.Outcome}}, answer.Stderr
	switch answer.Verdict {
	case outside.Right:
		return
	case outside.Wrong, outside.Limited:
		expected := trial.Expected
		if !i.AnswersOutput() && len(answer.Outcome.Output) == 0 {
			expected.Output = nil
		}
		a.failure = failureOf(expected, answer.Outcome)
	default:
		a.failure = failure(answer.Verdict)
	}
	a.suspects = []string{i.Name}
}

func (i *interpreter) fits(a *attempt, _ string, outcome domain.Outcome) bool {
	if outcome.Status == domain.StatusLimit {
		return a.failure == timedOut || a.failure == failure(outside.Flooded) || a.results[0].Status == domain.StatusLimit
	}
	return len(i.Differences(outcome, a.results[0].Outcome)) == 0
}
