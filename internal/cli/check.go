package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/typecheck"
)

func (a *app) checkCommand() *cobra.Command {
	var f sharedFlags
	cmd := &cobra.Command{
		Use:   "check [FILE | - | -e TEXT]",
		Short: "Check a program's types and names",
		Long: `Apply the static semantics, without running the program. Every phrase that
could end in the error type or unbound is reported, and every value that does
not have its declared type. The exit code is 1 if there is any.`,
		Example: `  semlab check -e 'var b : bool; if false then b := 1'
  semlab check examples/square.watt`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error { return a.check(cmd.Context(), &f, args) },
	}
	f.add(cmd, "e", "dialect", "choose", "set", "json")
	return cmd
}

// checkReport is the document of check --json.
type checkReport struct {
	OK         bool             `json:"ok"`
	Dialect    string           `json:"dialect"`
	Violations []checkViolation `json:"violations"`
}

type checkViolation struct {
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
	Hint    string `json:"hint,omitempty"`
}

// checkExcerpts is how many violations are shown with their source line; the rest get one line each.
const checkExcerpts = 50

func (a *app) check(ctx context.Context, f *sharedFlags, args []string) error {
	program, setup, err := a.load(ctx, f, args)
	if err != nil {
		return err
	}
	violations := typecheck.Check(program, setup.Choices, setup.Set)
	report := checkReport{OK: len(violations) == 0, Dialect: program.Dialect, Violations: []checkViolation{}}
	for _, violation := range violations {
		at := program.File.Position(violation.At)
		report.Violations = append(report.Violations, checkViolation{at.Line, at.Column, violation.Message, violation.Hint})
	}

	switch {
	case f.json:
		err = printJSON(a.stdout, report)
	case report.OK:
		fmt.Fprintln(a.stdout, a.stdout.paint(green, "ok:"), "no violations")
	default:
		for i, violation := range violations {
			if i < checkExcerpts {
				fmt.Fprint(a.stdout, violation.Detail())
			} else {
				fmt.Fprintln(a.stdout, source.Printable(violation.Error()))
			}
		}
		fmt.Fprintln(a.stdout, a.stdout.paint(red, "rejected:"), count(len(violations), "violation"))
	}
	if err == nil && !report.OK {
		a.noteOtherDialect(f, program)
		return exitFinding
	}
	return err
}
