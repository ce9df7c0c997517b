package syntax

import "github.com/semlab/semlab/ast"

// A jumpContext says which jumps have somewhere to go.
type jumpContext struct {
	inLoop  bool
	inValof bool // directly
	inProc  bool // directly
}

// within parses a phrase in which other jumps are allowed than around it.
func within[N any](p *parser, jumps jumpContext, phrase func() N) N {
	outer := p.jumps
	p.jumps = jumps
	node := phrase()
	p.jumps = outer
	return node
}

// items = { decl | command }, separated by ";"
func (p *parser) items() []ast.Item {
	var items []ast.Item
	for p.accept(tokSemicolon); !p.atEndOfItems(); {
		if p.atDecl() {
			items = append(items, p.decl())
		} else {
			items = append(items, p.command())
		}
		if p.separator() {
			continue
		}
		// No name can stand here, so done is the keyword whatever follows it.
		if p.closed && p.at(tokDone) || p.atEndOfItems() {
			break
		}
		p.expected("`;`", p.separatorHint())
	}
	return items
}

// separator takes a ; or finds that it may be left out.
func (p *parser) separator() bool {
	return p.accept(tokSemicolon) || p.tokens[p.pos].opensLine || p.pos == p.afterCloser
}

func (p *parser) atEndOfItems() bool {
	switch p.next() {
	case tokEOF, tokRightBrace, tokRightParen, tokEnd, tokElse, tokFi, tokOd:
		return true
	case tokDone:
		return !p.startsCommandAsName(p.pos)
	default:
		return false
	}
}

// startsCommandAsName reports whether the word at i is followed as a variable or a procedure would be.
// An = counts too, so that the slip done = 1 is reported as what it is.
func (p *parser) startsCommandAsName(i int) bool {
	return p.kindAt(i+1) == tokAssign || p.kindAt(i+1) == tokEqual || p.onLine(i+1, tokLeftBracket) || p.onLine(i+1, tokLeftParen)
}

// command = "skip" | place ":=" expr | name args | write | read | if | while
//
//	| let | block | "break" | "continue" | return
func (p *parser) command() ast.Command {
	p.enter()
	p.itemStart = p.pos
	var command ast.Command
	if p.grammar.command != nil {
		command = p.grammar.command(p)
	}
	if command == nil {
		command = p.impCommand()
	}
	p.leave()
	return command
}

func (p *parser) impCommand() ast.Command {
	start := p.pos
	switch kind := p.next(); {
	case p.accept(tokSkip):
		return &ast.Skip{Phrase: p.since(start)}
	case kind == tokIf:
		return p.ifCommand()
	case kind == tokWhile:
		return p.whileCommand()
	case kind == tokLet:
		return p.letCommand()
	case kind == tokLeftBrace, kind == tokBegin, kind == tokLeftParen && !p.atPlaceInParens():
		return p.block()
	case kind == tokBreak, kind == tokContinue:
		return p.loopJump()
	case kind == tokReturn:
		return p.returnCommand()
	case kind == tokWrite && !p.atAssignedName():
		p.pos++
		value := p.expr()
		return &ast.Write{Phrase: p.since(start), Value: value}
	case (kind == tokRead || kind == tokGetint) && !p.atAssignedName():
		return p.readCommand()
	case kind.isName() && p.onLine(start+1, tokLeftParen):
		call := p.call()
		return &ast.ProcCall{Phrase: p.since(start), Call: call}
	case kind.isName(), kind == tokFst, kind == tokSnd, kind == tokAt, kind == tokLeftParen:
		return p.assignment()
	}
	p.expected("a command", p.commandHint())
	return nil
}

// atPlaceInParens tells (fst p)[0] := 1 from a block.
func (p *parser) atPlaceInParens() bool {
	closer := int(p.tokens[p.pos].partner)
	return closer > 0 && (p.onLine(closer+1, tokLeftBracket) || p.onLine(closer+1, tokAssign))
}

// atAssignedName tells output[0] := 1 from output [0].
func (p *parser) atAssignedName() bool {
	i := p.pos + 1
	for p.onLine(i, tokLeftBracket) && p.tokens[i].partner > 0 {
		i = int(p.tokens[i].partner) + 1
	}
	return p.kindAt(i) == tokAssign
}

// assignment = place ":=" expr
func (p *parser) assignment() ast.Command {
	start := p.pos
	place := p.place()
	if !p.accept(tokAssign) {
		p.notAnAssignment(start)
	}
	value := p.expr()
	return &ast.Assign{Phrase: p.since(start), Place: place, Value: value}
}

// place = name | place "[" expr "]" | "fst" place | "snd" place | "@" expr | "(" place ")"
func (p *parser) place() ast.Expr {
	p.enter()
	defer p.leave()
	start := p.pos
	switch kind := p.next(); {
	case p.accept(tokLeftParen):
		place := p.place()
		p.closeBracket(start, tokRightParen, "`)`")
		return p.indexes(start, place)
	case p.grammar.place != nil:
		return p.grammar.place(p)
	case kind == tokFst, kind == tokSnd:
		return p.component(p.place)
	case kind == tokAt:
		return p.operand()
	case !kind.isName():
		p.expected("a variable", p.reservedHint())
	}
	return p.indexes(start, p.name())
}

// read = "read" place | "getint" "(" ["var"] place ")"
func (p *parser) readCommand() ast.Command {
	start := p.pos
	var place ast.Expr
	if p.accept(tokRead) {
		place = p.place()
	} else {
		p.pos++
		p.expect(tokLeftParen, "(")
		p.accept(tokVar)
		place = p.place()
		p.closeBracket(start+1, tokRightParen, "`)`")
	}
	return &ast.Read{Phrase: p.since(start), Place: place}
}

// if = "if" expr "then" command ["else" command]                          open
//
//	| "if" expr "then" items ["else" items] ("fi" | "endif" | "end")     closed
func (p *parser) ifCommand() ast.Command {
	start := p.pos
	p.pos++
	node := &ast.If{Cond: p.condition(tokThen, "then")}
	node.Then = p.body()
	if p.acceptElse() {
		node.Else = elsePart(p, p.body)
	}
	if p.closed {
		p.closeWith(start, "fi", tokFi, tokEnd)
	}
	node.Phrase = p.since(start)
	return node
}

// acceptElse takes an else, and a harmless ; before it.
func (p *parser) acceptElse() bool {
	if p.at(tokSemicolon) && p.kindAt(p.pos+1) == tokElse {
		p.pos++
	}
	return p.accept(tokElse)
}

// while = "while" expr "do" command                                       open
//
//	| "while" expr "do" items ("od" | "done" | "endwhile" | "end")       closed
func (p *parser) whileCommand() ast.Command {
	start := p.pos
	p.pos++
	cond := p.condition(tokDo, "do")
	jumps := p.jumps
	jumps.inLoop = true
	body := within(p, jumps, p.body)
	if p.closed {
		p.closeWith(start, "od", tokOd, tokDone, tokEnd)
	}
	return &ast.While{Phrase: p.since(start), Cond: cond, Body: body}
}

// condition parses the test of an if or a while, and the keyword after it.
func (p *parser) condition(keyword tokenKind, spelling string) ast.Expr {
	cond := p.expr()
	if !p.accept(keyword) {
		p.expected(quote(spelling), p.conditionHint(spelling))
	}
	return cond
}

// body is one command in open form. In closed form it is items, which are a
// block unless they are just one command.
func (p *parser) body() ast.Command {
	if !p.closed {
		return p.command()
	}
	start := p.pos
	items := p.items()
	if len(items) == 1 {
		if only, isCommand := items[0].(ast.Command); isCommand {
			return only
		}
	}
	return &ast.Block{Phrase: p.since(start), Items: items}
}

// closeWith takes one of the closers of the phrase that starts at opener.
func (p *parser) closeWith(opener int, spelling string, closers ...tokenKind) {
	for _, closer := range closers {
		if p.accept(closer) {
			p.afterCloser = p.pos
			return
		}
	}
	p.expected(quote(spelling)+p.toClose(opener), p.closerHint(opener))
}

// let = "let" decls "in" command
func (p *parser) letCommand() ast.Command {
	start := p.pos
	p.pos++
	if !p.atDecl() {
		p.expected("a declaration", "say which kind of name it is, as in `let const n = 1 in …` or `let var x := 1 in …`")
	}
	items := append(p.declsIn(), p.command())
	return &ast.Block{Phrase: p.since(start), Items: items, Let: true}
}

// block = "{" items "}" | "begin" items "end" | "(" items ")"
func (p *parser) block() *ast.Block {
	start, opener := p.pos, p.next()
	p.pos++
	items := p.items()
	switch opener {
	case tokLeftBrace:
		p.closeWith(start, "}", tokRightBrace)
	case tokBegin:
		p.closeWith(start, "end", tokEnd)
	default:
		p.closeBracket(start, tokRightParen, "`)`")
	}
	return &ast.Block{Phrase: p.since(start), Items: items}
}

// loopJump = "break" | "continue"
func (p *parser) loopJump() ast.Command {
	start := p.pos
	if !p.jumps.inLoop {
		hint := "a loop's body is one command; put several in `{ … }`"
		switch {
		case p.jumps.inValof || p.jumps.inProc:
			hint = "it needs a loop inside the same valof or routine"
		case p.closed:
			hint = ""
		}
		p.fail(start, p.quoted(start)+" is outside any loop", hint)
	}
	p.pos++
	if p.kindAt(start) == tokBreak {
		return &ast.Break{Phrase: p.since(start)}
	}
	return &ast.Continue{Phrase: p.since(start)}
}

// return = "return" [expr]
func (p *parser) returnCommand() ast.Command {
	start := p.pos
	p.pos++
	var value ast.Expr
	switch {
	case p.jumps.inValof && p.atExpr():
		value = p.expr()
	case p.jumps.inValof:
		p.fail(start, "`return` needs a value here", "it gives the value of its function or valof, as in `return 0`")
	case !p.jumps.inProc:
		p.fail(start, "`return` is outside any procedure, function or valof", "")
	case p.atExpr() && !p.tokens[p.pos].opensLine && !p.at(tokDone):
		p.fail(start, "`return` takes no value in a procedure", "declare a `func` to give a value, or use a `result` parameter")
	}
	return &ast.Return{Phrase: p.since(start), Value: value}
}
