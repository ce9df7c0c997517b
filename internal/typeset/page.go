package typeset

// What an explanation says around its derivations, worded once for all formats.

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/derivation"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
)

const (
	listedLines   = 200 // of the program
	listedWidth   = 240 // of one of them, and of a value in an outcome
	listedEntries = 24  // of the output, and of the state
)

// A section is one derivation.
type section struct {
	Semantics, About, Legend string
	Lines                    []*line
	Footing                  string // how much is left out, and why
}

func sectionOf(d *derivation.Derivation) section {
	s := section{Semantics: d.Semantics, About: notations[d.Semantics].about, Legend: notations[d.Semantics].legend, Lines: layOut(d)}
	if int64(d.Shown) < d.Rules {
		s.Footing = fmt.Sprintf("%s of %s shown.", grouped(d.Shown), counted(d.Rules, "rule"))
	}
	s.Footing = strings.TrimSpace(s.Footing + " " + d.Caveat)
	return s
}

// A table lines the semantics up on their common events.
type table struct {
	Title     string
	Semantics []string
	Rows      []row
}

// A row is an event or, if Gap is set, says how many are left out.
type row struct {
	Gap                        string
	Number, Line, Phrase, Does string
	Rules                      []string
}

// tableOf is nil if there is nothing to line up.
func tableOf(e *derivation.Explanation) *table {
	if e.Lineup == nil || len(e.Lineup.Events) == 0 {
		return nil
	}
	t := &table{Title: counted(e.Lineup.Count, "event") + " in common, with the rule that each semantics applied"}
	if e.Lineup.CutShort {
		t.Title = "at least " + t.Title
	}
	for _, d := range e.Derivations {
		t.Semantics = append(t.Semantics, d.Semantics)
	}
	var last int64
	for _, event := range e.Lineup.Events {
		if event.Number > last+1 {
			t.Rows = append(t.Rows, row{Gap: "… " + counted(event.Number-last-1, "event")})
		}
		r := row{Number: grouped(event.Number), Line: strconv.Itoa(event.Line), Phrase: event.Phrase, Does: source.Printable(event.String())}
		for _, name := range t.Semantics {
			r.Rules = append(r.Rules, event.Rules[name])
		}
		t.Rows, last = append(t.Rows, r), event.Number
	}
	if e.Lineup.CutShort {
		t.Rows = append(t.Rows, row{Gap: "… and so on"})
	}
	return t
}

// A verdict is a sentence, and the labelled facts that go with it.
type verdict struct {
	Title   string
	Trouble bool
	Facts   []fact
}

type fact struct{ Label, Text string }

func partingVerdict(p *derivation.Parting) verdict {
	v := verdict{Title: "they first part at event " + grouped(p.Number), Trouble: true}
	if !slices.ContainsFunc(p.Sides, func(side derivation.Side) bool { return side.Event != nil }) {
		v.Title = "they part only in how they end, after " + counted(p.Number-1, "event") + " in common"
	}
	if p.Line > 0 {
		v.Title += fmt.Sprintf(", on line %d", p.Line)
	}
	for _, side := range p.Sides {
		does := side.String()
		if side.Event != nil {
			does = side.Event.Phrase + " " + does
		}
		if side.Line > 0 {
			does += fmt.Sprintf(" (at %d:%d)", side.Line, side.Column)
		}
		if slices.ContainsFunc(v.Facts, func(earlier fact) bool { return earlier.Text == does }) {
			does += lookalike(side)
		}
		v.Facts = append(v.Facts, fact{wording.List(side.Semantics), source.Printable(does)})
	}
	return v
}

// lookalike tells a side from an earlier one that reads the same.
func lookalike(side derivation.Side) string {
	if side.Event != nil {
		return ", which differs in a part that is not shown"
	}
	return ", with another outcome"
}

// verdicts gives the outcome of each group that agrees, and where the groups part.
func verdicts(e *derivation.Explanation) []verdict {
	groups := e.Comparison.Groups()
	for _, result := range e.Comparison {
		if result.Inconclusive() {
			groups = append(groups, conformance.Comparison{result})
		}
	}
	var all []verdict
	if !e.Comparison.Agree() {
		all = append(all, verdict{Title: "the semantics disagree", Trouble: true})
	}
	if e.Parting != nil {
		all = append(all, partingVerdict(e.Parting))
	}
	for _, group := range groups {
		who, outcome := wording.List(group.Names()), group[0].Outcome
		if len(group) > 1 {
			who += " agree"
		}
		all = append(all, verdict{
			Title:   fmt.Sprintf("%s: %s after %s", who, wording.Ending(outcome), counted(outcome.Steps, "step")),
			Trouble: outcome.Status != domain.StatusOK, Facts: factsOf(outcome),
		})
	}
	return all
}

func factsOf(outcome domain.Outcome) []fact {
	var state []string
	for _, name := range slices.Sorted(maps.Keys(outcome.State)) {
		state = append(state, phrase.Cut(name, listedWidth)+" = "+phrase.Cut(outcome.State[name], listedWidth))
	}
	facts := []fact{{"output", someOf(outcome.Output)}, {"state", someOf(state)}, {"crash", shortened(outcome.Crash)}}
	if failed := outcome.Error; failed != nil {
		facts = append(facts, fact{"error", fmt.Sprintf("at %d:%d, %s", failed.Line, failed.Column, shortened(failed.Message))})
	}
	if outcome.Limit != "" {
		facts = append(facts, fact{"limit", outcome.Limit.Explain()})
	}
	return withText(facts)
}

// setupOf says what the run depends on besides the program.
func setupOf(e *derivation.Explanation) []fact {
	var set, input []string
	for _, name := range slices.Sorted(maps.Keys(e.Setup.Set)) {
		set = append(set, name+" = "+e.Setup.Set[name].Brief(listedWidth))
	}
	for _, n := range e.Setup.Input {
		input = append(input, n.Brief(listedWidth))
	}
	choices := strings.ReplaceAll(e.Setup.Choices.String(), ",", ", ")
	return withText([]fact{{"dialect", e.Program.Dialect}, {"choices", shortened(choices)}, {"given", someOf(set)}, {"input", someOf(input)}})
}

func withText(facts []fact) []fact {
	return slices.DeleteFunc(facts, func(f fact) bool { return f.Text == "" })
}

// someOf lists the first entries, within a few lines.
func someOf(entries []string) string {
	var text string
	for i, entry := range entries {
		if i == listedEntries || len(text) > 2*listedWidth {
			return text + ", … (" + grouped(len(entries)) + " in all)"
		}
		if i > 0 {
			text += ", "
		}
		text += shortened(entry)
	}
	return text
}

// shortened makes anyone's text fit to stand in a line.
func shortened(text string) string {
	return strings.NewReplacer("\t", "    ", "\n", " ").Replace(source.Printable(phrase.Cut(text, listedWidth)))
}

// listingOf gives the first lines of a program, and reports whether there are more.
func listingOf(file *source.File) (lines []string, more bool) {
	end := int32(len(strings.TrimRight(file.Text(), " \t\r\n")))
	count := file.Position(source.Span{Start: end, End: end}).Line
	for n := 1; n <= min(count, listedLines); n++ {
		lines = append(lines, shortened(file.Line(n)))
	}
	return lines, count > listedLines
}

// titleOf names the program. Text from the command line or standard input has no name to speak of.
func titleOf(file *source.File) string {
	if name := file.Name(); name != "" && !strings.HasPrefix(name, "<") {
		return shortened(name)
	}
	return "a program"
}

// A Definition is the equations of one semantics.
type Definition struct {
	Semantics string
	Rules     []*domain.Rule
}
