package direct

// How an observer sees ρ and σ: names map to locations, and locations to values,
// so two names for one variable are plain to see.

import (
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/ledger"
)

func newLocations(m *domain.Machine) *ledger.Ledger {
	return ledger.New(m,
		func(number int) string { return "loc" + ledger.Subscript(number) },
		func(name string) string { return "global(" + name + ")" })
}

func (t *tracer) snapshot() domain.Snapshot {
	s := t.locations.Store()
	snapshot := domain.Snapshot{
		Bindings: declared(t.env),
		Notes:    []domain.Note{{Label: "ρ", Text: showEnviron(t.env, s)}, {Label: "σ", Text: "{" + s.String() + "}"}},
	}
	if t.result != nil {
		snapshot.Result = t.result.text(s)
	}
	return snapshot
}

func showEnviron(env *environ, s ledger.Store) string {
	return "{" + ledger.Mapping(env.inSourceOrder(), func(b *binding) (string, string) {
		switch {
		case b.routine != nil && b.routine.function != nil:
			return b.name.Text, "function"
		case b.routine != nil:
			return b.name.Text, "procedure"
		case b.variable != nil:
			return b.name.Text, s.Location(b.variable)
		}
		return b.name.Text, s.Value(b.value)
	}) + "}"
}

// A result is what a rule yields.
type result interface{ text(ledger.Store) string }

type (
	evaluated domain.Value
	failure   struct{ fault *domain.Fault }
	jump      struct {
		ending   ending
		value    domain.Value
		hasValue bool
	}
)

func (e evaluated) text(s ledger.Store) string { return s.Value(domain.Value(e)) }

func (f failure) text(ledger.Store) string { return "fail " + f.fault.String() }

func (j jump) text(s ledger.Store) string {
	if j.ending == returned && j.hasValue {
		return "return " + s.Value(j.value)
	}
	return [...]string{normal: "", broke: "break", continued: "continue", returned: "return"}[j.ending]
}

func (found valueOrVariable) text(s ledger.Store) string {
	if found.variable == nil {
		return "value " + s.Value(found.value)
	}
	return "variable " + s.Location(found.variable)
}
