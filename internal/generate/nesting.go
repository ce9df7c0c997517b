package generate

// These motifs reach a variable through more than one level of naming.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// referenceToParameter stores through a reference to a parameter, and looks at the parameter and at its argument.
func (g *generator) referenceToParameter() {
	f := formal{name: g.fresh("v"), typ: intType, mode: pick(g, ast.ByVar, ast.ByVar, ast.ByValue, ast.ByResult, ast.ByValueResult)}
	r := entry{name: g.fresh("f"), kind: routine, signature: &signature{formals: []formal{f}}}
	g.declareRoutine(r, func() {
		g.emit(assign(deref(ref(g.name(f.name))), g.unusual(intType)))
		g.observeName(f.name)
	}, nil)
	g.callByName(r.name)
}

// enclosingActivation has an inner procedure that reads a parameter of the outer one, which has meanwhile run again.
func (g *generator) enclosingActivation() {
	if g.setup.Choices.NoRecursion {
		g.routineAndCalls()
		return
	}
	outer, inner, n := g.fresh("f"), g.fresh("f"), g.names.depth
	again := g.when(binary(g.number(0), domain.Less, g.name(n)), procCall(outer, binary(g.name(n), domain.Subtract, g.number(1))))
	look := g.block(func() {
		g.repeats *= 2
		g.observe(g.name(n), intType)
	})
	body := block(declProc(inner, g.unwrapped(look)), again, procCall(inner))
	if g.oneIn(2) {
		body = block(declProc(inner, block(append([]ast.Item{again}, look.Items...)...)), procCall(inner))
	}
	g.emit(declProc(outer, body, param(ast.ByConst, n, nil)), procCall(outer, g.number(1)))
}
