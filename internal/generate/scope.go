package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

type entryKind uint8

const (
	opaque entryKind = iota // it hides others, but is not to be used
	constant
	variable
	routine
)

// An entry is a name in scope.
type entry struct {
	name      string
	kind      entryKind
	typ       *typ
	signature *signature // of a routine
	frozen    bool       // a variable that a loop or a recursion counts with
	hidden    bool
	hides     int // an earlier entry, or -1
}

func (g *generator) bind(e entry) {
	if e.hides = g.lookup(e.name); e.hides >= 0 {
		g.scope[e.hides].hidden = true
	}
	g.focus = len(g.scope)
	g.scope = append(g.scope, e)
}

// unbind drops the entries from mark on. What they hid comes into focus, to see that it is back.
func (g *generator) unbind(mark int) {
	for i := len(g.scope) - 1; i >= mark; i-- {
		if hidden := g.scope[i].hides; hidden >= 0 {
			g.scope[hidden].hidden = false
			g.focus = hidden
		}
	}
	g.scope = g.scope[:mark]
}

func (g *generator) lookup(name string) int {
	for i := len(g.scope) - 1; i >= 0; i-- {
		if g.scope[i].name == name {
			return i
		}
	}
	return -1
}

// find picks a visible entry that suits, or gives nil. It favours the one in focus and the recent.
func (g *generator) find(suits func(*entry) bool) *entry {
	found, total := -1, 0
	for i := range g.scope {
		if e := &g.scope[i]; e.hidden || e.kind == opaque || !suits(e) {
			continue
		}
		weight := 3 + i
		if i == g.focus {
			weight *= 2 + g.effectRate/10
		}
		if total += weight; g.below(total) < weight {
			found = i
		}
	}
	if found < 0 {
		return nil
	}
	g.focus = found
	g.used |= 1 << found
	return &g.scope[found]
}

// An access says what a phrase must identify.
type access bool

const (
	reading access = false
	writing access = true
)

// leadsTo reports whether selecting from a phrase of type from can reach the type to.
// A variable is needed unless the path has already been through one.
func leadsTo(from, to *typ, use access, isVariable bool) bool {
	switch {
	case from == to || from == bitType && to == intType && use == reading:
		return isVariable || use == reading
	case from.first == nil:
		return false
	}
	isVariable = isVariable || from.kind == domain.Reference
	return leadsTo(from.first, to, use, isVariable) || from.second != nil && leadsTo(from.second, to, use, isVariable)
}

// path is a name, or a part of what it names, that has type t; nil if there is none.
func (g *generator) path(t *typ, use access) ast.Expr {
	e := g.find(func(e *entry) bool { return e.kind != routine && leadsTo(e.typ, t, use, e.assignable()) })
	if e == nil {
		return nil
	}
	return g.selectFrom(g.name(e.name), e.typ, t, use, e.assignable())
}

func (e *entry) assignable() bool { return e.kind == variable && !e.frozen }

func (g *generator) selectFrom(e ast.Expr, from, to *typ, use access, isVariable bool) ast.Expr {
	for from != to && from.first != nil {
		switch {
		case from.kind == domain.Reference:
			e, from, isVariable = deref(e), from.first, true
		case from.kind == domain.Array:
			e, from = index(e, g.subscript(from.length)), from.first
		case leadsTo(from.first, to, use, isVariable) && (g.oneIn(2) || !leadsTo(from.second, to, use, isVariable)):
			e, from = component(domain.Fst, e), from.first
		default:
			e, from = component(domain.Snd, e), from.second
		}
	}
	return e
}

// subscript is an index that is in range.
func (g *generator) subscript(length int) ast.Expr {
	if length > 1 && g.percent(40+g.effectRate) {
		return g.expr(bitType, 1)
	}
	return g.number(pick(g, 0, length-1, g.below(length)))
}

// place is a variable of type t. Failing that, it is a new global, which suits any simple type.
func (g *generator) place(t *typ) ast.Expr {
	if place := g.path(t, writing); place != nil {
		return place
	}
	return g.name(g.result())
}

// hasPlace reports whether there is a variable of type t.
func (g *generator) hasPlace(t *typ) bool {
	for i := range g.scope {
		if e := &g.scope[i]; !e.hidden && e.typ != nil && e.kind != routine && leadsTo(e.typ, t, writing, e.assignable()) {
			return true
		}
	}
	return false
}
