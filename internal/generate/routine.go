package generate

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// A signature is what a caller must know of a routine. Its entry's type is
// that of the result, and nil for a procedure.
type signature struct {
	formals   []formal
	recursive bool     // the first parameter counts down
	free      []string // the outer names that the body uses
}

type formal struct {
	name string
	mode ast.Mode
	typ  *typ
}

func (f formal) takesVariable() bool { return f.mode != ast.ByConst && f.mode != ast.ByValue }

func (g *generator) drawFormals(count int) []formal {
	formals := make([]formal, 0, count+1)
	first := g.below(len(g.names.variables))
	for i := range count {
		f := formal{name: g.fresh("v"), typ: g.anyType()}
		if i < len(g.names.variables) && !g.oneIn(5) {
			f.name = g.names.variables[(first+i)%len(g.names.variables)]
		}
		if g.has(feature.Composites) && g.oneIn(10) {
			f.typ = bitType
		}
		if g.has(feature.Modes) && g.storable(f.typ) {
			f.mode = pick(g, ast.ByConst, ast.ByVar, ast.ByVar, ast.ByValue, ast.ByResult, ast.ByValueResult)
		}
		if f.takesVariable() && !g.hasPlace(f.typ) {
			f.typ = intType
		}
		formals = append(formals, f)
	}
	return formals
}

// drawRoutine settles a routine's heading.
func (g *generator) drawRoutine() entry {
	r := entry{name: g.routineName(), kind: routine}
	r.signature = &signature{formals: g.drawFormals(pick(g, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4))}
	if g.oneIn(2) {
		r.typ = g.anyType()
	}
	return r
}

// declareRoutine emits r. Its body is what commands emits, and for a function
// then the value of result. A function has commands only if there is valof.
func (g *generator) declareRoutine(r entry, commands func(), result func() ast.Expr) {
	mark, used := len(g.scope), g.used
	g.used = 0
	var params []*ast.Param
	hasCommands := r.typ == nil || g.has(feature.Valof) && (!g.oneIn(4) || slices.ContainsFunc(r.signature.formals, formal.takesVariable))
	var value ast.Expr
	body := g.block(func() {
		g.enterBody(r.typ)
		g.repeats, g.counter, g.effectRate = g.repeats*4, "", 0
		if !g.setup.Choices.NoRecursion {
			g.bind(entry{name: r.name, signature: r.signature}) // opaque, or the recursion would have no end
		}
		params = g.bindFormals(r.signature, hasCommands)
		if hasCommands {
			commands()
		}
		if r.typ != nil {
			value = result()
		}
	})
	for i, e := range g.scope[:mark] {
		if g.used&(1<<i) != 0 && !e.frozen {
			r.signature.free = append(r.signature.free, e.name)
		}
	}
	g.used |= used
	g.nodes += 1 + len(params)

	switch {
	case r.typ == nil:
		g.emit(declProc(r.name, g.unwrapped(body), params...))
	case hasCommands:
		value = valof(append(body.Items, &ast.Return{Value: value})...)
		fallthrough
	default:
		g.emit(&ast.Func{Name: ast.Ident{Text: r.name}, Params: params, Result: g.annotation(r.typ, false), Body: value})
	}
	g.bind(r)
}

func (g *generator) bindFormals(s *signature, canAssign bool) []*ast.Param {
	params := make([]*ast.Param, len(s.formals))
	for i := range s.formals {
		f := &s.formals[i]
		if f.mode == ast.ByResult && !canAssign && g.startsUnset(f.typ) {
			f.mode = ast.ByValueResult
		}
		params[i] = param(f.mode, f.name, g.annotation(f.typ, f.mode == ast.ByResult))
		switch f.mode {
		case ast.ByConst:
			g.bind(entry{name: f.name, kind: constant, typ: f.typ})
		case ast.ByResult:
			g.bind(entry{name: f.name})
		default:
			g.bind(entry{name: f.name, kind: variable, typ: f.typ})
		}
	}
	for _, f := range s.formals {
		if f.mode == ast.ByResult {
			g.initialize(f.name, f.typ)
		}
	}
	return params
}

// useFormals changes and observes parameters, so that their modes make a difference.
func (g *generator) useFormals(formals []formal) {
	for _, f := range formals {
		if g.percent(60) {
			g.changeName(f.name)
		}
	}
	g.statements(g.between(0, 2))
	for _, f := range formals {
		if g.percent(40) {
			g.observeName(f.name)
		}
	}
	if len(g.items) == 0 || g.oneIn(3) {
		g.simpleStatement()
	}
}

// call gives a routine arguments that suit it.
func (g *generator) call(r entry) ast.Call {
	g.depth++
	c := ast.Call{Name: ast.Ident{Text: r.name}, Args: make([]ast.Arg, len(r.signature.formals))}
	for i, f := range r.signature.formals {
		// An argument that names what the routine also uses makes an alias, or invites a capture.
		if free := r.signature.free; len(free) > 0 && g.oneIn(3) {
			g.focus = g.lookup(pick(g, free...))
		}
		switch {
		case i == 0 && r.signature.recursive:
			c.Args[i].Value = g.number(g.between(1, 3))
		case f.takesVariable():
			c.Args[i] = ast.Arg{Value: g.place(f.typ), Marked: g.oneIn(3)}
		default:
			c.Args[i].Value = g.expr(f.typ, pick(g, 1, 1, 1, 2))
		}
	}
	g.depth--
	g.nodes++
	return c
}

func (g *generator) emitCall(r entry, c ast.Call) {
	if r.typ == nil {
		g.emit(&ast.ProcCall{Call: c})
	} else {
		g.observe(&ast.FuncCall{Call: c}, r.typ)
	}
}

// callByName calls what the name stands for here, if that is a routine.
func (g *generator) callByName(name string) {
	if i := g.lookup(name); i >= 0 && g.scope[i].kind == routine {
		g.used |= 1 << i
		r := g.scope[i]
		g.emitCall(r, g.call(r))
	}
}

func (g *generator) callAny() {
	if r := g.find(func(e *entry) bool { return e.kind == routine }); r != nil {
		g.callByName(r.name)
	} else {
		g.change()
	}
}

// routineAndCalls declares a routine and calls it, often where one of its free names means something else.
func (g *generator) routineAndCalls() {
	r := g.drawRoutine()
	g.declareRoutine(r, func() { g.useFormals(r.signature.formals) }, func() ast.Expr { return g.expr(r.typ, g.between(1, 3)) })
	calls := func() {
		g.callByName(r.name)
		if g.oneIn(4) {
			g.callByName(r.name)
		}
		if g.oneIn(3) {
			g.observeAny()
		}
	}
	if len(r.signature.free) == 0 {
		calls()
		return
	}
	free := pick(g, r.signature.free...)
	switch g.below(6) {
	case 0:
		g.redeclare(free)
		calls()
	case 1, 2:
		g.emit(g.block(func() {
			g.redeclare(free)
			calls()
			g.observeName(free)
		}))
	case 3:
		// The caller's parameter has the name.
		caller := entry{name: g.fresh("q"), kind: routine, signature: &signature{formals: []formal{{name: free, typ: intType}}}}
		g.declareRoutine(caller, calls, nil)
		g.callByName(caller.name)
	case 4:
		g.changeName(free)
		calls()
	default:
		calls()
	}
}

// redeclare hides a name with another of its sort.
func (g *generator) redeclare(name string) {
	old := g.scope[g.lookup(name)]
	switch {
	case old.kind == routine:
		old.signature = &signature{formals: slices.Clone(old.signature.formals)}
		g.declareRoutine(old, g.simpleStatement, func() ast.Expr { return g.unusual(old.typ) })
	case g.has(feature.Blocks):
		g.declare(name)
	}
}

// recursion declares a routine that counts down, and uses its parameters and locals after it has called itself.
func (g *generator) recursion() {
	if g.setup.Choices.NoRecursion {
		g.routineAndCalls()
		return
	}
	n := g.names.depth
	r := entry{name: pick(g, g.names.routines...), kind: routine}
	formals := g.drawFormals(g.below(3))
	r.signature = &signature{recursive: true, formals: append([]formal{{name: n, typ: intType}}, formals...)}
	deeper := func() ast.Expr { return binary(g.number(0), domain.Less, g.name(n)) }
	again := func() ast.Call {
		c := g.call(r)
		c.Args[0].Value = binary(g.name(n), domain.Subtract, g.number(1))
		return c
	}
	descend := func() {
		g.repeats *= 2
		local := n
		if g.has(feature.Blocks) && !g.oneIn(4) {
			local = g.fresh("v")
			if g.oneIn(2) {
				// Each call must see the outer one first, not its caller's local.
				local = pick(g, g.names.variables...)
				g.observeName(local)
			}
			g.emit(declVar(local, nil, binary(g.name(n), domain.Add, g.leaf(intType))))
			g.bind(entry{name: local, kind: variable, typ: intType})
		}
		g.emit(g.when(deeper(), g.command(func() { g.emitCall(r, again()) })))
		g.observeName(local)
		g.useFormals(formals)
	}
	result := func() ast.Expr { return g.small(intType) }
	if g.has(feature.Conditionals) && g.oneIn(2) {
		r.typ, descend = intType, func() {}
		result = func() ast.Expr {
			other := g.name(n)
			if g.oneIn(4) {
				other = &ast.FuncCall{Call: again()}
			}
			step := g.commuted(&ast.FuncCall{Call: again()}, pick(g, domain.Add, domain.Subtract), other)
			return &ast.Conditional{Cond: deeper(), Then: step, Else: g.leaf(intType)}
		}
	} else if g.has(feature.Valof) && g.oneIn(3) {
		r.typ = intType
	}
	g.declareRoutine(r, descend, result)
	g.callByName(r.name)
}

func (g *generator) deepRecursion(depth int) {
	name, n, result := g.fresh("f"), g.names.depth, g.result()
	again := procCall(name, binary(g.name(n), domain.Subtract, g.number(1)))
	body := g.when(binary(g.number(0), domain.Less, g.name(n)), block(again, g.step(result, domain.Add, g.number(1))))
	g.emit(declProc(name, body, param(ast.ByConst, n, nil)), procCall(name, g.number(depth)))
}

// aliasing passes one variable twice, or a variable that the routine also
// names, or an element together with its index. Every mode answers differently.
func (g *generator) aliasing() {
	shared := g.find(func(e *entry) bool { return e.assignable() })
	if shared == nil {
		g.routineAndCalls()
		return
	}
	outer := *shared
	r := entry{name: pick(g, g.names.routines...), kind: routine, signature: &signature{}}
	if r.name == outer.name {
		r.name = g.fresh("f")
	}
	if g.has(feature.Valof) && g.oneIn(4) {
		r.typ = intType
	}
	names := []string{outer.name}
	for range pick(g, 1, 2, 2, 2, 3) {
		f := formal{name: g.fresh("v"), mode: ast.Mode(g.below(int(ast.ByValueResult) + 1)), typ: outer.typ}
		if outer.typ == bitType && len(names) > 1 || outer.typ.first != nil && g.oneIn(3) {
			f.typ = intType
		}
		r.signature.formals, names = append(r.signature.formals, f), append(names, f.name)
	}
	g.declareRoutine(r, func() {
		first := g.below(len(names))
		for i := range names {
			if !g.oneIn(4) {
				g.changeName(names[(first+i)%len(names)])
			}
		}
		if g.canJump() && g.oneIn(3) {
			g.jump()
		}
		g.observeName(pick(g, names...))
	}, func() ast.Expr { return g.leaf(intType) })

	c := g.call(r)
	for i, f := range r.signature.formals {
		if leadsTo(outer.typ, f.typ, writing, true) {
			c.Args[i].Value = g.selectFrom(g.name(outer.name), outer.typ, f.typ, writing, true)
		} else if a := g.find(func(e *entry) bool { return e.assignable() && (e.typ == twoInts || e.typ == intArray) }); a != nil && outer.typ == bitType {
			c.Args[i].Value = index(g.name(a.name), g.name(outer.name))
		}
	}
	g.emitCall(r, c)
	g.observeName(outer.name)
}
