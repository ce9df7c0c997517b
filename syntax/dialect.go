package syntax

import (
	"path/filepath"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suggest"
)

// A Dialect is a grammar with default choices.
type Dialect string

// The dialects.
const (
	Imp      Dialect = "imp"      // the whole language
	Watt     Dialect = "watt"     // Imp with the choices of Watt's IMP
	Allison  Dialect = "allison"  // Imp with the choices of Allison's direct semantics
	Schmidt  Dialect = "schmidt"  // Schmidt's core language
	Specimen Dialect = "specimen" // microSpecimen
	Hardin   Dialect = "hardin"   // Exp1 of Hardin, Jaume, Pessaux and Donzeau-Gouge
	Calc     Dialect = "calc"     // Watt's calculator
	K        Dialect = "k"        // the IMP of the K framework's tutorial
)

type dialectRow struct {
	name    Dialect
	ending  string
	grammar *grammar
	choices domain.Choices
}

// A new dialect is a row here and, unless it shares a grammar, one file that reads and prints it.
var dialectTable = []dialectRow{
	{Imp, ".imp", &impGrammar, domain.Choices{}},
	{Watt, ".watt", &impGrammar, domain.Choices{UnsetError: true, UndeclaredError: true, ValueFirst: true}},
	{Allison, ".toy", &impGrammar, domain.Choices{UnsetError: true, UndeclaredError: true, LooseEquality: true}},
	{Schmidt, ".core", &schmidtGrammar, domain.Choices{StoreInts: true}},
	{Specimen, ".spec", &specimenGrammar, domain.Choices{IntTruth: true, StoreInts: true, UnsetError: true, UndeclaredError: true, ValueFirst: true}},
	{Hardin, ".exp1", &hardinGrammar, domain.Choices{UnsetError: true, UndeclaredError: true, ValueFirst: true}},
	{Calc, ".calc", &calcGrammar, domain.Choices{}},
	{K, "", &kGrammar, domain.Choices{ShortLogic: true}},
}

// A grammar is a start production, and the ways in which it departs from imp's.
type grammar struct {
	program    func(*parser) []ast.Item
	openForm   bool
	closedForm bool

	// resembles reports whether a text that no grammar reads was probably
	// meant for this one, so that this one's error is the one to show.
	resembles func(*parser) bool

	// These are optional. The first three are tried before imp's production of
	// the same name, and give nil to leave the phrase to it.
	decl    func(*parser) ast.Decl
	command func(*parser) ast.Command
	operand func(*parser) ast.Expr
	place   func(*parser) ast.Expr // any place that is not in parentheses

	notation printNotation // the way back, from a tree to a text
}

// program = items
var impGrammar = grammar{
	program:    (*parser).items,
	openForm:   true,
	closedForm: true,
	notation:   printNotation{program: (*printer).impProgram},
}

// Dialects lists the dialects, Imp first.
func Dialects() []Dialect {
	all := make([]Dialect, len(dialectTable))
	for i, row := range dialectTable {
		all[i] = row.name
	}
	return all
}

// LookupDialect finds a dialect by its name. The error suggests a near one.
func LookupDialect(name string) (Dialect, error) {
	row, err := Dialect(name).row()
	return row.name, err
}

// DialectOf gives the dialect that a file's ending stands for, and Imp for any other ending.
func DialectOf(filename string) Dialect {
	for _, row := range dialectTable {
		if row.ending != "" && strings.EqualFold(row.ending, filepath.Ext(filename)) {
			return row.name
		}
	}
	return Imp
}

// Choices gives the dialect's default choices.
func (d Dialect) Choices() domain.Choices {
	row, _ := d.row()
	return row.choices
}

func (d Dialect) row() (dialectRow, error) {
	for _, row := range dialectTable {
		if row.name == d {
			return row, nil
		}
	}
	var names []string
	for _, row := range dialectTable {
		names = append(names, string(row.name))
	}
	return dialectRow{}, suggest.Unknown("dialect", string(d), names)
}
