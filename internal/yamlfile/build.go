package yamlfile

// The nodes made here say what a file should hold, for [Rewrite]. They have no place.

import (
	"slices"
	"strings"
	"unicode"
)

// Word makes a scalar that is written without quotes if that is safe.
func Word(text string) *Node { return &Node{Kind: Scalar, Text: text, Plain: true} }

// Quoted makes a scalar that is written in quotes, or as a block if it has several lines.
func Quoted(text string) *Node { return &Node{Kind: Scalar, Text: text} }

// NewList makes a list, in brackets.
func NewList(items ...*Node) *Node { return &Node{Kind: List, Items: items, Flow: true} }

// NewMap makes an empty map, in brackets.
func NewMap() *Node { return &Node{Kind: Map, Flow: true} }

// With gives a map like n in which key has value, or no entry if value is nil.
func (n *Node) With(key string, value *Node) *Node {
	changed := &Node{Kind: Map, Flow: n.Flow, Entries: slices.Clone(n.Entries)}
	switch i := slices.IndexFunc(n.Entries, func(e Entry) bool { return e.Key.Text == key }); {
	case i >= 0 && value == nil:
		changed.Entries = slices.Delete(changed.Entries, i, i+1)
	case i >= 0:
		changed.Entries[i].Value = value
	case value != nil:
		changed.Entries = append(changed.Entries, Entry{Word(key), value})
	}
	return changed
}

// Equal reports whether two nodes hold the same, however they are written.
// Space at the end of a scalar does not count: a block's last line end depends on what follows it.
func Equal(a, b *Node) bool {
	if a == nil || b == nil || a == b {
		return a == b
	}
	if a.Kind != b.Kind || len(a.Entries) != len(b.Entries) || !slices.EqualFunc(a.Items, b.Items, Equal) ||
		strings.TrimRightFunc(a.Text, unicode.IsSpace) != strings.TrimRightFunc(b.Text, unicode.IsSpace) {
		return false
	}
	values := byKey(b.Entries)
	return !slices.ContainsFunc(a.Entries, func(e Entry) bool { return !Equal(e.Value, values[e.Key.Text]) })
}

func byKey(entries []Entry) map[string]*Node {
	values := make(map[string]*Node, len(entries))
	for _, entry := range entries {
		values[entry.Key.Text] = entry.Value
	}
	return values
}
