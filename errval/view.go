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
	"github.com/semlab/semlab/internal/ledger"
)

// shownEntries keeps a view short however large the state is.
const shownEntries = ledger.Shown

func newReferences(mem *domain.Machine) *ledger.Ledger {
	return ledger.New(mem,
		func(number int) string { return "r" + strconv.Itoa(number) },
		func(name string) string { return "r_" + name })
}

// A view is the state at one moment.
type view struct {
	*tracer
	env   *environment
	store ledger.Store
}

func (t *tracer) view(env *environment) *view { return &view{t, env, t.references.Store()} }

func (w *view) snapshot() domain.Snapshot {
	var bindings, contents []string
	for env := w.env; env != nil && len(bindings) <= shownEntries; env = env.older {
		bindings = append(bindings, w.binding(env))
	}
	for _, cell := range slices.Backward(w.store.Cells) {
		contents = append(contents, "("+cell.Name+", "+w.store.Content(cell.Variable)+")")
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

// The methods below print what a rule gave.

func (w *view) value(v value) string {
	if v.isRef() {
		return w.store.Location(v.ref)
	}
	return w.store.Value(v.cst)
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
