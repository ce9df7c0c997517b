package notation

import (
	"testing"
)

// checkLaw draws pairs of actions that a law says are equal, and performs both in the same surroundings.
func checkLaw(t *testing.T, name string, sides func(*dice) (Action, Action)) {
	t.Run(name, func(t *testing.T) {
		const trials = 600
		results := map[string]bool{}
		for seed := range trials {
			d := newDice(seed)
			left, right := sides(d)
			around := d.surroundings()
			got, want := summary(Perform(t.Context(), around(left), nil)), summary(Perform(t.Context(), around(right), nil))
			if got != want {
				t.Fatalf("seed %d:\n%s%s\nbut\n%s%s", seed, printed(t, around(left), Bars), got, printed(t, around(right), Bars), want)
			}
			results[got] = true
		}
		if len(results) < 20 {
			t.Errorf("only %d different results in %d trials", len(results), trials)
		}
	})
}

func TestUnits(t *testing.T) {
	for name, unit := range map[string]Action{
		"or": Fail(), "and": Complete(), "and then": Complete(), "then": Regive(),
		"moreover": Complete(), "hence": Rebind(), "before": Complete(), "trap": Escape(),
	} {
		checkLaw(t, name+" on the left", func(d *dice) (Action, Action) {
			a := d.action(3)
			return combinators[name](unit, a), a
		})
		checkLaw(t, name+" on the right", func(d *dice) (Action, Action) {
			a := d.action(3)
			return combinators[name](a, unit), a
		})
	}
}

// apart makes three actions that cannot clash. A clash fails the smallest whole
// that has both sides, so the grouping would decide what is performed first.
func (d *dice) apart() (a, b, c Action) {
	var actions [3]Action
	for i := range actions {
		d.labels, d.binds = []int{0, i + 1}, randomTokens[i:i+1]
		actions[i] = d.action(d.IntN(3))
	}
	return actions[0], actions[1], actions[2]
}

func TestAssociativity(t *testing.T) {
	for name, join := range combinators {
		checkLaw(t, name, func(d *dice) (Action, Action) {
			a, b, c := d.apart()
			return join(join(a, b), c), join(a, join(b, c))
		})
	}
	for _, name := range []string{"or", "trap"} {
		checkLaw(t, name+" of any actions", func(d *dice) (Action, Action) {
			join, a, b, c := combinators[name], d.action(2), d.action(2), d.action(2)
			return join(join(a, b), c), join(a, join(b, c))
		})
	}
}

func TestOtherLaws(t *testing.T) {
	checkLaw(t, "or is idempotent", func(d *dice) (Action, Action) {
		a := d.action(3)
		return Or(a, a), a
	})
	checkLaw(t, "before by hence and moreover", func(d *dice) (Action, Action) {
		a, b, _ := d.apart()
		return Hence(Moreover(Rebind(), Before(a, b)), Rebind()), Hence(Moreover(Rebind(), a), Moreover(Rebind(), b))
	})
	checkLaw(t, "enacting a closure where it is made", func(d *dice) (Action, Action) {
		a := d.action(3)
		return EnactWith(ClosureAbstraction(a), Them()), a
	})
	checkLaw(t, "unfolding with no unfold", func(d *dice) (Action, Action) {
		a := d.action(3)
		return Unfolding(a), a
	})
}
