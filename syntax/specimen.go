package syntax

// microSpecimen is closed imp under a program heading, with blocks and routines
// in a notation of its own. Its functions take one argument, so the parentheses
// around a parameter or a simple argument may be left out.

import "github.com/semlab/semlab/ast"

var specimenGrammar = grammar{
	program:    (*parser).specimenProgram,
	closedForm: true,
	resembles:  func(p *parser) bool { return p.at(tokProgram) && p.kindAt(1).isName() },
	decl:       (*parser).specimenDecl,
	command:    (*parser).specimenCommand,
	operand:    (*parser).specimenOperand,
	notation: printNotation{
		program: (*printer).specimenProgram, item: (*printer).specimenItem,
		block: BlockEnd, keepsScopes: true,
	},
}

const specimenHint = "a microSpecimen text is `program name = declarations in commands end`"

// program = "program" name "=" scope
func (p *parser) specimenProgram() []ast.Item {
	if !p.accept(tokProgram) {
		p.expected("`program`", specimenHint)
	}
	p.ident()
	if !p.acceptDefines() {
		p.expected("`=`", specimenHint)
	}
	items := p.specimenScope(0)
	p.accept(tokSemicolon)
	return items
}

// scope = decls "in" items "end"
func (p *parser) specimenScope(opener int) []ast.Item {
	items := append(p.declsIn(), p.items()...)
	p.closeWith(opener, "end", tokEnd)
	return items
}

// command = "local" scope | a command of imp
func (p *parser) specimenCommand() ast.Command {
	start := p.pos
	if p.startsCommandAsName(start) || !p.accept(tokLocal) {
		return nil
	}
	items := p.specimenScope(start)
	return &ast.Block{Phrase: p.since(start), Items: items}
}

// decl = fun | proc | a declaration of imp
func (p *parser) specimenDecl() ast.Decl {
	switch p.next() {
	case tokFun, tokFunc:
		return p.specimenFun()
	case tokProc, tokProcedure:
		return p.specimenProc()
	default:
		return nil
	}
}

// fun = "fun" name (name | params) [":" [type "->"] type] "=" expr
func (p *parser) specimenFun() ast.Decl {
	start := p.pos
	node := &ast.Func{Name: p.routineName()}
	if p.at(tokLeftParen) {
		node.Params = p.params()
	} else {
		name := p.ident()
		node.Params = []*ast.Param{{Phrase: ast.Phrase{At: name.At}, Name: name}}
	}
	node.Result = p.annotation()
	if node.Result != nil && p.accept(tokArrow) {
		if len(node.Params) != 1 || node.Params[0].Type != nil {
			p.fail(p.pos-1, "a type with `->` needs one parameter that has no type of its own", "write `fun f n : int -> int` or `fun f(a : int, b : int) : int`")
		}
		param := node.Params[0]
		param.Type, param.At.End = node.Result, node.Result.Span().End
		node.Result = p.typeDenoter()
	}
	node.Body = p.funcBody()
	node.Phrase = p.since(start)
	return node
}

// proc = "proc" name [params | param] "=" items "end"
func (p *parser) specimenProc() ast.Decl {
	start := p.pos
	node := &ast.Proc{Name: p.routineName()}
	switch {
	case p.at(tokLeftParen):
		node.Params = p.params()
	case !p.at(tokEqual) && !p.at(tokIs):
		node.Params = []*ast.Param{p.param()}
	}
	if !p.acceptDefines() {
		p.expected("`=`", "a procedure is `proc p(parameters) = commands end`")
	}
	node.Body = within(p, jumpContext{inProc: true}, p.body)
	p.closeWith(start, "end", tokEnd)
	node.Phrase = p.since(start)
	return node
}

// operand = name simpleArgument | an operand of imp
func (p *parser) specimenOperand() ast.Expr {
	start := p.pos
	if !p.next().isName() || !p.isSimpleArgument(start+1) {
		return nil
	}
	name, argument := p.ident(), p.primary()
	call := ast.Call{Name: name, Args: []ast.Arg{{At: argument.Span(), Value: argument}}}
	return &ast.FuncCall{Phrase: p.since(start), Call: call}
}

// simpleArgument = numeral | "true" | "false" | name | name args, on the function's line
func (p *parser) isSimpleArgument(i int) bool {
	switch kind := p.kindAt(i); {
	case p.tokenAt(i).opensLine, kind == tokDiv, kind == tokMod, kind == tokDone:
		return false
	case kind.isName():
		return p.kindAt(i+1) != tokAssign
	default:
		return kind == tokNumeral || kind == tokTrue || kind == tokFalse
	}
}

// Printing.

func (p *printer) specimenProgram() {
	body, name := p.program.Outermost(), "main"
	if p.native() && p.program.File != nil {
		// The name means nothing, so the tree does not have it.
		heading := &parser{scannedText: scan(p.program.File)}
		body, name = p.program.Body, heading.word(1)
	}
	p.startItem(p.program.Body, true)
	p.put("program")
	p.put(name)
	p.put("=")
	p.specimenScope(body, p.program.Body.At.End)
}

// specimenScope writes decls in items end.
func (p *printer) specimenScope(b *ast.Block, end int32) {
	decls, rest := printLeadingDecls(p.itemsOf(b))
	var inAt int32
	if len(decls) > 0 && len(rest) > 0 {
		inAt = p.trivia.find("in", decls[len(decls)-1], rest[0])
	}
	p.indented(decls, inAt)
	p.keyword("in")
	p.indented(printOrSkip(rest), end)
	p.keyword("end")
}

func (p *printer) specimenItem(item ast.Item) bool {
	switch n := item.(type) {
	case *ast.Block:
		if len(n.Items) == 0 || !printIsDecl(n.Items[0]) {
			return false
		}
		p.put("local")
		p.specimenScope(n, n.At.End)
	case *ast.Func:
		p.specimenFun(n)
	case *ast.Proc:
		p.keyword("proc")
		p.routineName(n, n.Name.Text)
		p.parameters(n.Params)
		p.put("=")
		p.closedBody(n.Body, n.At.End)
		p.keyword("end")
	default:
		return false
	}
	return true
}

// specimenFun writes fun f n : int -> int = e where that form has room for the function.
func (p *printer) specimenFun(n *ast.Func) {
	p.put("fun")
	p.routineName(n, n.Name.Text)
	if len(n.Params) == 1 && n.Params[0].Mode == ast.ByConst && n.Params[0].Type != nil && n.Result != nil {
		param := n.Params[0]
		p.name(param, param.Name.Text)
		p.annotation(param.Type)
		p.put("->")
		p.typeDenoter(n.Result)
	} else {
		p.parameters(n.Params)
		p.annotation(n.Result)
	}
	p.put("=")
	p.continued(n.Body, printPosition{})
}
