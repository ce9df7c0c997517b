package fuzz_test

import (
	"runtime"
	"testing"

	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/domain"
)

// TestTheFiveAgree is a slice of semlab fuzz --seed 1 --count 1000000: random
// programs of the whole language, each under random choices.
func TestTheFiveAgree(t *testing.T) {
	const programs = 5000
	report := run(t, fuzz.Options{Seed: 1, Count: programs})
	for _, finding := range report.Findings {
		t.Errorf("%v: %s\n%s\nwith %v %v %v\n%v", finding.Suspects, finding.Kind, finding.Program, finding.Choices, finding.Set, finding.Input, finding.Differences)
	}
	if report.Tested != programs || report.Inconclusive > 0 || report.Nodes < 40*programs {
		t.Errorf("the programs were not all compared, or were small: %+v", report.Tally)
	}
	if ended := report.Ended; ended[domain.StatusOK] < programs/2 || ended[domain.StatusError] < programs/20 || ended[domain.StatusLimit] == 0 {
		t.Errorf("most programs should end ok, some in an error and a few in a limit: %v", ended)
	}
	if len(report.Coverage) != 5 {
		t.Errorf("coverage is reported for %d semantics", len(report.Coverage))
	}
	for _, coverage := range report.Coverage {
		if len(coverage.Missing) > 0 {
			t.Errorf("%s never applied %q", coverage.Semantics, coverage.Missing)
		}
	}
}

// BenchmarkFuzz has one program as its operation: made, run under all five and compared.
func BenchmarkFuzz(b *testing.B) {
	b.ReportAllocs()
	// The command line has the same ballast, which keeps the collector from running every few programs.
	ballast := make([]byte, 32<<20)
	defer runtime.KeepAlive(ballast)
	b.ResetTimer()
	report := run(b, fuzz.Options{Seed: 1, Count: b.N})
	b.ReportMetric(float64(report.Tested)/b.Elapsed().Seconds(), "programs/s")
	b.ReportMetric(float64(report.Nodes)/float64(report.Tested), "nodes/op")
}

func run(tb testing.TB, options fuzz.Options) fuzz.Report {
	tb.Helper()
	report, err := fuzz.Run(tb.Context(), options)
	if err != nil {
		tb.Fatal(err)
	}
	return report
}
