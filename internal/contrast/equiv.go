package contrast

import (
	"context"
	"maps"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A Program is one side of [Equiv].
type Program struct {
	Program *ast.Program
	Choices domain.Choices
}

// A Start is what a run is given from outside.
type Start struct {
	Set   map[string]domain.Value
	Input []domain.Value
}

// EquivOptions steers [Equiv].
type EquivOptions struct {
	// Set pins globals. Input pins the input, unless it is nil.
	Set   map[string]domain.Value
	Input []domain.Value
	// Only lists the names whose final values are compared; nil is all.
	Only []string
	// Count is the most starts to try in search of a difference.
	Count int
	Seed  uint64
	// Fuel and Timeout are the most that one run may have; 0 is no limit.
	Fuel    int64
	Timeout time.Duration
	// Progress, unless nil, hears how many starts have been tried.
	Progress func(tested int)
}

// A Witness is a start, and the outcomes of both sides on it.
type Witness struct {
	Start
	Outcomes [2]domain.Outcome
}

// A Tally counts starts of one kind.
type Tally struct {
	Starts int
	// Example is the first of those on which the runs got furthest.
	Example Witness
}

// An EquivResult is what [Equiv] found.
type EquivResult struct {
	// Difference is the smallest start found on which the programs differ, or nil.
	Difference *Witness
	// Least says that every start smaller than Difference was tried.
	Least bool
	// Tested counts the distinct starts up to the first difference.
	Tested int
	// Exhausted says that there was no other start to try.
	Exhausted bool
	// OnlyA, OnlyB and Both are the starts on which a limit stopped those
	// sides. They are among the Tested, but say nothing either way.
	OnlyA, OnlyB, Both Tally
	// Errors counts the starts on which both programs ended in the same error.
	Errors int
	// Booleans names the globals that were given true and false.
	Booleans []string
	// Bare is set if no start shows a difference, but one side fails where the
	// other does not when the globals are given no value at all.
	Bare *Witness
}

// Equiv searches for a start on which two programs differ, and makes it small.
// If ctx ends it gives what it has found.
//
// Every start gives a value to every global that either program names, but for
// those that both overwrite at once. Otherwise x := x would differ from skip by
// the mere presence of x in the state, and under undeclared=error both programs
// would fail at their first name.
func Equiv(ctx context.Context, a, b Program, options EquivOptions) EquivResult {
	s := newSearch(ctx, a, b, options)
	// Each stage stops when a share of the count has been used, by it or before it.
	for _, stage := range []struct {
		try     func()
		percent int
	}{
		{s.trySmall, 5}, {s.tryPalette, 25}, {s.trySmall, 30}, {s.steer, 75}, {s.tryRandom, 100}, {s.trySmall, 100},
	} {
		if s.best == nil && !s.result.Exhausted {
			s.beginStage(max(1, int(float64(options.Count)*float64(stage.percent)/100)) - len(s.tried))
			stage.try()
		}
	}
	if s.best != nil {
		s.minimise()
	} else {
		s.tryBare()
	}
	return s.result
}

type search struct {
	ctx     context.Context
	options EquivOptions
	space   *space
	palette palette
	sides   [2]*ladder

	tried  map[string]verdict
	limit  int   // on len(tried), for this stage
	best   start // the smallest with a difference; nil if there is none yet
	result EquivResult
}

// A verdict is what is remembered of a start that has been tried.
type verdict struct {
	differs    bool
	wantsInput bool     // a side read past the end
	steps      [2]int64 // of each side; -1 if a limit stopped it
}

func newSearch(ctx context.Context, a, b Program, options EquivOptions) *search {
	surveyed := &survey{globals: map[string]*sort{}}
	surveyed.add(a.Program, a.Choices)
	surveyed.add(b.Program, b.Choices)
	numerals := slices.Clone(surveyed.numerals)
	for _, name := range slices.Sorted(maps.Keys(options.Set)) {
		numerals = append(numerals, domain.BigInt(magnitude(options.Set[name])))
	}
	numerals = append(numerals, options.Input...)

	s := &search{
		ctx: ctx, options: options, tried: map[string]verdict{},
		space: newSpace(surveyed, a.Choices, b.Choices, options), palette: newPalette(numerals, a.Choices, b.Choices),
	}
	bits := 0
	for _, v := range numerals {
		bits = max(bits, 4*v.Big().BitLen())
	}
	s.sides = [2]*ladder{newLadder(a, options, bits, s.space.single()), newLadder(b, options, bits, s.space.single())}
	for _, g := range s.space.globals {
		if g.kinds&booleans != 0 {
			s.result.Booleans = append(s.result.Booleans, g.name)
		}
	}
	return s
}

// beginStage allows so many more starts.
func (s *search) beginStage(starts int) {
	s.limit = len(s.tried) + starts
	s.sides[0].replenish(starts)
	s.sides[1].replenish(starts)
}

func (s *search) spent() bool { return len(s.tried) >= s.limit || s.ctx.Err() != nil }

// searching reports whether a stage that looks for a first difference should go on.
func (s *search) searching() bool { return s.best == nil && !s.spent() }

// try runs both sides on a start, unless that was done before or the stage is spent.
func (s *search) try(candidate start) verdict {
	key := candidate.key()
	if v, known := s.tried[key]; known || s.spent() {
		return v
	}
	w := s.witness(s.space.given(candidate))
	if s.ctx.Err() != nil {
		return verdict{}
	}
	v := verdict{differs: w.differs()}
	for i, outcome := range w.Outcomes {
		v.wantsInput = v.wantsInput || errorKind(outcome) == domain.ErrInput
		if v.steps[i] = outcome.Steps; stopped(outcome) {
			v.steps[i] = -1
		}
	}
	s.tried[key] = v
	if s.best == nil {
		s.count(w)
	}
	if v.differs && (s.best == nil || s.space.smaller(candidate, s.best)) {
		s.best, s.result.Difference = append(start{}, candidate...), &w
	}
	return v
}

func (s *search) witness(given Start) Witness {
	w := Witness{Start: given}
	for i, side := range s.sides {
		w.Outcomes[i] = side.run(s.ctx, given)
		if s.options.Only != nil {
			maps.DeleteFunc(w.Outcomes[i].State, func(name, _ string) bool { return !slices.Contains(s.options.Only, name) })
		}
	}
	return w
}

func (w Witness) differs() bool {
	a, b := w.Outcomes[0], w.Outcomes[1]
	return !stopped(a) && !stopped(b) && !same(a, b)
}

func (s *search) count(w Witness) {
	s.result.Tested++
	if s.options.Progress != nil {
		s.options.Progress(s.result.Tested)
	}
	switch a, b := w.Outcomes[0], w.Outcomes[1]; {
	case stopped(a) && stopped(b):
		s.result.Both.add(w)
	case stopped(a):
		s.result.OnlyA.add(w)
	case stopped(b):
		s.result.OnlyB.add(w)
	case a.Status == domain.StatusError && same(a, b):
		s.result.Errors++
	}
}

func (t *Tally) add(w Witness) {
	furthest := func(w Witness) int64 { return max(w.Outcomes[0].Steps, w.Outcomes[1].Steps) }
	if t.Starts++; t.Starts == 1 || furthest(w) > furthest(t.Example) {
		t.Example = w
	}
}

// feed tries a start and, while a program reads past the end, longer inputs.
// It gives the last that it tried.
func (s *search) feed(candidate start, more func() domain.Value) start {
	for s.try(candidate).wantsInput && s.searching() {
		inputs := len(candidate) - len(s.space.globals)
		extra := min(inputs+1, s.space.mostInputs-inputs)
		if extra == 0 {
			break
		}
		candidate = slices.Clone(candidate)
		for range extra {
			candidate = append(candidate, more())
		}
	}
	return candidate
}

func zero() domain.Value { return domain.Int(0) }

func (s *search) trySmall() {
	for _, candidate := range s.space.bySize() {
		if !s.searching() {
			return
		}
		s.try(candidate)
	}
	s.result.Exhausted = s.best == nil && s.ctx.Err() == nil
}

// tryPalette tries each notable value everywhere at once, and at each position
// alone: among zeros, and among ones, since a zero hides what it multiplies.
func (s *search) tryPalette() {
	backgrounds := []start{s.space.uniform(domain.Int(0)), s.space.uniform(domain.Int(1))}
	for _, v := range s.palette.all {
		s.feed(s.space.uniform(v), zero)
		for _, background := range backgrounds {
			for position := range background {
				if !s.searching() {
					return
				}
				if s.space.admits(position, v) {
					s.feed(background.with(position, v), zero)
				}
			}
		}
	}
}

func (s *search) tryRandom() {
	d := dice{rand.New(rand.NewPCG(s.options.Seed, 0)), s.space, s.palette}
	// In a small space most draws are repeats, so their number is bounded too.
	for draws := 0; draws/4 < s.options.Count && s.searching(); draws++ {
		manner := d.IntN(mannerCount)
		s.feed(d.start(), func() domain.Value { return d.integer(manner) })
	}
}

// tryBare looks at the start that the search leaves out: that of a plain run.
func (s *search) tryBare() {
	if len(s.space.globals) == 0 && len(s.space.pinned) == len(s.options.Set) {
		return
	}
	s.beginStage(s.options.Count)
	w := s.witness(Start{Set: s.options.Set, Input: s.options.Input})
	if w.differs() && errorKind(w.Outcomes[0]) != errorKind(w.Outcomes[1]) {
		s.result.Bare = &w
	}
}
