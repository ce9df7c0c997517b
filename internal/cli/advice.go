package cli

// Warnings and notes on a program that runs, but probably not as its author meant.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/source"
)

// mostWarnings keeps a large program's warnings from burying its result.
const mostWarnings = 10

// advise follows a run.
func (a *app) advise(f *sharedFlags, program *ast.Program, setup domain.Setup, outcome domain.Outcome) {
	a.warnOfNames(program, setup, outcome)
	switch {
	case outcome.Error != nil && outcome.Error.Kind == domain.ErrType:
		a.noteOtherDialect(f, program)
	case outcome.Status == domain.StatusLimit && !setup.Choices.UnsetError && !setup.Choices.UndeclaredError:
		a.noteZeroStart(program, setup, outcome)
	}
}

func placeOf(program *ast.Program, at source.Span) string {
	pos := program.File.Position(at)
	return fmt.Sprintf("%s:%d:%d", program.File.Name(), pos.Line, pos.Column)
}

// truthWords are how other notations write the truth values. Here they are names.
var truthWords = map[string]string{"tt": "true", "ff": "false", "true": "true", "false": "false"}

// warnOfNames points out what is usually a misspelt or forgotten name.
func (a *app) warnOfNames(program *ast.Program, setup domain.Setup, outcome domain.Outcome) {
	for i, read := range outcome.Unassigned {
		if i == mostWarnings {
			a.warn("and %d more such globals", len(outcome.Unassigned)-i)
			break
		}
		advice := fmt.Sprintf("give it one with --set %s=…", read.Name)
		if truth := truthWords[strings.ToLower(read.Name)]; truth != "" {
			advice = "the truth value is written " + truth
		} else if near := suggest.Nearest(read.Name, program.Names); near != "" && len(read.Name) > 2 && !numberedAlike(near, read.Name) {
			advice = "did you mean " + near + "?"
		}
		a.warn("%s: %s is read but never given a value, so it is 0; %s", placeOf(program, read.At), read.Name, advice)
	}
	for _, name := range slices.Sorted(maps.Keys(setup.Set)) {
		if slices.Contains(program.Names, name) {
			continue
		}
		if near := suggest.Nearest(name, program.Names); near != "" {
			a.warn("--set %s: the program has no such name; did you mean %s?", name, near)
		} else {
			a.warn("--set %s: the program has no such name", name)
		}
	}
}

// numberedAlike holds of loc1 and loc2, of which neither is a slip for the other.
func numberedAlike(a, b string) bool {
	const digits = "0123456789"
	return strings.TrimRight(a, digits) == strings.TrimRight(b, digits)
}

// warnOfShortBodies looks for while n > 0 do f := f * n; n := n - 1, which is
// laid out or meant as one loop. It comes before the run, which may take minutes.
func (a *app) warnOfShortBodies(program *ast.Program) {
	warnings := 0
	ast.Inspect(program.Body, func(n ast.Node) bool {
		block, ok := n.(*ast.Block)
		if !ok {
			return true
		}
		for i, item := range block.Items {
			if loop, ok := item.(*ast.While); ok && warnings < mostWarnings {
				if late := lateUpdate(loop, block.Items[i+1:]); late != nil {
					warnings++
					a.warn("%s: this assignment to %s comes after the loop, whose body is one command and does not change its test; put several in { … }",
						placeOf(program, late.At), late.Text)
				}
			}
		}
		return true
	})
}

// lateUpdate gives a name in a loop's test that the assignments straight after
// the loop change, if the body is one assignment or write that does not.
func lateUpdate(loop *ast.While, after []ast.Item) *ast.Name {
	switch loop.Body.(type) {
	case *ast.Assign, *ast.Write:
	default:
		return nil
	}
	tested, plain := namesIn(loop.Cond)
	if _, plainBody := namesIn(loop.Body); !plain || !plainBody {
		return nil
	}
	isTested := func(name *ast.Name) bool {
		return slices.ContainsFunc(tested, func(other *ast.Name) bool { return other.Text == name.Text })
	}
	if assign, ok := loop.Body.(*ast.Assign); ok {
		if changed, _ := namesIn(assign.Place); slices.ContainsFunc(changed, isTested) {
			return nil
		}
	}
	for _, item := range after {
		switch item := item.(type) {
		case *ast.Assign:
			if name, ok := item.Place.(*ast.Name); ok && isTested(name) {
				return name
			}
		case *ast.Write:
		default:
			return nil
		}
	}
	return nil
}

// namesIn lists the names in a phrase. It is plain if it can reach no other variable.
func namesIn(phrase ast.Node) (names []*ast.Name, plain bool) {
	plain = true
	ast.Inspect(phrase, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Name:
			names = append(names, n)
		case *ast.FuncCall, *ast.Valof, *ast.Deref:
			plain = false
		default:
		}
		return plain
	})
	return names, plain
}

// noteZeroStart follows a limit. A textbook's loop often counts down from a
// value that the book gives in prose, and from 0 it never ends.
func (a *app) noteZeroStart(program *ast.Program, setup domain.Setup, outcome domain.Outcome) {
	known := map[string]bool{}
	for name := range setup.Set {
		known[name] = true
	}
	for _, read := range outcome.Unassigned {
		known[read.Name] = true
	}
	// Only a program that opens with assignments and a loop is plain enough to judge.
	for _, item := range program.Body.Items {
		switch item := item.(type) {
		case *ast.Assign:
			changed, _ := namesIn(item.Place)
			for _, name := range changed {
				known[name.Text] = true
			}
		case *ast.While:
			tested, _ := namesIn(item.Cond)
			if i := slices.IndexFunc(tested, func(name *ast.Name) bool { return !known[name.Text] }); i >= 0 {
				a.note("%s: %s is 0 when this loop starts; to start elsewhere, add --set %[2]s=…", placeOf(program, tested[i].At), tested[i].Text)
			}
			return
		default:
			return
		}
	}
}
