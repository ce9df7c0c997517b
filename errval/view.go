package errval

// A view writes the state as Hardin does, as two lists of pairs with the newest first:
//
//	Env  [(y, 2), (x, r1)]
//	Mem  [(r1, 5), (r_n, 10)]
//
// References are numbered in the order of allocation, and that of the global n is r_n.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
)

// A view is short however large the state is.
const (
	shownEntries = 12
	shownWidth   = 40
)

// memory numbers the variables of the blocks and calls that are under way. It
// forgets the others, so that a long observed loop takes constant space.
type memory struct {
	live    []*domain.Variable // earliest first
	numbers map[*domain.Variable]int
	count   int
}

func (m *memory) allocated(r *domain.Variable) {
	m.count++
	m.live, m.numbers[r] = append(m.live, r), m.count
}

// release forgets all but the first keep variables. Inlined, it would double
// the stack frame of every traced rule.
//
//go:noinline
func (m *memory) release(keep int) {
	for _, r := range m.live[keep:] {
		delete(m.numbers, r)
	}
	m.live = slices.Delete(m.live, keep, len(m.live))
}

// A view is the state at one moment.
type view struct {
	*tracer
	env *environment
	// cells are the variables to show, newest first, each under the name of its reference.
	cells []domain.Binding
}

func (t *tracer) view(env *environment) *view {
	w := &view{tracer: t, env: env}
	for _, r := range slices.Backward(t.live[max(0, len(t.live)-shownEntries-1):]) {
		w.cells = append(w.cells, domain.Binding{Name: w.reference(r), Variable: r})
	}
	for _, global := range slices.Backward(t.mem.Globals()) {
		w.cells = append(w.cells, domain.Binding{Name: "r_" + global.Name, Variable: global.Variable})
	}
	return w
}

func (w *view) snapshot() domain.Snapshot {
	var bindings, contents []string
	for env := w.env; env != nil && len(bindings) <= shownEntries; env = env.older {
		bindings = append(bindings, w.binding(env))
	}
	for _, cell := range w.cells[:min(len(w.cells), shownEntries+1)] {
		contents = append(contents, "("+cell.Name+", "+cell.Brief(shownWidth, w.cells)+")")
	}
	return domain.Snapshot{
		Bindings: w.env.list(w.program.Names),
		Notes:    []domain.Note{{Label: "Env", Text: "[" + join(bindings) + "]"}, {Label: "Mem", Text: "[" + join(contents) + "]"}},
	}
}

func join(entries []string) string {
	if len(entries) > shownEntries {
		entries = append(entries[:shownEntries], "…")
	}
	return strings.Join(entries, ", ")
}

// binding prints the newest binding of env.
func (w *view) binding(env *environment) string {
	var text string
	switch {
	case env.closure == nil:
		text = w.value(value{cst: env.cst, ref: env.ref})
	case env.closure.function != nil:
		text = "⟨func⟩"
	default:
		text = "⟨proc⟩"
	}
	return "(" + w.program.Names[env.name] + ", " + text + ")"
}

// reference names r. One that Mem does not list, such as a component's, is
// shown by its contents.
func (w *view) reference(r *domain.Variable) string {
	if number, live := w.numbers[r]; live {
		return "r" + strconv.Itoa(number)
	}
	for _, cell := range w.cells {
		if cell.Variable == r {
			return cell.Name
		}
	}
	return "r ↦ " + r.Brief(shownWidth)
}

// The methods below print what a rule gave.

func (w *view) value(v value) string {
	if v.isRef() {
		return w.reference(v.ref)
	}
	return domain.Binding{Constant: v.cst}.Brief(shownWidth, w.cells)
}

func (w *view) values(vs []value) string {
	texts := make([]string, len(vs))
	for i, v := range vs {
		texts[i] = w.value(v)
	}
	return "⟨" + join(texts) + "⟩"
}

func (w *view) ending(v value) string {
	switch {
	case v.isDone():
		return "Done"
	case v.exit == resultExit:
		return v.exit.name + "(" + w.value(v) + ")"
	}
	return v.exit.name
}

func (w *view) arises(v value) string   { return errText(v) + " arises here" }
func (w *view) passedOn(v value) string { return errText(v) + " passed on" }

func errText(v value) string { return v.exit.name + "(" + v.exit.cause.String() + ")" }

// extension prints the bindings that a declaration has put in front of before.
func (w *view) extension(before *environment) string {
	var text strings.Builder
	for env, shown := w.env, 0; env != before; env, shown = env.older, shown+1 {
		if shown == shownEntries {
			text.WriteString("… ⊕ ")
			break
		}
		text.WriteString(w.binding(env) + " ⊕ ")
	}
	return text.String() + "Env"
}
