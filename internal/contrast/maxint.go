package contrast

// A bound changes a run only by ending it in an overflow, and a run that
// overflows under one bound does so under every smaller one. So there is a
// least bound under which the program runs as under none, and bisection finds it.

import (
	"math/big"
	"regexp"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A Threshold is the least maxint under which a program runs as under none:
// the largest absolute value that it computes. It lies between two decimal
// numbers, which are equal unless the runs were too long to repeat often enough.
type Threshold struct {
	AtLeast string `json:"at_least"`
	AtMost  string `json:"at_most"`
}

// bisectionWork bounds the steps spent on the last digits of a threshold.
// A run counts for at least runWork of them.
const (
	bisectionWork = 60_000_000
	runWork       = 20_000
)

func leastMaxint(program *ast.Program, unbounded domain.Outcome, under func(bound string) domain.Outcome) *Threshold {
	// The threshold is above low, and no greater than high.
	low, high := new(big.Int), (*big.Int)(nil)
	work, cutShort := int64(0), false
	try := func(bound *big.Int) {
		if cutShort || bound.Cmp(low) <= 0 || high != nil && bound.Cmp(high) >= 0 {
			return
		}
		outcome := under(bound.String())
		work += runWork + (outcome.Steps+int64(program.Nodes))*int64(1+bound.BitLen()/256) + 100*int64(bound.BitLen())
		switch {
		case stopped(outcome):
			cutShort = true
		case errorKind(outcome) == domain.ErrOverflow:
			low = bound
		default:
			high = bound
		}
	}

	// The largest integer that a run shows is often the largest that it computes.
	guess := largestShown(unbounded)
	try(guess)
	try(offset(guess, -1))
	for bits := 1; high == nil && bits <= domain.MaxIntegerBits; bits *= 2 {
		try(offset(powerOfTwo(bits), -1))
	}
	if high == nil {
		return nil
	}
	for !cutShort && high.BitLen()-low.BitLen() > 1 {
		try(powerOfTwo((low.BitLen() + high.BitLen() - 1) / 2))
	}
	for !cutShort && work < bisectionWork && offset(low, 1).Cmp(high) < 0 {
		try(midpoint(low, high))
	}
	return &Threshold{AtLeast: offset(low, 1).String(), AtMost: high.String()}
}

var digits = regexp.MustCompile(`[0-9]+`)

// largestShown is the largest absolute value in the output and the state.
func largestShown(o domain.Outcome) *big.Int {
	largest := "0"
	consider := func(printed string) {
		for _, n := range digits.FindAllString(printed, -1) {
			if len(n) > len(largest) || len(n) == len(largest) && n > largest {
				largest = n
			}
		}
	}
	for _, value := range o.Output {
		consider(value)
	}
	for _, value := range o.State {
		consider(value)
	}
	n, _ := new(big.Int).SetString(largest, 10)
	return n
}

func offset(n *big.Int, by int64) *big.Int { return new(big.Int).Add(n, big.NewInt(by)) }

func powerOfTwo(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }

func midpoint(a, b *big.Int) *big.Int {
	sum := new(big.Int).Add(a, b)
	return sum.Rsh(sum, 1)
}
