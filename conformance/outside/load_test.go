package outside

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/semlab/semlab/conformance/feature"
)

func loadText(t *testing.T, text string) (*Implementation, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "mine.yaml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return Load(path)
}

func TestLoad(t *testing.T) {
	i, err := loadText(t, "\uFEFFchoices: {recursion: off}\r\ndialect: watt\r\ncommand: [run, {file}]\r\nanswer: output\r\nfeatures: [input]\r\n"+
		"spelling: {and: \"∧\", block: fi-od}\r\ntimeout: 250ms\r\n")
	if err != nil {
		t.Fatal(err)
	}
	if i.Name != "mine" || !slices.Equal(i.args, []string{"run", "{file}"}) || i.timeout != 250*time.Millisecond ||
		i.Features != feature.Input|feature.Output || i.Spelling["and"] != "∧" || i.Block != "fi-od" ||
		i.Choices.String() != "assign=value-first,unset=error,undeclared=error,recursion=off" {
		t.Errorf("got %+v", i)
	}
}

func TestLoadRefuses(t *testing.T) {
	for text, want := range map[string]string{
		"suite: s\ncases: []":                          ":1:1: this file is a suite",
		"name: x":                                      ":1:1: an implementation file needs a command",
		"command: python3 while.py":                    ":1:10: command must be a list of words",
		"comand: [x]":                                  `:1:1: unknown key "comand"; did you mean "command"?`,
		"command: [x]\nprotocol: jsno":                 `:2:11: unknown protocol "jsno"; did you mean "json"?`,
		"command: [x]\nfeatures: [divizion]":           `:2:12: unknown feature "divizion"; did you mean "division"?`,
		"command: [x]\nchoices: {logic: shrot}":        `:2:18: unknown logic value "shrot"; did you mean "short"?`,
		"command: [x]\nspelling: {amd: x}":             `:2:12: unknown token "amd"; did you mean "and"?`,
		"command: [x]\nspelling: {block: brace}":       `:2:19: unknown block style "brace"`,
		"command: [x]\ntimeout: 2":                     ":2:10: timeout must be a positive time with its unit",
		"command: [x]\nfeatures: [input]":              `:2:12: with protocol: text the integers come on standard input`,
		"command: [x]\nsend: tree":                     ":2:7: send: tree needs protocol: json",
		"command: [x]\nprotocol: json\nanswer: output": ":3:9: answer is for protocol: text",
		"command: [x]\ncommand: [y]":                   `:2:1: the key "command" is given twice`,
	} {
		if _, err := loadText(t, text); err == nil || !strings.Contains(err.Error(), "mine.yaml"+want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestTheInterpreterIsNotItsDescription(t *testing.T) {
	for _, text := range []string{"import sys", "def run(c):\n\treturn {c: 1"} {
		path := filepath.Join(t.TempDir(), "while.py")
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := Load(path); err == nil || !strings.Contains(err.Error(), "while.py is not an implementation file") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
