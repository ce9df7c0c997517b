package cli

import (
	"context"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/derivation"
	"github.com/semlab/semlab/internal/typeset"
	"github.com/semlab/semlab/internal/wording"
)

func (a *app) runCommand() *cobra.Command {
	var f sharedFlags
	cmd := &cobra.Command{
		Use:   "run [FILE | - | -e TEXT]",
		Short: "Run a program under every semantics",
		Long: `Run a program under every semantics and compare the outcomes. If they agree,
the output and the final state are printed once. If not, a table shows who
differs and where, and the first store, output or call at which they part.`,
		Example: `  semlab run -e 'f := 1; while n > 0 do { f := f * n; n := n - 1 }' --set n=5
  semlab run -e 'read a; write a / 2' --input -7 --choose division=floor`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error { return a.run(cmd.Context(), &f, args) },
	}
	f.add(cmd, "e", "dialect", "choose", "semantics", "set", "input", "fuel", "timeout", "impl", "json")
	return cmd
}

// runReport is the document of run --json.
type runReport struct {
	Agree    bool                      `json:"agree"`
	Dialect  string                    `json:"dialect"`
	Outcomes map[string]domain.Outcome `json:"outcomes"`           // left to printWithOutcomes
	LeftOut  []string                  `json:"left_out,omitempty"` // stopped by time or memory
	Outside  []outsideResult           `json:"implementations,omitempty"`
	Parting  *derivation.Parting       `json:"parting,omitempty"`
}

func newRunReport(program *ast.Program, comparison conformance.Comparison, parting *derivation.Parting) runReport {
	return runReport{
		Agree: comparison.Agree(), Dialect: program.Dialect,
		LeftOut: leftOut(comparison).Names(), Parting: parting,
	}
}

func (a *app) run(ctx context.Context, f *sharedFlags, args []string) error {
	semantics, err := a.chosenSemantics(f)
	if err != nil {
		return err
	}
	program, setup, err := a.load(ctx, f, args)
	if err != nil {
		return err
	}

	impls, err := a.startImplementations(ctx, f)
	if err != nil {
		return err
	}
	defer closeAll(impls)

	a.warnOfShortBodies(program)
	timed, cancel := f.withTimeout(ctx)
	defer cancel()
	done := a.showElapsed("running")
	comparison := conformance.Compare(timed, program, setup, semantics...)
	parting := derivation.FirstParting(ctx, program, setup, semantics, comparison, f.timeout)
	done()
	results := askAll(ctx, impls, program, setup, comparison)
	outsideDiffers := slices.ContainsFunc(results, outsideResult.differs)
	if ctx.Err() != nil {
		a.note("interrupted")
		return exitInterrupted
	}
	a.advise(f, program, setup, representative(comparison))

	if f.json {
		report := newRunReport(program, comparison, parting)
		report.Agree, report.Outside = report.Agree && !outsideDiffers, results
		outcomes := outcomesByName(comparison)
		for _, result := range results {
			if result.Skipped == "" {
				outcomes[result.Name] = result.answer.Outcome
			}
		}
		if err := printWithOutcomes(a.stdout, report, outcomes); err != nil {
			return err
		}
	} else {
		a.printComparison(program, comparison)
		a.printParting(program, parting)
		for _, result := range results {
			a.printOutsideResult(result)
		}
	}
	if outsideDiffers {
		return exitFinding
	}
	return comparisonExit(comparison)
}

// printComparison shows an agreed outcome once, or else the disagreement, and then the verdict.
func (a *app) printComparison(program *ast.Program, comparison conformance.Comparison) {
	if !comparison.Agree() {
		fmt.Fprintln(a.stdout, a.stdout.paint(red, "the semantics disagree:"))
		a.printDisagreement(comparison)
	} else {
		a.printOutcome(program.File, representative(comparison))
		if groups := comparison.Groups(); len(groups) > 0 {
			agreed := groups[0]
			verdict := wording.List(agreed.Names()) + " agree"
			if len(agreed) == 1 {
				verdict = agreed[0].Name
			}
			fmt.Fprintf(a.stdout, "%s %s after %s\n", a.stdout.paint(green, verdict+":"), wording.Ending(agreed[0].Outcome), count(agreed[0].Steps, "step"))
		}
	}
	for _, group := range []domain.Limit{domain.LimitTime, domain.LimitMemory} {
		stopped := slices.DeleteFunc(leftOut(comparison), func(r conformance.Result) bool { return r.Limit != group })
		if len(stopped) > 0 {
			fmt.Fprintf(a.stdout, "%s %s, stopped by the limit %s\n", a.stdout.paint(yellow, "left out of the comparison:"), wording.List(stopped.Names()), group)
		}
	}
}

// printParting shows where semantics first part, if they do.
func (a *app) printParting(program *ast.Program, parting *derivation.Parting) {
	if parting != nil {
		fmt.Fprint(a.stdout, typeset.PartingText(program.File, parting))
	}
}

// representative is the outcome that most semantics gave, or the first if none is conclusive.
func representative(comparison conformance.Comparison) domain.Outcome {
	if groups := comparison.Groups(); len(groups) > 0 {
		return groups[0][0].Outcome
	}
	return comparison[0].Outcome
}

func leftOut(comparison conformance.Comparison) conformance.Comparison {
	return slices.DeleteFunc(slices.Clone(comparison), func(r conformance.Result) bool { return !r.Inconclusive() })
}

func outcomesByName(comparison conformance.Comparison) map[string]domain.Outcome {
	outcomes := map[string]domain.Outcome{}
	for _, result := range comparison {
		outcomes[result.Name] = result.Outcome
	}
	return outcomes
}

// comparisonExit is how run and explain end.
func comparisonExit(comparison conformance.Comparison) error {
	switch {
	case !comparison.Agree():
		return exitFinding
	case !comparison.Complete() || comparison[0].Status != domain.StatusOK:
		return exitStopped
	}
	return nil
}
