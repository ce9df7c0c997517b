package shrink

import (
	"context"
	"slices"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

var reference = direct.Semantics{}

func parse(t *testing.T, text string) *ast.Program {
	t.Helper()
	program, err := syntax.Parse(source.NewFile("test", text), syntax.Imp)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return program
}

func text(t *testing.T, c Case) string {
	t.Helper()
	printed, err := syntax.Print(c.Program, syntax.Style{Compact: true})
	if err != nil {
		t.Fatal(err)
	}
	return printed
}

func run(c Case) domain.Outcome { return reference.Run(context.Background(), c.Program, c.Setup) }

func endsIn(kind domain.ErrorKind) func(Case) bool {
	return func(c Case) bool { o := run(c); return o.Error != nil && o.Error.Kind == kind }
}

// writesOtherwise holds of a case whose output depends on a choice.
func writesOtherwise(name, value string) func(Case) bool {
	return func(c Case) bool {
		a := run(c)
		_ = c.Setup.Choices.Set(name, value)
		b := run(c)
		return a.Status == domain.StatusOK && b.Status == domain.StatusOK && !slices.Equal(a.Output, b.Output)
	}
}

// takesSteps holds of a case that ends well after so many steps.
func takesSteps(steps int64) func(Case) bool {
	return func(c Case) bool { o := run(c); return o.Status == domain.StatusOK && o.Steps == steps }
}

func listsNames(count int) func(Case) bool {
	return func(c Case) bool { return len(run(c).State) >= count }
}

func TestShrinksToTheSmallest(t *testing.T) {
	for _, test := range []struct {
		program string
		fails   func(Case) bool
		nodes   int // of the smallest program that fails so
	}{
		{"var n := 3; while true do { write 12 / n; n := n - 1 }", endsIn(domain.ErrDivByZero), 4},
		{"proc p(var a : array 2 of int, i) a[i] := 1; var b := [1, 2]; p(b, 0); p(b, 5)", endsIn(domain.ErrIndex), 5},
		{"func f(n) { if n > 0 then return f(n - 1) }; write 1 + f(3)", endsIn(domain.ErrNoResult), 3},
		{"func half(n) is n / 2; sum := 0 - 17; write half(sum) + 100", writesOtherwise("division", "floor"), 5},
		{"n := -7; n := n / 2; write n", writesOtherwise("division", "floor"), 5},
		{"big := 1; i := 0; while i < 40 do { big := big * 2; i := i + 1 }; write big", writesOtherwise("ints", "wrap32"), 2},
		{"n := 5; while not (n = 0) do n := n - 1", takesSteps(5), 9}, // while x < 5 do x := x + 1
		{"while i < 2 do { if i = 0 then a := 1 else b := 1; i := i + 1 }", listsNames(3), 9},
	} {
		start := Case{parse(t, test.program), domain.Setup{Fuel: 1000}}
		result := Shrink(t.Context(), start, test.fails, Options{Reference: reference})
		if !test.fails(result.Case) || result.Program.Nodes > test.nodes || result.Unfinished {
			t.Errorf("%s\nshrinks to %s, which has %d nodes, not %d", test.program, text(t, result.Case), result.Program.Nodes, test.nodes)
		}
	}
}

func TestShrinksTheSetupAndRenames(t *testing.T) {
	start := Case{parse(t, "read total; read other; write total + bonus"), domain.Setup{
		Choices: domain.Choices{ShortLogic: true},
		Set:     map[string]domain.Value{"bonus": domain.Int(70), "unused": domain.Int(5)},
		Input:   []domain.Value{domain.Int(900), domain.Int(8), domain.Int(9)},
	}}
	readsALot := func(c Case) bool {
		starved := c
		starved.Setup.Input = nil
		return endsIn(domain.ErrInput)(starved) && len(c.Setup.Input) > 0 && c.Setup.Input[0].Big().Int64() >= 100
	}
	result := Shrink(t.Context(), start, readsALot, Options{Choices: domain.AllChoices()})
	setup := result.Setup
	if got := text(t, result.Case); got != "read x" || len(setup.Set) != 0 || setup.Choices != (domain.Choices{}) ||
		!slices.Equal(setup.Input, []domain.Value{domain.Int(100)}) {
		t.Errorf("got %s with %+v", got, setup)
	}
}

func TestLetsGoOfReadsThatOnlyLeadUpToOne(t *testing.T) {
	input := append(slices.Repeat([]domain.Value{domain.Int(0)}, 5), domain.Int(1<<40))
	start := Case{parse(t, "while i < 6 do { read x; i := i + 1 }; write x"), domain.Setup{Input: input, Fuel: 1000}}
	readsALargeOne := func(c Case) bool {
		return len(c.Setup.Input) > 0 && writesOtherwise("ints", "wrap32")(c)
	}
	if got := text(t, Shrink(t.Context(), start, readsALargeOne, Options{}).Case); got != "read x; write x" {
		t.Errorf("got %s", got)
	}
}

func TestKeepsToItsBudget(t *testing.T) {
	program, setup := generate.Program(1, 500, generate.Options{Features: feature.All})
	tests := 0
	result := Shrink(t.Context(), Case{program, setup}, func(Case) bool { tests++; return false }, Options{Budget: 20})
	if tests > 20 || result.Tests != tests || !result.Unfinished || result.Program != program {
		t.Errorf("%d tests were made, and the result is %+v", tests, result)
	}
}

func TestCandidatesObeyTheGrammarAndLeaveTheStartAlone(t *testing.T) {
	for i := range 40 {
		program, setup := generate.Program(3, 100+i, generate.Options{Features: feature.All})
		start := Case{program, setup}
		before, want := text(t, start), run(start)
		result := Shrink(t.Context(), start, func(c Case) bool {
			parse(t, text(t, c))
			return slices.Equal(run(c).Output, want.Output)
		}, Options{Reference: reference, Budget: 300})
		if text(t, start) != before || !slices.Equal(run(start).Output, want.Output) || !slices.Equal(run(result.Case).Output, want.Output) {
			t.Errorf("%s\nwas changed, or shrinks to something that passes: %s", before, text(t, result.Case))
		}
	}
}
