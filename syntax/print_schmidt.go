package syntax

import (
	"strings"

	"github.com/semlab/semlab/ast"
)

// Other names are refused and not numbered: they are part of the final state.

func (p *printer) schmidtItem(item ast.Item) bool {
	switch item.(type) {
	case ast.Decl, *ast.Read, *ast.ProcCall:
		p.refuseKind(item)
		return true
	default:
		return false
	}
}

func (p *printer) schmidtExpr(e ast.Expr, at printPosition) bool {
	switch e := e.(type) {
	case *ast.Name:
		if !printIsLocation(e.Text) {
			p.refuse(e, printConstruct(e)+"; its only variables are loc0, loc1, loc2 and so on")
		}
		if !at.place {
			p.opening(p.spell("@"))
		}
		p.put(e.Text)
	case *ast.Deref, *ast.FuncCall:
		p.refuseKind(e)
	default:
		if !at.place {
			return false
		}
		p.refuse(e, "storing into "+printConstruct(e))
	}
	return true
}

// printIsLocation reports whether a location is read as this very name, as loc01 is not.
func printIsLocation(name string) bool {
	number, ok := strings.CutPrefix(name, "loc")
	return ok && number != "" && strings.TrimFunc(number, isDigit) == "" && (number == "0" || number[0] != '0')
}
