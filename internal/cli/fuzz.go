package cli

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/wording"
)

// defaultPrograms is enough to find the bugs that interpreters usually have.
const defaultPrograms = 5000

type fuzzFlags struct {
	findingFlags
	seed      uint64
	count     int
	time      time.Duration
	jobs      int
	shard     string
	keepGoing bool
}

func (a *app) fuzzCommand() *cobra.Command {
	var f fuzzFlags
	cmd := &cobra.Command{
		Use:   "fuzz",
		Short: "Search generated programs for a bug, shrink it and name its cause",
		Long: `Run generated programs, the smallest first, until the semantics disagree or an
outside implementation goes wrong. The program is then shrunk to a line, and if
another value of some choice explains the answers, that choice is named.

With no --impl, each program also draws its own choices; --choose and --dialect
hold some fixed. A seed gives the same findings whatever --jobs is.`,
		Example: `  semlab fuzz --count 20000
  semlab fuzz --impl examples/interpreters/buggy.yaml
  semlab fuzz --impl examples/interpreters/json.yaml --time 2s --keep-going --features division,blocks`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return fmt.Errorf("fuzz makes its own programs, so it takes no %q; name an interpreter with --impl FILE, or reduce a program with 'semlab shrink'", args[0])
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, _ []string) error {
			if !cmd.Flags().Changed("seed") {
				f.seed = rand.Uint64N(1_000_000)
			}
			if !cmd.Flags().Changed("count") && f.time > 0 {
				f.count = 0
			}
			return a.fuzz(cmd.Context(), &f)
		},
	}
	flags := cmd.Flags()
	flags.Uint64Var(&f.seed, "seed", 0, "the seed `N` of the programs (default a random one)")
	flags.IntVar(&f.count, "count", defaultPrograms, "test `N` programs; with 0, or with --time alone, there is no limit")
	flags.DurationVar(&f.time, "time", 0, "stop searching after this `TIME`, as in 30s")
	flags.IntVarP(&f.jobs, "jobs", "j", 0, "test `N` programs at once (default: one for each processor)")
	flags.StringVar(&f.shard, "shard", "1/1", "take part `I/N` of the seed's programs, with I from 1 to N")
	flags.BoolVar(&f.keepGoing, "keep-going", false, "go on after a finding, to those with other causes")
	f.addTo(cmd, "dialect", "choose", "fuel")
	fuel := flags.Lookup("fuel")
	fuel.Usage, fuel.DefValue = "give no program more than `N` steps", "0"
	return cmd
}

func (a *app) fuzzOptions(f *fuzzFlags) (fuzz.Options, error) {
	options, err := a.findingOptions(&f.findingFlags)
	if err != nil {
		return options, err
	}
	options.Seed, options.Count, options.Time, options.Jobs, options.KeepGoing = f.seed, f.count, f.time, f.jobs, f.keepGoing

	part, parts, _ := strings.Cut(f.shard, "/")
	options.Shard, _ = strconv.Atoi(part)
	options.Shards, err = strconv.Atoi(parts)
	switch {
	case err != nil || options.Shard < 1 || options.Shard > options.Shards:
		return options, fmt.Errorf("--shard takes I/N with I from 1 to N, as in 2/4, not %q", f.shard)
	case f.count < 0:
		return options, fmt.Errorf("--count cannot be negative, as %d is", f.count)
	case f.jobs < 0:
		return options, fmt.Errorf("--jobs cannot be negative, as %d is", f.jobs)
	case f.time < 0:
		return options, fmt.Errorf("--time cannot be negative, as %s is", f.time)
	}

	if options.Dialect, err = f.namedDialect(); err != nil {
		return options, err
	}
	if options.Dialect != "" && len(f.impls) > 0 {
		return options, errors.New("--dialect does not go with --impl: an implementation's file names its dialect")
	}
	setup, err := f.setup(domain.Choices{})
	options.Fuel, options.Choices = setup.Fuel, map[string]string{}
	for _, choice := range f.choose {
		name, value, _ := strings.Cut(choice, "=")
		options.Choices[strings.TrimSpace(name)] = strings.TrimSpace(value)
	}
	return options, err
}

func (a *app) fuzz(ctx context.Context, f *fuzzFlags) error {
	options, err := a.fuzzOptions(f)
	if err != nil {
		return err
	}
	if options.Implementations, err = a.startImplementations(ctx, &f.sharedFlags); err != nil {
		return err
	}
	defer closeAll(options.Implementations)
	for _, impl := range options.Implementations {
		if lacking := feature.All &^ options.Without &^ impl.Features; len(f.features) > 0 && options.Without != 0 && lacking != 0 {
			a.note("%s does not have %s, so no program will use that", impl.Name, wording.List(lacking.Names()))
		}
	}

	progress, start := a.newProgress(), time.Now()
	options.Progress = func(p fuzz.Progress) {
		activity := fmt.Sprintf("%.0f a second", float64(p.Tested)/time.Since(start).Seconds())
		if p.Shrinking > 0 {
			activity = "shrinking, now " + count(p.Shrinking, "node")
		}
		progress.show("%s, %s, %s", count(p.Tested, "program"), count(p.Findings, "finding"), activity)
	}
	var saveErr error
	options.Found = func(finding fuzz.Finding) {
		progress.clear()
		if !f.json {
			a.printFinding(finding, &f.findingFlags, options)
			fmt.Fprintln(a.stdout)
		}
		if saveErr == nil {
			saveErr = a.saveFinding(f.save, finding)
		}
	}
	if !f.json {
		fmt.Fprintln(a.stdout, "seed", f.seed)
	}
	report, err := fuzz.Run(ctx, options)
	progress.clear()
	if err != nil {
		return err
	}

	a.warnOfSearch(report)
	if f.json {
		err = printJSON(a.stdout, report)
	} else {
		a.printSearch(report)
	}
	if err = errors.Join(err, saveErr); err == nil && len(report.Findings) > 0 {
		return exitFinding
	}
	return err
}

func (a *app) warnOfSearch(report fuzz.Report) {
	if report.Interrupted {
		a.note("interrupted; this is what was found so far")
	}
	if report.Inconclusive > 0 {
		a.warn("on %s a semantics ran out of time or memory, and was left out of the comparison", count(report.Inconclusive, "program"))
	}
	if len(report.Implementations) == 0 && report.GaveUp != "" {
		a.warn("stopped early: only %s", report.GaveUp)
	}
	for _, name := range slices.Sorted(maps.Keys(report.Implementations)) {
		if why := report.Implementations[name].GaveUp; why != "" {
			a.warn("stopped early: only %s", why)
		}
	}
}

func (a *app) printSearch(report fuzz.Report) {
	verdict := a.stdout.paint(green, "no finding")
	if len(report.Findings) > 0 {
		verdict = a.stdout.paint(red, count(len(report.Findings), "finding"))
	}
	fmt.Fprintf(a.stdout, "%s in %s (seed %d)\n", verdict, count(report.Tested, "program"), report.Seed)

	var rows [][]string
	if len(report.Implementations) == 0 {
		rows = append(rows, []string{"programs:", searchTally(report.Tally)})
	}
	for _, name := range slices.Sorted(maps.Keys(report.Implementations)) {
		rows = append(rows, []string{name + ":", searchTally(report.Implementations[name])})
	}
	var applied []string
	for _, c := range report.Coverage {
		applied = append(applied, fmt.Sprintf("%s %d/%d", c.Semantics, c.Rules-len(c.Missing), c.Rules))
	}
	printTable(a.stdout, "  ", append(rows, []string{"rule coverage:", strings.Join(applied, ", ")}))
}

func searchTally(t fuzz.Tally) string {
	text := fmt.Sprintf("%d ended ok, %d in an error and %d in a limit; %d nodes on average",
		t.Ended[domain.StatusOK], t.Ended[domain.StatusError], t.Ended[domain.StatusLimit], t.Nodes/max(t.Tested, 1))
	if t.Failed > 0 {
		text += fmt.Sprintf("; %d went wrong", t.Failed)
	}
	if t.Skipped > 0 {
		text += fmt.Sprintf("; %d more were skipped", t.Skipped)
	}
	return text
}
