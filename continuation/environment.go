package continuation

// An environment holds only what is the same every time a phrase runs: the
// routine that a name stands for, or the slot where its denotation will be.
// It is consulted as a meaning is built, and never while that meaning runs.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// An environment is immutable: extending one gives another.
type environment struct {
	names  *table
	latest *binding
	exits  *exits
	frame  *frame // of the routine or program that the phrase is in
	height int    // how many of the frame's slots are in use around the phrase
}

// exits are the continuations that the jumps take.
type exits struct {
	onBreak, onContinue cont
	onReturn            cont      // in a procedure
	onResult            valueCont // in a valof
}

// A binding gives a name a routine or, if that is nil, a slot.
type binding struct {
	name    *ast.Ident
	routine *routine
	slot    slot
	earlier *binding
}

// bind is ρ[name ↦ what s holds].
func (env environment) bind(name *ast.Ident, s slot) environment {
	return env.extend(&binding{name: name, slot: s})
}

// bindRoutine is ρ[name ↦ f].
func (env environment) bindRoutine(name *ast.Ident, f *routine) environment {
	return env.extend(&binding{name: name, routine: f})
}

func (env environment) extend(b *binding) environment {
	b.earlier = env.latest
	env.names, env.latest = env.names.with(b, b.name.Symbol), b
	return env
}

// inLoop is ρ[break ↦ onBreak, continue ↦ onContinue].
func (env environment) inLoop(onBreak, onContinue cont) environment {
	inner := exits{onBreak: onBreak, onContinue: onContinue}
	if outer := env.exits; outer != nil {
		inner.onReturn, inner.onResult = outer.onReturn, outer.onResult
	}
	return env.withExits(inner)
}

func (env environment) withExits(e exits) environment {
	env.exits = &e
	return env
}

// reserve sets aside n slots in a row. It gives the first, and the environment
// of the phrases that must leave them alone.
func (env environment) reserve(n int) (slot, environment) {
	first := slot{env.frame, env.height}
	env.height += n
	env.frame.width = max(env.frame.width, env.height)
	return first, env
}

// find is ρ(name), or nil for a free name.
func (env environment) find(name domain.Symbol) *binding {
	for t, path := env.names, name; t != nil; t, path = t.branches[path%radix], path/radix {
		if t.binding.name.Symbol == name {
			return t.binding
		}
	}
	return nil
}

// A table is a persistent search tree that branches on the digits of a symbol,
// so that finding and binding take logarithmic time.
type table struct {
	binding  *binding
	branches [radix]*table
}

// radix trades the number of nodes that a binding copies against their size.
const radix = 5

func (t *table) with(b *binding, path domain.Symbol) *table {
	switch {
	case t == nil:
		return &table{binding: b}
	case t.binding.name.Symbol == b.name.Symbol:
		return &table{b, t.branches}
	}
	extended := *t
	extended.branches[path%radix] = t.branches[path%radix].with(b, path/radix)
	return &extended
}

// bindings lists what the names of env stand for just now, earliest first.
func (r *run) bindings(env environment) []domain.Binding {
	var all []domain.Binding
	for b := env.latest; b != nil; b = b.earlier {
		current := domain.Binding{Name: b.name.Text, Routine: b.routine != nil}
		if b.routine == nil {
			current.Constant, current.Variable = r.at(b.slot).value, r.at(b.slot).variable
		}
		all = append(all, current)
	}
	slices.Reverse(all)
	return all
}
