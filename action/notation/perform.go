package notation

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/semlab/semlab/domain"
)

// The kinds of error of a term that does not complete, though nothing in it is a run-time error.
const (
	ErrFailure domain.ErrorKind = "failure"
	ErrEscape  domain.ErrorKind = "escape"
)

// A Result is what a performance comes to. Its state is the globals, overlaid
// by the values and cells among the bindings that the action produced.
type Result struct {
	domain.Outcome
	// Transients are those that the action gave, each as "42" or "#1: 42". A huge one is cut short.
	Transients []string `json:"transients,omitzero"`
	// Others are the produced bindings that no state lists: abstractions, signals and unset cells.
	Others map[string]string `json:"others,omitzero"`
}

// Perform performs a term, and stops with the limit time when ctx ends. The observer may be nil.
//
// An unfold or an enaction is no step, but a term that has made Fuel more of
// them than it has spent steps meets the limit fuel all the same.
func Perform(ctx context.Context, term Term, observer domain.Observer) Result {
	return performBy(ctx, term, observer, (*engine).perform)
}

// performBy sets up the world of a term, has its action performed there, and gathers the result.
func performBy(ctx context.Context, term Term, observer domain.Observer, perform func(*engine, *node) ending) Result {
	root := term.Action.node()
	e := &engine{term: term, globals: term.globalNames()}
	subject := domain.Subject{File: term.File, Names: e.globals, Nodes: int(root.size)}
	setup := domain.Setup{Choices: term.Choices, Set: term.Set, Input: term.Input, Fuel: term.Fuel, Observer: observer}

	var produced []*bindings
	result := Result{Outcome: domain.Run(ctx, subject, setup, func(m *domain.Machine) ([]domain.Binding, *domain.Fault) {
		if root.size == tooLarge {
			return nil, &domain.Fault{Limit: domain.LimitSize}
		}
		e.Machine, e.stack = m, make([]transient, 0, 8)
		if m.Observed() {
			e.watch = newWatch(m)
		}
		e.bindGlobals()
		if end := perform(e, root); end != completed {
			return nil, e.faultOf(end)
		}
		produced = e.produced.declared()
		return machineBindings(produced), nil
	})}
	if result.Status == domain.StatusOK {
		result.describe(e.stack, produced)
	}
	return result
}

// globalNames lists the names in Globals and Set, each once.
func (t *Term) globalNames() []string {
	if len(t.Set) == 0 && len(t.Globals) < 2 {
		return t.Globals
	}
	names := slices.AppendSeq(slices.Clone(t.Globals), maps.Keys(t.Set))
	slices.Sort(names)
	return slices.Compact(names)
}

func (e *engine) bindGlobals() {
	for symbol, name := range e.globals {
		if _, given := e.term.Set[name]; given || !e.Choices.UndeclaredError {
			cell, _ := e.Global(domain.Symbol(symbol), e.at)
			e.bindings = (&bindings{token: newToken(name), datum: datum{cell: cell}}).layOver(e.bindings)
			if e.watch != nil {
				e.watch.cells.Global(cell, name)
			}
		}
	}
}

func machineBindings(declared []*bindings) []domain.Binding {
	all := make([]domain.Binding, len(declared))
	for i, b := range declared {
		all[i] = domain.Binding{Name: b.token.text, Constant: b.value, Variable: b.cell, Routine: b.closure != nil}
	}
	return all
}

const (
	resultWidth      = 1 << 12
	resultTransients = 1 << 10
)

func (r *Result) describe(given []transient, produced []*bindings) {
	r.Transients = describeTransients(given, resultTransients, func(d datum) string { return d.brief(resultWidth) })
	for _, b := range produced {
		if _, listed := r.State[b.token.text]; !listed {
			if r.Others == nil {
				r.Others = map[string]string{}
			}
			r.Others[b.token.text] = b.brief(resultWidth)
		}
	}
}

// describeTransients prints the first so many transients.
func describeTransients(transients []transient, most int, show func(datum) string) []string {
	var texts []string
	for i, t := range transients {
		switch {
		case i == most:
			return append(texts, "…")
		case t.label == 0:
			texts = append(texts, show(t.datum))
		default:
			texts = append(texts, fmt.Sprintf("#%d: %s", t.label, show(t.datum)))
		}
	}
	return texts
}

// faultOf explains why the whole action did not complete.
func (e *engine) faultOf(end ending) *domain.Fault {
	if end == aborted {
		return e.fault
	}
	if end == escaped {
		message := fmt.Sprintf("the action escapes with %s, and nothing traps it; put it inside a trap", e.showTransients(e.base, e.top()))
		return &domain.Fault{Kind: ErrEscape, At: e.culpritAt, Message: message}
	}
	message := "the action fails: " + e.whyFailed(e.culprit)
	if e.tooLate {
		message += "; the `or` around it has committed, so its other side is not tried"
	}
	return &domain.Fault{Kind: ErrFailure, At: e.culpritAt, Message: message}
}

func (e *engine) whyFailed(n *node) string {
	switch text := "`" + n.brief() + "`"; {
	case n.op.infix():
		return "both sides of `" + n.op.words() + "` give one label or bind one token"
	case n.op == opFail:
		return "it comes to `fail`"
	case n.op == opUnfold:
		return "`unfold` is outside any `unfolding`"
	case n.op == opCheck:
		return text + " does not hold"
	case n.op == opNothing:
		return "it needs a datum, and has `nothing`"
	case n.op == opBound && e.unbound:
		name := spell(n.token.text)
		return fmt.Sprintf("%s yields nothing, for %.40s is not bound here; bind it, or give it a cell with --set %.40[2]s=0", text, name)
	case n.op == opBound:
		return fmt.Sprintf("%s yields nothing, for %.40s is bound to another sort of datum", text, spell(n.token.text))
	case n.op == opGiven || n.op == opThem:
		return text + " yields nothing, for no such datum is given, or it is of another sort"
	default:
		return text + " meets a datum of the wrong sort"
	}
}
