package syntax

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// Whether an expression needs parentheses depends on both its neighbours. An
// infix phrase needs them if it is looser than its position allows. A not or an
// if may stand in any position, and needs them only if it would swallow the
// operator that follows it.

// A printLevel says how tightly a phrase binds.
type printLevel uint8

const (
	printLoosest printLevel = iota // an if expression; as what follows, no operator
	printOr
	printAnd
	printNot
	printComparison
	printSum
	printProduct
	printPrefix
	printPostfix
)

func printLevelOfOp(op domain.BinaryOp) printLevel {
	switch op {
	case domain.Or:
		return printOr
	case domain.And:
		return printAnd
	case domain.Add, domain.Subtract:
		return printSum
	case domain.Multiply, domain.Divide, domain.Remainder:
		return printProduct
	case domain.Less, domain.LessEqual, domain.Greater, domain.GreaterEqual, domain.Equal, domain.NotEqual:
	}
	return printComparison
}

func printLevelOf(e ast.Expr) printLevel {
	switch e := e.(type) {
	case *ast.Conditional:
		return printLoosest
	case *ast.Binary:
		return printLevelOfOp(e.Op)
	case *ast.Unary:
		if e.Op == domain.Not {
			return printNot
		}
		return printPrefix
	case *ast.Component, *ast.Ref, *ast.Deref:
		return printPrefix
	case *ast.Numeral, *ast.Boolean, *ast.Name, *ast.Pair, *ast.Array, *ast.Index, *ast.Valof, *ast.FuncCall:
	}
	return printPostfix
}

// A printPosition is where an expression stands.
type printPosition struct {
	least  printLevel // the loosest phrase that may stand here
	before printLevel // the level of the operator that follows
	place  bool       // whether the grammar asks for a place
}

// expr writes an expression that no operator touches.
func (p *printer) expr(e ast.Expr) { p.operand(e, printPosition{}) }

// place writes the target of an assignment or a read.
func (p *printer) place(e ast.Expr) { p.operand(e, printPosition{place: true}) }

func (p *printer) operand(e ast.Expr, at printPosition) {
	if at.place && !printIsPlace(e) {
		p.refuse(e, "storing into something that is not a place")
	}
	pairs := p.parens(e, at)
	if pairs > 0 {
		at = printPosition{place: at.place}
	}
	for range pairs {
		p.opening("(")
	}
	p.commentsInLine(e)
	p.bareExpr(e, at)
	for range pairs {
		p.clinging(")")
	}
}

func printIsPlace(e ast.Expr) bool {
	switch e.(type) {
	case *ast.Name, *ast.Index, *ast.Component, *ast.Deref:
		return true
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional, *ast.Pair, *ast.Array,
		*ast.Ref, *ast.Valof, *ast.FuncCall:
	}
	return false
}

func (p *printer) bareExpr(e ast.Expr, at printPosition) {
	if p.notation.expr != nil && p.notation.expr(p, e, at) {
		return
	}
	prefixed := printPosition{least: printPrefix, before: at.before}
	switch e := e.(type) {
	case *ast.Numeral:
		p.put(e.Value.String())
	case *ast.Boolean:
		p.keyword(domain.Bool(e.Value).String())
	case *ast.Name:
		p.name(e, e.Text)
	case *ast.Unary:
		p.unary(e, at)
	case *ast.Binary:
		p.binary(e, at)
	case *ast.Conditional:
		p.keyword("if")
		p.expr(e.Cond)
		p.keyword("then")
		p.continued(e.Then, printPosition{})
		p.keyword("else")
		p.continued(e.Else, printPosition{})
	case *ast.Pair:
		p.exprList("(", []ast.Expr{e.First, e.Second}, ")")
	case *ast.Component:
		prefixed.place = at.place
		p.prefix(e.Side.String(), e.Pair, prefixed)
	case *ast.Array:
		p.exprList("[", e.Elements, "]")
	case *ast.Index:
		p.operand(e.Array, printPosition{least: printPostfix, before: printPostfix, place: at.place})
		p.glue()
		p.exprList("[", []ast.Expr{e.Index}, "]")
	case *ast.Ref:
		p.prefix("ref", e.Place, prefixed)
	case *ast.Deref:
		p.prefix("@", e.Reference, prefixed)
	case *ast.Valof:
		p.keyword("valof")
		p.bracketed("{", e.Body, "}")
	case *ast.FuncCall:
		p.name(e, e.Name.Text)
		p.arguments(e.Args)
	}
}

func (p *printer) unary(e *ast.Unary, at printPosition) {
	operand := printPosition{least: printPrefix, before: at.before}
	minimal := p.style.Parens.spare()
	inner, twice := e.Operand.(*ast.Unary)
	switch {
	case e.Op == domain.Not && (minimal || twice && inner.Op == domain.Not):
		operand.least = printNot
	case e.Op != domain.Not && twice && inner.Op != domain.Not:
		if minimal {
			p.keyword(e.Op.String()) // - -a stays apart, for readers that know --
			p.operand(e.Operand, operand)
			return
		}
		operand.least = printPostfix
	}
	p.prefix(e.Op.String(), e.Operand, operand)
}

func (p *printer) prefix(operator string, operand ast.Expr, at printPosition) {
	text := p.spell(operator)
	p.put(text)
	if !printIsWord(text) {
		p.glue()
	}
	p.operand(operand, at)
}

func (p *printer) binary(e *ast.Binary, at printPosition) {
	level := printLevelOfOp(e.Op)
	left := printPosition{least: level, before: level}
	if level == printComparison {
		left.least++ // comparisons do not chain
	}
	p.operand(e.Left, left)
	p.keyword(e.Op.String())
	p.continued(e.Right, printPosition{least: level + 1, before: at.before})
}

// continued writes an expression before which the line may end in a comment.
func (p *printer) continued(e ast.Expr, at printPosition) {
	p.commentsAtBreak(formatFirstToken(e))
	p.operand(e, at)
}

func (p *printer) exprList(opening string, list []ast.Expr, closing string) {
	p.opening(opening)
	for i, e := range list {
		if i > 0 {
			p.clinging(",")
		}
		p.continued(e, printPosition{})
	}
	p.clinging(closing)
}

func (p *printer) arguments(args []ast.Arg) {
	p.glue()
	p.opening("(")
	for i, arg := range args {
		if i > 0 {
			p.clinging(",")
		}
		if arg.Marked {
			p.commentsAtBreak(arg.At.Start)
			p.keyword("var")
		}
		p.continued(arg.Value, printPosition{})
	}
	p.clinging(")")
}
