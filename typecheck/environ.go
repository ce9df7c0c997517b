package typecheck

import (
	"maps"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/source"
)

// A denotation is what is known of a name or an expression without running it:
// that it is a value of a type, a variable of a type, or a routine.
type denotation struct {
	of       *valueType
	variable bool
	routine  *routine
}

// unknown is what a faulty phrase denotes. It may be used in any way.
var unknown = denotation{of: errorType, variable: true}

type routine struct {
	params []parameter
	result *valueType // nil for a procedure

	// While the body of a function with no result type is checked, its calls to
	// itself are taken to be int. ifInt holds the violations that follow from that.
	guessing  bool
	recursive bool
	ifInt     []*violation
}

type parameter struct {
	*ast.Param
	of *valueType
}

// An environ is Watt's Type-Environ. Scopes nest, so overlaying is pushing on
// a stack, and finding a name takes one step however many there are.
type environ struct {
	stack  []binding
	newest []int // by symbol: one more than an index into stack, or 0
}

type binding struct {
	name ast.Ident
	denotation
	hidden int // what newest held before
}

func newEnviron(symbols int) *environ { return &environ{newest: make([]int, symbols)} }

func (env *environ) bind(name ast.Ident, d denotation) {
	env.stack = append(env.stack, binding{name, d, env.newest[name.Symbol]})
	env.newest[name.Symbol] = len(env.stack)
}

func (env *environ) find(name domain.Symbol) (d denotation, bound bool) {
	if i := env.newest[name]; i > 0 {
		return env.stack[i-1].denotation, true
	}
	return denotation{}, false
}

// overlay runs scope, and then drops the bindings that it made.
func (env *environ) overlay(scope func()) {
	outer := len(env.stack)
	scope()
	for _, b := range slices.Backward(env.stack[outer:]) {
		env.newest[b.name.Symbol] = b.hidden
	}
	env.stack = env.stack[:outer]
}

// suggestionBudget is how many names may be looked through in all, so that a
// file full of unbound names is still checked in linear time.
const suggestionBudget = 200_000

// nearName gives the name in scope that was most likely meant, or "".
func (c *checker) nearName(typed string, wantRoutine bool) string {
	if c.suggestionBudget <= 0 {
		return ""
	}
	c.suggestionBudget -= len(c.env.stack) + len(c.given)
	var candidates []string
	for _, b := range slices.Backward(c.env.stack) {
		if visible, _ := c.env.find(b.name.Symbol); (visible.routine != nil) == wantRoutine {
			candidates = append(candidates, b.name.Text)
		}
	}
	if !wantRoutine {
		candidates = append(candidates, slices.Sorted(maps.Keys(c.given))...)
	}
	return suggest.Nearest(typed, candidates)
}

// reportUnbound gives the advice only if no near name is in scope.
func (c *checker) reportUnbound(name string, at source.Span, wantRoutine bool, advice string) {
	if near := c.nearName(name, wantRoutine); near != "" {
		c.report(at, "%s is not declared here; did you mean %s?", name, near)
	} else {
		c.report(at, "%s is not declared here", name).Hint = advice
	}
}
