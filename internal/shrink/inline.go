package shrink

// These passes say the same thing, or nearly, in another and shorter way.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// inline removes a declaration or an assignment, and puts what it gave in the place of its uses.
func (s *shrinker) inline(n ast.Node) bool {
	b, ok := n.(*ast.Block)
	if !ok {
		return false
	}
	for i, item := range b.Items {
		for _, rest := range inlinings(item, &ast.Block{Items: b.Items[i+1:]}) {
			if s.swap(b, spliced(b, i, len(b.Items), rest.(*ast.Block).Items...)) {
				return true
			}
		}
	}
	return false
}

// inlinings gives ways to write what follows an item without that item.
func inlinings(item ast.Item, rest *ast.Block) []ast.Node {
	if name, value := definition(item); value != nil {
		ways := []ast.Node{substitute(rest, map[string]ast.Expr{name: value})}
		if start, ok := value.(*ast.Numeral); ok && start.Value.Big().Sign() > 0 {
			ways = append(ways, mirrored(rest, name, start.Value))
		}
		// A later assignment may give the variable its first value.
		if _, isVar := item.(*ast.Var); isVar && len(rest.Items) > 0 {
			if next, value := definition(rest.Items[0]); next == name {
				ways = append(ways, spliced(rest, 0, 1, declaration(name, value)))
			}
		}
		return ways
	}
	switch r := item.(type) {
	case *ast.Func:
		return []ast.Node{inlineCalls(rest, r, r.Name.Text, func(args []ast.Arg) ast.Node {
			return substitute(r.Body, actuals(r.Params, args))
		})}
	case *ast.Proc:
		return []ast.Node{
			inlineCalls(rest, r, r.Name.Text, func(args []ast.Arg) ast.Node { return substitute(r.Body, actuals(r.Params, args)) }),
			inlineCalls(rest, r, r.Name.Text, func(args []ast.Arg) ast.Node {
				var items []ast.Item
				for i, p := range r.Params[:min(len(args), len(r.Params))] {
					items = append(items, declaration(p.Name.Text, args[i].Value))
				}
				return asCommand(append(items, withoutJumps(r.Body)...))
			}),
		}
	default:
		return nil
	}
}

// definition gives the one name that an item gives a value, if there is one.
func definition(item ast.Item) (string, ast.Expr) {
	switch item := item.(type) {
	case *ast.Const:
		return item.Name.Text, item.Value
	case *ast.Var:
		if item.Value == nil {
			return item.Names[0].Text, number(0)
		}
		return item.Names[0].Text, item.Value
	case *ast.Assign:
		if name, ok := item.Place.(*ast.Name); ok {
			return name.Text, item.Value
		}
	default:
	}
	return "", nil
}

func declaration(name string, value ast.Expr) ast.Item {
	return &ast.Var{Names: []ast.Ident{{Text: name}}, Value: value}
}

func actuals(params []*ast.Param, args []ast.Arg) map[string]ast.Expr {
	values := map[string]ast.Expr{}
	for i, p := range params[:min(len(args), len(params))] {
		values[p.Name.Text] = args[i].Value
	}
	return values
}

// inlineCalls expands the calls of a routine, but not those that the expansion brings in.
func inlineCalls(n ast.Node, routine ast.Decl, name string, expand func([]ast.Arg) ast.Node) ast.Node {
	_, wantsFunc := routine.(*ast.Func)
	if _, isFunc := n.(*ast.FuncCall); callOf(n) != nil && callOf(n).Name.Text == name && isFunc == wantsFunc {
		return expand(callOf(n).Args)
	}
	return withChildren(n, func(child ast.Node) ast.Node { return inlineCalls(child, routine, name, expand) })
}

// recast turns an item into one of a plainer form.
func (s *shrinker) recast(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.While:
		if s.swap(n, &ast.If{Cond: n.Cond, Then: n.Body}) || s.loopOnce(n) || s.testAtTheTop(n) {
			return true
		}
	case *ast.Func:
		if s.makeProcedure(n) {
			return true
		}
	case *ast.Var:
		if n.Value != nil && s.swap(n, &ast.Assign{Place: &ast.Name{Text: n.Names[0].Text}, Value: n.Value}) {
			return true
		}
	case *ast.Read:
		for i, value := range s.best.Setup.Input[:min(len(s.best.Setup.Input), 3)] {
			setup := s.best.Setup
			setup.Input = without(setup.Input, i)
			for _, literal := range literals(value) {
				if s.tryWith(replace(s.body(), n, &ast.Assign{Place: n.Place, Value: literal}), setup) {
					return true
				}
			}
		}
	case *ast.Unary:
		// Integers that differ do so in one of two ways.
		if equal, ok := n.Operand.(*ast.Binary); ok && n.Op == domain.Not && equal.Op == domain.Equal {
			return s.swap(n, &ast.Binary{Op: domain.Less, Left: equal.Left, Right: equal.Right}, &ast.Binary{Op: domain.Less, Left: equal.Right, Right: equal.Left})
		}
	case *ast.Binary:
		return s.swap(n, edited(n, func(b *ast.Binary) { b.Op = domain.Add }), edited(n, func(b *ast.Binary) { b.Op = domain.Equal }))
	case *ast.Block:
		return s.deleteTwo(n)
	default:
	}
	item, isItem := n.(ast.Item)
	return isItem && s.exposeOperand(item)
}

// exposeOperand replaces an item with the plainest command that shows one of its expressions.
func (s *shrinker) exposeOperand(item ast.Item) bool {
	for _, e := range nearest[ast.Expr](item) {
		if _, isNumeral := e.(*ast.Numeral); isNumeral {
			continue
		}
		if s.swap(item, &ast.Write{Value: e}, declaration(s.spareName(), e), &ast.Assign{Place: &ast.Name{Text: s.spareName()}, Value: e}) {
			return true
		}
	}
	return false
}

// loopOnce frees a loop from its counter.
func (s *shrinker) loopOnce(loop *ast.While) bool {
	items := asBlock(loop.Body).Items
	always := &ast.Boolean{Value: true}
	for i := range items {
		if s.swap(loop, &ast.While{Cond: always, Body: asCommand(append(without(items, i), &ast.Break{}))}) {
			return true
		}
	}
	return false
}

// testAtTheTop turns a loop that starts by breaking on a condition into one that tests it.
func (s *shrinker) testAtTheTop(loop *ast.While) bool {
	body := asBlock(loop.Body)
	if len(body.Items) == 0 {
		return false
	}
	exit, ok := body.Items[0].(*ast.If)
	if !ok {
		return false
	}
	rest := spliced(body, 0, 1)
	return s.swap(loop, &ast.While{Cond: &ast.Unary{Op: domain.Not, Operand: exit.Cond}, Body: rest}, &ast.While{Cond: exit.Cond, Body: rest})
}

// makeProcedure turns a function that is called for its effects into a procedure.
func (s *shrinker) makeProcedure(f *ast.Func) bool {
	var body ast.Command = &ast.Write{Value: f.Body}
	if valof, ok := f.Body.(*ast.Valof); ok {
		body = asCommand(slices.DeleteFunc(slices.Clone(valof.Body.Items), func(item ast.Item) bool {
			_, isReturn := item.(*ast.Return)
			return isReturn
		}))
	}
	return s.try(rewrite(s.body(), func(n ast.Node) ast.Node {
		if n == f {
			return &ast.Proc{Name: f.Name, Params: f.Params, Body: body}
		}
		replacement := n
		if _, isCommand := n.(ast.Command); isCommand {
			ast.EachChild(n, func(child ast.Node) {
				if c, ok := child.(*ast.FuncCall); ok && c.Name.Text == f.Name.Text {
					replacement = &ast.ProcCall{Call: c.Call}
				}
			})
		}
		return replacement
	}))
}

// deleteTwo deletes two items at once, where each is needed only because of the other.
func (s *shrinker) deleteTwo(b *ast.Block) bool {
	if len(b.Items) > 8 {
		return false
	}
	for j := range b.Items {
		for i := range j {
			if s.swap(b, &ast.Block{Items: without(without(b.Items, j), i)}) {
				return true
			}
		}
	}
	return false
}
