package interpreters_test

import (
	"flag"
	"testing"

	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

var scale = flag.Int("scale", 1, "try this many times more generated programs")

func load(t *testing.T, path string) *outside.Implementation {
	t.Helper()
	impl, err := outside.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(impl.Close)
	return impl
}

func TestVerdicts(t *testing.T) {
	for path, verdicts := range map[string]map[string]outside.Verdict{
		"text.yaml": {
			"n := 5; f := 1; while n > 0 do { f := f * n; n := n - 1 }": outside.Right,
			"x := -7 / 2; y := 7 % -2; z_1 := 1 - 2 - 3":                outside.Right,
			"if not 1 < 2 or true and false then x := 1 else x := 2":    outside.Right,
		},
		"buggy.yaml": {
			"x := 7 / 2":  outside.Right,
			"x := -7 / 2": outside.Wrong,
		},
		"json.yaml": {
			"skip; let var b : bool; const c = 2 in x := c":     outside.Right,
			"write := 99999999999 * 99999999999; write write":   outside.Right,
			"var x := 1; { var x := x + 1; write x }; write x":  outside.Right,
			"write 1; const c = 1; c := 1 / 0":                  outside.Right,
			"if true then if false then write 1 else read read": outside.Right,
		},
	} {
		impl := load(t, path)
		for text, want := range verdicts {
			program, err := syntax.Parse(source.NewFile("test", text), syntax.Imp)
			if err != nil {
				t.Fatal(err)
			}
			trial, whyNot := impl.Prepare(t.Context(), program, domain.Setup{Choices: impl.Choices}, outside.Options{})
			if trial == nil {
				t.Fatalf("%s: %s was not sent: %s", path, text, whyNot)
			}
			if answer := impl.Ask(t.Context(), trial); answer.Verdict != want {
				t.Errorf("%s: %s: want %s, got %+v", path, text, want, answer)
			}
		}
	}
}

func TestGeneratedProgramsAreRight(t *testing.T) {
	// The text protocol starts a process for each.
	for path, count := range map[string]int{"text.yaml": 15, "json.yaml": 1000} {
		impl := load(t, path)
		options := generate.Options{Features: impl.Features, Choices: impl.Choices, StateOnly: !impl.AnswersOutput()}
		for index, sent := 0, 0; sent < count**scale; index += 7 {
			program, setup := generate.Program(1, index, options)
			setup.Fuel = 10_000
			style := outside.Options{Parens: syntax.Parens(index % 3), Seed: uint64(index), IntegerBits: 10_000}
			trial, _ := impl.Prepare(t.Context(), program, setup, style)
			if trial == nil {
				continue
			}
			sent++
			if answer := impl.Ask(t.Context(), trial); answer.Verdict != outside.Right {
				t.Fatalf("%s: %s: %+v", path, trial.Text, answer)
			}
		}
	}
}
