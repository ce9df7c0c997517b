package cli

import (
	"context"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
)

// flooring is a wrong semantics: it rounds down whatever the choice is.
type flooring struct{ direct.Semantics }

func (flooring) Name() string { return "flooring" }

func (f flooring) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	setup.Choices.FloorDivision = true
	return f.Semantics.Run(ctx, program, setup)
}

type panicking struct{}

func (panicking) Name() string { return "panicking" }

func (panicking) Run(context.Context, *ast.Program, domain.Setup) domain.Outcome { panic("oh no") }

// executeWith runs a command line with more semantics than the five.
func executeWith(t *testing.T, extra conformance.Semantics, args ...string) (stdout string, code int) {
	var out, notes strings.Builder
	a := &app{stdout: &stream{w: &out}, stderr: &stream{w: &notes}, semantics: append(conformance.Builtin(), extra)}
	code = a.execute(t.Context(), args)
	return out.String(), code
}

func TestRunShowsAWrongSemantics(t *testing.T) {
	got, code := executeWith(t, flooring{}, "run", "--semantics", "direct,flooring,core", "-e", "y := 1; x := -7 / 2; write x")
	want := `the semantics disagree:
            direct, core  flooring
  ends in   ok            ok
  output 1  -3            -4
  state x   -3            -4
`
	if code != 1 || !strings.HasPrefix(got, want) {
		t.Errorf("exit %d with\n%s\nwant exit 1 with\n%s", code, got, want)
	}
}

func TestRunSurvivesACrash(t *testing.T) {
	got, code := executeWith(t, panicking{}, "run", "-e", "write 6 * 7")
	for _, want := range []string{"direct, continuation, core, action, errval  panicking", "42", "panicking crashed: panic: oh no"} {
		if code != 1 || !strings.Contains(got, want) {
			t.Errorf("exit %d with\n%s\nwant exit 1 and %q", code, got, want)
		}
	}
}
