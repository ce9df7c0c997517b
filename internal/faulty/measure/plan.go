package main

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/faulty"
)

// A plan says how hard to look for each fault.
type plan struct {
	first        uint64
	seeds, count int
}

// A row is what the searches for one fault came to.
type row struct {
	*faulty.Fault
	searches []search
}

// A search is one run of the fuzzer.
type search struct {
	seed     uint64
	programs int // until the fault was found, or never
	nodes    int
	shrunk   string
}

// never sorts after every number of programs.
const never = math.MaxInt

// measure calls done with each row as it is finished.
func (p plan) measure(ctx context.Context, faults []*faulty.Fault, done func(row)) ([]row, error) {
	var rows []row
	for _, fault := range faults {
		r := row{fault, make([]search, p.seeds)}
		var jobs errgroup.Group
		jobs.SetLimit(runtime.GOMAXPROCS(0))
		for i := range r.searches {
			jobs.Go(func() (err error) {
				r.searches[i], err = p.search(ctx, fault, p.first+uint64(i))
				return err
			})
		}
		if err := jobs.Wait(); err != nil {
			return nil, fmt.Errorf("%s: %w", fault.Name, err)
		}
		done(r)
		rows = append(rows, r)
	}
	return rows, nil
}

func (p plan) search(ctx context.Context, fault *faulty.Fault, seed uint64) (search, error) {
	report, err := fuzz.Run(ctx, fuzz.Options{
		Implementations: []*outside.Implementation{fault.Implementation()},
		Seed:            seed, Count: p.count, Jobs: 1,
		Timeout: time.Hour, // the interpreter bounds itself, whatever the machine's load
	})
	if err != nil || len(report.Findings) == 0 {
		return search{seed: seed, programs: never}, err
	}
	f := report.Findings[0]
	if err := blame(fault, f); err != nil {
		return search{}, fmt.Errorf("seed %d: %s: %w", seed, f.Sent, err)
	}
	return search{seed, f.FoundAfter, f.Nodes, f.Program}, nil
}

// blame fails unless the finding is the fault's doing: it must go away when the fault is switched off.
func blame(fault *faulty.Fault, f fuzz.Finding) (err error) {
	setup := domain.Setup{Choices: fault.Choices, Set: map[string]domain.Value{}, Input: make([]domain.Value, len(f.Input))}
	for name, text := range f.Set {
		if setup.Set[name], err = domain.ParseValue(text); err != nil {
			return err
		}
	}
	for i, text := range f.Input {
		if setup.Input[i], err = domain.ParseValue(text); err != nil {
			return err
		}
	}
	if crash := f.Outcomes[fault.Name].Crash; crash != "" {
		return fmt.Errorf("the interpreter crashed: %s", crash)
	}
	if differences := fault.Implementation().Differences(f.Expected, faulty.Run(f.Sent, setup, nil)); len(differences) > 0 {
		return fmt.Errorf("the interpreter is wrong with no fault on: %v", differences)
	}
	return nil
}
