// Package core is the semantics of store transformers, after the core language
// of David Schmidt's The Structure of Typed Programming Languages, as Gary
// Leavens rendered it.
//
// The meaning of a phrase is built once, as a closure, out of the meanings of
// its parts. Names become locations and choices are settled while it is built,
// so what runs has no tree and no environment: only a store, which is a vector
// used as a stack. That makes this the fastest of the five semantics.
//
// Schmidt's equations pass the store from one phrase to the next and never use
// an old one again, so a closure changes the store in place. His ⊥ is a panic,
// which Run recovers.
//
// The short names in the code and the equations are:
//
//	b      the builder, which holds the environment ρ
//	s, σ   the store
//	l, ℓ   a location
//	v      a value
//	m      the machine, which has the auxiliary functions
//	N B L E C D A   a numeral, boolean, place, expression, command, declaration, argument
//
// The files named tuned hold the closures that are specialised on the form of
// their operands. The semantics is whole without them.
package core

import (
	"context"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// Semantics is the store-transformer semantics.
type Semantics struct{}

// Name is "core".
func (Semantics) Name() string { return "core" }

// Rules lists the equations, in the order of the definition.
func (Semantics) Rules() []*domain.Rule { return rules() }

// closureBytes is about what the meaning of one phrase takes.
const closureBytes = 32

// Run builds the meaning of a program and applies it to the first store.
func (Semantics) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	return domain.Run(ctx, program.Subject, setup, func(m *domain.Machine) (final []domain.Binding, fault *domain.Fault) {
		s := &store{m: m}
		b := newBuilder(program, setup.Set, s)
		defer func() {
			switch cause := recover().(type) {
			case nil:
			case bottom:
				fault = cause.fault
				b.observer.leaveAll(fault)
			default:
				panic(cause)
			}
		}()

		check(m.Charge(int64(program.Nodes) * closureBytes))
		meaning := b.meaningC(program.Body)
		s.reserve(b.frame.size)
		meaning(s)
		return b.bindings(s), nil
	})
}

// The domains of meanings. Each may change the store, because an expression
// may call a function.
type (
	place      func(*store) *domain.Variable
	expression func(*store) domain.Value
	condition  func(*store) bool
	command    func(*store) ending
)

// An ending says how a command ended. No jump leaves a valof or a routine, so
// only commands need one.
type ending uint8

const (
	normally ending = iota
	byBreak
	byContinue
	byReturn
)

// bottom is ⊥, with its cause. Every equation is strict, so nothing catches it
// before the run is over.
type bottom struct{ fault *domain.Fault }

// check is ⊥ if an auxiliary function failed.
func check(fault *domain.Fault) {
	if fault != nil {
		panic(bottom{fault})
	}
}

// must is the result of an auxiliary function, or ⊥ if it failed.
func must[T any](result T, fault *domain.Fault) T {
	check(fault)
	return result
}
