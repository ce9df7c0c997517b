package contrast

// No draw will find x + y = 1000 and x - y = 10. Steering does: it takes a
// start, sees how the gap of each comparison moves when one value does, and
// solves for the starts that close a gap. A start that takes a new way through
// the programs is steered from in its turn, so conditions are met one by one.

import (
	"hash/fnv"
	"math/big"
	"slices"

	"github.com/semlab/semlab/domain"
)

const (
	// rulesPerStart is the work that listening may take for each start of the stage.
	rulesPerStart = 1500
	// A run that ends is listened to for no more steps than mostStepsHeard, and
	// one that may not end for stepsHeardOfEndless.
	mostStepsHeard      = 20_000
	stepsHeardOfEndless = 2 * visitsKept
	// mostSteered is how many values of a start are moved.
	mostSteered = 24
)

// A trace is a start and the readings of both programs on it.
type trace struct {
	start    start
	readings []reading
	gaps     map[point]*big.Int
	// promise orders the traces that wait to be steered from.
	promise int
}

// A turn is a point, and which way the comparison there went.
type turn struct {
	point
	sign int
}

type steering struct {
	*search
	probed  []*probed
	rules   int // that listening may still apply
	turns   map[turn]bool
	paths   map[uint64]bool
	waiting []*trace
}

func (s *search) steer() {
	st := &steering{search: s, rules: rulesPerStart * min(s.limit-len(s.tried), 1<<20), turns: map[turn]bool{}, paths: map[uint64]bool{}}
	for i, side := range s.sides {
		if p := newProbed(i, side.program, side.choices); p != nil {
			st.probed = append(st.probed, p)
		}
	}
	if len(st.probed) == 0 {
		return
	}
	// Where a zero hides a product or stops a loop, another seed shows it.
	for _, seed := range []int64{0, 1, 3} {
		st.visit(s.space.uniform(domain.Int(seed)))
	}
	for len(st.waiting) > 0 && st.going() {
		next := 0
		for i, t := range st.waiting {
			if t.promise > st.waiting[next].promise {
				next = i
			}
		}
		from := st.waiting[next]
		st.waiting = slices.Delete(st.waiting, next, next+1)
		st.steerFrom(from)
	}
}

func (st *steering) going() bool { return st.searching() && st.rules > 0 }

// visit tries a start and listens to it. The trace is empty if that could not be done.
func (st *steering) visit(candidate start) *trace {
	t := &trace{}
	if !st.going() || !st.space.holds(candidate) {
		return t
	}
	t.start, t.gaps = st.feed(candidate, zero), map[point]*big.Int{}
	steps := st.try(t.start).steps
	for _, p := range st.probed {
		side := st.sides[p.side]
		heard := side.rungs[2] // for its bound on integers
		if heard.fuel = steps[p.side] + 1; heard.fuel == 0 || heard.fuel > mostStepsHeard {
			heard.fuel = stepsHeardOfEndless
		}
		readings, rules := p.listen(st.ctx, side.setup(heard, st.space.given(t.start)))
		t.readings = append(t.readings, readings...)
		st.rules -= rules + rulesPerStart/10
	}
	st.keepIfNew(t)
	return t
}

// keepIfNew puts a trace among the waiting if its path is new. Those that took
// a new turn promise most, and after that those that close more gaps.
func (st *steering) keepIfNew(t *trace) {
	const newTurn = 1 << 20
	path, novel := fnv.New64a(), false
	for _, r := range t.readings {
		_, _ = path.Write([]byte{byte(r.side), byte(r.site), byte(r.site >> 8), byte(r.sign)}) // a hash takes every write
		if r.gap != nil {
			t.gaps[r.point] = r.gap
		}
		if r.sign == 0 {
			t.promise++
		}
		if taken := (turn{r.point, r.sign}); !st.turns[taken] {
			st.turns[taken], novel = true, true
		}
	}
	if novel {
		t.promise += newTurn
	}
	if !st.paths[path.Sum64()] {
		st.paths[path.Sum64()] = true
		st.waiting = append(st.waiting, t)
	}
}

func (st *steering) steerFrom(from *trace) {
	var positions []int
	for position, v := range from.start {
		if st.space.kindsAt(position)&booleans != 0 {
			st.visit(from.start.with(position, domain.Bool(v != domain.Bool(true))))
		}
		if v.Kind() == domain.Integer && len(positions) < mostSteered {
			positions = append(positions, position)
		}
	}
	st.solveLinear(from, positions)
	for _, position := range positions {
		st.bracket(from, position)
	}
}

// solveLinear takes each gap to be linear in the values, and turns it: in every
// direction that leaves closed the gaps that were closed before it.
func (st *steering) solveLinear(from *trace, positions []int) {
	visited := map[string]*trace{from.start.key(): from}
	step := func(direction vector, distance *big.Int) *trace {
		to := moved(from.start, positions, direction, distance)
		key := to.key()
		if visited[key] == nil {
			visited[key] = st.visit(to)
		}
		return visited[key]
	}

	free := unitVectors(len(positions))
	for _, r := range from.readings {
		if r.gap == nil || !st.going() {
			continue
		}
		moves := make([]move, len(free))
		for i, direction := range free {
			moves[i] = move{direction, new(big.Int)}
			// A step forward may take another branch, where the gap is not reached.
			if gap := step(direction, big.NewInt(1)).gaps[r.point]; gap != nil {
				moves[i].slope.Sub(gap, r.gap)
			} else if gap := step(direction, big.NewInt(-1)).gaps[r.point]; gap != nil {
				moves[i].slope.Sub(r.gap, gap)
			}
		}
		finest, level := split(moves)
		for _, m := range append(moves, finest) {
			if m.slope.Sign() == 0 {
				continue
			}
			closing := new(big.Int).Quo(r.gap, m.slope)
			closing.Neg(closing)
			for _, by := range []int64{0, 1, -1} {
				step(m.direction, offset(closing, by))
			}
		}
		if r.sign == 0 {
			free = level
		}
	}
}

func moved(s start, positions []int, direction vector, distance *big.Int) start {
	s = slices.Clone(s)
	for i, position := range positions {
		n := new(big.Int).Mul(direction[i], distance)
		s[position] = domain.BigInt(n.Add(n, s[position].Big()))
	}
	return s
}

// bracket is for gaps that are not linear, as in x * x = 1522756. For each that
// has never been closed, it moves one value ever further until the gap changes
// its sign, and then bisects.
func (st *steering) bracket(from *trace, position int) {
	origin := from.start[position].Big()
	at := func(n *big.Int) *trace { return st.visit(from.start.with(position, domain.BigInt(n))) }
	open := func(r reading) bool { return r.gap != nil && r.visit == 0 && !st.turns[turn{r.point, 0}] }

	for _, sign := range []int64{1, -1} {
		near := origin
		pending := slices.DeleteFunc(slices.Clone(from.readings), func(r reading) bool { return !open(r) })
		for bits := 4; bits <= 64 && len(pending) > 0; bits *= 2 {
			far := new(big.Int).Lsh(big.NewInt(sign), uint(bits))
			far = st.space.clamp(position, far.Add(far, origin))
			reached := at(far)
			pending = slices.DeleteFunc(pending, func(r reading) bool {
				gap := reached.gaps[r.point]
				if gap != nil && gap.Sign() == -r.sign && open(r) {
					bisectGap(r, near, far, at)
				}
				// A gap that is no longer reached, or has widened, is given up.
				return gap == nil || gap.Sign() != r.sign || gap.CmpAbs(r.gap) > 0 && bits > 4
			})
			near = far
		}
	}
}

// bisectGap narrows two values between which the gap at a point changes its sign.
func bisectGap(r reading, near, far *big.Int, at func(*big.Int) *trace) {
	for {
		middle := midpoint(near, far)
		if middle.Cmp(near) == 0 || middle.Cmp(far) == 0 {
			return
		}
		switch gap := at(middle).gaps[r.point]; {
		case gap == nil || gap.Sign() == 0:
			return
		case gap.Sign() == r.sign:
			near = middle
		default:
			far = middle
		}
	}
}
