package web

import (
	"context"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
)

func runOf(t *testing.T, s *Server, f form) runAnswer {
	t.Helper()
	return answerOf[runAnswer](t, post(t, s, "run", f), http.StatusOK)
}

func TestTheWholeSetUpReachesEverySemantics(t *testing.T) {
	answer := runOf(t, builtinServer(), form{
		Program: "read a; read b; if größer then write a / n + b",
		Dialect: "watt", Choose: "division=floor, undeclared = global", Set: "n = 2; gro\u0308ßer:=true", Input: "−7 10",
	})
	equal(t, "verdict", answer.Verdict, agree)
	equal(t, "groups", answer.Groups, [][]string{{"direct", "continuation", "core", "action", "errval"}})
	for _, r := range answer.Results {
		equal(t, r.Semantics+" output", r.Output, []string{"6"})
		equal(t, r.Semantics+" state", r.State, []named{{"a", "-7"}, {"b", "10"}, {"größer", "true"}, {"n", "2"}})
	}
}

func TestABadFieldIsNamed(t *testing.T) {
	for _, c := range []struct {
		form           form
		field, message string
	}{
		{form{Dialect: "wat"}, "dialect", "watt"},
		{form{Choose: "divsion=floor"}, "choose", "division"},
		{form{Choose: "floor"}, "choose", "NAME=VALUE"},
		{form{Choose: "maxint=-1"}, "choose", "natural number"},
		{form{Set: "x"}, "set", "NAME=VALUE"},
		{form{Set: "x=1.5"}, "set", `"1.5"`},
		{form{Set: "x=1,000"}, "set", `"000"`},
		{form{Set: "x=1, x=2"}, "set", "two initial values"},
		{form{Input: "1, true"}, "input", `"true"`},
	} {
		p := problemOf(t, post(t, builtinServer(), "run", c.form), http.StatusUnprocessableEntity)
		if p.Field != c.field || !strings.Contains(p.Message, c.message) {
			t.Errorf("%+v: got %s: %s; want %s and %s", c.form, p.Field, p.Message, c.field, c.message)
		}
	}
}

func TestPlacesCountAsPeopleAndAsJavaScriptDo(t *testing.T) {
	// 𝑥 is four bytes, two UTF-16 units and one column; ≔ is three, one and one.
	ran := runOf(t, builtinServer(), form{Program: "// 😀\n𝑥 ≔ 1; 𝑥 ≔ 𝑥 / 0"})
	equal(t, "run-time error", ran.Results[0].Place, &place{Line: 2, Column: 12, Start: 19, End: 25})

	refused := problemOf(t, post(t, builtinServer(), "run", form{Program: "𝑥 ≔ * 1"}), http.StatusUnprocessableEntity)
	equal(t, "syntax error", refused.Place, &place{Line: 1, Column: 5, Start: 5, End: 6})
}

func TestASyntaxErrorNamesTheDialectThatFits(t *testing.T) {
	for _, c := range []struct{ program, dialect, fits string }{
		{"int x; x = 1;", "imp", "k"},
		{"write 1", "calc", "imp"},
		{"x := ", "imp", ""},
	} {
		p := problemOf(t, post(t, builtinServer(), "run", form{Program: c.program, Dialect: c.dialect}), http.StatusUnprocessableEntity)
		equal(t, c.program, p.Fits, c.fits)
	}
}

func TestADisagreementIsToldAgainstTheLargestGroup(t *testing.T) {
	s := patientServer(append([]conformance.Semantics{flooring}, conformance.Builtin()[:2]...)...)
	// The difference lies past the output that the answer holds.
	answer := runOf(t, s, form{Program: "while i < 300 do { write i; i := i + 1 }; x := -7 / 2; write x"})
	equal(t, "verdict", answer.Verdict, disagree)
	equal(t, "groups", answer.Groups, [][]string{{"direct", "continuation"}, {"flooring"}})
	equal(t, "flooring", answer.Results[0].Differences, []conformance.Difference{{Where: "output 301", A: "-3", B: "-4"}, {Where: "state x", A: "-3", B: "-4"}})
	equal(t, "direct", answer.Results[1].Differences, nil)
}

func TestACrashIsADisagreement(t *testing.T) {
	panicking := standIn{"panicking", func(context.Context, *ast.Program, domain.Setup) domain.Outcome { panic("oh no") }}
	answer := runOf(t, patientServer(direct.Semantics{}, panicking), form{Program: "write 1"})
	equal(t, "verdict", answer.Verdict, disagree)
	equal(t, "message", answer.Results[1].Message, "panic: oh no")
}

func TestALargeOutcomeIsCut(t *testing.T) {
	got := runOf(t, builtinServer(), form{Program: "var a : array 1000 of int; while i < 500 do { write i; i := i + 1 }"}).Results[0]
	equal(t, "values shown, of all", []int{len(got.Output), got.OutputLen}, []int{shownOutput, 500})
	equal(t, "a", got.State[0].Value, "["+strings.Repeat("0, ", 133)+"…")
}

func TestForgottenNamesAreWarnedOf(t *testing.T) {
	equal(t, "warnings", runOf(t, builtinServer(), form{Program: "write n", Set: "m=1"}).Warnings, []warning{
		{"n is read but never given a value, so it is 0", &place{Line: 1, Column: 7, Start: 6, End: 7}},
		{"m has an initial value, but the program has no such name", nil},
	})
}

func TestChoicesThatMatter(t *testing.T) {
	answer := answerOf[choicesAnswer](t, post(t, builtinServer(), "choices", form{Program: "write n / 2", Set: "n=-7"}), http.StatusOK)
	got := map[string]string{}
	for _, each := range answer.DependsOn {
		for _, other := range each.Others {
			got[each.Choice+"="+other.Value] = strings.Join(other.Outcome.Output, " ")
		}
	}
	equal(t, "output now", answer.Outcome.Output, []string{"-3"})
	equal(t, "other outputs", got, map[string]string{"division=floor": "-4", "ints=natural": "0"})
	equal(t, "choices that make no difference", len(answer.IndependentOf), 10)
}

func TestEveryExampleIsOfferedAndRuns(t *testing.T) {
	s := builtinServer()
	var offered, want []string
	for _, example := range answerOf[catalog](t, send(s, http.MethodGet, "/api/catalog", nil), http.StatusOK).Examples {
		offered = append(offered, example.Name)
		equal(t, example.Name, runOf(t, s, form{Program: example.Program, Dialect: example.Dialect}).Verdict, agree)
	}
	entries, err := os.ReadDir("../../examples")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if !entry.IsDir() && !slices.Contains([]string{".go", ".md", ".yaml"}, filepath.Ext(entry.Name())) {
			want = append(want, entry.Name())
		}
	}
	equal(t, "examples", offered, want)
}
