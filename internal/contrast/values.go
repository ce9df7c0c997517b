package contrast

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/semlab/semlab/domain"
)

// A palette has the integers at which programs are likely to part.
type palette struct {
	numerals []domain.Value // of the programs, then their negations and neighbours
	edges    []domain.Value
	all      []domain.Value
}

func newPalette(numerals []domain.Value, choices ...domain.Choices) palette {
	var centres, edges []*big.Int
	for _, v := range numerals {
		centres = append(centres, v.Big())
	}
	bounds := []*big.Int{powerOfTwo(31), powerOfTwo(63)}
	for _, c := range choices {
		if bound := c.MaxInt.Big(); bound.Sign() > 0 {
			bounds = slices.Insert(bounds, 0, bound)
		}
	}
	for _, bound := range bounds {
		// A sum first passes a bound at its half, and a product at its root.
		edges = append(edges, bound, new(big.Int).Rsh(bound, 1), new(big.Int).Sqrt(bound))
	}
	for _, bits := range []int{7, 8, 15, 16, 32, 64} {
		edges = append(edges, powerOfTwo(bits))
	}
	p := palette{numerals: around(centres), edges: around(edges)}
	p.all = slices.Concat(p.numerals, p.edges)
	return p
}

// around lists integers, and then their negations and neighbours, each once.
func around(centres []*big.Int) []domain.Value {
	var values []domain.Value
	listed := map[string]bool{}
	for _, by := range []int64{0, 1, -1} {
		for _, sign := range []int64{1, -1} {
			for _, centre := range centres {
				n := offset(centre, by)
				if key := n.Mul(n, big.NewInt(sign)).Text(16); !listed[key] {
					listed[key] = true
					values = append(values, domain.BigInt(n))
				}
			}
		}
	}
	return values
}

// A dice draws starts at random.
type dice struct {
	*rand.Rand
	space   *space
	palette palette
}

// start draws all its values in one or two manners, because small values must
// meet small values, and numerals numerals, far more often than chance has it.
func (d dice) start() start {
	inputs := d.space.reads
	if d.space.mostInputs > inputs {
		inputs += d.IntN(4)
	}
	manners := [2]int{d.IntN(mannerCount), d.IntN(mannerCount)}
	s := make(start, len(d.space.globals)+inputs)
	for position := range s {
		if k := d.space.kindsAt(position); k == booleans || k&booleans != 0 && d.IntN(2) == 0 {
			s[position] = domain.Bool(d.IntN(2) == 0)
			continue
		}
		v := d.integer(manners[d.IntN(2)])
		if position > 0 && d.IntN(8) == 0 {
			if earlier := s[d.IntN(position)]; earlier.Kind() == domain.Integer {
				v = domain.BigInt(offset(earlier.Big(), d.Int64N(3)-1))
			}
		}
		for !d.space.admits(position, v) {
			v = domain.Int(d.Int64N(int64(min(d.space.capacity(position), 20)) + 1))
		}
		s[position] = v
	}
	return s
}

// The manners of drawing an integer.
const (
	tiny = iota
	modest
	anyLength
	fromEdges
	fromNumerals
	fromTwoNumerals
	mannerCount
)

func (d dice) integer(manner int) domain.Value {
	pick := func(values []domain.Value) domain.Value { return values[d.IntN(len(values))] }
	switch numerals := d.palette.numerals; {
	case manner == modest:
		return domain.Int(d.Int64N(121) - 20)
	case manner == anyLength:
		return domain.Int(int64(d.Uint64()) >> d.IntN(60))
	case manner == fromEdges:
		return pick(d.palette.edges)
	case manner == fromNumerals && len(numerals) > 0:
		return pick(numerals)
	case manner == fromTwoNumerals && len(numerals) > 0:
		combine := (*big.Int).Add
		if d.IntN(2) == 0 {
			combine = (*big.Int).Mul
		}
		return domain.BigInt(combine(new(big.Int), pick(numerals).Big(), pick(numerals).Big()))
	}
	return domain.Int(d.Int64N(9) - 3)
}
