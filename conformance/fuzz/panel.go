package fuzz

import (
	"cmp"
	"context"
	"slices"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/shrink"
)

// A panel is some semantics that must agree. The majority is taken to be right.
type panel struct {
	options Options
	foreign []bool // for each semantics, whether it is not built in
}

func newPanel(options Options) *panel {
	p := &panel{options: options}
	for _, s := range options.Semantics {
		p.foreign = append(p.foreign, !slices.Contains(conformance.Builtin(), s))
	}
	return p
}

func (*panel) name() string { return "the semantics" }

func (*panel) forget() {}

func (p *panel) language() generate.Options {
	own := p.options.Dialect.Choices()
	return generate.Options{
		Features: feature.All &^ p.options.Without,
		Dialect:  string(p.options.Dialect),
		Choices:  hold(own, p.options.Choices),
		Vary: slices.DeleteFunc(domain.AllChoices(), func(choice domain.Choice) bool {
			return p.options.Choices[choice.Name] != "" || own.Get(choice.Name) != choice.Values[0]
		}),
	}
}

func (p *panel) try(ctx context.Context, c shrink.Case, _ outside.Options) *attempt {
	a := &attempt{Case: c, skipped: excluded(ctx, c, p.options.Without)}
	if a.skipped != "" {
		return a
	}
	a.results = p.compare(ctx, c)
	a.expected, a.inconclusive = a.results[0].Outcome, !a.results.Complete()
	if a.inconclusive || !a.results.Agree() {
		p.judge(a)
	}
	return a
}

// compare runs the built-in semantics in turn on this goroutine, whose stack
// has already grown. Another gets its own, so that it can be left if it hangs.
func (p *panel) compare(ctx context.Context, c shrink.Case) conformance.Comparison {
	results := make(conformance.Comparison, len(p.foreign))
	for i, s := range p.options.Semantics {
		if p.options.Timeout == 0 && !p.foreign[i] {
			results[i] = conformance.Run(ctx, s, c.Program, c.Setup)
			continue
		}
		timed, cancel := context.WithTimeout(ctx, cmp.Or(p.options.Timeout, foreignTimeout))
		results[i] = conformance.Compare(timed, c.Program, c.Setup, s)[0]
		cancel()
	}
	return results
}

func (p *panel) judge(a *attempt) {
	groups := a.results.Groups()
	majority := slices.IndexFunc(groups, func(group conformance.Comparison) bool { return group[0].Status != domain.StatusCrash })
	if majority >= 0 {
		a.expected = groups[majority][0].Outcome
	}
	for i, result := range a.results {
		// That a built-in semantics ran out of time says something only of the machine.
		excused := result.Inconclusive() && (!p.foreign[i] || majority < 0)
		if excused || majority >= 0 && conformance.Same(result.Outcome, a.expected) {
			continue
		}
		if a.suspects = append(a.suspects, result.Name); len(a.suspects) > 1 {
			continue
		}
		if a.failure = failureOf(a.expected, result.Outcome); a.failure == wrongAnswer && alike(a.expected, result.Outcome) {
			a.failure = wrongDetail
		}
	}
}

func (*panel) fits(a *attempt, suspect string, outcome domain.Outcome) bool {
	return conformance.Same(a.answerOf(suspect), outcome)
}
