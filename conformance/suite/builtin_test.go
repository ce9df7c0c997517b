package suite

import (
	"testing"

	"github.com/semlab/semlab/conformance"
)

func builtinSuites(t *testing.T) []*Suite {
	t.Helper()
	suites, err := Loader{FS: Builtin()}.Load(".")
	if err != nil {
		t.Fatal(err)
	}
	return suites
}

func TestBuiltinSuitePassesAndAppliesEveryRule(t *testing.T) {
	runner := Runner{Semantics: conformance.Builtin(), Coverage: conformance.NewCoverage(conformance.Builtin()...)}
	for result := range runner.Run(t.Context(), builtinSuites(t)...) {
		if result.Status() != Passed {
			t.Errorf("%s: %s\n%s", result.Case.Place(), result.Case.Name, result.Detail())
		}
	}
	report := runner.Coverage.Report()
	if len(report) != len(runner.Semantics) {
		t.Errorf("only %d semantics report their rules", len(report))
	}
	for _, coverage := range report {
		if len(coverage.Missing) > 0 {
			t.Errorf("no case applies these rules of %s: %q", coverage.Semantics, coverage.Missing)
		}
	}
}

func TestBuiltinCasesHaveTheirOwnNamesAndExpectSomething(t *testing.T) {
	named := map[string]*Case{}
	for _, suite := range builtinSuites(t) {
		for _, c := range suite.Cases {
			name := suite.Name + "/" + c.Name
			if first := named[name]; first != nil {
				t.Errorf("%s and %s are both named %q", first.Place(), c.Place(), name)
			}
			if named[name] = c; c.Expect.Status == "" && c.Expect.Check == "" {
				t.Errorf("%s expects nothing", c.Place())
			}
		}
	}
	if len(named) < 300 {
		t.Errorf("there are only %d cases", len(named))
	}
}
