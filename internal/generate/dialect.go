package generate

// Most dialects can say whatever their features allow. Two are so narrow that
// they have productions of their own.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// dialectFeatures is what a dialect's grammar has words for.
func dialectFeatures(dialect string) feature.Set {
	const expressions = feature.Division | feature.Remainder | feature.Comparisons | feature.Negation |
		feature.Booleans | feature.Conditionals | feature.BigInts | feature.Errors
	switch dialect {
	case "schmidt":
		return expressions | feature.Output
	case "k":
		return expressions | feature.Blocks
	}
	return feature.All
}

// calculations is a program for Watt's calculator.
func (g *generator) calculations() *ast.Block {
	for g.nodes == 0 || g.nodes < g.size/2 {
		e := g.numeral(g.magnitude())
		for range g.below(5) {
			e = binary(e, pick(g, domain.Add, domain.Subtract, domain.Multiply), g.numeral(g.magnitude()))
		}
		g.emit(&ast.Write{Value: e})
	}
	return block(g.items...)
}

// An exp1Name is a name of Exp1. A type there is a level: how many references lead to an integer.
type exp1Name struct {
	text  string
	isVar bool
	level int // of the name itself, which for a var is its reference
}

// exp1 is a program of Exp1: declarations and assignments, and perhaps a result.
func (g *generator) exp1() *ast.Block {
	var names []exp1Name
	for len(names) == 0 || g.nodes < g.size/2 {
		if len(names) > 0 && g.oneIn(2) {
			if target := pick(g, names...); g.exp1Follows(target) {
				value, _ := g.exp1Expr(names, target.level-1)
				g.emit(assign(g.exp1Contents(target), value))
				continue
			}
		}
		value, level := g.exp1Expr(names, pick(g, 0, 0, 0, 1, 1, 2))
		declared := exp1Name{text: pick(g, g.names.variables...), isVar: !g.oneIn(3), level: level}
		if g.oneIn(3) {
			declared.text = g.fresh("v")
		}
		if declared.isVar {
			declared.level++
			g.emit(declVar(declared.text, nil, value))
		} else {
			g.emit(declConst(declared.text, value))
		}
		names = append(deleteName(names, declared.text), declared)
	}
	if !g.oneIn(3) {
		value, _ := g.exp1Expr(names, 0)
		g.emit(declConst("it", value))
	}
	return block(g.items...)
}

func deleteName(names []exp1Name, text string) []exp1Name {
	return slices.DeleteFunc(names, func(n exp1Name) bool { return n.text == text })
}

// exp1Follows reports whether to put a ! before a name, or assign through it.
func (g *generator) exp1Follows(n exp1Name) bool {
	return n.isVar || g.options.Features.Has(feature.References) && (n.level > 0 || g.slips())
}

// slips reports whether to make the program's one mistake now.
func (g *generator) slips() bool { return g.blunder != nil && g.oneIn(8) && g.takeBlunder() != nil }

func (g *generator) exp1Contents(n exp1Name) ast.Expr {
	if n.isVar {
		return g.name(n.text)
	}
	return deref(g.name(n.text))
}

// exp1Expr is an expression of the wanted level if some name has that, and otherwise an integer.
func (g *generator) exp1Expr(names []exp1Name, wanted int) (e ast.Expr, level int) {
	if g.slips() {
		if wanted = 1 - min(wanted, 1); g.oneIn(2) {
			return g.name(g.fresh("u")), 0
		}
	}
	if wanted == 0 && g.roomy() && g.oneIn(3) {
		left, _ := g.exp1Expr(names, 0)
		right, _ := g.exp1Expr(names, 0)
		return binary(left, domain.Add, right), 0
	}
	for range min(len(names), 2+wanted) {
		switch n := pick(g, names...); {
		case n.level == wanted+1 && g.exp1Follows(n):
			return g.exp1Contents(n), wanted
		case n.level == wanted && !n.isVar:
			return g.name(n.text), wanted
		case n.level == wanted && g.options.Features.Has(feature.References):
			return ref(g.name(n.text)), wanted
		}
	}
	if g.has(feature.Negation) {
		return g.signed(g.magnitude(), g.negativeRate), 0
	}
	return g.numeral(g.magnitude()), 0
}
