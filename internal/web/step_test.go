package web

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance"
)

func pageOf(t testing.TB, request stepRequest) stepAnswer {
	t.Helper()
	return answerOf[stepAnswer](t, post(t, builtinServer(), "step", request), http.StatusOK)
}

// wholeRun turns the pages from the first to the last.
func wholeRun(t *testing.T, program, semantics string) []moment {
	var all []moment
	for {
		page := pageOf(t, stepRequest{form: form{Program: program}, Semantics: semantics, From: len(all)})
		for _, m := range page.Moments {
			if page.Rules[m.Rule].Equation == "" {
				t.Errorf("%s: the page lacks the equation of %s", semantics, m.Rule)
			}
		}
		if all = append(all, page.Moments...); len(page.Moments) == 0 {
			equal(t, semantics+": total", page.Total, len(all))
			return all
		}
	}
}

func TestMomentsOfASmallRun(t *testing.T) {
	const program = "var x := 2; write x"
	var got []string
	for _, m := range wholeRun(t, program, "direct") {
		got = append(got, fmt.Sprintf("%t %s ⟦%s⟧ %s %v %v %v", m.Leaving, m.Rule, program[m.Place.Start:m.Place.End], m.Result, m.State, m.Events, m.Output))
	}
	equal(t, "moments", got, []string{
		"false program ⟦var x := 2; write x⟧  [] [] []",
		"false var-initialized ⟦var x := 2⟧  [] [] []",
		"false numeral ⟦2⟧  [] [] []",
		"true numeral ⟦2⟧ 2 [] [] []",
		"true var-initialized ⟦var x := 2⟧  [{x 2}] [{store 2}] []",
		"false write ⟦write x⟧  [{x 2}] [] []",
		"false name ⟦x⟧  [{x 2}] [] []",
		"true name ⟦x⟧ 2 [{x 2}] [] []",
		"true write ⟦write x⟧  [{x 2}] [{output 2}] [2]",
		"true program ⟦var x := 2; write x⟧  [{x 2}] [] [2]",
	})
}

// It has jumps and ends in an error, so rules are abandoned too.
const eventful = `func f(n) { while true do { if n = 0 then break; return n * f(n - 1) }; return 1 };
	var x := f(3); write x; { const x = 0; write 1 / x }`

func TestOverAndOutLeadToTheMatchingMomentsAcrossPages(t *testing.T) {
	for _, name := range builtinServer().steppable() {
		run := wholeRun(t, eventful, name)
		if len(run) <= pageLength {
			t.Fatalf("%s: the run fits one page", name)
		}
		// Match the moments as brackets.
		var open []int
		enter, leave, around := map[int]int{}, map[int]int{}, map[int]int{}
		for i, m := range run {
			if !m.Leaving {
				around[i] = last(append([]int{0}, open...), 1)[0]
				open = append(open, i)
			}
			enter[i] = open[len(open)-1]
			if m.Leaving {
				leave[enter[i]], open = i, open[:len(open)-1]
			}
		}
		for i, m := range run {
			equal(t, fmt.Sprint(name, " moment ", i), []int{m.Index, m.Enter, m.Leave, m.Out}, []int{i, enter[i], leave[enter[i]], leave[around[enter[i]]]})
		}
	}
}

func TestEventsCarryAPositionBetweenSemantics(t *testing.T) {
	for _, name := range builtinServer().steppable() {
		// Four calls, a store and a write.
		page := pageOf(t, stepRequest{form: form{Program: eventful}, Semantics: name, AfterEvents: 6})
		m := page.Moments[0]
		equal(t, name+" events", m.Events, []event{{"output", "6"}})
		equal(t, name+" state", m.State, []named{{"x", "6"}})
		equal(t, name+" ending", page.Ending, "error div-by-zero")
	}
}

func TestTheStateLeavesOutHiddenNames(t *testing.T) {
	for _, name := range builtinServer().steppable() {
		program := "g := 1; h := 2; var x := 3; { const x = 4; proc h() is skip; write x }"
		page := pageOf(t, stepRequest{form: form{Program: program}, Semantics: name, AfterEvents: 4})
		equal(t, name, page.Moments[0].State, []named{{"g", "1"}, {"x", "4"}})
	}
}

func TestAPageIsSmallHoweverLargeTheRun(t *testing.T) {
	var program strings.Builder
	for i := range 100 {
		fmt.Fprintf(&program, "var a%d : array 1000 of int;", i)
	}
	program.WriteString("proc deep(n) is { write a0; if n > 0 then deep(n - 1) }; deep(300)")
	for _, name := range builtinServer().steppable() {
		response := post(t, builtinServer(), "step", stepRequest{form: form{Program: program.String()}, Semantics: name, AfterEvents: 400})
		if size := response.Body.Len(); size > 1<<20 {
			t.Errorf("%s: a page of %d bytes", name, size)
		}
		m := answerOf[stepAnswer](t, response, http.StatusOK).Moments[0]
		equal(t, name+": names, values and rules shown", []int{len(m.State), len(m.Output), len(m.Within)}, []int{momentNames, momentOutput, momentRules})
		equal(t, name+": names and values in all", []int{m.StateLen, m.OutputLen}, []int{101, 200})
	}
}

func TestAnEndlessRunIsCut(t *testing.T) {
	page := pageOf(t, stepRequest{form: form{Program: "while true do skip", Fuel: new(int64(maxFuel))}, Semantics: "core", From: maxMoments - 2})
	equal(t, "total, moments and out", []int{page.Total, len(page.Moments), page.Moments[0].Out}, []int{maxMoments, 2, maxMoments - 1})
	equal(t, "ending", page.Ending, "")
}

func TestOnlyASemanticsWithRulesIsStepped(t *testing.T) {
	s := patientServer(append(conformance.Builtin(), flooring)...)
	for _, name := range []string{"flooring", "drect", ""} {
		equal(t, name, problemOf(t, post(t, s, "step", stepRequest{Semantics: name}), http.StatusUnprocessableEntity).Field, "semantics")
	}
}

// BenchmarkLastPage is the longest wait for a page of a plain loop.
func BenchmarkLastPage(b *testing.B) {
	for _, name := range builtinServer().steppable() {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				pageOf(b, stepRequest{form: form{Program: "while true do i := i + 1"}, Semantics: name, From: maxMoments - pageLength})
			}
		})
	}
}
