package core

// The environment exists only while a meaning is built. It maps a name to a
// location, as a frame and an offset in it, or to a routine.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A builder builds the meanings of one program's phrases for one run.
type builder struct {
	m     *domain.Machine
	store *store
	given map[string]domain.Value

	scope
	visible []*binding // env as a table, by symbol; nil for a free name
	lasting []bool     // by symbol; see [lastingNames]

	outermost *ast.Block
	pastEnd   bool      // of the outermost block
	observer  *observer // nil if nobody is watching
}

// A scope is a point in the program, as far as names and locations go.
type scope struct {
	env    *binding // the latest; nil for none
	frame  *frame
	height int // how many of the frame's locations are in use
}

// A frame is the layout of the locations of the program or of a routine.
type frame struct {
	depth    int // how many routines are around its phrases
	size     int
	encloses bool // a routine is declared inside it
}

// A binding is an environment: one name's meaning, on top of those before it.
type binding struct {
	name     *ast.Ident
	routine  *routine // if nil, the name has a location
	constant bool
	frame    *frame
	offset   int

	previous *binding
	hidden   *binding // of the same name
}

func newBuilder(program *ast.Program, given map[string]domain.Value, s *store) *builder {
	b := &builder{
		m:         s.m,
		store:     s,
		given:     given,
		scope:     scope{frame: &frame{}},
		visible:   make([]*binding, len(program.Names)),
		lasting:   lastingNames(program),
		outermost: program.Outermost(),
	}
	if s.m.Observed() {
		b.observer = newObserver(s.m)
	}
	return b
}

// take sets aside the next count locations, and gives the offset of the first.
func (b *builder) take(count int) int {
	b.height += count
	b.frame.size = max(b.frame.size, b.height)
	return b.height - count
}

func (b *builder) bind(name *binding) {
	symbol := name.name.Symbol
	name.frame, name.previous, name.hidden = b.frame, b.env, b.visible[symbol]
	b.env, b.visible[symbol] = name, name
}

// restore goes back to an enclosing scope.
func (b *builder) restore(outer scope) {
	for ; b.env != outer.env; b.env = b.env.previous {
		b.visible[b.env.name.Symbol] = b.env.hidden
	}
	b.scope = outer
}

// isGlobal reports whether a free name stands for a variable.
func (b *builder) isGlobal(name *ast.Name) bool {
	if !b.m.Choices.UndeclaredError {
		return true
	}
	_, given := b.given[name.Text]
	return given
}

// location is the meaning of a declared name's location.
func (b *builder) location(name *binding) place {
	depth, offset := name.frame.depth, name.offset
	switch {
	case depth == 0:
		return func(s *store) *domain.Variable { return s.slots[offset].cell }
	case name.frame == b.frame:
		return func(s *store) *domain.Variable { return s.at(offset).cell }
	}
	return func(s *store) *domain.Variable { return s.slots[s.display[depth]+offset].cell }
}

// address is the index in the vector of a name's location, seen from a phrase
// that is running in the frame from.
func (name *binding) address(s *store, from *frame) int {
	switch {
	case name.frame.depth == 0:
		return name.offset
	case name.frame == from:
		return s.base + name.offset
	}
	return s.display[name.frame.depth] + name.offset
}

// bindings says what the names in scope stand for in a store, earliest first.
func (at scope) bindings(s *store) []domain.Binding {
	var all []domain.Binding
	for name := at.env; name != nil; name = name.previous {
		bound := domain.Binding{Name: name.name.Text}
		switch {
		case name.routine != nil:
			bound.Routine = true
		case name.constant:
			bound.Constant = s.slots[name.address(s, at.frame)].held()
		default:
			bound.Variable = s.slots[name.address(s, at.frame)].cell
		}
		all = append(all, bound)
	}
	slices.Reverse(all)
	return all
}
