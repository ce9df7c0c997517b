package yamlfile

// Printing a tree again would lose the author's layout. So a file is changed by
// comparing the tree that it has with the tree that it should have, and editing
// the text only where they differ.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/semlab/semlab/source"
)

// Rewrite gives the bytes of root's file, changed as little as possible so that
// it holds want. It keeps comments, layout, encoding and line ends. An alias is
// written out if what it stood for changes. The bytes have been read back and compared.
func Rewrite(root, want *Node) ([]byte, error) {
	r := rewriter{layout: layout(root.file.Text()), changed: map[*Node]*Node{}}
	r.json = root.Flow && len(root.written) > 0 && r.at(root.written[0].Key.offset) == '"'
	r.node(root, want, slot{inFlow: root.Flow})
	data := root.file.Encode(r.apply())

	file, err := source.Decode(root.file.Name(), data)
	if err != nil {
		return nil, err
	}
	if got, err := Parse(file); err != nil || !Equal(got, want) {
		return nil, fmt.Errorf("%s is laid out in a way that cannot be edited safely, so it is left as it is", root.file.Name())
	}
	return data, nil
}

type rewriter struct {
	layout
	printer
	edits []edit
	// changed has the new value of each node that aliases may stand for, or nil if it is gone.
	changed map[*Node]*Node
}

// An edit puts text in the place of what lies between two offsets.
type edit struct {
	from, to int
	text     string
}

// A slot is where a node stands.
type slot struct {
	key    *Node // nil for an item and for the root
	inFlow bool
}

func (r *rewriter) apply() string {
	slices.SortStableFunc(r.edits, func(a, b edit) int { return cmp.Compare(a.from, b.from) })
	var text strings.Builder
	done := 0
	for _, e := range r.edits {
		text.WriteString(string(r.layout[done:max(done, e.from)]) + e.text)
		done = max(done, e.to)
	}
	return text.String() + string(r.layout[done:])
}

func (r *rewriter) insert(offset int, text string) {
	r.edits = append(r.edits, edit{offset, offset, text})
}

// replace puts text in the place of some nodes, and keeps the comments among them after it.
func (r *rewriter) replace(from, to int, text string, nodes ...*Node) {
	if comments := r.comments(from, to, nodes...); len(comments) > 0 {
		newLine := "\n" + r.indentOf(nodes[0].offset)
		text += newLine + strings.Join(comments, newLine)
		if next := r.skip(to, " \t"); next < r.lineEnd(next) {
			text, to = text+newLine, next
		}
	}
	r.edits = append(r.edits, edit{from, to, text})
}

// forget notes that nodes are gone, with their anchors.
func (r *rewriter) forget(nodes ...*Node) {
	for _, n := range nodes {
		r.changed[n] = nil
		r.forget(children(n)...)
	}
}

// meaning gives what an alias stands for after the edits so far, or nil.
func (r *rewriter) meaning(alias *Node) *Node {
	if now, changed := r.changed[alias.target]; changed {
		return now
	}
	return alias.target
}

// node makes old hold want. It visits what is to stay too, since that may hold aliases.
func (r *rewriter) node(old, want *Node, in slot) {
	switch {
	case old.target != nil:
		if !Equal(r.meaning(old), want) {
			r.replace(old.offset, r.end(old), r.inline(want), old)
		}
	case old.Kind == want.Kind && len(children(old)) > 0 && len(want.Items)+len(want.Entries) > 0:
		if old.Kind == List {
			r.list(old, want)
		} else {
			r.mapping(old, want)
		}
		if old != want {
			r.changed[old] = want
		}
	case !Equal(old, want):
		r.whole(old, want, in)
	}
}

// whole writes want in the place of old.
func (r *rewriter) whole(old, want *Node, in slot) {
	r.forget(old)
	end := r.end(old)
	switch {
	case in.key != nil && !in.inFlow && isBlock(want):
		indent := r.indentOf(in.key.offset) + "  "
		r.replace(r.afterColon(in.key), end, "", old)
		r.insert(r.lineEnd(end), "\n"+indent+r.block(want, indent))
	case in.key != nil && (isBlock(old) || old.missing()):
		r.replace(r.afterColon(in.key), end, " "+r.inline(want), old)
	default:
		r.replace(old.offset, end, r.inline(want), old)
	}
}

// A part is an item of a list, or an entry of a map.
type part struct {
	start, end int
	nodes      []*Node
}

func (r *rewriter) list(old, want *Node) {
	parts := make([]part, len(old.Items))
	for i, item := range old.Items {
		parts[i] = part{item.offset, r.end(item), old.Items[i : i+1]}
		if i < len(want.Items) {
			r.node(item, want.Items[i], slot{inFlow: old.Flow})
		}
	}
	for i := len(want.Items); i < len(parts); i++ {
		if !old.Flow {
			parts[i].start = r.nextToken(parts[i-1].end) // its dash
		}
		r.forget(old.Items[i])
		r.remove(old, parts, i, true)
	}
	var added []string
	for _, item := range want.Items[min(len(want.Items), len(parts)):] {
		if old.Flow {
			added = append(added, r.inline(item))
		} else {
			added = append(added, r.blockItem(item, r.indentOf(r.firstPart(old))))
		}
	}
	r.add(old, parts[len(parts)-1], added)
}

func (r *rewriter) mapping(old, want *Node) {
	wanted, own := byKey(want.Entries), byKey(old.written)
	inherited := map[string]*Node{}
	parts, stays := make([]part, len(old.written)), make([]bool, len(old.written))
	for i, e := range old.written {
		parts[i] = part{e.Key.offset, r.end(e.Value), []*Node{e.Key, e.Value}}
		if e.merges() {
			inherited = r.inherited(e.Value, wanted)
			stays[i] = inherited != nil
		} else if stays[i] = wanted[e.Key.Text] != nil; stays[i] {
			r.node(e.Key, e.Key, slot{inFlow: true})
			r.node(e.Value, wanted[e.Key.Text], slot{e.Key, old.Flow})
		}
		if !stays[i] {
			r.forget(e.Key, e.Value)
		}
	}

	var added []string
	for _, e := range want.Entries {
		switch {
		case own[e.Key.Text] != nil || Equal(inherited[e.Key.Text], e.Value):
		case old.Flow:
			added = append(added, r.inlineEntry(e))
		default:
			added = append(added, r.blockEntry(e, r.indentOf(r.firstPart(old))))
		}
	}
	someStays := false
	for i, p := range parts {
		switch {
		case stays[i]:
			someStays = true
		case len(added) > 0:
			// New entries take the place of the first that goes.
			r.replace(p.start, p.end, strings.Join(added, r.separator(old, p)), p.nodes...)
			added, someStays = nil, true
		default:
			r.remove(old, parts, i, someStays)
		}
	}
	r.add(old, parts[len(parts)-1], added)
}

// inherited gives what the value of << will bring, or nil if that is gone or has a key that is not wanted.
func (r *rewriter) inherited(merged *Node, wanted map[string]*Node) map[string]*Node {
	if merged.target != nil {
		if merged = r.meaning(merged); merged == nil {
			return nil
		}
	}
	values := map[string]*Node{}
	for _, from := range slices.Backward(merged.oneOrMany()) {
		if from.target != nil {
			if from = r.meaning(from); from == nil {
				return nil
			}
		}
		for _, e := range from.Entries {
			if values[e.Key.Text] = e.Value; wanted[e.Key.Text] == nil {
				return nil
			}
		}
	}
	return values
}

// firstPart is the offset of the first key or dash of a block.
func (r *rewriter) firstPart(block *Node) int {
	if block.Kind == Map {
		return block.written[0].Key.offset
	}
	return r.content(block)
}

// separator is what stands between p and a new part after it.
func (r *rewriter) separator(parent *Node, p part) string {
	if !parent.Flow {
		return "\n" + r.indentOf(r.firstPart(parent))
	}
	if lineBreak, ownLine := r.breakBefore(p.start); ownLine {
		return "," + string(r.layout[lineBreak:p.start])
	}
	return ", "
}

// add puts parts after the last one, and after the comment on its line.
func (r *rewriter) add(parent *Node, last part, added []string) {
	if len(added) == 0 {
		return
	}
	separator := r.separator(parent, last)
	text := separator + strings.Join(added, separator)
	switch next := r.skip(last.end, " \t"); {
	case !parent.Flow:
		r.insert(r.lineEnd(last.end), text)
	case separator != ", " && r.endsLine(last.end):
		r.insert(last.end, ",")
		r.insert(r.lineEnd(last.end), text[len(","):])
	case separator != ", " && r.at(next) == ',' && r.endsLine(next+1):
		r.insert(r.lineEnd(next), text[len(","):]+",")
	default:
		r.insert(last.end, text)
	}
}

// remove takes out one of the parts, of which some other stays.
func (r *rewriter) remove(parent *Node, parts []part, i int, oneBeforeStays bool) {
	p := parts[i]
	lineBreak, ownLine := r.breakBefore(p.start)
	switch {
	case parent.Flow && oneBeforeStays:
		r.replace(parts[i-1].end, p.end, "", p.nodes...)
	case parent.Flow || !ownLine:
		r.replace(p.start, parts[i+1].start, "", p.nodes...)
	default:
		end, text := r.lineEnd(p.end), ""
		for _, comment := range r.comments(p.start, end, p.nodes...) {
			text += string(r.layout[lineBreak:p.start]) + comment
		}
		r.edits = append(r.edits, edit{lineBreak, end, text})
	}
}
