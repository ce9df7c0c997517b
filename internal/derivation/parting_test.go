package derivation_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/derivation"
)

// wrong reports rules, but makes a choice of its own.
type wrong struct {
	direct.Semantics
	choice string
}

func (wrong) Name() string { return "wrong" }

func (w wrong) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	name, value, _ := strings.Cut(w.choice, "=")
	if err := setup.Choices.Set(name, value); err != nil {
		panic(err)
	}
	return w.Semantics.Run(ctx, program, setup)
}

func describe(p *derivation.Parting) string {
	if p == nil {
		return "none"
	}
	text := fmt.Sprintf("event %d, line %d", p.Number, p.Line)
	for _, side := range p.Sides {
		text += fmt.Sprintf("; %s %s", strings.Join(side.Semantics, " "), side)
	}
	return text
}

func TestFirstParting(t *testing.T) {
	for _, test := range []struct{ name, choice, program, want string }{
		{"a store", "division=floor", "y := 1;\nx := -7 / 2;\nwrite x", "event 2, line 2; core stores -3; wrong stores -4"},
		{"an output", "division=floor", "write -1 % 2", "event 1, line 1; core writes -1; wrong writes 1"},
		{"a call", "order=right", "func f() is 1; func g() { x := 5; return 2 };\nwrite f() + x + g()", "event 1, line 2; core calls f; wrong calls g"},
		{"a part of a value", "division=floor", "var x := (true, [0, -1 / 2])", "event 1, line 1; core stores (true, [0, 0]); wrong stores (true, [0, -1])"},
		{"a large integer", "division=floor", "x := -100000000000000000001 / 2",
			"event 1, line 1; core stores -50000000000000000000; wrong stores -50000000000000000001"},
		{"one fails", "unset=error", "x := 1;\nwrite y", "event 2, line 2; core writes 0; wrong ends in error uninitialized"},
		{"one goes on", "division=floor", "x := 1;\nif -1 / 2 < 0 then x := 2", "event 2, line 2; core ends normally; wrong stores 2"},
		{"only the ending", "unset=error", "x := 1;\nconst c = y", "event 2, line 2; core ends normally; wrong ends in error uninitialized"},
		{"only the state", "division=floor", "const c = -1 / 2", "event 1, line 0; core ends normally; wrong ends normally"},
		{"in the middle of a long run", "division=floor", "while i < 30000 do {\ni := i + 1;\nx := (20001 - i) / 2 }",
			"event 40004, line 3; core stores 0; wrong stores -1"},
		{"at the end of a long run", "division=floor", "while i < 20001 do i := i + 1;\nif -1 / 2 < 0 then write 1",
			"event 20002, line 2; core ends normally; wrong writes 1"},
		{"none", "division=floor", "while i < 20001 do i := i + 1", "none"},
	} {
		program, semantics := parse(t, test.program), []conformance.Semantics{core.Semantics{}, wrong{choice: test.choice}}
		e := explain(t, program, domain.Setup{}, derivation.Options{Length: 5}, semantics...)
		alone := derivation.FirstParting(t.Context(), program, domain.Setup{}, semantics, e.Comparison, 0)
		if describe(e.Parting) != test.want || describe(alone) != test.want {
			t.Errorf("%s:\nExplain      %s\nFirstParting %s\nwant         %s", test.name, describe(e.Parting), describe(alone), test.want)
		}
	}
}

func TestEventsCanPartThoughOutcomesAgree(t *testing.T) {
	e := explain(t, parse(t, "x := -1 / 2; x := 1"), domain.Setup{}, derivation.Options{}, core.Semantics{}, direct.Semantics{}, wrong{choice: "division=floor"})
	if got, want := describe(e.Parting), "event 1, line 1; core direct stores 0; wrong stores -1"; got != want || !e.Comparison.Agree() {
		t.Errorf("got %s, want %s", got, want)
	}
}

// deaf lists rules, but never reports any.
type deaf struct{ wrong }

func (d deaf) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	setup.Observer = nil
	return d.wrong.Run(ctx, program, setup)
}

func TestASemanticsThatReportsNothingIsNotAccused(t *testing.T) {
	e := explain(t, parse(t, "x := 1; x := -1 / 2"), domain.Setup{}, derivation.Options{}, core.Semantics{}, deaf{wrong{choice: "division=floor"}})
	if e.Parting != nil || e.Comparison.Agree() {
		t.Errorf("got the parting %s", describe(e.Parting))
	}
}

// crashing panics at its second event, with rules still open.
type crashing struct{ wrong }

type fuse struct {
	domain.Observer
	events int
}

func (f *fuse) Event(event domain.Event) {
	if f.events++; f.events == 2 {
		panic("oh no")
	}
	f.Observer.Event(event)
}

func (c crashing) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	if setup.Observer == nil {
		panic("oh no")
	}
	setup.Observer = &fuse{Observer: setup.Observer}
	return c.Semantics.Run(ctx, program, setup)
}

func TestACrashIsAParting(t *testing.T) {
	e := explain(t, parse(t, "x := 1;\nx := 2"), domain.Setup{}, derivation.Options{}, core.Semantics{}, crashing{})
	if got, want := describe(e.Parting), "event 2, line 2; core stores 2; wrong ends in crash"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if ending := e.Derivations[1].Steps[0].Ending; ending != derivation.Unfinished {
		t.Errorf("the program's rule is %s", ending)
	}
}
