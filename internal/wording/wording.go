// Package wording says the things that several reports have to say alike.
package wording

import (
	"strings"

	"github.com/semlab/semlab/domain"
)

// List joins words as a sentence does: "a, b and c".
func List(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}

// Ending says in a few words how a run ended: "ok", "error type" or "limit fuel".
func Ending(outcome domain.Outcome) string {
	switch {
	case outcome.Error != nil && outcome.Error.Kind != "":
		return "error " + string(outcome.Error.Kind)
	case outcome.Status == domain.StatusLimit:
		return "limit " + string(outcome.Limit)
	}
	return string(outcome.Status)
}

// Differing names the choices that a and b make differently.
func Differing(a, b domain.Choices) []string {
	var names []string
	for _, choice := range domain.AllChoices() {
		if a.Get(choice.Name) != b.Get(choice.Name) {
			names = append(names, choice.Name)
		}
	}
	return names
}
