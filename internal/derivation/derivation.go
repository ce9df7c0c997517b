// Package derivation records how semantics reach their outcomes, from the rules
// and events that they report.
//
// A run may apply a billion rules, and a view of the state can be had only at
// the moment when a rule is entered or left. But runs are deterministic, so each
// is watched more than once. A survey numbers the rules and picks those worth
// showing; a recording then asks for the views of just those. Memory is bounded
// by what is shown and by how deep the run goes, never by how long it is.
package derivation

import (
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A Derivation is the tree of rules that one semantics applied.
type Derivation struct {
	Semantics string `json:"-"`
	Rules     int64  `json:"rules"` // how many were seen, shown or folded
	Shown     int    `json:"shown"`
	// Caveat says why the tree is not that of the whole run, if it is not.
	Caveat string  `json:"caveat,omitempty"`
	Steps  []*Step `json:"steps"` // the outermost; the built-in semantics have one
}

// A Step is one application of a rule or, if Folded is not 0, stands for many.
type Step struct {
	Rule   *domain.Rule `json:"-"`
	Name   string       `json:"rule,omitempty"`
	Head   string       `json:"head,omitempty"` // the rule's, with the phrase in it
	Phrase string       `json:"phrase,omitempty"`
	Place
	// Round is n for the premise with which a loop begins for the nth time.
	Round   int64  `json:"round,omitempty"`
	Before  []Note `json:"before,omitempty"`
	After   []Note `json:"after,omitempty"`
	Result  string `json:"result,omitempty"`
	Written string `json:"written,omitempty"` // what the rule itself added to the output
	Ending  Ending `json:"ending,omitempty"`

	Folded int64 `json:"folded,omitempty"` // how many rules are left out here
	Rounds int64 `json:"rounds,omitempty"` // how many rounds of the enclosing loop begin among them
	Levels int   `json:"levels,omitempty"` // how many of them lie on the way down to Premises

	Premises []*Step `json:"premises,omitempty"`
}

// An Ending is how a rule was left.
type Ending string

// The endings.
const (
	Completed  Ending = "completed"
	Failed     Ending = "failed"     // it gave the error or limit in which the run ends
	Abandoned  Ending = "abandoned"  // control never came back to it
	Unfinished Ending = "unfinished" // the watching stopped first
)

// A Note is one labelled part of the state, in the semantics' own notation.
type Note struct {
	Label string `json:"label"`
	Text  string `json:"text"`
}

// A Place is where a phrase starts.
type Place struct {
	At     source.Span `json:"-"`
	Line   int         `json:"line,omitempty"`
	Column int         `json:"column,omitempty"`
}

// Nothing that is kept is longer than this, in characters.
const (
	phraseWidth = 44
	valueWidth  = 40
	noteWidth   = 400
)
