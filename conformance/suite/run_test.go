package suite

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
)

// tampering is the reference semantics with something done to its outcomes.
type tampering func(context.Context, *domain.Outcome)

func (tampering) Name() string { return "tampering" }

func (f tampering) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	outcome := direct.Semantics{}.Run(ctx, program, setup)
	f(ctx, &outcome)
	return outcome
}

func runOne(t *testing.T, r Runner, keys string) Result {
	t.Helper()
	return r.RunCase(t.Context(), parse(t, "cases: [{name: a, "+keys+"}]").Cases[0])
}

// failures lists who differs where, as in "direct state x 1/2".
func failures(result Result) string {
	var found []string
	for _, j := range slices.Concat(result.Failures, result.Outside) {
		for _, d := range j.Differences {
			found = append(found, fmt.Sprintf("%s %s %s/%s", j.Name, d.Where, d.A, d.B))
		}
	}
	return strings.Join(found, "; ")
}

func TestExpectations(t *testing.T) {
	const ok, fails, broken = "program: write 1; x := 2; y := 3", "program: write 1; x := 1 / 0", "program: x +"
	const endless = "fuel: 3, program: while true do skip"
	for keys, want := range map[string]string{
		ok:      "",
		fails:   "",
		endless: "",
		broken:  "parse status ok/error; parse error /syntax",

		ok + ", expect: {output: [1], state: {x: 2, y: 3}, steps: 0, check: ok}": "",

		ok + ", expect: {has: {x: 2}}":                              "",
		ok + ", expect: {has: {z: 0}}":                              "direct state z 0/",
		ok + ", expect: {state: {x: 2}}":                            "direct state y /3",
		ok + ", expect: {state: {}}":                                "direct state x /2; direct state y /3",
		ok + ", expect: {output: []}":                               "direct output 1 /1",
		ok + ", expect: {output: [1, 2]}":                           "direct output 2 2/",
		ok + ", expect: {steps: 1}":                                 "direct steps 1/0",
		ok + ", expect: {check: rejected}":                          "check check rejected/ok",
		ok + ", expect: {error: syntax}":                            "direct status error/ok; direct error syntax/",
		fails + ", expect: {}":                                      "direct status ok/error; direct error /div-by-zero",
		fails + ", expect: {output: [1]}":                           "direct status ok/error; direct error /div-by-zero",
		fails + ", expect: {check: ok}":                             "",
		fails + ", expect: {error: div-by-zero}":                    "",
		fails + ", expect: {error: type}":                           "direct error type/div-by-zero",
		endless + ", expect: {limit: fuel}":                         "",
		endless + ", expect: {limit: depth}":                        "direct limit depth/fuel",
		broken + ", expect: {error: syntax}":                        "",
		broken + ", expect: {error: type}":                          "parse error type/syntax",
		broken + ", expect: {check: rejected}":                      "parse status ok/error; parse error /syntax",
		"program: write x + 1, set: {x: true}, expect: {check: ok}": "check check ok/rejected",
	} {
		result := runOne(t, Runner{}, keys)
		if got := failures(result); got != want || (result.Status() == Passed) != (want == "") {
			t.Errorf("%s: %s with %q, want %q", keys, result.Status(), got, want)
		}
	}
}

func TestSemanticsMustAgree(t *testing.T) {
	slow := tampering(func(_ context.Context, o *domain.Outcome) { o.Steps++ })
	crashing := tampering(func(context.Context, *domain.Outcome) { panic("oh no") })
	stuck := tampering(func(ctx context.Context, o *domain.Outcome) {
		<-ctx.Done()
		*o = domain.Outcome{Status: domain.StatusLimit, Limit: domain.LimitTime}
	})
	all := func(semantics ...conformance.Semantics) []conformance.Semantics { return semantics }
	reference := direct.Semantics{}
	for _, c := range []struct {
		runner       Runner
		expect, want string
	}{
		{Runner{Semantics: all(slow, reference, reference)}, ", expect: {}", "tampering steps 0/1"},
		{Runner{Semantics: all(slow, slow, reference)}, ", expect: {steps: 0}", "tampering steps 0/1; tampering steps 0/1"},
		{Runner{Semantics: all(slow)}, "", "tampering steps 0/1"},
		{Runner{Semantics: all(crashing, crashing)}, "", "tampering status an outcome/crash; tampering status an outcome/crash"},
		{Runner{Semantics: all(stuck), Timeout: time.Millisecond}, ", expect: {}", "tampering status ok/limit time"},
	} {
		result := runOne(t, c.runner, "program: skip"+c.expect)
		if got := failures(result); got != c.want || result.Status() != Failed || result.Agreed != nil {
			t.Errorf("%s with %q and the agreed outcome %v, want %q", result.Status(), got, result.Agreed, c.want)
		}
	}
}

func TestOutsideImplementations(t *testing.T) {
	one := func(context.Context, string, domain.Setup) domain.Outcome {
		return domain.Outcome{Status: domain.StatusOK, State: map[string]string{"x": "1"}}
	}
	runner := Runner{Outside: []*outside.Implementation{
		outside.InProcess("base", outside.Language{}, one),
		outside.InProcess("dividing", outside.Language{Features: feature.Division}, one),
	}}
	for keys, want := range map[string]string{
		"program: x := 1":                       "passed: passed, passed",
		"program: x := 2":                       "failed: failed, failed",
		"program: x := 2 / 2":                   "passed: skipped it needs division, passed",
		"program: x := 1 % 2":                   "skipped: skipped it needs remainder, skipped it needs remainder",
		"program: x := 1, expect: {state: {}}":  "failed: passed, passed",
		"program: x +, expect: {error: syntax}": "skipped: skipped it is a syntax error, skipped it is a syntax error",
		"program: while true do skip, fuel: 1":  "skipped: skipped it hits the limit fuel, skipped it hits the limit fuel",
	} {
		result := runOne(t, runner, keys)
		var each []string
		for _, j := range result.Outside {
			each = append(each, strings.TrimSpace(string(j.Status)+" "+j.Reason))
		}
		if got := fmt.Sprintf("%s: %s", result.Status(), strings.Join(each, ", ")); got != want {
			t.Errorf("%s: got %s, want %s", keys, got, want)
		}
	}
}

func numberedCases(t *testing.T, count int) *Suite {
	text := "cases:\n"
	for n := range count {
		text += fmt.Sprintf("- {name: %d, program: write %[1]d, expect: {}}\n", n)
	}
	return parse(t, text)
}

func TestResultsComeInOrderThoughCasesOverlap(t *testing.T) {
	lastRan := make(chan struct{})
	firstWaits := tampering(func(_ context.Context, o *domain.Outcome) {
		switch o.Output[0] {
		case "0":
			<-lastRan
		case "9":
			close(lastRan)
		}
	})
	var names string
	for result := range (Runner{Semantics: []conformance.Semantics{firstWaits}, Jobs: 2}).Run(t.Context(), numberedCases(t, 10)) {
		names += result.Case.Name
	}
	if names != "0123456789" {
		t.Errorf("the order is %s", names)
	}
}

func TestRunStopsEarly(t *testing.T) {
	const cases = 3 * lookahead
	for _, how := range []string{"break", "cancel"} {
		var ran atomic.Int32
		counting := tampering(func(context.Context, *domain.Outcome) { ran.Add(1) })
		ctx, cancel := context.WithCancel(t.Context())
		results := 0
		for range (Runner{Semantics: []conformance.Semantics{counting}, Jobs: 2}).Run(ctx, numberedCases(t, cases)) {
			if results++; how == "break" {
				break
			}
			cancel()
		}
		if cancel(); results != 1 || ran.Load() == cases {
			t.Errorf("%s: %d results, and %d cases ran", how, results, ran.Load())
		}
	}
}

func TestDetailShowsWhereLongValuesPartAndNoControlCharacters(t *testing.T) {
	zeros := strings.Repeat("0", 100)
	detail := runOne(t, Runner{}, `program: "write 1`+zeros+`7 # \e[2J", expect: {output: [1`+zeros+`8]}`).Detail()
	if !strings.Contains(detail, "output 1  …0000000000008  …0000000000007\n") || strings.Contains(detail, "\x1b") {
		t.Errorf("got\n%s", detail)
	}
}
