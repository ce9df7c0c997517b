package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
)

// loadImplementations reads the files of --impl. It starts no process.
func (a *app) loadImplementations(f *sharedFlags) ([]*outside.Implementation, error) {
	var impls []*outside.Implementation
	for n, path := range f.impls {
		if slices.Contains(f.impls[:n], path) {
			return nil, fmt.Errorf("--impl %s is given twice", path)
		}
		impl, err := outside.Load(path)
		if err != nil {
			return nil, err
		}
		impls = append(impls, impl)
	}
	a.nameApart(impls, f.impls)
	return impls, nil
}

// nameApart adds its path to each name that is not unique. A class that starts
// from one template has one name thirty times.
func (a *app) nameApart(impls []*outside.Implementation, paths []string) {
	uses := map[string]int{}
	for _, name := range semanticsNames(a.semantics) {
		uses[name]++
	}
	for _, impl := range impls {
		uses[impl.Name]++
	}
	for n, impl := range impls {
		if uses[impl.Name] > 1 {
			impl.Name += " (" + paths[n] + ")"
		}
	}
}

// startImplementations loads those of --impl and checks that each answers.
// The caller closes them.
func (a *app) startImplementations(ctx context.Context, f *sharedFlags) ([]*outside.Implementation, error) {
	impls, err := a.loadImplementations(f)
	if err != nil {
		return nil, err
	}
	for _, impl := range impls {
		if err := impl.Probe(ctx); err != nil {
			closeAll(impls)
			return nil, err
		}
	}
	return impls, nil
}

func closeAll(impls []*outside.Implementation) {
	for _, impl := range impls {
		impl.Close()
	}
}

// An outsideResult is what one outside implementation made of run's program.
type outsideResult struct {
	Name        string                   `json:"name"`
	Skipped     string                   `json:"skipped,omitempty"` // why it was not sent
	Sent        string                   `json:"sent,omitempty"`
	Verdict     outside.Verdict          `json:"verdict,omitempty"`
	Differences []conformance.Difference `json:"differences,omitempty"`

	expected domain.Outcome
	answer   outside.Answer
}

func (r outsideResult) differs() bool { return r.Skipped == "" && r.Verdict != outside.Right }

func askAll(ctx context.Context, impls []*outside.Implementation, program *ast.Program, setup domain.Setup, comparison conformance.Comparison) []outsideResult {
	results := make([]outsideResult, len(impls))
	for n, impl := range impls {
		r := &results[n]
		r.Name = impl.Name
		// Finding the limit again could take for ever, now that the time limit has passed.
		if known := representative(comparison); known.Status == domain.StatusLimit {
			r.Skipped = "it hits the limit " + string(known.Limit)
			continue
		}
		var trial *outside.Trial
		if trial, r.Skipped = impl.Prepare(ctx, program, setup, outside.Options{}); trial != nil {
			r.answer = impl.Ask(ctx, trial)
			r.Sent, r.expected, r.Verdict, r.Differences = trial.Text, trial.Expected, r.answer.Verdict, r.answer.Differences
		}
	}
	return results
}

func (a *app) printOutsideResult(r outsideResult) {
	name := source.Printable(r.Name)
	switch {
	case r.Skipped != "":
		fmt.Fprintf(a.stdout, "%s %s\n", a.stdout.paint(yellow, name+" was not sent the program:"), source.Printable(r.Skipped))
		return
	case !r.differs():
		fmt.Fprintln(a.stdout, a.stdout.paint(green, name+" agrees"))
		return
	}
	fmt.Fprintln(a.stdout, a.stdout.paint(red, name+" disagrees:"))
	fmt.Fprintln(a.stdout, "  sent:", source.Printable(phrase.Cut(r.Sent, stateWidth)))
	if r.answer.Outcome.Status == domain.StatusCrash {
		fmt.Fprintln(a.stdout, " ", source.Printable(r.answer.Outcome.Crash))
	} else {
		rows := [][]string{{"", "expected", r.Name}}
		for _, d := range r.Differences[:min(len(r.Differences), differenceRows)] {
			rows = append(rows, []string{d.Where, orDash(d.A), orDash(d.B)})
		}
		printTable(a.stdout, "  ", rows)
	}
	if r.answer.Stderr != "" {
		fmt.Fprintln(a.stdout, "  its standard error:\n   ", source.Printable(strings.ReplaceAll(r.answer.Stderr, "\n", "\n    ")))
	}
}

func orDash(cell string) string {
	if cell == "" {
		return "-"
	}
	return phrase.Cut(cell, cellWidth)
}
