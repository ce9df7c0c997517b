package shrink

// The tree in hand is never changed. A candidate is a copy of it, made with a
// function that swaps some nodes for others on the way.

import (
	"slices"

	"github.com/semlab/semlab/ast"
)

// rewrite copies a tree. Each node is first offered to edit, which gives it
// back or gives another; the children of what it gives are rewritten in turn.
func rewrite(n ast.Node, edit func(ast.Node) ast.Node) ast.Node {
	return withChildren(edit(n), func(child ast.Node) ast.Node { return rewrite(child, edit) })
}

// replace copies a tree with one node replaced, by something that may contain it.
func replace(root, old, replacement ast.Node) ast.Node {
	done := false
	return rewrite(root, func(n ast.Node) ast.Node {
		if n != old || done {
			return n
		}
		done = true
		return replacement
	})
}

func clone(n ast.Node) ast.Node { return withChildren(n, clone) }

// substitute copies a tree with the uses of some names replaced, heedless of
// scope: a candidate that means something else is only one that may be refused.
func substitute(n ast.Node, values map[string]ast.Expr) ast.Node {
	if name, ok := n.(*ast.Name); ok && values[name.Text] != nil {
		return clone(values[name.Text])
	}
	result := withChildren(n, func(child ast.Node) ast.Node { return substitute(child, values) })
	// What is assigned to must stay a place.
	if assignment, ok := result.(*ast.Assign); ok && !isPlace(assignment.Place) {
		assignment.Place = clone(n.(*ast.Assign).Place).(ast.Expr)
	}
	return result
}

type mapper func(ast.Node) ast.Node

func mapped[N ast.Node](f mapper, n N) (result N) {
	if ast.Node(n) == nil {
		return result
	}
	return f(n).(N)
}

func mappedAll[N ast.Node](f mapper, nodes []N) []N {
	result := make([]N, len(nodes))
	for i, n := range nodes {
		result[i] = mapped(f, n)
	}
	return result
}

// command maps a body, which a declaration can replace only inside a block.
func (f mapper) command(c ast.Command) ast.Command {
	if c == nil {
		return nil
	}
	return asCommand([]ast.Item{f(c).(ast.Item)})
}

func (f mapper) call(c ast.Call) ast.Call {
	args := make([]ast.Arg, len(c.Args))
	for i, arg := range c.Args {
		args[i] = ast.Arg{Marked: arg.Marked, Value: mapped(f, arg.Value)}
	}
	return ast.Call{Name: c.Name, Args: args}
}

// withChildren makes a new node like n, with f of each of its children.
func withChildren(n ast.Node, f mapper) ast.Node {
	switch n := n.(type) {
	case *ast.Numeral:
		return &ast.Numeral{Value: n.Value}
	case *ast.Boolean:
		return &ast.Boolean{Value: n.Value}
	case *ast.Name:
		return &ast.Name{Text: n.Text}
	case *ast.Unary:
		return &ast.Unary{Op: n.Op, Operand: mapped(f, n.Operand)}
	case *ast.Binary:
		return &ast.Binary{Op: n.Op, Left: mapped(f, n.Left), Right: mapped(f, n.Right)}
	case *ast.Conditional:
		return &ast.Conditional{Cond: mapped(f, n.Cond), Then: mapped(f, n.Then), Else: mapped(f, n.Else)}
	case *ast.Pair:
		return &ast.Pair{First: mapped(f, n.First), Second: mapped(f, n.Second)}
	case *ast.Component:
		return &ast.Component{Side: n.Side, Pair: mapped(f, n.Pair)}
	case *ast.Array:
		return &ast.Array{Elements: mappedAll(f, n.Elements)}
	case *ast.Index:
		return &ast.Index{Array: mapped(f, n.Array), Index: mapped(f, n.Index)}
	case *ast.Ref:
		return &ast.Ref{Place: mapped(f, n.Place)}
	case *ast.Deref:
		return &ast.Deref{Reference: mapped(f, n.Reference)}
	case *ast.Valof:
		return &ast.Valof{Body: asBlock(f(n.Body).(ast.Item))}
	case *ast.FuncCall:
		return &ast.FuncCall{Call: f.call(n.Call)}
	case *ast.Skip:
		return &ast.Skip{}
	case *ast.Assign:
		return &ast.Assign{Place: mapped(f, n.Place), Value: mapped(f, n.Value)}
	case *ast.Write:
		return &ast.Write{Value: mapped(f, n.Value)}
	case *ast.Read:
		return &ast.Read{Place: mapped(f, n.Place)}
	case *ast.If:
		return &ast.If{Cond: mapped(f, n.Cond), Then: f.command(n.Then), Else: f.command(n.Else)}
	case *ast.While:
		return &ast.While{Cond: mapped(f, n.Cond), Body: f.command(n.Body)}
	case *ast.Block:
		items := mappedAll(f, n.Items)
		return &ast.Block{Items: items, Let: n.Let && isLetForm(items)}
	case *ast.Break:
		return &ast.Break{}
	case *ast.Continue:
		return &ast.Continue{}
	case *ast.Return:
		return &ast.Return{Value: mapped(f, n.Value)}
	case *ast.ProcCall:
		return &ast.ProcCall{Call: f.call(n.Call)}
	case *ast.Const:
		return &ast.Const{Name: n.Name, Type: mapped(f, n.Type), Value: mapped(f, n.Value)}
	case *ast.Var:
		return &ast.Var{Names: slices.Clone(n.Names), Type: mapped(f, n.Type), Value: mapped(f, n.Value)}
	case *ast.Func:
		return &ast.Func{Name: n.Name, Params: mappedAll(f, n.Params), Result: mapped(f, n.Result), Body: mapped(f, n.Body)}
	case *ast.Proc:
		return &ast.Proc{Name: n.Name, Params: mappedAll(f, n.Params), Body: f.command(n.Body)}
	case *ast.Param:
		return &ast.Param{Mode: n.Mode, Name: n.Name, Type: mapped(f, n.Type)}
	case *ast.IntType:
		return &ast.IntType{}
	case *ast.BoolType:
		return &ast.BoolType{}
	case *ast.PairType:
		return &ast.PairType{First: mapped(f, n.First), Second: mapped(f, n.Second)}
	case *ast.ArrayType:
		return &ast.ArrayType{Length: n.Length, Element: mapped(f, n.Element)}
	case *ast.RefType:
		return &ast.RefType{Target: mapped(f, n.Target)}
	}
	return nil
}

// edited is a shallow copy of n with a change.
func edited[N any](n *N, change func(*N)) *N {
	duplicate := *n
	change(&duplicate)
	return &duplicate
}

func asBlock(item ast.Item) *ast.Block {
	if b, ok := item.(*ast.Block); ok {
		return b
	}
	return &ast.Block{Items: []ast.Item{item}}
}

// asCommand is the smallest command that runs items.
func asCommand(items []ast.Item) ast.Command {
	if len(items) == 1 {
		if only, ok := items[0].(ast.Command); ok {
			return only
		}
	}
	return &ast.Block{Items: items}
}

func isLetForm(items []ast.Item) bool {
	firstCommand := slices.IndexFunc(items, func(item ast.Item) bool { _, ok := item.(ast.Command); return ok })
	return firstCommand > 0 && firstCommand == len(items)-1
}

// spliced is a block with the items from i to j replaced.
func spliced(b *ast.Block, i, j int, items ...ast.Item) *ast.Block {
	return &ast.Block{Items: slices.Concat(b.Items[:i], items, b.Items[j:]), Let: b.Let}
}

// nearest lists the nodes of type N below n that lie below no other such node.
func nearest[N ast.Node](n ast.Node) []N {
	var found []N
	ast.Inspect(n, func(below ast.Node) bool {
		match, ok := below.(N)
		if ok && below != n {
			found = append(found, match)
		}
		return !ok || below == n
	})
	return found
}

func count(n ast.Node) int {
	nodes := 0
	ast.Inspect(n, func(ast.Node) bool { nodes++; return true })
	return nodes
}

// callOf gives the call that n is, or nil.
func callOf(n ast.Node) *ast.Call {
	switch n := n.(type) {
	case *ast.FuncCall:
		return &n.Call
	case *ast.ProcCall:
		return &n.Call
	default:
		return nil
	}
}

// eachName visits the names that n itself spells, in a way that lets them be changed.
func eachName(n ast.Node, visit func(name *string, isRoutine bool)) {
	switch n := n.(type) {
	case *ast.Name:
		visit(&n.Text, false)
	case *ast.Const:
		visit(&n.Name.Text, false)
	case *ast.Var:
		for i := range n.Names {
			visit(&n.Names[i].Text, false)
		}
	case *ast.Param:
		visit(&n.Name.Text, false)
	case *ast.Func:
		visit(&n.Name.Text, true)
	case *ast.Proc:
		visit(&n.Name.Text, true)
	case *ast.FuncCall, *ast.ProcCall:
		visit(&callOf(n).Name.Text, true)
	default:
	}
}
