package ast

type (
	// Const is const Name : Type = Value.
	Const struct {
		Phrase
		Name  Ident
		Type  Type // may be nil
		Value Expr
	}

	// Var is var Names : Type := Value.
	Var struct {
		Phrase
		Names []Ident
		Type  Type // may be nil
		Value Expr // may be nil, and is if there are several names
	}

	// Func is func Name(Params) : Result is Body.
	Func struct {
		Phrase
		Name   Ident
		Params []*Param
		Result Type // may be nil
		Body   Expr
	}

	// Proc is proc Name(Params) is Body.
	Proc struct {
		Phrase
		Name   Ident
		Params []*Param
		Body   Command
	}
)

// A Param is a formal parameter.
type Param struct {
	Phrase
	Mode Mode
	Name Ident
	Type Type // may be nil
}

// Mode is how an argument is passed.
type Mode uint8

// The parameter modes.
const (
	ByConst Mode = iota
	ByVar
	ByValue
	ByResult
	ByValueResult
)

// String gives the mode's keywords.
func (m Mode) String() string {
	return [...]string{"const", "var", "value", "result", "value result"}[m]
}
