package fuzz

import (
	"context"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/shrink"
)

var reference conformance.Semantics = direct.Semantics{}

// foreignTimeout is ample for a generated program, which takes milliseconds at most.
const foreignTimeout = 10 * time.Second

// A subject is what is under test: a panel of semantics, or an interpreter.
type subject interface {
	name() string
	// language says which programs suit it.
	language() generate.Options
	// try runs a case. The style matters only where text is sent.
	try(ctx context.Context, c shrink.Case, style outside.Options) *attempt
	// fits reports whether the suspect's answer would be right, were that outcome expected.
	fits(a *attempt, suspect string, outcome domain.Outcome) bool
	// forget makes what comes next independent of what went before.
	forget()
}

// An attempt is what became of one case.
type attempt struct {
	shrink.Case // as it was run
	style       outside.Options

	skipped      string // why it was no fair question
	inconclusive bool
	expected     domain.Outcome
	results      conformance.Comparison

	failure  failure // "" if all is well
	suspects []string

	sent, stderr string // with an interpreter
}

func (a *attempt) answerOf(name string) domain.Outcome {
	return a.results[slices.Index(a.results.Names(), name)].Outcome
}

// failsLike reports whether the same suspects go wrong in the same way.
func (a *attempt) failsLike(b *attempt) bool {
	return a.failure == b.failure && slices.Equal(a.suspects, b.suspects)
}

// standsFor reports whether a smaller case has kept the failure of b.
func (a *attempt) standsFor(b *attempt) bool {
	// An error that the program did not have would only distract.
	if !slices.Equal(a.suspects, b.suspects) || a.expected.Status != domain.StatusOK && b.expected.Status == domain.StatusOK {
		return false
	}
	answer := b.answerOf(b.suspects[0])
	if a.failure == b.failure || b.expected.Status != domain.StatusError || answer.Status != domain.StatusError {
		return a.failure == b.failure
	}
	// Where both end in an error, one of the errors or both may be incidental.
	return a.failure == "missing "+ending(b.expected) || a.failure == wrongAnswer && kindOf(answer) == kindOf(b.expected)
}

// A failure is a kind of going wrong. Shrinking keeps to one kind.
type failure string

const (
	wrongAnswer failure = "wrong answer"
	wrongDetail failure = "wrong steps or position"
	timedOut            = failure(outside.TimedOut)
)

// failureOf names how an answer differs from the expected outcome. What is
// incidental is left out of the name, so that shrinking may drop it: an error
// that both reach after a wrong output, say.
func failureOf(expected, answer domain.Outcome) failure {
	endsAlike := answer.Status == expected.Status && answer.Limit == expected.Limit &&
		(answer.Error == nil || kindOf(answer) == kindOf(expected))
	stopsEarly := len(answer.Output) < len(expected.Output) && slices.Equal(answer.Output, expected.Output[:len(answer.Output)])
	switch {
	case answer.Status == domain.StatusCrash:
		return "crash"
	case answer.Status != domain.StatusOK && (!endsAlike || stopsEarly):
		return "unexpected " + ending(answer)
	case !endsAlike:
		return "missing " + ending(expected)
	}
	return wrongAnswer
}

func kindOf(o domain.Outcome) domain.ErrorKind {
	if o.Error == nil {
		return ""
	}
	return o.Error.Kind
}

func ending(o domain.Outcome) failure {
	return failure(strings.TrimSpace(string(o.Status) + " " + string(kindOf(o)) + string(o.Limit)))
}

// alike compares what a user sees of two outcomes: all but steps and positions.
func alike(a, b domain.Outcome) bool {
	return a.Status == b.Status && a.Limit == b.Limit && kindOf(a) == kindOf(b) &&
		slices.Equal(a.Output, b.Output) && maps.Equal(a.State, b.State)
}

// excluded says why a case is outside the features in play, or gives "".
func excluded(ctx context.Context, c shrink.Case, without feature.Set) string {
	if without == 0 {
		return ""
	}
	if needed := feature.Needed(ctx, c.Program, c.Setup) & without; needed != 0 {
		return "it needs " + strings.Join(needed.Names(), ", ")
	}
	return ""
}

// hold makes some choices, which are known to be valid.
func hold(choices domain.Choices, held map[string]string) domain.Choices {
	for name, value := range held {
		_ = choices.Set(name, value)
	}
	return choices
}
