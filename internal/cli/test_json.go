package cli

import (
	"slices"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/conformance/suite"
)

// testDocument is the document of test --json.
type testDocument struct {
	tally
	Cases           []testedCase               `json:"cases"`
	Implementations []entrantScore             `json:"implementations,omitempty"`
	Coverage        []conformance.RuleCoverage `json:"coverage,omitempty"`
}

type testedCase struct {
	Suite           string           `json:"suite"`
	Name            string           `json:"name"`
	File            string           `json:"file"`
	Line            int              `json:"line"`
	Status          suite.Status     `json:"status"`
	Reason          string           `json:"reason,omitempty"` // why it was skipped
	Differences     []caseDifference `json:"differences"`
	Implementations []caseJudgement  `json:"implementations,omitempty"` // all outside ones, and others that failed
}

type caseDifference struct {
	Implementation string `json:"implementation"`
	Where          string `json:"where"`
	Expected       string `json:"expected"`
	Actual         string `json:"actual"`
}

type caseJudgement struct {
	Name    string          `json:"name"`
	Status  suite.Status    `json:"status"`
	Verdict outside.Verdict `json:"verdict,omitempty"`
	Reason  string          `json:"reason,omitempty"`
	Sent    string          `json:"sent,omitempty"`
	Stderr  string          `json:"stderr,omitempty"`
}

// An entrantScore is a row of the matrix.
type entrantScore struct {
	Name string `json:"name"`
	tally
	Suites []suiteScore `json:"suites,omitempty"`
	Broken string       `json:"broken,omitempty"` // its set-up message
}

type suiteScore struct {
	Suite string `json:"suite"`
	tally
}

func (run *testRun) document() testDocument {
	document := testDocument{tally: tallyOf(run.results, wholeView), Cases: []testedCase{}, Coverage: run.coverage}
	for _, result := range run.results {
		document.Cases = append(document.Cases, testedCaseOf(result))
	}
	parts := run.bySuite()
	for n, impl := range run.working {
		score := entrantScore{Name: impl.Name, tally: tallyOf(run.results, entrantView(n))}
		for _, part := range parts {
			score.Suites = append(score.Suites, suiteScore{part.title, tallyOf(part.results, entrantView(n))})
		}
		document.Implementations = append(document.Implementations, score)
	}
	for _, broken := range run.broken {
		document.Implementations = append(document.Implementations, entrantScore{Name: broken.name, Broken: broken.problem.Error()})
	}
	return document
}

func testedCaseOf(result suite.Result) testedCase {
	c := result.Case
	tested := testedCase{
		Suite: c.Suite.Name, Name: c.Name, File: c.Suite.File.Name(), Line: c.Line,
		Status: result.Status(), Reason: skipReason(result), Differences: []caseDifference{},
	}
	for _, j := range slices.Concat(result.Failures, result.Outside) {
		tested.Implementations = append(tested.Implementations, caseJudgement{j.Name, j.Status, j.Verdict, j.Reason, j.Sent, j.Stderr})
		for _, d := range j.Differences {
			tested.Differences = append(tested.Differences, caseDifference{j.Name, d.Where, d.A, d.B})
		}
	}
	return tested
}
