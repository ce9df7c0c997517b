package action

import (
	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
)

// What a name stands for is found out by the action, from its bindings. The
// translator follows the scopes for two things that microSpecimen does not
// have: a call takes each argument as the routine's parameter says, and a name
// that nothing declares is a global.

// An identifier is what the translator has for one name of a program.
type identifier struct {
	declaration ast.Node // the innermost in scope, or nil
	free        bool     // it has been used where it has none

	// The phrases that all its uses share, made at the first.
	cell                  Yielder // the cell bound to I
	giveValue, raise      Action  // give the value bound to I, and raise not-a-value I
	evaluated, identified Action
}

// A hiding is a declaration that an inner one hides.
type hiding struct {
	*identifier
	hidden ast.Node
}

// use notes a use of a name as a value or a variable.
func (t *translator) use(e *ast.Name) *identifier {
	i := &t.identifiers[e.Symbol]
	i.free = i.free || i.declaration == nil
	if i.raise == (Action{}) {
		i.cell, i.giveValue, i.raise = BoundTo(Cell, e.Text), Give(BoundTo(Value, e.Text)), RaiseNotAValue(e.Text)
	}
	return i
}

func (t *translator) declarationOf(name ast.Ident) ast.Node {
	return t.identifiers[name.Symbol].declaration
}

// declare brings a name into scope.
func (t *translator) declare(name ast.Ident, declaration ast.Node) {
	i := &t.identifiers[name.Symbol]
	t.scope = append(t.scope, hiding{i, i.declaration})
	i.declaration = declaration
}

// bind is bind I to Y. I is in scope in the phrases that are translated after it.
func (t *translator) bind(name ast.Ident, declaration ast.Node, y Yielder) Action {
	t.declare(name, declaration)
	return Bind(name.Text, y)
}

// endScope forgets all but so many of the declarations.
func (t *translator) endScope(keep int) {
	for i := len(t.scope) - 1; i >= keep; i-- {
		t.scope[i].declaration = t.scope[i].hidden
	}
	t.scope = t.scope[:keep]
}

// globals lists those of a program's names that have been used free.
func (t *translator) globals(names []string) (free []string) {
	for symbol, name := range names {
		if t.identifiers[symbol].free {
			free = append(free, name)
		}
	}
	return free
}
