package core

// A view writes the store as Schmidt does, as a vector ⟨3, 4, 5⟩ whose
// locations are ℓ₁, ℓ₂, ℓ₃. The globals come first, and then the stack.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/ledger"
	"github.com/semlab/semlab/source"
)

// A view shows the last mostShown locations and names, each value cut to valueWidth.
const (
	mostShown  = 16
	valueWidth = 40
)

// globals are the free names of a program, and the names given a value.
type globals struct {
	list   []domain.Binding
	sorted bool
}

func (g *globals) add(global domain.Binding) { g.list = append(g.list, global) }

// inOrder lists each global once, by name, with loc2 before loc10.
func (g *globals) inOrder() []domain.Binding {
	if !g.sorted {
		stem := func(name string) string { return strings.TrimRight(name, "0123456789") }
		slices.SortFunc(g.list, func(x, y domain.Binding) int {
			return cmp.Or(cmp.Compare(stem(x.Name), stem(y.Name)), cmp.Compare(len(x.Name), len(y.Name)), cmp.Compare(x.Name, y.Name))
		})
		g.list = slices.CompactFunc(g.list, func(x, y domain.Binding) bool { return x.Name == y.Name })
		g.sorted = true
	}
	return g.list
}

// A view is a store as seen from a scope.
type view struct {
	scope
	s       *store
	globals []domain.Binding
}

func (o *observer) view(s *store, from scope) view { return view{from, s, o.globals.inOrder()} }

func (w view) snapshot() domain.Snapshot {
	return domain.Snapshot{
		Bindings: w.bindings(w.s),
		Notes:    []domain.Note{{Label: "ρ", Text: w.environment()}, {Label: "σ", Text: w.vector()}},
	}
}

func (w view) length() int { return len(w.globals) + w.s.base + w.height }

func (w view) cell(i int) *domain.Variable {
	if i < len(w.globals) {
		return w.globals[i].Variable
	}
	return w.s.slots[i-len(w.globals)].cell
}

// find names the lowest location that stands for a variable, or that it is a
// component of. So as not to search a deep stack, it looks only at the two ends of the vector.
func (w view) find(variable *domain.Variable) (string, bool) {
	const reach = 4 * mostShown
	for i := 0; i < w.length(); i++ {
		if i == reach {
			i = max(i, w.length()-reach)
		}
		if cell := w.cell(i); cell == variable || !cell.Simple() {
			if name, found := ledger.Find(w.s.m, []domain.Binding{{Name: locationName(i), Variable: cell}}, variable); found {
				return name, true
			}
		}
	}
	return "", false
}

// vector shows a location that is another name for ℓ₁ as →ℓ₁.
func (w view) vector() string {
	var shown []string
	start := max(0, w.length()-mostShown)
	if start > 0 {
		shown = append(shown, "…")
	}
	for i := start; i < w.length(); i++ {
		if original, _ := w.find(w.cell(i)); original != locationName(i) {
			shown = append(shown, "→"+original)
		} else {
			shown = append(shown, w.value(domain.Value(*w.cell(i))))
		}
	}
	return "⟨" + strings.Join(shown, ", ") + "⟩"
}

// environment says which name is which location. It leaves out hidden names.
func (w view) environment() string {
	var names, shown []string
	show := func(name, meaning string) {
		if !slices.Contains(names, name) {
			names, shown = append(names, name), append(shown, name+" ↦ "+meaning)
		}
	}
	for name := w.env; name != nil && len(shown) <= mostShown; name = name.previous {
		show(name.name.Text, w.denotation(name))
	}
	for i := len(w.globals) - 1; i >= 0 && len(shown) <= mostShown; i-- {
		show(w.globals[i].Name, locationName(i))
	}
	if len(shown) > mostShown {
		shown[mostShown] = "…"
	}
	slices.Reverse(shown)
	return "{" + strings.Join(shown, ", ") + "}"
}

func (w view) denotation(name *binding) string {
	switch {
	case name.routine != nil && name.routine.isFunction:
		return "func"
	case name.routine != nil:
		return "proc"
	}
	location := locationName(len(w.globals) + name.address(w.s, w.frame))
	if name.constant {
		return "const " + location
	}
	return location
}

// variable names a variable's location. One that has outlived its block has none in the vector.
func (w view) variable(variable *domain.Variable) string {
	if name, found := w.find(variable); found {
		return name
	}
	return "(the location of " + variable.Brief(valueWidth) + ")"
}

func (w view) value(v domain.Value) string {
	if v.Kind() == domain.Reference {
		return "ref " + w.variable(must(w.s.m.Dereference(v, source.Span{})))
	}
	return v.Brief(valueWidth)
}

func locationName(i int) string { return "ℓ" + ledger.Subscript(i+1) }
