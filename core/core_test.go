package core_test

import (
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func TestConformance(t *testing.T) { semtest.Conformance(t, core.Semantics{}) }

func BenchmarkCore(b *testing.B) { semtest.Benchmarks(b, core.Semantics{}) }

func parse(t *testing.T, text string) *ast.Program {
	t.Helper()
	program, err := syntax.Parse(source.NewFile("test.imp", text), "imp")
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// choices reads a list such as "order=right logic=short".
func choices(t *testing.T, list string) domain.Choices {
	t.Helper()
	var made domain.Choices
	for choice := range strings.FieldsSeq(list) {
		name, value, _ := strings.Cut(choice, "=")
		if err := made.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	return made
}

// A watcher is an observer that passes each rule on to a function, if it has one.
type watcher struct {
	entered, left func(*domain.Rule, domain.View)
}

func (w watcher) Enter(rule *domain.Rule, _ source.Span, view domain.View) {
	if w.entered != nil {
		w.entered(rule, view)
	}
}

func (w watcher) Leave(rule *domain.Rule, _ source.Span, view domain.View) {
	if w.left != nil {
		w.left(rule, view)
	}
}

func (watcher) Event(domain.Event) {}
