// Package typecheck is the static semantics, after David Watt's contextual
// constraints for IMP. It is a denotational semantics whose environments bind
// names to types, with one function for each kind of phrase:
//
//	constrain     : Command      → Type-Environ → Truth-Value
//	typify        : Expression   → Type-Environ → Type
//	declare       : Declaration  → Type-Environ → Truth-Value × Type-Environ
//	typeDenotedBy : Type-Denoter → Type
//
// Where Watt's functions answer false, these report a violation and go on. A
// phrase whose type cannot be told has the error type, which fits everywhere,
// so one mistake is reported once.
package typecheck

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// Check reports, in source order, every phrase of p that could end in the error
// type or unbound, and every value that does not have its declared type. It
// never runs the program. given holds the initial values of globals, and may be nil.
//
// With truth=bool, a program with no violation never ends in either error.
func Check(p *ast.Program, choices domain.Choices, given map[string]domain.Value) []*source.Error {
	c := checker{
		file:             p.File,
		choices:          choices,
		given:            given,
		types:            newTypeTable(choices.IntTruth),
		env:              newEnviron(len(p.Names)),
		guessed:          map[ast.Expr]*routine{},
		suggestionBudget: suggestionBudget,
	}
	c.constrain(p.Body)
	var found []*source.Error
	for _, v := range c.violations {
		found = append(found, (*source.Error)(v))
	}
	slices.SortStableFunc(found, func(a, b *source.Error) int { return cmp.Compare(a.At.Start, b.At.Start) })
	return found
}

// A violation is a finding about the program, not a failure of the checker, so it is no error value.
type violation source.Error

type checker struct {
	file    *source.File
	choices domain.Choices
	given   map[string]domain.Value
	types   *typeTable
	env     *environ
	returns *agreement // of the innermost valof

	// guessed holds the calls that a function with no result type makes to itself.
	guessed          map[ast.Expr]*routine
	suggestionBudget int
	violations       []*violation
}

// report notes a violation. The caller may add a hint to it.
func (c *checker) report(at source.Span, format string, args ...any) *violation {
	return c.reportOn(nil, at, format, args...)
}

// reportOn notes a violation that rests on the types of some expressions. If one
// of those types is a guess, the violation waits for the guess to be confirmed.
func (c *checker) reportOn(grounds []ast.Expr, at source.Span, format string, args ...any) *violation {
	v := &violation{File: c.file, At: at, Message: fmt.Sprintf(format, args...)}
	for _, e := range grounds {
		if function := c.guessed[e]; function != nil {
			function.ifInt = append(function.ifInt, v)
			return v
		}
	}
	c.violations = append(c.violations, v)
	return v
}

// require typifies e and reports at a span unless it has the wanted type.
func (c *checker) require(e ast.Expr, wanted *valueType, at source.Span, what string) bool {
	found := c.typify(e)
	if equivalent(found, wanted) {
		return true
	}
	v := c.reportOn([]ast.Expr{e}, at, "%s must be %s, not %s", what, wanted, found)
	if wanted.kind == truthKind && found.kind == integerKind {
		v.Hint = "compare it, as in x != 0"
	}
	return false
}

// requireStorable reports a value that the choice store keeps out of variables.
func (c *checker) requireStorable(t *valueType, at source.Span) {
	if c.choices.StoreInts && !t.onlyInts {
		c.report(at, "with store=ints a variable holds only integers, not %s", t)
	}
}

// An agreement is among expressions that must all have one type.
type agreement struct {
	what   string     // the expressions, for messages
	agreed *valueType // nil until there is one
	broken bool
	// declared is set if agreed is a function's result type, not that of an expression.
	declared bool
	guesses  []ast.Expr // whose types are no ground for blaming the others
	members  int
}

func (c *checker) join(a *agreement, e ast.Expr) {
	a.members++
	switch found := c.typify(e); {
	case c.guessed[e] != nil:
		a.guesses = append(a.guesses, e)
	case found == errorType:
	case a.agreed == nil:
		a.agreed = found
	case found != a.agreed:
		c.disagree(a, e, found)
	}
}

func (c *checker) disagree(a *agreement, e ast.Expr, found *valueType) {
	if a.declared {
		c.reportOn([]ast.Expr{e}, e.Span(), "%s must be %s, not %s", a.what, a.agreed, found)
		return
	}
	c.reportOn([]ast.Expr{e}, e.Span(), "%s must have one type, but this is %s and another is %s", a.what, found, a.agreed)
	a.broken = a.broken || c.guessed[e] == nil
}

// conclude gives the type that was agreed on.
func (c *checker) conclude(a *agreement) *valueType {
	for _, e := range a.guesses {
		if a.agreed == nil {
			a.agreed = integerType
		} else if a.agreed != integerType {
			c.disagree(a, e, integerType)
		}
	}
	if a.agreed == nil || a.broken {
		return errorType
	}
	return a.agreed
}

// common gives the one type of some expressions.
func (c *checker) common(what string, list ...ast.Expr) *valueType {
	a := agreement{what: what}
	for _, e := range list {
		c.join(&a, e)
	}
	return c.conclude(&a)
}
