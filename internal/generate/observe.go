package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// observe makes the value of e a part of the outcome.
func (g *generator) observe(e ast.Expr, t *typ) {
	if g.has(feature.Output) && !g.options.StateOnly {
		g.write(e, t)
		return
	}
	for t.first != nil {
		e, t = g.part(e, t)
	}
	result := g.result()
	if t == boolType {
		g.emit(&ast.If{Cond: e, Then: g.record(result, g.number(1)), Else: g.record(result, g.number(2))})
	} else {
		g.emit(g.record(result, e))
	}
}

func (g *generator) write(e ast.Expr, t *typ) {
	for t.holds(domain.Reference) {
		e, t = g.part(e, t)
	}
	if t == boolType && !g.has(feature.Booleans) {
		g.emit(&ast.If{Cond: e, Then: &ast.Write{Value: g.number(1)}, Else: &ast.Write{Value: g.number(0)}})
	} else {
		g.emit(&ast.Write{Value: e})
	}
}

// part selects once from a pair, an array or a reference.
func (g *generator) part(e ast.Expr, t *typ) (ast.Expr, *typ) {
	switch {
	case t.kind == domain.Reference:
		return deref(e), t.first
	case t.kind == domain.Array:
		return index(e, g.number(g.below(t.length))), t.first
	case g.oneIn(2):
		return component(domain.Fst, e), t.first
	}
	return component(domain.Snd, e), t.second
}

// result is a new global that nothing else will overwrite.
func (g *generator) result() string {
	name := g.freshGlobal("r")
	g.results = append(g.results, name)
	return name
}

// record keeps e in a result. Where it runs more than once, every value leaves a trace.
func (g *generator) record(result string, e ast.Expr) ast.Command {
	switch {
	case g.repeats == 1:
		return assign(g.name(result), e)
	case g.repeats < 10 && g.oneIn(2):
		return assign(g.name(result), binary(binary(g.name(result), domain.Multiply, g.number(2)), domain.Add, e))
	}
	return g.step(result, domain.Add, e)
}

// observeName observes what a name stands for here, if that is a value.
func (g *generator) observeName(name string) {
	if i := g.lookup(name); i >= 0 && (g.scope[i].kind == constant || g.scope[i].kind == variable) {
		g.used |= 1 << i
		g.observe(g.name(name), g.scope[i].typ)
	}
}

// observeAny observes some name, most likely the one in focus.
func (g *generator) observeAny() {
	if e := g.find(func(e *entry) bool { return e.kind != routine }); e != nil {
		g.observe(g.name(e.name), e.typ)
	} else {
		g.observe(g.small(intType), intType)
	}
}
