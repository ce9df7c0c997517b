package fuzz_test

import (
	"context"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func parse(t *testing.T, text string) *ast.Program {
	t.Helper()
	program, err := syntax.Parse(source.NewFile("test", text), syntax.Imp)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func rewriting(pattern, replacement string) flaw {
	compiled := regexp.MustCompile(pattern)
	return func(text *string, _ *domain.Setup) { *text = compiled.ReplaceAllString(*text, replacement) }
}

func TestBugsOfParsersAreFoundShrunkAndReplayed(t *testing.T) {
	const atom = `(\w+)`
	for name, test := range map[string]struct {
		flaw  flaw
		nodes int // of the smallest program that shows it
	}{
		"minus groups to the right":    {rewriting(`:= `+atom+` - `+atom+` - `+atom, ":= $1 - ( $2 - $3 )"), 7},
		"plus binds tighter":           {rewriting(`:= `+atom+` \+ `+atom+` \* `, ":= ( $1 + $2 ) * "), 7},
		"not binds tighter than =":     {rewriting(`not `+atom+` =`, "( not $1 ) ="), 6},
		"parentheses round operands":   {misreading(") and ( true )", ") ? ( true )"), 5},
		"doubled parentheses":          {rewriting(`\( \( `+atom+` \) \)`, "?"), 3},
		"else goes to the outer if":    {rewriting(`^(if \w+ then) (if \w+ then [^;{]*?) else`, "$1 { $2 } else"), 8},
		"a body takes in what follows": {rewriting(`do ([^{};]*;[^{}]*)$`, "do { $1 }"), 6},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			impls := interpreterWith(imp(feature.Conditionals), test.flaw)
			var f fuzz.Finding
			if strings.HasPrefix(name, "else") {
				found, err := fuzz.Shrink(t.Context(), parse(t, "if false then if true then x := 1 else x := 2; y := x * 3"), domain.Setup{}, fuzz.Options{Implementations: impls})
				if err != nil || found == nil {
					t.Fatal(found, err)
				}
				f = *found
			} else if report := run(t, fuzz.Options{Implementations: impls, Seed: 1, Count: 5000}); len(report.Findings) == 1 {
				f = report.Findings[0]
			} else {
				t.Fatal("it was not found")
			}
			// The rewritings are crude, and may need a little more than a parser's own bug would.
			if f.Nodes > test.nodes+4 {
				t.Errorf("%s has %d nodes, not %d", f.Program, f.Nodes, test.nodes)
			}
			trial, whyNot := impls[0].Prepare(t.Context(), parse(t, f.Program), f.Setup, outside.Options{})
			if trial == nil || trial.Text != f.Sent || impls[0].Ask(t.Context(), trial).Verdict == outside.Right {
				t.Errorf("%s, sent as %s, does not replay: %+v %s", f.Program, f.Sent, trial, whyNot)
			}
		})
	}
}

func TestAWrongAnswerDoesNotSlideIntoACrash(t *testing.T) {
	crashesOnShortPrograms := func(text *string, _ *domain.Setup) {
		if !strings.Contains(*text, "*") {
			panic("too short")
		}
	}
	impls := interpreterWith(imp(0), crashesOnShortPrograms, misreading("*", "+"))
	f, err := fuzz.Shrink(t.Context(), parse(t, "a := 5; b := a * 7; c := b - 1"), domain.Setup{}, fuzz.Options{Implementations: impls})
	if err != nil || f.Kind != "wrong answer" || f.Nodes != 5 || f.Outcomes["mine"].Status != domain.StatusOK {
		t.Errorf("%+v, %v", f, err)
	}
}

func TestShrinkingKeepsToTheFeatures(t *testing.T) {
	impls := interpreterWith(imp(feature.Division), choosing("division", "floor"))
	setup := domain.Setup{Set: map[string]domain.Value{"unused": domain.Int(3)}}
	f, err := fuzz.Shrink(t.Context(), parse(t, "total := 3 - 40; half := total / 2"), setup, fuzz.Options{Implementations: impls})
	if err != nil || feature.Needed(t.Context(), parse(t, f.Program), f.Setup) != feature.Division || f.Nodes > 7 || len(f.Set) > 0 {
		t.Errorf("%+v, %v", f, err)
	}
}

func TestShrinkSaysWhenThereIsNothingToDo(t *testing.T) {
	options := fuzz.Options{Implementations: interpreterWith(imp(0))}
	if f, err := fuzz.Shrink(t.Context(), parse(t, "x := 1"), domain.Setup{}, options); f != nil || err != nil {
		t.Errorf("all agree, but the result is %v, %v", f, err)
	}
	if _, err := fuzz.Shrink(t.Context(), parse(t, "write 1"), domain.Setup{}, options); err == nil || !strings.Contains(err.Error(), "it needs output") {
		t.Errorf("the program cannot be sent, but the error is %v", err)
	}
}

func TestAFailureThatDoesNotRepeatIsFlaky(t *testing.T) {
	var calls atomic.Int32
	once := func(text *string, _ *domain.Setup) {
		if calls.Add(1) == 10 {
			*text = "?"
		}
	}
	f := run(t, fuzz.Options{Implementations: interpreterWith(imp(0), once), Jobs: 1, Count: 20}).Findings[0]
	if !f.Flaky || f.FoundAfter != 10 || f.Program != f.Original {
		t.Errorf("%+v", f)
	}
}

func TestAnInterruptedSearchReportsWhatItHas(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	report, err := fuzz.Run(ctx, fuzz.Options{
		Implementations: interpreterWith(imp(0), misreading("*", "+")),
		Progress: func(p fuzz.Progress) {
			if p.Shrinking > 0 {
				interrupt()
			}
		},
	})
	if err != nil || !report.Interrupted || len(report.Findings) != 1 || !report.Findings[0].Unfinished || !strings.Contains(report.Findings[0].Program, "*") {
		t.Errorf("%+v, %v", report, err)
	}
}
