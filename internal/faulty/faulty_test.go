package faulty_test

import (
	"context"
	"flag"
	"maps"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/faulty"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

var scale = flag.Int("scale", 1, "try this many times more generated programs")

func summary(fault *faulty.Fault, o domain.Outcome) string {
	parts := o.Output
	if fault.Group == "The final state" {
		for _, name := range slices.Sorted(maps.Keys(o.State)) {
			parts = append(parts, name+" = "+o.State[name])
		}
	}
	if o.Error != nil {
		parts = append(parts, string(o.Error.Kind))
	}
	if o.Limit != "" {
		parts = append(parts, string(o.Limit))
	}
	return strings.Join(parts, "; ")
}

func TestEveryFaultIsLive(t *testing.T) {
	if len(witnesses) != len(faulty.All()) {
		t.Errorf("%d witnesses for %d faults", len(witnesses), len(faulty.All()))
	}
	for _, fault := range faulty.All() {
		t.Run(fault.Name, func(t *testing.T) {
			w := witnesses[fault.Name]
			if w.right == w.wrong {
				t.Fatal("it has no witness")
			}
			program, err := syntax.Parse(source.NewFile(fault.Name, w.program), syntax.Imp)
			if err != nil {
				t.Fatal(err)
			}
			setup := domain.Setup{Choices: fault.Choices, Input: []domain.Value{domain.Int(1), domain.Int(2), domain.Int(-1 << 32)}}
			setup.Set = map[string]domain.Value{"g": domain.Int(-1)}
			if needed := feature.Needed(t.Context(), program, setup); !(fault.Features | feature.Output | feature.BigInts).Has(needed) {
				t.Errorf("the witness needs %v", needed)
			}
			if got := summary(fault, direct.Semantics{}.Run(t.Context(), program, setup)); got != w.right {
				t.Errorf("the reference gives %q, want %q", got, w.right)
			}
			if got := summary(fault, faulty.Run(w.program, setup, nil)); got != w.right {
				t.Errorf("with no fault: got %q, want %q", got, w.right)
			}
			if got := summary(fault, faulty.Run(w.program, setup, fault)); got != w.wrong {
				t.Errorf("with the fault: got %q, want %q", got, w.wrong)
			}
		})
	}
}

// eachTrial gives generated programs of all sizes, in every style of parentheses.
func eachTrial(ctx context.Context, count int, vary []domain.Choice, try func(*outside.Implementation, *outside.Trial)) {
	for index := 0; index < 3*count; index += 3 {
		program, setup := generate.Program(1, index, generate.Options{Features: feature.All, Vary: vary})
		setup.Fuel = 10_000
		sound := outside.InProcess("sound", outside.Language{Features: feature.All, Choices: setup.Choices},
			func(_ context.Context, text string, setup domain.Setup) domain.Outcome {
				return faulty.Run(text, setup, nil)
			})
		style := outside.Options{Parens: syntax.Parens(index / 3 % 3), Seed: uint64(index), IntegerBits: 10_000}
		if trial, _ := sound.Prepare(ctx, program, setup, style); trial != nil {
			try(sound, trial)
		}
	}
}

func TestWithNoFaultItAgreesWithTheReference(t *testing.T) {
	for _, vary := range [][]domain.Choice{nil, domain.AllChoices()} {
		count, sent := 1000**scale, 0
		eachTrial(t.Context(), count, vary, func(sound *outside.Implementation, trial *outside.Trial) {
			sent++
			if answer := sound.Ask(t.Context(), trial); answer.Verdict != outside.Right || answer.Outcome.Steps != trial.Expected.Steps {
				t.Fatalf("%s\nunder %q: got %+v, want %+v", trial.Text, trial.Setup.Choices, answer, trial.Expected)
			}
		})
		if sent < count/2 {
			t.Errorf("only %d of %d programs were sent", sent, count)
		}
	}
}

// A panic would count as a finding, and make a fault look easier than it is.
func TestNoFaultPanics(t *testing.T) {
	impls := map[string]*outside.Implementation{}
	for _, fault := range faulty.All() {
		impls[fault.Name] = fault.Implementation()
	}
	eachTrial(t.Context(), 40**scale, nil, func(_ *outside.Implementation, trial *outside.Trial) {
		for name, impl := range impls {
			if answer := impl.Ask(t.Context(), trial); answer.Verdict == outside.Died {
				t.Fatalf("%s: %s\n%s", name, answer.Outcome.Crash, trial.Text)
			}
		}
	})
}

func TestRunawaysEndWithNoFuelLimit(t *testing.T) {
	for _, text := range []string{
		"while true do skip",
		"func f(n) is 1 + f(n); write f(0)",
		"x := 2; while true do x := x * x",
		"func f(n) is f((n, n)); write f(0)",
		"var a : array 99999999999999999999 of int",
	} {
		if outcome := faulty.Run(text, domain.Setup{}, nil); outcome.Status != domain.StatusLimit {
			t.Errorf("%s: got %+v, want a limit", text, outcome)
		}
	}
}

func TestTheBinaryDoesNotImportIt(t *testing.T) {
	imports, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "../../cmd/semlab").Output()
	if err != nil {
		t.Fatal(err)
	}
	if strings.Contains(string(imports), "internal/faulty") {
		t.Error("cmd/semlab imports internal/faulty")
	}
}
