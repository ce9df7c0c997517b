package action

import (
	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A caller gives argument n the label #n: a value, or a cell if the routine
// takes one there. The abstraction binds its parameters to what it is given.

// routine is the abstraction of
//
//	(rebind moreover bindParameter P₁ moreover …) hence (body and then copyOut P₁ and then …)
func (t *translator) routine(sort Sort, parameters []*ast.Param, body Action) Yielder {
	if len(parameters) == 0 {
		return Routine(sort, nil, body)
	}
	takes := make([]Sort, len(parameters))
	entry := append(make([]Action, 0, 1+len(parameters)), Rebind())
	exit := []Action{body}
	for i, p := range parameters {
		takes[i] = Cell
		if p.Mode == ast.ByConst || p.Mode == ast.ByValue {
			takes[i] = Value
		}
		entry = append(entry, t.bindParameter(p, i+1))
		if p.Mode == ast.ByResult || p.Mode == ast.ByValueResult {
			exit = append(exit, copyOut(p, i+1))
		}
	}
	return Routine(sort, takes, Hence(Moreover(entry...), AndThen(exit...)))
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
	name, shape := p.Name.Text, ast.ShapeOf(p.Type)
	local := func(allocation Action, rule *domain.Rule) Action {
		return Then(allocation.AtArgument(n), Bind(name, t.theCell)).At(p.At, rule)
	}
	switch p.Mode {
	case ast.ByConst:
		// bindParameter⟦const I⟧ n = bind I to the value#n
		a = Bind(name, Given(Value, n)).At(p.At, &ruleConstParameter)
	case ast.ByVar:
		// bindParameter⟦var I⟧ n = bind I to the cell#n
		a = Bind(name, Given(Cell, n)).At(p.At, &ruleVarParameter)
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
//	(expect … and then (take A₁ and …)) then calling I (enact (the abstraction bound to I with them))
func (t *translator) call(sort Sort, c *ast.Call) Action {
	routine := BoundTo(Abstraction, c.Name.Text)
	marks, spans, taken := make([]Sort, len(c.Args)), make([]source.Span, len(c.Args)), make([]Action, len(c.Args))
	for i, argument := range c.Args {
		if argument.Marked {
			marks[i] = Cell
		}
		spans[i], taken[i] = argument.At, t.take(argument, routine, i+1)
	}
	start := Expect(sort, c.Name.Text, marks)
	if len(taken) > 0 {
		start = AndThen(start, t.inOrder(taken...))
	}
	return Then(start, Calling(c.Site, spans, EnactWith(routine, Them())))
}

// take⟦E⟧ I n = identify E then ((check takesValue#n (…I) and then fetch) or variable)
func (t *translator) take(argument ast.Arg, routine Yielder, n int) Action {
	fetch := t.fetch
	if at := argument.Value.Span(); at != argument.At {
		fetch = fetch.At(at, nil)
	}
	return Then(
		t.identify(argument.Value),
		Or(AndThen(Check(TakesValue(routine, n)), fetch), t.variable),
	).At(argument.At, &ruleArgument)
}
