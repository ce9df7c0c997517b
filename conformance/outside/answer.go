package outside

import (
	"context"
	"maps"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
)

// A Verdict is what became of a trial.
type Verdict string

// The verdicts. Only Right is a pass, even where an error was expected.
const (
	Right      Verdict = "right"
	Wrong      Verdict = "wrong"      // an outcome, but not the expected one
	Limited    Verdict = "limit"      // it replied that it met a limit
	TimedOut   Verdict = "timeout"    // it did not answer in time
	Killed     Verdict = "signal"     // a signal ended it
	Died       Verdict = "died"       // it did not start, or a json process ended without an answer
	Flooded    Verdict = "flood"      // it printed far more than any answer
	Unreadable Verdict = "unreadable" // what it printed is no answer
)

// An Answer is what an implementation made of a trial.
type Answer struct {
	Verdict Verdict
	// Outcome is as much as the protocol tells. If there was none, its status
	// is crash and it says what happened.
	Outcome domain.Outcome
	// Differences has the expected outcome as A and this one as B.
	Differences []conformance.Difference
	// Stderr is the end of what it wrote to standard error.
	Stderr string
}

// Ask sends a trial and judges the answer. If ctx ends first, the answer means nothing.
func (i *Implementation) Ask(ctx context.Context, trial *Trial) Answer {
	answer := i.ask(ctx, trial)
	if answer.Outcome.Output == nil {
		answer.Outcome.Output = []string{}
	}
	answer.Differences = i.Differences(trial.Expected, answer.Outcome)
	switch {
	case answer.Verdict != "":
	case answer.Outcome.Status == domain.StatusCrash:
		answer.Verdict = Died
	case answer.Outcome.Status == domain.StatusLimit:
		answer.Verdict = Limited
	case len(answer.Differences) > 0:
		answer.Verdict = Wrong
	default:
		answer.Verdict = Right
	}
	return answer
}

// Differences compares the outcome of an answer with any expected outcome, in
// those parts that the implementation's protocol tells.
func (i *Implementation) Differences(expected, answered domain.Outcome) []conformance.Difference {
	if answered.Status == domain.StatusCrash {
		expected.Output = nil
	}
	if !i.text {
		return differences(expected, answered)
	}
	expected.Error, answered.Error = nil, nil
	if !i.answersState {
		expected.State, answered.State = nil, nil
		return differences(expected, answered)
	}
	// One that answers with its state need not print output, but what it prints must be right.
	if len(answered.Output) == 0 {
		expected.Output = nil
	}
	answered.State = maps.Clone(answered.State)
	maps.DeleteFunc(answered.State, func(name, value string) bool {
		_, assigned := expected.State[name]
		return !assigned && value == "0"
	})
	return differences(expected, answered)
}

// differences compares status, output, state and the error's kind.
func differences(a, b domain.Outcome) []conformance.Difference {
	var found []conformance.Difference
	for _, d := range conformance.Differences(visible(a), visible(b)) {
		if d.Where != "position" {
			found = append(found, d)
		}
	}
	return found
}

func visible(o domain.Outcome) domain.Outcome {
	o.Steps = 0
	if o.Error != nil {
		o.Error = &domain.RunError{Kind: o.Error.Kind}
	}
	return o
}
