package cli

// What to say of a command line that cobra cannot follow.

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/semlab/semlab/internal/suggest"
)

// checkBuiltinCommands makes cobra's help and completion refuse a mistyped word, as ours do.
func checkBuiltinCommands(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, command := range root.Commands() {
		switch command.Name() {
		case "help":
			command.Example = "  semlab help run"
			command.Args = func(_ *cobra.Command, args []string) error {
				if topic, _, _ := root.Find(args); topic == root {
					return unknownCommand(root, args)
				}
				return nil
			}
		case "completion":
			command.Example = "  source <(semlab completion bash)"
			command.Args, command.RunE = unknownCommand, root.RunE
		}
	}
}

// flagValues says what a flag takes, by the name of its type.
var flagValues = map[string]string{
	"int":      "a whole number",
	"int64":    "a whole number",
	"uint64":   "a whole number from 0 up",
	"duration": "a time with its unit, as in 10s or 500ms",
	"bool":     "no value, or true or false",
}

func unknownCommand(parent *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var names []string
	for _, command := range parent.Commands() {
		if command.IsAvailableCommand() {
			names = append(names, command.Name())
		}
	}
	switch word := args[0]; {
	case parent.HasParent():
		return suggest.Unknown("shell", word, names)
	case word == "version":
		return errors.New(`unknown command "version"; did you mean --version?`)
	case suggest.Nearest(word, names) == "" && filepath.Ext(word) != "":
		return fmt.Errorf("unknown command %q; to run a file: semlab run %s", word, shellWord(word))
	default:
		return suggest.Unknown("command", word, names)
	}
}

func flagError(cmd *cobra.Command, err error) error {
	// A mistyped command matters more than the flags that follow it.
	if !cmd.HasParent() && cmd.Flags().NArg() > 0 {
		return unknownCommand(cmd, cmd.Flags().Args())
	}
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		if wanted := flagValues[invalid.GetFlag().Value.Type()]; wanted != "" {
			return fmt.Errorf("--%s takes %s, not %q", invalid.GetFlag().Name, wanted, invalid.GetValue())
		}
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if !cmd.HasParent() && unknown.GetSpecifiedName() == "e" {
			return errors.New("-e needs a command before it, as in semlab run -e 'write 6 * 7'")
		}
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
