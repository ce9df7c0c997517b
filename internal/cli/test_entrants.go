package cli

import (
	"context"
	"fmt"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/semlab/semlab/conformance/outside"
)

// entrants are the implementations of test's --impl. When a class is graded,
// one that is broken must not keep the others from their marks.
type entrants struct {
	working []*outside.Implementation
	broken  []brokenEntrant
}

// A brokenEntrant has a faulty file, or gives no readable answer to a trivial program.
type brokenEntrant struct {
	name    string
	problem error
}

// startEntrants prints one message for each that is broken. The caller closes those that work.
func (a *app) startEntrants(ctx context.Context, f *testFlags) (entrants, error) {
	var e entrants
	var loaded []*outside.Implementation
	var paths []string
	for n, path := range f.impls {
		if slices.Contains(f.impls[:n], path) {
			return e, fmt.Errorf("--impl %s is given twice", path)
		}
		if impl, err := outside.Load(path); err != nil {
			e.broken = append(e.broken, brokenEntrant{path, err})
		} else {
			loaded, paths = append(loaded, impl), append(paths, path)
		}
	}
	a.nameApart(loaded, paths)

	problems := make([]error, len(loaded))
	var probes errgroup.Group
	probes.SetLimit(runtime.GOMAXPROCS(0))
	if f.jobs > 0 {
		probes.SetLimit(int(f.jobs))
	}
	for n, impl := range loaded {
		probes.Go(func() error {
			problems[n] = impl.Probe(ctx)
			return nil
		})
	}
	_ = probes.Wait() // each has its own problem

	for n, impl := range loaded {
		if problems[n] == nil {
			e.working = append(e.working, impl)
			continue
		}
		impl.Close()
		e.broken = append(e.broken, brokenEntrant{impl.Name, problems[n]})
	}
	if ctx.Err() != nil {
		return e, exitInterrupted
	}
	for _, broken := range e.broken {
		a.printError(broken.problem)
	}
	return e, nil
}
