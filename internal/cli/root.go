package cli

import (
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/semlab/semlab/internal/suggest"
)

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "semlab",
		Short: "Run one program under five formal semantics and check that they agree",
		Long: `semlab runs one program under five formal semantics (direct, continuation,
core, action, errval) and checks that they agree. It also tests interpreters
of your own against them.

Exit codes: 0 all is well; 1 a finding; 2 bad usage or an unreadable file;
3 the program ended in an error or a limit; 130 interrupted.`,
		Example: `  semlab run -e 'x := 6; write x * 7'
  semlab test`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		Args:          unknownCommand,
		RunE:          func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetFlagErrorFunc(flagError)

	addGroup := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title})
		for _, command := range commands {
			command.GroupID = title
			root.AddCommand(command)
		}
	}
	addGroup("Run and understand a program:",
		a.runCommand(),
		a.explainCommand(),
		a.rulesCommand(),
		a.performCommand(),
		a.serveCommand(),
	)
	addGroup("Read a program without running it:",
		a.parseCommand(),
		a.checkCommand(),
		a.fmtCommand(),
	)
	addGroup("Test semantics and interpreters:",
		a.testCommand(),
		a.fuzzCommand(),
		a.shrinkCommand(),
	)

	addGroup("Compare programs and choices:",
		a.equivCommand(),
		a.distinguishCommand(),
		a.choicesCommand(),
	)

	return root
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

func unknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var names []string
	for _, command := range root.Commands() {
		if command.IsAvailableCommand() {
			names = append(names, command.Name())
		}
	}
	return suggest.Unknown("command", args[0], names)
}

func flagError(cmd *cobra.Command, err error) error {
	// A mistyped command matters more than the flags that follow it.
	if !cmd.HasParent() && cmd.Flags().NArg() > 0 {
		return unknownCommand(cmd, cmd.Flags().Args())
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		var names []string
		cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
		// "-json" reads as the short flags j, s, o and n.
		typed := unknown.GetSpecifiedName()
		if shorts := unknown.GetSpecifiedShortnames(); shorts != "" {
			typed = shorts + " "
		}
		if near := suggest.Nearest(typed, names); near != "" {
			return fmt.Errorf("%w; did you mean --%s?", err, near)
		}
	}
	return fmt.Errorf("%w; see '%s --help'", err, cmd.CommandPath())
}
