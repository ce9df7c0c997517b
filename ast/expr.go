package ast

import (
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

type (
	// Numeral is an integer literal. It is never negative.
	Numeral struct {
		Phrase
		Value domain.Value
	}

	// Boolean is true or false.
	Boolean struct {
		Phrase
		Value bool
	}

	// Name is a use of a constant or a variable.
	Name struct {
		Phrase
		Text   string
		Symbol domain.Symbol // set by NewProgram
	}

	// Unary is -e, +e or not e.
	Unary struct {
		Phrase
		Op      domain.UnaryOp
		Operand Expr
	}

	// Binary is Left Op Right; and and or are among the operators.
	Binary struct {
		Phrase
		Op          domain.BinaryOp
		Left, Right Expr
	}

	// Conditional is if Cond then Then else Else, as an expression.
	Conditional struct {
		Phrase
		Cond, Then, Else Expr
	}

	// Pair is (First, Second).
	Pair struct {
		Phrase
		First, Second Expr
	}

	// Component is fst Pair or snd Pair.
	Component struct {
		Phrase
		Side domain.Side
		Pair Expr
	}

	// Array is [e, …], with at least one element.
	Array struct {
		Phrase
		Elements []Expr
	}

	// Index is Array[Index].
	Index struct {
		Phrase
		Array, Index Expr
	}

	// Ref is ref Place.
	Ref struct {
		Phrase
		Place Expr
	}

	// Deref is @Reference.
	Deref struct {
		Phrase
		Reference Expr
	}

	// Valof is valof { … }, and the body of func f(…) { … }.
	Valof struct {
		Phrase
		Body *Block
	}

	// FuncCall is a call in an expression.
	FuncCall struct {
		Phrase
		Call
	}
)

// Call is what [FuncCall] and [ProcCall] have in common.
type Call struct {
	Name Ident
	Args []Arg
	Site domain.CallSite // set by NewProgram
}

// An Arg is an argument. Its span takes in the mark var, if it has one.
type Arg struct {
	At     source.Span
	Marked bool
	Value  Expr
}
