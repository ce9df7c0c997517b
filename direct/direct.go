// Package direct is the reference semantics: a direct denotational semantics,
// after L. Allison's definition in LML and D. Watt's of IMP.
//
// Each class of phrase has a valuation function, which takes an environment and
// a store and gives the phrase's result:
//
//	execute       : Command     → Environ → Store → Completion × Store
//	evaluate      : Expression  → Environ → Store → Value × Store
//	identify      : Expression  → Environ → Store → (Value + Variable) × Store
//	elaborate     : Declaration → Environ → Store → Environ × Store
//	giveArgument  : Argument    → Environ → Store → (Value + Variable) × Store
//	bindParameter : Parameter   → (Value + Variable) → Environ → Store → Environ × Store
//	copyIn        : Parameter   → (Value + Variable) → Store → Variable × Store
//	copyOut       : Parameter   → Variable → Environ → Store → Store
//
// A Completion is a sum: normal + break + continue + return Value. Any of the
// functions may fail instead, and a failure is passed on.
//
// No equation uses a store again once it has made the next, so the code updates
// one store in place and does not return it. The comments leave it out likewise;
// [Semantics.Rules] has the equations in full.
//
// Short names, in the equations and in the code:
//
//	ρ  env     environment     C  c  command        I   name   identifier
//	σ  sto     store           E  e  expression     FP  param  formal parameter
//	v  val     value           D  d  declaration    AP  arg    actual parameter
//	x  target  variable        V     place          T          type denoter
package direct

import (
	"context"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// Semantics is the direct semantics. The zero value is ready to use.
type Semantics struct{}

// Name is "direct".
func (Semantics) Name() string { return "direct" }

// Rules lists the equations, in the order of the definition.
func (Semantics) Rules() []*domain.Rule { return slices.Clone(rules) }

// Run gives the outcome of a program. It stops with the limit time when ctx ends.
func (Semantics) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	return domain.Run(ctx, program.Subject, setup, func(m *domain.Machine) ([]domain.Binding, *domain.Fault) {
		env, fault := run(program.Outermost(), newStore(m))
		return declared(env), fault
	})
}

// run⟦P⟧ = sequence⟦P⟧ emptyEnviron
func run(outermost *ast.Block, sto *store) (*environ, *domain.Fault) {
	if sto.trace.intercepts() {
		return sto.trace.run(outermost)
	}
	env, end := sequence(outermost.Items, nil, sto)
	return env, end.fault
}
