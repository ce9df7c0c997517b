package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/internal/treeview"
)

func (a *app) parseCommand() *cobra.Command {
	var f sharedFlags
	cmd := &cobra.Command{
		Use:   "parse [FILE | - | -e TEXT]",
		Short: "Show how a program was read",
		Long: `Show how a program was read: its tree, drawn with one phrase a line, or as
JSON for tools. Each phrase has the line and column at which it starts.`,
		Example: `  semlab parse -e 'while x > 0 do x := x - 1; y := 1'
  semlab parse --json examples/gcd.imp`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error { return a.showTree(cmd.Context(), &f, args) },
	}
	f.add(cmd, "e", "dialect", "choose", "json")
	return cmd
}

func (a *app) showTree(ctx context.Context, f *sharedFlags, args []string) error {
	program, _, err := a.load(ctx, f, args)
	if err != nil {
		return err
	}
	// The stream keeps the error of a write.
	if f.json {
		_ = treeview.WriteJSON(a.stdout, program)
		fmt.Fprintln(a.stdout)
	} else {
		_ = treeview.Draw(a.stdout, program)
	}
	return nil
}
