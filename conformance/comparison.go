package conformance

import (
	"slices"

	"github.com/semlab/semlab/domain"
)

// A Comparison is the results of several semantics on one program, in the order given.
type Comparison []Result

// Agree reports whether no semantics crashed and all outcomes are the [Same].
// Inconclusive results are left out, so agreement is a pass only if the
// comparison is also [Comparison.Complete].
func (c Comparison) Agree() bool {
	var first *Result
	for i := range c {
		switch result := &c[i]; {
		case result.Status == domain.StatusCrash:
			return false
		case result.Inconclusive():
		case first == nil:
			first = result
		case !Same(first.Outcome, result.Outcome):
			return false
		}
	}
	return true
}

// Complete reports whether no result is inconclusive.
func (c Comparison) Complete() bool { return !slices.ContainsFunc(c, Result.Inconclusive) }

// Groups gathers the conclusive results that have the same outcome. The
// largest group comes first; of equal ones, that of the earlier semantics.
func (c Comparison) Groups() []Comparison {
	var groups []Comparison
	for _, result := range c {
		if result.Inconclusive() {
			continue
		}
		i := slices.IndexFunc(groups, func(group Comparison) bool { return Same(group[0].Outcome, result.Outcome) })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], result)
	}
	slices.SortStableFunc(groups, func(a, b Comparison) int { return len(b) - len(a) })
	return groups
}

// Names lists the semantics that gave the results.
func (c Comparison) Names() []string {
	names := make([]string, len(c))
	for i, result := range c {
		names[i] = result.Name
	}
	return names
}
