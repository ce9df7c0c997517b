package ast

type (
	// Skip does nothing.
	Skip struct{ Phrase }

	// Assign is Place := Value.
	Assign struct {
		Phrase
		Place, Value Expr
	}

	// Write is write Value.
	Write struct {
		Phrase
		Value Expr
	}

	// Read is read Place.
	Read struct {
		Phrase
		Place Expr
	}

	// If is if Cond then Then else Else.
	If struct {
		Phrase
		Cond Expr
		Then Command
		Else Command // may be nil
	}

	// While is while Cond do Body.
	While struct {
		Phrase
		Cond Expr
		Body Command
	}

	// Block is a sequence of items. A declaration is in scope from the next
	// item to the end.
	Block struct {
		Phrase
		Items []Item
		Let   bool // written as let … in, which means the same
	}

	// Break leaves the innermost loop, which is in the same valof or routine.
	Break struct{ Phrase }

	// Continue starts the next test of the loop that Break would leave.
	Continue struct{ Phrase }

	// Return leaves the innermost valof, with a value, or procedure, with none.
	Return struct {
		Phrase
		Value Expr // nil in a procedure
	}

	// ProcCall is a call as a command.
	ProcCall struct {
		Phrase
		Call
	}
)
