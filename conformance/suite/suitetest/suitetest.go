// Package suitetest runs conformance suites as subtests of go test, against a
// semantics of your own:
//
//	func TestMine(t *testing.T) {
//		suitetest.Run(t, suite.Builtin(), mine{})
//		suitetest.Run(t, os.DirFS("testdata"), mine{})
//	}
//
// Each suite is a subtest, and each case a subtest of that, so
// go test -run 'TestMine/routines/recursion' picks among them.
package suitetest

import (
	"context"
	"io/fs"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/suite"
)

// A Tester is the part of [testing.T] that is used here.
type Tester[T any] interface {
	Context() context.Context
	Error(args ...any)
	Helper()
	Run(name string, f func(T)) bool
	Skip(args ...any)
}

// Run runs every suite in fsys against a semantics. It must give what each case
// expects, and agree with the reference where a case expects no status.
func Run[T Tester[T]](t T, fsys fs.FS, semantics conformance.Semantics) {
	t.Helper()
	RunWith(t, fsys, suite.Runner{Semantics: []conformance.Semantics{semantics}})
}

// RunWith is [Run] with a runner of your own, as for a time limit, or for an
// outside implementation of part of the language. A case that is sent to none
// of the runner's outside implementations is skipped. It is a failure if no
// case is left to run.
func RunWith[T Tester[T]](t T, fsys fs.FS, runner suite.Runner) {
	t.Helper()
	suites, err := suite.Loader{FS: fsys}.Load(".")
	if err != nil {
		t.Error(err)
		return
	}
	for _, impl := range runner.Outside {
		if err := impl.Probe(t.Context()); err != nil {
			t.Error(err)
			return
		}
	}

	cases, skipped := 0, 0
	for _, s := range suites {
		cases += len(s.Cases)
		t.Run(s.Name, func(t T) {
			t.Helper()
			for _, c := range s.Cases {
				t.Run(c.Name, func(t T) {
					t.Helper()
					switch result := runner.RunCase(t.Context(), c); result.Status() {
					case suite.Failed:
						t.Error(c.Place() + "\n" + result.Detail())
					case suite.Skipped:
						skipped++
						t.Skip(result.Outside[0].Reason)
					case suite.Passed:
					}
				})
			}
		})
	}
	if skipped == cases {
		t.Error("no case was run")
	}
}
