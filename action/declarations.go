package action

import (
	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// splitBlock parts the items up to the last declaration from the commands after it.
func splitBlock(block *ast.Block) (declarations, commands []ast.Item) {
	for i := len(block.Items); i > 0; i-- {
		if _, declares := block.Items[i-1].(ast.Decl); declares {
			return block.Items[:i], block.Items[i:]
		}
	}
	return nil, block.Items
}

// elaborateEach gives the actions of items that are to be joined by before.
// A command among declarations is a declaration of nothing.
func (t *translator) elaborateEach(items []ast.Item) []Action {
	actions := make([]Action, len(items), len(items)+1)
	for i, item := range items {
		actions[i] = t.item(item)
	}
	return actions
}

func (t *translator) item(item ast.Item) Action {
	if d, declares := item.(ast.Decl); declares {
		return t.elaborate(d)
	}
	return t.execute(item.(ast.Command))
}

// elaborate gives an action that produces the bindings of a declaration.
func (t *translator) elaborate(d ast.Decl) Action {
	switch d := d.(type) {
	case *ast.Const:
		// elaborate⟦const I = E⟧ = evaluate E then bind I to the value
		return Then(t.evaluate(d.Value), Bind(d.Name.Text, t.theValue)).At(d.At, &ruleConst)
	case *ast.Var:
		return t.elaborateVar(d)
	case *ast.Func:
		// elaborate⟦func I(P…) is E⟧ = recursively bind I to function … closure abstraction (… evaluate E …)
		return t.bindRoutine(d.Name, t.routine(Function, d.Params, t.evaluate(d.Body))).At(d.At, t.recursive(&ruleFunc, &rulePlainFunc))
	case *ast.Proc:
		// elaborate⟦proc I(P…) is C⟧ = recursively bind I to procedure … closure abstraction (… execute C …)
		return t.bindRoutine(d.Name, t.routine(Procedure, d.Params, t.procedureBody(d.Body))).At(d.At, t.recursive(&ruleProc, &rulePlainProc))
	}
	return Fail()
}

func (t *translator) elaborateVar(d *ast.Var) Action {
	shape, name := ast.ShapeOf(d.Type), d.Names[0].Text
	switch {
	case d.Value == nil:
		// elaborate⟦var I₁, … : T⟧ = (allocate a cell of T then bind I₁ to the cell) moreover …
		each := make([]Action, len(d.Names))
		for i, name := range d.Names {
			each[i] = Then(Allocate(shape), Bind(name.Text, t.theCell))
		}
		return Moreover(each...).At(d.At, &ruleVar)
	case shape == nil:
		// elaborate⟦var I := E⟧ = evaluate E then allocate a cell holding the value then bind I to the cell
		return Then(t.evaluate(d.Value), AllocateHolding(nil, t.theValue), Bind(name, t.theCell)).At(d.At, &ruleUntypedVar)
	}
	// elaborate⟦var I : T := E⟧ = (evaluate E …#1 and allocate a cell of T …#2) then (bind … and store …)
	cell := Given(Cell, 2)
	return Then(
		And(t.labelled(t.evaluate(d.Value), 1), t.labelled(Allocate(shape), 2)),
		And(Bind(name, cell), Store(Given(Value, 1), cell)),
	).At(d.At, &ruleTypedVar)
}

func (t *translator) bindRoutine(name ast.Ident, routine Yielder) Action {
	if t.choices.NoRecursion {
		return Bind(name.Text, routine)
	}
	return RecursivelyBind(name.Text, routine)
}

func (t *translator) recursive(on, off *domain.Rule) *domain.Rule {
	if t.choices.NoRecursion {
		return off
	}
	return on
}
