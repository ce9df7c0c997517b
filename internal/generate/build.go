package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A tree has about two nodes for each leaf, so only the leaves keep count.
const nodesPerLeaf = 2

func (g *generator) name(text string) ast.Expr {
	g.nodes += nodesPerLeaf
	return &ast.Name{Text: text}
}

func (g *generator) numeral(value domain.Value) ast.Expr {
	g.nodes += nodesPerLeaf
	return &ast.Numeral{Value: value}
}

func (g *generator) number(n int) ast.Expr { return g.numeral(domain.Int(int64(n))) }

func (g *generator) truth(b bool) ast.Expr {
	g.nodes += nodesPerLeaf
	return &ast.Boolean{Value: b}
}

func binary(left ast.Expr, op domain.BinaryOp, right ast.Expr) ast.Expr {
	return &ast.Binary{Op: op, Left: left, Right: right}
}

// commuted has its operands in either order.
func (g *generator) commuted(a ast.Expr, op domain.BinaryOp, b ast.Expr) ast.Expr {
	a, b = either(g, a, b)
	return binary(a, op, b)
}

func not(e ast.Expr) ast.Expr { return &ast.Unary{Op: domain.Not, Operand: e} }

func pair(first, second ast.Expr) ast.Expr { return &ast.Pair{First: first, Second: second} }

func array(elements ...ast.Expr) ast.Expr { return &ast.Array{Elements: elements} }

func index(array, i ast.Expr) ast.Expr { return &ast.Index{Array: array, Index: i} }

func component(side domain.Side, e ast.Expr) ast.Expr { return &ast.Component{Side: side, Pair: e} }

func ref(place ast.Expr) ast.Expr { return &ast.Ref{Place: place} }

func deref(e ast.Expr) ast.Expr { return &ast.Deref{Reference: e} }

func valof(items ...ast.Item) ast.Expr { return &ast.Valof{Body: block(items...)} }

func call(name string, values ...ast.Expr) ast.Call {
	args := make([]ast.Arg, len(values))
	for i, value := range values {
		args[i].Value = value
	}
	return ast.Call{Name: ast.Ident{Text: name}, Args: args}
}

func procCall(name string, args ...ast.Expr) ast.Command {
	return &ast.ProcCall{Call: call(name, args...)}
}

func assign(place, value ast.Expr) ast.Command { return &ast.Assign{Place: place, Value: value} }

// step is name := name op by.
func (g *generator) step(name string, op domain.BinaryOp, by ast.Expr) ast.Command {
	return assign(g.name(name), binary(g.name(name), op, by))
}

func block(items ...ast.Item) *ast.Block { return &ast.Block{Items: items} }

func declVar(name string, t ast.Type, value ast.Expr) ast.Item {
	return &ast.Var{Names: []ast.Ident{{Text: name}}, Type: t, Value: value}
}

func declConst(name string, value ast.Expr) ast.Item {
	return &ast.Const{Name: ast.Ident{Text: name}, Value: value}
}

func declFunc(name string, body ast.Expr, params ...*ast.Param) ast.Item {
	return &ast.Func{Name: ast.Ident{Text: name}, Params: params, Body: body}
}

func declProc(name string, body ast.Command, params ...*ast.Param) ast.Item {
	return &ast.Proc{Name: ast.Ident{Text: name}, Params: params, Body: body}
}

func param(mode ast.Mode, name string, t ast.Type) *ast.Param {
	return &ast.Param{Mode: mode, Name: ast.Ident{Text: name}, Type: t}
}

// emit adds items to the block being built.
func (g *generator) emit(items ...ast.Item) { g.items = append(g.items, items...) }

// block gathers what fill emits. What fill declares, and does to the context, ends with it.
func (g *generator) block(fill func()) *ast.Block {
	items, context, mark := g.items, g.context, len(g.scope)
	g.items = make([]ast.Item, 0, 4)
	g.depth++
	fill()
	built := block(g.items...)
	g.items, g.context = items, context
	g.unbind(mark)
	return built
}

// command is like block, but mostly leaves a lone command bare.
func (g *generator) command(fill func()) ast.Command { return g.unwrapped(g.block(fill)) }

func (g *generator) unwrapped(b *ast.Block) ast.Command {
	if len(b.Items) == 1 && !g.oneIn(10) {
		if only, ok := b.Items[0].(ast.Command); ok {
			return only
		}
	}
	return b
}
