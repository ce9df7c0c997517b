package contrast

import (
	"github.com/semlab/semlab/internal/shrink"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// The smallest program that shows an order or a scope is one that fails in two
// ways. One that ends well needs a side effect or a hidden name, and is too large
// for the enumeration to reach. So these are tried: the examples of a lecture.
var lectureExamples = []string{
	"var x := 0; write x + valof { x := 1; return 0 }",                   // order
	"var a := [0, 0]; var i := 0; a[i] := valof { i := 1; return 7 }",    // assign
	"func f(n) is 0; func f(n) is if n = 0 then 1 else f(0); write f(1)", // recursion
}

// clearer gives the first example on which the sides differ and do not both fail, or nil.
func (c *contest) clearer() *Distinction {
	for _, text := range lectureExamples {
		program, err := syntax.Parse(source.NewFile("", text), syntax.Imp)
		if err != nil {
			continue
		}
		if found := c.distinction(shrink.Case{Program: program}); found != nil && found.endsWell() {
			return found
		}
	}
	return nil
}
