package web

import (
	"context"

	"github.com/semlab/semlab/internal/contrast"
	"github.com/semlab/semlab/internal/phrase"
)

// A choicesAnswer is a [contrast.Dependence] with its outcomes cut to size.
type choicesAnswer struct {
	Outcome       outcome             `json:"outcome"`
	DependsOn     []influence         `json:"depends_on"`
	IndependentOf []string            `json:"independent_of"`
	Undecided     []string            `json:"undecided"`
	LeastMaxint   *contrast.Threshold `json:"least_maxint,omitzero"`
}

type influence struct {
	Choice string        `json:"choice"`
	Value  string        `json:"value"`
	Others []alternative `json:"others"`
}

type alternative struct {
	Value   string  `json:"value"`
	Outcome outcome `json:"outcome"`
}

func (s *Server) choices(ctx context.Context, f form) (choicesAnswer, *problem) {
	j, p := f.load()
	if p != nil {
		return choicesAnswer{}, p
	}
	// One slow alternative must leave time for the others.
	found := contrast.Choices(ctx, j.program, j.setup, s.runTime/4)

	answer := choicesAnswer{
		Outcome: j.show(found.Outcome), DependsOn: []influence{},
		IndependentOf: found.IndependentOf, Undecided: found.Undecided,
	}
	for _, each := range found.DependsOn {
		shown := influence{Choice: each.Choice, Value: phrase.Cut(each.Value, shownWidth)}
		for _, other := range each.Others {
			shown.Others = append(shown.Others, alternative{other.Value, j.show(other.Outcome)})
		}
		answer.DependsOn = append(answer.DependsOn, shown)
	}
	if least := found.LeastMaxint; least != nil && len(least.AtMost) <= momentWidth {
		answer.LeastMaxint = least
	}
	return answer, nil
}
