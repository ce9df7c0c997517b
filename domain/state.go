package domain

import (
	"maps"
	"slices"

	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/source"
)

// A Binding says what a name stands for: a routine, else a variable if
// Variable is set, else a constant.
type Binding struct {
	Name     string
	Constant Value
	Variable *Variable
	Routine  bool
}

// absentBox marks the cell of a name that, with undeclared=error, is no global.
var absentBox box

func (m *Machine) createGlobals() {
	notGiven := Variable{box: &unassignedBox}
	switch {
	case m.Choices.UndeclaredError:
		notGiven.box = &absentBox
	case m.Choices.UnsetError:
		notGiven.box = &unsetBox
	}
	m.globals = make([]Variable, len(m.subject.Names))
	for symbol, name := range m.subject.Names {
		m.globals[symbol] = notGiven
		if value, given := m.given[name]; given {
			m.globals[symbol] = m.givenCell(value)
		}
	}
}

// givenCell holds an initial value. It is not fitted, but with truth=int there are no booleans.
func (m *Machine) givenCell(value Value) Variable {
	if b, ok := value.Bool(); ok {
		return Variable(m.Truth(b))
	}
	return Variable(value)
}

// Global is the variable that a free name stands for.
func (m *Machine) Global(name Symbol, at source.Span) (*Variable, *Fault) {
	cell := &m.globals[name]
	if cell.box == &absentBox {
		return nil, m.undeclared(m.subject.Names[name], at)
	}
	return cell, nil
}

func (m *Machine) undeclared(name string, at source.Span) *Fault {
	fault := failure(ErrUnbound, at, "%s is not declared here; declare it, or give it an initial value, as in --set %s=0", name, name)
	if len(name) > 2 {
		if near := suggest.Nearest(name, m.subject.Names); near != "" {
			fault.Message += " (or did you mean " + near + "?)"
		}
	}
	return fault
}

// Globals lists the globals that have been given or assigned a value so far.
func (m *Machine) Globals() []Binding {
	var bindings []Binding
	unmentioned := maps.Clone(m.given)
	for symbol, name := range m.subject.Names {
		if cell := &m.globals[symbol]; cell.box != &absentBox && Value(*cell).stored() {
			bindings = append(bindings, Binding{Name: name, Variable: cell})
			delete(unmentioned, name)
		}
	}
	if len(unmentioned) > 0 {
		for _, name := range slices.Sorted(maps.Keys(unmentioned)) {
			cell := m.givenCell(unmentioned[name])
			bindings = append(bindings, Binding{Name: name, Variable: &cell})
		}
	}
	return bindings
}

// finalState prints the globals and, over them, the outermost block's bindings.
func (m *Machine) finalState(declared []Binding) (map[string]string, *Fault) {
	all := append(m.Globals(), declared...)
	state := make(map[string]string, len(all))

	// The latest binding of a name hides the others, even if it is not listed itself.
	listed := make([]Binding, 0, len(all))
	for _, binding := range slices.Backward(all) {
		if _, hidden := state[binding.Name]; !hidden {
			state[binding.Name] = ""
			listed = append(listed, binding)
		}
	}
	listed = slices.DeleteFunc(listed, func(binding Binding) bool {
		leftOut := binding.Routine || !binding.content().stored()
		if leftOut {
			delete(state, binding.Name)
		}
		return leftOut
	})

	names, room := &cellNames{bindings: listed}, maxStateBytes
	for _, binding := range listed {
		text, fault := m.print(binding.content(), names, room)
		if fault != nil {
			return nil, fault
		}
		state[binding.Name] = text
		room -= len(text)
	}
	return state, nil
}

func (b Binding) content() Value {
	if b.Variable != nil {
		return Value(*b.Variable)
	}
	return b.Constant
}

func (m *Machine) noteFirstRead(global *Variable, at source.Span) {
	if m.firstReads == nil {
		m.firstReads = map[*Variable]source.Span{}
	}
	m.firstReads[global] = at
}

func (m *Machine) unassignedReads() []Use {
	var reads []Use
	for symbol, name := range m.subject.Names {
		if cell := &m.globals[symbol]; cell.box == &readBox {
			reads = append(reads, Use{Name: name, At: m.firstReads[cell]})
		}
	}
	return reads
}
