package continuation

// A phrase never returns, so it cannot be watched from outside. In an observed
// run its continuation is wrapped instead: the rule is left when that is
// applied. A jump or an error drops the wrapped continuations, and their rules
// are reported as abandoned. An unobserved run has no wrappers at all.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/ledger"
	"github.com/semlab/semlab/internal/phrase"
)

// shownWidth is how much of a name, or of a stretch of source, a note has.
const shownWidth = 32

type trace struct {
	*run
	quoter    *phrase.Quoter // nil for a tree that has no source
	locations *ledger.Ledger
	open      []openRule // outermost first
}

func newTrace(r *run, program *ast.Program) *trace {
	t := &trace{run: r, locations: ledger.New(r.m,
		func(number int) string { return "loc" + ledger.Subscript(number) },
		func(name string) string { return "global(" + name + ")" })}
	if program.File != nil {
		t.quoter = phrase.NewQuoter(program)
	}
	return t
}

// An application is a rule applied to a phrase.
type application struct {
	rule   *domain.Rule
	phrase ast.Node
	env    environment
}

type openRule struct {
	*application
	mark   domain.Mark
	live   int          // how many locations were in use as it was entered
	begun  int          // how many of its parts have been entered
	latest domain.Value // what the last part to give a value gave
}

// enter is meaning, after reporting the rule that gives it.
func (t *trace) enter(rule *domain.Rule, phrase ast.Node, env environment, meaning cont) cont {
	applied := &application{rule, phrase, env}
	view := func() domain.Snapshot { return t.snapshot(env, t.open, saying("")) }
	return func() cont {
		if len(t.open) > 0 {
			t.innermost().begun++
		}
		t.open = append(t.open, openRule{application: applied, live: t.locations.Live()})
		t.innermost().mark = t.m.Enter(rule, phrase.Span(), view)
		return meaning
	}
}

func (t *trace) innermost() *openRule { return &t.open[len(t.open)-1] }

// close leaves the innermost rule.
func (t *trace) close(view domain.View) {
	t.m.Leave(t.innermost().mark, view)
	t.open = t.open[:len(t.open)-1]
}

// closeWith leaves the innermost rule, which goes on with its own continuation.
func (t *trace) closeWith(result func(ledger.Store) string) {
	t.locations.Release(t.innermost().live)
	t.close(func() domain.Snapshot { return t.snapshot(t.innermost().env, t.open, result) })
}

func (t *trace) leave(next cont) cont {
	return func() cont {
		t.closeWith(saying(""))
		return next
	}
}

func (t *trace) leaveWithValue(k valueCont) valueCont {
	return func(v domain.Value) cont {
		t.locations.Evaluated(v)
		t.closeWith(func(s ledger.Store) string { return s.Value(v) })
		t.innermost().latest = v
		return k(v)
	}
}

func (t *trace) leaveWithDenotation(k denotationCont) denotationCont {
	return func(d denotation) cont {
		if rule := t.innermost(); rule.rule == globalRule {
			t.locations.Global(d.variable, rule.phrase.(*ast.Name).Text)
		}
		t.closeWith(func(s ledger.Store) string { return show(domain.Binding{Constant: d.value, Variable: d.variable}, s) })
		return k(d)
	}
}

func (t *trace) leaveWithEnvironment(rest declCont) declCont {
	return func(env environment) cont {
		next := rest(env)
		return func() cont {
			t.noteAllocations(env)
			t.close(func() domain.Snapshot { return t.snapshot(env, t.open, saying("")) })
			return next
		}
	}
}

// noteAllocations numbers the variables that the innermost rule has made and bound in env.
func (t *trace) noteAllocations(env environment) {
	var names []ast.Ident
	if declaration, isVar := t.innermost().phrase.(*ast.Var); isVar {
		names = declaration.Names
	} else if p, isParam := t.innermost().phrase.(*ast.Param); isParam && p.Mode != ast.ByConst && p.Mode != ast.ByVar {
		names = []ast.Ident{p.Name}
	}
	for _, name := range names {
		t.locations.Allocated(t.at(env.find(name.Symbol).slot).variable)
	}
}

// fail leaves the rule that went wrong. The machine abandons the others.
func (t *trace) fail(fault *domain.Fault) {
	if len(t.open) > 0 {
		t.close(func() domain.Snapshot { return t.snapshot(t.innermost().env, nil, saying("wrong "+fault.String())) })
	}
}

// watchJump is env, with the exit that c takes, if any, wrapped so as to leave c's rule.
func (t *trace) watchJump(c ast.Command, env environment) environment {
	switch c.(type) {
	case *ast.Break:
		return env.withExits(exits{onBreak: func() cont {
			loop := enclosing[*ast.While](t.open)
			t.jump(loop, loop, saying("ρ(break)"))
			return env.exits.onBreak
		}})
	case *ast.Continue:
		return env.withExits(exits{onContinue: func() cont {
			loop := enclosing[*ast.While](t.open)
			t.jump(loop, loop+1, saying("ρ(continue)"))
			return env.exits.onContinue
		}})
	case *ast.Return:
		return env.withExits(exits{
			onReturn: func() cont {
				call := enclosing[*ast.ProcCall](t.open)
				t.jump(call, call+1, saying("ρ(return)"))
				return env.exits.onReturn
			},
			onResult: func(v domain.Value) cont {
				valof := enclosing[*ast.Valof](t.open)
				t.jump(valof, valof, func(s ledger.Store) string { return "ρ(result) " + s.Value(v) })
				return env.exits.onResult(v)
			},
		})
	case *ast.Skip, *ast.Assign, *ast.Write, *ast.Read, *ast.If, *ast.While, *ast.Block, *ast.ProcCall:
	}
	return env
}

// jump leaves the innermost rule, which takes the continuation of open[taken],
// and abandons the others within open[target].
func (t *trace) jump(target, taken int, result func(ledger.Store) string) {
	t.close(func() domain.Snapshot { return t.snapshot(t.innermost().env, t.open[:taken+1], result) })
	for len(t.open) > target+1 {
		t.locations.Release(t.innermost().live)
		t.close(func() domain.Snapshot { return domain.Snapshot{Abandoned: true} })
	}
}

// enclosing is the index of the innermost open rule whose phrase is a P.
func enclosing[P ast.Node](open []openRule) int {
	for i, rule := range slices.Backward(open) {
		if _, found := rule.phrase.(P); found {
			return i
		}
	}
	return -1
}

// saying is a result that does not depend on the store.
func saying(text string) func(ledger.Store) string {
	return func(ledger.Store) string { return text }
}

// snapshot shows env, the continuation of the last of open, and the store.
func (t *trace) snapshot(env environment, open []openRule, result func(ledger.Store) string) domain.Snapshot {
	bindings, store := t.bindings(env), t.locations.Store()
	notes := []domain.Note{{Label: "ρ", Text: showEnvironment(bindings, store)}}
	if len(open) > 0 {
		notes = append(notes, domain.Note{Label: open[len(open)-1].continuationName(), Text: t.remainder(open, store)})
	}
	notes = append(notes, domain.Note{Label: "σ", Text: "[" + store.String() + "]"})
	return domain.Snapshot{Bindings: bindings, Notes: notes, Result: result(store)}
}

// showEnvironment prints the latest bindings that are not hidden.
func showEnvironment(bindings []domain.Binding, store ledger.Store) string {
	var visible []domain.Binding
	for _, b := range slices.Backward(bindings) {
		if len(visible) > ledger.Shown {
			break
		}
		if !slices.ContainsFunc(visible, func(later domain.Binding) bool { return later.Name == b.Name }) {
			visible = append(visible, b)
		}
	}
	slices.Reverse(visible)
	return "[" + ledger.Mapping(visible, func(b domain.Binding) (string, string) { return phrase.Cut(b.Name, shownWidth), show(b, store) }) + "]"
}

func show(b domain.Binding, store ledger.Store) string {
	switch {
	case b.Routine:
		return "routine"
	case b.Variable != nil:
		return store.Location(b.Variable)
	}
	return store.Value(b.Constant)
}
