package generate

// A motif is a few items that meet in a way which chance would seldom arrange.
// Its parts are still drawn at random.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// formula observes a longer expression, for precedence and grouping.
func (g *generator) formula() {
	switch g.below(5) {
	case 0:
		g.observe(g.expr(boolType, g.between(2, 5)), boolType)
	case 1:
		g.observe(g.logic(g.between(2, 4)), boolType)
	case 2:
		// With no zeros and ones, a wrong grouping seldom gives the right value.
		e := g.signed(domain.Int(int64(g.between(5, 60))), g.negativeRate)
		for range g.between(1, 3) {
			e = binary(e, g.arithmeticOp(), g.signed(domain.Int(int64(g.between(2, 7))), g.negativeRate))
		}
		g.observe(e, intType)
	default:
		g.observe(g.expr(intType, g.between(2, 5)), intType)
	}
}

// logic is a formula of and, or and not.
func (g *generator) logic(size int) ast.Expr {
	switch {
	case g.oneIn(5):
		return not(g.logic(size))
	case size == 1 && g.oneIn(4):
		return g.comparison(2)
	case size == 1:
		return g.truth(g.oneIn(2))
	}
	left := g.between(1, size-1)
	return binary(g.logic(left), pick(g, domain.And, domain.Or), g.logic(size-left))
}

// edgeArithmetic works at the bounds of words and of floating point.
func (g *generator) edgeArithmetic() {
	for range g.between(1, 3) {
		edge := g.edge()
		left := g.signed(edge, 35)
		var right ast.Expr
		switch g.below(5) {
		case 0:
			right = g.signed(g.edge(), 25)
		case 1:
			right = g.signed(edge, 25)
		default:
			right = g.signed(domain.Int(pick[int64](g, 1, 1, 2, 3)), 35)
		}
		switch g.below(10) {
		case 1:
			// A result that has been large must still equal one that has not.
			sum := binary(left, pick(g, domain.Add, domain.Subtract), right)
			g.observe(g.commuted(sum, g.comparisonOp(), pick(g, g.numeral(edge), g.number(0))), boolType)
		case 2:
			g.observe(g.negated(binary(left, domain.Subtract, right)), intType)
		default:
			g.observe(binary(left, g.opBetween(domain.Add, domain.Remainder), right), intType)
		}
	}
}

// nestedConditionals leaves the parser to work out which if has the else.
func (g *generator) nestedConditionals() {
	result := g.result()
	mark := func(n int) ast.Command { return g.record(result, g.number(n)) }
	inner := &ast.If{Cond: g.logic(1), Then: mark(1), Else: mark(2)}
	outer := &ast.If{Cond: g.logic(1), Then: inner, Else: mark(3)}
	switch n := g.below(5); {
	case n == 0:
		outer.Then, outer.Else = outer.Else, inner
	case !g.has(feature.Conditionals):
	case n == 1:
		inner.Else = nil
	default:
		outer.Else = nil
	}
	g.emit(outer)
}

func (g *generator) emptiness() {
	g.nodes++
	g.emit(pick[ast.Command](g, &ast.Skip{}, &ast.Skip{}, block(), block(&ast.Skip{})))
}

// guardedDivision has an error that must not be reached.
func (g *generator) guardedDivision() {
	failure := binary(g.leaf(intType), domain.Divide, g.number(0))
	switch {
	case g.setup.Choices.ShortLogic || g.has(feature.Errors) && g.oneIn(3):
		settled, op := g.oneIn(2), domain.And
		if settled {
			op = domain.Or
		}
		g.observe(binary(g.truth(settled), op, binary(failure, domain.Less, g.number(1))), boolType)
	case g.has(feature.Conditionals):
		g.observe(&ast.Conditional{Cond: g.falsehood(), Then: failure, Else: g.leaf(intType)}, intType)
	default:
		g.emit(g.when(g.falsehood(), assign(g.place(intType), failure)))
	}
}

// freshLocals reads a new variable where an earlier one has left a value behind.
func (g *generator) freshLocals() {
	name, t := g.variableName(), g.cellType()
	use := func() {
		g.declareEmpty(t, name)
		g.observeName(name)
		g.changeName(name)
	}
	switch n := g.below(3); {
	case n == 0:
		g.emit(g.block(use), g.block(use))
	case n == 1 && g.has(feature.Routines):
		r := entry{name: g.fresh("f"), kind: routine, signature: &signature{}}
		g.declareRoutine(r, use, nil)
		g.emit(procCall(r.name), procCall(r.name))
	default:
		g.countedLoop(2, use)
	}
}

// effectsInOperands makes the order of evaluation show, and how often an operand is evaluated.
func (g *generator) effectsInOperands() {
	g.effectRate = 45
	switch n := g.below(9); {
	case n < 2:
		g.observe(binary(g.expr(intType, 1), g.arithmeticOp(), g.effect(intType)), intType)
	case n == 2:
		g.observe(g.commuted(g.expr(boolType, 1), pick(g, domain.And, domain.Or), g.effect(boolType)), boolType)
	case n == 3:
		g.observe(g.commuted(g.expr(intType, 1), g.comparisonOp(), g.effect(intType)), boolType)
	case n == 4 && g.has(feature.Composites):
		t := pick(g, intPair, twoInts, intArray)
		g.observe(g.construct(t, func(part *typ) ast.Expr { return g.expr(part, 1) }), t)
	case n < 7 && g.has(feature.Routines):
		r := g.drawRoutine()
		r.signature.formals = g.drawFormals(2)
		g.declareRoutine(r, func() { g.observeName(r.signature.formals[g.below(2)].name) }, func() ast.Expr { return g.leaf(r.typ) })
		g.callByName(r.name)
	default:
		g.effectInAssignment()
	}
	g.effectRate = 0
}

// effectInAssignment has a value that moves its own place, or a place that changes the value.
func (g *generator) effectInAssignment() {
	if e := g.find(func(e *entry) bool {
		return e.kind != routine && e.typ != intType && leadsTo(e.typ, intType, writing, e.assignable())
	}); e != nil {
		whole := *e
		place := g.selectFrom(g.name(whole.name), whole.typ, intType, writing, whole.assignable())
		g.emit(assign(place, g.effect(intType)))
		g.observeName(whole.name)
		return
	}
	g.emit(assign(g.place(intType), g.expr(intType, 2)))
}

// earlyReturn leaves a valof from within a loop, or an inner valof only.
func (g *generator) earlyReturn() {
	t := g.anyType()
	g.observe(g.valof(t, func() {
		if g.oneIn(3) {
			g.observe(g.valof(intType, nil), intType)
		} else {
			g.countedLoop(g.between(2, 3), g.jump)
		}
	}), t)
}

// copyAndChange copies a pair or an array, changes the copy or the original, and looks at both.
func (g *generator) copyAndChange() {
	e := g.find(func(e *entry) bool { return e.assignable() && !e.typ.simple() })
	if e == nil {
		t := g.compositeType()
		if !g.storable(t) {
			t = twoInts
		}
		g.declareVar(g.names.structures[0], t)
		e = &g.scope[len(g.scope)-1]
	}
	original, t, duplicate := e.name, e.typ, g.fresh("v")
	changeAndLook := func() {
		g.changeName(pick(g, original, original, duplicate))
		g.observeName(original)
		g.observeName(duplicate)
	}
	switch n := g.below(8); {
	case n == 0:
		g.emit(declConst(duplicate, g.name(original)))
		g.bind(entry{name: duplicate, kind: constant, typ: t})
	case n == 1 || n == 5:
		g.declareVar(duplicate, t)
		to, from := either(g, original, duplicate)
		g.emit(assign(g.name(to), g.name(from)))
	case n == 2:
		twice := pick(g, &typ{kind: domain.Pair, first: t, second: t}, &typ{kind: domain.Array, first: t, length: 2})
		g.emit(declVar(duplicate, nil, g.construct(twice, func(*typ) ast.Expr { return g.name(original) })))
		g.bind(entry{name: duplicate, kind: variable, typ: twice})
	case n < 5 && g.has(feature.Routines):
		f := formal{name: duplicate, typ: t}
		if g.has(feature.Modes) {
			f.mode = pick(g, ast.ByConst, ast.ByValue, ast.ByValue, ast.ByValueResult, ast.ByVar)
		}
		r := entry{name: g.fresh("f"), kind: routine, signature: &signature{formals: []formal{f}}}
		g.declareRoutine(r, changeAndLook, nil)
		g.emit(procCall(r.name, g.name(original)))
		return
	default:
		g.emit(declVar(duplicate, g.annotation(t, false), g.name(original)))
		g.bind(entry{name: duplicate, kind: variable, typ: t})
	}
	changeAndLook()
}

// nearlyEqual compares composites that differ in one component at most.
func (g *generator) nearlyEqual() {
	t, odd := pick(g, intPair, intArray, g.compositeType()), g.below(4)
	if t.holds(domain.Reference) {
		t = intPair
	}
	var position int
	var build func(*typ) ast.Expr
	build = func(t *typ) ast.Expr {
		if !t.simple() {
			return g.construct(t, build)
		}
		if position++; t == boolType {
			return g.truth(position == odd)
		} else if position == odd {
			return g.number(0)
		}
		return g.number(position)
	}
	left := build(t)
	position, odd = 0, 0
	g.observe(g.commuted(left, g.equalityOp(), build(t)), boolType)
}

// changeBehindReference takes a reference, changes or replaces what it refers to, and follows it.
func (g *generator) changeBehindReference() {
	e := g.find(func(e *entry) bool { return e.assignable() && leadsTo(e.typ, intType, writing, true) })
	if e == nil || !g.has(feature.Blocks) && !g.storable(intRef) {
		g.change()
		return
	}
	whole, holder := *e, entry{kind: variable, typ: intRef}
	target := ref(g.selectFrom(g.name(whole.name), whole.typ, intType, writing, true))
	switch {
	case !g.has(feature.Blocks):
		holder.name = g.freshGlobal("p")
		g.emit(assign(g.name(holder.name), target))
	case !g.storable(intRef) || g.oneIn(3):
		holder.name, holder.kind = g.fresh("p"), constant
		g.emit(declConst(holder.name, target))
	default:
		holder.name = g.fresh("p")
		g.emit(declVar(holder.name, nil, target))
	}
	g.bind(holder)
	switch n := g.below(4); {
	case n == 0:
		g.emit(assign(deref(g.name(holder.name)), g.unusual(intType)))
		g.observeName(whole.name)
	case n == 1 && g.has(feature.Blocks):
		g.declare(whole.name)
	default:
		g.emit(assign(g.name(whole.name), g.unusual(whole.typ)))
	}
	g.observeName(holder.name)
}

// escapingReference keeps a reference to a local, and follows it once the local's cell could have been reused.
func (g *generator) escapingReference() {
	if !g.storable(intRef) {
		g.changeBehindReference()
		return
	}
	holder, local := g.fresh("p"), g.variableName()
	g.emit(declVar(holder, nil, ref(g.place(intType))))
	g.bind(entry{name: holder, kind: variable, typ: intRef})
	escape := func() {
		g.emit(declVar(local, nil, g.unusual(intType)))
		g.bind(entry{name: local, kind: variable, typ: intType})
		if g.repeats > 1 {
			g.observeName(holder) // still the local of the time before
			g.changeName(local)
		}
		g.emit(assign(g.name(holder), ref(g.name(local))))
	}
	switch n := g.below(4); {
	case n == 0:
		g.countedLoop(2, escape)
	case n == 1 && g.has(feature.Routines|feature.Modes):
		name := g.fresh("f")
		mode := pick(g, ast.ByValue, ast.ByValueResult, ast.ByVar)
		g.emit(declProc(name, assign(g.name(holder), ref(g.name(local))), param(mode, local, nil)), procCall(name, g.place(intType)))
		g.change()
	case n == 2 && g.has(feature.Routines):
		r := entry{name: g.fresh("f"), kind: routine, signature: &signature{}}
		g.declareRoutine(r, escape, nil)
		g.emit(procCall(r.name), procCall(r.name))
	default:
		g.emit(g.block(escape))
	}
	g.emit(g.block(func() {
		g.declareVar(g.variableName(), intType)
		g.observeName(holder)
	}))
}

// changeOfKind stores a boolean where an integer was, or was declared: a cell has no type.
func (g *generator) changeOfKind() {
	if !g.storable(boolType) {
		g.formula()
		return
	}
	from, to := either(g, intType, boolType)
	var name string
	if g.has(feature.Blocks) {
		name = g.fresh("v")
		g.emit(declVar(name, pick(g, nil, from.denoter(), to.denoter()), g.literal(from)))
	} else {
		name = g.freshGlobal("v")
		g.emit(assign(g.name(name), g.literal(from)))
	}
	g.emit(assign(g.name(name), g.small(to)))
	g.observe(g.name(name), to)
}
