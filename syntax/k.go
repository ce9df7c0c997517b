package syntax

// The IMP of the K framework's tutorial has the statements of C around the
// expressions of imp.

import "github.com/semlab/semlab/ast"

var kGrammar = grammar{
	program:  (*parser).kItems,
	openForm: true,
	resembles: func(p *parser) bool {
		return p.contains(tokInt, tokLeftBrace) && !p.contains(tokAssign, tokThen, tokDo, tokVar, tokWrite)
	},
}

// items = {declaration | statement}
func (p *parser) kItems() []ast.Item {
	var items []ast.Item
	for p.accept(tokSemicolon); !p.at(tokEOF) && !p.at(tokRightBrace); p.accept(tokSemicolon) {
		if p.at(tokInt) && p.kindAt(p.pos+1) != tokEqual {
			items = append(items, p.kDeclaration()...)
		} else {
			items = append(items, p.kStatement())
		}
	}
	return items
}

// declaration = "int" [name {"," name}] ";"
//
// K writes "int;" in a program that has no variables.
func (p *parser) kDeclaration() []ast.Item {
	start := p.pos
	p.pos++
	node := &ast.Var{Type: &ast.IntType{Phrase: p.since(start)}}
	if p.accept(tokSemicolon) {
		return nil
	}
	node.Names = commaList(p, p.ident)
	if len(node.Names) == 1 && p.accept(tokEqual) {
		node.Value = p.expr()
	}
	node.Phrase = p.kTerminated(start)
	return []ast.Item{node}
}

// statement = name "=" expr ";" | "if" "(" expr ")" statement ["else" statement]
//
//	| "while" "(" expr ")" statement | "{" items "}"
func (p *parser) kStatement() ast.Command {
	p.enter()
	defer p.leave()
	start := p.pos
	switch {
	case p.accept(tokIf):
		node := &ast.If{Cond: p.kCondition(), Then: p.kStatement()}
		if p.acceptElse() {
			node.Else = elsePart(p, p.kStatement)
		}
		node.Phrase = p.since(start)
		return node
	case p.accept(tokWhile):
		cond, body := p.kCondition(), p.kStatement()
		return &ast.While{Phrase: p.since(start), Cond: cond, Body: body}
	case p.accept(tokLeftBrace):
		items := p.kItems()
		p.closeWith(start, "}", tokRightBrace)
		return &ast.Block{Phrase: p.since(start), Items: items}
	case !p.next().isName():
		p.expected("a statement", "K's IMP has `x = e;`, `if (e) s else s`, `while (e) s` and `{ … }`")
	}
	place := p.name()
	if p.word(p.pos) != "=" {
		p.expected("`=`", firstHint(p.misspeltHint(start, "while if else int"), "in K's IMP an assignment is `x = e;`"))
	}
	p.pos++
	value := p.expr()
	return &ast.Assign{Phrase: p.kTerminated(start), Place: place, Value: value}
}

// condition = "(" expr ")"
func (p *parser) kCondition() ast.Expr {
	opener := p.pos
	if !p.accept(tokLeftParen) {
		p.expected("`(`", "in K's IMP a condition stands in parentheses")
	}
	cond := p.expr()
	p.closeBracket(opener, tokRightParen, "`)`")
	return cond
}

// kTerminated takes the ; that ends the phrase from token start.
func (p *parser) kTerminated(start int) ast.Phrase {
	if !p.accept(tokSemicolon) {
		p.expected("`;`", "in K's IMP every assignment and declaration ends in `;`")
	}
	return p.since(start)
}
