package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/internal/atomicfile"
	"github.com/semlab/semlab/internal/suggest"
)

type testFlags struct {
	sharedFlags
	pattern  string
	junit    string
	export   string
	update   bool
	coverage bool
	verbose  bool
	jobs     uint16
}

func (a *app) testCommand() *cobra.Command {
	var f testFlags
	cmd := &cobra.Command{
		Use:   "test [PATH…]",
		Short: "Run YAML suites against the semantics and your own interpreters",
		Long: `Run the suites in the given files and folders, or the built-in suite if there
are none. A case passes if every semantics gives what it expects and they all
agree. With --impl it is also sent to each interpreter that can run it.

--dialect, --choose and --fuel hold where a suite is silent. --timeout is for
each case. A suite looks like this; --export writes out many more:

  suite: loops
  cases:
    - name: factorial
      program: "f := 1; while 0 < n do { f := f * n; n := n - 1 }"
      set: {n: 5}
      expect: {state: {f: 120, n: 0}}`,
		Example: `  semlab test
  semlab test --run 'division' --verbose
  semlab test examples/suites --impl examples/interpreters/json.yaml --junit report.xml
  semlab test examples/suites/homework.yaml --update`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if cmd.Flags().Changed("export") {
				return a.exportSuite(f.export, len(paths)+cmd.Flags().NFlag() > 1)
			}
			return a.test(cmd.Context(), &f, paths)
		},
	}
	f.add(cmd, "dialect", "choose", "semantics", "fuel", "timeout", "impl", "json")
	flags := cmd.Flags()
	flags.StringVar(&f.pattern, "run", "", "run only the cases whose name, or suite/name, matches the regular expression `PATTERN`")
	flags.StringVar(&f.junit, "junit", "", "also write a JUnit report to `FILE`")
	flags.StringVar(&f.export, "export", "", "write the built-in suite into the folder `DIR`, and run nothing")
	flags.BoolVar(&f.update, "update", false, "write the outcome on which the semantics agree into each case's expect")
	flags.BoolVar(&f.coverage, "coverage", false, "list, for each semantics, the rules that no case applied")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "list the cases that passed or were skipped too")
	flags.Uint16VarP(&f.jobs, "jobs", "j", 0, "run `N` cases at once (default: one for each processor)")
	return cmd
}

func (a *app) test(ctx context.Context, f *testFlags, paths []string) error {
	semantics, err := a.chosenSemantics(&f.sharedFlags)
	if err != nil {
		return err
	}
	// In "--junit *.yaml" the report would take the place of a suite.
	if ending := strings.ToLower(filepath.Ext(f.junit)); ending == ".yaml" || ending == ".yml" {
		return fmt.Errorf("--junit takes the file to write, as in --junit report.xml; it will not write %s", f.junit)
	}
	runner := suite.Runner{Semantics: semantics, Timeout: f.timeout, Jobs: int(f.jobs)}
	if f.update {
		if err := a.updateSuites(ctx, f, runner, paths); err != nil {
			return err
		}
	}
	suites, err := a.chosenSuites(ctx, f, paths)
	if err != nil {
		return err
	}

	entrants, err := a.startEntrants(ctx, f)
	defer closeAll(entrants.working)
	if err != nil {
		return err
	}
	runner.Outside = entrants.working
	if f.coverage {
		runner.Coverage = conformance.NewCoverage(semantics...)
	}

	run := &testRun{suites: suites, entrants: entrants}
	if len(f.impls) == 0 || len(entrants.working) > 0 {
		a.runSuites(ctx, f, runner, run)
	}
	if ctx.Err() != nil {
		a.note("interrupted after %d of %s", len(run.results), count(casesIn(suites), "case"))
		return exitInterrupted
	}
	if f.coverage {
		run.coverage = runner.Coverage.Report()
	}
	if err := a.reportTests(f, run); err != nil {
		return err
	}
	return run.exit()
}

// chosenSuites loads the suites, and leaves in them the cases that --run selects.
func (a *app) chosenSuites(ctx context.Context, f *testFlags, paths []string) ([]*suite.Suite, error) {
	pattern, err := regexp.Compile(f.pattern)
	if err != nil {
		return nil, fmt.Errorf("--run takes a regular expression: %w", err)
	}
	suites, err := a.loadSuites(ctx, f, paths)
	if err != nil {
		return nil, err
	}
	var leftOut []string
	for _, s := range suites {
		if len(s.Cases) == 0 {
			a.warn("%s has no cases", s.File.Name())
		}
		s.Cases = slices.DeleteFunc(s.Cases, func(c *suite.Case) bool {
			// A name such as "a + b" is worth finding as it is typed.
			if pattern.MatchString(c.Name) || pattern.MatchString(s.Name+"/"+c.Name) || c.Name == f.pattern {
				return false
			}
			leftOut = append(leftOut, s.Name, c.Name)
			return true
		})
	}
	suites = slices.DeleteFunc(suites, func(s *suite.Suite) bool { return len(s.Cases) == 0 })
	switch {
	case len(suites) > 0:
		return suites, nil
	case len(leftOut) == 0:
		return nil, errors.New("no case was run: the suites have none")
	}
	if near := suggest.Nearest(f.pattern, leftOut); near != "" {
		return nil, fmt.Errorf("no case was run: none matches --run %q; did you mean %q?", f.pattern, near)
	}
	return nil, fmt.Errorf("no case was run: none matches --run %q", f.pattern)
}

func (a *app) loadSuites(ctx context.Context, f *testFlags, paths []string) ([]*suite.Suite, error) {
	loader, err := f.loader()
	switch {
	case err != nil:
		return nil, err
	case len(paths) == 0:
		loader.FS, paths = suite.Builtin(), []string{"."}
	case slices.Equal(paths, []string{"-"}):
		file, err := a.readFile(ctx, "-")
		if err != nil {
			return nil, err
		}
		s, err := loader.Parse(file)
		return []*suite.Suite{s}, err
	}
	suites, err := loader.Load(paths...)
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, fault := range joined.Unwrap() {
			a.printError(fault)
		}
		return nil, exitUsage
	}
	return suites, err
}

// loader has what the flags say for the cases that are silent.
func (f *testFlags) loader() (suite.Loader, error) {
	dialect, err := f.namedDialect()
	if err != nil {
		return suite.Loader{}, err
	}
	setup, err := f.setup(dialect.Choices())
	loader := suite.Loader{Dialect: dialect, Choices: map[string]string{}, Fuel: setup.Fuel}
	if setup.Fuel == 0 {
		loader.Fuel = -1
	}
	for _, choice := range f.choose {
		name, value, _ := strings.Cut(choice, "=")
		loader.Choices[strings.TrimSpace(name)] = strings.TrimSpace(value)
	}
	return loader, err
}

func (a *app) runSuites(ctx context.Context, f *testFlags, runner suite.Runner, run *testRun) {
	progress := a.newProgress()
	defer progress.clear()
	total, failed := casesIn(run.suites), 0
	for result := range runner.Run(ctx, run.suites...) {
		result.Agreed = nil // no report needs it, and it may be large
		run.results = append(run.results, result)
		if result.Status() == suite.Failed {
			failed++
		}
		if !f.json && (f.verbose || result.Status() == suite.Failed) {
			progress.clear()
			a.printResult(result)
		}
		progress.show("%d of %d cases, %d failed: %s", len(run.results), total, failed, result.Case.Suite.Name)
	}
}

func (a *app) reportTests(f *testFlags, run *testRun) error {
	if f.json {
		if err := printJSON(a.stdout, run.document()); err != nil {
			return err
		}
	} else if len(run.results) > 0 {
		a.printTestSummary(run)
	}
	if f.junit == "" {
		return nil
	}
	report, err := run.junit()
	if err != nil {
		return err
	}
	return atomicfile.Write(f.junit, report)
}

func casesIn(suites []*suite.Suite) int {
	total := 0
	for _, s := range suites {
		total += len(s.Cases)
	}
	return total
}
