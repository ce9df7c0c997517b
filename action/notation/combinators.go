package notation

import (
	"slices"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// Every infix combinator is associative, so each takes any number of actions.
// Unless its comment says otherwise, all of them receive what the whole
// receives, and the whole gives and produces what they all do. Two data with
// one label, or two bindings of one token, clash: the whole then fails.

// Or performs the first action and, if that fails without having committed,
// the next instead. Storing, allocating, reading, writing and spending a step commit.
func Or(actions ...Action) Action {
	if len(actions) == 0 {
		return Fail()
	}
	return chain(opOr, actions)
}

// And performs actions whose order is left open. The engine takes them as they stand.
func And(actions ...Action) Action { return chain(opAnd, actions) }

// AndThen performs actions in order.
func AndThen(actions ...Action) Action { return chain(opAndThen, actions) }

// Then gives each action the transients of the one before. The whole gives those of the last.
func Then(actions ...Action) Action {
	if len(actions) == 0 {
		return Regive()
	}
	return chain(opThen, actions)
}

// Moreover produces the bindings of each action overlaid by those of the next.
func Moreover(actions ...Action) Action { return chain(opMoreover, actions) }

// Hence gives each action only the bindings of the one before. The whole produces those of the last.
func Hence(actions ...Action) Action {
	if len(actions) == 0 {
		return Rebind()
	}
	return chain(opHence, actions)
}

// Before gives each action the received bindings overlaid by those produced so
// far, and produces what [Moreover] does.
func Before(actions ...Action) Action { return chain(opBefore, actions) }

// Trap performs body and, if that escapes, handler with the transients of the escape.
func Trap(body, handler Action) Action {
	// Traps grouped to the right wait in one frame, which a loop can reuse.
	if inner := body.node(); inner.op == opTrap {
		return infix(opTrap, Action{inner.first}, infix(opTrap, Action{inner.second}, handler))
	}
	return infix(opTrap, body, handler)
}

// chain groups to the right, so that a long sequence needs no deep stack.
func chain(o op, actions []Action) Action {
	if len(actions) == 0 {
		return Complete()
	}
	whole := actions[len(actions)-1]
	for i := len(actions) - 2; i >= 0; i-- {
		whole = infix(o, actions[i], whole)
	}
	return whole
}

func infix(o op, first, second Action) Action {
	whole := action(node{op: o, first: first.node(), second: second.node()})
	whole.root.classify()
	return whole
}

// Unfolding performs body, in which [Unfold] stands for the whole again.
func Unfolding(body Action) Action { return action(node{op: opUnfolding, first: body.node()}) }

// Calling spends a step and performs body as an active call, which counts
// towards the limit depth. arguments are the spans for [Action.AtArgument].
func Calling(site domain.CallSite, arguments []source.Span, body Action) Action {
	return action(node{op: opCalling, first: body.node(), detail: &detail{site: site, arguments: slices.Clone(arguments)}})
}

// At says that a comes from the phrase at a span, so that its errors are placed
// there. Unless rule is nil, an observer hears that a is that rule's right-hand side.
// Like the other annotations it does not change what a does, and is not printed.
func (a Action) At(at source.Span, rule *domain.Rule) Action {
	return a.annotated(node{op: opAt, at: at, rule: rule})
}

// Under is [Action.At] with the span of whatever phrase a is a part of.
func (a Action) Under(rule *domain.Rule) Action { return a.annotated(node{op: opUnder, rule: rule}) }

// AtArgument places the errors of a at an argument, counted from 1, of the innermost [Calling].
func (a Action) AtArgument(position int) Action {
	return action(node{op: opAtArgument, number: int64(position), first: a.node()})
}

func (a Action) annotated(n node) Action {
	n.first = a.node()
	n.becomeImmediate(n.first, 0)
	return action(n)
}
