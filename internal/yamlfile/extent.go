package yamlfile

// The library says where a node starts, but not where it ends. The text is
// known to be YAML, so little of the grammar is needed to find that.

import (
	"strings"
	"unicode/utf8"
)

const blanks = " \t" + lineBreaks

// A layout is the text of a file that has been parsed.
type layout string

// at gives the byte at an offset, or 0 past the end.
func (l layout) at(offset int) byte {
	if offset >= len(l) {
		return 0
	}
	return l[offset]
}

func (l layout) skip(offset int, characters string) int {
	return len(l) - len(strings.TrimLeft(string(l[offset:]), characters))
}

func (l layout) skipTo(offset int, characters string) int {
	if i := strings.IndexAny(string(l[offset:]), characters); i >= 0 {
		return offset + i
	}
	return len(l)
}

func (l layout) lineEnd(offset int) int { return l.skipTo(offset, lineBreaks) }

// nextToken skips blanks and comments.
func (l layout) nextToken(offset int) int {
	for offset = l.skip(offset, blanks); l.at(offset) == '#'; {
		offset = l.skip(l.lineEnd(offset), blanks)
	}
	return offset
}

// endsLine reports whether nothing but a comment follows offset on its line.
func (l layout) endsLine(offset int) bool {
	next := l.at(l.skip(offset, " \t"))
	return next == '#' || next == '\n' || next == 0
}

// breakBefore gives the line end before offset, if only spaces lie between.
func (l layout) breakBefore(offset int) (int, bool) {
	before := strings.TrimRight(string(l[:offset]), " \t")
	return len(before) - 1, strings.HasSuffix(before, "\n")
}

// indentOf gives the spaces that reach as far as offset is into its line.
func (l layout) indentOf(offset int) string {
	start := strings.LastIndexByte(string(l[:offset]), '\n') + 1
	return strings.Repeat(" ", utf8.RuneCountInString(string(l[start:offset])))
}

// content is where a node starts after its anchor and its tag.
func (l layout) content(n *Node) int {
	offset := n.offset
	for l.at(offset) == '&' || l.at(offset) == '!' {
		if offset = l.skipTo(offset, blanks+",]}"); !n.missing() {
			offset = l.nextToken(offset)
		}
	}
	return offset
}

// children are the nodes written inside n, keys included, in the order of the text.
func children(n *Node) []*Node {
	switch {
	case n.target != nil:
		return nil
	case n.Kind == List:
		return n.Items
	}
	var nodes []*Node
	for _, entry := range n.written {
		nodes = append(nodes, entry.Key, entry.Value)
	}
	return nodes
}

// end is the offset after the last character of a node.
func (l layout) end(n *Node) int {
	if n.target != nil {
		return l.skipTo(n.offset, blanks+",]}")
	}
	if n.Kind == Scalar {
		return l.scalarEnd(n)
	}
	end := l.content(n) + 1
	if inside := children(n); len(inside) > 0 {
		end = l.end(inside[len(inside)-1])
	}
	if !n.Flow {
		return end
	}
	for end = l.nextToken(end); l.at(end) == ','; {
		end = l.nextToken(end + 1)
	}
	return min(end+1, len(l))
}

func (l layout) scalarEnd(n *Node) int {
	offset := l.content(n)
	switch first := l.at(offset); {
	case n.missing():
		return offset
	case first == '"' || first == '\'':
		return l.quotedEnd(offset)
	case first == '|' || first == '>':
		offset = l.lineEnd(offset)
	}
	// With no escapes, the text has the same characters as the scalar, but for blanks.
	for _, r := range n.Text {
		if !strings.ContainsRune(blanks, r) {
			offset = min(l.skip(offset, blanks)+utf8.RuneLen(r), len(l))
		}
	}
	return offset
}

func (l layout) quotedEnd(opening int) int {
	quote := l[opening]
	for i := opening + 1; i < len(l); i++ {
		switch {
		case quote == '"' && l[i] == '\\', quote == '\'' && l[i] == quote && l.at(i+1) == quote:
			i++
		case l[i] == quote:
			return i + 1
		}
	}
	return len(l)
}

// afterColon is the offset after the colon that follows a key.
func (l layout) afterColon(key *Node) int { return min(l.nextToken(l.end(key))+1, len(l)) }

// comments lists those between two offsets. nodes are all that lie between them.
func (l layout) comments(from, to int, nodes ...*Node) []string {
	var found []string
	gap := func(until int) {
		for from < until {
			i := strings.IndexByte(string(l[from:until]), '#')
			if i < 0 {
				return
			}
			end := l.lineEnd(from + i)
			found, from = append(found, string(l[from+i:end])), end
		}
	}
	var visit func(n *Node)
	visit = func(n *Node) {
		if n.Kind == Scalar && n.target == nil {
			start := l.content(n)
			if l.at(start) == '|' || l.at(start) == '>' {
				start = l.lineEnd(start) // a block's header may have a comment
			}
			gap(start)
			from = l.end(n)
		}
		for _, child := range children(n) {
			visit(child)
		}
	}
	for _, n := range nodes {
		visit(n)
	}
	gap(to)
	return found
}
