package generate

// These motifs show in which order the parts of a phrase are taken, and how
// often. Each has two integer parts that get in each other's way.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// A race is a variable, and phrases that read and change it.
type race struct {
	*generator
	variable string
}

// plain reads the variable.
func (r race) plain() ast.Expr { return r.name(r.variable) }

// after changes the variable, in a way that commutes with no other change, and gives result.
func (r race) after(result ast.Expr) ast.Expr {
	change := binary(binary(r.number(r.between(2, 3)), domain.Multiply, r.plain()), domain.Add, r.number(r.between(1, 9)))
	if r.repeats > 4 {
		change = binary(r.number(r.between(5, 40)), domain.Subtract, r.plain())
	}
	return valof(assign(r.plain(), change), &ast.Return{Value: result})
}

// rivals are two integers of which at least one disturbs the other.
func (r race) rivals() (ast.Expr, ast.Expr) {
	switch r.below(5) {
	case 0, 1:
		return r.plain(), r.after(r.number(r.between(1, 7)))
	case 2:
		return r.after(r.number(r.between(1, 7))), r.plain()
	}
	return r.after(r.number(r.between(1, 7))), r.after(r.number(r.between(1, 7)))
}

func (g *generator) races() {
	r := race{g, g.result()}
	g.emit(assign(r.plain(), g.number(g.between(1, 9))))
	for range g.between(1, 2) {
		switch n := g.below(16); {
		case n < 4 && g.has(feature.Composites|feature.Blocks):
			r.inSelection()
		case n < 6 && g.has(feature.Composites):
			a, b := r.rivals()
			if g.oneIn(2) {
				g.observe(pair(a, b), intPair)
			} else {
				g.observe(array(a, b), twoInts)
			}
		case n >= 13 && g.has(feature.Routines):
			r.inCall()
		case n == 11 && g.has(feature.References) && g.storable(intRef):
			r.inReference()
		case n == 12:
			r.inTest()
		default:
			r.inOperands()
		}
	}
}

func (r race) inOperands() {
	switch op := r.anyOp(); {
	case op >= domain.And:
		r.observe(binary(r.after(r.truth(r.oneIn(2))), op, r.after(r.truth(r.oneIn(2)))), boolType)
	case r.oneIn(6):
		// Operands that read alike are still evaluated twice.
		twin := func() ast.Expr {
			return valof(r.step(r.variable, domain.Add, r.number(1)), &ast.Return{Value: r.plain()})
		}
		r.observeOp(twin(), op, twin())
	case op >= domain.Less:
		r.observe(binary(r.after(r.number(r.below(3))), op, r.after(r.number(r.below(3)))), boolType)
	default:
		a, b := r.rivals()
		r.observe(binary(a, op, b), intType)
	}
}

// inReference has a value that turns the reference through which it is stored, or which is followed beside it.
func (r race) inReference() {
	holder := r.freshGlobal("p")
	r.emit(assign(r.name(holder), ref(r.plain())))
	turn := valof(assign(r.name(holder), ref(r.name(r.result()))), &ast.Return{Value: r.unusual(intType)})
	if r.oneIn(3) {
		r.observe(r.commuted(deref(r.name(holder)), domain.Add, turn), intType)
	} else {
		r.emit(assign(deref(r.name(holder)), turn))
	}
}

func (r race) inTest() {
	test := r.after(r.truth(r.oneIn(2)))
	switch n := r.below(3); {
	case n == 0 && r.has(feature.Conditionals):
		r.observe(&ast.Conditional{Cond: test, Then: r.after(r.number(1)), Else: r.after(r.number(2))}, intType)
	case n < 2 && r.has(feature.Jumps):
		r.emit(&ast.While{Cond: r.after(r.truth(true)), Body: &ast.Break{}})
	default:
		r.observe(test, boolType)
	}
}

func (r race) inSelection() {
	table := r.fresh("a")
	r.emit(declVar(table, nil, r.unusual(twoInts)))
	r.bind(entry{name: table, kind: variable, typ: twoInts})
	element := func(i ast.Expr) ast.Expr { return index(r.name(table), i) }
	switch n := r.below(6); {
	case n == 0:
		r.observe(index(array(r.plain(), r.plain()), r.after(r.number(r.below(2)))), intType)
	case n == 1:
		// The element is read only after the index has changed it.
		r.observe(element(valof(assign(element(r.number(0)), r.number(r.below(4))), &ast.Return{Value: r.number(0)})), intType)
	case n == 2 && r.has(feature.Input):
		r.reads += 2 * r.repeats
		r.emit(&ast.Read{Place: element(valof(&ast.Read{Place: r.plain()}, &ast.Return{Value: r.number(0)}))})
	default:
		r.emit(assign(element(r.after(r.number(r.below(2)))), pick(r.generator, r.plain(), r.after(r.number(3)))))
	}
	r.observeName(table)
}

func (r race) inCall() {
	formals := []formal{{name: r.fresh("v"), typ: intType}, {name: r.fresh("v"), typ: intType}}
	first, second := r.rivals()
	if _, isVariable := first.(*ast.Name); isVariable && r.has(feature.Modes) {
		formals[0].mode = pick(r.generator, ast.ByConst, ast.ByValue, ast.ByVar, ast.ByValueResult, ast.ByValueResult)
	}
	callee := entry{name: r.fresh("f"), kind: routine, signature: &signature{formals: formals}, typ: pick(r.generator, nil, intType)}
	r.declareRoutine(callee, func() { r.observeName(formals[0].name) }, func() ast.Expr {
		return binary(r.name(formals[0].name), domain.Subtract, r.name(formals[1].name))
	})
	r.emitCall(callee, call(callee.name, first, second))
}

// movingElement passes an element to a procedure that changes its index.
func (g *generator) movingElement() {
	table, cursor, name, parameter := g.fresh("a"), g.fresh("i"), g.fresh("f"), g.fresh("v")
	mode := pick(g, ast.ByVar, ast.ByResult, ast.ByValueResult)
	move, store := either[ast.Item](g, assign(g.name(cursor), g.number(1)), assign(g.name(parameter), g.number(g.below(4))))
	g.emit(
		declVar(table, nil, g.unusual(twoInts)), declVar(cursor, nil, g.number(0)),
		declProc(name, block(move, store), param(mode, parameter, nil)), procCall(name, index(g.name(table), g.name(cursor))),
	)
	g.bind(entry{name: table, kind: variable, typ: twoInts})
	g.observeName(table)
}

// resultBeforeCopyOut calls a function whose value is a variable that the call, as it ends, may store in.
func (g *generator) resultBeforeCopyOut() {
	outer, name, parameter := g.result(), g.fresh("f"), g.fresh("v")
	mode := pick(g, ast.ByResult, ast.ByResult, ast.ByValueResult, ast.ByVar)
	body := g.name(outer)
	if g.has(feature.Valof) && (mode != ast.ByResult || g.startsUnset(intType) || g.oneIn(2)) {
		body = valof(assign(g.name(parameter), g.number(g.below(4))), &ast.Return{Value: body})
	}
	g.emit(assign(g.name(outer), g.unusual(intType)), declFunc(name, body, param(mode, parameter, nil)))
	g.observe(&ast.FuncCall{Call: call(name, g.name(outer))}, intType)
}

// swapParts assigns a pair or an array a value that is made of its own parts.
func (g *generator) swapParts() {
	name, t := g.fresh("a"), pick(g, intPair, twoInts)
	swapped := pair(component(domain.Snd, g.name(name)), component(domain.Fst, g.name(name)))
	if t == twoInts {
		swapped = array(index(g.name(name), g.number(1)), index(g.name(name), g.number(0)))
	}
	g.emit(declVar(name, nil, g.unusual(t)), assign(g.name(name), swapped))
	g.bind(entry{name: name, kind: variable, typ: t})
	g.observeName(name)
}
