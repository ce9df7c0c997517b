package yamlfile

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/source"
)

// Kind is the form of a node.
type Kind uint8

// The forms of a node.
const (
	Scalar Kind = iota
	List
	Map
)

// A Node is a YAML value with its place. An alias has the value that it stands for.
type Node struct {
	Kind    Kind
	Text    string  // of a scalar
	Plain   bool    // a scalar that is neither quoted nor a block
	Items   []*Node // of a list
	Entries []Entry // of a map
	Flow    bool    // a list or a map in brackets

	file    *source.File
	offset  int     // where it starts in the file's text, with its anchor or tag
	weight  int     // nodes and bytes of text, with aliases expanded
	target  *Node   // of an alias
	written []Entry // of a map, as the file has them: with << and without what it merges
}

// An Entry is a key of a map, and its value.
type Entry struct{ Key, Value *Node }

// merges reports whether the entry is YAML's way to take in the entries of other maps.
func (e Entry) merges() bool { return e.Key.Plain && e.Key.Text == "<<" }

// Line is the line on which the node starts.
func (n *Node) Line() int { return n.file.Position(source.Span{Start: int32(n.offset)}).Line }

// Get gives the value of a key in a map, or nil.
func (n *Node) Get(key string) *Node {
	for _, entry := range n.Entries {
		if entry.Key.Text == key {
			return entry.Value
		}
	}
	return nil
}

// Errorf makes an error that points at the node.
func (n *Node) Errorf(format string, args ...any) *source.Error {
	at := source.Span{Start: int32(n.offset)}
	at.End = at.Start
	if n.Plain && n.target == nil {
		at.End += int32(len(n.Text))
	}
	return &source.Error{File: n.file, At: at, Message: fmt.Sprintf(format, args...)}
}

// Blame points an error at the node. It gives nil for nil.
func (n *Node) Blame(err error) error {
	if err == nil {
		return nil
	}
	return n.Errorf("%v", err)
}

func (n *Node) missing() bool { return n.Kind == Scalar && n.Plain && n.Text == "" }

func (n *Node) describe() string {
	switch {
	case n.Kind == List:
		return "a list"
	case n.Kind == Map:
		return "a mapping"
	case n.missing():
		return "nothing"
	}
	return fmt.Sprintf("%.40q", n.Text)
}

func (n *Node) oneOrMany() []*Node {
	if n.Kind == List {
		return n.Items
	}
	return []*Node{n}
}

// Scalar gives the text of a scalar. what names the node in an error.
func (n *Node) Scalar(what string) (string, error) {
	if n.Kind != Scalar || n.missing() {
		err := n.Errorf("%s must be text, not %s", what, n.describe())
		if n.Flow {
			err.Hint = "put text that starts with a bracket in quotes"
		}
		return "", err
	}
	return n.Text, nil
}

// OneOf gives a scalar that must be among words.
func (n *Node) OneOf(what string, words ...string) (string, error) {
	text, err := n.Scalar(what)
	if err == nil && !slices.Contains(words, text) {
		err = n.Blame(suggest.Unknown(what, text, words))
	}
	return text, err
}

// EachItem reads the items of a list.
func (n *Node) EachItem(what string, read func(item *Node) error) error {
	if n.Kind != List {
		return n.Errorf("%s must be a list, as in [a, b], not %s", what, n.describe())
	}
	for _, item := range n.Items {
		if err := read(item); err != nil {
			return err
		}
	}
	return nil
}

// EachEntry reads the entries of a map, in order.
func (n *Node) EachEntry(what string, read func(key, value *Node) error) error {
	if n.Kind != Map {
		return n.Errorf("%s must be a mapping, as in {key: value}, not %s", what, n.describe())
	}
	for _, entry := range n.Entries {
		if err := read(entry.Key, entry.Value); err != nil {
			return err
		}
	}
	return nil
}

// Fields says how to read the value of each key that a map may have.
type Fields map[string]func(value *Node) error

// Read reads a map whose keys must all be among fields.
func (n *Node) Read(what string, fields Fields) error {
	return n.EachEntry(what, func(key, value *Node) error {
		read, known := fields[key.Text]
		if !known {
			return key.unknownKey(value, slices.Sorted(maps.Keys(fields)))
		}
		return read(value)
	})
}

func (n *Node) unknownKey(value *Node, known []string) error {
	err := n.Errorf("%v", suggest.Unknown("key", n.Text, known))
	switch before, _, colon := strings.Cut(n.Text, ":"); {
	case colon && slices.Contains(known, before):
		err.Hint = "put a space after the colon"
	case value.missing() && !slices.Contains(known, suggest.Nearest(n.Text, known)):
		err.Hint = "between brackets, put text that has a comma in quotes"
	}
	return err
}

// Choose lays a map of choices over those given.
func (n *Node) Choose(choices *domain.Choices) error {
	return n.EachEntry("choices", func(key, value *Node) error {
		if choices.Get(key.Text) == "" {
			return key.Blame(choices.Set(key.Text, ""))
		}
		text, err := value.Scalar(key.Text)
		if err != nil {
			return err
		}
		return value.Blame(choices.Set(key.Text, text))
	})
}
