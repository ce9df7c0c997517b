package shrink

import (
	"math/big"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// mirrored makes a variable that counts down from start count up from 0, which
// a global does without being assigned first. It stands for start less its old value.
func mirrored(rest *ast.Block, name string, start domain.Value) ast.Node {
	isCounter := func(e ast.Expr) bool {
		n, ok := e.(*ast.Name)
		return ok && n.Text == name
	}
	image := func(e ast.Expr) ast.Expr {
		if n, ok := e.(*ast.Numeral); ok {
			return literals(domain.BigInt(new(big.Int).Sub(start.Big(), n.Value.Big())))[0]
		}
		return e
	}
	return rewrite(rest, func(n ast.Node) ast.Node {
		switch n := n.(type) {
		case *ast.Assign:
			if isCounter(n.Place) {
				return &ast.Assign{Place: n.Place, Value: image(n.Value)}
			}
		case *ast.Binary:
			if n.Op == domain.Subtract && isCounter(n.Left) {
				return &ast.Binary{Op: domain.Add, Left: n.Left, Right: n.Right}
			}
			if n.Op >= domain.Less && n.Op < domain.And && (isCounter(n.Left) || isCounter(n.Right)) {
				return &ast.Binary{Op: n.Op, Left: image(n.Right), Right: image(n.Left)}
			}
		default:
		}
		return n
	})
}
