package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/action"
	"github.com/semlab/semlab/action/notation"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/internal/derivation"
	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/internal/typeset"
	"github.com/semlab/semlab/internal/wording"
)

// formatFlags choose the format of explain and rules.
type formatFlags struct {
	formats  []string
	format   string
	fragment bool
}

func (f *formatFlags) add(cmd *cobra.Command, formats ...string) {
	f.formats = formats
	cmd.Flags().StringVar(&f.format, "format", "", "print in this `FORMAT`: "+strings.Join(formats, ", ")+" (default text)")
	cmd.Flags().BoolVar(&f.fragment, "fragment", false, "print LaTeX to put into a document of your own")
	// This fails only for a flag that is missing or registered twice.
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(formats, cobra.ShellCompDirectiveNoFileComp))
}

// chosen is the format that --format, --fragment and --json ask for.
func (f *formatFlags) chosen(json bool) (string, error) {
	format := f.format
	if format == "tex" { // one letter from text, which is not what it means
		format = "latex"
	}
	switch {
	case format != "" && !slices.Contains(f.formats, format):
		return "", suggest.Unknown("format", format, f.formats)
	case json && format != "" && format != "json":
		return "", fmt.Errorf("--json and --format %s ask for different formats; give one", format)
	case json:
		format = "json"
	case format == "" && f.fragment:
		format = "latex"
	case format == "":
		format = "text"
	}
	if f.fragment && format != "latex" {
		return "", fmt.Errorf("--fragment is for the format latex, not %s", format)
	}
	return format, nil
}

type explainFlags struct {
	shared        sharedFlags
	formats       formatFlags
	depth, length int
	whole         bool
	term          bool
	parentheses   bool
}

func (a *app) explainCommand() *cobra.Command {
	var f explainFlags
	cmd := &cobra.Command{
		Use:   "explain [FILE | - | -e TEXT]",
		Short: "Show how each semantics reaches its outcome",
		Long: `Show the derivation of a run: the rules that each semantics applied, in its own
notation. Several semantics are then lined up on their stores, outputs and calls.
The margin gives the line of the program and the name of the rule.

A long run is folded to fit --length and --depth, but the path to an error is
always shown. 'semlab rules' prints the equations of the rules.`,
		Example: `  semlab explain --semantics direct -e 'var x := 6; write x * 7'
  semlab explain examples/gcd.imp --format html > gcd.html
  semlab explain examples/sum.core --semantics core --depth 3 --format latex > sum.tex
  semlab explain examples/factorial.spec --semantics action --term`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error { return a.explain(cmd.Context(), &f, args) },
	}
	f.shared.add(cmd, "e", "dialect", "choose", "semantics", "set", "input", "fuel", "timeout", "json")
	f.formats.add(cmd, "text", "json", "latex", "html")
	flags := cmd.Flags()
	flags.IntVar(&f.depth, "depth", 0, "show phrases at most `N` levels deep; 0 for no limit")
	flags.IntVar(&f.length, "length", derivation.DefaultLength, fmt.Sprintf("show at most `N` rules of each semantics; 0 for up to %d", derivation.MaxLength))
	flags.BoolVar(&f.whole, "whole", false, "watch even a very long or endless run to its end")
	flags.BoolVar(&f.term, "term", false, "print the program's action, for 'semlab perform', and do not run it")
	flags.BoolVar(&f.parentheses, "parentheses", false, "with --term, group by parentheses and not by bars")
	return cmd
}

func (f *explainFlags) check() error {
	switch {
	case f.depth < 0:
		return fmt.Errorf("--depth cannot be negative, as %d is; 0 means no limit", f.depth)
	case f.length < 0 || f.length > derivation.MaxLength:
		return fmt.Errorf("--length takes a number from 0 to %d, not %d", derivation.MaxLength, f.length)
	case f.parentheses && !f.term:
		return errors.New("--parentheses is a layout of the action; give --term as well")
	}
	return nil
}

// explainReport is the document of explain --json: that of run, and more.
type explainReport struct {
	runReport
	Derivations map[string]*derivation.Derivation `json:"derivations"`
	Events      *derivation.Lineup                `json:"events,omitempty"`
}

func (a *app) explain(ctx context.Context, f *explainFlags, args []string) error {
	format, err := f.formats.chosen(f.shared.json)
	if err != nil {
		return err
	}
	if err := f.check(); err != nil {
		return err
	}
	semantics, err := a.chosenSemantics(&f.shared)
	if err != nil {
		return err
	}
	if f.term {
		return a.explainTerm(ctx, f, args, semantics, format)
	}
	program, setup, err := a.load(ctx, &f.shared, args)
	if err != nil {
		return err
	}

	a.warnOfShortBodies(program)
	timed, cancel := f.shared.withTimeout(ctx)
	defer cancel()
	done := a.showElapsed("explaining")
	comparison := conformance.Compare(timed, program, setup, semantics...)
	options := derivation.Options{Depth: f.depth, Length: f.length, Whole: f.whole, Timeout: f.shared.timeout}
	explanation := derivation.Explain(ctx, program, setup, semantics, comparison, options)
	done()
	if ctx.Err() != nil {
		a.note("interrupted")
		return exitInterrupted
	}
	a.advise(&f.shared, program, setup, representative(comparison))
	if err := a.printExplanation(explanation, format, f.formats.fragment); err != nil {
		return err
	}
	if explanation.Parting != nil {
		return exitFinding
	}
	return comparisonExit(comparison)
}

func (a *app) printExplanation(e *derivation.Explanation, format string, fragment bool) error {
	switch format {
	case "json":
		report := explainReport{newRunReport(e.Program, e.Comparison, e.Parting), map[string]*derivation.Derivation{}, e.Lineup}
		for _, d := range e.Derivations {
			report.Derivations[d.Semantics] = d
		}
		return printWithOutcomes(a.stdout, report, outcomesByName(e.Comparison))
	case "latex":
		fmt.Fprint(a.stdout, typeset.LaTeX(e, fragment))
	case "html":
		page, err := typeset.HTML(e)
		if err != nil {
			return err
		}
		fmt.Fprint(a.stdout, page)
	default:
		fmt.Fprint(a.stdout, typeset.Text(e, a.stdout.colour))
		a.printComparison(e.Program, e.Comparison)
		a.printParting(e.Program, e.Parting)
	}
	return nil
}

// explainTerm prints the action that a program translates to.
func (a *app) explainTerm(ctx context.Context, f *explainFlags, args []string, semantics []conformance.Semantics, format string) error {
	switch names := semanticsNames(semantics); {
	case len(f.shared.semantics) > 0 && !slices.Equal(names, []string{action.Semantics{}.Name()}):
		return fmt.Errorf("--term prints the term of the semantics action, not of %s; give --semantics action", wording.List(names))
	case format == "html":
		return errors.New("--term prints text, json or latex, not html")
	}
	program, setup, err := a.load(ctx, &f.shared, args)
	if err != nil {
		return err
	}
	layout := notation.Bars
	if f.parentheses {
		layout = notation.Parentheses
	}
	term, err := notation.Print(action.Translate(program, setup), layout)
	if err != nil {
		return fmt.Errorf("%s: %w", program.File.Name(), err)
	}
	switch format {
	case "json":
		return printJSON(a.stdout, map[string]string{"dialect": program.Dialect, "term": term})
	case "latex":
		term = typeset.TermLaTeX(term, f.formats.fragment)
	}
	fmt.Fprint(a.stdout, term)
	return nil
}
