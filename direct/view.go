package direct

// How an observer sees ρ and σ: names map to locations, and locations to values,
// so two names for one variable are plain to see.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
)

const (
	shownEntries = 12 // of ρ, and of σ; the latest are kept
	shownWidth   = 40 // of one value
)

// locations names the variables of the blocks and calls that are under way, and
// the globals. A number is used again once its block has ended, so the names
// take no more room as a loop goes on.
type locations struct {
	inUse []*domain.Variable
	names map[*domain.Variable]string
}

func (l *locations) add(v *domain.Variable) {
	if _, named := l.names[v]; !named {
		l.inUse = append(l.inUse, v)
		l.names[v] = "loc" + subscript(len(l.inUse))
	}
}

// addGlobal names what a name stands for. A declared variable has its name already.
func (l *locations) addGlobal(v *domain.Variable, name string) {
	if _, named := l.names[v]; !named {
		l.names[v] = globalLocation(name)
	}
}

// release forgets all but the first few.
func (l *locations) release(keep int) {
	for _, v := range l.inUse[keep:] {
		delete(l.names, v)
	}
	l.inUse = slices.Delete(l.inUse, keep, len(l.inUse))
}

func globalLocation(name string) string { return "global(" + name + ")" }

func subscript(n int) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(n))
}

func (t *tracer) snapshot() domain.Snapshot {
	s := scene{names: t.locations.names}
	for _, global := range latest(t.sto.Globals()) {
		s.cells = append(s.cells, domain.Binding{Name: globalLocation(global.Name), Variable: global.Variable})
	}
	for _, v := range latest(t.locations.inUse) {
		s.cells = append(s.cells, domain.Binding{Name: s.names[v], Variable: v})
	}

	snapshot := domain.Snapshot{
		Bindings: declared(t.env),
		Notes:    []domain.Note{{Label: "ρ", Text: s.environ(t.env)}, {Label: "σ", Text: s.store()}},
	}
	if t.result != nil {
		snapshot.Result = t.result.text(s)
	}
	return snapshot
}

// latest gives the entries that are shown and, if there are more, one to stand for the rest.
func latest[T any](entries []T) []T { return entries[max(0, len(entries)-shownEntries-1):] }

// mapping prints a finite function.
func mapping[T any](entries []T, maplet func(T) (from, to string)) string {
	var parts []string
	if len(entries) > shownEntries {
		parts, entries = append(parts, "…"), entries[len(entries)-shownEntries:]
	}
	for _, entry := range entries {
		from, to := maplet(entry)
		parts = append(parts, from+" ↦ "+to)
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// A scene is the store at one moment, ready to print.
type scene struct {
	names map[*domain.Variable]string
	cells []domain.Binding // each under the name of its location
}

func (s scene) environ(env *environ) string {
	return mapping(env.inSourceOrder(), func(b *binding) (string, string) {
		switch {
		case b.routine != nil && b.routine.function != nil:
			return b.name.Text, "function"
		case b.routine != nil:
			return b.name.Text, "procedure"
		case b.variable != nil:
			return b.name.Text, s.names[b.variable]
		}
		return b.name.Text, s.value(b.value)
	})
}

func (s scene) store() string {
	return mapping(s.cells, func(cell domain.Binding) (string, string) {
		return cell.Name, cell.Brief(shownWidth, s.cells)
	})
}

func (s scene) value(val domain.Value) string {
	return domain.Binding{Constant: val}.Brief(shownWidth, s.cells)
}

// A result is what a rule yields.
type result interface{ text(scene) string }

type (
	evaluated domain.Value
	failure   struct{ fault *domain.Fault }
	jump      struct {
		ending   ending
		value    domain.Value
		hasValue bool
	}
)

func (e evaluated) text(s scene) string { return s.value(domain.Value(e)) }

func (f failure) text(scene) string { return "fail " + f.fault.String() }

func (j jump) text(s scene) string {
	if j.ending == returned && j.hasValue {
		return "return " + s.value(j.value)
	}
	return [...]string{normal: "", broke: "break", continued: "continue", returned: "return"}[j.ending]
}

func (found valueOrVariable) text(s scene) string {
	if found.variable == nil {
		return "value " + s.value(found.value)
	}
	if name, named := s.names[found.variable]; named {
		return "variable " + name
	}
	// A component, or a variable that has outlived its block.
	return "variable holding " + domain.Binding{Variable: found.variable}.Brief(shownWidth, s.cells)
}
