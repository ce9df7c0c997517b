package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/contrast"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
)

func (a *app) choicesCommand() *cobra.Command {
	var f sharedFlags
	cmd := &cobra.Command{
		Use:   "choices [FILE | - | -e TEXT]",
		Short: "List the choices, or those that a program's outcome depends on",
		Long: `With no program, list the points on which definitions of the language differ,
and mark the values in force. With a program, run it under every other value of
each choice in turn, and show which ones change its outcome and how.`,
		Example: `  semlab choices --dialect watt
  semlab choices -e 'write -7 / 2'`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args)+len(f.texts) > 0 {
				return a.choicesOf(cmd.Context(), &f, args)
			}
			for _, name := range []string{"set", "input", "fuel", "timeout"} {
				if cmd.Flags().Changed(name) {
					return fmt.Errorf("--%s needs a program: give a FILE, - for standard input, or -e TEXT", name)
				}
			}
			return a.listChoices(&f)
		},
	}
	f.add(cmd, "e", "dialect", "choose", "set", "input", "fuel", "timeout", "json")
	return cmd
}

// choiceList is the document of choices --json with no program.
type choiceList struct {
	Choices []listedChoice `json:"choices"`
}

type listedChoice struct {
	Name    string   `json:"name"`
	Values  []string `json:"values"`
	Default string   `json:"default"`
	Value   string   `json:"value"` // in force
	Effect  string   `json:"effect"`
}

func (a *app) listChoices(f *sharedFlags) error {
	dialect, err := f.namedDialect()
	if err != nil {
		return err
	}
	inForce, err := f.choices(dialect.Choices())
	if err != nil {
		return err
	}
	var list choiceList
	rows := [][]string{{"choice", "values", "effect"}}
	for _, choice := range domain.AllChoices() {
		value, shown := inForce.Get(choice.Name), slices.Clone(choice.Values)
		list.Choices = append(list.Choices, listedChoice{choice.Name, choice.Values, choice.Values[0], value, choice.Effect})
		if choice.Name == "maxint" {
			if shown[1] = "N"; value != shown[0] {
				shown[1] = value
			}
		}
		shown[slices.Index(shown, value)] = "[" + phrase.Cut(value, cellWidth) + "]"
		rows = append(rows, []string{choice.Name, strings.Join(shown, " "), choice.Effect})
	}
	if f.json {
		return printJSON(a.stdout, list)
	}
	printTable(a.stdout, "", rows)
	fmt.Fprintln(a.stdout, "\nThe first value is the default, and the one in brackets is in force. Change it with --choose NAME=VALUE.")
	return nil
}

// dependenceReport is the document of choices --json with a program.
type dependenceReport struct {
	Dialect string `json:"dialect"`
	contrast.Dependence
}

func (a *app) choicesOf(ctx context.Context, f *sharedFlags, args []string) error {
	program, setup, err := a.load(ctx, f, args)
	if errors.Is(err, fs.ErrNotExist) && slices.ContainsFunc(domain.AllChoices(), func(c domain.Choice) bool { return c.Name == args[0] }) {
		return fmt.Errorf("%[1]s is a choice and not a program; 'semlab choices' lists its values, and 'semlab distinguish imp %[1]s=VALUE' shows what one does", args[0])
	}
	if err != nil {
		return err
	}
	a.warnOfShortBodies(program)
	done := a.showElapsed("running")
	d := contrast.Choices(ctx, program, setup, f.timeout)
	done()
	if ctx.Err() != nil {
		a.note("interrupted")
		return exitInterrupted
	}
	a.advise(f, program, setup, d.Outcome)
	if f.json {
		return printJSON(a.stdout, dependenceReport{program.Dialect, d})
	}

	fmt.Fprintln(a.stdout, a.stdout.paint(bold, "outcome:"), summary(d.Outcome))
	a.printInfluences(d)
	if len(d.IndependentOf) > 0 && len(d.DependsOn)+len(d.Undecided) > 0 {
		fmt.Fprintln(a.stdout, "it does not depend on", wording.List(d.IndependentOf))
	}
	if len(d.Undecided) > 0 {
		fmt.Fprintln(a.stdout, a.stdout.paint(yellow, "undecided, since a limit stopped the runs:"), wording.List(d.Undecided))
	}
	if least := d.LeastMaxint; least != nil && least.AtMost != "1" {
		fmt.Fprintln(a.stdout, describeThreshold(*least))
	}
	return nil
}

// changesShown is how many differences stand beside one value of a choice.
const changesShown = 4

func (a *app) printInfluences(d contrast.Dependence) {
	var names []string
	var rows [][]string
	for _, influence := range d.DependsOn {
		names = append(names, influence.Choice)
		for _, other := range influence.Others {
			var changes []string
			for _, change := range partings(d.Outcome, other.Outcome) {
				is, was := phrase.Cut(change.B, cellWidth), phrase.Cut(change.A, cellWidth)
				switch place := strings.TrimPrefix(change.Where, "state "); {
				case change.Where == "ends in":
					changes = append(changes, "ends in "+is)
				case change.A == "":
					changes = append(changes, place+" is "+is)
				case change.B != "":
					changes = append(changes, place+" is "+is+", not "+was)
				default:
					changes = append(changes, place+" is missing")
				}
			}
			if len(changes) > changesShown {
				changes = append(changes[:changesShown], fmt.Sprintf("and %d more", len(changes)-changesShown))
			}
			rows = append(rows, []string{influence.Choice + "=" + other.Value, strings.Join(changes, "; ")})
		}
	}
	switch {
	case len(names) > 0:
		fmt.Fprintln(a.stdout, a.stdout.paint(bold, "it depends on "+wording.List(names)+":"))
		printTable(a.stdout, "  ", rows)
	case len(d.Undecided) == 0:
		fmt.Fprintln(a.stdout, a.stdout.paint(green, "it depends on no choice"))
	}
}

func describeThreshold(least contrast.Threshold) string {
	number := func(digits string) string {
		if len(digits) > 2*cellWidth {
			return fmt.Sprintf("%s (%d digits)", phrase.Cut(digits, cellWidth/2), len(digits))
		}
		return digits
	}
	if least.AtLeast == least.AtMost {
		return "only a maxint below " + number(least.AtMost) + " makes it overflow"
	}
	return "a maxint below " + number(least.AtLeast) + " makes it overflow; none from " + number(least.AtMost) + " up does"
}
