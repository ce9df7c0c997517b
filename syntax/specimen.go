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
}

// program = "program" name "=" scope
func (p *parser) specimenProgram() []ast.Item {
	if !p.accept(tokProgram) {
		p.expected("`program`", "a microSpecimen text is `program name = declarations in commands end`")
	}
	p.ident()
	if !p.acceptDefines() {
		p.expected("`=`", "")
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
