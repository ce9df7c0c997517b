package cli

import (
	"runtime/debug"

	"github.com/spf13/cobra"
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

	checkBuiltinCommands(root)
	return root
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
