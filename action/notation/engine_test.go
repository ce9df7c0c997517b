package notation

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

func read(t *testing.T, text string) Term {
	t.Helper()
	term, err := Parse(source.NewFile("test.act", text))
	if err != nil {
		t.Fatalf("%.200s: %v", text, err)
	}
	return term
}

// silent is an observer that asks for nothing. With it the engine uses no form.
type silent struct{}

func (silent) Enter(*domain.Rule, source.Span, domain.View) {}
func (silent) Leave(*domain.Rule, source.Span, domain.View) {}
func (silent) Event(domain.Event)                           {}

// summary gives a result on a line: what it writes, what it gives, its state, and what stopped it.
func summary(r Result) string {
	var parts []string
	if len(r.Output) > 0 {
		parts = append(parts, "writes "+strings.Join(r.Output, " "))
	}
	if len(r.Transients) > 0 {
		parts = append(parts, "gives "+strings.Join(r.Transients, ", "))
	}
	for _, bound := range []map[string]string{r.State, r.Others} {
		for _, name := range slices.Sorted(maps.Keys(bound)) {
			parts = append(parts, name+"="+bound[name])
		}
	}
	if r.Error != nil {
		parts = append(parts, string(r.Error.Kind))
	} else if r.Limit != "" {
		parts = append(parts, "limit "+string(r.Limit))
	}
	return strings.Join(parts, "; ")
}

func checkPerformances(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		for _, observer := range []domain.Observer{nil, silent{}} {
			if got := summary(Perform(t.Context(), read(t, c[0]), observer)); got != c[1] {
				t.Errorf("%s (observer %v)\ngot  %s\nwant %s", c[0], observer, got, c[1])
			}
		}
	}
}

func TestTransients(t *testing.T) {
	checkPerformances(t, [][2]string{
		{"complete", ""},
		{"give 1 then give sum (it, it)", "gives 2"},
		{"give 1 then complete then give it", "failure"},
		{"give 1 then (give it label #2 and give 5 label #1)", "gives #2: 1, #1: 5"},
		{"(give 7 label #2 and give 1 label #1) then give difference (the integer#1, the integer#2)", "gives -6"},
		{"(give 7 and give 1) then give difference (the integer#1, the integer#2)", "gives 6"},
		{"(give 7 and give 1) then give it", "failure"},
		{"give 1 label #1 then give the integer#2", "failure"},
		{"give 1 label #1 and give 2 label #1", "failure"},
		{"give 1 label #99 and give 2 and give 3 label #99", "failure"},
		{"give 1 then (give 2 and then regive)", "gives 2, 1"},
		{"give true then give the integer", "failure"},
		{"give true then give the truth-value", "gives true"},
		{"(give 2 label #2 and give 1 label #1) then give array of them then give element (it, 1)", "gives 2"},
		{"give pair (1, true) then give second (the pair)", "gives true"},
	})
}

func TestBindings(t *testing.T) {
	const x, y = "the integer bound to x", "the integer bound to y"
	checkPerformances(t, [][2]string{
		// hence gives only what the first produces, and produces only what the second does.
		{"bind x to 1 hence bind y to " + x, "y=1"},
		{"bind x to 1 hence (bind y to 2 hence give " + x + ")", "failure"},
		{"bind x to 1 hence (complete hence give " + x + ")", "failure"},
		{"bind x to 1 hence (furthermore bind y to 2 hence give sum (" + x + ", " + y + "))", "gives 3"},
		// before gives the received bindings overlaid, and does not produce those it received.
		{"bind x to 1 hence (bind y to 2 before bind z to sum (" + x + ", " + y + "))", "y=2; z=3"},
		{"bind x to 1 hence (bind x to 2 before bind y to " + x + ")", "x=2; y=2"},
		{"bind x to 1 before bind x to sum (" + x + ", 1)", "x=2"},
		// moreover overlays what is produced, but both sides receive the same.
		{"bind x to 1 hence (bind x to 2 moreover bind y to " + x + ")", "x=2; y=1"},
		{"bind x to 1 moreover bind x to 2", "x=2"},
		{"bind x to 1 moreover give " + x, "failure"},
		{"bind x to 1 hence (bind x to 2 moreover rebind)", "x=1"},
		// The other combinators merge.
		{"bind x to 1 and bind y to 2", "x=1; y=2"},
		{"bind x to 1 and then bind x to 2", "failure"},
		{"bind x to 1 then bind x to 2", "failure"},
		{"bind x to 1 and then give " + x, "failure"},
		{"bind x to true hence give " + x, "failure"},
	})
}

func TestStorage(t *testing.T) {
	checkPerformances(t, [][2]string{
		{"allocate a cell then (store 5 in it and then give the integer stored in it)", "gives 5"},
		{"(allocate a cell and allocate a cell) then give (the cell#1 is the cell#2)", "gives false"},
		{"allocate a cell of array 2 of int then (store 3 in element (it, 1) and bind a to it)", "a=[0, 3]"},
		{"set n=1 give reference (the cell bound to n) then store 2 in referent (it)", "n=2"},
		{"choose unset=error allocate a cell then give the value stored in it", "uninitialized"},
		{"allocate a cell then store it in it", "failure"},
		{"store 1 in 2", "failure"},
	})
}

func TestAbstractions(t *testing.T) {
	const f = "the abstraction bound to f"
	checkPerformances(t, [][2]string{
		{"enact (closure abstraction give sum (it, 1) with 2)", "gives 3"},
		{"give 1 then enact closure abstraction regive", ""},
		{"(give 1 and give 2) then enact (closure abstraction regive with them)", "gives 1, 2"},
		{"bind x to 1 before bind f to closure abstraction give the integer bound to x before bind x to 2 hence enact " + f, "gives 1"},
		{"bind f to closure abstraction enact " + f + " hence enact " + f, "failure"},
		{"recursively bind f to closure abstraction (check (it is 0) or (write it and then enact (" + f + " with difference (it, 1))))" +
			" hence enact (" + f + " with 3)", "writes 3 2 1"},
		{"enact 1", "failure"},
	})
}

func TestCommitmentDiscardsAlternatives(t *testing.T) {
	checkPerformances(t, [][2]string{
		{"give 1 or give 2", "gives 1"},
		{"fail or give 2", "gives 2"},
		{"give 5 then ((give 1 then check false) or regive)", "gives 5"},
		{"(bind x to 1 and fail) or complete", ""},
		{"set n=1 (give the value stored in the cell bound to n and fail) or give 2", "gives 2; n=1"},
		{"set n=1 (store 2 in the cell bound to n and then fail) or complete", "failure"},
		{"(allocate a cell then fail) or complete", "failure"},
		{"input 1 (read an integer then fail) or complete", "failure"},
		{"(write 1 and then fail) or complete", "writes 1; failure"},
		{"(spend a step and then fail) or complete", "failure"},
		{"(calling f fail) or complete", "failure"},
		{"((write 1 or complete) and then fail) or complete", "writes 1; failure"},
		{"(enact closure abstraction write 1 and then fail) or complete", "writes 1; failure"},
		// A commit before an or begins, and a store that fails, discard nothing.
		{"write 1 and then (fail or write 2)", "writes 1 2"},
		{"store 1 in nothing or write 2", "writes 2"},
		// An or that has completed is not tried again.
		{"(give 1 or give 2) then check (it is 2)", "failure"},
	})
}

func TestEscapes(t *testing.T) {
	checkPerformances(t, [][2]string{
		{"(give 1 then escape and then write 2) trap write it", "writes 1"},
		{"(give 9 and escape with 1) trap regive", "gives 1"},
		{"(escape with 1 or write 2) trap write it", "writes 1"},
		{"escape with 1 trap escape with sum (it, 1) trap write it", "writes 2"},
		{"enact closure abstraction escape with signal s trap give (it is signal s)", "gives true"},
		{"bind x to 1 hence ((bind x to 2 hence escape) trap give the integer bound to x)", "gives 1"},
		{"give 1 trap give 2", "gives 1"},
		{"fail trap complete", "failure"},
		{"escape", "escape"},
	})
}

func TestErrorsAreNeverSwallowed(t *testing.T) {
	errors := map[string]string{
		"give quotient (1, 0)": "div-by-zero", "check isLessThan (1, true)": "type", "give 100": "overflow",
		"read an integer": "input", "raise not-a-value x": "unbound", "raise no-result": "no-result",
		"give the value stored in the cell bound to u": "uninitialized", "allocate a cell of array 99999999 of int": "limit size",
		"(give 1 then give array of them then give element (it, 1))": "index",
	}
	for action, want := range errors {
		for _, around := range []string{
			"%s or complete", "(fail or %s) or give 1", "(%s then escape) trap complete", "enact (closure abstraction %s) or complete",
			"unfolding (check false or %s or complete)",
		} {
			checkPerformances(t, [][2]string{{"choose maxint=99, unset=error globals u " + fmt.Sprintf(around, action), want}})
		}
	}
	// Nor does an error arise from an alternative that is never taken.
	checkPerformances(t, [][2]string{
		{"give 2 then unfolding ((check (it is 0) or (give difference (it, 1) then unfold)) or check quotient (1, 0))", ""},
	})
}

func TestUnfoldingRunsInConstantSpace(t *testing.T) {
	const next = "give sum (it, 1) then unfold"
	for _, body := range []string{
		next,
		"spend a step and then (" + next + ")",
		"(spend a step and then (" + next + ")) or complete",
		"(check not (it is -1) and then (" + next + ")) or check (it is -1)",
		"fail or (" + next + ") or fail",
		"(" + next + ") trap complete",
		"((spend a step and then (" + next + ")) or complete) trap escape",
		"furthermore bind x to it hence (" + next + ")",
		"escape trap (" + next + ")",
		"allocate a cell holding it then give the integer stored in it then " + next,
		"enact (closure abstraction (" + next + ") with it)",
	} {
		term := read(t, "fuel 5000 give 0 then unfolding ("+body+")")
		e := &engine{term: term}
		outcome := domain.Run(t.Context(), domain.Subject{}, domain.Setup{Fuel: term.Fuel}, func(m *domain.Machine) ([]domain.Binding, *domain.Fault) {
			e.Machine = m
			return nil, e.faultOf(e.perform(term.Action.node()))
		})
		if outcome.Limit != domain.LimitFuel || cap(e.frames) > 32 || cap(e.stack) > 32 {
			t.Errorf("%s: ended in %+v with room for %d frames and %d transients", body, outcome, cap(e.frames), cap(e.stack))
		}
	}
}

func TestRunawayTermsMeetALimit(t *testing.T) {
	checkPerformances(t, [][2]string{
		{"fuel 100 unfolding unfold", "limit fuel"},
		{"fuel 100 recursively bind f to closure abstraction enact the abstraction bound to f hence enact the abstraction bound to f", "limit fuel"},
		{"give 2 then unfolding (give product (it, it) then unfold)", "limit integer"},
		{"give 2 then unfolding (give pair (it, it) then unfold)", "limit size"},
	})
	if got := summary(Perform(t.Context(), read(t, "fuel 0 unfolding (unfold and then write 1)"), nil)); got != "limit depth" {
		t.Errorf("an unfold that always leaves work to do: got %s", got)
	}

	// Sharing makes terms that are far larger than the memory they take.
	doubled := func(times int) Term {
		a := Check(Literal(domain.Bool(true)))
		for range times {
			a = AndThen(a, a)
		}
		return Term{Action: a}
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if got := summary(Perform(cancelled, doubled(28), nil)); got != "limit time" {
		t.Errorf("2^28 checks, cancelled: got %s", got)
	}
	if got := summary(Perform(t.Context(), doubled(100), nil)); got != "limit size" {
		t.Errorf("2^100 checks: got %s", got)
	}
}

func TestLongChainsNeedNoDeepStack(t *testing.T) {
	const links = 20_000
	checkPerformances(t, [][2]string{
		{"give 0" + strings.Repeat(" then give sum (it, 1)", links), fmt.Sprint("gives ", links)},
		{"give 0" + strings.Repeat(" then give sum (it, 1) and complete", links), fmt.Sprint("gives ", links)},
		{strings.Repeat("fail or ", links) + "give 1", "gives 1"},
		{"bind x to 0" + strings.Repeat(" before bind x to sum (the integer bound to x, 1)", links), fmt.Sprint("x=", links)},
	})
}

func TestFailuresSayWhereAndWhy(t *testing.T) {
	for text, want := range map[string]string{
		"complete and then »check (1 is 2)":                        "`check (1 is 2)` does not hold",
		"»give the integer bound to x":                             "x is not bound here",
		"bind x to true hence »give the integer bound to x":        "x is bound to another sort",
		"give 1 then »give the cell":                               "`the cell` yields nothing",
		"(write 1 and then »fail) or complete":                     "has committed",
		"complete and then (give 1 label #1 »and give 2 label #1)": "both sides of `and` give one label",
		"complete and then »enact 1":                               "`enact (1)` meets a datum of the wrong sort",
	} {
		before, after, _ := strings.Cut(text, "»")
		got := Perform(t.Context(), read(t, before+after), nil).Error
		if got == nil || got.Kind != ErrFailure || got.Column != len(before)+1 || !strings.Contains(got.Message, want) {
			t.Errorf("%s: got %+v, want %q", text, got, want)
		}
	}
}

func TestTokensWithOneKeyStayApart(t *testing.T) {
	var all *bindings
	var tokens []*token
	for i, text := range []string{"a long token", "a long token\x00", "a long token, longer", "b long token"} {
		tokens = append(tokens, &token{text, hashed})
		all = overlay(all, &bindings{token: tokens[i], serial: int64(i)})
	}
	for i, token := range tokens {
		if b := all.find(token); b == nil || b.serial != int64(i) {
			t.Errorf("%q is bound to %+v", token.text, b)
		}
	}
	if b := all.find(&token{"c long token", hashed}); b != nil {
		t.Errorf("an unbound token is bound to %+v", b)
	}
}

func TestEndedActionsKeepNothingAlive(t *testing.T) {
	term := read(t, "(allocate a cell then (bind x to it hence ((regive and regive) then enact closure abstraction regive))) then allocate a cell")
	performBy(t.Context(), term, nil, func(e *engine, root *node) ending {
		end := e.perform(root)
		for _, f := range e.frames[:cap(e.frames)] {
			if f.bindings != nil || f.produced != nil {
				t.Errorf("a popped frame still has bindings")
			}
		}
		for _, popped := range e.stack[len(e.stack):cap(e.stack)] {
			if popped.cell != nil {
				t.Errorf("a popped transient still has a cell")
			}
		}
		return end
	})
}
