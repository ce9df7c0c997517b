package notation

import "github.com/semlab/semlab/domain"

// An operation yields nothing if an operand does, or yields no value where one
// is needed. On values it is the machine's operation: it obeys the choices, and
// values of the wrong kind are a run-time error.

// Literal yields an integer, fitted to the choices ints and maxint, or a truth
// value, which is 1 or 0 with truth=int. For any other value it yields nothing.
func Literal(v domain.Value) Yielder {
	if n, small := v.Small(); small {
		return yielder(node{op: opSmall, number: n})
	}
	if v.Kind() != domain.Integer && v.Kind() != domain.Boolean {
		return Yielder{}
	}
	return yielder(node{op: opLiteral, detail: &detail{value: v}})
}

// SignalNamed yields the signal of that name.
func SignalNamed(name string) Yielder { return yielder(node{op: opSignal, token: newToken(name)}) }

// It yields the one datum that is given.
func It() Yielder { return Given(Datum, 0) }

// Them stands for all the given transients in [Give] and [EnactWith]. Elsewhere it is [It].
func Them() Yielder { return yielder(node{op: opThem}) }

// Given yields the given datum with a label, if it is of the sort. Among data
// with no labels, a label is a position. Label 0 picks the only datum, or the
// only one with no label.
func Given(sort Sort, label int) Yielder {
	return yielder(node{op: opGiven, variant: uint8(sort), number: int64(max(label, 0))})
}

// BoundTo yields the datum that token is bound to, if it is of the sort.
func BoundTo(sort Sort, token string) Yielder {
	return yielder(node{op: opBound, variant: uint8(sort), token: newToken(token)})
}

// StoredIn yields the value in a cell, if it is of the sort.
func StoredIn(sort Sort, cell Yielder) Yielder { return operation(opStored, uint8(sort), cell) }

// ClosureAbstraction yields body as a datum, with the current bindings.
func ClosureAbstraction(body Action) Yielder {
	return yielder(node{op: opClosure, first: body.node()})
}

// Is yields whether two data are the same. It is never an error.
func Is(a, b Yielder) Yielder { return yielder(node{op: opIs, first: a.node(), second: b.node()}) }

// Binary yields the sum, difference, comparison and so on of two values.
func Binary(operator domain.BinaryOp, a, b Yielder) Yielder {
	if operator > domain.Or {
		return Yielder{}
	}
	return yielder(node{op: opBinary, variant: uint8(operator), first: a.node(), second: b.node()})
}

// Unary yields a prefix operator's result for a value.
func Unary(operator domain.UnaryOp, y Yielder) Yielder {
	if operator > domain.Not {
		return Yielder{}
	}
	return operation(opUnary, uint8(operator), y)
}

// Truth yields y's value if that can be tested, and is otherwise a run-time error.
func Truth(y Yielder) Yielder { return operation(opTruth, 0, y) }

// LoopTruth is [Truth], except that with truth=int every integer but 1 is false.
func LoopTruth(y Yielder) Yielder { return operation(opLoopTruth, 0, y) }

// PairOf yields the pair of two values.
func PairOf(a, b Yielder) Yielder {
	return yielder(node{op: opPair, first: a.node(), second: b.node()})
}

// ArrayOfThem yields the array of the given values, in the order of their labels.
func ArrayOfThem() Yielder { return yielder(node{op: opArray}) }

// Component yields a side of a pair: a value of a value, and a cell of a cell.
func Component(side domain.Side, pair Yielder) Yielder {
	return operation(opComponent, uint8(min(side, domain.Snd)), pair)
}

// Element yields an element of an array: a value of a value, and a cell of a cell.
func Element(array, index Yielder) Yielder {
	return yielder(node{op: opElement, first: array.node(), second: index.node()})
}

// ReferenceTo yields the value that refers to a cell.
func ReferenceTo(cell Yielder) Yielder { return operation(opReference, 0, cell) }

// Referent yields the cell that a value refers to.
func Referent(reference Yielder) Yielder { return operation(opReferent, 0, reference) }

func operation(o op, variant uint8, operand Yielder) Yielder {
	return yielder(node{op: o, variant: variant, first: operand.node()})
}
