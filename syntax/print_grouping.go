package syntax

import (
	"slices"

	"github.com/semlab/semlab/ast"
)

// A block that declares nothing only groups, so the printer may add or drop its
// brackets. There is one trap: the final state lists the names of a block that
// stands alone among skips, so dropping its neighbours' brackets can change the meaning.

// splices reports whether blocks that only group are written without brackets.
// An interpreter of the base language need not have such blocks at all.
func (p *printer) splices() bool {
	return p.style.OneLine || p.style.Block.closed() || p.notation.flat
}

// protectOutermost keeps the brackets in { skip }; { var x }, where x is not in the state.
func (p *printer) protectOutermost() {
	if !p.splices() {
		return
	}
	outermost := p.program.Outermost()
	spliced := &ast.Program{Body: &ast.Block{Items: p.appendSpliced(nil, outermost)}}
	if spliced.Outermost() != spliced.Body {
		p.grouped = outermost
	}
}

// itemsOf gives the items to write for a block.
func (p *printer) itemsOf(b *ast.Block) []ast.Item {
	items := b.Items
	if p.splices() && slices.ContainsFunc(items, printOnlyGroups) {
		items = p.appendSpliced(nil, b)
	}
	switch {
	case p.notation.noSkip:
		return slices.DeleteFunc(slices.Clone(items), printIsSkip)
	case p.style.OneLine:
		return printOrSkip(items)
	}
	return items
}

func printOrSkip(items []ast.Item) []ast.Item {
	if len(items) == 0 {
		return []ast.Item{&ast.Skip{}}
	}
	return items
}

func printIsSkip(item ast.Item) bool {
	_, isSkip := item.(*ast.Skip)
	return isSkip
}

func (p *printer) appendSpliced(items []ast.Item, b *ast.Block) []ast.Item {
	for _, item := range b.Items {
		if b != p.grouped && printOnlyGroups(item) {
			items = p.appendSpliced(items, item.(*ast.Block))
		} else {
			items = append(items, item)
		}
	}
	return items
}

func printOnlyGroups(item ast.Item) bool {
	b, isBlock := item.(*ast.Block)
	return isBlock && !slices.ContainsFunc(b.Items, printIsDecl)
}

func printIsDecl(item ast.Item) bool {
	_, isDecl := item.(ast.Decl)
	return isDecl
}

// plainBody gives a body with the brackets that the style and the dialect want.
func (p *printer) plainBody(body ast.Command) ast.Command {
	body = p.unwrapped(body)
	if p.notation.body != nil {
		body = p.notation.body(p, body)
	}
	if p.style.BracketBodies && !p.style.Block.closed() {
		return printAsBlock(body)
	}
	return body
}

// unwrapped takes from a body the brackets that the style does without.
func (p *printer) unwrapped(body ast.Command) ast.Command {
	minimal := p.style.Parens == ParensMinimal
	for (minimal || p.style.OneLine) && printOnlyGroups(body) {
		switch b := body.(*ast.Block); {
		case len(b.Items) == 0:
			return &ast.Skip{Phrase: b.Phrase}
		case len(b.Items) == 1 && (minimal || printOnlyGroups(b.Items[0])):
			body = b.Items[0].(ast.Command)
		default:
			return body
		}
	}
	return body
}

// takesElse reports whether an else written after c would go to an if inside it.
func (p *printer) takesElse(c ast.Command) bool {
	for {
		switch n := c.(type) {
		case *ast.If:
			if n.Else == nil {
				return true
			}
			c = p.plainBody(n.Else)
		case *ast.While:
			c = p.plainBody(n.Body)
		case *ast.Block:
			_, body, isLet := printAsLet(n)
			if !isLet {
				return false
			}
			c = body
		case *ast.Skip, *ast.Assign, *ast.Write, *ast.Read, *ast.Break, *ast.Continue, *ast.Return, *ast.ProcCall:
			return false
		}
	}
}

// printAsLet takes apart a block that was written with let, and still can be.
func printAsLet(b *ast.Block) (decls []ast.Item, body ast.Command, ok bool) {
	if !b.Let || len(b.Items) < 2 {
		return nil, nil, false
	}
	decls, rest := printLeadingDecls(b.Items)
	if len(rest) != 1 {
		return nil, nil, false
	}
	return decls, rest[0].(ast.Command), true
}

func printLeadingDecls(items []ast.Item) (decls, rest []ast.Item) {
	n := 0
	for n < len(items) && printIsDecl(items[n]) {
		n++
	}
	return items[:n], items[n:]
}

func printHasBrackets(c ast.Command) bool {
	b, isBlock := c.(*ast.Block)
	if !isBlock {
		return false
	}
	_, _, isLet := printAsLet(b)
	return !isLet
}

// printAsBlock gives c if it has brackets, and otherwise a block round it.
func printAsBlock(c ast.Command) *ast.Block {
	if printHasBrackets(c) {
		return c.(*ast.Block)
	}
	return &ast.Block{Phrase: ast.Phrase{At: c.Span()}, Items: []ast.Item{c}}
}
