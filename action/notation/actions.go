package notation

import (
	"slices"

	"github.com/semlab/semlab/domain"
)

// The commonest actions with no operands are made once.
var (
	escape    = action(node{op: opEscape})
	unfold    = action(node{op: opUnfold})
	rebind    = immediate(leavesBindings, node{op: opRebind})
	spendStep = immediate(leavesNothing, node{op: opStep})
)

// Complete does nothing.
func Complete() Action { return Action{} }

// Fail fails.
func Fail() Action { return immediate(leavesNothing, node{op: opFail}) }

// Escape leaves every action up to the nearest [Trap], with the given transients.
func Escape() Action { return escape }

// Unfold performs the innermost [Unfolding] around it again. With none, it fails.
func Unfold() Action { return unfold }

// Give gives the datum that y yields.
func Give(y Yielder) Action { return GiveLabelled(y, 0) }

// GiveLabelled gives the datum with a label from 1 up, or with none for 0.
func GiveLabelled(y Yielder, label int) Action {
	if y.node().op == opThem && label <= 0 {
		return Regive()
	}
	return immediate(int64(max(label, 0)), node{op: opGive, first: y.node()})
}

// Regive gives the transients that it is given.
func Regive() Action { return action(node{op: opRegive}) }

// Check completes if y yields true, and otherwise fails.
func Check(y Yielder) Action { return immediate(leavesNothing, node{op: opCheck, first: y.node()}) }

// Bind produces the one binding of token to what y yields.
func Bind(token string, y Yielder) Action {
	return immediate(leavesBindings, node{op: opBind, first: y.node(), token: newToken(token)})
}

// RecursivelyBind is [Bind], and a closure that y makes has the new binding too.
func RecursivelyBind(token string, y Yielder) Action {
	return immediate(leavesBindings, node{op: opRecursivelyBind, first: y.node(), token: newToken(token)})
}

// Rebind produces the bindings that it receives.
func Rebind() Action { return rebind }

// Allocate gives a fresh cell of a shape; nil means a simple one.
func Allocate(shape *domain.Shape) Action { return allocate(shape, nil) }

// AllocateHolding gives a fresh cell in which y's value is stored.
// With a nil shape the cell has the shape of the value.
func AllocateHolding(shape *domain.Shape, y Yielder) Action { return allocate(shape, y.node()) }

func allocate(shape *domain.Shape, content *node) Action {
	n := node{op: opAllocate, first: content}
	if shape != nil {
		n.detail = &detail{shape: shape}
	}
	return immediate(0, n)
}

// Store stores a value in a cell.
func Store(value, cell Yielder) Action {
	return immediate(leavesNothing, node{op: opStore, first: value.node(), second: cell.node()})
}

// Enact performs the action of an abstraction, with its bindings and no transients.
func Enact(abstraction Yielder) Action { return action(node{op: opEnact, first: abstraction.node()}) }

// EnactWith is [Enact] with one transient or, for [Them], with all that are given.
func EnactWith(abstraction, argument Yielder) Action {
	return action(node{op: opEnact, first: abstraction.node(), second: argument.node()})
}

// Read gives the next integer of the input.
func Read() Action { return immediate(0, node{op: opRead}) }

// Write appends a value to the output.
func Write(y Yielder) Action { return immediate(leavesNothing, node{op: opWrite, first: y.node()}) }

// SpendStep spends one step of fuel.
func SpendStep() Action { return spendStep }

// Raise is a run-time error. The message may be empty. A kind that is not one of
// [domain.ErrorKinds] is taken as type.
func Raise(kind domain.ErrorKind, message string) Action {
	if !slices.Contains(domain.ErrorKinds(), kind) {
		kind = domain.ErrType
	}
	return immediate(0, node{op: opRaise, detail: &detail{kind: kind, message: message}})
}

// RaiseNotAValue is the run-time error of a token that stands for neither a
// value nor a cell: unbound if it has no binding, and otherwise type.
func RaiseNotAValue(token string) Action {
	return immediate(0, node{op: opNotAValue, token: newToken(token)})
}

// RaiseNotAVariable is the run-time error of a value where a cell is needed.
func RaiseNotAVariable() Action { return immediate(0, node{op: opNotAVariable}) }
