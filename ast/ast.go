// Package ast is the one abstract syntax that every dialect is read into and
// every semantics gives a meaning to.
//
// The node interfaces are sealed, and each node is named after its production.
// Parentheses leave no node: the span of a phrase leaves out parentheses around
// the whole phrase, and takes in those around its parts.
package ast

import (
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A Node is any phrase.
//
//sumtype:decl
type Node interface {
	Span() source.Span
	phrase() *Phrase
	node()
}

// An Item is a declaration or a command.
//
//sumtype:decl
type Item interface {
	Node
	item()
}

// A Decl is a declaration.
//
//sumtype:decl
type Decl interface {
	Item
	decl()
}

// A Command is a phrase that is executed.
//
//sumtype:decl
type Command interface {
	Item
	command()
}

// An Expr is a phrase that identifies a value or a variable. Places are expressions.
//
//sumtype:decl
type Expr interface {
	Node
	expr()
}

// A Type is a type denoter.
//
//sumtype:decl
type Type interface {
	Node
	typeDenoter()
}

// Phrase is what every node has: its place in the source.
type Phrase struct{ At source.Span }

// Span gives At, through an interface.
func (p *Phrase) Span() source.Span { return p.At }

func (p *Phrase) phrase() *Phrase { return p }

// An Ident is a name that is declared or called.
type Ident struct {
	At     source.Span
	Text   string
	Symbol domain.Symbol // set by NewProgram
}
