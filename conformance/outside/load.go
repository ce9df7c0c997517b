package outside

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/internal/yamlfile"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// defaultTimeout leaves a slow runtime time to start, on a busy machine too.
const defaultTimeout = 5 * time.Second

// Load reads an implementation file. It starts no process.
func Load(path string) (*Implementation, error) {
	file, err := source.ReadFile(path)
	if err != nil {
		return nil, err
	}
	root, err := parseDescription(file)
	if err != nil {
		return nil, err
	}
	dir, err := filepath.Abs(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	l := loader{Implementation: &Implementation{
		Name:     strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)),
		Language: Language{Dialect: syntax.Imp},
		dir:      dir, timeout: defaultTimeout, text: true, answersState: true,
	}}
	if err := root.Read("an implementation file", l.fields()); err != nil {
		return nil, err
	}
	if err := l.finish(root); err != nil {
		return nil, err
	}
	return l.Implementation, nil
}

// parseDescription tells one who gave a suite, or the interpreter itself, what is wanted.
func parseDescription(file *source.File) (*yamlfile.Node, error) {
	root, err := yamlfile.Parse(file)
	ending := strings.ToLower(filepath.Ext(file.Name()))
	switch {
	case (err != nil || root.Kind != yamlfile.Map) && !slices.Contains([]string{".yaml", ".yml", ".json", ""}, ending):
		return nil, fmt.Errorf("%s is not an implementation file; write a YAML file that says how to start the interpreter, "+
			"as in command: [python3, while.py]", file.Name())
	case err == nil && root.Get("cases") != nil && root.Get("command") == nil:
		return nil, root.Errorf("this file is a suite; it does not describe an implementation")
	}
	return root, err
}

// A loader keeps the nodes whose meaning depends on other keys until all are read.
type loader struct {
	*Implementation
	answer, choices, input, send *yamlfile.Node
}

func (l *loader) fields() yamlfile.Fields {
	// either reads one of two words, and sets flag for the first.
	either := func(what, first, second string, flag *bool) func(*yamlfile.Node) error {
		return func(n *yamlfile.Node) error {
			word, err := n.OneOf(what, first, second)
			*flag = word == first
			return err
		}
	}
	return yamlfile.Fields{
		"name": func(n *yamlfile.Node) (err error) {
			if l.Name, err = n.Scalar("name"); err == nil && (strings.TrimSpace(l.Name) == "" || strings.Contains(l.Name, "\n")) {
				return n.Errorf("name must be one line of text")
			}
			return err
		},
		"command":  l.readCommand,
		"protocol": either("protocol", "text", "json", &l.text),
		"answer": func(n *yamlfile.Node) error {
			l.answer = n
			return either("answer", "state", "output", &l.answersState)(n)
		},
		"send": func(n *yamlfile.Node) error {
			l.send = n
			return either("send", "tree", "source", &l.sendsTree)(n)
		},
		"brackets": either("brackets", "always", "optional", &l.BracketBodies),
		"dialect": func(n *yamlfile.Node) error {
			name, err := n.Scalar("dialect")
			if err != nil {
				return err
			}
			l.Dialect, err = syntax.LookupDialect(name)
			return n.Blame(err)
		},
		"choices": func(n *yamlfile.Node) error {
			l.choices = n
			return nil
		},
		"features": func(n *yamlfile.Node) error { return n.EachItem("features", l.readFeature) },
		"spelling": func(n *yamlfile.Node) error { return n.EachEntry("spelling", l.readSpelling) },
		"timeout":  l.readTimeout,
	}
}

func (l *loader) readCommand(n *yamlfile.Node) error {
	if n.Kind != yamlfile.List {
		return n.Errorf("command must be a list of words, as in [python3, while.py]; no shell is used")
	}
	return n.EachItem("command", func(item *yamlfile.Node) error {
		// Without quotes, YAML reads {file} as a mapping with one key.
		if len(item.Entries) == 1 && item.Entries[0].Key.Text == "file" && item.Entries[0].Value.Text == "" {
			l.args = append(l.args, fileMark)
			return nil
		}
		word, err := item.Scalar("a word of command")
		l.args = append(l.args, word)
		return err
	})
}

func (l *loader) readFeature(n *yamlfile.Node) error {
	name, err := n.Scalar("a feature")
	if err != nil {
		return err
	}
	named, err := feature.Parse(name)
	if named == feature.Input {
		l.input = n
	}
	l.Features |= named
	return n.Blame(err)
}

func (l *loader) readSpelling(key, value *yamlfile.Node) error {
	text, err := value.Scalar("the spelling of " + key.Text)
	if err != nil {
		return err
	}
	if key.Text == "block" {
		l.Block = syntax.BlockStyle(text)
		return value.Blame(syntax.Style{Block: l.Block}.Validate())
	}
	if l.Spelling == nil {
		l.Spelling = map[string]string{}
	}
	l.Spelling[key.Text] = text
	return key.Blame(syntax.Style{Spelling: l.Spelling}.Validate())
}

func (l *loader) readTimeout(n *yamlfile.Node) error {
	text, err := n.Scalar("timeout")
	if err != nil {
		return err
	}
	if l.timeout, err = time.ParseDuration(text); err != nil || l.timeout <= 0 {
		return n.Errorf("timeout must be a positive time with its unit, as in 2s or 500ms, not %q", text)
	}
	return nil
}

func (l *loader) finish(root *yamlfile.Node) error {
	switch {
	case len(l.args) == 0 || l.args[0] == "":
		return root.Errorf("an implementation file needs a command, as in command: [python3, while.py]")
	case l.text && l.sendsTree:
		return l.send.Errorf("send: tree needs protocol: json")
	case l.text && l.input != nil && !l.takesFile():
		return l.input.Errorf(`with protocol: text the integers come on standard input, so input needs "{file}" in command`)
	case !l.text && l.answer != nil:
		return l.answer.Errorf("answer is for protocol: text; a json reply has both output and state")
	case !l.text && l.takesFile():
		return root.Errorf("{file} is for protocol: text; a json process gets each program in a request")
	}

	l.ask = l.askJSON
	if l.text {
		l.ask = l.askText
		if !l.takesFile() {
			l.Features &^= feature.Input
		}
		if !l.answersState {
			l.Features |= feature.Output
		}
	}
	l.Choices = l.Dialect.Choices()
	if l.choices != nil {
		return l.choices.Choose(&l.Choices)
	}
	return nil
}
