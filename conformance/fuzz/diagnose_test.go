package fuzz_test

import (
	"maps"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/domain"
)

func checkDiagnosis(t *testing.T, features feature.Set, choice, meant, actual string) {
	t.Run(choice+"="+actual+" for "+meant, func(t *testing.T) {
		t.Parallel()
		language := imp(features)
		_ = language.Choices.Set(choice, meant)
		report := run(t, fuzz.Options{Implementations: interpreterWith(language, choosing(choice, actual)), Seed: 3, Count: 5000})
		if len(report.Findings) != 1 {
			t.Fatalf("there are %d findings", len(report.Findings))
		}
		f := report.Findings[0]
		if !maps.Equal(f.BehavesAs, map[string]string{choice: actual}) || f.Nodes > 20 {
			t.Errorf("%s behaves as %v and resembles %v", f.Program, f.BehavesAs, f.Resembles)
		}
	})
}

func TestEveryChoiceIsDiagnosedBothWays(t *testing.T) {
	for _, choice := range domain.AllChoices() {
		for _, value := range choice.Values[1:] {
			checkDiagnosis(t, feature.All, choice.Name, choice.Values[0], value)
			checkDiagnosis(t, feature.All, choice.Name, value, choice.Values[0])
		}
	}
}

func TestDiagnosisWithFewFeatures(t *testing.T) {
	checkDiagnosis(t, feature.Division, "division", "truncate", "floor")
	checkDiagnosis(t, feature.Remainder, "division", "floor", "truncate")
	checkDiagnosis(t, feature.Division|feature.Errors, "logic", "strict", "short")
	checkDiagnosis(t, feature.Division, "logic", "short", "strict")
	checkDiagnosis(t, feature.Division|feature.Errors|feature.Booleans, "order", "left", "right")
	checkDiagnosis(t, feature.Valof, "order", "right", "left")
	checkDiagnosis(t, 0, "ints", "unbounded", "natural")
	checkDiagnosis(t, feature.BigInts, "ints", "wrap64", "wrap32")
	checkDiagnosis(t, feature.BigInts, "ints", "wrap32", "wrap64")
	checkDiagnosis(t, 0, "maxint", "0", "9999")
}

// A bug that looks like a choice on one program must not be given its name.
func TestANearMissIsNotDiagnosed(t *testing.T) {
	floorsOnlyWithoutRemainder := func(text *string, setup *domain.Setup) {
		setup.Choices.FloorDivision = !strings.Contains(*text, "%")
	}
	impl := interpreterWith(imp(feature.Division|feature.Remainder), floorsOnlyWithoutRemainder)
	f := run(t, fuzz.Options{Implementations: impl, Seed: 1, Count: 5000}).Findings[0]
	if len(f.BehavesAs) > 0 {
		t.Errorf("%s behaves as %v", f.Program, f.BehavesAs)
	}
}
