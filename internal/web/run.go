package web

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
)

type verdict string

const (
	agree      verdict = "agree"
	disagree   verdict = "disagree"
	incomplete verdict = "incomplete" // none disagree, but time or memory stopped some
)

type runAnswer struct {
	Verdict verdict  `json:"verdict"`
	Results []result `json:"results"`
	// Groups names the semantics that have one outcome, the largest group first.
	// Those stopped by time or memory are in none.
	Groups   [][]string `json:"groups"`
	Warnings []warning  `json:"warnings"`
}

type result struct {
	Semantics string `json:"semantics"`
	outcome
	// Differences are from the largest group, whose side is A.
	Differences []conformance.Difference `json:"differences,omitzero"`
}

// An outcome is as much of a [domain.Outcome] as a page can show.
type outcome struct {
	Status    domain.Status `json:"status"`
	Ending    string        `json:"ending"`           // "ok", "error type" or "limit fuel"
	Message   string        `json:"message,omitzero"` // unless it is ok
	Place     *place        `json:"place,omitzero"`   // of an error
	Steps     int64         `json:"steps"`
	Output    []string      `json:"output"`
	OutputLen int           `json:"output_length"`
	State     []named       `json:"state"`
	StateLen  int           `json:"state_length"`
}

type named struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

type warning struct {
	Message string `json:"message"`
	Place   *place `json:"place,omitzero"`
}

func (s *Server) run(ctx context.Context, f form) (runAnswer, *problem) {
	j, p := f.load()
	if p != nil {
		return runAnswer{}, p
	}
	comparison := conformance.Compare(ctx, j.program, j.setup, s.semantics...)
	answer := runAnswer{Verdict: verdictOf(comparison), Groups: [][]string{}}

	usual := comparison[0].Outcome
	for i, group := range comparison.Groups() {
		if i == 0 {
			usual = group[0].Outcome
		}
		answer.Groups = append(answer.Groups, group.Names())
	}
	for _, r := range comparison {
		shown := result{Semantics: r.Name, outcome: j.show(r.Outcome)}
		if !r.Inconclusive() {
			shown.Differences = showDifferences(usual, r.Outcome)
		}
		answer.Results = append(answer.Results, shown)
	}
	answer.Warnings = j.warnings(usual)
	return answer, nil
}

func verdictOf(comparison conformance.Comparison) verdict {
	switch {
	case !comparison.Agree():
		return disagree
	case !comparison.Complete():
		return incomplete
	}
	return agree
}

func (j *job) show(o domain.Outcome) outcome {
	shown := outcome{
		Status: o.Status, Ending: wording.Ending(o), Message: phrase.Cut(o.Crash, shownWidth), Steps: o.Steps,
		Output: []string{}, OutputLen: len(o.Output), State: []named{}, StateLen: len(o.State),
	}
	switch {
	case o.Error != nil:
		shown.Message, shown.Place = phrase.Cut(o.Error.Message, shownWidth), new(j.places.of(o.Error.At))
	case o.Status == domain.StatusLimit:
		shown.Message = o.Limit.Explain()
	}
	for _, value := range first(o.Output, shownOutput) {
		shown.Output = append(shown.Output, phrase.Cut(value, shownWidth))
	}
	for _, name := range first(slices.Sorted(maps.Keys(o.State)), shownNames) {
		shown.State = append(shown.State, named{phrase.Cut(name, shownWidth), phrase.Cut(o.State[name], shownWidth)})
	}
	return shown
}

func showDifferences(a, b domain.Outcome) []conformance.Difference {
	differences := first(conformance.Differences(a, b), shownDifferences)
	for i, d := range differences {
		differences[i] = conformance.Difference{Where: phrase.Cut(d.Where, shownWidth), A: phrase.Cut(d.A, shownWidth), B: phrase.Cut(d.B, shownWidth)}
	}
	return differences
}

// warnings points out what is usually a misspelt or forgotten name.
func (j *job) warnings(o domain.Outcome) []warning {
	warnings := []warning{}
	for _, read := range first(o.Unassigned, shownWarnings) {
		message := fmt.Sprintf("%s is read but never given a value, so it is 0", phrase.Cut(read.Name, momentWidth))
		warnings = append(warnings, warning{message, new(j.places.of(read.At))})
	}
	for _, name := range slices.Sorted(maps.Keys(j.setup.Set)) {
		if len(warnings) < shownWarnings && !slices.Contains(j.program.Names, name) {
			message := fmt.Sprintf("%s has an initial value, but the program has no such name", phrase.Cut(name, momentWidth))
			warnings = append(warnings, warning{Message: message})
		}
	}
	return warnings
}
