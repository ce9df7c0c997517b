package conformance

import (
	"context"
	"slices"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// fixed is a semantics that gives whatever its function does.
type fixed func() domain.Outcome

func (fixed) Name() string { return "fixed" }

func (f fixed) Run(context.Context, *ast.Program, domain.Setup) domain.Outcome { return f() }

func TestCompareOutlastsASemanticsThatNeverStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	stuck := fixed(func() domain.Outcome { <-t.Context().Done(); return domain.Outcome{} })
	c := Compare(ctx, ast.NewProgram(nil, &ast.Block{}), domain.Setup{}, stuck, Builtin()[0])
	if c[0].Limit != domain.LimitTime || c[1].Status != domain.StatusOK || !c.Agree() || c.Complete() {
		t.Errorf("got %+v; want the first left out and the second ok", c)
	}
}

func TestCrashesNeverAgree(t *testing.T) {
	crashing := fixed(func() domain.Outcome { panic("bug") })
	c := Compare(t.Context(), ast.NewProgram(nil, &ast.Block{}), domain.Setup{}, crashing, crashing)
	if c.Agree() || c[0].Crash != "panic: bug" {
		t.Errorf("got %+v", c)
	}
}

func TestDifferences(t *testing.T) {
	ok := func(state map[string]string, output ...string) domain.Outcome {
		return domain.Outcome{Status: domain.StatusOK, State: state, Output: output}
	}
	failed := func(column int, message string) domain.Outcome {
		return domain.Outcome{Status: domain.StatusError, Error: &domain.RunError{Kind: domain.ErrType, Line: 1, Column: column, Message: message}}
	}
	for _, c := range []struct {
		a, b domain.Outcome
		want []Difference
	}{
		{ok(nil), ok(map[string]string{}), nil},
		{failed(3, "one wording"), failed(3, "another"), nil},
		{failed(3, ""), failed(4, ""), []Difference{{"position", "1:3", "1:4"}}},
		{ok(nil, "1", "2", "3"), ok(nil, "1"), []Difference{{"output 2", "2", ""}}},
		{ok(map[string]string{"y": "1", "x": "2"}), ok(map[string]string{"y": "3"}), []Difference{{"state x", "2", ""}, {"state y", "1", "3"}}},
		{ok(map[string]string{"x": "2"}), failed(1, ""), []Difference{{"status", "ok", "error"}, {"error", "", "type"}, {"position", "", "1:1"}}},
		{domain.Outcome{Steps: 1}, domain.Outcome{Steps: 2}, []Difference{{"steps", "1", "2"}}},
	} {
		if got := Differences(c.a, c.b); !slices.Equal(got, c.want) || Same(c.a, c.b) != (c.want == nil) {
			t.Errorf("%+v against %+v: got %v, want %v", c.a, c.b, got, c.want)
		}
	}
}
