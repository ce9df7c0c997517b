package fuzz

// A campaign works in waves. The programs of a wave are tested in parallel, and
// then counted, and their failures taken up, in order. What is tested never
// depends on the number of jobs, nor on which of them is quickest.

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/shrink"
	"github.com/semlab/semlab/syntax"
)

const (
	// A wave is long enough to keep the jobs busy, and short enough to show progress.
	panelWave       = 1024
	interpreterWave = 32

	// Rule coverage takes observed runs, which are slow and are made in order.
	// So after the first programs it looks at only one in so many. It looks
	// for longer at those that end in an error, where the rarest rules are.
	coverageFirst, coverageFirstErrors, coverageStride = 200, 4000, 32

	// swampedSize is small enough for a program to miss the known bugs.
	swampedSize = 20

	// A search gives up when it has skipped this many programs, and so many more for each that it tested.
	skipsAtFirst, skipsPerTest = 3000, 200
)

type campaign struct {
	options  Options
	panel    *panel
	tracks   []*track
	coverage *conformance.Coverage
	deadline time.Time // zero if there is none
	findings []Finding
}

// A track is one subject's way through the seed's programs.
type track struct {
	subject
	programs   generate.Options
	wave, jobs int

	next    int // how many programs have been generated
	tally   Tally
	reasons map[string]int // for skipping
	known   knownBugs
	// swamped says that known bugs spoil so many programs that they could hide the others.
	swamped bool
	// patience, once the subject is known to hang, is a shorter wait than its own time limit.
	patience time.Duration
}

func newCampaign(options Options) *campaign {
	c := &campaign{options: options, panel: newPanel(options), coverage: conformance.NewCoverage(options.Semantics...), findings: []Finding{}}
	add := func(s subject, wave, jobs int) {
		c.tracks = append(c.tracks, &track{
			subject: s, programs: s.language(), wave: wave, jobs: jobs, reasons: map[string]int{},
			tally: Tally{Ended: map[domain.Status]int{domain.StatusOK: 0, domain.StatusError: 0, domain.StatusLimit: 0}},
		})
	}
	for _, impl := range options.Implementations {
		jobs := options.Jobs
		if impl.Protocol() == "json" {
			jobs = 1 // its one process may remember, so it gets the programs in order
		}
		add(&interpreter{Implementation: impl, options: options, generated: true}, interpreterWave, jobs)
	}
	if len(c.tracks) == 0 {
		add(c.panel, panelWave, options.Jobs)
	}
	if options.Time > 0 {
		c.deadline = time.Now().Add(options.Time)
	}
	return c
}

func (c *campaign) run(ctx context.Context) {
	for busy := true; busy; {
		busy = false
		for _, t := range c.tracks {
			size := t.wave
			if c.options.Count > 0 {
				size = min(size, c.options.Count-t.tally.Tested)
			}
			if size > 0 && t.tally.GaveUp == "" && !c.over(ctx) {
				busy, t.swamped = true, t.tally.Failed > t.tally.Tested/10
				c.takeUp(ctx, t, c.wave(ctx, t, size))
			}
		}
	}
}

func (c *campaign) over(ctx context.Context) bool {
	return ctx.Err() != nil || len(c.findings) > 0 && !c.options.KeepGoing || !c.deadline.IsZero() && time.Now().After(c.deadline)
}

// program gives a track's nth case, and the style to write it in.
func (c *campaign) program(t *track, n int) (shrink.Case, outside.Options) {
	index, options := n*c.options.Shards+c.options.Shard-1, t.programs
	// These are hashed, so that every shard has some of each.
	draw := scramble(c.options.Seed, index)
	// One that answers with its state must still get through its write commands.
	options.StateOnly = options.StateOnly && draw>>8%4 != 0
	if t.swamped && draw>>10%4 != 0 {
		options.MaxSize = swampedSize
	}
	policies := [...]syntax.Parens{syntax.ParensMinimal, syntax.ParensMinimal, syntax.ParensConventional, syntax.ParensNeedless}

	program, setup := generate.Program(c.options.Seed, index, options)
	if c.options.Fuel > 0 {
		setup.Fuel = min(setup.Fuel, c.options.Fuel)
	}
	return shrink.Case{Program: program, Setup: setup}, outside.Options{Parens: policies[draw%4], Seed: draw >> 16}
}

// scramble is the last step of SplitMix64.
func scramble(seed uint64, index int) uint64 {
	z := (seed<<32 + seed>>32 + uint64(index) + 1) * 0x9e3779b97f4a7c15
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// A record is as much of an attempt as is kept until its wave ends.
type record struct {
	done, inconclusive bool
	skipped            string
	status             domain.Status
	nodes              int

	failed  *attempt
	culprit subject
}

// wave tests a track's next programs, and gives the records up to the first that was not reached.
func (c *campaign) wave(ctx context.Context, t *track, size int) []record {
	records := make([]record, size)
	var taken atomic.Int64
	var failed atomic.Bool
	var jobs sync.WaitGroup
	for range min(t.jobs, size) {
		jobs.Go(func() {
			for !failed.Load() && !c.over(ctx) {
				i := int(taken.Add(1)) - 1
				if i >= size {
					return
				}
				if records[i] = c.test(ctx, t, t.next+i); records[i].failed != nil && !c.options.KeepGoing {
					failed.Store(true)
				}
			}
		})
	}
	jobs.Wait()
	if unreached := slices.IndexFunc(records, func(r record) bool { return !r.done }); unreached >= 0 {
		return records[:unreached]
	}
	return records
}

func (c *campaign) test(ctx context.Context, t *track, n int) record {
	generated, style := c.program(t, n)
	asking := ctx
	if t.patience > 0 {
		var cancel context.CancelFunc
		asking, cancel = context.WithTimeout(ctx, t.patience)
		defer cancel()
	}
	a, culprit := t.try(asking, generated, style), t.subject
	if a.skipped != "" {
		return record{done: ctx.Err() == nil, skipped: a.skipped}
	}
	// An interpreter is judged by the reference, which the other semantics vouch for.
	if culprit != c.panel && len(c.options.Semantics) > 1 {
		if among := c.panel.try(ctx, a.Case, style); among.failure != "" {
			a, culprit = among, c.panel
		}
	}
	r := record{done: ctx.Err() == nil, inconclusive: a.inconclusive, status: a.expected.Status, nodes: a.Program.Nodes}
	if a.failure != "" {
		r.failed, r.culprit = a, culprit
	}
	return r
}

func (c *campaign) takeUp(ctx context.Context, t *track, records []record) {
	for _, r := range records {
		if t.next++; r.skipped != "" {
			t.skip(r.skipped)
			continue
		}
		t.count(r)
		if n := t.tally.Tested; n <= coverageFirst || n%coverageStride == 0 || n <= coverageFirstErrors && r.status == domain.StatusError {
			generated, _ := c.program(t, t.next-1)
			c.coverage.Observe(ctx, generated.Program, generated.Setup)
		}
		if r.failed != nil {
			c.examine(ctx, t, r)
			if c.over(ctx) {
				return
			}
		}
	}
	c.showProgress(0)
}

func (t *track) count(r record) {
	t.tally.Tested++
	t.tally.Ended[r.status]++
	t.tally.Nodes += r.nodes
	switch {
	case r.failed != nil:
		t.tally.Failed++
	case r.inconclusive:
		t.tally.Inconclusive++
	}
}

func (t *track) skip(reason string) {
	t.reasons[reason]++
	if t.tally.Skipped++; t.tally.Skipped < skipsAtFirst+skipsPerTest*t.tally.Tested {
		return
	}
	commonest := slices.MaxFunc(slices.Sorted(maps.Keys(t.reasons)), func(a, b string) int { return cmp.Compare(t.reasons[a], t.reasons[b]) })
	t.tally.GaveUp = fmt.Sprintf("%d of %d generated programs could be given to %s; the commonest reason against one is that %s",
		t.tally.Tested, t.next, t.name(), commonest)
}

// examine makes a finding of a failure, unless it has the cause of an earlier one.
func (c *campaign) examine(ctx context.Context, t *track, failed record) {
	firstHang := failed.failed.failure == timedOut && t.patience == 0
	if !firstHang && !t.known.worthShrinking(ctx, failed.culprit, failed.failed, t.tally.Tested) {
		return
	}
	r := newReducer(failed.culprit, c.options, t.programs.Choices, c.showProgress)
	r.known = &t.known
	reduced := r.reduce(ctx, failed.failed)
	onlySlow := reduced.failure == timedOut && reduced.flaky && t.patience > 0
	if reduced.failure == timedOut && !reduced.flaky {
		t.patience = 2 * r.patience
	}
	// What Ctrl-C has left half shrunk cannot be told from an earlier finding.
	if onlySlow || t.known.cover(reduced) || ctx.Err() != nil && len(t.known.bugs) > 0 {
		t.known.wasted += r.effort()
		return
	}
	finding := r.finding(ctx, reduced)
	finding.FoundAfter = t.tally.Tested
	t.known.add(reduced, finding.BehavesAs)
	c.findings = append(c.findings, finding)
	c.options.Found(finding)
}

func (c *campaign) furthest() *track {
	return slices.MaxFunc(c.tracks, func(a, b *track) int { return cmp.Compare(a.tally.Tested, b.tally.Tested) })
}

func (c *campaign) showProgress(shrinking int) {
	c.options.Progress(Progress{Tested: c.furthest().tally.Tested, Findings: len(c.findings), Shrinking: shrinking})
}

func (c *campaign) report() Report {
	report := Report{
		Seed: c.options.Seed, Tally: c.furthest().tally, Findings: c.findings,
		Implementations: map[string]Tally{}, Coverage: c.coverage.Report(),
	}
	for i, impl := range c.options.Implementations {
		report.Implementations[impl.Name] = c.tracks[i].tally
	}
	return report
}
