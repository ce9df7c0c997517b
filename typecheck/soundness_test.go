package typecheck_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
	"github.com/semlab/semlab/typecheck"
)

const (
	soundnessPrograms = 1000
	mutantsEach       = 20
)

// Generated programs are mostly well typed by construction, and say little about
// the checker's gaps. Their mutants lie on both sides of the line.
func TestAcceptedProgramsNeverEndInTypeOrUnbound(t *testing.T) {
	options := generate.Options{
		Features: feature.All,
		Vary:     slices.DeleteFunc(domain.AllChoices(), func(c domain.Choice) bool { return c.Name == "truth" }),
		MaxSize:  80,
	}
	random := rand.New(rand.NewPCG(1, 1))
	var accepted, mutants, acceptedMutants int
	for index := range soundnessPrograms {
		p, setup := generate.Program(1, index, options)
		if !acceptedAndSound(t, p, setup) {
			continue
		}
		accepted++
		tokens := strings.Fields(oneLine(t, p))
		for range mutantsEach {
			mutant, err := syntax.Parse(source.NewFile("mutant", mutate(tokens, random)), syntax.Imp)
			if err != nil {
				continue
			}
			if mutants++; acceptedAndSound(t, mutant, varied(setup, random)) {
				acceptedMutants++
			}
		}
	}
	t.Logf("accepted %d of %d programs, and %d of %d mutants", accepted, soundnessPrograms, acceptedMutants, mutants)
	if accepted < soundnessPrograms/2 || acceptedMutants < mutants/10 || acceptedMutants > mutants*9/10 {
		t.Error("too few programs on one side of the line")
	}
}

func acceptedAndSound(t *testing.T, p *ast.Program, setup domain.Setup) bool {
	t.Helper()
	if len(typecheck.Check(p, setup.Choices, setup.Set)) > 0 {
		return false
	}
	setup.Fuel = 200
	failure := conformance.Run(t.Context(), conformance.Builtin()[0], p, setup).Error
	if failure != nil && (failure.Kind == domain.ErrType || failure.Kind == domain.ErrUnbound) {
		t.Fatalf("accepted with choices %q, but %s:\n%s", setup.Choices, failure.Message, oneLine(t, p))
	}
	return true
}

func oneLine(t *testing.T, p *ast.Program) string {
	t.Helper()
	text, err := syntax.Print(p, syntax.Style{OneLine: true})
	if err != nil {
		t.Fatal(err)
	}
	return text
}

// mutate replaces one token by another of the program's or by a small phrase, or drops it.
func mutate(tokens []string, random *rand.Rand) string {
	phrases := []string{"", "true", "1", "(1, true)", "[1]", "ref a", "@a", "fst a", "bool", "int", "const", "var", "result", "=", "+", "and"}
	if random.IntN(2) == 0 {
		phrases = tokens
	}
	mutant := slices.Clone(tokens)
	mutant[random.IntN(len(mutant))] = phrases[random.IntN(len(phrases))]
	return strings.Join(mutant, " ")
}

// varied now and then makes a choice stricter, or withholds the initial values.
func varied(setup domain.Setup, random *rand.Rand) domain.Setup {
	switch random.IntN(10) {
	case 0:
		setup.Choices.StoreInts = true
	case 1:
		setup.Choices.UndeclaredError = true
	case 2:
		setup.Choices.NoRecursion = true
	case 3:
		setup.Set = nil
	}
	return setup
}
