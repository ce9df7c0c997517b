package contrast

// Thousands of starts cannot each have ten million steps. So a run climbs a
// ladder: it begins with little fuel and short integers, and each time that it
// runs out it is repeated with more, as long as the next rung has credit left.
// Credit is counted in steps and not in time, so a search can be repeated exactly.

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// lowerRungs lie below the top, which has the whole fuel and no bound on integers.
var lowerRungs = [...]struct {
	fuel int64
	bits int
}{{20, 128}, {200, 128}, {2000, 1024}, {20_000, 4096}, {200_000, 16_384}, {2_000_000, 65_536}}

const (
	// Each start that a stage may try adds this credit to each rung, in steps of a small loop.
	creditPerStart = 100
	// A run that ends tells something, and is charged only this fraction of its cost.
	endedDiscount = 24
	// Arithmetic on the longest integers is so slow that a run whose integers
	// grow reaches the top only if it took no more steps than this to outgrow the rung below.
	stepsOfGrowth = 1000
)

// Many a loop ends just when no value is negative. Such starts have an account
// of their own, so that the others cannot use up their credit.
const (
	withoutNegatives = iota
	withNegatives
	accounts
)

func accountOf(given Start) int {
	negative := func(v domain.Value) bool { return v.Kind() == domain.Integer && v.Big().Sign() < 0 }
	if slices.ContainsFunc(given.Input, negative) || slices.ContainsFunc(slices.Collect(maps.Values(given.Set)), negative) {
		return withNegatives
	}
	return withoutNegatives
}

type rung struct {
	fuel   int64
	bound  domain.Value // on integers; 0 for none
	credit [accounts]int64
}

// A ladder runs one program on rationed fuel.
type ladder struct {
	program       *ast.Program
	choices       domain.Choices
	timeout       time.Duration
	rungs         []rung
	stepCost      int64
	stepsOfGrowth int64
}

// newLadder makes a ladder whose lowest rung admits integers of so many bits.
// single says that there is only one start to run.
func newLadder(p Program, options EquivOptions, bits int, single bool) *ladder {
	l := &ladder{program: p.Program, choices: p.Choices, timeout: options.Timeout, stepCost: stepCost(p.Program), stepsOfGrowth: stepsOfGrowth}
	if single {
		l.stepsOfGrowth *= 10
	}
	for _, lower := range lowerRungs {
		r := rung{fuel: min(lower.fuel, cmp.Or(options.Fuel, lower.fuel))}
		if bits := max(bits, lower.bits); p.Choices.MaxInt == domain.Int(0) && bits < domain.MaxIntegerBits {
			r.bound = domain.BigInt(powerOfTwo(bits))
		}
		l.rungs = append(l.rungs, r)
	}
	l.rungs = append(l.rungs, rung{fuel: options.Fuel})
	return l
}

// stepCost guesses how many steps of a small loop one step of a program is worth.
func stepCost(program *ast.Program) int64 {
	const callCost = 6
	cost := int64(1)
	ast.Inspect(program.Body, func(n ast.Node) bool {
		switch n.(type) {
		case *ast.Func, *ast.Proc:
			cost = callCost
		default:
		}
		return true
	})
	return cost + int64(program.Nodes/32)
}

func (l *ladder) replenish(starts int) {
	for i := range l.rungs {
		for account := range accounts {
			l.rungs[i].credit[account] += creditPerStart * min(max(int64(starts), 1), 1<<40)
		}
	}
}

// setup is that of a run on a rung.
func (l *ladder) setup(r rung, given Start) domain.Setup {
	setup := domain.Setup{Choices: l.choices, Set: given.Set, Input: given.Input, Fuel: r.fuel}
	if r.bound != domain.Int(0) {
		setup.Choices.MaxInt = r.bound
	}
	return setup
}

// run gives the outcome on the highest rung that was needed and could be paid for.
func (l *ladder) run(ctx context.Context, given Start) domain.Outcome {
	top, account := len(l.rungs)-1, accountOf(given)
	var costs [len(lowerRungs) + 1]int64
	for i := 0; ; i++ {
		r := l.rungs[i]
		outcome := run(ctx, l.program, l.setup(r, given), l.timeout)
		outgrown := r.bound != domain.Int(0) && errorKind(outcome) == domain.ErrOverflow
		if outgrown {
			outcome.Status, outcome.Limit, outcome.Error = domain.StatusLimit, domain.LimitInteger, nil
		}
		costs[i] = l.cost(r, outcome)

		starved := outcome.Limit == domain.LimitFuel && r.fuel != l.rungs[top].fuel
		if !starved && !outgrown || l.rungs[i+1].credit[account] <= 0 || outgrown && i+1 == top && outcome.Steps > l.stepsOfGrowth {
			l.charge(account, costs[:i+1], !stopped(outcome))
			return outcome
		}
	}
}

func (l *ladder) charge(account int, costs []int64, ended bool) {
	for i, cost := range costs {
		if ended {
			cost /= endedDiscount
		}
		l.rungs[i].credit[account] -= cost
	}
}

// cost estimates the time that a run took, in steps of a small loop.
func (l *ladder) cost(r rung, outcome domain.Outcome) int64 {
	cost := outcome.Steps*l.stepCost + 8*int64(len(outcome.Output))
	switch outcome.Limit {
	case "", domain.LimitFuel:
		return cost
	case domain.LimitInteger:
		words := int64(cmp.Or(r.bound.Big().BitLen(), domain.MaxIntegerBits) / 64)
		return cost*(8+words/16) + words*words/16
	default:
		// The other limits are reached only by filling much memory, or by waiting.
		return cost + domain.DefaultFuel
	}
}
