package contrast

import (
	"context"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A Dependence says how a program's outcome changes when one choice does.
type Dependence struct {
	// Outcome is that under the choices in force.
	Outcome domain.Outcome `json:"outcome"`
	// DependsOn has the choices of which another value gives another outcome.
	DependsOn []Influence `json:"depends_on"`
	// IndependentOf names those of which every listed value gives the same.
	IndependentOf []string `json:"independent_of"`
	// Undecided names those for which a limit kept a run from telling.
	Undecided []string `json:"undecided"`
	// LeastMaxint is nil if, with no maxint, the program ends in a limit.
	LeastMaxint *Threshold `json:"least_maxint,omitempty"`
}

// An Influence is a choice that an outcome depends on.
type Influence struct {
	Choice string `json:"choice"`
	Value  string `json:"value"` // the one in force
	// Others are the values that give another outcome.
	Others []Alternative `json:"others"`
}

// An Alternative is another value of a choice, and the outcome under it.
type Alternative struct {
	Value   string         `json:"value"`
	Outcome domain.Outcome `json:"outcome"`
}

// Choices runs a program under every other value of each choice, one choice at
// a time. timeout bounds each run, unless it is 0. Once ctx ends, the choices
// that are left are undecided.
//
// Nearly every program overflows under some maxint. So maxint counts as an
// influence only by its listed values, and LeastMaxint answers for all others.
func Choices(ctx context.Context, program *ast.Program, setup domain.Setup, timeout time.Duration) Dependence {
	under := func(name, value string) domain.Outcome {
		if ctx.Err() != nil {
			return domain.Outcome{Status: domain.StatusLimit, Limit: domain.LimitTime, Output: []string{}}
		}
		changed := setup
		_ = changed.Choices.Set(name, value) // it is one of the choice's own values
		return run(ctx, program, changed, timeout)
	}
	d := Dependence{Outcome: run(ctx, program, setup, timeout), DependsOn: []Influence{}, IndependentOf: []string{}, Undecided: []string{}}
	unbounded := d.Outcome

	for _, choice := range domain.AllChoices() {
		influence, decided := Influence{Choice: choice.Name, Value: setup.Choices.Get(choice.Name)}, true
		for _, value := range choice.Values {
			if value == influence.Value {
				continue
			}
			outcome := under(choice.Name, value)
			if choice.Name == "maxint" && value == "0" {
				unbounded = outcome
			}
			switch {
			case cannotTell(d.Outcome, outcome):
				decided = false
			case !same(d.Outcome, outcome):
				influence.Others = append(influence.Others, Alternative{value, outcome})
			}
		}
		switch {
		case len(influence.Others) > 0:
			d.DependsOn = append(d.DependsOn, influence)
		case decided:
			d.IndependentOf = append(d.IndependentOf, choice.Name)
		default:
			d.Undecided = append(d.Undecided, choice.Name)
		}
	}
	if !stopped(unbounded) {
		d.LeastMaxint = leastMaxint(program, unbounded, func(bound string) domain.Outcome { return under("maxint", bound) })
	}
	return d
}

// cannotTell reports whether limits hide how two runs compare. That one run
// ends and the other runs out of fuel is worth telling; that the clock stopped
// one, or that both were cut short with the same output so far, is not.
func cannotTell(a, b domain.Outcome) bool {
	hidden := a.Limit.MachineDependent() || b.Limit.MachineDependent() || stopped(a) && stopped(b)
	return hidden && !outputsConflict(a, b)
}
