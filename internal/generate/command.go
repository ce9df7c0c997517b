package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// A production emits a few items.
type production struct {
	weight int
	needs  feature.Set
	emit   func(*generator)
}

// productions is a function because the productions lead back to it.
func productions() [36]production {
	return [...]production{
		{14, 0, (*generator).simpleStatement},
		{8, 0, (*generator).conditional},
		{9, 0, (*generator).loop},
		{7, 0, (*generator).formula},
		{3, 0, (*generator).signs},
		{3, 0, (*generator).chain},
		{2, 0, (*generator).edgeArithmetic},
		{3, feature.BigInts, (*generator).edgeArithmetic},
		{4, feature.BigInts, (*generator).wordBounds},
		{3, 0, (*generator).edgeComparison},
		{2, 0, (*generator).nestedConditionals},
		{1, 0, (*generator).emptiness},
		{6, feature.Blocks, (*generator).declaration},
		{9, feature.Blocks, (*generator).localBlock},
		{3, feature.Blocks, (*generator).freshLocals},
		{1, feature.Blocks, (*generator).dependentDeclarations},
		{20, feature.Routines, (*generator).routineAndCalls},
		{5, feature.Routines, (*generator).recursion},
		{4, feature.Routines, (*generator).callAny},
		{7, feature.Routines | feature.Modes, (*generator).aliasing},
		{2, feature.Routines | feature.Modes, (*generator).resultBeforeCopyOut},
		{2, feature.Routines | feature.Modes | feature.References, (*generator).referenceToParameter},
		{2, feature.Routines, (*generator).enclosingActivation},
		{6, feature.Jumps, (*generator).jumpingLoop},
		{3, feature.Jumps | feature.Routines, (*generator).returnFromLoop},
		{4, feature.Valof, (*generator).effectsInOperands},
		{16, feature.Valof, (*generator).races},
		{2, feature.Composites | feature.Blocks | feature.Routines | feature.Modes, (*generator).movingElement},
		{2, feature.Composites | feature.Blocks, (*generator).swapParts},
		{3, feature.Valof, (*generator).earlyReturn},
		{8, feature.Composites | feature.Blocks, (*generator).copyAndChange},
		{3, feature.Composites, (*generator).nearlyEqual},
		{4, feature.References, (*generator).changeBehindReference},
		{4, feature.References | feature.Blocks, (*generator).escapingReference},
		{1, feature.Booleans, (*generator).changeOfKind},
		{1, feature.Division, (*generator).guardedDivision},
	}
}

func (g *generator) statement() {
	switch {
	case g.blunderIsDue() && (g.blunder.typ == nil || g.oneIn(2)):
		g.commitBlunder()
	case g.canJump() && g.oneIn(5):
		g.jump()
	case !g.roomy() || g.percent(22*g.depth) || g.size < 8:
		g.simpleStatement()
	case g.depth == 0 && g.size >= 20 && g.oneIn(g.dense(80, 600)):
		g.marathon()
	case g.depth == 0 && g.size >= 30 && g.oneIn(g.dense(300, 2000)):
		g.crowd()
	default:
		g.produce()
	}
}

func (g *generator) produce() {
	all, total := productions(), 0
	for i := range all {
		if !g.has(all[i].needs) {
			all[i].weight = 0
		}
		total += all[i].weight
	}
	n := g.below(total)
	for _, p := range all {
		if n -= p.weight; n < 0 {
			p.emit(g)
			return
		}
	}
}

func (g *generator) statements(n int) {
	for range n {
		g.statement()
	}
}

// body is a command of one statement or a few.
func (g *generator) body() ast.Command {
	return g.command(func() { g.statements(pick(g, 1, 1, 1, 2)) })
}

func (g *generator) simpleStatement() {
	switch n := g.below(20); {
	case n < 3 && g.has(feature.Input):
		g.reads += g.repeats
		g.emit(&ast.Read{Place: g.place(intType)})
	case n < 6 && g.has(feature.Routines) && g.roomy():
		g.callAny()
	case n < 9:
		g.observeAny()
	case n < 11:
		t := g.anyType()
		g.observe(g.small(t), t)
	case n < 14:
		g.change()
	default:
		g.assignment()
	}
}

func (g *generator) assignment() {
	t := g.cellType()
	if !g.hasPlace(t) {
		t = intType
	}
	g.emit(assign(g.place(t), g.small(t)))
}

// change gives some variable, most likely the one in focus, a different value.
func (g *generator) change() {
	if e := g.find((*entry).assignable); e != nil {
		g.changeEntry(*e)
	} else {
		g.assignment()
	}
}

func (g *generator) changeName(name string) {
	if i := g.lookup(name); i >= 0 && g.scope[i].assignable() {
		g.used |= 1 << i
		g.changeEntry(g.scope[i])
	}
}

func (g *generator) changeEntry(e entry) {
	place, t := g.name(e.name), e.typ
	switch {
	case t == bitType:
		g.emit(assign(place, binary(g.number(1), domain.Subtract, g.name(e.name))))
	case t == boolType:
		g.emit(assign(place, not(g.name(e.name))))
	case t == intType && !g.oneIn(3):
		g.emit(assign(place, binary(g.name(e.name), domain.Add, g.number(g.between(1, 9)))))
	default:
		for t.first != nil && !g.oneIn(5) {
			place, t = g.part(place, t)
		}
		g.emit(assign(place, g.unusual(t)))
	}
}

// unusual is a value that a variable is unlikely to have already.
func (g *generator) unusual(t *typ) ast.Expr {
	if t == intType {
		return g.number(g.between(4, 40))
	}
	return g.construct(t, g.unusual)
}

func (g *generator) conditional() {
	command := &ast.If{Cond: g.condition(), Then: g.body()}
	if !g.has(feature.Conditionals) || g.oneIn(2) {
		command.Else = g.body()
	}
	g.emit(command)
}

// when runs then on a condition, in whichever way the features allow.
func (g *generator) when(cond ast.Expr, then ast.Command) ast.Command {
	switch {
	case g.has(feature.Conditionals):
		return &ast.If{Cond: cond, Then: then}
	case g.oneIn(4):
		return &ast.If{Cond: not(cond), Then: &ast.Skip{}, Else: then}
	}
	return &ast.If{Cond: cond, Then: then, Else: &ast.Skip{}}
}

func (g *generator) declaration() { g.declare(g.variableName()) }

func (g *generator) declare(name string) {
	// Keeping the type of what it hides lets a mix-up of the two run on, to a wrong answer.
	t := g.anyType()
	if i := g.lookup(name); i >= 0 && g.scope[i].typ != nil && g.oneIn(2) {
		g.focus, t = i, g.scope[i].typ
	}
	switch {
	case !g.storable(t) || g.oneIn(4) && g.options.Dialect != "k":
		g.emit(&ast.Const{Name: ast.Ident{Text: name}, Type: g.annotation(t, false), Value: g.initialValue(t)})
		g.bind(entry{name: name, kind: constant, typ: t})
	case g.oneIn(8):
		g.declareEmpty(t, name, g.fresh("v"))
		g.changeName(name)
	default:
		g.declareVar(name, t)
	}
}

func (g *generator) initialValue(t *typ) ast.Expr {
	if g.oneIn(3) {
		return g.unusual(t)
	}
	return g.small(t)
}

func (g *generator) declareVar(name string, t *typ) {
	if g.oneIn(5) && !t.holds(domain.Reference) {
		g.declareEmpty(t, name)
		return
	}
	g.emit(declVar(name, g.annotation(t, false), g.initialValue(t)))
	g.bind(entry{name: name, kind: variable, typ: t})
}

// declareEmpty declares variables with no value, and assigns those that could not be read.
func (g *generator) declareEmpty(t *typ, names ...string) {
	decl := &ast.Var{Type: g.annotation(t, true)}
	g.emit(decl)
	g.nodes++
	for _, name := range names {
		decl.Names = append(decl.Names, ast.Ident{Text: name})
		g.bind(entry{name: name})
	}
	for _, name := range names {
		g.initialize(name, t)
	}
}

// initialize makes usable a variable that is bound as opaque and has no value yet.
func (g *generator) initialize(name string, t *typ) {
	if g.startsUnset(t) {
		g.emit(assign(g.name(name), g.literal(t)))
	}
	e := &g.scope[g.lookup(name)]
	e.kind, e.typ = variable, t
}

// localBlock hides a name, uses the new one, and looks at the old one afterwards.
func (g *generator) localBlock() {
	name := g.variableName()
	inner := g.block(func() {
		if g.oneIn(5) {
			g.simpleStatement() // before the declaration, the name is still the outer one
		}
		g.declare(name)
		if g.oneIn(4) {
			g.declaration()
		}
		g.statements(g.below(3))
		if g.oneIn(3) {
			g.changeName(name)
		}
		if !g.oneIn(4) {
			g.observeName(name)
		}
	})
	inner.Let = isLetForm(inner.Items) && g.oneIn(2)
	g.emit(inner)
	if g.oneIn(2) {
		g.observeName(name)
	}
}

// dependentDeclarations is a let in which each declaration sees the one before.
func (g *generator) dependentDeclarations() {
	first, second := g.variableName(), g.variableName()
	inner := g.block(func() {
		g.emit(declVar(first, nil, g.unusual(intType)), declVar(second, nil, binary(g.name(first), domain.Add, g.number(1))))
		g.bind(entry{name: first, kind: variable, typ: intType})
		g.bind(entry{name: second, kind: variable, typ: intType})
		g.observeName(second)
	})
	inner.Let = true
	g.emit(inner)
}

// isLetForm reports whether items are some declarations and then one command.
func isLetForm(items []ast.Item) bool {
	for i, item := range items {
		if _, isDecl := item.(ast.Decl); isDecl == (i == len(items)-1) {
			return false
		}
	}
	return len(items) > 1
}
