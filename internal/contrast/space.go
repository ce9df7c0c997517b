package contrast

import (
	"iter"
	"maps"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/semlab/semlab/domain"
)

// A start has a value for each global of its space, and then the input.
type start []domain.Value

// with is a copy of s with another value at one position.
func (s start) with(position int, v domain.Value) start {
	changed := slices.Clone(s)
	changed[position] = v
	return changed
}

func (s start) key() string {
	var text []byte
	for _, v := range s {
		if n, small := v.Small(); small {
			text = strconv.AppendInt(text, n, 10)
		} else {
			text = append(text, v.String()...)
		}
		text = append(text, ' ')
	}
	return string(text)
}

// magnitude is an integer's absolute value, 0 for false and 1 for true.
func magnitude(v domain.Value) *big.Int {
	if b, isBool := v.Bool(); isBool {
		if b {
			return big.NewInt(1)
		}
		return new(big.Int)
	}
	return new(big.Int).Abs(v.Big())
}

// A global is one that the search gives values to.
type global struct {
	name  string
	kinds kinds
}

// A space is all the starts of a pair of programs.
type space struct {
	globals    []global // by name
	pinned     map[string]domain.Value
	fixedInput []domain.Value // used if mostInputs is 0
	reads      int            // a likely length for the input
	mostInputs int
	// The choices bound the integers that a global could have been left with.
	// nil is no bound.
	lowest, highest *big.Int
}

// longestInput is what a read in a loop or a routine is offered at most.
const longestInput = 1024

func newSpace(surveyed *survey, a, b domain.Choices, options EquivOptions) *space {
	sp := &space{pinned: map[string]domain.Value{}, fixedInput: options.Input}
	for _, name := range slices.Sorted(maps.Keys(surveyed.globals)) {
		switch _, pinned := options.Set[name]; {
		case pinned:
		case surveyed.matters(name, options.Only == nil || slices.Contains(options.Only, name)):
			sp.globals = append(sp.globals, global{name, surveyed.globals[name].kinds()})
		case a.UndeclaredError || b.UndeclaredError:
			sp.pinned[name] = domain.Int(0) // or it would not exist
		}
	}
	maps.Copy(sp.pinned, options.Set)
	if options.Input == nil {
		sp.reads, sp.mostInputs = surveyed.reads, surveyed.reads
		if surveyed.rereads {
			sp.mostInputs = max(surveyed.reads, longestInput)
		}
	}
	sp.keepWithin(a)
	sp.keepWithin(b)
	return sp
}

func (sp *space) keepWithin(choices domain.Choices) {
	narrow := func(lowest, highest *big.Int) {
		if sp.lowest == nil || lowest.Cmp(sp.lowest) > 0 {
			sp.lowest = lowest
		}
		if sp.highest == nil || highest != nil && highest.Cmp(sp.highest) < 0 {
			sp.highest = highest
		}
	}
	switch choices.Ints {
	case domain.Unbounded:
	case domain.Natural:
		narrow(new(big.Int), nil)
	case domain.Wrap32:
		narrow(big.NewInt(math.MinInt32), big.NewInt(math.MaxInt32))
	case domain.Wrap64:
		narrow(big.NewInt(math.MinInt64), big.NewInt(math.MaxInt64))
	}
	if bound := choices.MaxInt.Big(); bound.Sign() > 0 {
		narrow(new(big.Int).Neg(bound), bound)
	}
}

// single reports whether nothing is left to vary.
func (sp *space) single() bool { return len(sp.globals) == 0 && sp.mostInputs == 0 }

func (sp *space) kindsAt(position int) kinds {
	if position < len(sp.globals) {
		return sp.globals[position].kinds
	}
	return integers
}

// admits reports whether v may stand at a position. Input is not bounded, as read fits it.
func (sp *space) admits(position int, v domain.Value) bool {
	if v.Kind() == domain.Boolean {
		return sp.kindsAt(position)&booleans != 0
	}
	if position >= len(sp.globals) {
		return true
	}
	return sp.kindsAt(position)&integers != 0 &&
		(sp.lowest == nil || v.Big().Cmp(sp.lowest) >= 0) && (sp.highest == nil || v.Big().Cmp(sp.highest) <= 0)
}

func (sp *space) holds(s start) bool {
	for position, v := range s {
		if !sp.admits(position, v) {
			return false
		}
	}
	return true
}

// uniform is the start with v wherever it is admitted, and elsewhere 0 or a boolean.
func (sp *space) uniform(v domain.Value) start {
	s := make(start, len(sp.globals)+sp.reads)
	for position := range s {
		switch {
		case sp.admits(position, v):
			s[position] = v
		case sp.kindsAt(position) == booleans:
			s[position] = domain.Bool(v != domain.Int(0))
		}
	}
	return s
}

// given is a start as a run takes it, with what is pinned.
func (sp *space) given(s start) Start {
	given := Start{Set: make(map[string]domain.Value, len(sp.pinned)+len(sp.globals)), Input: sp.fixedInput}
	maps.Copy(given.Set, sp.pinned)
	for position, g := range sp.globals {
		given.Set[g.name] = s[position]
	}
	if sp.mostInputs > 0 {
		given.Input = s[len(sp.globals):]
	}
	return given
}

// size is the sum of a start's magnitudes, and one more for each input.
func (sp *space) size(s start) *big.Int {
	size := big.NewInt(int64(len(s) - len(sp.globals)))
	for _, v := range s {
		size.Add(size, magnitude(v))
	}
	return size
}

// smaller orders starts by size. Of two with one size, the smaller has fewer
// negative or boolean values, or else the larger values earlier.
func (sp *space) smaller(a, b start) bool {
	if order := sp.size(a).Cmp(sp.size(b)); order != 0 {
		return order < 0
	}
	if order := oddities(a) - oddities(b); order != 0 {
		return order < 0
	}
	return slices.CompareFunc(a, b, func(v, w domain.Value) int { return magnitude(w).Cmp(magnitude(v)) }) < 0
}

func oddities(s start) (n int) {
	for _, v := range s {
		if v.Kind() == domain.Boolean || v.Big().Sign() < 0 {
			n++
		}
	}
	return n
}

// boundless stands for a magnitude that no enumeration will reach.
const boundless = 1 << 30

// capacity is the largest magnitude at a position.
func (sp *space) capacity(position int) int {
	switch {
	case sp.kindsAt(position) == booleans:
		return 1
	case position < len(sp.globals) && sp.highest != nil && sp.highest.Cmp(big.NewInt(boundless)) < 0:
		return int(sp.highest.Int64())
	}
	return boundless
}

// bySize yields every start, with its size, which never falls. It ends only if the space is finite.
func (sp *space) bySize() iter.Seq2[int, start] {
	return func(yield func(int, start) bool) {
		for size, found := 0, true; found; size++ {
			found = false
			for inputs := range min(size, sp.mostInputs) + 1 {
				if !sp.distribute(size-inputs, len(sp.globals)+inputs, func(s start) bool { found = true; return yield(size, s) }) {
					return
				}
			}
		}
	}
}

// distribute yields the starts of one length whose magnitudes add up to total,
// and reports whether yield wanted them all.
func (sp *space) distribute(total, length int, yield func(start) bool) bool {
	room := make([]int, length+1) // from each position on
	for position := length - 1; position >= 0; position-- {
		room[position] = int(min(int64(room[position+1])+int64(sp.capacity(position)), boundless))
	}
	s := make(start, length)
	var fill func(position, rest int) bool
	fill = func(position, rest int) bool {
		if position == length {
			return rest > 0 || yield(slices.Clone(s))
		}
		for m := min(rest, sp.capacity(position)); m >= max(0, rest-room[position+1]); m-- {
			for _, v := range ofMagnitude(m) {
				if s[position] = v; sp.admits(position, v) && !fill(position+1, rest-m) {
					return false
				}
			}
		}
		return true
	}
	return fill(0, total)
}

func ofMagnitude(m int) []domain.Value {
	switch m {
	case 0:
		return []domain.Value{domain.Int(0), domain.Bool(false)}
	case 1:
		return []domain.Value{domain.Int(1), domain.Int(-1), domain.Bool(true)}
	}
	return []domain.Value{domain.Int(int64(m)), domain.Int(int64(-m))}
}

// clamp gives the integer nearest to n that a position admits.
func (sp *space) clamp(position int, n *big.Int) *big.Int {
	switch {
	case sp.admits(position, domain.BigInt(n)):
		return n
	case n.Sign() < 0:
		return sp.lowest
	}
	return sp.highest
}
