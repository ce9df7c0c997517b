package syntax

// Schmidt's core language is closed imp without names. All it can store into is
// a numbered location, which is read as a global: loc3 on the left of := and
// @loc3 in an expression are both the name loc3.

import (
	"cmp"
	"strings"

	"github.com/semlab/semlab/ast"
)

var schmidtGrammar = grammar{
	program:    (*parser).items,
	closedForm: true,
	resembles:  (*parser).hasSpacedLocation,
	decl:       (*parser).schmidtDecl,
	command:    (*parser).schmidtCommand,
	operand:    (*parser).schmidtOperand,
	place:      func(p *parser) ast.Expr { return p.location() },
	notation: printNotation{
		program: (*printer).impProgram, item: (*printer).schmidtItem, expr: (*printer).schmidtExpr,
		block: BlockFiOd,
	},
}

const locationHint = "this dialect has no names, only the locations `loc1`, `loc2` and so on"

// hasSpacedLocation looks for loc 3, the one thing in this grammar that is not also imp.
func (p *parser) hasSpacedLocation() bool {
	for i := range p.tokens {
		if p.onLine(i+1, tokNumeral) && p.word(i) == "loc" {
			return true
		}
	}
	return false
}

func (p *parser) schmidtDecl() ast.Decl {
	p.fail(p.pos, "Schmidt's core language has no declarations", locationHint)
	return nil
}

// schmidtCommand refuses the commands of imp that the core language lacks.
func (p *parser) schmidtCommand() ast.Command {
	switch kind := p.next(); {
	case kind == tokLet:
		p.schmidtDecl()
	case kind == tokAt:
		p.expected("a location", "`@` gives a location's contents; to store, leave it out, as in `loc1 := 1`")
	case kind == tokRead, kind == tokGetint:
		p.fail(p.pos, "Schmidt's core language has no input", "give a location its initial value from outside")
	case kind.isName() && kind != tokWrite && p.onLine(p.pos+1, tokLeftParen):
		p.fail(p.pos, "Schmidt's core language has no calls", p.misspeltHint(p.pos, commandWords))
	}
	return nil
}

// operand = "@" location | an operand of imp that is no name or call
func (p *parser) schmidtOperand() ast.Expr {
	start := p.pos
	if p.next().isName() {
		name := p.location()
		p.failAt(name.At, "a location is not an expression", "write "+quote("@"+name.Text)+" for its contents")
	}
	if !p.accept(tokAt) {
		return nil
	}
	contents := p.place().(*ast.Name)
	contents.Phrase = p.since(start)
	return p.indexes(start, contents)
}

// location = "loc" ["_"] numeral, with or without a space before the numeral
func (p *parser) location() *ast.Name {
	start, word := p.pos, p.word(p.pos)
	if p.anyCase {
		word = strings.ToLower(word)
	}
	number, isLocation := strings.CutPrefix(word, "loc")
	number = strings.TrimPrefix(number, "_")
	if isLocation && number == "" && p.onLine(start+1, tokNumeral) {
		p.pos++
		number = p.word(p.pos)
	}
	if !isLocation || number == "" || strings.TrimFunc(number, isDigit) != "" {
		p.pos = start
		p.expected("a location", firstHint(p.misspeltHint(start, commandWords), locationHint))
	}
	p.pos++
	return &ast.Name{Phrase: p.since(start), Text: "loc" + cmp.Or(strings.TrimLeft(number, "0"), "0")}
}

// Printing. Other names are refused and not numbered: they are part of the final state.

func (p *printer) schmidtItem(item ast.Item) bool {
	switch item.(type) {
	case ast.Decl, *ast.Read, *ast.ProcCall:
		p.refuseKind(item)
		return true
	default:
		return false
	}
}

func (p *printer) schmidtExpr(e ast.Expr, at printPosition) bool {
	switch e := e.(type) {
	case *ast.Name:
		if !printIsLocation(e.Text) {
			p.refuse(e, printConstruct(e)+"; its only variables are loc0, loc1, loc2 and so on")
		}
		if !at.place {
			p.opening(p.spell("@"))
		}
		p.put(e.Text)
	case *ast.Deref, *ast.FuncCall:
		p.refuseKind(e)
	default:
		if !at.place {
			return false
		}
		p.refuse(e, "storing into "+printConstruct(e))
	}
	return true
}

// printIsLocation reports whether a location is read as this very name, as loc01 is not.
func printIsLocation(name string) bool {
	number, ok := strings.CutPrefix(name, "loc")
	return ok && number != "" && strings.TrimFunc(number, isDigit) == "" && (number == "0" || number[0] != '0')
}
