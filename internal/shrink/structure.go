package shrink

// These passes take things away.

import (
	"slices"

	"github.com/semlab/semlab/ast"
)

// deleteItems deletes runs of a block's items: long runs first, and from the
// end, so that uses go before their declarations.
func (s *shrinker) deleteItems(n ast.Node) (progressed bool) {
	b, ok := n.(*ast.Block)
	if !ok {
		return false
	}
	position := slices.Index(s.nodes, n)
	for length := (len(b.Items) + 1) / 2; length > 0; length /= 2 {
		for end := len(b.Items); end > 0 && !s.spent(); end -= length {
			if s.swap(b, spliced(b, max(end-length, 0), end)) {
				b, progressed = s.nodes[position].(*ast.Block), true
			}
		}
	}
	return progressed
}

// hoist puts a part of a phrase in the place of the whole.
func (s *shrinker) hoist(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Block:
		return s.hoistInBlock(n)
	case ast.Expr:
		parts := nearest[ast.Expr](n)
		if len(parts) == 1 {
			// Two prefixes may undo each other, as in not not e and @ref x.
			parts = append(parts, nearest[ast.Expr](parts[0])...)
		}
		return s.swap(n, asNodes(parts)...)
	case *ast.If:
		// In a loop, each branch may have its turn.
		return s.swap(n, asNodes(nearest[ast.Command](n))...) || n.Else != nil && s.swap(n, &ast.Block{Items: []ast.Item{n.Then, n.Else}})
	case *ast.While:
		return s.swap(n, withoutLoopJumps(n.Body)) || s.swap(n, asNodes(nearest[ast.Command](n))...)
	case ast.Type:
		return s.swap(n, asNodes(nearest[ast.Type](n))...)
	default:
		return false
	}
}

func asNodes[N ast.Node](list []N) []ast.Node {
	nodes := make([]ast.Node, len(list))
	for i, n := range list {
		nodes[i] = n
	}
	return nodes
}

func (s *shrinker) hoistInBlock(b *ast.Block) bool {
	if b != s.body() && len(b.Items) <= 1 {
		var lone ast.Node = &ast.Skip{}
		if len(b.Items) == 1 {
			lone = asCommand(b.Items)
		}
		if s.swap(b, lone) {
			return true
		}
	}
	for i, item := range b.Items {
		inner := nearest[ast.Command](item)
		if nested, ok := item.(*ast.Block); ok {
			if s.swap(b, spliced(b, i, i+1, nested.Items...)) {
				return true
			}
			continue
		}
		// A body, or a valof, may do on its own what matters.
		for _, command := range inner {
			if s.swap(b, spliced(b, i, i+1, withoutJumps(command)...)) {
				return true
			}
		}
		if s.liftValof(b, i) {
			return true
		}
	}
	return false
}

// withoutJumps gives the items of a body that is taken out of its loop, routine
// or valof. A return of a value becomes a write, and other jumps out of it go.
func withoutJumps(body ast.Command) []ast.Item {
	return slices.DeleteFunc(asBlock(dropJumps(body, false).(ast.Item)).Items, func(item ast.Item) bool {
		_, isSkip := item.(*ast.Skip)
		return isSkip
	})
}

func dropJumps(n ast.Node, inLoop bool) ast.Node {
	switch n := n.(type) {
	case ast.Expr, ast.Decl:
		return clone(n) // no jump leaves them
	case *ast.Break, *ast.Continue:
		if !inLoop {
			return &ast.Skip{}
		}
	case *ast.Return:
		if n.Value == nil {
			return &ast.Skip{}
		}
		return &ast.Write{Value: clone(n.Value).(ast.Expr)}
	case *ast.While:
		inLoop = true
	default:
	}
	return withChildren(n, func(child ast.Node) ast.Node { return dropJumps(child, inLoop) })
}

// withoutLoopJumps is like withoutJumps for the body of a loop, but keeps its returns.
func withoutLoopJumps(n ast.Node) ast.Node {
	switch n.(type) {
	case ast.Expr, ast.Decl, *ast.While:
		return clone(n)
	case *ast.Break, *ast.Continue:
		return &ast.Skip{}
	default:
		return withChildren(n, withoutLoopJumps)
	}
}

// liftValof moves the commands of a valof to before the item that holds it.
func (s *shrinker) liftValof(b *ast.Block, i int) bool {
	for _, valof := range nearest[*ast.Valof](b.Items[i]) {
		last := len(valof.Body.Items) - 1
		if last < 0 {
			continue
		}
		if result, ok := valof.Body.Items[last].(*ast.Return); ok {
			items := append(withoutJumps(&ast.Block{Items: valof.Body.Items[:last]}), replace(b.Items[i], valof, result.Value).(ast.Item))
			if s.swap(b, spliced(b, i, i+1, items...)) {
				return true
			}
		}
	}
	return false
}

// dropParts leaves out what is optional.
func (s *shrinker) dropParts(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.If:
		return n.Else != nil && s.swap(n, &ast.If{Cond: n.Cond, Then: n.Then}, &ast.If{Cond: n.Cond, Then: n.Else})
	case *ast.Block:
		return s.swap(n, &ast.Block{Items: n.Items})
	case *ast.Array:
		return s.dropElement(n)
	case *ast.Const:
		return s.swap(n, &ast.Const{Name: n.Name, Value: n.Value})
	case *ast.Var:
		for i := range n.Names {
			if len(n.Names) > 1 && s.swap(n, &ast.Var{Names: without(n.Names, i), Type: n.Type}) {
				return true
			}
		}
		return s.swap(n, &ast.Var{Names: n.Names, Value: n.Value}, &ast.Var{Names: n.Names, Type: n.Type})
	case *ast.Param:
		return s.swap(n, &ast.Param{Mode: n.Mode, Name: n.Name},
			edited(n, func(p *ast.Param) { p.Mode = ast.ByConst }), edited(n, func(p *ast.Param) { p.Mode = ast.ByVar }),
			edited(n, func(p *ast.Param) { p.Mode = min(p.Mode, ast.ByResult) }))
	case *ast.Func:
		return s.swap(n, edited(n, func(f *ast.Func) { f.Result = nil })) || s.dropParameter(n, n.Name.Text, n.Params)
	case *ast.Proc:
		return s.dropParameter(n, n.Name.Text, n.Params)
	case *ast.FuncCall, *ast.ProcCall:
		return s.dropArgument(n)
	default:
		return false
	}
}

func without[T any](list []T, i int) []T { return slices.Concat(list[:i], list[i+1:]) }

func (s *shrinker) dropElement(n *ast.Array) bool {
	if half := len(n.Elements) / 2; half > 1 && s.swap(n, &ast.Array{Elements: n.Elements[:half]}) {
		return true
	}
	for i := len(n.Elements) - 1; i >= 0 && len(n.Elements) > 1; i-- {
		if s.swap(n, &ast.Array{Elements: without(n.Elements, i)}) {
			return true
		}
	}
	return false
}

// withArgs is a call like n, with other arguments.
func withArgs(n ast.Node, args []ast.Arg) ast.Node {
	c := ast.Call{Name: callOf(n).Name, Args: args}
	if _, isFunc := n.(*ast.FuncCall); isFunc {
		return &ast.FuncCall{Call: c}
	}
	return &ast.ProcCall{Call: c}
}

// dropArgument drops a mark, or an argument of a call that fails whatever its arguments are.
func (s *shrinker) dropArgument(n ast.Node) bool {
	args := callOf(n).Args
	for i, arg := range args {
		unmarked := slices.Clone(args)
		unmarked[i].Marked = false
		if arg.Marked && s.swap(n, withArgs(n, unmarked)) || s.swap(n, withArgs(n, without(args, i))) {
			return true
		}
	}
	return false
}

// dropParameter drops a parameter and its arguments. Its uses are left free, or become the first argument given.
func (s *shrinker) dropParameter(decl ast.Node, name string, params []*ast.Param) bool {
	isCall := func(n ast.Node) bool {
		c := callOf(n)
		return c != nil && c.Name.Text == name && len(c.Args) == len(params)
	}
	for i := len(params) - 1; i >= 0; i-- {
		uses := []map[string]ast.Expr{nil}
		for _, n := range slices.Backward(s.nodes) {
			if isCall(n) && len(uses) < 3 {
				uses = append(uses, map[string]ast.Expr{params[i].Name.Text: callOf(n).Args[i].Value})
			}
		}
		for _, values := range uses {
			if s.try(rewrite(s.body(), func(n ast.Node) ast.Node {
				if n == decl {
					n = substitute(decl, values)
				}
				// Any other routine of that name and arity loses it too, as the calls may be its.
				switch r := n.(type) {
				case *ast.Func:
					if r.Name.Text == name && len(r.Params) == len(params) {
						return edited(r, func(f *ast.Func) { f.Params = without(f.Params, i) })
					}
				case *ast.Proc:
					if r.Name.Text == name && len(r.Params) == len(params) {
						return edited(r, func(p *ast.Proc) { p.Params = without(p.Params, i) })
					}
				default:
				}
				if isCall(n) {
					return withArgs(n, without(callOf(n).Args, i))
				}
				return n
			})) {
				return true
			}
		}
	}
	return false
}

// flattenData does away with all arrays, all pairs or all references at once,
// as no step that changed only some of them would leave a program that runs.
func (s *shrinker) flattenData(n ast.Node) bool {
	if n != s.body() {
		return false
	}
	for _, unwrap := range []func(ast.Node, bool) ast.Node{unwrapArray, unwrapPair, unwrapReference} {
		for _, last := range []bool{false, true} {
			if s.try(rewrite(n, func(n ast.Node) ast.Node {
				for inner := unwrap(n, last); inner != nil; inner = unwrap(n, last) {
					n = inner
				}
				return n
			})) {
				return true
			}
		}
	}
	return s.try(rewrite(n, shortenArray))
}

func firstOrLast[N any](last bool, parts ...N) N {
	if last {
		return parts[len(parts)-1]
	}
	return parts[0]
}

func unwrapArray(n ast.Node, last bool) ast.Node {
	switch n := n.(type) {
	case *ast.Array:
		return firstOrLast(last, n.Elements...)
	case *ast.Index:
		return n.Array
	case *ast.ArrayType:
		return n.Element
	default:
		return nil
	}
}

func unwrapPair(n ast.Node, last bool) ast.Node {
	switch n := n.(type) {
	case *ast.Pair:
		return firstOrLast(last, n.First, n.Second)
	case *ast.Component:
		return n.Pair
	case *ast.PairType:
		return firstOrLast(last, n.First, n.Second)
	default:
		return nil
	}
}

func unwrapReference(n ast.Node, _ bool) ast.Node {
	switch n := n.(type) {
	case *ast.Ref:
		return n.Place
	case *ast.Deref:
		return n.Reference
	case *ast.RefType:
		return n.Target
	default:
		return nil
	}
}

// shortenArray gives every array one element.
func shortenArray(n ast.Node) ast.Node {
	switch n := n.(type) {
	case *ast.Array:
		return &ast.Array{Elements: n.Elements[:1]}
	case *ast.Index:
		return &ast.Index{Array: n.Array, Index: number(0)}
	case *ast.ArrayType:
		return &ast.ArrayType{Length: number(1).Value, Element: n.Element}
	default:
		return n
	}
}
