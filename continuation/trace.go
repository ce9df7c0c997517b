package continuation

// A phrase never returns, so it cannot be watched from outside. In an observed
// run its continuation is wrapped instead: the rule is left when that is
// applied. A jump or an error drops the wrapped continuations, and their rules
// are reported as abandoned. An unobserved run has no wrappers at all.

import (
	"slices"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

const (
	shownNames = 12 // in the note on ρ
	shownWidth = 32 // of a value, or of a stretch of source
)

type trace struct {
	*run
	file *source.File
	open []openRule // outermost first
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
	begun  int          // how many of its parts have been entered
	latest domain.Value // what the last part to give a value gave
}

// enter is meaning, after reporting the rule that gives it.
func (t *trace) enter(rule *domain.Rule, phrase ast.Node, env environment, meaning cont) cont {
	applied := &application{rule, phrase, env}
	view := func() domain.Snapshot { return t.snapshot(env, t.open, "") }
	return func() cont {
		if len(t.open) > 0 {
			t.innermost().begun++
		}
		t.open = append(t.open, openRule{application: applied})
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
func (t *trace) closeWith(result func() string) {
	t.close(func() domain.Snapshot { return t.snapshot(t.innermost().env, t.open, result()) })
}

func (t *trace) leave(next cont) cont {
	return func() cont {
		t.closeWith(func() string { return "" })
		return next
	}
}

func (t *trace) leaveWithValue(k valueCont) valueCont {
	return func(v domain.Value) cont {
		t.closeWith(func() string { return v.Brief(shownWidth) })
		t.innermost().latest = v
		return k(v)
	}
}

func (t *trace) leaveWithDenotation(k denotationCont) denotationCont {
	return func(d denotation) cont {
		t.closeWith(func() string { return show(domain.Binding{Constant: d.value, Variable: d.variable}, nil) })
		return k(d)
	}
}

func (t *trace) leaveWithEnvironment(rest declCont) declCont {
	return func(env environment) cont {
		next := rest(env)
		return func() cont {
			t.close(func() domain.Snapshot { return t.snapshot(env, t.open, "") })
			return next
		}
	}
}

// fail leaves the rule that went wrong. The machine abandons the others.
func (t *trace) fail(fault *domain.Fault) {
	if len(t.open) > 0 {
		t.close(func() domain.Snapshot { return t.snapshot(t.innermost().env, nil, "wrong "+fault.String()) })
	}
}

// watchJump is env, with the exit that c takes, if any, wrapped so as to leave c's rule.
func (t *trace) watchJump(c ast.Command, env environment) environment {
	switch c.(type) {
	case *ast.Break:
		return env.withExits(exits{onBreak: func() cont {
			loop := enclosing[*ast.While](t.open)
			t.jump(loop, loop, func() string { return "ρ(break)" })
			return env.exits.onBreak
		}})
	case *ast.Continue:
		return env.withExits(exits{onContinue: func() cont {
			loop := enclosing[*ast.While](t.open)
			t.jump(loop, loop+1, func() string { return "ρ(continue)" })
			return env.exits.onContinue
		}})
	case *ast.Return:
		return env.withExits(exits{
			onReturn: func() cont {
				call := enclosing[*ast.ProcCall](t.open)
				t.jump(call, call+1, func() string { return "ρ(return)" })
				return env.exits.onReturn
			},
			onResult: func(v domain.Value) cont {
				valof := enclosing[*ast.Valof](t.open)
				t.jump(valof, valof, func() string { return "ρ(result) " + v.Brief(shownWidth) })
				return env.exits.onResult(v)
			},
		})
	case *ast.Skip, *ast.Assign, *ast.Write, *ast.Read, *ast.If, *ast.While, *ast.Block, *ast.ProcCall:
	}
	return env
}

// jump leaves the innermost rule, which takes the continuation of open[taken],
// and abandons the others within open[target].
func (t *trace) jump(target, taken int, result func() string) {
	t.close(func() domain.Snapshot { return t.snapshot(t.innermost().env, t.open[:taken+1], result()) })
	for len(t.open) > target+1 {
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

// snapshot shows env, and the continuation of the last of open.
func (t *trace) snapshot(env environment, open []openRule, result string) domain.Snapshot {
	bindings := t.bindings(env)
	notes := []domain.Note{{Label: "ρ", Text: showEnvironment(bindings)}}
	if len(open) > 0 {
		notes = append(notes, domain.Note{Label: open[len(open)-1].continuationName(), Text: t.remainder(open)})
	}
	return domain.Snapshot{Bindings: bindings, Notes: notes, Result: result}
}

// showEnvironment prints the latest bindings that are not hidden.
func showEnvironment(bindings []domain.Binding) string {
	var names, entries []string
	for _, b := range slices.Backward(bindings) {
		if slices.Contains(names, b.Name) {
			continue
		}
		if len(names) == shownNames {
			entries = append(entries, "…")
			break
		}
		names, entries = append(names, b.Name), append(entries, head(b.Name)+" ↦ "+show(b, bindings))
	}
	slices.Reverse(entries)
	return "[" + strings.Join(entries, ", ") + "]"
}

func show(b domain.Binding, visible []domain.Binding) string {
	if b.Variable != nil {
		return "variable holding " + b.Brief(shownWidth, visible)
	}
	return b.Brief(shownWidth, visible)
}
