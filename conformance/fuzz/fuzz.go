// Package fuzz finds a program on which a semantics or an outside interpreter
// goes wrong, cuts it down to a line, and names the cause where it can.
//
// [Run] tries generated programs, the smallest first. [Shrink] starts from a
// program of one's own. Program number i of a seed depends on nothing else, and
// failures are taken up in the order of their numbers, so a seed gives the same
// findings however many jobs share the work.
package fuzz

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/shrink"
	"github.com/semlab/semlab/syntax"
)

// Options says what to test, and on which programs. The zero Options compares
// the built-in semantics until the context ends.
type Options struct {
	// Semantics are compared with each other; a lone one with the reference.
	// With none and no Implementations, they are the built-in ones.
	Semantics []conformance.Semantics
	// Implementations take turns, each on programs made for its own language.
	Implementations []*outside.Implementation

	Seed uint64
	// Count, unless 0, is how many programs to test, on each implementation.
	Count int
	// Time, unless 0, ends the search. A finding made by then is still shrunk.
	Time time.Duration
	// Shard, from 1 to Shards, takes one of so many disjoint parts of the seed's programs.
	Shard, Shards int
	// KeepGoing goes on after a finding, to those that seem to have other causes.
	KeepGoing bool

	// Without lists features that no program may need.
	Without feature.Set
	// Dialect is what programs keep to when there are no Implementations.
	Dialect syntax.Dialect
	// Choices holds some choices fixed, by name. Each program draws the others
	// for itself, unless an implementation settles them.
	Choices map[string]string
	// Fuel, unless 0, is the most steps that a generated program is given.
	Fuel int64

	// Jobs is how many programs are tested at once; 0 is one for each processor.
	Jobs int
	// Timeout is for a Go semantics on one program. With 0 the built-in ones
	// have no limit, and others ten seconds.
	Timeout time.Duration
	// Budget is the most tests spent on shrinking one finding; 0 is 2,000.
	Budget int

	// Progress and Found, unless nil, are called on the caller's goroutine.
	Progress func(Progress)
	Found    func(Finding)
}

// Progress is how far a search has come.
type Progress struct {
	Tested, Findings int
	// Shrinking is the size in nodes of the program being shrunk, or 0.
	Shrinking int
}

// A Report is the result of a search.
type Report struct {
	Seed uint64 `json:"seed"`
	// Tally is that of the implementation that was sent the most programs, if there are several.
	Tally
	Findings []Finding `json:"findings"`
	// Implementations has a tally for each, by name.
	Implementations map[string]Tally           `json:"implementations,omitempty"`
	Coverage        []conformance.RuleCoverage `json:"coverage"`
	// Interrupted says that the context ended first.
	Interrupted bool `json:"interrupted,omitempty"`
}

// A Tally counts programs.
type Tally struct {
	Tested int `json:"tested"`
	// Ended counts the tested programs by the status that they should end in.
	Ended map[domain.Status]int `json:"ended"`
	// Nodes is their total size.
	Nodes int `json:"total_nodes"`
	// Failed counts those that went wrong, whether or not they became findings.
	Failed int `json:"failed"`
	// Inconclusive counts those on which a semantics ran out of time or memory.
	Inconclusive int `json:"inconclusive"`
	// Skipped counts programs that were generated, but were no fair question.
	Skipped int `json:"skipped"`
	// GaveUp, unless empty, says why so many were skipped that the search ended.
	GaveUp string `json:"gave_up,omitempty"`
}

// Run tests generated programs. When ctx ends it reports what it has found so
// far. It fails if the options are wrong, or if no program at all can be tested.
func Run(ctx context.Context, options Options) (Report, error) {
	if err := options.settle(); err != nil {
		return Report{}, err
	}
	c := newCampaign(options)
	c.run(ctx)
	report := c.report()
	report.Interrupted = ctx.Err() != nil
	if report.Tested == 0 && report.GaveUp != "" {
		return report, errors.New(report.GaveUp)
	}
	return report, nil
}

// Shrink reduces a program on which the semantics disagree, or else on which an
// implementation goes wrong. It gives nil if all is well, and fails if nothing
// could be compared. Of the options it heeds Semantics, Implementations, Without,
// Timeout, Budget and Progress.
func Shrink(ctx context.Context, program *ast.Program, setup domain.Setup, options Options) (*Finding, error) {
	options.Dialect = syntax.Dialect(program.Dialect)
	if err := options.settle(); err != nil {
		return nil, err
	}
	start := shrink.Case{Program: program, Setup: setup}
	subjects := []subject{newPanel(options)}
	for _, impl := range options.Implementations {
		subjects = append(subjects, &interpreter{Implementation: impl, options: options})
	}
	var unasked []error
	for _, s := range subjects {
		switch a := s.try(ctx, start, outside.Options{}); {
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case a.failure != "":
			r := newReducer(s, options, setup.Choices, func(nodes int) { options.Progress(Progress{Shrinking: nodes}) })
			finding := r.finding(ctx, r.reduce(ctx, a))
			return &finding, nil
		case a.skipped != "":
			unasked = append(unasked, fmt.Errorf("%s cannot be given the program: %s", s.name(), a.skipped))
		case a.inconclusive:
			unasked = append(unasked, errors.New("a semantics ran out of time or memory, so they cannot be compared"))
		}
	}
	return nil, errors.Join(unasked...)
}

// settle checks the options and fills in the defaults.
func (o *Options) settle() error {
	if o.Shard == 0 && o.Shards == 0 {
		o.Shard, o.Shards = 1, 1
	}
	switch {
	case o.Count < 0 || o.Time < 0 || o.Jobs < 0 || o.Timeout < 0 || o.Budget < 0 || o.Fuel < 0:
		return errors.New("a count, a time, the jobs, the fuel and the budget cannot be negative")
	case o.Shard < 1 || o.Shard > o.Shards || o.Shards > mostShards:
		return fmt.Errorf("there is no shard %d/%d: shards count from 1 to N, and N is at most %d", o.Shard, o.Shards, mostShards)
	}
	if err := (syntax.Style{Dialect: o.Dialect}).Validate(); err != nil {
		return err
	}
	for name, value := range o.Choices {
		if err := new(domain.Choices).Set(name, value); err != nil {
			return err
		}
	}

	switch {
	case len(o.Semantics)+len(o.Implementations) == 0:
		o.Semantics = conformance.Builtin()
	case len(o.Semantics) == 0 || len(o.Semantics) == 1 && o.Semantics[0] != reference:
		o.Semantics = append([]conformance.Semantics{reference}, o.Semantics...)
	}
	var names []string
	for _, s := range o.Semantics {
		names = append(names, s.Name())
	}
	for _, impl := range o.Implementations {
		names = append(names, impl.Name)
	}
	for i, name := range names {
		if slices.Contains(names[:i], name) {
			return fmt.Errorf("two of those under test are named %q", name)
		}
	}

	if o.Jobs == 0 {
		o.Jobs = runtime.GOMAXPROCS(0)
	}
	if o.Budget == 0 {
		o.Budget = shrink.DefaultBudget
	}
	if o.Progress == nil {
		o.Progress = func(Progress) {}
	}
	if o.Found == nil {
		o.Found = func(Finding) {}
	}
	return nil
}

// mostShards keeps the numbers of programs far from overflow.
const mostShards = 1_000_000
