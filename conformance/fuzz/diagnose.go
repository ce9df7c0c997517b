package fuzz

// A small program fits many stories: 0 for -1 / 2 is a floor gone missing, or
// ints=natural, or a rounding to even. So a choice that explains a finding is
// only a guess, until it has foretold the answers to fresh programs.

import (
	"context"
	"math/big"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/shrink"
)

const (
	tellingWanted = 40     // fresh programs on which a guess makes a difference
	tellingNeeded = 4      // fewer confirm nothing
	tellingSought = 20_000 // the most that are generated to find them
	tellingSize   = 24     // small programs seldom meet a second bug
)

type guess struct{ choice, value string }

func (g guess) asMap() map[string]string { return map[string]string{g.choice: g.value} }

// evidence counts the answers to fresh programs that tell a guess from what was meant.
type evidence struct{ forGuess, forMeant, forNeither int }

func (e evidence) total() int { return e.forGuess + e.forMeant + e.forNeither }

// confirms allows for answers that some other bug has spoilt.
func (e evidence) confirms() bool {
	return e.forMeant == 0 && e.forGuess >= tellingNeeded && e.forGuess >= 2*e.forNeither
}

func (e evidence) suggests() bool { return e.forGuess >= tellingNeeded && 3*e.forGuess >= e.total() }

// hopeless saves questions on a guess that has gone on being wrong.
func (e evidence) hopeless() bool { return e.total() >= 10 && 5*e.forGuess < e.total() }

func (e evidence) outweighs(other evidence) bool {
	if e.confirms() != other.confirms() {
		return e.confirms()
	}
	return e.forGuess*max(other.total(), 1) > other.forGuess*e.total()
}

func (r *reducer) diagnose(ctx context.Context, a *attempt, f *Finding) {
	var best guess
	var strongest evidence
	// What earlier findings have shown is taken as meant.
	meant := hold(a.Setup.Choices, r.known.choices)
	for _, g := range guesses(a.Program, meant) {
		if !r.subject.fits(a, a.suspects[0], under(ctx, a.Case, hold(meant, g.asMap()))) {
			continue
		}
		if e := r.gather(ctx, a, meant, hold(meant, g.asMap())); e.outweighs(strongest) {
			best, strongest = g, e
		}
	}
	switch {
	case ctx.Err() != nil:
	case strongest.confirms():
		f.BehavesAs = best.asMap()
	case strongest.suggests():
		f.Resembles = best.asMap()
	}
}

// under is the reference's outcome for a case under other choices.
func under(ctx context.Context, c shrink.Case, choices domain.Choices) domain.Outcome {
	c.Setup.Choices = choices
	return conformance.Run(ctx, reference, c.Program, c.Setup).Outcome
}

// guesses lists the other values of each choice.
func guesses(program *ast.Program, meant domain.Choices) []guess {
	var all []guess
	for _, choice := range domain.AllChoices() {
		values := choice.Values
		if choice.Name == "maxint" {
			values = likelyBounds(program)
		}
		for _, value := range values {
			if g := (guess{choice.Name, value}); value != meant.Get(choice.Name) && !slices.Contains(all, g) {
				all = append(all, g)
			}
		}
	}
	return all
}

// likelyBounds has the usual values of maxint, and those that a shrunk program's numerals just pass.
func likelyBounds(program *ast.Program) []string {
	const most = 8
	bounds := []string{"0", "32767", "2147483647", "9223372036854775807"}
	ast.Inspect(program.Body, func(n ast.Node) bool {
		if numeral, ok := n.(*ast.Numeral); ok && numeral.Value.Big().BitLen() > 3 && len(bounds) < most {
			bounds = append(bounds, new(big.Int).Sub(numeral.Value.Big(), big.NewInt(1)).String())
		}
		return true
	})
	return bounds
}

// gather asks fresh programs whose outcomes differ under two lists of choices.
func (r *reducer) gather(ctx context.Context, finding *attempt, meant, guessed domain.Choices) (e evidence) {
	options := r.subject.language()
	options.Vary, options.Dense, options.MaxSize = nil, false, tellingSize
	asked := 0
	for n := 0; n < tellingSought && e.total() < tellingWanted && asked < 3*tellingWanted && !e.hopeless() && ctx.Err() == nil; n++ {
		// Each list has edges of its own for the generator to aim at.
		options.Choices = [...]domain.Choices{meant, guessed}[n%2]
		var c shrink.Case
		c.Program, c.Setup = generate.Program(^r.options.Seed, n, options)
		c.Setup.Choices = finding.Setup.Choices
		if ifGuessed := under(ctx, c, guessed); ifGuessed.Status == domain.StatusLimit || alike(ifGuessed, under(ctx, c, meant)) {
			continue
		}
		a := r.try(ctx, c, outside.Options{})
		if a.skipped != "" {
			continue
		}
		asked++
		r.progress(finding.Program.Nodes)
		fitsGuess := r.subject.fits(a, finding.suspects[0], under(ctx, a.Case, guessed))
		fitsMeant := r.subject.fits(a, finding.suspects[0], under(ctx, a.Case, meant))
		switch {
		case fitsGuess && fitsMeant: // the protocol does not show the difference
		case fitsGuess:
			e.forGuess++
		case fitsMeant:
			e.forMeant++
		default:
			e.forNeither++
		}
	}
	return e
}
