package cli

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/source"
)

// mostSkipReasons is how many of the commonest reasons for skipping are listed.
const mostSkipReasons = 8

func (a *app) printResult(result suite.Result) {
	c := result.Case
	title := source.Printable(fmt.Sprintf("%s: %s/%s", c.Place(), c.Suite.Name, c.Name))
	switch result.Status() {
	case suite.Passed:
		fmt.Fprintln(a.stdout, a.stdout.paint(green, "pass"), title)
	case suite.Skipped:
		fmt.Fprintf(a.stdout, "%s %s: %s\n", a.stdout.paint(yellow, "skip"), title, source.Printable(skipReason(result)))
	case suite.Failed:
		fmt.Fprintln(a.stdout, a.stdout.paint(red, "FAIL"), a.stdout.paint(bold, title))
		for line := range strings.Lines(result.Detail()) {
			fmt.Fprint(a.stdout, "  ", line)
		}
		fmt.Fprintln(a.stdout)
	}
}

// skipReason says why a case was sent to nobody, or gives "".
func skipReason(result suite.Result) string {
	if result.Status() != suite.Skipped {
		return ""
	}
	var reasons []string
	for _, j := range result.Outside {
		if !slices.Contains(reasons, j.Reason) {
			reasons = append(reasons, j.Reason)
		}
	}
	return strings.Join(reasons, "; ")
}

func (a *app) printTestSummary(run *testRun) {
	if len(run.working)+len(run.broken) > 1 {
		a.printMatrix(run)
	} else {
		a.printSuiteTallies(run)
		a.printSkipReasons(run.results)
	}
	a.printCoverage(run.coverage)

	total, shade := tallyOf(run.results, wholeView), green
	if run.exit() != nil {
		shade = red
	}
	fmt.Fprintln(a.stdout, a.stdout.paint(shade, total.String()))
}

func (a *app) printSuiteTallies(run *testRun) {
	if len(run.suites) == 1 {
		return
	}
	rows := [][]string{{"suite", "passed", "failed", "skipped"}}
	for _, part := range run.bySuite() {
		t := tallyOf(part.results, wholeView)
		rows = append(rows, []string{part.title, fmt.Sprint(t.Passed), fmt.Sprint(t.Failed), fmt.Sprint(t.Skipped)})
	}
	printTable(a.stdout, "", rows)
	fmt.Fprintln(a.stdout)
}

func (a *app) printSkipReasons(results []suite.Result) {
	cases := map[string]int{}
	for _, result := range results {
		if reason := skipReason(result); reason != "" {
			cases[reason]++
		}
	}
	if len(cases) == 0 {
		return
	}
	reasons := slices.SortedFunc(maps.Keys(cases), func(a, b string) int { return cmp.Or(cases[b]-cases[a], cmp.Compare(a, b)) })
	rows := [][]string{{"skipped", "because"}}
	for _, reason := range reasons[:min(len(reasons), mostSkipReasons)] {
		rows = append(rows, []string{fmt.Sprint(cases[reason]), reason})
		delete(cases, reason)
	}
	if len(cases) > 0 {
		rest := 0
		for _, n := range cases {
			rest += n
		}
		rows = append(rows, []string{fmt.Sprint(rest), "of other reasons; --verbose lists every case"})
	}
	printTable(a.stdout, "", rows)
	fmt.Fprintln(a.stdout)
}

// printMatrix sets implementations against suites, with the more numerous down
// the side. A cell is the cases passed out of those sent.
func (a *app) printMatrix(run *testRun) {
	parts := run.bySuite()
	heading := []string{"passed/sent"}
	for _, part := range parts {
		heading = append(heading, part.title)
	}
	rows := [][]string{append(heading, "total", "skipped")}
	addRow := func(name string, see view) {
		row := []string{name}
		for _, part := range parts {
			row = append(row, tallyOf(part.results, see).score())
		}
		total := tallyOf(run.results, see)
		rows = append(rows, append(row, total.score(), fmt.Sprint(total.Skipped)))
	}
	addRow("the semantics", semanticsView)
	for n, impl := range run.working {
		addRow(impl.Name, entrantView(n))
	}
	for _, broken := range run.broken {
		rows = append(rows, slices.Concat([]string{broken.name}, slices.Repeat([]string{"-"}, len(parts)), []string{"broken", "-"}))
	}
	if len(parts) > len(rows)-1 {
		rows = transposed(rows)
	}
	printTable(a.stdout, "", rows)
	fmt.Fprintln(a.stdout)
}

func transposed(rows [][]string) [][]string {
	columns := make([][]string, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			columns[i] = append(columns[i], cell)
		}
	}
	return columns
}

func (t tally) score() string { return fmt.Sprintf("%d/%d", t.Passed, t.Passed+t.Failed) }

func (a *app) printCoverage(coverage []conformance.RuleCoverage) {
	for _, c := range coverage {
		fmt.Fprintf(a.stdout, "%s: %d of %d rules applied\n", c.Semantics, c.Rules-len(c.Missing), c.Rules)
		for _, rule := range c.Missing {
			fmt.Fprintln(a.stdout, "  not applied:", rule)
		}
	}
	if len(coverage) > 0 {
		fmt.Fprintln(a.stdout)
	}
}
