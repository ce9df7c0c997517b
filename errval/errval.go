// Package errval is an evaluator in the style of Hardin, Jaume, Pessaux and
// Donzeau-Gouge's Exp1, extended to the whole language.
//
// A phrase is evaluated in a state (Env, Mem). Evaluation is total: a phrase
// that has no meaning, such as 1 / 0, has the value Err, and a rule that gets
// Err from one of its parts gives that Err as its own value. Nothing is thrown.
//
// The equations and the code use these names:
//
//	Env       env      binds names to constants, references and closures
//	Mem       ev.mem   the contents of references, with input, output and steps
//	v         value    an element of V
//	k         v.cst    a constant: what an expression evaluates to
//	r         v.ref    a reference: the address of a variable in Mem
//	⟦e⟧       eval     a constant, or Err
//	place⟦e⟧  place    a reference, a constant, or Err
//	⟦c⟧       exec     Done, a jump, or Err
//	⟦d⟧       declare  a larger Env, or Err
//
// No rule uses a Mem again once it has made the next one, so the code keeps one
// Mem and changes it in place.
package errval

import (
	"context"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// Semantics is the evaluator. The zero value is ready to use, from any number of goroutines.
type Semantics struct{}

// Name is "errval".
func (Semantics) Name() string { return "errval" }

// Rules lists the equations, in the order of the definition.
func (Semantics) Rules() []*domain.Rule {
	list := make([]*domain.Rule, len(rules))
	for i := range rules {
		list[i] = &rules[i]
	}
	return list
}

// Run evaluates a program in the empty environment. If its value is Err, the
// outcome is the error or the limit that the Err stands for.
func (Semantics) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	return domain.Run(ctx, program.Subject, setup, func(m *domain.Machine) ([]domain.Binding, *domain.Fault) {
		ev := evaluator{mem: m, choices: &m.Choices, outermost: program.Outermost()}
		if m.Observed() {
			ev.tracer = newTracer(m, program)
		}
		if v := ev.exec(nil, program.Body); v.isErr() {
			return nil, v.exit.cause
		}
		return ev.final.list(program.Names), nil
	})
}

// An evaluator has what stays the same from rule to rule.
type evaluator struct {
	mem     *domain.Machine // Mem, with the auxiliary functions that work on it
	choices *domain.Choices
	tracer  *tracer // nil unless the run is observed

	outermost *ast.Block
	final     *environment // Env at the end of the outermost block
}

// nth is which of n operands, components or arguments is taken i-th.
func (ev *evaluator) nth(i, n int) int {
	if ev.choices.RightToLeft {
		return n - 1 - i
	}
	return i
}
