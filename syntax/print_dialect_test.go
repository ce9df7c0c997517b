package syntax_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func TestPrintInOtherDialects(t *testing.T) {
	for _, c := range []struct {
		to         syntax.Dialect
		text, want string
	}{
		{syntax.Schmidt, "while loc1 > 0 do { loc2 := loc2 + -loc1; { loc1 := 0 } }", "while @loc1 > 0 do loc2 := @loc2 + -@loc1; loc1 := 0 od"},
		{syntax.K, "var i, j; var n := 3; while not i = n and true do { skip; i := i + 1 }", "int i, j; int n; n = 3; while (!(i == n) && true) { i = i + 1; }"},
		{syntax.K, "if a then if b then x := 1 fi else skip fi", "if (a) { if (b) x = 1; } else {}"},
		{syntax.K, "skip; let var x in x := 1", "{ int x; x = 1; }"},
		{syntax.Specimen, "let func f(n : int) : int is n in let var x := f(1) in skip", "program main = fun f n : int -> int = n in local var x := f(1) in skip end end"},
		{syntax.Specimen, "proc p(var a) is while a do a := 0; p(b)", "program main = proc p(var a) = while a do a := 0 end end in p(b) end"},
		{syntax.Hardin, "var x := -3; const y = ref x; @y := x + (1 + 2); const it = @y", "var x = -3; let y = x; y := !x + (1 + 2); !y"},
		{syntax.Calc, "write (40 - 3) * 9; { skip; write 1 }", "40 - 3 * 9 = 1 ="},
	} {
		if got := printText(t, printParse(t, c.text, syntax.Imp), syntax.Style{Dialect: c.to, Compact: true}); got != c.want {
			t.Errorf("%s in %s\n got: %s\nwant: %s", c.text, c.to, got, c.want)
		}
	}
}

func TestPrintRefusesWhatADialectCannotSay(t *testing.T) {
	for _, c := range []struct {
		to        syntax.Dialect
		text      string
		column    int
		construct string
	}{
		{syntax.Schmidt, "loc1 := x + y", 9, "the name x"},
		{syntax.Schmidt, "loc01 := 1", 1, "the name loc01"},
		{syntax.Schmidt, "skip; var loc1", 7, "a var declaration"},
		{syntax.Schmidt, "loc1 := @loc2", 9, "this use of @"},
		{syntax.Schmidt, "loc1[0] := 1", 1, "storing into an element"},
		{syntax.Schmidt, "read loc1", 1, "a read command"},
		{syntax.K, "x := 1; write x", 9, "a write command"},
		{syntax.K, "var b : bool", 9, "a type other than int"},
		{syntax.K, "var x := x + 1", 1, "the name that it hides"},
		{syntax.K, "var p := (1, 2)", 1, "takes its shape"},
		{syntax.K, "while true do break", 15, "break"},
		{syntax.Hardin, "x := 1", 1, "storing into"},
		{syntax.Hardin, "var x", 1, "no initial value"},
		{syntax.Hardin, "var x := 1 - 2", 10, "the operator -"},
		{syntax.Hardin, "var x := 1; const y = @x", 23, "this use of @"},
		{syntax.Hardin, "{ skip }; { var x := 1 }", 1, "an inner block"},
		{syntax.Calc, "write 1 + 2 * 3", 11, "a right operand"},
		{syntax.Calc, "write 4 / 2", 7, "the operator /"},
	} {
		_, err := syntax.Print(printParse(t, c.text, syntax.Imp), syntax.Style{Dialect: c.to})
		if err == nil || !strings.HasPrefix(err.Error(), fmt.Sprintf("test:1:%d: the %s dialect", c.column, c.to)) || !strings.Contains(err.Error(), c.construct) {
			t.Errorf("%s in %s: got %v, want %s at column %d", c.text, c.to, err, c.construct, c.column)
		}
	}
}

// printMeaning is an outcome without what depends on the text.
func printMeaning(t *testing.T, p *ast.Program, setup domain.Setup) domain.Outcome {
	setup.Fuel = 300
	outcome := conformance.Run(t.Context(), conformance.Builtin()[0], p, setup).Outcome
	if outcome.Error != nil {
		outcome.Error = &domain.RunError{Kind: outcome.Error.Kind}
	}
	outcome.Unassigned = nil
	return outcome
}

func TestPrintKeepsTheMeaningInEveryDialect(t *testing.T) {
	said := map[syntax.Dialect]int{}
	try := func(p *ast.Program, setup domain.Setup, seed uint64) {
		want := printMeaning(t, p, setup)
		for _, d := range syntax.Dialects() {
			style := printRandomStyle(seed)
			if style.Dialect = d; d != syntax.Imp {
				style.Spelling = nil
			}
			text, err := syntax.Print(p, style)
			if err != nil {
				if string(d) == p.Dialect {
					t.Fatalf("a program cannot be said in its own dialect: %v\n%s", err, p.File.Text())
				}
				continue
			}
			said[d]++
			if got := printMeaning(t, printParse(t, text, d), setup); !reflect.DeepEqual(got, want) {
				t.Fatalf("%s\nin %s is\n%s\n got: %+v\nwant: %+v", printText(t, p, syntax.Style{}), d, text, got, want)
			}
		}
	}
	for i, c := range builtinCases(t) {
		if p, err := syntax.Parse(source.NewFile(c.Name, c.Program), c.Dialect); err == nil && len(c.Program) < 200 {
			try(p, domain.Setup{Choices: c.Dialect.Choices()}, uint64(i))
		}
	}
	for seed := range uint64(printSeeds / 15) {
		try(printRandomTree(seed), domain.Setup{}, seed)
		for _, d := range []syntax.Dialect{syntax.Imp, syntax.K, syntax.Schmidt} {
			p, setup := generate.Program(1, int(seed), generate.Options{Features: feature.All, Dialect: string(d)})
			try(p, setup, seed)
		}
		for _, d := range []syntax.Dialect{syntax.Hardin, syntax.Calc} {
			try(printParse(t, printRandomText(d, seed), d), domain.Setup{}, seed)
		}
	}
	for _, d := range syntax.Dialects() {
		if said[d] < printSeeds/20 {
			t.Errorf("only %d programs could be said in %s", said[d], d)
		}
	}
}

func TestPrintSaysTheBaseLanguageInKAndSchmidt(t *testing.T) {
	for index := range printSeeds / 10 {
		for _, d := range []syntax.Dialect{syntax.K, syntax.Schmidt} {
			p, _ := generate.Program(2, index, generate.Options{Dialect: string(d)})
			if _, err := syntax.Print(p, syntax.Style{Dialect: d, OneLine: true}); err != nil {
				t.Fatalf("%v, in\n%s", err, printText(t, p, syntax.Style{}))
			}
		}
	}
}

func TestPrintThenParseIsTheTreeInSpecimen(t *testing.T) {
	for seed := range uint64(printSeeds / 3) {
		tree, style := printRandomTree(seed), printRandomStyle(seed)
		style.Dialect = syntax.Specimen
		text := printText(t, tree, style)
		want := printEssence(&ast.Program{Body: tree.Outermost()})
		if got := printEssence(printParse(t, text, syntax.Specimen)); got != want {
			t.Fatalf("seed %d:\n%s\n got: %s\nwant: %s", seed, text, got, want)
		}
	}
}

// printRandomText gives a program of any dialect, with a space between its tokens.
func printRandomText(d syntax.Dialect, seed uint64) string {
	g := printGrower{rand.New(rand.NewPCG(seed, 4))}
	var words []string
	add := func(options ...string) { words = append(words, g.pick(options)) }
	switch d {
	case syntax.Calc:
		for range 1 + g.IntN(6) {
			add("1", "20")
			add("+", "-", "*", "= ")
		}
		add("3 =")
	case syntax.Hardin:
		for range g.IntN(5) {
			add("let x =", "let it =", "var x =", "var it =", "x :=", "it :=")
			add("1", "- 2", "x", "it", "! x", "! it", "3 + ( ! x + 4 )")
			add(";")
		}
		add("", "x", "! x + 1")
	default:
		tree, style := printRandomTree(seed), printRandomStyle(seed)
		if d == syntax.K || d == syntax.Schmidt {
			tree, _ = generate.Program(3, int(seed), generate.Options{Features: feature.All, Dialect: string(d), MaxSize: 40})
			style.Spelling = nil
		}
		style.Dialect, style.OneLine = d, true
		text, _ := syntax.Print(tree, style) // a refusal leaves the empty program
		return text
	}
	return strings.Join(words, " ")
}
