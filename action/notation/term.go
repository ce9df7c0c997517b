// Package notation is action notation, after Peter Mosses and David Watt: a
// small language in which the meanings of other languages are written, and an
// engine that performs it. It knows nothing of any one language's syntax.
//
// An [Action] receives transients and bindings, and works on storage. It
// completes, giving transients and producing bindings; or it escapes, with
// transients; or it fails. A [Yielder] is evaluated within an action to a
// datum, or to nothing, and then the action fails. A run-time error, such as a
// division by zero, is not a failure: it ends the whole performance.
//
// Both are immutable trees of plain data, so a subterm may be shared freely. A
// [Term] adds all else that a performance depends on. [Perform] performs it,
// [Print] writes it out and [Parse] reads it back.
package notation

import (
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A Term is an action with the world in which it is performed.
type Term struct {
	Action Action

	Choices domain.Choices
	Set     map[string]domain.Value // the action receives each name bound to a cell that holds its value
	Globals []string                // further names bound to cells, unless the choice undeclared is error
	Input   []domain.Value
	Fuel    int64 // the most steps; 0 for no limit

	// File is what the spans in the action point into. It may be nil, and is not printed.
	File *source.File
}

// An Action is a term that is performed. The zero Action is [Complete].
type Action struct{ root *node }

// A Yielder is a term that is evaluated. The zero Yielder yields nothing.
type Yielder struct{ root *node }

func (a Action) node() *node {
	if a.root == nil {
		return &completeNode
	}
	return a.root
}

func (y Yielder) node() *node {
	if y.root == nil {
		return &nothingNode
	}
	return y.root
}

var (
	completeNode = node{op: opComplete, size: 1, work: 1, number: leavesNothing}
	nothingNode  = node{op: opNothing, size: 1, work: 1}
)

// A Sort is a set of data.
type Sort uint8

// The sorts. Integer to Reference are the parts of Value.
const (
	Datum Sort = iota
	Value
	Integer
	TruthValue
	Pair
	Array
	Reference
	Cell // a variable of any shape
	Abstraction
	Signal // a name that says why an action escapes
)

var sortNames = [...]string{
	"datum", "value", "integer", "truth-value", "pair", "array", "reference",
	"cell", "abstraction", "signal",
}

// String gives the sort as the notation writes it.
func (s Sort) String() string { return sortNames[min(s, Signal)] }

// An op says what a node is.
type op uint8

const (
	// Infix combinators, of first and second.
	opOr op = iota
	opAnd
	opAndThen
	opThen
	opMoreover
	opHence
	opBefore
	opTrap

	// Prefix combinators, of first.
	opUnfolding
	opCalling

	// Annotations, of first.
	opAt
	opUnder
	opAtArgument

	// Primitive actions.
	opComplete
	opFail
	opEscape
	opUnfold
	opGive
	opRegive
	opCheck
	opBind
	opRecursivelyBind
	opRebind
	opAllocate
	opStore
	opEnact
	opRead
	opWrite
	opStep
	opNotAValue
	opNotAVariable
	opRaise

	// Yielders.
	opNothing
	opSmall
	opLiteral
	opSignal
	opGiven
	opThem
	opBound
	opStored
	opClosure
	opIs
	opBinary
	opUnary
	opTruth
	opLoopTruth
	opPair
	opArray
	opComponent
	opElement
	opReference
	opReferent
)

func (o op) infix() bool      { return o <= opTrap }
func (o op) annotation() bool { return opAt <= o && o <= opAtArgument }

// A node is an action or a yielder. Its op says which fields it uses.
type node struct {
	op op
	// variant is a Sort, an operator or a side; for a combinator, its form.
	variant uint8
	// work bounds the recursion that evaluates a yielder or an immediate
	// action, and is 0 for any other action.
	work uint16
	size int32 // the nodes here and below, up to tooLarge

	number        int64 // a label, a small integer, or what an immediate action leaves
	at            source.Span
	first, second *node
	token         *token
	rule          *domain.Rule
	detail        *detail
}

// detail holds what few nodes need.
type detail struct {
	value     domain.Value
	shape     *domain.Shape
	kind      domain.ErrorKind
	message   string
	site      domain.CallSite
	arguments []source.Span
}

const (
	// tooLarge is the size of a term that cannot be performed or printed.
	// Sharing lets a few nodes stand for that many.
	tooLarge = 1 << 30
	// maxYielder bounds the Go stack and the time that one yielder takes.
	maxYielder = 50_000
)

// action finishes a node as an action.
func action(n node) Action {
	n.measure()
	return Action{&n}
}

// immediate finishes a node as a primitive action that is immediate.
func immediate(leaves int64, n node) Action {
	n.number, n.work = leaves, uint16(min(1+n.first.workOf()+n.second.workOf(), maxYielder))
	return action(n)
}

// yielder finishes a node as a yielder.
func yielder(n node) Yielder {
	n.measure()
	work := 1 + n.first.workOf() + n.second.workOf()
	if n.op == opClosure {
		work = 1
	}
	if work > maxYielder {
		n.size = tooLarge
	}
	n.work = uint16(min(work, maxYielder))
	return Yielder{&n}
}

func (n *node) measure() {
	size := int64(1)
	if n.first != nil {
		size += int64(n.first.size)
	}
	if n.second != nil {
		size += int64(n.second.size)
	}
	n.size = int32(min(size, tooLarge))
}

func (n *node) workOf() int {
	if n == nil {
		return 0
	}
	return int(n.work)
}

func (n *node) isNot() bool { return n.op == opUnary && domain.UnaryOp(n.variant) == domain.Not }

// bare is the action below any annotations.
func (n *node) bare() *node {
	for n.op.annotation() {
		n = n.first
	}
	return n
}
