package contrast

import (
	"math/big"
	"slices"

	"github.com/semlab/semlab/domain"
)

const (
	// The most starts for making a difference smaller step by step, and then for
	// trying all that are smaller.
	descentStarts = 20_000
	sweepStarts   = 6000

	// window is how many neighbours a bisection tries before it gives a point up,
	// so that it can follow a condition such as x % 7 = 3.
	window = 16
)

// minimise makes the best start smaller. try keeps whatever is smaller and differs.
func (s *search) minimise() {
	// A sweep that needs few starts makes the descent needless.
	if s.sweep(sweepStarts / 10) {
		return
	}
	s.beginStage(descentStarts)
	for before := start(nil); !s.spent() && (before == nil || s.space.smaller(s.best, before)); {
		before = s.best
		s.dropInput()
		for position := range s.best {
			s.lowerAlone(position)
		}
		s.lowerTogether()
	}
	s.sweep(min(sweepStarts, s.options.Count))
}

// sweep tries the starts that are no larger than the best, and reports whether it tried them all.
func (s *search) sweep(starts int) bool {
	s.beginStage(starts)
	for size, candidate := range s.space.bySize() {
		if s.space.size(s.best).Cmp(big.NewInt(int64(size))) < 0 {
			break
		}
		if s.try(candidate); s.spent() {
			return false
		}
	}
	s.result.Least = true
	return true
}

// improves tries a start if it is smaller than the best, and reports whether it took its place.
func (s *search) improves(candidate start) bool {
	return !s.spent() && s.space.holds(candidate) && s.space.smaller(candidate, s.best) && s.try(candidate).differs
}

func (s *search) dropInput() {
	first := len(s.space.globals)
	for length := len(s.best) - first; length > 0; length /= 2 {
		for end := len(s.best); end-length >= first; end -= length {
			s.improves(slices.Delete(slices.Clone(s.best), end-length, end))
		}
	}
}

func (s *search) lowerAlone(position int) {
	for _, v := range slices.Concat(ofMagnitude(0), ofMagnitude(1)) {
		s.improves(s.best.with(position, v))
	}
	if magnitude(s.best[position]).BitLen() <= 1 {
		return
	}
	for _, v := range s.palette.all {
		s.improves(s.best.with(position, v))
	}
	s.lowerBy(1, position)
	s.lowerBy(window, position)
	if n := s.best[position].Big(); n != nil {
		// The other sign may reach further.
		for _, by := range []int64{0, 1} {
			s.improves(s.best.with(position, domain.BigInt(new(big.Int).Mul(offset(new(big.Int).Abs(n), -by), big.NewInt(int64(-n.Sign()))))))
		}
	}
}

// lowerTogether is for values that are tied, as by x = y + 1000.
func (s *search) lowerTogether() {
	var tied []int
	for position, v := range s.best {
		if v.Kind() == domain.Integer && v != domain.Int(0) && len(tied) < mostSteered {
			tied = append(tied, position)
		}
	}
	if len(tied) > 2 {
		s.lowerBy(1, tied...)
	}
	for i, first := range tied {
		for _, second := range tied[:i] {
			s.lowerBy(1, first, second)
			s.improves(s.best.with(first, s.best[second]).with(second, s.best[first]))
		}
	}
}

// lowerBy moves the integers at some positions towards zero, all by the same
// distance, which it finds by bisection. Each distance stands for so many.
func (s *search) lowerBy(width int64, positions ...int) {
	origin, signs := s.best, make(vector, len(positions))
	var tooFar *big.Int
	for i, position := range positions {
		if origin[position].Kind() != domain.Integer {
			return
		}
		signs[i] = big.NewInt(int64(-origin[position].Big().Sign()))
		if past := offset(magnitude(origin[position]), 1); tooFar == nil || past.Cmp(tooFar) < 0 {
			tooFar = past
		}
	}
	for reached := new(big.Int); !s.spent() && offset(reached, 1).Cmp(tooFar) < 0; {
		middle, improved := midpoint(reached, tooFar), false
		for by := int64(0); by < width && !improved; by++ {
			if distance := offset(middle, by); distance.Cmp(tooFar) < 0 && s.improves(moved(origin, positions, signs, distance)) {
				reached, improved = distance, true
			}
		}
		if !improved {
			tooFar = middle
		}
	}
}
