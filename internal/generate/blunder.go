package generate

// A blunder is a phrase that one particular check of the language must stop.
// Were the check missing, the phrase would run on, so that the lack shows.
// A few fail only under some choices, and under the others must not.

import (
	"math"
	"math/big"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

type blunder struct {
	weight int // about the number of checks that it tries
	needs  feature.Set
	typ    *typ // what expr passes for; nil if the blunder is emitted
	expr   func(*generator) ast.Expr
	emit   func(*generator)
}

func blunders(choices domain.Choices) [24]blunder {
	const declared = feature.Blocks
	// A choice that adds or changes a check makes that check the likeliest to be wrong.
	stress := func(chosen bool) int {
		if chosen {
			return 15
		}
		return 0
	}
	return [...]blunder{
		{6, 0, intType, (*generator).wrongOperand, nil},
		{9 + stress(choices.IntTruth || choices.ShortLogic), 0, boolType, (*generator).wrongLogic, nil},
		{5 + stress(choices.LooseEquality), 0, boolType, (*generator).wrongEquality, nil},
		{9, 0, intType, (*generator).twoFailures, nil},
		{2, 0, intType, (*generator).ignoredFailure, nil},
		{1 + stress(choices.MaxInt != domain.Int(0)), 0, intType, (*generator).overflow, nil},
		{2, feature.Division, intType, (*generator).zeroDivisor, nil},
		{2, feature.Remainder, intType, (*generator).zeroDivisor, nil},
		{4, feature.Composites, intType, (*generator).outOfRange, nil},
		{4, feature.Composites, intType, (*generator).wrongSelection, nil},
		{2, feature.References, intType, (*generator).wrongReference, nil},
		{2, feature.Valof, intType, (*generator).noResult, nil},
		{4, 0, nil, nil, (*generator).idleOperator},
		{4 + stress(choices.IntTruth), 0, nil, nil, (*generator).wrongCondition},
		{3 + stress(choices.UnsetError || choices.UndeclaredError), 0, nil, nil, (*generator).missingValue},
		{5, declared, nil, nil, (*generator).changeConstant},
		{7, declared | feature.Composites, nil, nil, (*generator).wrongShape},
		{3, declared | feature.Composites, nil, nil, (*generator).storeOutOfRange},
		{11, feature.Routines, nil, nil, (*generator).wrongCall},
		{3, feature.Routines, nil, nil, (*generator).routineOutOfScope},
		{5, feature.Routines | feature.Modes, nil, nil, (*generator).wrongArgument},
		{3, feature.References | feature.Output, nil, nil, (*generator).writeReference},
		{2, feature.Input, nil, nil, (*generator).readTooMuch},
		{1 + stress(choices.StoreInts), feature.Booleans, nil, nil, (*generator).storeOtherKind},
	}
}

// drawBlunder picks from all that are allowed, and turns on the features that it needs.
func (g *generator) drawBlunder(allowed feature.Set) {
	total := 0
	var drawn blunder
	for _, b := range blunders(g.setup.Choices) {
		if allowed.Has(b.needs | feature.Errors) {
			if total += b.weight; g.below(total) < b.weight {
				drawn = b
			}
		}
	}
	if total > 0 {
		g.blunder, g.blunderAfter = &drawn, g.between(g.size/3, g.size)
		if !g.oneIn(4) {
			g.blunderAfter = math.MaxInt // at the very end it is sure to be reached, and hides nothing
		}
		g.features |= drawn.needs | feature.Errors
	}
}

func (g *generator) blunderIsDue() bool { return g.blunder != nil && g.nodes >= g.blunderAfter }

func (g *generator) takeBlunder() *blunder {
	b := g.blunder
	g.blunder = nil
	g.features = g.options.Features // little comes after it, and it may try any check
	return b
}

func (g *generator) commitBlunder() {
	if b := g.takeBlunder(); b.typ != nil {
		g.observe(b.expr(g), b.typ)
	} else {
		b.emit(g)
	}
}

// other is a value of another kind than t.
func (g *generator) other(t *typ) ast.Expr {
	if t == boolType && g.setup.Choices.IntTruth && g.oneIn(2) {
		return pick(g, g.number(2), g.negated(g.number(1)))
	}
	for {
		switch wrong := pick(g, intType, intType, bitType, bitType, bitType, boolType, boolType, boolType, boolType, boolType, boolType, intPair, twoInts, intRef); {
		case wrong.kind == t.kind:
		case !wrong.simple() && !g.has(feature.Composites):
		case wrong == intRef && !g.has(feature.References):
		default:
			return g.sample(wrong)
		}
	}
}

// sample is a value of type t that cannot itself go wrong. It is often a variable's.
func (g *generator) sample(t *typ) ast.Expr {
	if path := g.path(t, reading); path != nil && g.oneIn(2) {
		return path
	}
	return g.literal(t)
}

// misfits are two operands, of which one or both are not of type t.
func (g *generator) misfits(t *typ) (ast.Expr, ast.Expr) {
	if g.oneIn(4) {
		return g.other(t), g.other(t)
	}
	return either(g, g.other(t), g.literal(t))
}

func (g *generator) wrongOperand() ast.Expr {
	if g.has(feature.Negation) && g.oneIn(3) {
		return &ast.Unary{Op: pick(g, domain.Negate, domain.Plus), Operand: g.other(intType)}
	}
	left, right := g.misfits(intType)
	return binary(left, g.opBetween(domain.Add, domain.Remainder), right)
}

func (g *generator) wrongLogic() ast.Expr {
	switch g.below(8) {
	case 0:
		return not(g.other(boolType))
	case 1, 2, 3, 4:
		left, right := g.misfits(intType)
		return binary(left, g.opBetween(domain.Less, domain.GreaterEqual), right)
	}
	left, right := g.misfits(boolType)
	return binary(left, pick(g, domain.And, domain.Or), right)
}

func (g *generator) wrongEquality() ast.Expr {
	left, right := g.leaf(bitType), g.leaf(boolType)
	switch n := g.below(6); {
	case n == 0 && g.has(feature.References):
		left, right = g.leaf(intRef), g.leaf(pick(g, intRef, intType))
	case n == 3 && g.has(feature.Composites):
		// They agree as far as both go.
		left, right = array(g.number(1), g.number(2)), pick(g, array(g.number(1)), pair(g.number(1), g.number(2)))
	case n >= 4 && g.has(feature.Composites):
		left, right = g.leaf(twoInts), g.leaf(pick(g, intArray, intArray, intPair, intPair, intType))
	}
	if g.has(feature.Composites) && g.oneIn(3) {
		// The first components may settle the answer before the misfit is seen.
		left, right = pair(g.number(g.below(2)), left), pair(g.number(0), right)
	}
	return g.commuted(left, g.equalityOp(), right)
}

func (g *generator) zeroDivisor() ast.Expr {
	op := domain.Divide
	if !g.has(feature.Division) || g.has(feature.Remainder) && g.oneIn(2) {
		op = domain.Remainder
	}
	left, zero := g.leaf(intType), g.number(0)
	switch g.below(6) {
	case 0, 3:
		left = g.other(intType) // kinds are checked first
	case 1:
		left = g.number(0)
	case 2:
		n := g.magnitude()
		zero = binary(g.numeral(n), domain.Subtract, g.numeral(n))
	}
	return binary(left, op, zero)
}

// failure is a small integer expression that fails, in any of the ways that the features allow.
func (g *generator) failure() ast.Expr {
	switch n := g.below(5); {
	case n < 2 && g.options.Features.Has(feature.Division):
		return binary(g.number(1), domain.Divide, g.number(0))
	case n == 2 && g.options.Features.Has(feature.Composites):
		return index(array(g.number(0)), g.number(1))
	case n == 3 && g.options.Features.Has(feature.Valof):
		return valof()
	}
	return binary(g.number(1), domain.Add, g.truth(true))
}

// twoFailures shows which comes first: of two operands, or of an operand and the check on the other.
func (g *generator) twoFailures() ast.Expr {
	first := g.failure()
	if g.oneIn(2) {
		first = g.other(intType)
	}
	a, b := first, g.failure()
	if g.oneIn(4) {
		a, b = b, a
	}
	switch n := g.below(11); {
	case n == 0 && g.has(feature.Composites):
		return component(domain.Fst, pair(a, b))
	case n == 1 && g.has(feature.Composites):
		return index(array(a, b), g.number(0))
	case n < 5 && g.has(feature.Composites):
		return index(a, b)
	}
	return binary(a, g.arithmeticOp(), b)
}

// ignoredFailure fails in an operand whose value is not needed.
func (g *generator) ignoredFailure() ast.Expr {
	if g.has(feature.Composites) && g.oneIn(2) {
		return component(domain.Fst, pair(g.leaf(intType), g.failure()))
	}
	return g.commuted(g.number(0), domain.Multiply, g.failure())
}

// overflow passes maxint by one, in a numeral or a result that need not be the last.
func (g *generator) overflow() ast.Expr {
	bound := g.setup.Choices.MaxInt
	if bound == domain.Int(0) {
		bound = domain.Int(32767)
	}
	switch g.below(4) {
	case 0:
		return g.numeral(domain.BigInt(new(big.Int).Add(bound.Big(), big.NewInt(1))))
	case 1:
		return binary(g.negated(g.numeral(bound)), domain.Subtract, g.number(1))
	case 2:
		return binary(g.numeral(bound), domain.Multiply, g.number(2))
	}
	return binary(binary(g.numeral(bound), domain.Add, g.number(1)), domain.Subtract, g.number(g.below(3)))
}

func (g *generator) badSubscript(length int) ast.Expr {
	switch n := g.below(8); {
	case n < 3:
		return g.negated(g.number(1))
	case n == 3 && g.has(feature.BigInts):
		return g.numeral(domain.BigInt(new(big.Int).Lsh(big.NewInt(1), pick[uint](g, 32, 64))))
	}
	return g.number(length + g.below(4)/3)
}

func (g *generator) outOfRange() ast.Expr {
	t := pick(g, twoInts, intArray)
	return index(g.leaf(t), g.badSubscript(t.length))
}

func (g *generator) wrongSelection() ast.Expr {
	switch g.below(3) {
	case 0:
		return component(domain.Side(g.below(2)), g.leaf(pick(g, twoInts, twoInts, intType)))
	case 1:
		return index(g.leaf(pick(g, intPair, intPair, intType)), g.number(0))
	}
	return index(g.leaf(twoInts), g.other(intType))
}

func (g *generator) wrongReference() ast.Expr {
	if g.oneIn(2) {
		return deref(g.other(intRef))
	}
	return deref(ref(g.noVariable()))
}

// noVariable is an integer that identifies no variable, though it may look as if it did.
func (g *generator) noVariable() ast.Expr {
	switch n := g.below(5); {
	case n == 0 && g.has(feature.Conditionals):
		return &ast.Conditional{Cond: g.truth(g.oneIn(2)), Then: g.place(intType), Else: g.place(intType)}
	case n == 1 && g.has(feature.Composites):
		return component(domain.Fst, pair(g.place(intType), g.number(0)))
	case n == 2:
		return binary(g.place(intType), domain.Add, g.number(0))
	}
	return g.number(g.below(10))
}

func (g *generator) noResult() ast.Expr {
	return &ast.Valof{Body: g.block(func() {
		g.enterBody(intType)
		g.change()
		if g.oneIn(2) {
			g.emit(g.when(g.falsehood(), &ast.Return{Value: g.leaf(intType)}))
		}
	})}
}
