package direct

// Store = (Location → Storable + undefined + unused) × Input × Output × Steps
//
// A location is the address of a cell on Go's heap. A reference may outlive the
// block that declared its variable, so there is no deallocate: a cell becomes
// unused when nothing reaches it.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A store is all that a run changes. The machine holds the globals, the input,
// the output and the steps, and has the operations on values.
type store struct {
	*domain.Machine
	trace *tracer // nil unless the run is observed
}

func newStore(m *domain.Machine) *store {
	sto := &store{Machine: m}
	if m.Observed() {
		sto.trace = newTracer(sto)
	}
	return sto
}

// allocate gives a fresh variable shaped like t; a simple one if t is nil.
func allocate(sto *store, t ast.Type) (*domain.Variable, *domain.Fault) {
	fresh, fault := sto.Allocate(ast.ShapeOf(t))
	return &fresh, fault
}

// initialize gives a fresh variable that holds val, shaped like t or else like val.
func initialize(sto *store, t ast.Type, val domain.Value, at source.Span) (*domain.Variable, *domain.Fault) {
	fresh, fault := sto.Initialize(ast.ShapeOf(t), val, at)
	return &fresh, fault
}

// fetch(σ, x) = σ x, component by component
func fetch(sto *store, target *domain.Variable, at source.Span) (domain.Value, *domain.Fault) {
	return sto.Fetch(target, at)
}

// update(σ, x, v) = σ[x ↦ v], component by component
func update(sto *store, target *domain.Variable, val domain.Value, at source.Span) *domain.Fault {
	return sto.Update(target, val, at)
}

// coerce(σ, value v) = v
// coerce(σ, variable x) = fetch(σ, x)
func coerce(sto *store, found valueOrVariable, at source.Span) (domain.Value, *domain.Fault) {
	if found.variable == nil {
		return found.value, nil
	}
	return fetch(sto, found.variable, at)
}
