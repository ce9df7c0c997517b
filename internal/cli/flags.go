package cli

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/text/unicode/norm"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/syntax"
)

// sharedFlags are the flags that mean the same in every command that has them.
type sharedFlags struct {
	texts     []string // -e
	dialect   string
	choose    []string
	semantics []string
	set       []string
	input     []string
	fuel      uint64
	timeout   time.Duration
	impls     []string
	json      bool
}

// add gives cmd the named shared flags. "e" is -e.
func (f *sharedFlags) add(cmd *cobra.Command, names ...string) {
	flags := cmd.Flags()
	complete := func(name string, words func() []string) {
		// This fails only for a flag that is missing or registered twice.
		_ = cmd.RegisterFlagCompletionFunc(name, func(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
			// In a list such as direct,co it is the last word that is completed.
			completions := words()
			for i := range completions {
				completions[i] = typed[:strings.LastIndex(typed, ",")+1] + completions[i]
			}
			return completions, cobra.ShellCompDirectiveNoFileComp
		})
	}
	for _, name := range names {
		switch name {
		case "e":
			flags.StringArrayVarP(&f.texts, "eval", "e", nil, "take the program from `TEXT`, not from a file")
		case "dialect":
			flags.StringVar(&f.dialect, name, "", "grammar and default choices, by `NAME`: "+strings.Join(dialectNames(), ", "))
			complete(name, dialectNames)
		case "choose":
			flags.StringSliceVar(&f.choose, name, nil, "override a choice, as `NAME=VALUE`; repeatable (see 'semlab choices')")
			complete(name, choiceWords)
		case "semantics":
			flags.StringSliceVar(&f.semantics, name, nil, "use only these semantics, as `A,B`: "+strings.Join(semanticsNames(conformance.Builtin()), ", "))
			complete(name, func() []string { return semanticsNames(conformance.Builtin()) })
		case "set":
			flags.StringSliceVar(&f.set, name, nil, "initial value of a global, as `NAME=VALUE`; repeatable")
		case "input":
			flags.StringSliceVar(&f.input, name, nil, "the integers that read takes, as `1,2,3`")
		case "fuel":
			flags.Uint64Var(&f.fuel, name, domain.DefaultFuel, "stop a run after `N` steps; 0 for no limit")
		case "timeout":
			flags.DurationVar(&f.timeout, name, 0, "stop a run after this `TIME`, as in 10s")
		case "impl":
			flags.StringArrayVar(&f.impls, name, nil, "compare the outside implementation that `FILE` describes; repeatable")
		case "json":
			flags.BoolVar(&f.json, name, false, "print one JSON document")
		default:
			panic("no shared flag " + name)
		}
	}
}

func dialectNames() []string {
	var names []string
	for _, dialect := range syntax.Dialects() {
		names = append(names, string(dialect))
	}
	return names
}

func choiceWords() []string {
	var words []string
	for _, choice := range domain.AllChoices() {
		for _, value := range choice.Values {
			words = append(words, choice.Name+"="+value)
		}
	}
	return words
}

func semanticsNames(semantics []conformance.Semantics) []string {
	names := make([]string, len(semantics))
	for i, s := range semantics {
		names[i] = s.Name()
	}
	return names
}

// namedDialect is the dialect of --dialect, or "" if there is none.
func (f *sharedFlags) namedDialect() (syntax.Dialect, error) {
	if f.dialect == "" {
		return "", nil
	}
	return syntax.LookupDialect(f.dialect)
}

// choices lays --choose over a dialect's choices.
func (f *sharedFlags) choices(base domain.Choices) (domain.Choices, error) {
	for _, choice := range f.choose {
		name, value, ok := strings.Cut(choice, "=")
		if !ok {
			return base, fmt.Errorf("--choose takes NAME=VALUE, as in division=floor, not %q", choice)
		}
		if err := base.Set(strings.TrimSpace(name), strings.TrimSpace(value)); err != nil {
			return base, fmt.Errorf("--choose: %w", err)
		}
	}
	return base, nil
}

// namePattern is loose, but tells a name from the n: of --set n:=5.
var namePattern = regexp.MustCompile(`^[\pL_][^\s:]*$`)

// setup is what --choose, --set, --input and --fuel say, over a dialect's choices.
func (f *sharedFlags) setup(base domain.Choices) (domain.Setup, error) {
	choices, err := f.choices(base)
	if err != nil {
		return domain.Setup{}, err
	}
	setup := domain.Setup{Choices: choices, Set: map[string]domain.Value{}, Fuel: int64(min(f.fuel, 1<<62))}
	for _, assignment := range f.set {
		name, text, ok := strings.Cut(assignment, "=")
		if name = norm.NFC.String(strings.TrimSpace(name)); !ok || !namePattern.MatchString(name) {
			return setup, fmt.Errorf("--set takes NAME=VALUE, as in x=5, not %q", assignment)
		}
		if setup.Set[name], err = domain.ParseValue(strings.TrimSpace(text)); err != nil {
			return setup, fmt.Errorf("--set %s: %w", name, err)
		}
	}
	for _, text := range f.input {
		n, err := domain.ParseValue(strings.TrimSpace(text))
		if err != nil || n.Kind() != domain.Integer {
			return setup, fmt.Errorf("--input takes integers, as in 1,2,3, not %q", text)
		}
		setup.Input = append(setup.Input, n)
	}
	if f.timeout < 0 {
		return setup, fmt.Errorf("--timeout cannot be negative, as %s is", f.timeout)
	}
	return setup, nil
}

// withTimeout applies --timeout to one run.
func (f *sharedFlags) withTimeout(ctx context.Context) (context.Context, context.CancelFunc) {
	if f.timeout == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithTimeout(ctx, f.timeout)
}

// chosenSemantics gives those that --semantics names, in its order, or else all.
func (a *app) chosenSemantics(f *sharedFlags) ([]conformance.Semantics, error) {
	if len(f.semantics) == 0 || slices.Equal(f.semantics, []string{"all"}) {
		return a.semantics, nil
	}
	known := semanticsNames(a.semantics)
	var chosen []conformance.Semantics
	for _, name := range f.semantics {
		name = strings.TrimSpace(name)
		i := slices.Index(known, name)
		if i < 0 {
			return nil, suggest.Unknown("semantics", name, known)
		}
		if !slices.Contains(semanticsNames(chosen), name) {
			chosen = append(chosen, a.semantics[i])
		}
	}
	return chosen, nil
}
