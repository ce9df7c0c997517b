package cli

// What fuzz and shrink share: their flags, and how a finding is shown.

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/shrink"
	"github.com/semlab/semlab/internal/suiteedit"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

type findingFlags struct {
	sharedFlags
	features []string
	budget   int
	save     string
}

// addTo gives cmd these flags, and the other shared ones that are named.
func (f *findingFlags) addTo(cmd *cobra.Command, shared ...string) {
	f.add(cmd, append(shared, "semantics", "timeout", "impl", "json")...)
	flags := cmd.Flags()
	flags.StringSliceVar(&f.features, "features", nil, "keep programs to these features, as `A,B`: base, "+strings.Join(feature.All.Names(), ", "))
	flags.IntVar(&f.budget, "budget", shrink.DefaultBudget, "spend at most `N` tests on shrinking a program")
	flags.StringVar(&f.save, "save", "", "add what is found to the suite in `FILE`, as regression cases")
	// This fails only for a flag that is missing.
	_ = cmd.RegisterFlagCompletionFunc("features", cobra.FixedCompletions(feature.All.Names(), cobra.ShellCompDirectiveNoFileComp))
}

func (a *app) findingOptions(f *findingFlags) (options fuzz.Options, err error) {
	options.Timeout, options.Budget = f.timeout, f.budget
	if f.budget < 1 {
		return options, fmt.Errorf("--budget must be at least 1, not %d", f.budget)
	}
	if f.features != nil {
		for i, name := range f.features {
			f.features[i] = strings.TrimSpace(name)
		}
		wanted, err := feature.Parse(f.features...)
		if err != nil {
			return options, fmt.Errorf("--features: %w", err)
		}
		options.Without = feature.All &^ wanted
	}
	if options.Semantics, err = a.chosenSemantics(&f.sharedFlags); err != nil {
		return options, err
	}
	if f.save != "" {
		// A file that cannot take the findings is refused before the search, not after it.
		_, err = suiteedit.Append(f.save)
	}
	return options, err
}

// saveFinding adds a regression case to the suite at path, if there is one.
func (a *app) saveFinding(path string, finding fuzz.Finding) error {
	if path == "" {
		return nil
	}
	name := finding.Kind + " from " + wording.List(finding.Suspects)
	if len(finding.BehavesAs) > 0 {
		name += ", as " + equations(finding.BehavesAs)
	}
	if finding.Flaky {
		name += ", flaky"
	}
	added, err := suiteedit.Append(path, suiteedit.Case{
		Name: name, Program: finding.Program, Dialect: finding.Dialect, Setup: finding.Setup, Expect: suiteedit.Expecting(finding.Expected),
	})
	switch {
	case err != nil:
		return fmt.Errorf("--save: %w", err)
	case added == 0:
		a.note("%s already has this case", path)
	default:
		a.note("saved in %s", path)
	}
	return nil
}

func (a *app) printFinding(finding fuzz.Finding, f *findingFlags, options fuzz.Options) {
	heading := wording.List(finding.Suspects) + ": " + finding.Kind
	if finding.Flaky {
		heading += ", flaky"
	}
	var origin []string
	if finding.FoundAfter > 0 {
		origin = append(origin, "found after "+count(finding.FoundAfter, "program"))
	}
	if !finding.Flaky {
		origin = append(origin, fmt.Sprintf("shrunk from %d to %s", finding.OriginalNodes, count(finding.Nodes, "node")))
	}
	fmt.Fprint(a.stdout, a.stdout.paint(red, source.Printable(heading)))
	if len(origin) > 0 {
		fmt.Fprintf(a.stdout, " (%s)", strings.Join(origin, ", "))
	}
	fmt.Fprintf(a.stdout, "\n\n    %s\n\n", a.stdout.paint(bold, source.Printable(finding.Program)))

	var rows [][]string
	row := func(label, text string) {
		if text != "" {
			rows = append(rows, []string{label, text})
		}
	}
	row("with:", strings.Join(startFlags(finding), " "))
	if withoutSpaces(finding.Sent) != withoutSpaces(finding.Program) {
		row("sent as:", finding.Sent)
	}
	row("expected:", summary(finding.Expected))
	for _, name := range finding.Suspects {
		row(name+":", summary(finding.Outcomes[name]))
	}
	for _, d := range finding.Differences {
		if (d.Where == "steps" || d.Where == "position") && d == finding.Differences[0] {
			row(d.Where+":", d.B+", not "+d.A)
		}
	}
	if finding.Stderr != "" {
		lines := strings.Split(finding.Stderr, "\n")
		row("last message:", phrase.Cut(lines[len(lines)-1], stateWidth))
	}
	row("cause:", causeOf(finding))
	row("replay:", replayCommand(finding, f, options))
	printTable(a.stdout, "  ", rows)
	if finding.Unfinished {
		fmt.Fprintln(a.stdout, "  Shrinking was cut short. 'semlab shrink' can go on from here, with a larger --budget.")
	}
}

func withoutSpaces(text string) string { return strings.ReplaceAll(text, " ", "") }

func causeOf(finding fuzz.Finding) string {
	switch {
	case finding.Flaky:
		return "the failure did not repeat from a fresh start, so it depends on chance, on time or on earlier programs"
	case len(finding.BehavesAs) > 0:
		return "behaves as " + equations(finding.BehavesAs)
	case len(finding.Resembles) > 0:
		return "like " + equations(finding.Resembles) + " here, but not on every program that tells"
	}
	return ""
}

func equations(values map[string]string) string {
	var pairs []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		pairs = append(pairs, name+"="+values[name])
	}
	return strings.Join(pairs, ",")
}

// startFlags are the flags that run needs for a finding's program.
func startFlags(finding fuzz.Finding) []string {
	var words []string
	flag := func(name, value string, needed bool) {
		if needed {
			words = append(words, name, shellWord(value))
		}
	}
	flag("--dialect", string(finding.Dialect), finding.Dialect != syntax.Imp)
	flag("--choose", equations(finding.Choices), len(finding.Choices) > 0)
	flag("--set", equations(finding.Set), len(finding.Set) > 0)
	flag("--input", strings.Join(finding.Input, ","), len(finding.Input) > 0)
	flag("--fuel", fmt.Sprint(finding.Fuel), finding.Fuel != 0)
	return words
}

func replayCommand(finding fuzz.Finding, f *findingFlags, options fuzz.Options) string {
	words := []string{"semlab", "run"}
	if i := slices.IndexFunc(options.Implementations, func(impl *outside.Implementation) bool { return impl.Name == finding.Suspects[0] }); i >= 0 {
		words = append(words, "--impl", shellWord(f.impls[i]))
	}
	return strings.Join(slices.Concat(words, startFlags(finding), []string{"-e", shellWord(finding.Program)}), " ")
}

var plainWord = regexp.MustCompile(`^[\w./=,+-]+$`)

// shellWord quotes text for a POSIX shell, if it needs that.
func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
