package core_test

import (
	"testing"

	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
	"github.com/semlab/semlab/source"
)

func TestConformance(t *testing.T) { semtest.Conformance(t, core.Semantics{}) }

func BenchmarkCore(b *testing.B) { semtest.Benchmarks(b, core.Semantics{}) }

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
