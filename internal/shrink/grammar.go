package shrink

import "github.com/semlab/semlab/ast"

// surroundings is what the grammar lets a jump do at some point.
type surroundings struct{ loop, valof, proc bool }

// grammatical reports whether a tree obeys the rules that the types of its nodes do not enforce.
func grammatical(n ast.Node, around surroundings) bool {
	ok := true
	switch n := n.(type) {
	case *ast.Assign:
		ok = isPlace(n.Place)
	case *ast.Read:
		ok = isPlace(n.Place)
	case *ast.Break, *ast.Continue:
		ok = around.loop
	case *ast.Return:
		ok = n.Value != nil && around.valof || n.Value == nil && around.proc
	case *ast.While:
		around.loop = true
	case *ast.Valof:
		around = surroundings{valof: true}
	case *ast.Func:
		ok, around = distinct(n.Params), surroundings{}
	case *ast.Proc:
		ok, around = distinct(n.Params), surroundings{proc: true}
	case *ast.ArrayType:
		ok = n.Length.Big().Sign() > 0
	default:
	}
	ast.EachChild(n, func(child ast.Node) { ok = ok && grammatical(child, around) })
	return ok
}

func isPlace(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Name, *ast.Deref:
		return true
	case *ast.Index:
		return isPlace(e.Array)
	case *ast.Component:
		return isPlace(e.Pair)
	default:
		return false
	}
}

func distinct(params []*ast.Param) bool {
	seen := make(map[string]bool, len(params))
	for _, p := range params {
		seen[p.Name.Text] = true
	}
	return len(seen) == len(params)
}
