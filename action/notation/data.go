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
	bindings  *bindings
	unfolding *node
}

func (d datum) isValue() bool { return d.cell == nil && d.closure == nil }

// in reports whether d is of a sort.
func (d datum) in(sort Sort) bool {
	switch {
	case sort == Datum:
		return true
	case d.cell != nil:
		return sort == Cell
	case d.closure != nil:
		return d.closure.in(sort)
	}
	return sort == Value || sort == Integer+Sort(d.value.Kind())
}

func (c *closure) in(sort Sort) bool {
	switch {
	case c.op == opSignal:
		return sort == Signal
	case Sort(c.variant) == Procedure:
		return sort == Abstraction || sort == Procedure
	}
	return sort == Abstraction || sort == Function
}

// parameters are those of a routine; a plain abstraction has none.
func (c *closure) parameters() []Sort {
	if c.detail == nil {
		return nil
	}
	return c.detail.parameters
}

func (d datum) is(other datum) bool {
	if d.in(Signal) && other.in(Signal) {
		return *d.closure.token == *other.closure.token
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
		return "signal " + *d.closure.token
	}
	return Sort(d.closure.variant).String()
}
