package action

import (
	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// elaborate gives an action that produces the bindings of a declaration.
func (t *translator) elaborate(d ast.Decl) (a Action) {
	if t.room.exhausted() {
		return Fail()
	}
	switch d := d.(type) {
	case *ast.Const:
		a = t.elaborateConst(d)
	case *ast.Var:
		a = t.elaborateVar(d)
	case *ast.Func:
		a = t.elaborateFun(d)
	case *ast.Proc:
		a = t.elaborateProc(d)
	}
	return a
}

// CONST: elaborate⟦const I = E⟧ = evaluate E then bind I to the value
func (t *translator) elaborateConst(d *ast.Const) Action {
	return Then(t.evaluate(d.Value), t.bind(d.Name, d, t.theValue)).At(d.At, &ruleConst)
}

// VAR: elaborate⟦var I : T := E⟧ =
//
//	(evaluate E …#1 and allocate a cell of T …#2) then (bind I to the cell#2 and store the value#1 in the cell#2)
func (t *translator) elaborateVar(d *ast.Var) Action {
	shape, name := ast.ShapeOf(d.Type), d.Names[0]
	switch {
	case d.Value != nil && shape != nil:
		cell := Given(Cell, 2)
		return Then(
			And(t.labelled(t.evaluate(d.Value), 1), t.labelled(Allocate(shape), 2)),
			And(t.bind(name, d, cell), Store(Given(Value, 1), cell)),
		).At(d.At, &ruleTypedVar)
	case d.Value != nil:
		// elaborate⟦var I := E⟧ = evaluate E then allocate a cell holding the value then bind I to the cell
		return Then(t.evaluate(d.Value), t.allocateHolding, t.bind(name, d, t.theCell)).At(d.At, &ruleUntypedVar)
	}
	// elaborate⟦var I₁, … : T⟧ = (allocate a cell of T then bind I₁ to the cell) moreover …
	each := make([]Action, len(d.Names))
	for i, name := range d.Names {
		each[i] = Then(Allocate(shape), t.bind(name, d, t.theCell))
	}
	return Moreover(each...).At(d.At, &ruleVar)
}

// FUN: elaborate⟦func I(P…) is E⟧ = recursively bind I to closure abstraction ((rebind moreover bindParameter P …) hence evaluate E …)
func (t *translator) elaborateFun(d *ast.Func) Action {
	return t.bindRoutine(d, d.Name, &ruleFunc, &rulePlainFunc, func() Yielder {
		return t.routine(d.Params, func() Action { return t.evaluate(d.Body) })
	})
}

// DECLSEQ: elaborate⟦D₁; D₂⟧ = elaborate D₁ before elaborate D₂
func (t *translator) elaborateDeclSeq(items []ast.Item) Action { return Before(t.each(items)...) }

// The rest is beyond microSpecimen.

// elaborate⟦proc I(P…) is C⟧ = recursively bind I to closure abstraction (… hence execute C …)
func (t *translator) elaborateProc(d *ast.Proc) Action {
	return t.bindRoutine(d, d.Name, &ruleProc, &rulePlainProc, func() Yielder {
		return t.routine(d.Params, func() Action { return t.procedureBody(d.Body) })
	})
}

// bindRoutine is recursively bind I to Y, or with recursion=off just bind I to Y.
func (t *translator) bindRoutine(d ast.Decl, name ast.Ident, recursive, plain *domain.Rule, routine func() Yielder) Action {
	if t.choices.NoRecursion {
		return t.bind(name, d, routine()).At(d.Span(), plain)
	}
	t.declare(name, d)
	return RecursivelyBind(name.Text, routine()).At(d.Span(), recursive)
}

// splitBlock parts the items up to the last declaration from the commands after it.
func splitBlock(block *ast.Block) (declarations, commands []ast.Item) {
	for i := len(block.Items); i > 0; i-- {
		if _, declares := block.Items[i-1].(ast.Decl); declares {
			return block.Items[:i], block.Items[i:]
		}
	}
	return nil, block.Items
}

// each gives the action of each item. A command among declarations is a declaration of nothing.
func (t *translator) each(items []ast.Item) []Action {
	actions := make([]Action, len(items))
	for i, item := range items {
		if d, declares := item.(ast.Decl); declares {
			actions[i] = t.elaborate(d)
		} else {
			actions[i] = t.execute(item.(ast.Command))
		}
	}
	return actions
}
