// Package schemas_test holds the JSON Schemas to the readers of the files that they describe.
package schemas_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/yamlfile"
	"github.com/semlab/semlab/source"
)

// A format is a kind of file, with its schema and its reader.
type format struct {
	schema *jsonschema.Schema
	read   func(path string) error
}

func formats(t *testing.T) (suites, implementations format) {
	compile := func(path string) *jsonschema.Schema {
		schema, err := jsonschema.NewCompiler().Compile(path)
		if err != nil {
			t.Fatal(err)
		}
		return schema
	}
	suites = format{compile("suite.schema.json"), func(path string) error {
		_, err := suite.Loader{}.Load(path)
		return err
	}}
	implementations = format{compile("implementation.schema.json"), func(path string) error {
		_, err := outside.Load(path)
		return err
	}}
	return suites, implementations
}

func (f format) validate(t *testing.T, path string) error {
	file, err := source.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	root, err := yamlfile.Parse(file)
	if err != nil {
		t.Fatal(err)
	}
	return f.schema.Validate(asJSON(root))
}

var number = regexp.MustCompile(`^-?(0|[1-9][0-9]*)(\.[0-9]+)?$`)

// asJSON gives the value that an editor sees.
func asJSON(n *yamlfile.Node) any {
	switch {
	case n.Kind == yamlfile.List:
		list := []any{}
		for _, item := range n.Items {
			list = append(list, asJSON(item))
		}
		return list
	case n.Kind == yamlfile.Map:
		object := map[string]any{}
		for _, entry := range n.Entries {
			object[entry.Key.Text] = asJSON(entry.Value)
		}
		return object
	case n.Plain && n.Text == "":
		return nil
	case n.Plain && (n.Text == "true" || n.Text == "false"):
		return n.Text == "true"
	case n.Plain && number.MatchString(n.Text):
		return json.Number(n.Text)
	}
	return n.Text
}

// saved writes a file, with a program beside it.
func saved(t *testing.T, text string) string {
	dir := t.TempDir()
	for name, content := range map[string]string{"f.yaml": text, "p.imp": "skip"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(dir, "f.yaml")
}

// judge requires the reader and the schema both to take the good texts, and both to refuse the bad.
func (f format) judge(t *testing.T, frame string, good, bad []string) {
	t.Helper()
	for _, part := range slices.Concat(good, bad) {
		text := fmt.Sprintf(frame, part)
		path, want := saved(t, text), slices.Contains(good, part)
		if byReader, bySchema := f.read(path), f.validate(t, path); (byReader == nil) != want || (bySchema == nil) != want {
			t.Errorf("%s\nshould be taken: %v\nthe reader: %v\nthe schema: %v", text, want, byReader, bySchema)
		}
	}
}

const (
	inSuite          = "{cases: [], %s}"
	inCase           = "cases: [{name: a, program: skip, %s}]"
	inExpect         = "cases: [{name: a, program: skip, expect: {%s}}]"
	inImplementation = "{command: [run, '{file}'], %s}"
)

func TestTheProjectsFilesAreValid(t *testing.T) {
	suites, implementations := formats(t)
	for pattern, f := range map[string]format{
		"../conformance/suite/builtin/*.yaml": suites, "../examples/suites/*.yaml": suites, "../examples/interpreters/*.yaml": implementations,
	} {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Errorf("nothing matches %s", pattern)
		}
		for _, path := range paths {
			if err := f.validate(t, path); err != nil {
				t.Errorf("%s: %v", path, err)
			}
		}
	}
}

func TestSuites(t *testing.T) {
	f, _ := formats(t)
	f.judge(t, "%s", []string{"cases: [{name: 1, file: p.imp}]"}, []string{"suite: s", "cases:", "cases: [{name: a}]", "cases: [{program: skip}]"})
	f.judge(t, inSuite,
		[]string{"suite: 2024", "fuel: 0", "choices: {maxint: 99999999999999999999, recursion: off}"},
		[]string{"suite: ''", "suite: [a]", "fuel: -1", "fuel: 1.5", "choices: {maxint: none}", "choices: [logic]"})
	f.judge(t, inCase,
		[]string{"set: {y: -1, null: true, x': '7'}", "input: [1, '-2']", "fuel: 3", "expect: {}"},
		[]string{"file: p.imp", "set: {x: 1.5}", "set: {x: yes}", "set: {1x: 1}", "input: [true]", "input: 1", "expect: "})
	f.judge(t, inExpect,
		[]string{`output: [1, true, "(1, 2)", [[1, "?"]], ref x]`, "state: {}, steps: 0", "error: type, output: [], check: ok"},
		[]string{"output: 1", "output: [one]", "output: [[]]", "has: {x: '?'}", "state: {x: }", "steps: many", "limit: time",
			"error: type, limit: fuel", "error: type, state: {}", "limit: fuel, has: {}", "error: syntax, check: ok"})
}

func TestImplementations(t *testing.T) {
	_, f := formats(t)
	f.judge(t, "%s",
		[]string{"command: [run, {file}, 1]", "{command: [run], protocol: json, send: tree}"},
		[]string{"name: a", "command: []", "command: run it", "command: [[run]]", "{command: [run], protocol: json, answer: state}"})
	f.judge(t, inImplementation,
		[]string{"name: a", "timeout: 1m0.5s", "answer: output", "spelling: {'<=': ≤, true: 1}"},
		[]string{"name: ''", "timeout: 2", "send: tree", "features: all", "spelling: {and: ''}"})
}

// at follows keys through properties, "[]" into the items of a list, and references.
func at(schema *jsonschema.Schema, path string) *jsonschema.Schema {
	for step := range strings.FieldsSeq(path) {
		if step == "[]" {
			schema = schema.Items.(*jsonschema.Schema)
		} else {
			schema = schema.Properties[step]
		}
		if schema.Ref != nil {
			schema = schema.Ref
		}
	}
	return schema
}

// TestTheWordsAreTheSame compares what an editor offers at a place with what the
// reader lists when it finds an unknown word there.
func TestTheWordsAreTheSame(t *testing.T) {
	suites, implementations := formats(t)
	same := func(f format, path, frame, slip string) {
		t.Helper()
		schema := at(f.schema, path)
		offered := slices.Collect(maps.Keys(schema.Properties))
		if schema.Enum != nil {
			for _, word := range schema.Enum.Values {
				offered = append(offered, word.(string))
			}
		}
		_, listed, _ := strings.Cut(fmt.Sprint(f.read(saved(t, fmt.Sprintf(frame, slip)))), "expected one of: ")
		known := strings.Split(listed, ", ")
		if path == "spelling" {
			known = append(known, "block")
		}
		if slices.Sort(known); !slices.Equal(known, slices.Sorted(slices.Values(offered))) {
			t.Errorf("at %q the schema has %q, and the reader %q", path, offered, known)
		}
	}
	same(suites, "", inSuite, "qqq: 1")
	same(suites, "cases []", inCase, "qqq: 1")
	same(suites, "cases [] expect", inExpect, "qqq: 1")
	for _, key := range []string{"error", "limit", "check"} {
		same(suites, "cases [] expect "+key, inExpect, key+": qqq")
	}
	same(implementations, "", inImplementation, "qqq: 1")
	for _, key := range []string{"protocol", "answer", "send", "brackets"} {
		same(implementations, key, inImplementation, key+": qqq")
	}
	same(implementations, "features []", inImplementation, "features: [qqq]")
	same(implementations, "spelling", inImplementation, "spelling: {qqq: x}")
	same(implementations, "spelling block", inImplementation, "spelling: {block: qqq}")

	for frame, f := range map[string]format{inSuite: suites, inImplementation: implementations} {
		same(f, "dialect", frame, "dialect: qqq")
		same(f, "choices", frame, "choices: {qqq: 1}")
		for _, choice := range domain.AllChoices() {
			if choice.Name != "maxint" {
				same(f, "choices "+choice.Name, frame, "choices: {"+choice.Name+": qqq}")
			}
		}
	}
}
