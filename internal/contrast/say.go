package contrast

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func hasImpGrammar(d syntax.Dialect) bool {
	return d == syntax.Imp || d == syntax.Watt || d == syntax.Allison
}

// inImp is the side's choices with a grammar that can say every program.
func (s Side) inImp() Side {
	if !hasImpGrammar(s.Dialect) {
		s.Dialect = syntax.Imp
	}
	return s
}

func oneLine(program *ast.Program, d syntax.Dialect) (text string, said bool) {
	text, err := syntax.Print(program, syntax.Style{Dialect: d, Compact: true})
	return text, err == nil
}

// readBack gives the program that a text is in a dialect, or nil.
func readBack(text string, d syntax.Dialect) *ast.Program {
	program, _ := syntax.Parse(source.NewFile("<-e>", text), d)
	return program
}

// sameTree reports whether two readings are of one program.
func sameTree(a, b *ast.Program) bool {
	if a == nil || b == nil {
		return false
	}
	textA, _ := oneLine(a, syntax.Imp)
	textB, _ := oneLine(b, syntax.Imp)
	return textA == textB
}

func (c *contest) sayable(program *ast.Program) bool {
	for _, side := range c.sides {
		if !hasImpGrammar(side.Dialect) {
			if _, said := oneLine(program, side.Dialect); !said {
				return false
			}
		}
	}
	return true
}

// say writes a program for both sides, in one text if there is one that both
// read alike, and gives what each side reads.
func (c *contest) say(program *ast.Program) (texts [2]Text, programs [2]*ast.Program, said bool) {
	for i, side := range c.sides {
		text, said := oneLine(program, side.Dialect)
		if !said {
			return texts, programs, false
		}
		texts[i], programs[i] = Text{Source: text, Side: side}, readBack(text, side.Dialect)
	}
	for i, other := range []int{1, 0} {
		if shared := readBack(texts[i].Source, c.sides[other].Dialect); sameTree(shared, programs[i]) {
			texts[other].Source, programs[other] = texts[i].Source, shared
			break
		}
	}
	return texts, programs, programs[0] != nil && programs[1] != nil
}

// Program is the text to show: the one in imp's grammar if only one is, else the first.
func (d *Distinction) Program() string {
	if !hasImpGrammar(d.Texts[0].Side.Dialect) && hasImpGrammar(d.Texts[1].Side.Dialect) {
		return d.Texts[1].Source
	}
	return d.Texts[0].Source
}
