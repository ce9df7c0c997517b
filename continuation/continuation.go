// Package continuation is a continuation semantics, after Christopher Strachey
// and Christopher Wadsworth.
//
// The meaning of a phrase is given the meaning of all that follows it, its
// continuation, and yields the meaning of the two together. A phrase that ends
// normally goes on with that continuation. A break, a continue, a return or an
// error drops it and takes another, so no other equation has to mention them.
//
// The equations are curried: C⟦c⟧ρθ is itself a continuation, which needs only
// a store. Each is therefore built once, as a Go function, however often it
// runs. The store is single-threaded, so it is updated in place and not passed.
//
// The short names, in the equations and in the code:
//
//	ρ  env   an environment: what the names and the jumps mean
//	θ  next  a command continuation: all that remains to be done
//	κ  k     an expression continuation: the same, waiting for a result
//	χ  rest  a declaration continuation: the same, waiting for an environment
//	v        a value
//	l        a variable
//	d        a denotation: a value or a variable
//	   r     the run
//	   m     its machine, which has the auxiliary functions
//
//	C  execute    a command
//	S  sequence   the items of a block
//	D  elaborate  a declaration
//	F  formal     a formal parameter
//	O  finish     a formal parameter, once the body has ended
//	R  evaluate   an expression, for its value
//	E  identify   an expression, for its denotation
//	L  locate     an expression, for its variable
package continuation

import (
	"context"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// Semantics is the continuation semantics. The zero value is ready to use.
type Semantics struct{}

// Name is "continuation".
func (Semantics) Name() string { return "continuation" }

// Rules lists the equations, in the order of the definition.
func (Semantics) Rules() []*domain.Rule { return slices.Clone(rules) }

// contBytes is about what the continuations of one phrase take.
const contBytes = 48

// Run gives the outcome of a program. It may be called from several goroutines at once.
func (Semantics) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	return domain.Run(ctx, program.Subject, setup, func(m *domain.Machine) ([]domain.Binding, *domain.Fault) {
		if fault := m.Charge(int64(program.Nodes) * contBytes); fault != nil {
			return nil, fault
		}
		r := &run{m: m}
		if m.Observed() {
			r.trace = newTrace(r, program)
		}
		trampoline(r.program(program.Outermost()))
		return r.answer.declared, r.answer.fault
	})
}

type (
	// A cont is a command continuation. It does a little of what remains and
	// returns the remainder, which is nil once there is an answer.
	cont func() cont

	// The expression continuations, by the result that they wait for.
	valueCont      = func(domain.Value) cont
	variableCont   = func(*domain.Variable) cont
	denotationCont = func(denotation) cont

	// A declCont is a declaration continuation. Scope is static, so it is
	// applied once, as the meaning is built.
	declCont func(environment) cont
)

// A denotation is a variable or, if that is nil, a value.
type denotation struct {
	value    domain.Value
	variable *domain.Variable
}

// An answer is how a program ends: in a fault, or with its outermost bindings.
type answer struct {
	declared []domain.Binding
	fault    *domain.Fault
}

// A run is what all the continuations of one program share.
type run struct {
	m *domain.Machine
	stack
	answer  answer
	nesting int    // of the valuation functions that are now being applied
	trace   *trace // nil unless the run is observed
}

// P⟦items⟧ = S⟦items⟧ρ₀ halt
func (r *run) program(body *ast.Block) cont {
	env := environment{frame: &frame{}}
	return r.delay(env.frame, func() cont {
		if t := r.trace; t != nil {
			return t.enter(programRule, body, env, r.sequence(body.Items, env, t.leaveWithEnvironment(r.halt)))
		}
		return r.sequence(body.Items, env, r.halt)
	})
}

// halt is the last continuation of a program that goes right.
func (r *run) halt(env environment) cont {
	return func() cont {
		r.answer.declared = r.bindings(env)
		return nil
	}
}

// wrong is the continuation that an error or a limit takes in place of its own.
func (r *run) wrong(fault *domain.Fault) cont {
	return func() cont {
		if r.trace != nil {
			r.trace.fail(fault)
		}
		r.answer.fault = fault
		return nil
	}
}

// unless is θ, unless an auxiliary function has just failed.
func (r *run) unless(fault *domain.Fault, next cont) cont {
	if fault != nil {
		return r.wrong(fault)
	}
	return next
}

// give is κv, unless the auxiliary function that was to yield v has failed.
func (r *run) give(k valueCont, v domain.Value, fault *domain.Fault) cont {
	if fault != nil {
		return r.wrong(fault)
	}
	return k(v)
}
