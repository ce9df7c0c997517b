package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/conformance/fuzz"
)

func (a *app) shrinkCommand() *cobra.Command {
	var f findingFlags
	cmd := &cobra.Command{
		Use:   "shrink [FILE | - | -e TEXT]",
		Short: "Reduce a program on which implementations disagree",
		Long: `Reduce a program on which an outside implementation goes wrong, or on which the
semantics disagree. No script is needed: a smaller program is kept if it fails
in the same way. Initial values and input are shrunk too. FILE is not changed.

The exit code is 1 if there was a failure to shrink, and 0 if all agree.`,
		Example: `  semlab shrink --impl examples/interpreters/buggy.yaml \
    -e 'n := 0 - 27; while n < 0 - 1 do { n := n / 2; steps := steps + 1 }'`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error { return a.shrink(cmd.Context(), &f, args) },
	}
	f.addTo(cmd, "e", "dialect", "choose", "set", "input", "fuel")
	return cmd
}

// shrinkReport is the document of shrink --json. Unless all agree, it is a finding too.
type shrinkReport struct {
	Agree bool `json:"agree"`
	*fuzz.Finding
}

func (a *app) shrink(ctx context.Context, f *findingFlags, args []string) error {
	options, err := a.findingOptions(f)
	if err != nil {
		return err
	}
	program, setup, err := a.load(ctx, &f.sharedFlags, args)
	if err != nil {
		return err
	}
	if options.Implementations, err = a.startImplementations(ctx, &f.sharedFlags); err != nil {
		return err
	}
	defer closeAll(options.Implementations)

	progress := a.newProgress()
	options.Progress = func(p fuzz.Progress) { progress.show("shrinking, now %s", count(p.Shrinking, "node")) }
	finding, err := fuzz.Shrink(ctx, program, setup, options)
	progress.clear()
	switch {
	case err != nil:
		return err
	case f.json:
		err = printJSON(a.stdout, shrinkReport{Agree: finding == nil, Finding: finding})
	case finding == nil:
		fmt.Fprintln(a.stdout, a.stdout.paint(green, "all agree:"), "there is nothing to shrink")
	default:
		a.printFinding(*finding, f, options)
	}
	if finding == nil {
		return err
	}
	if err := errors.Join(err, a.saveFinding(f.save, *finding)); err != nil {
		return err
	}
	return exitFinding
}
