package typeset

import (
	"regexp"
	"strings"
)

// A notation is how the notes and results of one semantics are put around its rules.
// A semantics that is not listed gets the zero notation, which shows every note as state.
type notation struct {
	about  string // whose notation it is
	legend string // how to read a derivation

	// continuations label what remains to be done. Each rule has its own.
	continuations []string
	// argument labels a note that the meaning of a phrase is applied to.
	argument string
	// performs is set if rules are actions, which have outcomes and are given transients.
	performs bool
}

var notations = map[string]notation{
	"direct": {
		about:  "valuation functions, after Allison and Watt",
		legend: "ρ is the environment and σ the store; each is shown when it changes.",
	},
	"continuation": {
		about: "continuations, after Strachey and Wadsworth",
		legend: "θ, χ and κ are what remains to be done after a command, a declaration and an expression, " +
			"with □ for the result. ρ is the environment and σ the store; each is shown when it changes.",
		continuations: []string{"θ", "χ", "κ"},
	},
	"core": {
		about: "store transformers, after Schmidt",
		legend: "The store is a vector of locations ℓ₁, ℓ₂, …, and ρ says which name is which location. " +
			"A long vector is called σ, and shown when it changes.",
		argument: "σ",
	},
	"action": {
		about: "action notation, after the definition of microSpecimen",
		legend: "A bar groups the actions that a combinator joins; those not performed, or that only found nothing " +
			"to give, are left out. An action with no ⇒ completes. Bindings and storage are shown when they change.",
		performs: true,
	},
	"errval": {
		about:  "an evaluator with Err as a value, after Hardin, Jaume, Pessaux and Donzeau-Gouge",
		legend: "Env binds names and Mem references, the newest first; each is shown when it changes.",
	},
}

// The labels of an action's notes that are not state.
const (
	actionLabel     = "action"
	transientsLabel = "transients"
)

// combinatorOf gives the word of a head such as "A₁ and then A₂", or "" for any other head.
func combinatorOf(head string) string {
	word, hasFirst := strings.CutPrefix(head, "A₁ ")
	if word, hasSecond := strings.CutSuffix(word, " A₂"); hasFirst && hasSecond {
		return word
	}
	return ""
}

var (
	lookups    = regexp.MustCompile(`the \w+ (bound to \S+|stored in)`)
	transients = regexp.MustCompile(`\b(it|them|escape|the (value|cell|datum))\b`)
)

// readsTransients reports whether a primitive action uses what it is given.
func readsTransients(action string) bool {
	return transients.MatchString(lookups.ReplaceAllString(action, ""))
}
