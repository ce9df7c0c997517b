package suiteedit

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/syntax"
)

func saved(t testing.TB, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "found.yaml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func content(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func load(t testing.TB, path string) *suite.Suite {
	t.Helper()
	suites, err := suite.Loader{}.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return suites[0]
}

func mustPass(t *testing.T, path string) {
	t.Helper()
	for result := range (suite.Runner{}).Run(t.Context(), load(t, path)) {
		if result.Status() != suite.Passed {
			t.Errorf("%s fails:\n%s", result.Case.Name, result.Detail())
		}
	}
}

var halving = Case{
	Name: "halving", Program: "x := -7 / 2", Setup: domain.Setup{Fuel: domain.DefaultFuel},
	Expect: suite.Expect{Status: domain.StatusOK, State: map[string]string{"x": "-3"}},
}

func TestAppendFollowsTheFile(t *testing.T) {
	const (
		block = "  - name: halving\n    program: \"x := -7 / 2\"\n    expect:\n      state: {x: -3}\n"
		flow  = `{name: halving, program: "x := -7 / 2", expect: {state: {x: -3}}}`
		first = `{name: a, program: skip}`
	)
	for before, after := range map[string]string{
		"":                                     "suite: found\ncases:\n" + block,
		"# mine":                               "# mine\nsuite: found\ncases:\n" + block,
		"---\n":                                "---\nsuite: found\ncases:\n" + block,
		"suite: s\n":                           "suite: s\ncases:\n" + block,
		"cases:\n":                             "cases:\n" + block,
		"cases: [] # none\nsuite: s\n":         "cases: # none\n" + block + "suite: s\n",
		"cases:\n- " + first + " # a\n\n# end": "cases:\n- " + first + " # a\n- " + flow + "\n\n# end",
		"cases: [" + first + "]\n...\n":        "cases: [" + first + ", " + flow + "]\n...\n",
		"\uFEFFcases:\r\n - " + first + "\r\n": "\uFEFFcases:\r\n - " + first + "\r\n - " + flow + "\r\n",
		"cases:\n  - name: a\n    program: |\n      skip": "cases:\n  - name: a\n    program: |\n      skip\n" + strings.TrimSuffix(block, "\n"),
		"dialect: watt\nchoices: {division: floor}\nfuel: 5\ncases:\n- " + first: "dialect: watt\nchoices: {division: floor}\nfuel: 5\ncases:\n- " + first +
			"\n- {name: halving, dialect: imp, choices: {division: truncate}, fuel: 10000000, program: \"x := -7 / 2\", expect: {state: {x: -3}}}",
	} {
		path := saved(t, before)
		if added, err := Append(path, halving); added != 1 || err != nil {
			t.Errorf("%q: added %d, %v", before, added, err)
			continue
		}
		if got := content(t, path); got != after {
			t.Errorf("%q became\n%q, want\n%q", before, got, after)
		}
		mustPass(t, path)
	}
}

func TestAppendWritesTheWholeStart(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new.yaml")
	choices := syntax.Watt.Choices()
	choices.NoRecursion = true
	_, err := Append(path, Case{
		Name: "a: b\n#c", Program: "read y;\nwrite (y, null)\n", Dialect: syntax.Watt,
		Setup:  domain.Setup{Choices: choices, Set: map[string]domain.Value{"y": domain.Int(0), "null": domain.Bool(true)}, Input: []domain.Value{domain.Int(-4)}},
		Expect: Expecting(domain.Outcome{Status: domain.StatusOK, Output: []string{"(-4, true)"}, State: map[string]string{"y": "-4", "null": "true"}}),
	})
	const want = `suite: new
cases:
  - name: "a: b #c"
    dialect: watt
    choices: {recursion: "off"}
    fuel: 0
    program: |-
      read y;
      write (y, null)
    set: {"null": true, y: 0}
    input: [-4]
    expect:
      output: ["(-4, true)"]
      state: {"null": true, y: -4}
`
	if err != nil || content(t, path) != want {
		t.Fatalf("got %v\n%s", err, content(t, path))
	}
	mustPass(t, path)
}

func TestAppendRepeatsNeitherCasesNorNames(t *testing.T) {
	path := saved(t, "cases:\n- {name: halving (2), program: skip}\n")
	floor, other := halving, halving
	floor.Setup.Choices.FloorDivision, other.Program = true, "x := -6 / 2"
	for _, want := range []int{3, 0} {
		if added, err := Append(path, halving, halving, floor, other); added != want || err != nil {
			t.Fatalf("added %d, %v; want %d", added, err, want)
		}
	}
	var names []string
	for _, c := range load(t, path).Cases {
		names = append(names, c.Name)
	}
	if got := strings.Join(names, ", "); got != "halving (2), halving, halving (3), halving (4)" {
		t.Errorf("the names are %s", got)
	}
}

func TestAppendLeavesWhatIsNoSuite(t *testing.T) {
	for _, text := range []string{"x := 1", "command: [python3]", "cases: 5", "cases: [", "suite: s\ncaess: []"} {
		path := saved(t, text)
		if _, err := Append(path, halving); err == nil || content(t, path) != text {
			t.Errorf("%q: got %v and %q", text, err, content(t, path))
		}
	}
	impossible := halving
	impossible.Expect = suite.Expect{Status: domain.StatusLimit, Limit: domain.LimitTime}
	path := saved(t, "")
	if _, err := Append(path, impossible); err == nil || content(t, path) != "" {
		t.Error("a case that no suite may hold was written")
	}
	if _, err := Append(filepath.Join(t.TempDir(), "no", "such.yaml")); err == nil {
		t.Error("a path in a missing folder was found fit")
	}
}

func TestAppendersLoseNothing(t *testing.T) {
	const appenders = 8
	path := saved(t, "")
	var all sync.WaitGroup
	for n := range appenders {
		all.Go(func() {
			if _, err := Append(path, Case{Program: fmt.Sprint("write ", n)}); err != nil {
				t.Error(err)
			}
		})
	}
	all.Wait()
	if got := len(load(t, path).Cases); got != appenders {
		t.Errorf("%d cases are left of %d", got, appenders)
	}
}

func update(t testing.TB, s *suite.Suite) error {
	revised := map[string]suite.Expect{}
	for result := range (suite.Runner{}).Run(t.Context(), s) {
		if e, changed := Revised(result); changed {
			revised[result.Case.Name] = e
		}
	}
	return Update(s.File, revised)
}

func TestUpdateChecksWhatWasChecked(t *testing.T) {
	const ok, fails = "write 1; var a := [2, 3]; x := 4", "write 1; x := 1 / 0"
	for _, c := range []struct{ program, before, after string }{
		{ok, "{}", `{output: [1], state: {a: "[2, 3]", x: 4}}`},
		{ok, "{output: [7, 8]}", "{output: [1]}"},
		{ok, "{output: [01], steps: 9}", "{output: [01], steps: 0}"},
		{ok, "{has: {x: 5}}", "{has: {x: 4}}"},
		{ok, "{has: {z: 5}}", `{state: {a: "[2, 3]", x: 4}}`},
		{ok, "{state: {x: +4, z: 1, a: [2, 9, 9]}}", "{state: {x: +4, a: [2, 3]}}"},
		{ok, "{error: type}", `{output: [1], state: {a: "[2, 3]", x: 4}}`},
		{ok, "{check: rejected}", "{check: ok}"},
		{fails, "{check: ok}", "{check: ok}"},
		{fails, "{error: type}", "{error: div-by-zero}"},
		{fails, "{output: [], has: {x: 1}, check: ok}", "{output: [1], error: div-by-zero, check: ok}"},
		{"while true do write 1", "{state: {}}", "{limit: fuel}"},
	} {
		file := func(expect string) string {
			return fmt.Sprintf("fuel: 1000\ncases:\n- {name: a, program: %q, expect: %s}\n", c.program, expect)
		}
		path := saved(t, file(c.before))
		if err := update(t, load(t, path)); err != nil || content(t, path) != file(c.after) {
			t.Errorf("%s: got %v\n%swant %s", c.before, err, content(t, path), c.after)
		}
		mustPass(t, path)
	}
}

func TestUpdateLeavesAFileThatHasChanged(t *testing.T) {
	path := saved(t, "cases: [{name: a, program: skip}]")
	s := load(t, path)
	const edited = "cases: [{name: b, program: skip}]"
	if err := os.WriteFile(path, []byte(edited), 0o600); err != nil {
		t.Fatal(err)
	}
	if err := update(t, s); err == nil || content(t, path) != edited {
		t.Errorf("got %v and %s", err, content(t, path))
	}
}

func BenchmarkUpdate(b *testing.B) {
	for _, size := range []int{1000, 10_000} {
		var text strings.Builder
		for n := range size {
			fmt.Fprintf(&text, "  - name: case %d # why\n    program: x := %[1]d\n    expect: {state: {y: 0}}\n", n)
		}
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			for b.Loop() {
				if err := update(b, load(b, saved(b, "cases:\n"+text.String()))); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
