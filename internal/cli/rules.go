package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/internal/typeset"
)

func (a *app) rulesCommand() *cobra.Command {
	var f sharedFlags
	var formats formatFlags
	cmd := &cobra.Command{
		Use:   "rules",
		Short: "Print the equations of each semantics",
		Long: `Print the equations of each semantics, under the names that derivations and
coverage give their rules.`,
		Example: `  semlab rules --semantics continuation
  semlab rules --format latex > rules.tex`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return fmt.Errorf("rules takes no argument such as %q; name a semantics with --semantics", args[0])
			}
			return nil
		},
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(*cobra.Command, []string) error { return a.rules(&f, &formats) },
	}
	f.add(cmd, "semantics", "json")
	formats.add(cmd, "text", "json", "latex")
	return cmd
}

// A ruleReport is one rule in the document of rules --json.
type ruleReport struct {
	Name     string `json:"name"`
	Head     string `json:"head"`
	Equation string `json:"equation"`
}

func (a *app) rules(f *sharedFlags, formats *formatFlags) error {
	format, err := formats.chosen(f.json)
	if err != nil {
		return err
	}
	semantics, err := a.chosenSemantics(f)
	if err != nil {
		return err
	}
	var definitions []typeset.Definition
	for _, s := range semantics {
		if ruled, ok := s.(conformance.Ruled); ok {
			definitions = append(definitions, typeset.Definition{Semantics: s.Name(), Rules: ruled.Rules()})
		}
	}

	switch format {
	case "json":
		report := map[string][]ruleReport{}
		for _, definition := range definitions {
			for _, rule := range definition.Rules {
				report[definition.Semantics] = append(report[definition.Semantics], ruleReport{rule.Name, rule.Head, rule.Equation})
			}
		}
		return printJSON(a.stdout, report)
	case "latex":
		fmt.Fprint(a.stdout, typeset.RulesLaTeX(definitions, formats.fragment))
	default:
		fmt.Fprint(a.stdout, typeset.RulesText(definitions, a.stdout.colour))
	}
	return nil
}
