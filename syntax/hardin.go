package syntax

// In Exp1 a name declared with var evaluates to its reference, where in imp it
// evaluates to its contents. There are no blocks, so the parser knows which
// names those are, and translates:
//
//	              x is a var name    any other name
//	x             ref x              x
//	!x            x                  @x
//	x := e        x := e             @x := e

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

var hardinGrammar = grammar{
	program:  func(p *parser) []ast.Item { return (&hardinParser{p, map[string]bool{}}).program() },
	openForm: true,
	resembles: func(p *parser) bool {
		if p.at(tokNot) && p.isComment(0) {
			return false
		}
		return p.contains(tokLet, tokNot) && !p.contains(tokIn, tokIf, tokWhile, tokWrite, tokConst)
	},
	notation: printNotation{program: (*printer).hardinProgram, flat: true, noSkip: true},
}

const hardinHint = "an expression of Exp1 is an integer, `x`, `!x`, `e + e` or `(e)`"

type hardinParser struct {
	*parser
	isVar map[string]bool // by each name's latest declaration
}

// program = {item ";"} [expr]
func (p *hardinParser) program() []ast.Item {
	var items []ast.Item
	for p.accept(tokSemicolon); !p.at(tokEOF); {
		if !p.at(tokLet) && !p.at(tokVar) && p.kindAt(p.pos+1) != tokAssign {
			return append(items, p.result())
		}
		items = append(items, p.item())
		if p.at(tokIn) {
			p.expected("`+` or `;`", "`let` has no `in` here: write `let x = 3; x + 2`")
		}
		if !p.separator() {
			p.expected("`+` or `;`", hardinHint)
		}
	}
	return items
}

// item = "let" name "=" expr | "var" name "=" expr | name ":=" expr
func (p *hardinParser) item() ast.Item {
	start, isVar := p.pos, p.at(tokVar)
	if !p.accept(tokLet) && !p.accept(tokVar) {
		place := p.contents(start)
		p.expect(tokAssign, ":=")
		value := p.sum()
		return &ast.Assign{Phrase: p.since(start), Place: place, Value: value}
	}
	name := p.ident()
	if !p.accept(tokAssign) {
		p.expect(tokEqual, "=")
	}
	value := p.sum()
	p.isVar[name.Text] = isVar
	if isVar {
		return &ast.Var{Phrase: p.since(start), Names: []ast.Ident{name}, Value: value}
	}
	return &ast.Const{Phrase: p.since(start), Name: name, Value: value}
}

// result reads the last expression as the declaration of the constant it.
func (p *hardinParser) result() ast.Item {
	start := p.pos
	value := p.sum()
	phrase := p.since(start)
	switch separated := p.separator(); {
	case p.at(tokEOF):
	case separated:
		p.expected("the end of the program", "only the last item can be an expression")
	case p.at(tokEqual):
		p.expected("`:=`", "assignment is written `:=`")
	default:
		p.expected("`+` or the end of the program", firstHint(p.misspeltHint(start, "let var"), hardinHint))
	}
	return &ast.Const{Phrase: phrase, Name: ast.Ident{At: phrase.At, Text: "it"}, Value: value}
}

// expr = term {"+" term}
func (p *hardinParser) sum() ast.Expr {
	start := p.pos
	left := p.term()
	for links := 0; p.accept(tokPlus); p.lengthen(&links) {
		right := p.term()
		left = &ast.Binary{Phrase: p.since(start), Op: domain.Add, Left: left, Right: right}
	}
	return left
}

// term = ["-"] numeral | name | "!" name | "(" expr ")"
func (p *hardinParser) term() ast.Expr {
	p.enter()
	defer p.leave()
	start := p.pos
	switch kind := p.next(); {
	case kind == tokNumeral:
		return p.literal()
	case kind == tokMinus:
		return p.unary(domain.Negate, p.literal)
	case kind.isName():
		name := p.name()
		if p.isVar[name.Text] {
			return &ast.Ref{Phrase: name.Phrase, Place: name}
		}
		return name
	case p.word(start) == "!":
		p.pos++
		return p.contents(start)
	case p.accept(tokLeftParen):
		inner := p.sum()
		p.closeBracket(start, tokRightParen, "`+` or `)`")
		return inner
	}
	p.expected("an expression", hardinHint)
	return nil
}

// contents reads a name, and gives the variable that it refers to as a phrase from token start.
func (p *hardinParser) contents(start int) ast.Expr {
	name := p.name()
	if p.isVar[name.Text] {
		name.Phrase = p.since(start)
		return name
	}
	return &ast.Deref{Phrase: p.since(start), Reference: name}
}

// Printing.

// printHardin undoes the translation of names that is described above.
type printHardin struct {
	isVar map[string]bool // by each name's latest declaration
	last  ast.Item
}

func (p *printer) hardinProgram() {
	items := p.itemsOf(p.program.Outermost())
	if len(items) == 0 {
		return
	}
	h := &printHardin{isVar: map[string]bool{}, last: items[len(items)-1]}
	p.notation.item, p.notation.expr = h.item, h.expr
	p.sequence(items)
}

func (h *printHardin) item(p *printer, item ast.Item) bool {
	switch n := item.(type) {
	case *ast.Const:
		p.requireInt(n.Type)
		if n.Name.Text == "it" && item == h.last {
			p.expr(n.Value)
		} else {
			h.declaration(p, "let", n, n.Name.Text, n.Value)
		}
	case *ast.Var:
		p.requireInt(n.Type)
		if n.Value == nil {
			p.refuse(n, "a variable with no initial value")
		} else {
			h.declaration(p, "var", n, n.Names[0].Text, n.Value)
		}
	case *ast.Assign:
		return false
	default:
		p.refuseKind(item)
	}
	return true
}

func (h *printHardin) declaration(p *printer, keyword string, n ast.Decl, name string, value ast.Expr) {
	p.keyword(keyword)
	p.name(n, name)
	p.put("=")
	p.continued(value, printPosition{})
	h.isVar[name] = keyword == "var"
}

func (h *printHardin) expr(p *printer, e ast.Expr, at printPosition) bool {
	if name := h.contentsOf(e); name != nil {
		if !at.place {
			p.opening("!")
		}
		p.name(name, name.Text)
		return true
	}
	if at.place {
		p.refuse(e, "storing into anything but a declared variable, or through a named reference")
		return true
	}
	switch e := e.(type) {
	case *ast.Numeral, *ast.Name:
		return false
	case *ast.Binary:
		if e.Op == domain.Add {
			return false
		}
	case *ast.Unary:
		if numeral, ok := e.Operand.(*ast.Numeral); ok && e.Op == domain.Negate {
			p.opening(p.spell("-"))
			p.put(numeral.Value.String())
			return true
		}
	case *ast.Ref:
		if name, ok := e.Place.(*ast.Name); ok && h.isVar[name.Text] {
			p.name(name, name.Text)
			return true
		}
	default:
	}
	p.refuseKind(e)
	return true
}

// contentsOf gives x if e is what !x is read as, and otherwise nil.
func (h *printHardin) contentsOf(e ast.Expr) *ast.Name {
	deref, follows := e.(*ast.Deref)
	if follows {
		e = deref.Reference
	}
	if name, ok := e.(*ast.Name); ok && h.isVar[name.Text] != follows {
		return name
	}
	return nil
}
