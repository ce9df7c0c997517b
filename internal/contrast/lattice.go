package contrast

import (
	"math/big"
	"slices"
)

// A vector is a direction in which several integers move at once.
type vector []*big.Int

func unitVectors(dimensions int) []vector {
	units := make([]vector, dimensions)
	for i := range units {
		units[i] = slices.Repeat(vector{new(big.Int)}, dimensions)
		units[i][i] = big.NewInt(1)
	}
	return units
}

// A move is a direction, and what one step in it adds to a gap.
type move struct {
	direction vector
	slope     *big.Int
}

// modulo takes from m as many whole steps of other as its slope has room for.
func (m move) modulo(other move) move {
	times, slope := new(big.Int).QuoRem(m.slope, other.slope, new(big.Int))
	direction := make(vector, len(m.direction))
	for i := range direction {
		taken := new(big.Int).Mul(times, other.direction[i])
		direction[i] = taken.Sub(m.direction[i], taken)
	}
	return move{direction, slope}
}

// split recombines moves into the one that changes a linear gap by the least
// possible, and the directions that leave it as it is. This is Euclid's
// algorithm on the slopes, so no solution in integers is lost.
func split(moves []move) (finest move, level []vector) {
	finest.slope = new(big.Int)
	for _, m := range moves {
		if finest.slope.Sign() == 0 && m.slope.Sign() != 0 {
			finest = m
			continue
		}
		for m.slope.Sign() != 0 {
			finest, m = m, finest.modulo(m)
		}
		level = append(level, m.direction)
	}
	return finest, level
}
