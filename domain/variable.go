package domain

import "github.com/semlab/semlab/source"

// A Variable is a simple cell, or a pair or array of variables. Its address is
// its location, so it lives as long as it can be reached.
//
// [Machine.Allocate] and [Machine.Initialize] return a Variable by value, for
// a semantics to put where it keeps its store. From then on only its address
// is passed about. The zero Variable is a cell that holds 0.
type Variable Value

// The contents of cells that nothing has been stored in. No Value is one of these.
var (
	unsetBox      box // fetching it fails
	unassignedBox box // a global under unset=zero: it reads as 0
	readBox       box // the same, once it has been read
)

func (v Value) stored() bool {
	return v.box != &unsetBox && v.box != &unassignedBox && v.box != &readBox
}

// Allocate makes a fresh variable of a shape; nil means a simple one.
func (m *Machine) Allocate(shape *Shape) (Variable, *Fault) {
	if shape == nil {
		shape = IntShape()
	}
	if !shape.Simple() {
		if shape.tooLarge() {
			return Variable{}, exhausted(LimitSize)
		}
		if fault := m.Charge(shape.bytes()); fault != nil {
			return Variable{}, fault
		}
	}
	return Variable(m.firstContent(shape)), nil
}

func (m *Machine) firstContent(shape *Shape) Value {
	var parts []Value
	switch {
	case shape.kind == Pair:
		parts = []Value{m.firstContent(shape.parts[0]), m.firstContent(shape.parts[1])}
	case shape.kind == Array:
		parts = make([]Value, shape.length.small)
		for i := range parts {
			parts[i] = m.firstContent(shape.parts[0])
		}
	case shape.kind == Reference || m.Choices.UnsetError:
		return Value{box: &unsetBox}
	case shape.kind == Boolean:
		return m.Truth(false)
	default:
		return Int(0)
	}
	return Value{box: &box{kind: shape.kind, extent: shape.extent, parts: parts}}
}

// Initialize makes a fresh variable and stores value in it. The variable has
// the given shape or, if that is nil, the value's.
func (m *Machine) Initialize(shape *Shape, value Value, at source.Span) (Variable, *Fault) {
	var fresh Variable
	var fault *Fault
	if shape == nil && value.composite() {
		var cells Value
		cells, fault = m.copyOf(value, at)
		fresh = Variable(cells)
	} else if !shape.Simple() {
		fresh, fault = m.Allocate(shape)
	}
	if fault == nil {
		fault = m.Update(&fresh, value, at)
	}
	return fresh, fault
}

// Fetch gives the value that a variable holds: a copy, if it is a pair or an array.
func (m *Machine) Fetch(v *Variable, at source.Span) (Value, *Fault) {
	content := Value(*v)
	switch {
	case content.box == nil || content.box == &booleanBox:
		return content, nil
	case content.box == &unassignedBox:
		v.box = &readBox
		m.noteFirstRead(v, at)
		return Int(0), nil
	case content.box == &readBox:
		return Int(0), nil
	}
	return m.copyOf(content, at)
}

func (m *Machine) copyOf(content Value, at source.Span) (Value, *Fault) {
	if fault := m.Charge(content.extent().bytes()); fault != nil {
		return Value{}, fault
	}
	value, complete := clone(content)
	if !complete {
		return Value{}, m.uninitialized(content, at)
	}
	return value, nil
}

// clone copies content and reports whether all its cells are set.
func clone(content Value) (Value, bool) {
	if !content.composite() {
		return content, content.box != &unsetBox
	}
	whole := &box{kind: content.box.kind, extent: content.box.extent, parts: make([]Value, content.Len())}
	for i, part := range content.box.parts {
		if part.box != nil {
			var complete bool
			if part, complete = clone(part); !complete {
				return Value{}, false
			}
			whole.hasRef = whole.hasRef || part.hasRef()
		}
		whole.parts[i] = part
	}
	return Value{box: whole}, true
}

// Update stores a value in a variable of its shape, cell by cell, so that
// references to the variable's components stay good.
func (m *Machine) Update(v *Variable, value Value, at source.Span) *Fault {
	if v.box == nil && value.box == nil && m.observer == nil {
		v.small = value.small
		return nil
	}
	if value.composite() {
		if fault := m.Charge(value.extent().bytes()); fault != nil {
			return fault
		}
	}
	if fault := m.store((*Value)(v), value, at); fault != nil {
		return fault
	}
	if m.observer != nil {
		m.observer.Event(Event{Kind: EventStore, At: at, Value: value})
	}
	return nil
}

// Overwrite is the commonest case of [Machine.Update], small enough to be
// inlined: it stores a small integer over another, or a boolean over another.
// If it reports false it has done nothing, and Update must decide. It tells no
// observer, so it is only for runs that have none.
func (m *Machine) Overwrite(v *Variable, value Value) bool {
	if v.box != value.box || (value.box != nil && m.Choices.StoreInts) {
		return false
	}
	v.small = value.small
	return true
}

func (m *Machine) store(cell *Value, value Value, at source.Span) *Fault {
	if !cell.composite() && !value.composite() {
		if m.Choices.StoreInts && value.Kind() != Integer {
			return typeError(at, "with store=ints a variable holds only integers, not %s", describe(value))
		}
		*cell = value
		return nil
	}
	if cell.Kind() != value.Kind() || cell.Len() != value.Len() {
		return typeError(at, "%s does not fit in %s; a variable keeps the shape that its declaration gives it", describe(value), describeCell(*cell))
	}
	for i, part := range value.box.parts {
		if fault := m.store(&cell.box.parts[i], part, at); fault != nil {
			return fault
		}
	}
	return nil
}

// Small gives the content of a cell that holds an integer within int64.
func (v *Variable) Small() (n int64, ok bool) { return v.small, v.box == nil }

// Bool gives the content of a cell that holds a boolean.
func (v *Variable) Bool() (b, ok bool) { return Value(*v).Bool() }

// Simple reports whether v is one cell.
func (v *Variable) Simple() bool { return !Value(*v).composite() }

// Element is v[i], or nil unless v is an array that has such an element.
func (v *Variable) Element(i int64) *Variable {
	if v.box == nil || v.box.kind != Array || uint64(i) >= uint64(len(v.box.parts)) {
		return nil
	}
	return (*Variable)(&v.box.parts[i])
}
