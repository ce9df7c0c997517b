package syntax_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A printGrower builds trees with no regard for types, to reach the corners of
// the grammar that a sensible program never does.
type printGrower struct{ *rand.Rand }

// printScope says which jumps are allowed.
type printScope struct{ loop, valof, proc bool }

var (
	printRoutineNames = strings.Fields("f done mod div is value result int bool of array fun function procedure IF End x' 和 program local")
	printNames        = append(strings.Fields("x y output read write print getint putint TRUE Integer _ loc1 b1"), printRoutineNames...)
)

func printRandomTree(seed uint64) *ast.Program {
	g := printGrower{rand.New(rand.NewPCG(seed, 1))}
	return ast.NewProgram(nil, g.block(1+g.IntN(4), printScope{}))
}

func (g printGrower) pick(names []string) string { return names[g.IntN(len(names))] }
func (g printGrower) coin() bool                 { return g.IntN(2) == 0 }

func (g printGrower) block(depth int, in printScope) *ast.Block {
	b := &ast.Block{}
	for range g.IntN(4) {
		if g.IntN(4) == 0 {
			b.Items = append(b.Items, g.decl(depth-1))
		} else {
			b.Items = append(b.Items, g.command(depth-1, in))
		}
	}
	return b
}

func (g printGrower) command(depth int, in printScope) ast.Command {
	kinds := 13
	if depth <= 0 {
		kinds = 7
	}
	switch g.IntN(kinds) {
	case 0, 1:
		return &ast.Assign{Place: g.place(depth), Value: g.expr(depth)}
	case 2:
		return &ast.Write{Value: g.expr(depth + 1)}
	case 3:
		return &ast.Read{Place: g.place(depth)}
	case 4:
		return &ast.ProcCall{Call: g.call(depth)}
	case 5, 6:
		return g.jump(depth, in)
	case 7, 8:
		return &ast.If{Cond: g.expr(depth - 1), Then: g.command(depth-1, in), Else: g.command(depth-1, in)}
	case 9:
		return &ast.If{Cond: g.expr(depth - 1), Then: g.command(depth-1, in)}
	case 10:
		in.loop = true
		return &ast.While{Cond: g.expr(depth - 1), Body: g.command(depth-1, in)}
	case 11:
		return &ast.Block{Let: true, Items: []ast.Item{g.decl(depth - 1), g.command(depth-1, in)}}
	}
	return g.block(depth, in)
}

func (g printGrower) jump(depth int, in printScope) ast.Command {
	switch {
	case in.loop && g.coin():
		return []ast.Command{&ast.Break{}, &ast.Continue{}}[g.IntN(2)]
	case in.valof:
		return &ast.Return{Value: g.expr(depth)}
	case in.proc:
		return &ast.Return{}
	}
	return &ast.Skip{}
}

func (g printGrower) decl(depth int) ast.Decl {
	name, routine := ast.Ident{Text: g.pick(printNames)}, ast.Ident{Text: g.pick(printRoutineNames)}
	switch g.IntN(5) {
	case 0:
		return &ast.Const{Name: name, Type: g.maybeType(), Value: g.expr(depth)}
	case 1:
		return &ast.Var{Names: []ast.Ident{name}, Type: g.maybeType(), Value: g.expr(depth)}
	case 2:
		return &ast.Var{Names: []ast.Ident{name, routine}[:1+g.IntN(2)], Type: g.maybeType()}
	case 3:
		return &ast.Func{Name: routine, Params: g.params(), Result: g.maybeType(), Body: g.expr(depth)}
	}
	return &ast.Proc{Name: routine, Params: g.params(), Body: g.command(depth, printScope{proc: true})}
}

func (g printGrower) params() (params []*ast.Param) {
	for _, i := range g.Perm(len(printNames))[:g.IntN(3)] {
		params = append(params, &ast.Param{Mode: ast.Mode(g.IntN(5)), Name: ast.Ident{Text: printNames[i]}, Type: g.maybeType()})
	}
	return params
}

func (g printGrower) maybeType() ast.Type {
	if g.coin() {
		return nil
	}
	return g.typeDenoter()
}

func (g printGrower) typeDenoter() ast.Type {
	switch g.IntN(7) {
	case 0:
		return &ast.PairType{First: g.typeDenoter(), Second: g.typeDenoter()}
	case 1:
		return &ast.ArrayType{Length: domain.Int(3), Element: g.typeDenoter()}
	case 2:
		return &ast.RefType{Target: g.typeDenoter()}
	case 3:
		return &ast.BoolType{}
	}
	return &ast.IntType{}
}

func (g printGrower) place(depth int) ast.Expr {
	switch kind := g.IntN(5); {
	case depth <= 0:
	case kind == 0:
		return &ast.Index{Array: g.place(depth - 1), Index: g.expr(depth - 1)}
	case kind == 1:
		return &ast.Component{Side: domain.Side(g.IntN(2)), Pair: g.place(depth - 1)}
	case kind == 2:
		return &ast.Deref{Reference: g.expr(depth - 1)}
	}
	return &ast.Name{Text: g.pick(printNames)}
}

func (g printGrower) call(depth int) ast.Call {
	call := ast.Call{Name: ast.Ident{Text: g.pick(printRoutineNames)}}
	for range g.IntN(3) {
		call.Args = append(call.Args, ast.Arg{Marked: g.coin(), Value: g.expr(depth - 1)})
	}
	return call
}

func (g printGrower) expr(depth int) ast.Expr {
	kinds := 19
	if depth <= 0 {
		kinds = 4
	}
	part := func() ast.Expr { return g.expr(depth - 1) }
	switch g.IntN(kinds) {
	case 0:
		return &ast.Numeral{Value: domain.Int(g.Int64N(3))}
	case 1:
		return &ast.Boolean{Value: g.coin()}
	case 2, 3:
		return &ast.Name{Text: g.pick(printNames)}
	case 4, 5, 6:
		return &ast.Unary{Op: domain.UnaryOp(g.IntN(3)), Operand: part()}
	case 7:
		return &ast.Conditional{Cond: part(), Then: part(), Else: part()}
	case 8:
		return &ast.Pair{First: part(), Second: part()}
	case 9:
		return &ast.Array{Elements: []ast.Expr{part(), part()}[:1+g.IntN(2)]}
	case 10:
		return &ast.Index{Array: part(), Index: part()}
	case 11:
		return []ast.Expr{&ast.Ref{Place: part()}, &ast.Deref{Reference: part()}, &ast.Component{Pair: part()}}[g.IntN(3)]
	case 12:
		return &ast.Valof{Body: g.block(depth, printScope{valof: true})}
	case 13:
		return &ast.FuncCall{Call: g.call(depth)}
	}
	return &ast.Binary{Op: domain.BinaryOp(g.IntN(13)), Left: part(), Right: part()}
}

// printShape writes a tree with no positions, for comparing.
func printShape(n ast.Node) string {
	var parts []string
	ast.EachChild(n, func(child ast.Node) { parts = append(parts, printShape(child)) })
	return fmt.Sprint(printLabel(n), parts)
}

// printEssence is printShape without skips and the blocks that only group,
// followed by the declarations that make the final state.
func printEssence(p *ast.Program) string {
	var state []string
	for _, item := range p.Outermost().Items {
		if printIsDeclaration(item) {
			state = append(state, printLabel(item))
		}
	}
	return fmt.Sprint(printUngrouped(p.Body), " state ", state)
}

func printIsDeclaration(item ast.Item) bool {
	_, ok := item.(ast.Decl)
	return ok
}

func printUngrouped(n ast.Node) []string {
	var parts []string
	block, isBlock := n.(*ast.Block)
	ast.EachChild(n, func(child ast.Node) {
		if isBlock {
			parts = append(parts, printUngrouped(child)...)
		} else {
			parts = append(parts, fmt.Sprint(printUngrouped(child)))
		}
	})
	if _, isSkip := n.(*ast.Skip); isSkip || isBlock && !slices.ContainsFunc(block.Items, printIsDeclaration) {
		return parts
	}
	return []string{fmt.Sprint(printLabel(n), parts)}
}

func printLabel(n ast.Node) string {
	label := strings.TrimPrefix(fmt.Sprintf("%T", n), "*ast.")
	add := func(detail any) { label += fmt.Sprint(" ", detail) }
	var call ast.Call
	switch n := n.(type) {
	case *ast.Numeral:
		add(n.Value)
	case *ast.Boolean:
		add(n.Value)
	case *ast.Name:
		add(n.Text)
	case *ast.Unary:
		add(n.Op)
	case *ast.Binary:
		add(n.Op)
	case *ast.Component:
		add(n.Side)
	case *ast.Const:
		add(n.Name.Text)
	case *ast.Var:
		for _, name := range n.Names {
			add(name.Text)
		}
	case *ast.Func:
		add(n.Name.Text)
	case *ast.Proc:
		add(n.Name.Text)
	case *ast.Param:
		add(n.Mode.String() + ":" + n.Name.Text)
	case *ast.ArrayType:
		add(n.Length)
	case *ast.FuncCall:
		call = n.Call
	case *ast.ProcCall:
		call = n.Call
	default:
	}
	label += call.Name.Text
	for _, arg := range call.Args {
		add(arg.Marked)
	}
	return label
}
