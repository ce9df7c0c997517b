package generate

// The final state has rules of its own: which block it is taken from, which
// names it lists, and how it shows a cell that nothing was stored in.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
)

// leaveUnused ends the program with a declaration that only the final state shows. It often hides a name.
func (g *generator) leaveUnused() {
	name, t := g.variableName(), intType
	switch n := g.below(4); {
	case n == 0 && g.options.Features.Has(feature.Composites|feature.References):
		t = pick(g, referenceTypes...)
	case n == 1 && g.options.Features.Has(feature.References):
		t = intRef
	case n == 2:
		t = g.anyType()
	}
	g.emit(declVar(name, g.annotation(t, true), nil))
	if !t.simple() && g.oneIn(2) {
		if place, part := g.part(g.name(name), t); part == intType {
			g.emit(assign(place, g.number(g.between(1, 9))))
		}
	}
}

// touchOnce ends the program with the one use of a global, which decides whether the state lists it.
func (g *generator) touchOnce() {
	if choices := g.setup.Choices; choices.UndeclaredError || choices.UnsetError {
		return
	}
	g.features = g.options.Features // nothing comes after it
	global := g.name(g.fresh("u"))
	switch n := g.below(5); {
	case n == 0 && g.has(feature.References):
		g.observe(deref(ref(global)), intType)
	case n < 3 && g.has(feature.Routines|feature.Modes):
		g.emit(procCall(g.stub(false, pick(g, ast.ByVar, ast.ByVar, ast.ByResult, ast.ByValueResult)), global))
	default:
		g.storeSomehow(global)
	}
}

// enclosed puts a program in a block or two. Beside a skip that is still the outermost.
func (g *generator) enclosed(program *ast.Block) *ast.Block {
	for range g.between(1, 2) {
		if g.oneIn(2) {
			program = block(either[ast.Item](g, program, &ast.Skip{}))
		} else {
			program = block(program)
		}
	}
	return program
}
