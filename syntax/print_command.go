package syntax

import "github.com/semlab/semlab/ast"

// Every item but a block's last ends in a semicolon, whatever the layout. So no
// line can be read as going on from the one before, whatever it starts with.

func (p *printer) impProgram() { p.sequence(p.itemsOf(p.program.Body)) }

// sequence writes items, each on its own line.
func (p *printer) sequence(items []ast.Item) {
	for i, item := range items {
		if i > 0 && !p.notation.noSeparator {
			p.semicolon()
		}
		p.startItem(item, i == 0)
		p.item(item)
	}
}

// indented writes items one level in, and the comments that come before end.
func (p *printer) indented(items []ast.Item, end int32) {
	p.depth++
	p.sequence(items)
	p.newLine()
	p.commentLines(end)
	p.depth--
}

func (p *printer) item(item ast.Item) {
	if p.notation.item != nil && p.notation.item(p, item) {
		return
	}
	if decl, ok := item.(ast.Decl); ok {
		p.decl(decl)
	} else {
		p.command(item.(ast.Command))
	}
}

func (p *printer) command(command ast.Command) {
	switch n := command.(type) {
	case *ast.Skip:
		p.keyword("skip")
	case *ast.Assign:
		p.place(n.Place)
		p.keyword(":=")
		p.continued(n.Value, printPosition{})
	case *ast.Write:
		p.transfer("write", n.Value, printPosition{})
	case *ast.Read:
		p.transfer("read", n.Place, printPosition{place: true})
	case *ast.If:
		p.ifCommand(n)
	case *ast.While:
		p.whileCommand(n)
	case *ast.Block:
		p.block(n)
	case *ast.Break:
		p.keyword("break")
	case *ast.Continue:
		p.keyword("continue")
	case *ast.Return:
		p.keyword("return")
		if n.Value != nil {
			p.expr(n.Value)
		}
	case *ast.ProcCall:
		p.routineName(n, n.Name.Text)
		p.arguments(n.Args)
	}
}

// transfer writes write or read. Some of their spellings are procedures in the
// languages they come from, and are written as calls.
func (p *printer) transfer(command string, e ast.Expr, at printPosition) {
	text := p.spell(command)
	p.put(text)
	if text != "getint" && text != "putint" && text != "printint" {
		p.operand(e, at)
		return
	}
	p.glue()
	p.opening("(")
	p.operand(e, at)
	p.clinging(")")
}

func (p *printer) ifCommand(n *ast.If) {
	p.keyword("if")
	p.expr(n.Cond)
	p.keyword("then")
	if p.style.Block.closed() {
		p.closedBranches(n)
	} else {
		p.openBranches(n)
	}
}

func (p *printer) openBranches(n *ast.If) {
	then := p.plainBody(n.Then)
	if n.Else == nil {
		p.openBody(then, n.At.End)
		return
	}
	if p.takesElse(then) {
		then = printAsBlock(then)
	}
	if printHasBrackets(then) {
		p.openBody(then, p.elseAt(n))
	} else {
		p.indented([]ast.Item{then}, p.elseAt(n))
	}
	p.keyword("else")
	otherwise := p.plainBody(n.Else)
	if chained, ok := otherwise.(*ast.If); ok && !p.trivia.hasCommentBefore(chained.At.Start) {
		p.item(chained)
	} else {
		p.openBody(otherwise, n.At.End)
	}
}

func (p *printer) elseAt(n *ast.If) int32 { return p.trivia.find("else", n.Then, n.Else) }

func (p *printer) closedBranches(n *ast.If) {
	last := n.Then
	if n.Else != nil {
		p.closedBody(n.Then, p.elseAt(n))
		p.keyword("else")
		last = n.Else
	}
	p.closedBody(last, n.At.End)
	p.closingWord("fi")
}

func (p *printer) whileCommand(n *ast.While) {
	p.keyword("while")
	p.expr(n.Cond)
	p.keyword("do")
	if p.style.Block.closed() {
		p.closedBody(n.Body, n.At.End)
		p.closingWord("od")
	} else {
		p.openBody(p.plainBody(n.Body), n.At.End)
	}
}

func (p *printer) closingWord(word string) {
	if p.style.Block == BlockEnd {
		word = "end"
	}
	p.keyword(word)
}

// closedBody writes a body that a keyword will end, so that it needs no brackets.
func (p *printer) closedBody(body ast.Command, end int32) {
	block := printAsBlock(body)
	if p.notation.keepsScopes && !printOnlyGroups(block) {
		p.indented([]ast.Item{body}, end)
		return
	}
	items := p.itemsOf(block)
	for !p.notation.keepsScopes && len(items) == 1 {
		inner, isBlock := items[0].(*ast.Block)
		if !isBlock || !printHasBrackets(inner) {
			break
		}
		items = p.itemsOf(inner)
	}
	p.indented(printOrSkip(items), end)
}

// openBody writes a body that is one command. Its bracket stays on the line,
// and its brackets take in the comments up to end.
func (p *printer) openBody(body ast.Command, end int32) {
	if printHasBrackets(body) {
		block := *body.(*ast.Block)
		block.At.End = end
		p.item(&block)
		return
	}
	p.depth++
	p.sequence([]ast.Item{body})
	p.depth--
}

func (p *printer) block(b *ast.Block) {
	decls, body, isLet := printAsLet(b)
	if !isLet {
		opening, closing := p.style.Block.brackets()
		p.bracketed(opening, b, closing)
		return
	}
	p.keyword("let")
	p.indented(decls, p.trivia.find("in", decls[len(decls)-1], body))
	p.keyword("in")
	p.openBody(body, b.At.End)
}

func (p *printer) bracketed(opening string, b *ast.Block, closing string) {
	items := p.itemsOf(b)
	p.keyword(opening)
	empty := len(items) == 0 && !p.trivia.hasCommentBefore(b.At.End)
	tight := opening == "(" || empty && !printIsWord(p.spell(opening)) && !printIsWord(p.spell(closing))
	if tight {
		p.glue()
	}
	if !empty {
		p.indented(items, b.At.End)
	}
	if tight {
		p.glue()
	}
	p.keyword(closing)
}
