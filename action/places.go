package action

import (
	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
)

// In microSpecimen only a name can be assigned to. Here a component, an element
// or what a reference refers to can be, so there is one more semantic function.

// identify gives an action that gives a cell or a value.
func (t *translator) identify(e ast.Expr) Action {
	switch e := e.(type) {
	case *ast.Name:
		// identify⟦I⟧ = give the cell bound to I or give the value bound to I or raise not-a-value I
		i := t.use(e)
		if i.identified == (Action{}) {
			i.identified = Or(Give(i.cell), i.giveValue, i.raise)
		}
		return i.identified.At(e.At, &ruleIdentifyName)
	case *ast.Component:
		// identify⟦fst E⟧ = identify E then give first (it)
		return Then(t.identify(e.Pair), Give(Component(e.Side, t.it))).At(e.At, &ruleComponent)
	case *ast.Index:
		// identify⟦E₁[E₂]⟧ = (identify E₁ …#1 and evaluate E₂ …#2) then give element (the datum#1, the value#2)
		operands := And(t.labelled(t.identify(e.Array), 1), t.labelled(t.evaluate(e.Index), 2))
		return Then(operands, t.giveElement).At(e.At, &ruleIndex)
	case *ast.Deref:
		// identify⟦@E⟧ = evaluate E then give referent (the value)
		return Then(t.evaluate(e.Reference), Give(Referent(t.theValue))).At(e.At, &ruleDeref)
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
	}
	// identify⟦E⟧ = evaluate E
	return t.evaluate(e)
}

// place⟦E⟧ = identify E then (give the cell or raise not-a-variable)
//
// It has no span of its own, for the error is that of the phrase around it.
func (t *translator) place(e ast.Expr) Action { return Then(t.identify(e), t.variable) }
