package generate

// A check must be made on every route by which a value reaches a cell. An
// interpreter has separate code for each, and may leave it out of any one.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
)

// storeSomehow stores an integer in a place, by any route.
func (g *generator) storeSomehow(place ast.Expr) {
	switch n := g.below(6); {
	case n < 2 && g.has(feature.Input):
		g.reads += g.repeats
		g.emit(&ast.Read{Place: place})
	case n == 2 && g.has(feature.References):
		g.emit(assign(deref(ref(place)), g.literal(intType)))
	case n == 3 && g.has(feature.Routines|feature.Modes):
		g.passOut(g.literal(intType), place, nil)
	default:
		g.emit(assign(place, g.leaf(intType)))
	}
}

// passOut stores a value in a place through a parameter, which has type t unless that is nil.
func (g *generator) passOut(value, place ast.Expr, t ast.Type) {
	f, name := g.fresh("f"), g.fresh("v")
	mode := pick(g, ast.ByVar, ast.ByResult, ast.ByValueResult)
	g.emit(declProc(f, assign(g.name(name), value), param(mode, name, t)), procCall(f, place))
}

// receiveSomehow brings a value into a new variable, by any route. The variable is meant for type t.
func (g *generator) receiveSomehow(value ast.Expr, t *typ, annotation ast.Type) {
	name := g.fresh("v")
	switch n := g.below(7); {
	case n < 2 && g.has(feature.Routines|feature.Modes):
		f := g.fresh("f")
		g.emit(declProc(f, &ast.Skip{}, param(ast.ByValue, name, annotation)), procCall(f, value))
	case n == 2 && g.has(feature.Routines|feature.Modes|feature.Blocks):
		g.emit(declVar(name, nil, g.literal(t)))
		g.passOut(value, g.name(name), annotation)
	case n == 3 && g.has(feature.Composites|feature.Blocks):
		g.emit(declVar(name, nil, array(g.literal(t))), assign(index(g.name(name), g.number(0)), value))
	case n == 4 && g.has(feature.References|feature.Blocks):
		g.emit(declVar(name, nil, g.literal(t)), assign(deref(ref(g.name(name))), value))
	case n == 5 && g.has(feature.Blocks):
		g.emit(declVar(name, annotation, value))
	default:
		g.emit(assign(g.name(g.freshGlobal("v")), value))
	}
}
