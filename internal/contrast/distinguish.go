package contrast

import (
	"context"
	"math/big"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/shrink"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/syntax"
)

// DistinguishOptions steers [Distinguish].
type DistinguishOptions struct {
	// Count is the most programs to try, besides those tried in shrinking.
	Count int
	Seed  uint64
}

// A Text is a program as one side is to run it.
type Text struct {
	Source string
	// Side is the side itself, or else its choices in the grammar of imp.
	Side Side
}

// A Distinction is a program on which two sides differ.
type Distinction struct {
	// Texts are the same wherever one text means the program to both sides.
	Texts [2]Text
	Nodes int
	// indirect counts the phrases that make or follow a reference.
	indirect int
	// Witness has the outcomes of exactly these texts.
	Witness
}

const (
	// distinguishingFuel is ample for a small program that ends.
	distinguishingFuel = 200
	// One part in lesserShare of the count goes to programs with an initial
	// value, and one to generated programs, which cost more.
	lesserShare   = 10
	generatedSize = 14
	// findingsShrunk is how many generated programs compete to become the smallest.
	findingsShrunk = 6
	shrinkBudget   = 400
)

// Distinguish searches for a small program that ends on both sides, with
// different outcomes. It gives that or nil, and how many programs it tried.
//
// It looks first among the programs that both grammars can say, and failing
// that among all, in the grammar of imp. Sides with the same choices give
// every program the same meaning, so then nothing is tried.
func Distinguish(ctx context.Context, a, b Side, options DistinguishOptions) (found *Distinction, tested int) {
	if len(wording.Differing(a.Choices, b.Choices)) == 0 {
		return nil, 0
	}
	attempts := [][2]Side{{a, b}}
	if !hasImpGrammar(a.Dialect) || !hasImpGrammar(b.Dialect) {
		attempts = append(attempts, [2]Side{a.inImp(), b.inImp()})
	}
	for i, sides := range attempts {
		c := &contest{ctx: ctx, sides: sides}
		c.search((options.Count-tested)/(len(attempts)-i), options.Seed)
		if tested += c.tested; c.best != nil {
			return c.best, tested
		}
	}
	return nil, tested
}

// A contest is the search among the programs that two sides can both say.
type contest struct {
	ctx    context.Context
	sides  [2]Side
	tested int
	best   *Distinction
}

func (c *contest) search(count int, seed uint64) {
	e := &enumerator{variables: []string{"x"}, routine: "f", numerals: c.numerals()}
	switch a, b := c.sides[0].Dialect, c.sides[1].Dialect; {
	case a == syntax.Schmidt || b == syntax.Schmidt:
		e.variables = []string{"loc1"}
	case a == syntax.Hardin || b == syntax.Hardin:
		// Exp1 has so few phrases that it takes a second name to fail in two ways.
		e.variables = []string{"x", "y"}
	}
	if !hasImpGrammar(c.sides[0].Dialect) || !hasImpGrammar(c.sides[1].Dialect) {
		e.sayable = c.sayable
	}
	share := count / lesserShare
	if c.tryEnumerated(e, domain.Setup{}, count-2*share); c.best != nil {
		return
	}
	// An initial value is not fitted, so it can be what no program could compute.
	c.tryEnumerated(e, domain.Setup{Set: map[string]domain.Value{e.variables[0]: domain.Int(-2)}}, c.tested+share)
	c.tryGenerated(seed, min(count, c.tested+2*share))
}

// tryEnumerated goes on while a program could still be better than the best.
func (c *contest) tryEnumerated(e *enumerator, setup domain.Setup, limit int) {
	for program := range e.programs() {
		if c.tested >= limit || c.ctx.Err() != nil {
			return
		}
		if size := sizeOf(program.Nodes, Start{Set: setup.Set}); c.best != nil && (size > c.best.size() || size == c.best.size() && c.best.endsWell() && c.best.indirect == 0) {
			return
		}
		c.tested++
		c.consider(shrink.Case{Program: program, Setup: setup})
	}
}

// consider keeps the smallest distinction. Of two with one size, that which
// shows a side ending well says more than that with two errors, and then
// that with fewer references is the easier to read.
func (c *contest) consider(candidate shrink.Case) {
	found := c.distinction(candidate)
	if found != nil && (c.best == nil || found.betterThan(c.best)) {
		c.best = found
	}
}

func (d *Distinction) betterThan(other *Distinction) bool {
	switch {
	case d.size() != other.size():
		return d.size() < other.size()
	case d.endsWell() != other.endsWell():
		return d.endsWell()
	}
	return d.indirect < other.indirect
}

// numerals are the first few, and where the sides bound integers differently,
// the first past each bound. No enumeration could count up to those.
func (c *contest) numerals() []domain.Value {
	numerals := []*big.Int{big.NewInt(0), big.NewInt(1), big.NewInt(2)}
	if a, b := c.sides[0].Choices, c.sides[1].Choices; a.Ints != b.Ints || !a.MaxInt.Equal(b.MaxInt) {
		for _, choices := range []domain.Choices{a, b} {
			numerals = append(numerals, offset(choices.MaxInt.Big(), 1))
			if bits, wraps := map[domain.Ints]int{domain.Wrap32: 32, domain.Wrap64: 64}[choices.Ints]; wraps {
				numerals = append(numerals, powerOfTwo(bits-1), powerOfTwo(bits))
			}
		}
	}
	slices.SortFunc(numerals, (*big.Int).Cmp)
	var values []domain.Value
	for _, n := range numerals {
		values = append(values, domain.BigInt(n))
	}
	return slices.CompactFunc(values, domain.Value.Equal)
}

func (c *contest) tryGenerated(seed uint64, limit int) {
	dialect := c.sides[0].Dialect
	if hasImpGrammar(dialect) {
		dialect = c.sides[1].Dialect
	}
	for index, findings := 0, 0; c.tested < limit && findings < findingsShrunk && c.ctx.Err() == nil; index++ {
		// A program is made to run well on one side, and they take turns.
		program, setup := generate.Program(seed, index, generate.Options{
			Features: feature.All, Choices: c.sides[index%2].Choices, Dialect: string(dialect), MaxSize: generatedSize,
		})
		c.tested++
		distinguishes := func(candidate shrink.Case) bool { return c.distinction(candidate) != nil }
		if start := (shrink.Case{Program: program, Setup: setup}); distinguishes(start) {
			findings++
			c.consider(shrink.Shrink(c.ctx, start, distinguishes, shrink.Options{Budget: shrinkBudget, Reference: core.Semantics{}}).Case)
		}
	}
}

// sizeOf counts an initial value as the assignment that it stands for.
func sizeOf(nodes int, given Start) int { return nodes + 3*len(given.Set) + len(given.Input) }

func (d *Distinction) size() int { return sizeOf(d.Nodes, d.Start) }

func (d *Distinction) endsWell() bool {
	return d.Outcomes[0].Status == domain.StatusOK || d.Outcomes[1].Status == domain.StatusOK
}

func countIndirect(program *ast.Program) (count int) {
	ast.Inspect(program.Body, func(n ast.Node) bool {
		switch n.(type) {
		case *ast.Ref, *ast.Deref:
			count++
		default:
		}
		return true
	})
	return count
}

// distinction gives nil unless both sides can say a program, and differ on it.
func (c *contest) distinction(candidate shrink.Case) *Distinction {
	given := Start{Set: candidate.Setup.Set, Input: candidate.Setup.Input}
	meant := c.witness([2]*ast.Program{candidate.Program, candidate.Program}, given)
	if !meant.differs() {
		return nil
	}
	// The user will run the texts, so they must do what the program does.
	texts, programs, said := c.say(candidate.Program)
	if !said {
		return nil
	}
	w := c.witness(programs, given)
	if !same(w.Outcomes[0], meant.Outcomes[0]) || !same(w.Outcomes[1], meant.Outcomes[1]) {
		return nil
	}
	return &Distinction{Texts: texts, Nodes: max(programs[0].Nodes, programs[1].Nodes), indirect: countIndirect(candidate.Program), Witness: w}
}

func (c *contest) witness(programs [2]*ast.Program, given Start) Witness {
	w := Witness{Start: given}
	for i, side := range c.sides {
		w.Outcomes[i] = run(c.ctx, programs[i], domain.Setup{Choices: side.Choices, Set: given.Set, Input: given.Input, Fuel: distinguishingFuel}, 0)
	}
	return w
}
