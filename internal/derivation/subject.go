package derivation

import (
	"context"
	"strings"
	"sync"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
)

// A subject is the run that is being explained, ready to be watched again and again.
type subject struct {
	program *ast.Program
	setup   domain.Setup
	timeout time.Duration // of each watch; 0 for none
	quoter  *phrase.Quoter
	loops   map[source.Span]bool
	names   int // at most so many are listed by one view
}

func newSubject(program *ast.Program, setup domain.Setup, timeout time.Duration) *subject {
	s := &subject{
		program: program, setup: setup, timeout: timeout,
		quoter: phrase.NewQuoter(program), loops: map[source.Span]bool{}, names: len(program.Names) + len(setup.Set),
	}
	ast.Inspect(program.Body, func(n ast.Node) bool {
		if loop, isLoop := n.(*ast.While); isLoop {
			s.loops[loop.At] = true
		} else if _, declares := n.(ast.Decl); declares {
			s.names++
		}
		return true
	})
	return s
}

// A watcher is an observer that can say when it has seen enough.
type watcher interface {
	domain.Observer
	begin(stop func())
}

// A stopper ends the watch that it is part of. The run goes on for a moment,
// and what it reports from then on is to be ignored.
type stopper struct {
	cancel  func()
	stopped bool
}

func (s *stopper) begin(stop func()) { s.cancel = stop }

func (s *stopper) stop() {
	s.stopped = true
	s.cancel()
}

// watch runs a semantics under a watcher.
func (s *subject) watch(ctx context.Context, semantics conformance.Semantics, w watcher) conformance.Result {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	if s.timeout > 0 {
		defer time.AfterFunc(s.timeout, stop).Stop()
	}
	w.begin(stop)
	setup := s.setup
	setup.Observer = w
	return conformance.Run(ctx, semantics, s.program, setup)
}

func (s *subject) place(at source.Span) Place {
	position := s.program.File.Position(at)
	return Place{At: at, Line: position.Line, Column: position.Column}
}

func (s *subject) quote(at source.Span) string {
	return strings.TrimSpace(s.quoter.Head(at, phraseWidth))
}

// inParallel calls do for 0 to n-1, all at once.
func inParallel(n int, do func(i int)) {
	var all sync.WaitGroup
	for i := range n {
		all.Go(func() { do(i) })
	}
	all.Wait()
}

// An application is a rule applied to a phrase.
type application struct {
	rule *domain.Rule
	at   source.Span
}

// aboutPhrase is false for a rule of the notation itself, such as a combinator's.
func aboutPhrase(rule *domain.Rule) bool { return strings.Contains(rule.Head, "□") }

// premises counts the premises of one rule. A loop is one rule in every
// semantics, and goes round again when its first premise comes again.
type premises struct {
	ofLoop        bool
	first         application
	count, rounds int64
}

// add counts a premise, and reports whether it begins another round.
func (p *premises) add(premise application) bool {
	if p.count++; p.count == 1 {
		p.first, p.rounds = premise, 1
		return false
	}
	if !p.ofLoop || premise != p.first {
		return false
	}
	p.rounds++
	return true
}
