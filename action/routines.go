package action

import (
	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A caller gives argument n the label #n: a value, or a cell if the parameter
// takes one. The abstraction binds its parameters to what it is given.

// routine is the closure abstraction of
//
//	(rebind moreover bindParameter P₁ moreover …) hence (body and then copyOut P₁ and then …)
func (t *translator) routine(parameters []*ast.Param, body func() Action) Yielder {
	if len(parameters) == 0 {
		return ClosureAbstraction(body())
	}
	defer t.endScope(len(t.scope))
	entry := append(make([]Action, 0, 1+len(parameters)), Rebind())
	for i, p := range parameters {
		entry = append(entry, t.bindParameter(p, i+1))
	}
	exit := []Action{body()}
	for i, p := range parameters {
		if p.Mode == ast.ByResult || p.Mode == ast.ByValueResult {
			exit = append(exit, copyOut(p, i+1))
		}
	}
	return ClosureAbstraction(Hence(Moreover(entry...), AndThen(exit...)))
}

// procedureBody is execute C trap complete: only a return escapes from it.
func (t *translator) procedureBody(c ast.Command) Action {
	outer := t.jumps
	t.jumps = jumps{}
	body := t.execute(c)
	if t.jumps.returns {
		body = Trap(body, Complete())
	}
	t.jumps = outer
	return body
}

func (t *translator) bindParameter(p *ast.Param, n int) (a Action) {
	name, shape := p.Name, ast.ShapeOf(p.Type)
	local := func(allocation Action, rule *domain.Rule) Action {
		return Then(allocation.AtArgument(n), t.bind(name, p, t.theCell)).At(p.At, rule)
	}
	switch p.Mode {
	case ast.ByConst:
		// bindParameter⟦const I⟧ n = bind I to the value#n
		a = t.bind(name, p, Given(Value, n)).At(p.At, &ruleConstParameter)
	case ast.ByVar:
		// bindParameter⟦var I⟧ n = bind I to the cell#n
		a = t.bind(name, p, Given(Cell, n)).At(p.At, &ruleVarParameter)
	case ast.ByValue:
		// bindParameter⟦value I : T⟧ n = allocate a cell of T holding the value#n then bind I to the cell
		a = local(AllocateHolding(shape, Given(Value, n)), &ruleValueParameter)
	case ast.ByResult:
		// bindParameter⟦result I : T⟧ n = allocate a cell of T then bind I to the cell
		a = local(Allocate(shape), &ruleResultParameter)
	case ast.ByValueResult:
		// bindParameter⟦value result I : T⟧ n = allocate a cell of T holding the value stored in the cell#n then …
		a = local(AllocateHolding(shape, StoredIn(Value, Given(Cell, n))), &ruleValueResultParameter)
	}
	return a
}

// copyOut⟦result I⟧ n = store the value stored in the cell bound to I in the cell#n
func copyOut(p *ast.Param, n int) Action {
	return Store(StoredIn(Value, BoundTo(Cell, p.Name.Text)), Given(Cell, n)).AtArgument(n).At(p.At, &ruleCopyOut)
}

// call is what the calls of functions and procedures have in common:
//
//	(take A₁ P₁ …#1 and …) then calling I (enact (the abstraction bound to I with them))
func (t *translator) call(c *ast.Call, parameters []*ast.Param, rule *domain.Rule) Action {
	name, at := c.Name.Text, c.Site.At
	if len(c.Args) != len(parameters) {
		return refuse(domain.ArgumentCount(name, len(parameters), len(c.Args), at))
	}
	spans, taken := make([]source.Span, len(c.Args)), make([]Action, len(c.Args))
	for i, argument := range c.Args {
		if argument.Marked && takesValue(parameters[i]) {
			return refuse(domain.MarkedArgument(name, i, at))
		}
		spans[i], taken[i] = argument.At, t.take(argument, parameters[i])
	}
	return Then(t.inOrder(taken...), Calling(c.Site, spans, EnactWith(BoundTo(Abstraction, name), t.them))).At(at, rule)
}

// take⟦E⟧ P = evaluate E, for a const or value parameter
// take⟦E⟧ P = place E, for any other
func (t *translator) take(argument ast.Arg, p *ast.Param) Action {
	if takesValue(p) {
		return t.evaluate(argument.Value).At(argument.At, &ruleArgument)
	}
	return t.place(argument.Value).At(argument.At, &ruleArgument)
}

func takesValue(p *ast.Param) bool { return p.Mode == ast.ByConst || p.Mode == ast.ByValue }

// miscall is the call of a name that is not declared, or not as that kind of routine.
func (t *translator) miscall(c *ast.Call, wrongKind func(string, source.Span) *domain.Fault) Action {
	if t.declarationOf(c.Name) == nil {
		return refuse(domain.UnboundRoutine(c.Name.Text, c.Site.At))
	}
	return refuse(wrongKind(c.Name.Text, c.Site.At))
}

// refuse is a call that cannot be made. It is an error only if it is reached.
func refuse(fault *domain.Fault) Action {
	return Raise(fault.Kind, fault.Message).At(fault.At, &ruleMiscall)
}
