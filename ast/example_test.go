package ast_test

import (
	"fmt"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// Build the tree of "x := x + 1" and walk it.
func Example() {
	increment := &ast.Assign{
		Place: &ast.Name{Text: "x"},
		Value: &ast.Binary{Op: domain.Add, Left: &ast.Name{Text: "x"}, Right: &ast.Numeral{Value: domain.Int(1)}},
	}
	program := ast.NewProgram(nil, &ast.Block{Items: []ast.Item{increment}})

	fmt.Println(program.Nodes, "nodes with the names", program.Names)
	ast.Inspect(increment, func(n ast.Node) bool {
		fmt.Printf("%T\n", n)
		return true
	})
	// Output:
	// 5 nodes with the names [x]
	// *ast.Assign
	// *ast.Name
	// *ast.Binary
	// *ast.Name
	// *ast.Numeral
}
