package syntax

// Watt's calculator has keys for digits, for + - and *, and for =. It knows no
// precedence: each operator applies to the result so far.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

var calcGrammar = grammar{
	program:   (*parser).calcProgram,
	openForm:  true,
	resembles: func(p *parser) bool { return p.at(tokNumeral) && !p.contains(tokAssign) },
	notation: printNotation{
		program: (*printer).impProgram, item: (*printer).calcItem,
		flat: true, noSkip: true, noSeparator: true,
	},
}

const calcHint = "a calculation is numerals joined by `+`, `-` and `*`, and ends in `=`; in imp, put `write` before an expression"

// program = {command [";"]}
func (p *parser) calcProgram() []ast.Item {
	var items []ast.Item
	for !p.at(tokEOF) {
		items = append(items, p.calcCommand())
		p.accept(tokSemicolon)
	}
	return items
}

// command = numeral {("+" | "-" | "*") numeral} "="
func (p *parser) calcCommand() ast.Command {
	start := p.pos
	value := p.literal()
	for links := 0; !p.accept(tokEqual); p.lengthen(&links) {
		op, level := p.infix()
		if level == bindsNothing || op != domain.Add && op != domain.Subtract && op != domain.Multiply {
			p.expected("`+`, `-`, `*` or `=`", calcHint)
		}
		p.pos++
		right := p.literal()
		value = &ast.Binary{Phrase: p.since(start), Op: op, Left: value, Right: right}
	}
	return &ast.Write{Phrase: p.since(start), Value: value}
}

// Printing.

func (p *printer) calcItem(item ast.Item) bool {
	if write, ok := item.(*ast.Write); ok {
		p.calcKeys(write.Value)
		p.put("=")
	} else {
		p.refuseKind(item)
	}
	return true
}

// calcKeys writes a calculation that goes strictly from left to right.
func (p *printer) calcKeys(e ast.Expr) {
	if numeral, ok := e.(*ast.Numeral); ok {
		p.put(numeral.Value.String())
		return
	}
	step, ok := e.(*ast.Binary)
	if !ok || step.Op != domain.Add && step.Op != domain.Subtract && step.Op != domain.Multiply {
		p.refuseKind(e)
		return
	}
	p.calcKeys(step.Left)
	p.keyword(step.Op.String())
	if _, nested := step.Right.(*ast.Binary); nested {
		p.refuse(step.Right, "a right operand that is not a numeral")
		return
	}
	p.commentsAtBreak(step.Right.Span().Start)
	p.calcKeys(step.Right)
}
