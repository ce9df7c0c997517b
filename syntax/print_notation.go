package syntax

import (
	"fmt"

	"github.com/semlab/semlab/ast"
)

// A printNotation is the way back from a grammar: how to write a program, and
// where that departs from imp. It must say every tree that the grammar reads,
// and may say another only by a text of the same meaning.
type printNotation struct {
	program func(*printer)

	// These are optional. item and expr are tried before imp's, and report
	// whether they have written the phrase or refused it.
	item  func(*printer, ast.Item) bool
	expr  func(*printer, ast.Expr, printPosition) bool
	body  func(*printer, ast.Command) ast.Command // adjusts the body of an if or a while
	spell func(token string) string

	block       BlockStyle // the usual one, if the grammar has only open or only closed form
	flat        bool       // there are no blocks
	noSkip      bool
	noSeparator bool // nothing stands between items
	keepsScopes bool // a closed body that declares something is still written as a block
}

// adopt takes up a notation, and its block style unless the one asked for also fits.
func (p *printer) adopt(notation printNotation) {
	p.notation = notation
	if notation.block != "" && (!notation.block.closed() || !p.style.Block.closed()) {
		p.style.Block = notation.block
	}
}

// native reports whether the program was read in the dialect that it is being written in.
func (p *printer) native() bool { return Dialect(p.program.Dialect) == p.style.Dialect }

// printConstruct names a kind of phrase in a refusal.
func printConstruct(n ast.Node) string {
	switch n := n.(type) {
	case *ast.Numeral:
		return "a numeral here"
	case *ast.Boolean:
		return "a truth value"
	case *ast.Name:
		return "the name " + n.Text
	case *ast.Unary:
		return fmt.Sprintf("the prefix operator %s", n.Op)
	case *ast.Binary:
		return fmt.Sprintf("the operator %s", n.Op)
	case *ast.Conditional:
		return "an if expression"
	case *ast.Pair:
		return "a pair"
	case *ast.Component:
		return n.Side.String() + " of a pair"
	case *ast.Array:
		return "an array"
	case *ast.Index:
		return "an element of an array"
	case *ast.Ref:
		return "this use of ref"
	case *ast.Deref:
		return "this use of @"
	case *ast.Valof:
		return "a valof"
	case *ast.FuncCall:
		return "a function call"
	case *ast.Skip:
		return "skip"
	case *ast.Assign:
		return "an assignment"
	case *ast.Write:
		return "a write command"
	case *ast.Read:
		return "a read command"
	case *ast.If:
		return "an if command"
	case *ast.While:
		return "a while loop"
	case *ast.Block:
		return "an inner block"
	case *ast.Break:
		return "break"
	case *ast.Continue:
		return "continue"
	case *ast.Return:
		return "return"
	case *ast.ProcCall:
		return "a procedure call"
	case *ast.Const:
		return "a const declaration"
	case *ast.Var:
		return "a var declaration"
	case *ast.Func:
		return "a function declaration (func)"
	case *ast.Proc:
		return "a procedure declaration (proc)"
	case *ast.Param:
		return "a parameter"
	case *ast.IntType, *ast.BoolType, *ast.PairType, *ast.ArrayType, *ast.RefType:
	}
	return "a type other than int"
}

// requireInt refuses a declared type that a dialect of integers cannot stand for.
func (p *printer) requireInt(t ast.Type) {
	if _, isInt := t.(*ast.IntType); t != nil && !isInt {
		p.refuseKind(t)
	}
}

// printContains reports whether n or a phrase in it is wanted.
func printContains(n ast.Node, wanted func(ast.Node) bool) (found bool) {
	ast.Inspect(n, func(n ast.Node) bool {
		found = found || wanted(n)
		return !found
	})
	return found
}
