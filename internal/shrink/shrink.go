// Package shrink reduces a failing program to a small one that still fails.
//
// It knows nothing of why a program fails. It proposes candidates, the boldest
// first, and moves to any that is simpler and on which the caller's test still
// fails. Candidates need not mean the same as what they come from, but each
// obeys the grammar, and none is tested twice, since a test may start a process.
package shrink

import (
	"context"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
)

// A Case is a program and what it is run with.
type Case struct {
	Program *ast.Program
	Setup   domain.Setup
}

// DefaultBudget is several times what a generated program needs.
const DefaultBudget = 2000

// Options steers [Shrink].
type Options struct {
	// Budget is the most tests to make; 0 is DefaultBudget.
	Budget int
	// Reference, unless nil, finds the values that expressions can be replaced by.
	Reference conformance.Semantics
	// Choices lists the choices that may be given their value in BaseChoices.
	Choices     []domain.Choice
	BaseChoices domain.Choices
}

// A Result is the smallest failing case that was found.
type Result struct {
	Case
	Tests int
	// Unfinished says that the budget ran out, or the context ended, with candidates left.
	Unfinished bool
}

// Shrink reduces start, on which fails is taken to hold. Given the same answers
// it gives the same result. It changes neither start nor any case that it has tested.
func Shrink(ctx context.Context, start Case, fails func(Case) bool, options Options) Result {
	if options.Budget <= 0 {
		options.Budget = DefaultBudget
	}
	s := &shrinker{ctx: ctx, options: options, fails: fails, answers: map[fingerprint]bool{}}
	// The reserve lets the names be made plain whatever else is left undone.
	s.limit = options.Budget - min(options.Budget/10, renamingTests)
	s.moveTo(start, measureOf(start.Program.Body, start.Setup))
	s.descend(len(passes))
	unfinished := s.spent()
	s.escape()
	s.limit = options.Budget
	s.renamePlainly()
	return Result{Case: s.best, Tests: s.tests, Unfinished: unfinished}
}

type shrinker struct {
	ctx     context.Context
	options Options
	fails   func(Case) bool

	best    Case
	measure measure
	nodes   []ast.Node // of best, parents first

	answers      map[fingerprint]bool
	tests, limit int
}

// A pass offers candidates for one node, and reports whether one was taken.
type pass func(*shrinker, ast.Node) bool

// passes come in the order of what they gain for each test.
var passes = [...]pass{
	(*shrinker).deleteItems,
	(*shrinker).hoist,
	(*shrinker).dropParts,
	(*shrinker).shrinkSetup,
	(*shrinker).simplify,
	(*shrinker).inline,
	(*shrinker).flattenData,
	(*shrinker).recast,
	(*shrinker).mergeNames,
	(*shrinker).lowerNumeral,
}

// structuralPasses is how many of the passes do the most to remove nodes.
const structuralPasses = 6

// descend runs the first so many passes until none of them makes progress.
func (s *shrinker) descend(passCount int) {
	for idle, i := 0, 0; idle < passCount && !s.spent(); i = (i + 1) % passCount {
		if idle++; s.sweep(passes[i]) {
			idle = 0
		}
	}
}

func (s *shrinker) sweep(p pass) (progressed bool) {
	for i := 0; i < len(s.nodes) && !s.spent(); {
		if p(s, s.nodes[i]) {
			progressed = true
		} else {
			i++
		}
	}
	return progressed
}

func (s *shrinker) spent() bool { return s.tests >= s.limit || s.ctx.Err() != nil }

func (s *shrinker) body() *ast.Block { return s.best.Program.Body }

func (s *shrinker) moveTo(c Case, m measure) {
	s.best, s.measure, s.nodes = c, m, nil
	ast.Inspect(c.Program.Body, func(n ast.Node) bool {
		s.nodes = append(s.nodes, n)
		return true
	})
}

// swap tries each replacement for a node in turn.
func (s *shrinker) swap(old ast.Node, replacements ...ast.Node) bool {
	for _, replacement := range replacements {
		if s.try(replace(s.body(), old, replacement)) {
			return true
		}
	}
	return false
}

// try takes a new tree, which shares no node with any other, if it is simpler and fails.
func (s *shrinker) try(body ast.Node) bool { return s.tryWith(body, s.best.Setup) }

func (s *shrinker) tryWith(body ast.Node, setup domain.Setup) bool {
	block := asBlock(body.(ast.Item))
	return measureOf(block, setup).less(s.measure) && s.accept(block, setup)
}

// accept takes a case if it fails, simpler or not.
func (s *shrinker) accept(body *ast.Block, setup domain.Setup) bool {
	body.Let = false
	if s.spent() || !grammatical(body, surroundings{}) {
		return false
	}
	key := fingerprintOf(body, setup)
	failed, known := s.answers[key]
	if known && !failed {
		return false
	}
	candidate := Case{ast.NewProgram(nil, body), setup}
	if !known {
		s.tests++
		failed = s.fails(candidate)
		s.answers[key] = failed
	}
	if failed {
		s.moveTo(candidate, measureOf(body, setup))
	}
	return failed
}
