package notation

import "github.com/semlab/semlab/domain"

// A datum is a cell, else an abstraction or a signal, else a value.
type datum struct {
	value   domain.Value
	cell    *domain.Variable
	closure *closure
}

// A closure is a yielder's node with the surroundings in which it was
// evaluated: an abstraction, or a signal, which needs none.
type closure struct {
	*node
	sorts     sortSet
	bindings  *bindings
	unfolding *node
}

func (d datum) isValue() bool { return d.cell == nil && d.closure == nil }

// in reports whether d is of a sort.
func (d datum) in(sort Sort) bool {
	var sorts sortSet
	switch {
	case d.cell != nil:
		sorts = 1<<Datum | 1<<Cell
	case d.closure != nil:
		sorts = d.closure.sorts
	default:
		sorts = 1<<Datum | 1<<Value | 1<<Integer<<d.value.Kind()
	}
	return sorts>>sort&1 != 0
}

// A sortSet has a bit for each sort.
type sortSet uint16

// enclose makes the datum of a signal or an abstraction.
func (e *engine) enclose(n *node) datum {
	sorts := sortSet(1<<Datum | 1<<Signal)
	if n.op == opClosure {
		sorts = 1<<Datum | 1<<Abstraction
	}
	return datum{closure: &closure{n, sorts, e.bindings, e.unfolding}}
}

func (d datum) is(other datum) bool {
	if d.in(Signal) && other.in(Signal) {
		return d.closure.token.text == other.closure.token.text
	}
	return d.cell == other.cell && d.closure == other.closure && d.value.Equal(other.value)
}

// brief prints d in about width bytes.
func (d datum) brief(width int) string {
	switch {
	case d.cell != nil:
		return "cell(" + d.cell.Brief(width) + ")"
	case d.closure == nil:
		return d.value.Brief(width)
	case d.closure.op == opSignal:
		return "signal " + d.closure.token.text
	}
	return Abstraction.String()
}
