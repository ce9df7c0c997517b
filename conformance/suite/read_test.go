package suite

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func parse(t testing.TB, text string) *Suite {
	t.Helper()
	suite, err := Loader{}.Parse(source.NewFile("s.yaml", text))
	if err != nil {
		t.Fatal(err)
	}
	return suite
}

func files(namesAndTexts ...string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for pair := range slices.Chunk(namesAndTexts, 2) {
		fsys[pair[0]] = &fstest.MapFile{Data: []byte(pair[1])}
	}
	return fsys
}

func TestValuesAreReadIntoTheirPrintedForm(t *testing.T) {
	for written, want := range map[string]string{
		"010":                              "10",
		"-0":                               "0",
		"'+5'":                             "5",
		"-123456789012345678901234567890":  "-123456789012345678901234567890",
		`"( 1,(true , -02))"`:              "(1, (true, -2))",
		`[[1, 2], "[3,?]", "?", "(1, 2)"]`: "[[1, 2], [3, ?], ?, (1, 2)]",
		"ref  x'":                          "ref x'",
		`"(ref ?, ref e\u0301)"`:           "(ref ?, ref é)",
	} {
		got := parse(t, "cases: [{name: a, program: skip, expect: {output: ["+written+"]}}]").Cases[0].Expect.Output
		if !slices.Equal(got, []string{want}) {
			t.Errorf("%s: got %q, want %s", written, got, want)
		}
	}
}

func TestNamesMeanWhatTheySay(t *testing.T) {
	c := parse(t, "cases:\n- {name: null, program: skip, choices: {recursion: off}, set: {y: 010, n: false, on: 2, null: 3}, expect: {has: {no: 1, \"e\\u0301\": 2}}}").Cases[0]
	set := map[string]domain.Value{"y": domain.Int(10), "n": domain.Bool(false), "on": domain.Int(2), "null": domain.Int(3)}
	if c.Name != "null" || c.Line != 2 || !c.Setup.Choices.NoRecursion || !maps.Equal(c.Setup.Set, set) ||
		!maps.Equal(c.Expect.Has, map[string]string{"no": "1", "é": "2"}) {
		t.Errorf("got %+v", c)
	}
}

func TestSettingsAreLayered(t *testing.T) {
	fsys := files("plain.yaml", `cases:
- {name: silent, program: skip}
- {name: by ending, file: p/a.watt}
- {name: by text, file: 'p\k.imp'}
`, "set.yaml", `cases:
- {name: silent, file: p/a.watt}
- {name: own, program: skip, choices: {order: left, ints: natural}, dialect: k, fuel: 0}
choices: {order: right, logic: strict}
dialect: schmidt
fuel: 7
`, "p/a.watt", "skip", "p/k.imp", "int x; x = 1;")
	const watt = "assign=value-first,unset=error,undeclared=error"
	for _, c := range []struct {
		loader Loader
		want   []string
	}{
		{Loader{FS: fsys}, []string{
			"imp  10000000", "watt " + watt + " 10000000", "k logic=short 10000000",
			"schmidt order=right,store=ints 7", "k ints=natural 0"}},
		{Loader{FS: fsys, Dialect: syntax.Calc, Choices: map[string]string{"logic": "short"}, Fuel: -1}, []string{
			"calc logic=short 0", "calc logic=short 0", "calc logic=short 0",
			"schmidt order=right,store=ints 7", "k ints=natural 0"}},
	} {
		suites, err := c.loader.Load(".")
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, c := range slices.Concat(suites[0].Cases, suites[1].Cases) {
			got = append(got, fmt.Sprintf("%s %s %d", c.Dialect, c.Setup.Choices, c.Setup.Fuel))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("got  %q\nwant %q", got, c.want)
		}
	}
}

func TestRefusals(t *testing.T) {
	const start = "cases:\n- name: a\n  program: skip\n  "
	for text, want := range map[string]string{
		"suite: s":                          "1:1: a suite needs the key cases",
		"cases:":                            "1:7: cases must be a list",
		"- a":                               "1:1: a suite's list of cases goes under the key cases",
		"command: [sh]":                     "1:1: this file describes an implementation",
		"cases: []\ncommand: [sh]":          `2:1: unknown key "command"`,
		"cases: []\nchoices: {logc: short}": `2:11: unknown choice "logc"; did you mean "logic"?`,
		"cases: [{program: skip}]":          "1:9: this case needs a name",
		"cases: [{name: a}]":                "1:9: this case needs a program",
		"cases: [{name: a, file: no.imp}]":  "1:25: cannot read no.imp: file does not exist",
		"cases: [{name: a, file: .}]":       "1:25: cannot read .: it is not an ordinary file",
		"cases: [{name: a, program: {x}}]":  "1:28: program must be text, not a mapping",

		"cases:\n- &a {name: a, program: skip}\n- *a": `3:3: the case name "a" is given twice; it is also on line 2`,

		start + "file: s.yaml":                       "4:9: a case has a program or a file, not both",
		start + "name: b":                            `4:3: the key "name" is given twice`,
		start + "expcet: {}":                         `4:3: unknown key "expcet"; did you mean "expect"?`,
		start + "output: [1]":                        `4:3: output belongs inside expect`,
		start + "dialect: wat":                       `4:12: unknown dialect "wat"; did you mean "watt"?`,
		start + "fuel: 1e3":                          "4:9: fuel must be a natural number",
		start + "fuel: -1":                           "4:9: fuel must be a natural number",
		start + "set: {x: 1.5}":                      `4:12: "1.5" is not a decimal integer, true or false`,
		start + "set: {x: [1]}":                      "4:12: an initial value must be",
		start + "set: {x=1}":                         `4:9: "x=1" is not a name`,
		start + `set: {é: 1, "e\u0301": 2}`:          `4:15: the name "é" is given twice`,
		start + "input: [true]":                      "4:11: input must hold decimal integers",
		start + "input: 1":                           "4:10: input must be a list",
		start + "expect:":                            "4:10: expect must be a mapping",
		start + "expect: {outptu: []}":               `4:12: unknown key "outptu"; did you mean "output"?`,
		start + "expect: {output: }":                 "output must be a list",
		start + "expect: {error: div-by-zro}":        `4:19: unknown error kind "div-by-zro"; did you mean "div-by-zero"?`,
		start + "expect: {limit: time}":              "4:19: the limit time depends on the machine",
		start + "expect: {check: reject}":            `did you mean "rejected"?`,
		start + "expect: {error: type, limit: fuel}": "4:32: a run ends in an error or in a limit",
		start + "expect: {error: type, has: {}}":     "4:30: a run that ends in an error or a limit has no state",
		start + "expect: {error: syntax, check: ok}": "4:34: a text with a syntax error cannot be checked",
		start + "expect: {output: [(1, 2)]}":         "YAML cuts a pair at its comma",
		start + "expect: {output: [True]}":           "did you mean true?",
		start + "expect: {output: [0x10]}":           `4:21: "0x10" is not a value`,
		start + "expect: {output: [1 2]}":            `4:21: "1 2" is not a value`,
		start + "expect: {output: ['(1, 2, 3)']}":    "is not a value",
		start + "expect: {output: [[]]}":             "4:21: an array has at least one element",
		start + "expect: {state: {x: '?'}}":          `"?" is not a value`,
		start + "expect: {state: {x: }}":             "a value is missing here",
		start + "expect: {state: {x: [1, ?, 3]}}":    `write an unset cell in quotes`,

		start + "expect: {output: ['" + strings.Repeat("[", 1<<20) + "']}": "is not a value",
	} {
		_, err := Loader{FS: files("s.yaml", text)}.Load("s.yaml")
		if got := detailOf(err); !strings.HasPrefix(got, "s.yaml:") || !strings.Contains(got, want) {
			t.Errorf("%.80q: got %s\nwant %s", text, got, want)
		}
	}
}

func detailOf(err error) string {
	if placed, ok := errors.AsType[*source.Error](err); ok {
		return placed.Detail()
	}
	return fmt.Sprint(err)
}

func TestFolders(t *testing.T) {
	const empty = "cases: []"
	fsys := files("b.yaml", empty, "a/z.YML", empty, "a/impl.yaml", "command: [x]", ".ci/x.yaml", "[", "a/.x.yaml", "[", "notes.txt", empty, "none/x.imp", "")
	suites, err := Loader{FS: fsys}.Load("notes.txt", ".", "b.yaml")
	var names []string
	for _, suite := range suites {
		names = append(names, suite.Name)
	}
	if err != nil || !slices.Equal(names, []string{"notes", "z", "b"}) {
		t.Errorf("got %q, %v", names, err)
	}

	_, err = Loader{FS: fsys}.Load("a", "a/impl.yaml", "none", "gone")
	const want = "a/impl.yaml:1:1: this file describes an implementation; it is not a suite\n" +
		"there is no .yaml or .yml file in none\ncannot read gone: file does not exist"
	if err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
}

func TestFilesOnDiskAreRelativeToTheSuite(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, files("suites/s.yaml", "cases: [{name: a, file: ../a.imp}]", "a.imp", "\uFEFFx := 1\r\n")); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
	suites, err := Loader{}.Load("./suites/", filepath.Join(dir, "suites", "s.yaml"))
	if err != nil || len(suites) != 1 || suites[0].Cases[0].Program.Text() != "x := 1\n" {
		t.Errorf("got %v, %v", suites, err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("fuel: 1\ncases:\n- &a {name: a, program: skip, set: {x: 1}, expect: {output: [[1], '(1, ref x)']}}\n- {<<: *a, name: b}")
	f.Fuzz(func(t *testing.T, text string) {
		_, err := Loader{FS: files()}.Parse(source.NewFile("s.yaml", text))
		if err != nil && !strings.HasPrefix(detailOf(err), "s.yaml:") {
			t.Errorf("the error has no place: %v", err)
		}
	})
}

// BenchmarkSuite reads and runs suites of two sizes, in lines and on one line.
func BenchmarkSuite(b *testing.B) {
	for _, layout := range []struct{ name, start, each, end string }{
		{"lines", "cases:\n", "- name: é %d # why\n  program: x := %[1]d\n  expect: {state: {x: %[1]d}}\n", ""},
		{"one line", "cases: [", "{name: é %d, program: x := %[1]d, expect: {state: {x: %[1]d}}}, ", "]"},
	} {
		for _, size := range []int{2000, 20_000} {
			var cases strings.Builder
			for n := range size {
				fmt.Fprintf(&cases, layout.each, n)
			}
			b.Run(fmt.Sprint(layout.name, "/", size), func(b *testing.B) {
				for b.Loop() {
					for result := range (Runner{}).Run(b.Context(), parse(b, layout.start+cases.String()+layout.end)) {
						if result.Status() != Passed {
							b.Fatal(result.Detail())
						}
					}
				}
			})
		}
	}
}
