package cli

// Every text goes through encoding/xml as an attribute or as character data,
// where it is escaped and what XML forbids is replaced. None goes into a CDATA
// section or a comment.

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/internal/phrase"
)

type junitReport struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	File    string        `xml:"file,attr,omitempty"`
	Line    int           `xml:"line,attr,omitempty"`
	Failure *junitMessage `xml:"failure"`
	Error   *junitMessage `xml:"error"`
	Skipped *junitMessage `xml:"skipped"`
}

type junitMessage struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// junit has a testsuite for each suite. With several implementations it has one
// for each cell of the matrix, so that each has marks of its own.
func (run *testRun) junit() ([]byte, error) {
	var report junitReport
	parts := run.bySuite()
	addSuites := func(prefix string, see view) {
		for _, part := range parts {
			report.add(junitSuiteOf(prefix+part.title, part.results, see))
		}
	}
	if len(run.working)+len(run.broken) > 1 {
		addSuites("", semanticsView)
		for n, impl := range run.working {
			addSuites(impl.Name+"/", entrantView(n))
		}
	} else {
		addSuites("", wholeView)
	}
	for _, broken := range run.broken {
		problem := &junitMessage{Message: "it could not be tested", Text: broken.problem.Error()}
		report.add(junitSuite{broken.name, junitCounts{Tests: 1, Errors: 1}, []junitCase{{Name: "set-up", Class: broken.name, Error: problem}}})
	}
	text, err := xml.MarshalIndent(report, "", "  ")
	return slices.Concat([]byte(xml.Header), text, []byte("\n")), err
}

func (r *junitReport) add(s junitSuite) {
	r.Suites = append(r.Suites, s)
	r.Tests += s.Tests
	r.Failures += s.Failures
	r.Errors += s.Errors
	r.Skipped += s.Skipped
}

func junitSuiteOf(name string, results []suite.Result, see view) junitSuite {
	t := tallyOf(results, see)
	s := junitSuite{Name: name, junitCounts: junitCounts{Tests: len(results), Failures: t.Failed, Skipped: t.Skipped}}
	for _, result := range results {
		result = see(result)
		c := junitCase{Name: result.Case.Name, Class: name, File: result.Case.Suite.File.Name(), Line: result.Case.Line}
		switch result.Status() {
		case suite.Failed:
			c.Failure = &junitMessage{Message: firstFailure(result), Text: result.Case.Place() + "\n" + result.Detail()}
		case suite.Skipped:
			c.Skipped = &junitMessage{Message: skipReason(result)}
		case suite.Passed:
		}
		s.Cases = append(s.Cases, c)
	}
	return s
}

// firstFailure puts a failed case in one line.
func firstFailure(result suite.Result) string {
	judgements := slices.Concat(result.Failures, result.Outside)
	j := judgements[slices.IndexFunc(judgements, func(j suite.Judgement) bool { return j.Status == suite.Failed })]
	if len(j.Differences) == 0 || j.Verdict != "" && j.Reason != "" {
		reason, _, _ := strings.Cut(cmp.Or(j.Reason, string(j.Verdict)), "\n")
		return j.Name + ": " + phrase.Cut(reason, stateWidth)
	}
	d := j.Differences[0]
	return fmt.Sprintf("%s: %s: expected %s, actual %s", j.Name, phrase.Cut(d.Where, cellWidth), orDash(d.A), orDash(d.B))
}
