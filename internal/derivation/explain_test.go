package derivation_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/errval"
	"github.com/semlab/semlab/internal/derivation"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func parse(t testing.TB, text string) *ast.Program {
	t.Helper()
	program, err := syntax.Parse(source.NewFile("test.imp", text), "")
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// explain uses all five semantics if it is given none.
func explain(t testing.TB, program *ast.Program, setup domain.Setup, options derivation.Options, semantics ...conformance.Semantics) *derivation.Explanation {
	if semantics == nil {
		semantics = conformance.Builtin()
	}
	return derivation.Explain(t.Context(), program, setup, semantics, conformance.Compare(t.Context(), program, setup, semantics...), options)
}

// all lists steps and their premises, in the order in which they began.
func all(steps []*derivation.Step) []*derivation.Step {
	var found []*derivation.Step
	for _, step := range steps {
		found = append(append(found, step), all(step.Premises)...)
	}
	return found
}

// outline gives a line for each step, indented by its depth.
func outline(steps []*derivation.Step, indent string) []string {
	var lines []string
	for _, step := range steps {
		line := strings.TrimSpace(step.Phrase + " " + step.Result)
		switch {
		case step.Folded > 0:
			line = fmt.Sprintf("(%d rules, %d rounds)", step.Folded, step.Rounds)
		case step.Round > 0:
			line = fmt.Sprintf("round %d: %s", step.Round, line)
		}
		lines = append(append(lines, indent+line), outline(step.Premises, indent+"  ")...)
	}
	return lines
}

// innermostFailure is the last step to begin among those that fail.
func innermostFailure(d *derivation.Derivation) *derivation.Step {
	for _, step := range slices.Backward(all(d.Steps)) {
		if step.Ending == derivation.Failed {
			return step
		}
	}
	return nil
}

// checkSound tests what holds of every explanation of a run that was watched to its end.
func checkSound(t *testing.T, what string, e *derivation.Explanation) {
	t.Helper()
	if e.Parting != nil {
		t.Errorf("%s: the semantics part: %+v", what, e.Parting)
	}
	for i, d := range e.Derivations {
		var shown, folded int64
		for _, step := range all(d.Steps) {
			if folded += step.Folded; step.Folded == 0 {
				shown++
			}
		}
		if shown != int64(d.Shown) || shown+folded != d.Rules || d.Caveat != "" {
			t.Errorf("%s, %s: %d shown and %d folded, but it says %d of %d. %s", what, d.Semantics, shown, folded, d.Shown, d.Rules, d.Caveat)
		}
		if failed := innermostFailure(d) != nil; failed != (e.Comparison[i].Status != domain.StatusOK) {
			t.Errorf("%s, %s: the run ends in %s, but a failure is shown: %t", what, d.Semantics, e.Comparison[i].Status, failed)
		}
	}
}

func TestExamplesAreDerivedWithTheirOwnOutcomes(t *testing.T) {
	paths, _ := filepath.Glob("../../examples/*.*")
	paths = slices.DeleteFunc(paths, func(path string) bool { return slices.Contains([]string{".go", ".md", ".yaml"}, filepath.Ext(path)) })
	if len(paths) == 0 {
		t.Fatal("no examples")
	}
	for _, path := range paths {
		file, err := source.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		program, err := syntax.Parse(file, "")
		if err != nil {
			t.Fatal(err)
		}
		e := explain(t, program, domain.Setup{Choices: syntax.Dialect(program.Dialect).Choices()}, derivation.Options{Length: 2000})
		checkSound(t, path, e)
		for i, d := range e.Derivations {
			written := []string{}
			for _, step := range all(d.Steps) {
				if step.Written != "" {
					written = append(written, step.Written)
				}
			}
			if d.Rules <= 2000 && (int64(d.Shown) != d.Rules || !slices.Equal(written, e.Comparison[i].Output)) {
				t.Errorf("%s, %s: %d of %d rules write %v, but the run writes %v", path, d.Semantics, d.Shown, d.Rules, written, e.Comparison[i].Output)
			}
		}
	}
}

func TestGeneratedProgramsAreDerivedSoundly(t *testing.T) {
	for index := range 200 {
		program, setup := generate.Program(7, index, generate.Options{Features: feature.All, Vary: domain.AllChoices()})
		options := derivation.Options{Depth: index % 4, Length: 1 + index%40}
		e := explain(t, program, setup, options)
		checkSound(t, fmt.Sprint("program ", index), e)
		for _, d := range e.Derivations {
			if e.Comparison[0].Status == domain.StatusOK && d.Shown > options.Length {
				t.Errorf("program %d, %s: %d rules are shown, with a length of %d", index, d.Semantics, d.Shown, options.Length)
			}
		}
	}
}

func TestFolding(t *testing.T) {
	// A round of the loop is 3 rules for the test and 5 for the body.
	const loop = "while i < 1000 do i := i + 1"
	for _, test := range []struct {
		name, program string
		options       derivation.Options
		want          []string
	}{
		{"a short run is whole", "write 1 + 2", derivation.Options{}, []string{
			"write 1 + 2", "  write 1 + 2", "    1 + 2 3", "      1 1", "      2 2",
		}},
		{"by depth", "write 1 + 2; skip", derivation.Options{Depth: 2}, []string{
			"write 1 + 2; skip", "  write 1 + 2", "    (3 rules, 0 rounds)", "  skip",
		}},
		{"a loop keeps its first round and its last test", loop, derivation.Options{Length: 5}, []string{
			loop, "  " + loop,
			"    round 1: i < 1000 true", "      (2 rules, 0 rounds)",
			"    i := i + 1", "      (4 rules, 0 rounds)",
			"    (7992 rules, 999 rounds)",
			"    round 1001: i < 1000 false", "      (2 rules, 0 rounds)",
		}},
		{"a long block keeps its last command", strings.Repeat("skip; ", 99) + "x := 1", derivation.Options{Length: 3}, []string{
			"skip; skip; skip; skip; skip; skip; skip; …", "  skip", "  (98 rules, 0 rounds)", "  x := 1", "    (2 rules, 0 rounds)",
		}},
	} {
		d := explain(t, parse(t, test.program), domain.Setup{}, test.options, direct.Semantics{}).Derivations[0]
		if diff := cmp.Diff(test.want, outline(d.Steps, "")); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.name, diff)
		}
	}
}

func TestThePathToAnErrorIsNeverFolded(t *testing.T) {
	for _, test := range []struct {
		name, program, fails string
		maxint               string
	}{
		{"after a long loop", "while true do { i := i + 1; x := 1 / (5000 - i) }", "1 / (5000 - i)", "0"},
		{"at the bottom of a recursion", "func f(n) is if n = 0 then 1 / n else f(n - 1); write f(3000)", "1 / n", "0"},
		{"on the way back from one", "func f(n) is if n = 0 then 0 else 2 + f(n - 1); write f(3000)", "2 + f(n - 1)", "3000"},
		{"after one", "func f(n) is if n = 0 then 0 else f(n - 1); write 1 / f(3000)", "1 / f(3000)", "0"},
		{"deep in a phrase", "write " + strings.Repeat("-(", 400) + "7 % 0" + strings.Repeat(")", 400), "7 % 0", "0"},
	} {
		var setup domain.Setup
		if err := setup.Choices.Set("maxint", test.maxint); err != nil {
			t.Fatal(err)
		}
		program := parse(t, test.program)
		e := explain(t, program, setup, derivation.Options{Depth: 1, Length: 1})
		checkSound(t, test.name, e)
		for _, d := range e.Derivations {
			failed := innermostFailure(d)
			if failed == nil || program.File.Slice(failed.At) != test.fails || d.Shown > 100 {
				t.Errorf("%s, %s: want %s to fail among few rules; of %d it is %+v", test.name, d.Semantics, test.fails, d.Shown, failed)
			} else if d.Semantics == (errval.Semantics{}).Name() && !strings.HasSuffix(failed.Result, "arises here") {
				t.Errorf("%s: the innermost failure is %q", test.name, failed.Result)
			}
		}
	}
}

func TestAnEndlessRunIsWatchedOnlyAtItsStart(t *testing.T) {
	program, setup := parse(t, "while true do skip"), domain.Setup{Fuel: 600_000}
	d := explain(t, program, setup, derivation.Options{Length: 10}, direct.Semantics{}).Derivations[0]
	if d.Rules != 1_000_000 || !strings.Contains(d.Caveat, "fuel") || d.Steps[0].Ending != derivation.Unfinished {
		t.Errorf("%d rules, the outermost %s: %s", d.Rules, d.Steps[0].Ending, d.Caveat)
	}
	// The program, the loop, a test and a skip for each step, and the test that finds no fuel.
	d = explain(t, program, setup, derivation.Options{Length: 10, Whole: true}, direct.Semantics{}).Derivations[0]
	if d.Rules != 2+2*setup.Fuel+1 || d.Caveat != "" || d.Steps[0].Result != "fail limit fuel" {
		t.Errorf("watched whole: %d rules give %q. %s", d.Rules, d.Steps[0].Result, d.Caveat)
	}
}

func TestHugeValuesAndPhrasesAreCut(t *testing.T) {
	name := strings.Repeat("é", 5000)
	text := "var " + name + " : array 100000 of int; var b := " + name + "; x := 2; while i < 14 do { x := x * x; i := i + 1 }; write (x, b)"
	e := explain(t, parse(t, text), domain.Setup{}, derivation.Options{Length: 200})
	checkSound(t, "huge values", e)
	for _, d := range e.Derivations {
		for _, step := range all(d.Steps) {
			texts := []string{step.Head, step.Result, step.Written}
			for _, note := range slices.Concat(step.Before, step.After) {
				texts = append(texts, note.Text)
			}
			for _, text := range texts {
				if n := utf8.RuneCountInString(text); n > 401 || !utf8.ValidString(text) {
					t.Fatalf("%s keeps %d characters: %.80q", d.Semantics, n, text)
				}
			}
		}
	}
}

func TestLineup(t *testing.T) {
	e := explain(t, parse(t, "proc p() is write i;\nwhile i < 100 do i := i + 1;\np()"), domain.Setup{}, derivation.Options{Length: 30})
	var got []string
	for _, event := range e.Lineup.Events {
		got = append(got, fmt.Sprintf("%d line %d: %s %s by %s", event.Number, event.Line, event.Phrase, event.Event, event.Rules["core"]))
		if len(event.Rules) != len(conformance.Builtin()) {
			t.Errorf("event %d has the rules %v", event.Number, event.Rules)
		}
	}
	want := []string{
		"1 line 2: i := i + 1 stores 1 by assign", "2 line 2: i := i + 1 stores 2 by assign", "3 line 2: i := i + 1 stores 3 by assign",
		"100 line 2: i := i + 1 stores 100 by assign", "101 line 3: p() calls p by procedure-call", "102 line 1: write i writes 100 by write",
	}
	if diff := cmp.Diff(want, got); diff != "" || e.Lineup.Count != 102 {
		t.Errorf("%d events (-want +got):\n%s", e.Lineup.Count, diff)
	}
}
