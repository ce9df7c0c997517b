package syntax

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

func (p *parser) atDecl() bool {
	switch p.next() {
	case tokConst, tokVar, tokFunc, tokProc:
		return true
	case tokFun, tokProcedure:
		return p.kindAt(p.pos + 1).isName()
	default:
		return false
	}
}

// declsIn = { decl } "in", separated by ";"
func (p *parser) declsIn() []ast.Item {
	var decls []ast.Item
	for p.atDecl() {
		decls = append(decls, p.decl())
		if !p.separator() && p.atDecl() {
			p.expected("`;`", p.separatorHint())
		}
	}
	if !p.accept(tokIn) {
		p.expected("`in` or another declaration", p.misspeltHint(p.pos, declarationWords))
	}
	return decls
}

// decl = const | var | func | proc
func (p *parser) decl() ast.Decl {
	p.enter()
	defer p.leave()
	p.itemStart = p.pos
	if p.grammar.decl != nil {
		if decl := p.grammar.decl(p); decl != nil {
			return decl
		}
	}
	switch p.next() {
	case tokConst:
		return p.constDecl()
	case tokVar:
		return p.varDecl()
	case tokFunc, tokFun:
		return p.funcDecl()
	default:
		return p.procDecl()
	}
}

// const = "const" name [":" type] ("=" | "~" | ":=") expr
func (p *parser) constDecl() ast.Decl {
	start := p.pos
	p.pos++
	node := &ast.Const{Name: p.ident(), Type: p.annotation()}
	if !p.accept(tokEqual) && !p.accept(tokTilde) && !p.accept(tokAssign) {
		p.expected("`=`", "a constant needs a value, as in `const n = 1`")
	}
	node.Value = p.expr()
	node.Phrase = p.since(start)
	return node
}

// var = "var" name {"," name} [":" type] [(":=" | "=") expr]
func (p *parser) varDecl() ast.Decl {
	start := p.pos
	p.pos++
	node := &ast.Var{Names: commaList(p, p.variableName), Type: p.annotation()}
	if p.accept(tokAssign) || p.accept(tokEqual) {
		if len(node.Names) > 1 {
			p.fail(p.pos-1, "a `var` with several names cannot have a value", "declare each by itself, as in `var a := 0; var b := 0`")
		}
		node.Value = p.expr()
	}
	node.Phrase = p.since(start)
	return node
}

// func = "func" name params [":" type] (defines expr | "{" items "}")
func (p *parser) funcDecl() ast.Decl {
	start := p.pos
	node := &ast.Func{Name: p.routineName(), Params: p.params(), Result: p.annotation()}
	node.Body = p.funcBody()
	node.Phrase = p.since(start)
	return node
}

func (p *parser) funcBody() ast.Expr {
	const hint = "a function is `func f(x) is expression` or `func f(x) { … return expression }`"
	if p.at(tokLeftBrace) {
		return p.valof(p.pos)
	}
	if p.at(tokArrow) {
		p.expected("`is` or `{`", "a result type follows a colon, as in `func f(x) : int`")
	}
	if !p.acceptDefines() {
		p.expected("`is` or `{`", hint)
	}
	if p.at(tokLeftBrace) || p.at(tokBegin) || p.at(tokReturn) {
		p.expected("an expression", hint)
	}
	return p.expr()
}

// proc = "proc" name params [defines] command
func (p *parser) procDecl() ast.Decl {
	start := p.pos
	node := &ast.Proc{Name: p.routineName(), Params: p.params()}
	p.acceptDefines()
	node.Body = within(p, jumpContext{inProc: true}, p.command)
	node.Phrase = p.since(start)
	return node
}

// defines = "is" | "=" | "~"
func (p *parser) acceptDefines() bool {
	return p.kindAt(p.pos+1) != tokAssign && p.accept(tokIs) || p.accept(tokEqual) || p.accept(tokTilde)
}

// routineName takes func or proc, and the name after it.
func (p *parser) routineName() ast.Ident {
	p.pos++
	if p.at(tokWrite) || p.at(tokRead) || p.at(tokGetint) {
		p.fail(p.pos, "a routine cannot be named "+p.quoted(p.pos), "that is a spelling of `write` or `read`; choose another name")
	}
	return p.ident()
}

// params = "(" [param {"," param}] ")"
func (p *parser) params() []*ast.Param {
	if !p.at(tokLeftParen) {
		p.expected("`(`", "parameters go in parentheses; write `()` if there are none")
	}
	params := parenList(p, p.param)
	taken := map[string]bool{}
	for _, param := range params {
		if taken[param.Name.Text] {
			p.failAt(param.Name.At, "two parameters are named "+quote(param.Name.Text), "rename one of them")
		}
		taken[param.Name.Text] = true
	}
	return params
}

// param = ["const" | "var" | "value" | "result" | "value" "result"] name [":" type]
func (p *parser) param() *ast.Param {
	start := p.pos
	node := &ast.Param{Mode: p.mode(), Name: p.variableName(), Type: p.annotation()}
	node.Phrase = p.since(start)
	return node
}

func (p *parser) mode() ast.Mode {
	acceptBeforeName := func(word tokenKind) bool { return p.kindAt(p.pos+1).isName() && p.accept(word) }
	switch {
	case p.accept(tokVar):
		return ast.ByVar
	case acceptBeforeName(tokResult):
		return ast.ByResult
	case acceptBeforeName(tokValue):
		if acceptBeforeName(tokResult) {
			return ast.ByValueResult
		}
		return ast.ByValue
	}
	p.accept(tokConst)
	return ast.ByConst
}

// annotation = [":" type]
func (p *parser) annotation() ast.Type {
	if !p.accept(tokColon) {
		return nil
	}
	return p.typeDenoter()
}

// type = "int" | "bool" | "(" type "," type ")" | "array" numeral "of" type | "ref" type
func (p *parser) typeDenoter() ast.Type {
	p.enter()
	defer p.leave()
	start := p.pos
	switch {
	case p.accept(tokInt):
		return &ast.IntType{Phrase: p.since(start)}
	case p.accept(tokBool):
		return &ast.BoolType{Phrase: p.since(start)}
	case p.accept(tokLeftParen):
		first := p.typeDenoter()
		p.expect(tokComma, ",")
		second := p.typeDenoter()
		p.closeBracket(start, tokRightParen, "`)`")
		return &ast.PairType{Phrase: p.since(start), First: first, Second: second}
	case p.accept(tokArray):
		if !p.at(tokNumeral) {
			p.expected("a numeral", "an array type gives its length in digits, as in `array 10 of int`")
		}
		length := p.numeral()
		if length.Equal(domain.Int(0)) {
			p.fail(p.pos-1, "an array cannot have length 0", "an array has at least one element")
		}
		p.expect(tokOf, "of")
		element := p.typeDenoter()
		return &ast.ArrayType{Phrase: p.since(start), Length: length, Element: element}
	case p.accept(tokRef):
		target := p.typeDenoter()
		return &ast.RefType{Phrase: p.since(start), Target: target}
	}
	p.expected("a type", firstHint(p.misspeltHint(p.pos, typeWords), "the types are `int`, `bool`, `(T, T)`, `array N of T` and `ref T`"))
	return nil
}
