package yamlfile

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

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

// A Node is a YAML value with its place. An alias is the node that it stands for.
type Node struct {
	Kind         Kind
	Text         string  // of a scalar
	Plain        bool    // a scalar that is neither quoted nor a block
	Items        []*Node // of a list
	Entries      []Entry // of a map
	Flow         bool    // a list or a map in brackets
	Line, Column int

	file   *source.File
	weight int // nodes and bytes of text, with aliases expanded
}

// An Entry is a key of a map, and its value.
type Entry struct{ Key, Value *Node }

// Offset is where the node starts in the file's text.
func (n *Node) Offset() int {
	text := n.file.Text()
	offset := 0
	for line := 1; line < n.Line && offset < len(text); line++ {
		end := strings.IndexAny(text[offset:], "\r\n\u0085\u2028\u2029")
		if end < 0 {
			break
		}
		_, size := utf8.DecodeRuneInString(text[offset+end:])
		if strings.HasPrefix(text[offset+end:], "\r\n") {
			size++
		}
		offset += end + size
	}
	for column := 1; column < n.Column && offset < len(text); column++ {
		_, size := utf8.DecodeRuneInString(text[offset:])
		offset += size
	}
	return offset
}

// Errorf makes an error that points at the node.
func (n *Node) Errorf(format string, args ...any) *source.Error {
	at := source.Span{Start: int32(n.Offset())}
	at.End = at.Start
	if n.Plain {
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
			return key.Blame(suggest.Unknown("key", key.Text, slices.Sorted(maps.Keys(fields))))
		}
		return read(value)
	})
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
