// Package yamlfile reads YAML strictly, for suites and implementation files,
// and edits it in place.
//
// It is the only package that imports the YAML library, and takes only syntax
// from it. Scalars stay text, so integers are exact and y, on and null are
// names wherever a name is expected. Duplicate keys and runaway aliases, which
// the library lets through at this level, are refused here.
package yamlfile

import (
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/semlab/semlab/source"
)

// maxAliased is how many nodes and bytes of text aliases may add to a file.
// Sharing a setup among any number of cases stays below it; aliases of aliases do not.
func maxAliased(file *source.File) int { return 4<<20 + 16*len(file.Text()) }

// Parse reads the one document in a file.
func Parse(file *source.File) (*Node, error) {
	decoder := yaml.NewDecoder(strings.NewReader(file.Text()))
	var document, second yaml.Node
	if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
		return nil, &source.Error{File: file, Message: "the file is empty"}
	} else if err != nil {
		return nil, syntaxError(file, err)
	}
	c := converter{cursor: newCursor(file), anchored: map[*yaml.Node]*Node{}}
	for {
		if err := decoder.Decode(&second); errors.Is(err, io.EOF) {
			return c.convert(document.Content[0])
		} else if err != nil {
			return nil, syntaxError(file, err)
		}
		if content := second.Content[0]; content.Tag != "!!null" {
			return nil, c.place(content).Errorf("a second YAML document starts here; give it a file of its own")
		}
	}
}

// Empty reports whether a file has nothing but comments, and perhaps the --- that starts a document.
func Empty(file *source.File) bool {
	text := layout(file.Text())
	start := text.nextToken(0)
	if strings.HasPrefix(file.Text()[start:], "---") {
		start = text.nextToken(start + len("---"))
	}
	return start == len(text)
}

type converter struct {
	*cursor
	anchored map[*yaml.Node]*Node // nil while the node is being converted
	aliased  int
}

func (c *converter) place(y *yaml.Node) *Node {
	return &Node{file: c.file, offset: c.seek(y.Line, y.Column), weight: 1}
}

func (c *converter) convert(y *yaml.Node) (*Node, error) {
	n := c.place(y)
	if y.Kind == yaml.AliasNode {
		target := c.anchored[y.Alias]
		if target == nil {
			return nil, n.Errorf("the alias *%s is inside what it stands for", y.Value)
		}
		if c.aliased += target.weight; c.aliased > maxAliased(c.file) {
			return nil, n.Errorf("aliases expand this file past the limit of %d values and characters", maxAliased(c.file))
		}
		alias := *target
		alias.offset, alias.target = n.offset, target
		return &alias, nil
	}
	if y.Style&yaml.TaggedStyle != 0 && y.Tag != "!!str" {
		return nil, n.Errorf("YAML reads %s as a tag; put text that starts with ! in quotes", y.Tag)
	}
	// A lone ! is a tag too, which the library drops without a trace.
	if y.Kind == yaml.ScalarNode && y.Style&yaml.TaggedStyle == 0 && strings.HasPrefix(c.file.Text()[n.offset:], "!") {
		return nil, n.Errorf("YAML reads ! as a tag; put text that starts with ! in quotes")
	}

	n.Flow = y.Style&yaml.FlowStyle != 0
	var err error
	switch y.Kind {
	case yaml.SequenceNode:
		n.Kind = List
		err = c.convertItems(n, y)
	case yaml.MappingNode:
		n.Kind = Map
		err = c.convertEntries(n, y)
	default:
		n.Kind, n.Text, n.Plain = Scalar, y.Value, y.Style == 0
		n.weight += len(y.Value)
		err = c.requireUnicode(n)
	}
	if y.Anchor != "" {
		c.anchored[y] = n
	}
	return n, err
}

// requireUnicode refuses a scalar in a legacy code page, which may be any of
// them. In a comment, a wrong guess does no harm.
func (c *converter) requireUnicode(n *Node) error {
	if len(n.Text) == utf8.RuneCountInString(n.Text) {
		return nil
	}
	if offset := firstGuessed(c.file, n.offset, layout(c.file.Text()).end(n)); offset >= 0 {
		at := Node{file: c.file, offset: offset}
		return at.Errorf("this character is not in UTF-8, and the file does not say its code page; save the file as UTF-8")
	}
	return nil
}

func (c *converter) convertItems(n *Node, y *yaml.Node) error {
	for _, content := range y.Content {
		item, err := c.convert(content)
		if err != nil {
			return err
		}
		n.Items = append(n.Items, item)
		n.weight += item.weight
	}
	return nil
}

func (c *converter) convertEntries(n *Node, y *yaml.Node) error {
	if err := c.convertItems(n, y); err != nil {
		return err
	}
	var merged []Entry
	seen := map[string]*Node{}
	for i := 0; i < len(n.Items); i += 2 {
		key, value := n.Items[i], n.Items[i+1]
		switch first := seen[key.Text]; {
		case key.Kind != Scalar:
			return key.Errorf("a key must be a word, not %s", key.describe())
		case first != nil:
			return key.Errorf("the key %q is given twice; it is also on line %d", key.Text, first.Line())
		case Entry{key, value}.merges():
			for _, from := range value.oneOrMany() {
				if from.Kind != Map {
					return key.Errorf("<< merges mappings, not %s", from.describe())
				}
				merged = append(merged, from.Entries...)
			}
		default:
			n.Entries = append(n.Entries, Entry{key, value})
		}
		seen[key.Text] = key
		n.written = append(n.written, Entry{key, value})
	}
	for _, entry := range merged {
		if seen[entry.Key.Text] == nil {
			seen[entry.Key.Text] = entry.Key
			n.Entries = append(n.Entries, entry)
		}
	}
	n.Items = nil
	return nil
}
