package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// A typ is what the generator knows of a value. There is one of each, so they compare with ==.
type typ struct {
	kind   domain.Kind
	first  *typ // of a pair; also an array's element and a reference's target
	second *typ
	length int
}

var (
	intType = &typ{kind: domain.Integer}
	// bitType is the integers 0 and 1: an index that can change and still be in range.
	bitType  = &typ{kind: domain.Integer}
	boolType = &typ{kind: domain.Boolean}

	intPair  = &typ{kind: domain.Pair, first: intType, second: intType}
	twoInts  = &typ{kind: domain.Array, first: intType, length: 2}
	intArray = &typ{kind: domain.Array, first: intType, length: 3}
	intRef   = &typ{kind: domain.Reference, first: intType}

	compositeTypes = []*typ{
		intPair, intPair, intPair, twoInts, twoInts, twoInts, intArray, intArray,
		{kind: domain.Array, first: twoInts, length: 2},
		{kind: domain.Array, first: twoInts, length: 2},
		{kind: domain.Array, first: intPair, length: 2},
		{kind: domain.Pair, first: intType, second: twoInts},
		{kind: domain.Pair, first: intPair, second: intType},
		{kind: domain.Pair, first: intType, second: boolType},
		{kind: domain.Array, first: boolType, length: 2},
		{kind: domain.Array, first: intType, length: 1},
		{kind: domain.Array, first: intType, length: 11},
	}
	referenceTypes = []*typ{
		{kind: domain.Reference, first: intRef},
		{kind: domain.Reference, first: intPair},
		{kind: domain.Reference, first: twoInts},
		{kind: domain.Pair, first: intRef, second: intType},
		{kind: domain.Array, first: intRef, length: 2},
	}
)

func (t *typ) simple() bool { return t.kind != domain.Pair && t.kind != domain.Array }

// holds reports whether a cell of a variable of type t has the given kind.
func (t *typ) holds(kind domain.Kind) bool {
	if t.simple() {
		return t.kind == kind
	}
	return t.first.holds(kind) || t.second != nil && t.second.holds(kind)
}

func (t *typ) denoter() ast.Type {
	switch t.kind {
	case domain.Boolean:
		return &ast.BoolType{}
	case domain.Pair:
		return &ast.PairType{First: t.first.denoter(), Second: t.second.denoter()}
	case domain.Array:
		return &ast.ArrayType{Length: domain.Int(int64(t.length)), Element: t.first.denoter()}
	case domain.Reference:
		return &ast.RefType{Target: t.first.denoter()}
	default:
		return &ast.IntType{}
	}
}

// drawTypes settles on a few types, so that variables often have the same one.
func (g *generator) drawTypes() {
	if g.has(feature.Composites) {
		if t := pick(g, compositeTypes...); g.has(feature.Booleans) || !t.holds(domain.Boolean) {
			g.types = append(g.types, t)
		} else {
			g.types = append(g.types, intArray)
		}
	}
	if !g.has(feature.References) {
		return
	}
	t := pick(g, referenceTypes...)
	switch {
	case !g.has(feature.Composites|feature.Blocks) || g.setup.Choices.StoreInts || g.percent(60):
		g.types = append(g.types, intRef)
	case t.simple():
		g.types = append(g.types[:0], t.first, t)
	default:
		g.types = append(g.types, t)
	}
}

// compositeType is the program's own, if it has drawn one.
func (g *generator) compositeType() *typ {
	if len(g.types) == 0 || g.types[0].simple() {
		return twoInts
	}
	return g.types[0]
}

// anyType is a type of the program's, most often int.
func (g *generator) anyType() *typ {
	switch n := g.below(10); {
	case n < 3 && len(g.types) > 0:
		return pick(g, g.types...)
	case n == 3 && g.has(feature.Booleans):
		return boolType
	}
	return intType
}

// cellType is like anyType, for a variable.
func (g *generator) cellType() *typ {
	if t := g.anyType(); g.storable(t) {
		return t
	}
	return intType
}

func (g *generator) storable(t *typ) bool {
	choices := g.setup.Choices
	return !choices.StoreInts || !t.holds(domain.Reference) && (choices.IntTruth || !t.holds(domain.Boolean))
}

// startsUnset reports whether a new variable must be assigned before it is read.
func (g *generator) startsUnset(t *typ) bool {
	return g.setup.Choices.UnsetError || t.holds(domain.Reference)
}

// annotation is the type to write down, if any: a variable with no value may need one for its shape.
func (g *generator) annotation(t *typ, givesShape bool) ast.Type {
	if givesShape && t.kind != domain.Integer || g.oneIn(6) {
		g.nodes++
		return t.denoter()
	}
	return nil
}
