package core

// A variable lives as long as it can be reached, but a stack uses its locations
// again. The two are at odds only for a variable whose reference is taken.

import "github.com/semlab/semlab/ast"

// lastingNames says, by symbol, which names' variables may outlive their
// locations. It goes by spelling, not by scope: a name marked needlessly costs
// only an allocation.
//
// A reference to a component needs no mark, because the components of a pair
// or an array are allocated afresh with each variable.
func lastingNames(program *ast.Program) []bool {
	lasting := make([]bool, len(program.Names))
	var aliases []*ast.Param
	var calls []*ast.Call
	mark := func(e ast.Expr) {
		if name, ok := e.(*ast.Name); ok {
			lasting[name.Symbol] = true
		}
	}
	ast.Inspect(program.Body, func(n ast.Node) bool {
		if ref, ok := n.(*ast.Ref); ok {
			mark(ref.Place)
		} else if param, ok := n.(*ast.Param); ok && param.Mode == ast.ByVar {
			aliases = append(aliases, param)
		} else if call, ok := n.(*ast.FuncCall); ok {
			calls = append(calls, &call.Call)
		} else if call, ok := n.(*ast.ProcCall); ok {
			calls = append(calls, &call.Call)
		}
		return true
	})

	// A reference to a var parameter is one to its argument, which may be any.
	for _, param := range aliases {
		if lasting[param.Name.Symbol] {
			for _, call := range calls {
				for _, arg := range call.Args {
					mark(arg.Value)
				}
			}
			break
		}
	}
	return lasting
}
