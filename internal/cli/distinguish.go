package cli

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/internal/contrast"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func (a *app) distinguishCommand() *cobra.Command {
	var f sharedFlags
	var options contrast.DistinguishOptions
	cmd := &cobra.Command{
		Use:   "distinguish A B",
		Short: "Find the smallest program on which two dialects or lists of choices differ",
		Long: `Search for the smallest program that ends differently, writes differently or
leaves a different state under A and under B. A side is a dialect, a list of
choices such as logic=short,order=right, or both, as in watt,maxint=32767.`,
		Example: `  semlab distinguish imp division=floor
  semlab distinguish watt allison`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 2 {
				return fmt.Errorf("distinguish takes two sides, not %d, as in 'semlab distinguish imp logic=short,order=right'", len(args))
			}
			return nil
		},
		ValidArgsFunction: cobra.FixedCompletions(slices.Concat(dialectNames(), choiceWords()), cobra.ShellCompDirectiveNoFileComp),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.distinguish(cmd.Context(), [2]string(args), options, f.json)
		},
	}
	f.add(cmd, "json")
	cmd.Flags().IntVar(&options.Count, "count", 20_000, "try at most `N` programs")
	cmd.Flags().Uint64Var(&options.Seed, "seed", 1, "the seed `N` of the generated programs")
	return cmd
}

// distinguishReport is the document of distinguish --json.
type distinguishReport struct {
	Differ  bool   `json:"differ"`
	Tested  int    `json:"tested"`
	Program string `json:"program"`
	Nodes   int    `json:"nodes"`
	witnessReport
	// DifferingChoices names the choices that the sides make differently.
	DifferingChoices []string           `json:"differing_choices"`
	Runs             map[string]sideRun `json:"runs,omitempty"`
}

// A sideRun is what run needs to give one side's outcome.
type sideRun struct {
	Program string         `json:"program"`
	Dialect syntax.Dialect `json:"dialect"`
	Choose  []string       `json:"choose"`
}

func (a *app) distinguish(ctx context.Context, names [2]string, options contrast.DistinguishOptions, asJSON bool) error {
	if options.Count < 1 {
		return fmt.Errorf("--count must be at least 1, not %d", options.Count)
	}
	var sides [2]contrast.Side
	for i, name := range names {
		var err error
		if sides[i], err = contrast.ParseSide(name); err != nil {
			return fmt.Errorf("side %s: %w", sideNames[i], err)
		}
	}
	found, tested := contrast.Distinguish(ctx, sides[0], sides[1], options)
	if ctx.Err() != nil {
		a.note("interrupted")
	}
	differing := wording.Differing(sides[0].Choices, sides[1].Choices)
	for i, side := range sides {
		if found != nil && found.Texts[i].Side.Dialect != side.Dialect {
			a.note("no program that both %s and %s can say was found to differ; this one has the grammar of imp and each side's choices", sides[0].Dialect, sides[1].Dialect)
			break
		}
	}

	switch {
	case asJSON:
		if err := printJSON(a.stdout, reportDistinction(found, tested, differing)); err != nil {
			return err
		}
	case found != nil:
		a.printDistinction(names, found)
	case len(differing) == 0:
		fmt.Fprintln(a.stdout, source.Printable(fmt.Sprintf("no difference: %s and %s make the same choices, so they give every program the same meaning", names[0], names[1])))
	default:
		fmt.Fprintf(a.stdout, "no difference in %s, though the sides differ in %s\n", count(tested, "program"), wording.List(differing))
	}
	if found != nil {
		return exitFinding
	}
	return nil
}

func reportDistinction(found *contrast.Distinction, tested int, differing []string) distinguishReport {
	report := distinguishReport{Tested: tested, witnessReport: reportWitness(nil), DifferingChoices: append([]string{}, differing...)}
	if found == nil {
		return report
	}
	report.Differ, report.Program, report.Nodes, report.witnessReport = true, found.Program(), found.Nodes, reportWitness(&found.Witness)
	report.Runs = map[string]sideRun{}
	for i, text := range found.Texts {
		report.Runs[sideNames[i]] = sideRun{text.Source, text.Side.Dialect, append([]string{}, text.Side.Overrides()...)}
	}
	return report
}

func (a *app) printDistinction(names [2]string, found *contrast.Distinction) {
	start := witnessFlags(&found.Witness)
	fmt.Fprintln(a.stdout, a.stdout.paint(bold, found.Program()))
	if len(start) > 0 {
		fmt.Fprintln(a.stdout, "with", strings.Join(start, " "))
	}
	a.printPartings([2]string{phrase.Cut(names[0], 2*cellWidth), phrase.Cut(names[1], 2*cellWidth)}, found.Outcomes)
	fmt.Fprintln(a.stdout, "to see it:")
	for _, text := range found.Texts {
		words := []string{"  semlab run"}
		if text.Side.Dialect != syntax.Imp {
			words = append(words, "--dialect", string(text.Side.Dialect))
		}
		if overrides := text.Side.Overrides(); len(overrides) > 0 {
			words = append(words, "--choose", strings.Join(overrides, ","))
		}
		fmt.Fprintln(a.stdout, strings.Join(slices.Concat(words, start, []string{"-e", shellWord(text.Source)}), " "))
	}
}
