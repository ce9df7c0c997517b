package fuzz_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A flaw changes the text or the setup that an otherwise correct interpreter is given.
type flaw func(text *string, setup *domain.Setup)

func interpreterWith(language outside.Language, flaws ...flaw) []*outside.Implementation {
	return []*outside.Implementation{outside.InProcess("mine", language, func(ctx context.Context, text string, setup domain.Setup) domain.Outcome {
		for _, f := range flaws {
			f(&text, &setup)
		}
		program, err := syntax.Parse(source.NewFile("mine", text), language.Dialect)
		if err != nil {
			return domain.Outcome{Status: domain.StatusError, Error: &domain.RunError{Kind: "syntax"}}
		}
		return direct.Semantics{}.Run(ctx, program, setup)
	})}
}

func choosing(name, value string) flaw {
	return func(_ *string, setup *domain.Setup) { _ = setup.Choices.Set(name, value) }
}

func misreading(written, read string) flaw {
	return func(text *string, _ *domain.Setup) { *text = strings.ReplaceAll(*text, written, read) }
}

func imp(features feature.Set) outside.Language {
	return outside.Language{Dialect: syntax.Imp, Features: features}
}

func TestACorrectInterpreterOfAnyLanguageGetsNoFinding(t *testing.T) {
	for _, dialect := range syntax.Dialects() {
		// The least that the dialect can say anything with.
		least := map[syntax.Dialect]feature.Set{syntax.Calc: feature.Output, syntax.Hardin: feature.Blocks}[dialect]
		for i, features := range []feature.Set{0, feature.Blocks | feature.Routines, feature.All &^ feature.Errors &^ feature.BigInts, feature.All} {
			language := outside.Language{Dialect: dialect, Choices: dialect.Choices(), Features: features | least, Block: syntax.BlockStyles()[i]}
			t.Run(fmt.Sprint(dialect, " ", i), func(t *testing.T) {
				t.Parallel()
				report := run(t, fuzz.Options{Implementations: interpreterWith(language), Seed: 2, Count: 150})
				if len(report.Findings) > 0 || report.Tested != 150 || report.Skipped > report.Tested {
					t.Errorf("%+v", report)
				}
			})
		}
	}
}

func TestGivesUpWhenNothingCanBeSent(t *testing.T) {
	silent := interpreterWith(outside.Language{Dialect: syntax.Calc})
	if _, err := fuzz.Run(t.Context(), fuzz.Options{Implementations: silent}); err == nil || !strings.Contains(err.Error(), "it needs output") {
		t.Errorf("the error is %v", err)
	}
}

// Whatever the dialect and the parentheses, a finding's program must be sent again as the same text.
func TestFindingsReplayInEveryDialect(t *testing.T) {
	for _, dialect := range syntax.Dialects() {
		t.Run(string(dialect), func(t *testing.T) {
			t.Parallel()
			language := outside.Language{Dialect: dialect, Choices: dialect.Choices(), Features: feature.All}
			for seed := range uint64(12) {
				// With a budget of one test the program stays large.
				failsIfLong := func(text *string, _ *domain.Setup) {
					if len(*text) > 60 {
						panic("too long")
					}
				}
				impls := interpreterWith(language, failsIfLong)
				f := run(t, fuzz.Options{Implementations: impls, Seed: seed, Count: 1000, Shard: 90, Shards: 100, Budget: 1}).Findings[0]
				program, err := syntax.Parse(source.NewFile("finding", f.Program), f.Dialect)
				if err != nil {
					t.Fatal(err)
				}
				if trial, whyNot := impls[0].Prepare(t.Context(), program, f.Setup, outside.Options{}); f.Flaky || trial == nil || trial.Text != f.Sent {
					t.Errorf("%s\nwas sent as\n%s\nand is now %+v %s", f.Program, f.Sent, trial, whyNot)
				}
			}
		})
	}
}
