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
	resembles: func(p *parser) bool { return p.at(tokNumeral) },
}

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
			p.expected("`+`, `-`, `*` or `=`", "a calculation is numerals joined by `+`, `-` and `*`, and ends in `=`")
		}
		p.pos++
		right := p.literal()
		value = &ast.Binary{Phrase: p.since(start), Op: op, Left: value, Right: right}
	}
	return &ast.Write{Phrase: p.since(start), Value: value}
}
