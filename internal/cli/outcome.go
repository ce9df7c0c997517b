package cli

import (
	"bufio"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
)

const (
	stateWidth     = 400 // of one value in a final state; --json has it whole
	cellWidth      = 32  // of one value in a table
	differenceRows = 12
)

// printOutcome shows the output, and then the final state or what stopped the run.
func (a *app) printOutcome(file *source.File, outcome domain.Outcome) {
	w := bufio.NewWriter(a.stdout)
	defer func() { _ = w.Flush() }() // the stream keeps the error
	for _, value := range outcome.Output {
		fmt.Fprintln(w, source.Printable(value))
	}
	switch outcome.Status {
	case domain.StatusOK:
		if len(outcome.State) > 0 {
			fmt.Fprintln(w, a.stdout.paint(bold, "state:"))
		}
		for _, name := range slices.Sorted(maps.Keys(outcome.State)) {
			fmt.Fprintln(w, source.Printable("  "+name+" = "+phrase.Cut(outcome.State[name], stateWidth)))
		}
	case domain.StatusError:
		e := outcome.Error
		placed := source.Error{File: file, At: e.At, Message: fmt.Sprintf("error %s: %s", e.Kind, e.Message)}
		fmt.Fprint(w, placed.Detail())
	case domain.StatusLimit:
		fmt.Fprintf(w, "%s %s%s\n", a.stdout.paint(yellow, "limit "+string(outcome.Limit)+":"), outcome.Limit.Explain(), limitAdvice(outcome.Limit))
	case domain.StatusCrash:
		fmt.Fprintf(w, "%s %s\n", a.stdout.paint(red, "crash:"), source.Printable(outcome.Crash))
	}
}

func limitAdvice(limit domain.Limit) string {
	switch limit {
	case domain.LimitFuel:
		return "; if it should end, raise --fuel (0 for no limit)"
	case domain.LimitTime:
		return "; if the program should end, raise --timeout"
	default:
		return ""
	}
}

// summary gives an outcome on one line, as in "ok, output 1, 2, state {x = 3}".
func summary(outcome domain.Outcome) string {
	text := wording.Ending(outcome)
	if outcome.Crash != "" {
		text += ": " + phrase.Cut(outcome.Crash, stateWidth)
	}
	if len(outcome.Output) > 0 {
		text += ", output " + phrase.Cut(strings.Join(outcome.Output[:min(len(outcome.Output), stateWidth)], " "), stateWidth)
	}
	if len(outcome.State) > 0 {
		var pairs []string
		for _, name := range slices.Sorted(maps.Keys(outcome.State)) {
			pairs = append(pairs, name+" = "+phrase.Cut(outcome.State[name], stateWidth))
		}
		text += ", state " + phrase.Cut(strings.Join(pairs, ", "), stateWidth)
	}
	return source.Printable(text)
}

// printDisagreement shows who differs and where: a column for each group of
// semantics with one outcome, and a row for each place where some differ.
func (a *app) printDisagreement(comparison conformance.Comparison) {
	groups := comparison.Groups()
	var places []string
	for _, group := range groups[1:] {
		for _, d := range conformance.Differences(groups[0][0].Outcome, group[0].Outcome) {
			if !slices.Contains(places, d.Where) {
				places = append(places, d.Where)
			}
		}
	}
	places = slices.DeleteFunc(places, func(where string) bool { return slices.Contains([]string{"status", "error", "limit", "crash"}, where) })

	rows := [][]string{{""}, {"ends in"}}
	for _, where := range places[:min(len(places), differenceRows)] {
		rows = append(rows, []string{where})
	}
	for _, group := range groups {
		rows[0] = append(rows[0], strings.Join(group.Names(), ", "))
		rows[1] = append(rows[1], wording.Ending(group[0].Outcome))
		for i, row := range rows[2:] {
			rows[2+i] = append(row, phrase.Cut(partAt(group[0].Outcome, row[0]), cellWidth))
		}
	}
	printTable(a.stdout, "  ", rows)
	if len(places) > differenceRows {
		fmt.Fprintf(a.stdout, "  and %d more; --json has them all\n", len(places)-differenceRows)
	}
	for _, result := range comparison {
		if result.Status == domain.StatusCrash {
			fmt.Fprintln(a.stdout, source.Printable(result.Name+" crashed: "+result.Crash))
		}
	}
}

// partAt is what an outcome has at the place that a Difference names, or "-".
func partAt(outcome domain.Outcome, where string) string {
	part, key, _ := strings.Cut(where, " ")
	var nth int
	switch _, _ = fmt.Sscan(key, &nth); {
	case part == "steps":
		return fmt.Sprint(outcome.Steps)
	case part == "position" && outcome.Error != nil:
		return fmt.Sprintf("%d:%d", outcome.Error.Line, outcome.Error.Column)
	case part == "output" && nth <= len(outcome.Output):
		return outcome.Output[nth-1]
	case part == "state" && outcome.State[key] != "":
		return outcome.State[key]
	}
	return "-"
}
