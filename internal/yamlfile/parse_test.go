package yamlfile

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/semlab/semlab/source"
)

func TestScalarsStayText(t *testing.T) {
	root, err := Parse(source.NewFile("f", "base: &b {y: 010, null: 1}\nmore: {<<: *b, y: 99999999999999999999, on: off}\n---\n"))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, outer := range root.Entries {
		for _, entry := range outer.Value.Entries {
			got = append(got, entry.Key.Text+"="+entry.Value.Text)
		}
	}
	if want := "y=010 null=1 y=99999999999999999999 on=off null=1"; strings.Join(got, " ") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestRefusals(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		bomb += fmt.Sprintf("a%d: &a%d [%s]\n", i, i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	for text, want := range map[string]string{
		"":                                      "f:1:1: the file is empty",
		"é: 1\r\nb: {é: 1, é: 2}":               `f:2:11: the key "é" is given twice; it is also on line 2`,
		"a: &a [*a]":                            "f:1:8: the alias *a is inside what it stands for",
		"a: 1\n---\nb: 2":                       "f:3:1: a second YAML document",
		"a: !x + 1":                             "f:1:4: YAML reads !x as a tag",
		"a: ! x + 1":                            "f:1:4: YAML reads ! as a tag",
		"not: !":                                "f:1:6: YAML reads ! as a tag",
		"a: 1\nb: c: d":                         "f:2:1: this is not YAML",
		"a:\n  - b: 1\n  - b: 2\n   c: 3\nd: 4": "f:4:4: this is not YAML",
		"a: 1\nb: x\n\tc: 2\nd: 3":              "f:3:2: this is not YAML: found a tab",
		"a: 1\nb: *c\nd: 3":                     "f:2:1: this is not YAML: unknown anchor",
		"a: 1\nb: \"\x01\"\nd: 3":               "f:2:1: this is not YAML: control characters",
		"a: 1\nb: \"open\nc: 2\nd: 3":           "f:2:1: this is not YAML: found unexpected end",
		"a: 1\nb: [1}\nc: 2":                    "f:2:1: this is not YAML",
		"{[a]: 1}":                              "f:1:2: a key must be a word, not a list",
		bomb:                                    "aliases expand this file past the limit",
	} {
		if _, err := Parse(source.NewFile("f", text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v, want %s", text, err, want)
		}
	}
}

func TestTheCauseIsNamed(t *testing.T) {
	for stored, want := range map[string]string{
		"# gr\xf6\xdfe\nname: \xcf\xf3": "f:2:7: this character is not in UTF-8",
		"name: \x83\x41\x81\x5b":        "this line is not in UTF-8",
		"```yaml\na: 1\n```":            "remove the Markdown fences",
		"a:\u00a01\nb: 2":               "no-break space",
		"a: {and: &&}":                  "put a sign in quotes",
		"a: {:=: =}":                    "put a sign in quotes",
		"a:\n  or: ||\n":                "put a sign in quotes",
		"a:\n\tb: 2":                    "indented with a tab",
	} {
		file, err := source.Decode("f", []byte(stored))
		if err == nil {
			_, err = Parse(file)
		}
		if placed, ok := errors.AsType[*source.Error](err); !ok || !strings.Contains(placed.Detail(), want) {
			t.Errorf("%q: got %#v, want %s", stored, err, want)
		}
	}
}

func TestManyCasesMayShareOneProgram(t *testing.T) {
	text := "- &p " + strings.Repeat("skip; ", 50) + "\n" + strings.Repeat("- {name: a, program: *p}\n", 15_000)
	if _, err := Parse(source.NewFile("f", text)); err != nil {
		t.Error(err)
	}
}
