package ledger

import (
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A Store is the variables of a run at one moment, ready to print.
type Store struct {
	// Cells are the latest variables, earliest first, each under the name of its
	// location. If there are more than [Shown], the first stands for the rest.
	Cells  []domain.Binding
	ledger *Ledger
}

// String gives "loc₁ ↦ 3, loc₂ ↦ 4".
func (s Store) String() string {
	return Mapping(s.Cells, func(cell domain.Binding) (string, string) { return cell.Name, s.Content(cell.Variable) })
}

// Location names a variable. One that has no name any more is told by its content.
func (s Store) Location(v *domain.Variable) string {
	if known, numbered := s.ledger.entries[v]; numbered {
		return s.ledger.local(known.number)
	}
	if name, isGlobal := s.ledger.globals[v]; isGlobal {
		return s.ledger.global(name)
	}
	if name, found := Find(s.ledger.m, s.Cells, v); found {
		return name
	}
	return "(the location of " + v.Brief(valueWidth) + ")"
}

// Content prints what a variable holds.
func (s Store) Content(v *domain.Variable) string { return s.Value(domain.Value(*v)) }

// Value prints a value, and a reference by the location that it refers to.
func (s Store) Value(v domain.Value) string {
	if target := s.ledger.target(v); target != nil {
		return "ref " + s.Location(target)
	}
	return domain.Binding{Constant: v}.Brief(valueWidth, s.Cells)
}

// target is the variable that v refers to, or nil if it is no reference.
func (l *Ledger) target(v domain.Value) *domain.Variable {
	if v.Kind() != domain.Reference {
		return nil
	}
	target, _ := l.m.Dereference(v, source.Span{})
	return target
}

// Find names a variable that is one of cells or a component of one, as in
// "loc₁[2]" or "fst loc₁". It does not search a huge variable to its end.
func Find(m *domain.Machine, cells []domain.Binding, wanted *domain.Variable) (name string, found bool) {
	for _, cell := range cells {
		s := search{m: m, wanted: wanted, left: searched}
		if path, found := s.within(cell.Variable); found {
			return path(cell.Name), true
		}
	}
	return "", false
}

type search struct {
	m      *domain.Machine
	wanted *domain.Variable
	left   int
}

// within gives the way to write the wanted variable, from the name of one that it is part of.
func (s *search) within(whole *domain.Variable) (path func(name string) string, found bool) {
	if whole == s.wanted {
		return func(name string) string { return name }, true
	}
	for i := 0; i < domain.Value(*whole).Len() && s.left > 0; i++ {
		s.left--
		if element := whole.Element(int64(i)); element != nil {
			if rest, found := s.within(element); found {
				return func(name string) string { return rest(indexed(name, i)) }, true
			}
			continue
		}
		side := domain.Side(i)
		component, _ := s.m.ComponentVariable(whole, side, source.Span{})
		if rest, found := s.within(component); found {
			return func(name string) string { return rest(side.String() + " " + name) }, true
		}
	}
	return nil, false
}

func indexed(array string, i int) string {
	if strings.Contains(array, " ") {
		array = "(" + array + ")"
	}
	return array + "[" + strconv.Itoa(i) + "]"
}
