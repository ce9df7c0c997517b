package cli

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/action/notation"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
)

func (a *app) performCommand() *cobra.Command {
	var f sharedFlags
	cmd := &cobra.Command{
		Use:   "perform [FILE | - | -e TEXT]",
		Short: "Perform a term of action notation",
		Long: `Perform a term of action notation, grouped by vertical bars or by parentheses.
It prints the output, the final state and the transients that the action gives.

A term may start with a header: lines such as "globals x, y", "set n=5",
"input 1, 2", "choose division=floor" and "fuel 100". Flags override it.`,
		Example: `  semlab perform -e 'give 6 then give product (it, 7)'
  semlab perform --set n=5 -e 'store sum (the integer stored in the cell bound to n, 1) in the cell bound to n'
  semlab explain --semantics action --term -e 'write 6 * 7' | semlab perform -`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			term, err := a.loadTerm(cmd, &f, args)
			if err != nil {
				return err
			}
			return a.perform(cmd.Context(), &f, term)
		},
	}
	f.add(cmd, "e", "choose", "set", "input", "fuel", "timeout", "json")
	cmd.Flags().Lookup("eval").Usage = "take the term from `TEXT`, not from a file"
	return cmd
}

// loadTerm reads the command's one term, and lays the flags over its header.
func (a *app) loadTerm(cmd *cobra.Command, f *sharedFlags, args []string) (notation.Term, error) {
	if len(args)+len(f.texts) != 1 {
		return notation.Term{}, errors.New("perform takes one term: give a FILE, - for standard input, or -e TEXT")
	}
	file, err := a.oneSource(cmd.Context(), f, args)
	if err != nil {
		return notation.Term{}, err
	}
	term, err := notation.Parse(file)
	if err != nil {
		return term, withProgramHint(err, file)
	}
	setup, err := f.setup(term.Choices)
	if err != nil {
		return term, err
	}
	for _, name := range []string{"logic", "order", "assign", "recursion"} {
		if setup.Choices.Get(name) != term.Choices.Get(name) {
			a.warn("--choose %s has no effect on a term, whose shape settles it; give it to explain --term", name)
		}
	}
	term.Choices = setup.Choices
	maps.Copy(term.Set, setup.Set)
	if cmd.Flags().Changed("input") {
		term.Input = setup.Input
	}
	if cmd.Flags().Changed("fuel") {
		term.Fuel = setup.Fuel
	}
	return term, nil
}

// withProgramHint points the way when a text that is no term looks like a program.
func withProgramHint(err error, file *source.File) error {
	if placed, ok := errors.AsType[*source.Error](err); ok && strings.Contains(file.Text(), ":=") {
		placed.Hint = "this looks like a program; to get its term, use: semlab explain --semantics action --term"
	}
	return err
}

func (a *app) perform(ctx context.Context, f *sharedFlags, term notation.Term) error {
	timed, cancel := f.withTimeout(ctx)
	defer cancel()
	result := notation.Perform(timed, term, nil)
	if ctx.Err() != nil {
		a.note("interrupted")
		return exitInterrupted
	}
	if f.json {
		if err := printJSON(a.stdout, result); err != nil {
			return err
		}
	} else {
		a.printPerformance(term.File, result)
	}
	if result.Status != domain.StatusOK {
		return exitStopped
	}
	return nil
}

func (a *app) printPerformance(file *source.File, result notation.Result) {
	a.printOutcome(file, result.Outcome)
	if len(result.Others) > 0 {
		fmt.Fprintln(a.stdout, a.stdout.paint(bold, "also bound:"))
	}
	for _, name := range slices.Sorted(maps.Keys(result.Others)) {
		fmt.Fprintln(a.stdout, source.Printable("  "+name+" = "+phrase.Cut(result.Others[name], stateWidth)))
	}
	if len(result.Transients) > 0 {
		fmt.Fprintln(a.stdout, a.stdout.paint(bold, "gives:"))
	}
	for _, transient := range result.Transients {
		fmt.Fprintln(a.stdout, source.Printable("  "+phrase.Cut(transient, stateWidth)))
	}
	fmt.Fprintf(a.stdout, "%s after %s\n", wording.Ending(result.Outcome), count(result.Steps, "step"))
}
