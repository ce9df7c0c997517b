package core

// Whether a run is watched is settled while its meaning is built, like a
// choice. If it is, each meaning is wrapped in one that reports its rule. If
// not, there is no wrapper, and so no cost.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// An observer reports rules to the machine, with views of the store.
type observer struct {
	m       *domain.Machine
	open    []domain.Mark // the rules entered and not yet left
	globals globals
}

func newObserver(m *domain.Machine) *observer {
	o := &observer{m: m}
	for _, given := range m.Globals() {
		o.globals.add(given)
	}
	return o
}

// noteGlobal gives a free name a place in the vector that views show.
func (b *builder) noteGlobal(name *ast.Name) {
	if b.observer != nil && b.isGlobal(name) {
		b.observer.globals.add(domain.Binding{Name: name.Text, Variable: must(b.m.Global(name.Symbol, name.At))})
	}
}

// blankFrame is, in an observed run, a command that wipes the free locations of a
// new frame. A view would otherwise show what an earlier call had left in them.
func (b *builder) blankFrame(first, count int) []command {
	if b.observer == nil {
		return nil
	}
	return []command{func(s *store) ending {
		for i := range count {
			s.at(first + i).hold(domain.Int(0))
		}
		return normally
	}}
}

// An application is a rule applied to one phrase.
type application struct {
	*observer
	rule          *domain.Rule
	at            source.Span
	before, after scope
}

func (b *builder) observeE(rule *domain.Rule, at source.Span, meaning expression) expression {
	if b.observer == nil || rule == nil {
		return meaning
	}
	a := &application{b.observer, rule, at, b.scope, b.scope}
	return func(s *store) domain.Value {
		a.enter(s)
		v := meaning(s)
		a.leaveWithValue(s, v)
		return v
	}
}

func (b *builder) observeL(rule *domain.Rule, at source.Span, meaning place) place {
	if b.observer == nil {
		return meaning
	}
	a := &application{b.observer, rule, at, b.scope, b.scope}
	return func(s *store) *domain.Variable {
		a.enter(s)
		variable := meaning(s)
		a.leaveWithVariable(s, variable)
		return variable
	}
}

// observeC is for a command or a declaration that began in the scope before,
// and ends in the present one.
func (b *builder) observeC(rule *domain.Rule, at source.Span, before scope, meaning command) command {
	if b.observer == nil {
		return meaning
	}
	a := &application{b.observer, rule, at, before, b.scope}
	return func(s *store) ending {
		a.enter(s)
		end := meaning(s)
		a.leaveWithEnding(s, end)
		return end
	}
}

// Entering and leaving stay out of line. A deep recursion has a wrapper's frame
// on the Go stack for every open rule, so that frame must be small.
//
//go:noinline
func (a *application) enter(s *store) {
	a.open = append(a.open, a.m.Enter(a.rule, a.at, func() domain.Snapshot {
		return a.view(s, a.before).snapshot()
	}))
}

//go:noinline
func (a *application) leaveWithValue(s *store, v domain.Value) {
	a.leave(s, func(w view) string { return w.value(v) })
}

//go:noinline
func (a *application) leaveWithVariable(s *store, variable *domain.Variable) {
	a.leave(s, func(w view) string { return w.variable(variable) })
}

//go:noinline
func (a *application) leaveWithEnding(s *store, end ending) {
	a.leave(s, func(w view) string {
		return [...]string{byBreak: "break ", byContinue: "continue ", byReturn: "return "}[end] + w.vector()
	})
}

func (a *application) leave(s *store, result func(view) string) {
	mark := a.open[len(a.open)-1]
	a.open = a.open[:len(a.open)-1]
	a.m.Leave(mark, func() domain.Snapshot {
		w := a.view(s, a.after)
		snapshot := w.snapshot()
		snapshot.Result = result(w)
		return snapshot
	})
}

// leaveAll leaves every open rule with ⊥, which has no store to show.
func (o *observer) leaveAll(fault *domain.Fault) {
	if o == nil {
		return
	}
	failed := func() domain.Snapshot { return domain.Snapshot{Result: "⊥ (" + fault.String() + ")"} }
	for _, mark := range slices.Backward(o.open) {
		o.m.Leave(mark, failed)
	}
}
