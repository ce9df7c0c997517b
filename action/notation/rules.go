package notation

import "github.com/semlab/semlab/domain"

// Rules lists the rules under which an observer hears of the combinators and the primitive actions.
func Rules() []*domain.Rule {
	var all []*domain.Rule
	for o := range rules {
		if rules[o].Name != "" {
			all = append(all, &rules[o])
		}
	}
	return all
}

// rule gives the rule of a combinator or a primitive action. The three raises share one.
func (o op) rule() *domain.Rule { return &rules[min(o, opNotAValue)] }

var rules = [...]domain.Rule{
	opOr: {Name: "perform-or", Head: "A₁ or A₂",
		Equation: `A₁ or A₂ : A₁, and A₂ instead if A₁ fails before it commits;
  to store, allocate, read, write or spend a step is to commit`},
	opAnd: {Name: "perform-and", Head: "A₁ and A₂",
		Equation: "A₁ and A₂ : both, here from the left; their transients and bindings are merged"},
	opAndThen: {Name: "perform-and-then", Head: "A₁ and then A₂",
		Equation: "A₁ and then A₂ : A₁ and after it A₂; their transients and bindings are merged"},
	opThen: {Name: "perform-then", Head: "A₁ then A₂",
		Equation: "A₁ then A₂ : A₁, and then A₂ with the transients that A₁ gives"},
	opMoreover: {Name: "perform-moreover", Head: "A₁ moreover A₂",
		Equation: "A₁ moreover A₂ : both; produces the bindings of A₁ overlaid by those of A₂"},
	opHence: {Name: "perform-hence", Head: "A₁ hence A₂",
		Equation: "A₁ hence A₂ : A₁, and then A₂ with only the bindings that A₁ produces"},
	opBefore: {Name: "perform-before", Head: "A₁ before A₂",
		Equation: `A₁ before A₂ : A₁, and then A₂ with the received bindings overlaid by those of A₁;
  produces the bindings of A₁ overlaid by those of A₂`},
	opTrap: {Name: "perform-trap", Head: "A₁ trap A₂",
		Equation: "A₁ trap A₂ : A₁, and if that escapes, A₂ with the transients of the escape"},
	opUnfolding: {Name: "perform-unfolding", Head: "unfolding A",
		Equation: "unfolding A : A, with unfolding A in place of unfold"},
	opUnfold: {Name: "perform-unfold", Head: "unfold",
		Equation: "unfold : the innermost unfolding again"},
	opCalling: {Name: "perform-calling", Head: "calling I A",
		Equation: "calling I A : spend a step and then A, which counts as an active call"},
	opComplete: {Name: "perform-complete", Head: "complete",
		Equation: "complete : nothing at all"},
	opFail: {Name: "perform-fail", Head: "fail",
		Equation: "fail : fails"},
	opRegive: {Name: "perform-regive", Head: "regive",
		Equation: "regive : gives the transients that it is given"},
	opEscape: {Name: "perform-escape", Head: "escape",
		Equation: "escape : leaves every action up to a trap, with the given transients"},
	opGive: {Name: "perform-give", Head: "give Y",
		Equation: "give Y : gives the datum that Y yields; fails if Y yields nothing"},
	opCheck: {Name: "perform-check", Head: "check Y",
		Equation: "check Y : completes if Y yields true, and otherwise fails"},
	opBind: {Name: "perform-bind", Head: "bind I to Y",
		Equation: "bind I to Y : produces {I ↦ Y}"},
	opRecursivelyBind: {Name: "perform-recursively-bind", Head: "recursively bind I to Y",
		Equation: "recursively bind I to Y : produces {I ↦ Y}, and the closure Y has that binding too"},
	opRebind: {Name: "perform-rebind", Head: "rebind",
		Equation: "rebind : produces the received bindings"},
	opAllocate: {Name: "perform-allocate", Head: "allocate a cell of T",
		Equation: `allocate a cell of T : gives a fresh cell shaped like T;
  with holding Y, stores Y in it, and takes the shape of Y if there is no T`},
	opStore: {Name: "perform-store", Head: "store Y₁ in Y₂",
		Equation: "store Y₁ in Y₂ : puts the value Y₁ in the cell Y₂"},
	opEnact: {Name: "perform-enact", Head: "enact (Y with them)",
		Equation: `enact (Y with them) : the action of the abstraction Y,
  with the bindings of its closure and the given transients`},
	opRead: {Name: "perform-read", Head: "read an integer",
		Equation: "read an integer : gives the next integer of the input"},
	opWrite: {Name: "perform-write", Head: "write Y",
		Equation: "write Y : appends the value Y to the output"},
	opStep: {Name: "perform-spend-a-step", Head: "spend a step",
		Equation: "spend a step : spends one step of fuel"},
	opNotAValue: {Name: "perform-raise", Head: "raise X",
		Equation: "raise X : ends the performance in the run-time error X, which nothing catches"},
}
