// Package syntax turns text into trees and back.
//
// [Parse] reads every [Dialect] into the one abstract syntax of package ast,
// with true source positions.
package syntax

// A text does not say whether it is in open or closed form, in which letter
// case its keywords are, or always in which dialect. So the few readings are
// tried in turn, each in linear time, and the first that fits holds. When none
// fits, the error is that of the reading which the text is nearest to.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// Parse reads file in dialect d.
//
// If d is "", the ending of the file's name gives the dialect. Where that is
// Imp, a text that is not Imp but fits exactly one other grammar is read in
// that dialect. The program's Dialect says which it was.
//
// The error is a [*source.Error], unless d is no dialect.
func Parse(file *source.File, d Dialect) (*ast.Program, error) {
	detect := d == "" && DialectOf(file.Name()) == Imp
	if d == "" {
		d = DialectOf(file.Name())
	}
	row, err := d.row()
	if err != nil {
		return nil, err
	}
	// Decoding may have made the text longer than the file, but never by this much.
	if len(file.Text()) > 3*source.MaxSize {
		return nil, &source.Error{File: file, Message: fmt.Sprintf("the source is over the size limit of %d MiB", source.MaxSize>>20)}
	}

	text := scan(file)
	body, failed := text.read(row.grammar)
	if failed != nil && detect {
		d, body, failed = text.detectDialect(failed)
	}
	if failed != nil {
		return nil, failed.err
	}
	program := ast.NewProgram(file, body)
	program.Dialect, program.Comments = string(d), text.comments
	return program, nil
}

// read tries a grammar with keywords in lower case, and then in any case.
func (t *scannedText) read(g *grammar) (*ast.Block, *failure) {
	body, failed := t.readForms(reading{grammar: g})
	if failed == nil || !t.mixedCase {
		return body, failed
	}
	body, failedInAnyCase := t.readForms(reading{grammar: g, anyCase: true})
	if failedInAnyCase == nil || failedInAnyCase.reached > failed.reached {
		return body, failedInAnyCase
	}
	return nil, failed
}

// readForms tries the open form, and then the closed one.
func (t *scannedText) readForms(way reading) (*ast.Block, *failure) {
	way.closed = !way.grammar.openForm
	body, failed := attempt(t, way)
	if failed == nil || way.closed || !way.grammar.closedForm {
		return body, failed
	}
	way.closed = true
	body, failedClosed := attempt(t, way)
	// Nothing is known of the text after a stray character, so no form can be blamed.
	if failedClosed == nil || t.illegal != nil && failedClosed.err.At == t.illegal.At || (&parser{scannedText: t, reading: way}).looksClosed() {
		return body, failedClosed
	}
	return nil, failed
}

// looksClosed estimates whether at least half of the if and while commands have
// a closing word. How far each form gets is no measure: any open text reads as a
// closed one that lacks its closing words at the very end.
func (p *parser) looksClosed() bool {
	closers, commands := 0, 0
	previous := tokSemicolon
	for i := range p.tokens {
		switch kind := p.kindAt(i); {
		case kind == tokWhile, kind == tokIf && !previous.wantsOperand():
			commands++
		case kind == tokFi, kind == tokOd, kind == tokEnd:
			closers++
		case kind == tokDone && !previous.wantsOperand() && !p.startsCommandAsName(i):
			closers++
		case kind == tokBegin:
			closers--
		}
		previous = p.kindAt(i)
	}
	return closers > 0 && 2*closers >= commands
}

// detectDialect tries the other grammars on a text that has failed as imp.
func (t *scannedText) detectDialect(asImp *failure) (Dialect, *ast.Block, *failure) {
	var fitting []string
	var fitted *ast.Block
	nearest := asImp
	for _, row := range dialectTable {
		if row.grammar == &impGrammar {
			continue
		}
		body, failed := t.read(row.grammar)
		switch {
		case failed == nil:
			fitting, fitted = append(fitting, string(row.name)), body
		case failed.reached > nearest.reached && row.grammar.resembles(&parser{scannedText: t, reading: reading{anyCase: true}}):
			err := *failed.err
			err.Message += fmt.Sprintf(" (reading the text as dialect %s)", row.name)
			nearest = &failure{&err, failed.reached}
		}
	}
	switch len(fitting) {
	case 0:
		return "", nil, nearest
	case 1:
		return Dialect(fitting[0]), fitted, nil
	}
	asImp.err.Hint = "the text fits the dialects " + strings.Join(fitting, " and ") + "; name the one you mean"
	return "", nil, asImp
}

// contains reports whether the text has a token of one of the kinds.
func (p *parser) contains(kinds ...tokenKind) bool {
	for i := range p.tokens {
		if slices.Contains(kinds, p.kindAt(i)) {
			return true
		}
	}
	return false
}
