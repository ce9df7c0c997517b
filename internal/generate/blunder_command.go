package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// idleOperator would do nothing but check its operand, so that it is tempting to leave out.
func (g *generator) idleOperator() {
	switch n := g.below(6); {
	case n < 2:
		g.observe(not(not(g.other(boolType))), boolType)
	case n == 2:
		g.observe(g.commuted(g.other(boolType), pick(g, domain.And, domain.Or), g.literal(boolType)), boolType)
	case n == 3:
		g.observe(g.negated(g.negated(g.other(intType))), intType)
	default:
		g.observe(g.commuted(g.other(intType), g.opBetween(domain.Add, domain.Remainder), g.number(g.below(2))), intType)
	}
}

func (g *generator) wrongCondition() {
	switch n := g.below(4); {
	case n == 0 && g.has(feature.Conditionals):
		g.observe(&ast.Conditional{Cond: g.other(boolType), Then: g.leaf(intType), Else: g.leaf(intType)}, intType)
	case n == 1:
		// Taken as true, it would still end.
		counter := g.newCounter(g.below(3))
		g.emit(&ast.While{Cond: g.name(counter), Body: assign(g.name(counter), g.number(0))})
	case n == 2 && g.has(feature.Booleans):
		// Only the second test fails.
		flag := g.freshGlobal("v")
		g.emit(assign(g.name(flag), g.truth(true)), &ast.While{Cond: g.name(flag), Body: assign(g.name(flag), g.number(0))})
	default:
		g.emit(&ast.If{Cond: g.other(boolType), Then: g.body(), Else: g.body()})
	}
}

// missingValue uses a name that has no value or no declaration.
func (g *generator) missingValue() {
	name := g.fresh("u")
	switch n := g.below(9); {
	case n == 0 || n > 6:
		g.storeSomehow(g.name(name))
	case !g.has(feature.Blocks):
	case n == 1:
		g.emit(block(declVar(name, nil, g.unusual(intType))))
	case n == 2:
		g.emit(declVar(name, nil, g.name(name)))
	case n == 3 && g.has(feature.References):
		g.emit(declVar(name, intRef.denoter(), nil))
		g.observe(g.name(name), intRef)
		return
	case n == 4 && g.has(feature.Composites):
		g.emit(declVar(name, twoInts.denoter(), nil), assign(index(g.name(name), g.number(0)), g.number(1)))
		if g.oneIn(2) {
			g.emit(declVar(g.fresh("u"), nil, g.name(name)))
		} else if g.oneIn(2) {
			g.observe(g.name(name), twoInts)
		}
		return
	default:
		g.emit(declVar(name, g.annotation(intType, false), nil))
	}
	if !g.oneIn(6) {
		g.observe(g.name(name), intType)
	}
}

// misuse treats a constant as a variable.
func (g *generator) misuse(place ast.Expr) ast.Command {
	switch n := g.below(6); {
	case n == 0 && g.has(feature.Input):
		g.reads++
		return &ast.Read{Place: place}
	case n == 1 && g.has(feature.References):
		return assign(deref(ref(place)), g.leaf(intType))
	case n == 2:
		return assign(place, g.failure())
	}
	return assign(place, g.leaf(intType))
}

func (g *generator) changeConstant() {
	name, t := g.variableName(), intType
	if g.has(feature.Composites) && g.oneIn(3) {
		t = pick(g, intPair, twoInts)
	}
	g.emit(declConst(name, g.leaf(t)))
	g.bind(entry{name: name, kind: constant, typ: t})
	g.emit(g.misuse(g.selectFrom(g.name(name), t, intType, reading, false)))
}

func (g *generator) wrongShape() {
	shapes := [...]*typ{intType, intType, intPair, intPair, twoInts, {kind: domain.Pair, first: intPair, second: intType}}
	have, get := either(g, twoInts, pick(g, intArray, intArray, intPair))
	if g.oneIn(2) {
		have, get = pick(g, shapes[:]...), pick(g, shapes[:]...)
	}
	name := g.fresh("v")
	switch n := g.below(10); {
	case n > 6:
		g.receiveSomehow(g.leaf(get), have, have.denoter())
	case n == 0:
		g.emit(declVar(name, have.denoter(), g.leaf(get)))
	case n == 1 && g.has(feature.Routines|feature.Modes):
		mode := pick(g, ast.ByValue, ast.ByResult, ast.ByValueResult)
		f := g.fresh("f")
		g.emit(declVar(name, nil, g.literal(get)), declProc(f, &ast.Skip{}, param(mode, name, have.denoter())), procCall(f, g.name(name)))
	case n == 2:
		g.emit(assign(g.place(intType), g.leaf(get)))
	case n == 3 && g.has(feature.Input):
		g.reads++
		g.emit(declVar(name, nil, g.literal(have)), &ast.Read{Place: g.name(name)})
	default:
		g.emit(declVar(name, nil, g.literal(have)), assign(g.name(name), g.leaf(get)))
	}
}

func (g *generator) storeOutOfRange() {
	name := g.fresh("v")
	g.emit(declVar(name, nil, g.literal(twoInts)))
	value := g.leaf(intType)
	if g.oneIn(3) {
		value = g.failure()
	}
	g.emit(assign(index(g.name(name), g.badSubscript(twoInts.length)), value))
}

// stub declares a routine that does nothing with its parameters.
func (g *generator) stub(isFunction bool, modes ...ast.Mode) string {
	name := g.fresh("f")
	params := make([]*ast.Param, len(modes))
	for i, mode := range modes {
		params[i] = param(mode, g.names.variables[i], nil)
	}
	if isFunction {
		g.emit(declFunc(name, g.number(1), params...))
	} else {
		g.emit(declProc(name, &ast.Skip{}, params...))
	}
	return name
}

func (g *generator) emitCallAs(isFunction bool, c ast.Call) {
	if isFunction {
		g.observe(&ast.FuncCall{Call: c}, intType)
	} else {
		g.emit(&ast.ProcCall{Call: c})
	}
}

func (g *generator) wrongCall() {
	isFunction := g.oneIn(2)
	argument := g.leaf(intType)
	if g.oneIn(3) {
		argument = g.failure() // the call is checked before its arguments are taken
	}
	switch g.below(12) {
	case 0, 10:
		g.emitCallAs(isFunction, call(g.stub(isFunction, ast.ByConst), argument, g.leaf(intType)))
	case 1:
		g.emitCallAs(isFunction, call(g.stub(isFunction, ast.ByConst, ast.ByConst), argument))
	case 2, 3:
		g.emitCallAs(!isFunction, call(g.stub(isFunction, ast.ByConst), argument))
	case 4:
		g.observe(g.name(g.stub(isFunction)), intType)
	case 5:
		g.emit(assign(g.name(g.stub(isFunction)), argument))
	case 6:
		// A parameter hides a routine of its name.
		name, f := g.stub(false), g.fresh("f")
		g.emit(declProc(f, procCall(name), param(ast.ByConst, name, nil)), procCall(f, g.place(intType)))
	case 8, 9:
		f, name := g.fresh("f"), g.names.variables[0]
		g.emit(declProc(f, g.misuse(g.name(name)), param(ast.ByConst, name, nil)), procCall(f, g.place(intType)))
	case 7:
		g.emitCallAs(isFunction, call(g.stub(isFunction, ast.ByConst, ast.ByConst), g.failure(), g.failure()))
	default:
		g.emitCallAs(isFunction, call(g.names.variables[0]))
	}
}

func (g *generator) routineOutOfScope() {
	isFunction := g.oneIn(2)
	name := g.fresh("f")
	switch g.below(4) {
	case 0:
		g.emit(g.block(func() { name = g.stub(isFunction) }))
	case 1:
		// It is declared by the time of the call, but after its caller.
		later := g.fresh("f")
		g.emit(declProc(name, procCall(later)), declProc(later, &ast.Skip{}), procCall(name))
		return
	case 2:
		g.deepRecursion(1)
		return
	}
	g.emitCallAs(isFunction, call(name))
}

func (g *generator) wrongArgument() {
	isFunction := g.oneIn(3)
	needsVariable := pick(g, ast.ByVar, ast.ByVar, ast.ByResult, ast.ByValueResult)
	switch n := g.below(8); {
	case n < 2:
		c := call(g.stub(isFunction, pick(g, ast.ByConst, ast.ByValue)), g.place(intType))
		c.Args[0].Marked = true
		g.emitCallAs(isFunction, c)
	case n == 2 && g.has(feature.Blocks):
		name := g.fresh("u")
		g.emit(pick(g, declConst(name, g.number(1)), declVar(name, nil, nil)))
		g.emitCallAs(isFunction, call(g.stub(isFunction, needsVariable), g.name(name)))
	case n == 3:
		g.emitCallAs(isFunction, call(g.stub(isFunction, needsVariable, ast.ByConst), g.number(1), g.failure()))
	case n == 4:
		g.emitCallAs(isFunction, call(g.stub(isFunction, ast.ByResult), g.place(intType)))
	default:
		g.emitCallAs(isFunction, call(g.stub(isFunction, needsVariable), g.noVariable()))
	}
}

func (g *generator) writeReference() {
	value := g.leaf(intRef)
	if g.has(feature.Composites) && !g.oneIn(3) {
		value = pick(g, pair(either(g, value, g.number(1))), array(value))
	}
	g.emit(&ast.Write{Value: value})
}

func (g *generator) readTooMuch() {
	for range min(g.reads, 3) {
		g.emit(&ast.Read{Place: g.place(intType)})
	}
	if g.has(feature.Composites|feature.Blocks) && g.oneIn(3) {
		// The place is identified before the input is looked at.
		name := g.fresh("v")
		g.emit(declVar(name, nil, g.literal(twoInts)), &ast.Read{Place: index(g.name(name), g.badSubscript(twoInts.length))})
		return
	}
	g.emit(&ast.Read{Place: g.place(intType)})
}

func (g *generator) storeOtherKind() {
	g.receiveSomehow(g.other(intType), intType, g.annotation(intType, false))
}
