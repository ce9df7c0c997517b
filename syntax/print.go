package syntax

import (
	"cmp"
	"fmt"
	"math"
	"unicode/utf8"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// Print writes a program, parsed or built, in a style. It leaves out comments;
// [Format] keeps them.
//
// Parsing the text gives the tree back, but for blocks that change nothing: the
// brackets that keep an else with its if, say. If the style's dialect has no way
// to say a phrase, the error is a [*source.Error] that names it.
func Print(p *ast.Program, style Style) (string, error) {
	return printProgram(p, style, formatTrivia{})
}

func printProgram(program *ast.Program, style Style, trivia formatTrivia) (string, error) {
	if err := style.Validate(); err != nil {
		return "", err
	}
	style.Dialect = cmp.Or(style.Dialect, Imp)
	row, _ := style.Dialect.row() // it is valid
	p := printer{
		layout: layout{
			text:   make([]byte, 0, 6*program.Nodes),
			lines:  !style.OneLine && !style.Compact,
			spaced: style.OneLine,
		},
		style:   style,
		program: program,
		trivia:  trivia,
	}
	if style.Parens == ParensWritten {
		p.written = printWrittenParens(program)
	}
	p.adopt(row.grammar.notation)
	p.protectOutermost()
	p.notation.program(&p)
	if p.refusal != nil {
		return "", p.refusal
	}
	p.newLine()
	p.commentLines(math.MaxInt32)
	return p.finish(), nil
}

type printer struct {
	layout
	style    Style
	notation printNotation
	program  *ast.Program
	trivia   formatTrivia
	written  map[ast.Node]int // pairs of parentheses, for ParensWritten
	// grouped is a block whose inner blocks keep their brackets; see itemsOf.
	grouped *ast.Block
	// composites says, for k, that some value may be a pair or an array.
	composites bool
	refusal    *source.Error
}

// refuse notes that the dialect cannot say n. Printing goes on, and the
// refusal that is earliest in the source is the one reported.
func (p *printer) refuse(n ast.Node, construct string) {
	if p.refusal == nil || n.Span().Start < p.refusal.At.Start {
		p.refusal = &source.Error{
			File:    p.program.File,
			At:      n.Span(),
			Message: fmt.Sprintf("the %s dialect has no way to say %s", p.style.Dialect, construct),
		}
	}
}

// refuseKind refuses n for being the kind of phrase that it is.
func (p *printer) refuseKind(n ast.Node) { p.refuse(n, printConstruct(n)) }

// spell gives the style's text for a canonical token.
func (p *printer) spell(token string) string {
	if text, ok := p.style.Spelling[token]; ok {
		return text
	}
	if p.notation.spell != nil {
		return p.notation.spell(token)
	}
	return token
}

func (p *printer) keyword(token string) { p.put(p.spell(token)) }

func (p *printer) semicolon() {
	text := p.spell(";")
	if !printIsWord(text) {
		p.glue()
	}
	p.put(text)
}

// printIsWord reports whether text would run into a name beside it.
func printIsWord(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	last, _ := utf8.DecodeLastRuneInString(text)
	return continuesWord(first) || continuesWord(last)
}

// name writes a name that n declares or uses.
func (p *printer) name(n ast.Node, text string) {
	if !printableName(text) {
		p.refuse(n, fmt.Sprintf("the name %q", text))
	}
	p.put(text)
}

func printableName(text string) bool {
	for i, r := range text {
		if !continuesWord(r) || i == 0 && !startsWord(r) {
			return false
		}
	}
	return text != "" && wordKind(text).isName()
}

// routineName writes the name of a routine that n declares or calls as a command.
func (p *printer) routineName(n ast.Node, text string) {
	if kind := wordKind(text); kind == tokWrite || kind == tokRead || kind == tokGetint {
		p.refuse(n, fmt.Sprintf("a routine named %q", text))
	}
	p.name(n, text)
}
