package cli

// What equiv, distinguish and choices share: showing how two outcomes differ.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/contrast"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
)

// sideNames are what reports call the two sides of a comparison.
var sideNames = [2]string{"A", "B"}

// A witnessReport is a start and both sides' outcomes on it, in JSON.
type witnessReport struct {
	Set      map[string]string         `json:"set"`
	Input    []string                  `json:"input"`
	Outcomes map[string]domain.Outcome `json:"outcomes"`
}

// reportWitness gives empty fields for nil.
func reportWitness(w *contrast.Witness) witnessReport {
	report := witnessReport{Set: map[string]string{}, Input: []string{}, Outcomes: map[string]domain.Outcome{}}
	if w == nil {
		return report
	}
	for name, value := range w.Set {
		report.Set[name] = value.String()
	}
	for _, value := range w.Input {
		report.Input = append(report.Input, value.String())
	}
	for i, outcome := range w.Outcomes {
		report.Outcomes[sideNames[i]] = outcome
	}
	return report
}

// witnessFlags are the words that give run a witness's start.
func witnessFlags(w *contrast.Witness) []string {
	var words []string
	report := reportWitness(w)
	for _, name := range slices.Sorted(maps.Keys(report.Set)) {
		words = append(words, "--set", shellWord(name+"="+report.Set[name]))
	}
	if len(report.Input) > 0 {
		words = append(words, "--input", strings.Join(report.Input, ","))
	}
	return words
}

// partings lists where two outcomes differ: in how they end, in output and in state.
func partings(a, b domain.Outcome) []conformance.Difference {
	var found []conformance.Difference
	if wording.Ending(a) != wording.Ending(b) {
		found = append(found, conformance.Difference{Where: "ends in", A: wording.Ending(a), B: wording.Ending(b)})
	}
	for _, d := range conformance.Differences(a, b) {
		if strings.HasPrefix(d.Where, "output") || strings.HasPrefix(d.Where, "state ") {
			found = append(found, d)
		}
	}
	return found
}

// printPartings shows a table with a column for each side, and a row for each place where they differ.
func (a *app) printPartings(headings [2]string, outcomes [2]domain.Outcome) {
	found := partings(outcomes[0], outcomes[1])
	rows := [][]string{{"", headings[0], headings[1]}}
	for _, d := range found[:min(len(found), differenceRows)] {
		rows = append(rows, []string{d.Where, phrase.Cut(orDash(d.A), 2*cellWidth), phrase.Cut(orDash(d.B), 2*cellWidth)})
	}
	printTable(a.stdout, "  ", rows)
	if len(found) > differenceRows {
		fmt.Fprintf(a.stdout, "  and %d more; --json has them all\n", len(found)-differenceRows)
	}
}
