package notation

import (
	"math/rand/v2"

	"github.com/semlab/semlab/domain"
)

// A dice makes random terms over few labels and tokens, so that their parts meet.
type dice struct {
	*rand.Rand
	labels     []int    // that it may give
	binds      []string // the tokens that it may bind
	unfoldings int      // around the term being made
}

func newDice(seed int) *dice {
	return &dice{Rand: rand.New(rand.NewPCG(1, uint64(seed))), labels: []int{0, 0, 1, 2}, binds: randomTokens[:3]}
}

var randomTokens = []string{"a", "b", "a rather long token", "n"}

func pick[T any](d *dice, options ...T) T { return options[d.IntN(len(options))] }

func integer(n int) Yielder { return Literal(domain.Int(int64(n))) }

func (d *dice) sort() Sort { return pick(d, Datum, Datum, Value, Value, Integer, Cell) }

func (d *dice) yielder(depth int) Yielder {
	switch d.IntN(6 + 5*min(depth, 1)) {
	case 0, 1:
		return integer(d.IntN(3))
	case 2:
		return It()
	case 3:
		return Given(d.sort(), d.IntN(3))
	case 4:
		return BoundTo(d.sort(), pick(d, randomTokens...))
	case 5:
		return StoredIn(Value, BoundTo(Cell, "n"))
	case 6, 7:
		return Binary(pick(d, domain.Add, domain.Subtract, domain.Subtract, domain.Remainder), d.yielder(depth-1), d.yielder(depth-1))
	case 8:
		return Is(d.yielder(depth-1), d.yielder(depth-1))
	case 9:
		return Unary(domain.Not, Is(d.yielder(depth-1), integer(0)))
	}
	return ClosureAbstraction(d.action(depth))
}

var combinators = map[string]func(...Action) Action{
	"or": Or, "and": And, "and then": AndThen, "then": Then, "moreover": Moreover, "hence": Hence, "before": Before,
	// Not Trap, which groups to the right by itself.
	"trap": func(a ...Action) Action { return chain(opTrap, a) },
}

func (d *dice) action(depth int) Action {
	if depth <= 0 || d.IntN(8) == 0 {
		return d.primitive()
	}
	switch depth--; d.IntN(16) {
	case 0:
		d.unfoldings++
		defer func() { d.unfoldings-- }()
		return Unfolding(d.action(depth + 1))
	case 1:
		return EnactWith(pick(d, ClosureAbstraction(d.action(depth)), BoundTo(Abstraction, "a")), pick(d, Them(), d.yielder(0)))
	case 2:
		return Then(d.action(depth), GiveLabelled(It(), pick(d, d.labels...)))
	case 3, 4:
		return d.idiom(depth)
	}
	return combinators[pick(d, "or", "or", "or", "and", "and then", "then", "then", "moreover", "hence", "before", "trap")](d.action(depth), d.action(depth))
}

// idiom makes an action that has a form, or nearly has.
func (d *dice) idiom(depth int) Action {
	label, token := pick(d, d.labels...), pick(d, randomTokens...)
	switch d.IntN(3) {
	case 0:
		no := pick(d, Check(Unary(domain.Not, It())), AndThen(Check(Unary(domain.Not, It())), d.action(depth)))
		return Then(Give(pick(d, Is(d.yielder(0), integer(0)), d.yielder(1))), Or(AndThen(Check(It()), d.action(depth)), no))
	case 1:
		fetch := StoredIn(d.sort(), BoundTo(Cell, pick(d, token, token, "n")))
		return Or(GiveLabelled(BoundTo(d.sort(), token), label), GiveLabelled(fetch, label), d.action(depth))
	}
	first, second := 1+d.IntN(2), 1+d.IntN(2)
	a, b := Given(pick(d, Value, d.sort()), first), Given(pick(d, Value, Cell, d.sort()), pick(d, 3-first, second))
	operands := And(GiveLabelled(d.yielder(0), second), GiveLabelled(pick(d, d.yielder(0), BoundTo(Cell, "n")), 3-second))
	return Then(operands, pick(d, GiveLabelled(Binary(domain.Subtract, a, b), label), Store(a, b)))
}

func (d *dice) primitive() Action {
	switch d.IntN(16) {
	case 0:
		return pick(d, Complete(), Fail(), SpendStep(), Escape())
	case 1:
		if len(d.labels) > 2 {
			return pick(d, Regive(), Rebind())
		}
	case 2, 3:
		return Check(Is(d.yielder(0), d.yielder(0)))
	case 4, 5, 6:
		return pick(d, Bind, Bind, RecursivelyBind)(pick(d, d.binds...), d.yielder(d.IntN(2)))
	case 7:
		return Store(d.yielder(1), pick(d, BoundTo(Cell, "n"), BoundTo(Cell, "n"), It()))
	case 8:
		return pick(d, Write(d.yielder(0)), AllocateHolding(nil, d.yielder(0)))
	case 9, 10, 11:
		if d.unfoldings > 0 {
			return Unfold()
		}
	}
	return GiveLabelled(d.yielder(d.IntN(2)), pick(d, d.labels...))
}

// surroundings draws a way to make a term of an action. It is given transients
// and bindings, and all that it does shows in the result: even whether it had committed.
func (d *dice) surroundings() func(Action) Term {
	given := pick(d, Give(integer(1)), Give(integer(2)), Complete(), And(GiveLabelled(integer(0), 1), GiveLabelled(integer(2), 2)))
	received := Moreover(Rebind(), Bind("a", integer(1)), Bind("b", integer(0)))
	return func(a Action) Term {
		watched := Or(Trap(a, And(Write(integer(100)), Regive())), Write(integer(200)))
		return Term{Action: Then(given, Hence(received, watched)), Set: map[string]domain.Value{"n": domain.Int(2)}, Fuel: 12}
	}
}
