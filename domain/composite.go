package domain

import "github.com/semlab/semlab/source"

// Pair builds the value (first, second).
func (m *Machine) Pair(first, second Value) (Value, *Fault) {
	return m.compose(Pair, []Value{first, second})
}

// Array builds an array of one or more elements. It keeps the slice.
func (m *Machine) Array(elements []Value) (Value, *Fault) { return m.compose(Array, elements) }

// compose shares its parts, which is safe because values never change.
func (m *Machine) compose(kind Kind, parts []Value) (Value, *Fault) {
	whole := &box{kind: kind, parts: parts}
	for _, part := range parts {
		whole.extent = whole.with(1, part.extent())
		whole.hasRef = whole.hasRef || part.hasRef()
	}
	if whole.tooLarge() {
		return Value{}, exhausted(LimitSize)
	}
	return Value{box: whole}, m.Charge(extent{simple: int32(len(parts)), composites: 1}.bytes())
}

// Side picks a component of a pair.
type Side uint8

// The sides of a pair.
const (
	Fst Side = iota
	Snd
)

func (s Side) String() string { return [...]string{"fst", "snd"}[s] }

// Component is fst or snd of a value.
func (m *Machine) Component(pair Value, side Side, at source.Span) (Value, *Fault) {
	part, fault := component(pair, side, at)
	if fault != nil {
		return Value{}, fault
	}
	return *part, nil
}

// ComponentVariable is fst or snd of a variable.
func (m *Machine) ComponentVariable(pair *Variable, side Side, at source.Span) (*Variable, *Fault) {
	part, fault := component(Value(*pair), side, at)
	return (*Variable)(part), fault
}

func component(pair Value, side Side, at source.Span) (*Value, *Fault) {
	if pair.Kind() != Pair {
		return nil, typeError(at, "%s needs a pair, not %s; a pair is written (a, b)", side, describe(pair))
	}
	return &pair.box.parts[side], nil
}

// Element is array[index] of a value.
func (m *Machine) Element(array, index Value, at source.Span) (Value, *Fault) {
	part, fault := element(array, index, at)
	if fault != nil {
		return Value{}, fault
	}
	return *part, nil
}

// ElementVariable is array[index] of a variable.
func (m *Machine) ElementVariable(array *Variable, index Value, at source.Span) (*Variable, *Fault) {
	if i, ok := index.Small(); ok {
		if cell := array.Element(i); cell != nil {
			return cell, nil
		}
	}
	part, fault := element(Value(*array), index, at)
	return (*Variable)(part), fault
}

func element(array, index Value, at source.Span) (*Value, *Fault) {
	if array.Kind() != Array {
		return nil, typeError(at, "only an array can be indexed, not %s; declare one as in var a : array 10 of int", describe(array))
	}
	if index.Kind() != Integer {
		return nil, typeError(at, "an index must be an integer, not %s", describe(index))
	}
	i, ok := index.Small()
	if !ok || i < 0 || i >= int64(array.Len()) {
		return nil, failure(ErrIndex, at, "index %s is outside the array; use an index from 0 to %d", index.Brief(briefWidth), array.Len()-1)
	}
	return &array.box.parts[i], nil
}

// Dereference is the variable that a reference refers to.
func (m *Machine) Dereference(reference Value, at source.Span) (*Variable, *Fault) {
	if reference.Kind() != Reference {
		return nil, typeError(at, "only a reference can be followed, not %s; make one from a variable with ref", describe(reference))
	}
	return reference.box.target, nil
}
