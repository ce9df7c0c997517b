package cli

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/text/unicode/norm"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/contrast"
	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

type equivFlags struct {
	sharedFlags
	// filesBefore has, for each -e, how many files stood before it.
	filesBefore []int
	only        []string
	count       int
	seed        uint64
	time        time.Duration
}

func (a *app) equivCommand() *cobra.Command {
	var f equivFlags
	cmd := &cobra.Command{
		Use:   "equiv A B",
		Short: "Search for a start on which two programs differ",
		Long: `Search initial values and inputs for a start on which two programs differ in
status, error kind, output or state, and print the smallest that is found. Each
of A and B is a FILE, - for standard input, or -e TEXT. --set and --input pin
what they give. To find no difference is no proof that there is none.`,
		Example: `  semlab equiv -e 'x := x / 2 * 2' -e 'skip'
  semlab equiv --only x,y -e 't := x; x := y; y := t' -e 'x := x + y; y := x - y; x := x - y'`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("count") && !cmd.Flags().Changed("time") {
				f.time = 0
			}
			return a.equiv(cmd.Context(), &f, args)
		},
	}
	flags := cmd.Flags()
	flags.FuncP("eval", "e", "take a program from `TEXT`, not from a file", func(text string) error {
		f.texts, f.filesBefore = append(f.texts, text), append(f.filesBefore, flags.NArg())
		return nil
	})
	f.add(cmd, "dialect", "choose", "set", "input", "fuel", "timeout", "json")
	flags.StringSliceVar(&f.only, "only", nil, "of the final state compare only these names, as `A,B`; '' for none")
	flags.IntVar(&f.count, "count", 10_000, "try at most `N` starts")
	flags.Uint64Var(&f.seed, "seed", 1, "the seed `N` of the starts that are drawn at random")
	flags.DurationVar(&f.time, "time", 20*time.Second, "stop searching after this `TIME`; with 0, or with --count alone, there is no limit")
	return cmd
}

func (a *app) equiv(ctx context.Context, f *equivFlags, args []string) error {
	switch {
	case f.count < 1:
		return fmt.Errorf("--count must be at least 1, not %d", f.count)
	case f.time < 0:
		return fmt.Errorf("--time cannot be negative, as %s is", f.time)
	}
	programs, options, err := a.loadPair(ctx, f, args)
	if err != nil {
		return err
	}

	searching := ctx
	if f.time > 0 {
		var cancel context.CancelFunc
		searching, cancel = context.WithTimeout(ctx, f.time)
		defer cancel()
	}
	progress := a.newProgress()
	options.Progress = func(tested int) { progress.show("no difference in %d starts so far", tested) }
	result := contrast.Equiv(searching, programs[0], programs[1], options)
	progress.clear()
	switch {
	case ctx.Err() != nil:
		a.note("interrupted")
	case searching.Err() != nil:
		a.note("the search was stopped after %s; --time allows more", f.time)
	}

	if f.json {
		if err := printJSON(a.stdout, reportEquiv(result, f.seed)); err != nil {
			return err
		}
	} else {
		a.printEquiv(result)
	}
	if result.Difference != nil {
		return exitFinding
	}
	return nil
}

// twoSources gives A and B in the order in which they were typed.
func (a *app) twoSources(ctx context.Context, f *equivFlags, paths []string) (files [2]*source.File, err error) {
	if given := len(paths) + len(f.texts); given != 2 {
		return files, fmt.Errorf("equiv takes two programs, not %d: each is a FILE, - or -e TEXT", given)
	}
	if slices.Equal(paths, []string{"-", "-"}) {
		return files, errors.New("only one of the programs can come from standard input")
	}
	for i, text := range f.texts {
		side := i + f.filesBefore[i]
		if files[side], err = source.Decode("<"+sideNames[side]+">", []byte(text)); err != nil {
			return files, err
		}
	}
	for _, path := range paths {
		if files[slices.Index(files[:], nil)], err = a.readFile(ctx, path); err != nil {
			return files, err
		}
	}
	return files, nil
}

// loadPair gives the programs, each with the choices of its dialect, and the options that the flags make.
func (a *app) loadPair(ctx context.Context, f *equivFlags, args []string) (programs [2]contrast.Program, options contrast.EquivOptions, err error) {
	files, err := a.twoSources(ctx, f, args)
	if err != nil {
		return programs, options, err
	}
	var setup domain.Setup
	var names []string
	for i, file := range files {
		program, err := a.parse(&f.sharedFlags, file)
		if err != nil {
			return programs, options, err
		}
		if setup, err = f.setup(syntax.Dialect(program.Dialect).Choices()); err != nil {
			return programs, options, err
		}
		programs[i], names = contrast.Program{Program: program, Choices: setup.Choices}, append(names, program.Names...)
	}
	slices.Sort(names)
	names = slices.Compact(names)

	options = contrast.EquivOptions{Set: setup.Set, Count: f.count, Seed: f.seed, Fuel: setup.Fuel, Timeout: f.timeout}
	if f.input != nil {
		options.Input = append([]domain.Value{}, setup.Input...)
	}
	if f.only != nil {
		options.Only = []string{}
	}
	for _, name := range f.only {
		// A misspelt name would be absent from both states, and hide every difference.
		if name = norm.NFC.String(strings.TrimSpace(name)); !slices.Contains(names, name) {
			advice := ""
			if near := suggest.Nearest(name, names); near != "" {
				advice = fmt.Sprintf("; did you mean %q?", near)
			}
			return programs, options, fmt.Errorf("--only: neither program has the name %q%s", name, advice)
		}
		options.Only = append(options.Only, name)
	}
	for _, name := range slices.Sorted(maps.Keys(setup.Set)) {
		if !slices.Contains(names, name) {
			a.warn("--set %s: neither program has such a name", name)
		}
	}
	if differing := wording.Differing(programs[0].Choices, programs[1].Choices); len(differing) > 0 {
		a.note("A runs as %s and B as %s, which differ in %s", programs[0].Program.Dialect, programs[1].Program.Dialect, wording.List(differing))
	}
	return programs, options, nil
}
