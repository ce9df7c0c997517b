package cli

import (
	"errors"
	"fmt"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/suite"
)

// A testRun is all that the reports of test are made from.
type testRun struct {
	entrants
	suites   []*suite.Suite
	results  []suite.Result // of the suites' cases, in order; none if every entrant is broken
	coverage []conformance.RuleCoverage
}

// A view is a result as it bears on one party.
type view func(suite.Result) suite.Result

func wholeView(r suite.Result) suite.Result { return r }

func semanticsView(r suite.Result) suite.Result {
	return suite.Result{Case: r.Case, Failures: r.Failures}
}

// entrantView is that of the nth working entrant.
func entrantView(n int) view {
	return func(r suite.Result) suite.Result { return suite.Result{Case: r.Case, Outside: r.Outside[n : n+1]} }
}

// A tally counts cases.
type tally struct {
	Passed  int `json:"passed"`
	Failed  int `json:"failed"`
	Skipped int `json:"skipped"`
}

func tallyOf(results []suite.Result, see view) tally {
	var t tally
	for _, result := range results {
		switch see(result).Status() {
		case suite.Passed:
			t.Passed++
		case suite.Failed:
			t.Failed++
		case suite.Skipped:
			t.Skipped++
		}
	}
	return t
}

func (t tally) String() string {
	return fmt.Sprintf("%d passed, %d failed, %d skipped", t.Passed, t.Failed, t.Skipped)
}

// A suiteRun is the results of one suite.
type suiteRun struct {
	title   string // the suite's name, and its file if another has the same name
	file    string
	results []suite.Result
}

func (run *testRun) bySuite() []suiteRun {
	if len(run.results) == 0 {
		return nil
	}
	uses := map[string]int{}
	for _, s := range run.suites {
		uses[s.Name]++
	}
	parts := make([]suiteRun, len(run.suites))
	rest := run.results
	for i, s := range run.suites {
		parts[i] = suiteRun{title: s.Name, file: s.File.Name(), results: rest[:len(s.Cases)]}
		if rest = rest[len(s.Cases):]; uses[s.Name] > 1 {
			parts[i].title += " (" + s.File.Name() + ")"
		}
	}
	return parts
}

// exit is how test ends, once its reports are out.
func (run *testRun) exit() error {
	switch total := tallyOf(run.results, wholeView); {
	case len(run.broken) > 0:
		return exitUsage
	case total.Failed > 0:
		return exitFinding
	case total.Passed == 0:
		return errors.New("no case was run: every one was skipped; --verbose says why")
	}
	return nil
}
