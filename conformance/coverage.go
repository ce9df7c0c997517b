package conformance

import (
	"context"
	"slices"
	"sync"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// Coverage records which rules have been applied. It makes observed runs of
// its own, so that comparisons stay on the path that users run.
// It is safe for concurrent use.
type Coverage struct {
	semantics []Ruled

	mu      sync.Mutex
	applied appliedRules
}

// NewCoverage watches those of the semantics that are [Ruled].
func NewCoverage(semantics ...Semantics) *Coverage {
	c := &Coverage{applied: appliedRules{}}
	for _, s := range semantics {
		if ruled, ok := s.(Ruled); ok {
			c.semantics = append(c.semantics, ruled)
		}
	}
	return c
}

// Observe runs a program under each semantics that still has a rule unapplied.
func (c *Coverage) Observe(ctx context.Context, program *ast.Program, setup domain.Setup) {
	for _, s := range c.semantics {
		if len(c.missing(s)) == 0 {
			continue
		}
		seen := appliedRules{}
		setup.Observer = seen
		Run(ctx, s, program, setup)

		c.mu.Lock()
		for rule := range seen {
			c.applied[rule] = true
		}
		c.mu.Unlock()
	}
}

// RuleCoverage is how much of one semantics has been applied.
type RuleCoverage struct {
	Semantics string   `json:"semantics"`
	Rules     int      `json:"rules"`
	Missing   []string `json:"missing"` // the rules never applied
}

// Report gives the coverage of each semantics so far.
func (c *Coverage) Report() []RuleCoverage {
	report := make([]RuleCoverage, len(c.semantics))
	for i, s := range c.semantics {
		report[i] = RuleCoverage{Semantics: s.Name(), Rules: len(s.Rules()), Missing: []string{}}
		for _, rule := range c.missing(s) {
			report[i].Missing = append(report[i].Missing, rule.Name)
		}
	}
	return report
}

func (c *Coverage) missing(s Ruled) []*domain.Rule {
	rules := slices.Clone(s.Rules())
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.DeleteFunc(rules, func(rule *domain.Rule) bool { return c.applied[rule] })
}

// appliedRules is the observer of one run.
type appliedRules map[*domain.Rule]bool

func (a appliedRules) Enter(rule *domain.Rule, _ source.Span, _ domain.View) { a[rule] = true }
func (appliedRules) Leave(*domain.Rule, source.Span, domain.View)            {}
func (appliedRules) Event(domain.Event)                                      {}
