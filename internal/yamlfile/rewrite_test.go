package yamlfile

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/semlab/semlab/source"
)

func mustParse(t *testing.T, text string) *Node {
	t.Helper()
	file, err := source.Decode("f", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	root, err := Parse(file)
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return root
}

func TestRewrite(t *testing.T) {
	for _, c := range []struct{ name, old, want, text string }{
		{"a scalar", "a:   1   # one\nb: 2\n", "{a: 5, b: 2}", "a:   5   # one\nb: 2\n"},
		{"after wide letters", "{größe: 'é''', 和: 1}", "{größe: \"é'\", 和: 2}", "{größe: 'é''', 和: 2}"},
		{"a new key after a comment", "a: 1 # one\n\n# end\n", "{a: 1, b: [2]}", "a: 1 # one\nb: [2]\n\n# end\n"},
		{"a new key after a block", "a: | # head\n  x # text\n\n  y\n# end", "{a: \"x # text\\n\\ny\", b: 2}", "a: | # head\n  x # text\n\n  y\nb: 2\n# end"},
		{"a new key after folded text", "a: x\n  y", "{a: x y, b: 2}", "a: x\n  y\nb: 2"},
		{"a key goes and its comments stay", "a: 1\nb: # head\n  c: '#' # tail\nd: 4\n", "{a: 1, d: 4}", "a: 1\n# head\n# tail\nd: 4\n"},
		{"a key takes another's place", "a: 1 # one\nb: 2\n", "{c: 3, b: 2}", "c: 3 # one\nb: 2\n"},
		{"a first key goes", "- a: 1\n  b: 2\n", "[{b: 2}]", "- b: 2\n"},
		{"keys go from brackets", "{a: 1, b: 2, c: 3, d: 4}", "{b: 2}", "{b: 2}"},
		{"a block list grows", "a:\n- 1 # one\nb: 2", "{a: [1, 2], b: 2}", "a:\n- 1 # one\n- 2\nb: 2"},
		{"a block list shrinks", "a:\n  - 1\n  - 2\n  - 3\n", "{a: [1]}", "a:\n  - 1\n"},
		{"a block list empties", "a:\n- 1\nb: 2\n", "{a: [], b: 2}", "a: []\nb: 2\n"},
		{"a list of lines grows", "[\n  1, # one\n]", "[1, 2]", "[\n  1, # one\n  2,\n]"},
		{"brackets become a block", "a: [] # none\n", "a:\n- b: 1\n  c: 2", "a: # none\n  - b: 1\n    c: 2\n"},
		{"JSON stays JSON", "{\n  \"a\": 1\n}", "{a: 1, b: {c: d}}", "{\n  \"a\": 1,\n  \"b\": {\"c\": \"d\"}\n}"},
		{"words that YAML would misread", "a: 1", "{a: 1, null: off, 'x: y': '007'}", "a: 1\n\"null\": \"off\"\n\"x: y\": \"007\""},
		{"an alias changes alone", "a: &s {x: 1}\nb: *s", "{a: {x: 1}, b: {x: 2}}", "a: &s {x: 1}\nb: {x: 2}"},
		{"an anchor changes alone", "a: &s {x: 1}\nb: *s", "{a: {x: 2}, b: {x: 1}}", "a: &s {x: 2}\nb: {x: 1}"},
		{"an anchor changes with its alias", "a: &s {x: 1}\nb: *s", "{a: {x: 2}, b: {x: 2}}", "a: &s {x: 2}\nb: *s"},
		{"an anchor goes", "z: 0\na: &s [1]\nb: *s", "{z: 0, b: [1]}", "z: 0\nb: [1]"},
		{"a merged key is overridden", "a: &s {x: 1}\nb: {<<: *s}", "{a: {x: 1}, b: {x: 2}}", "a: &s {x: 1}\nb: {<<: *s, x: 2}"},
		{"a merged key goes", "a: &s {x: 1, y: 2}\nb: {<<: *s}", "{a: {x: 1, y: 2}, b: {y: 2}}", "a: &s {x: 1, y: 2}\nb: {y: 2}"},
		{"line ends and the mark", "\uFEFFa: 1\r\n", "{a: 1, b: 2}", "\uFEFFa: 1\r\nb: 2\r\n"},
		{"UTF-16", "\xff\xfea\x00:\x00 \x001\x00", "a: 2", "\xff\xfea\x00:\x00 \x002\x00"},
		{"a code page", "a: 1 # gr\xf6\xdfe", "a: 2", "a: 2 # gr\xf6\xdfe"},
	} {
		if got, err := Rewrite(mustParse(t, c.old), mustParse(t, c.want)); err != nil || string(got) != c.text {
			t.Errorf("%s: got %q, %v; want %q", c.name, got, err, c.text)
		}
	}
}

// An author writes random YAML, in every style, with numbered comments.
type author struct {
	*rand.Rand
	comments, anchors int
	maps              []int // the anchors that are on maps
}

func (a *author) comment() string {
	if a.IntN(3) > 0 {
		return ""
	}
	a.comments++
	return fmt.Sprintf(" # note %d.", a.comments)
}

// value writes what follows a colon or a dash.
func (a *author) value(depth int, indent string, inFlow bool) string {
	kind := a.IntN(6)
	switch {
	case depth > 0 && kind == 0 && a.anchors > 0:
		return fmt.Sprintf(" *a%d ", 1+a.IntN(a.anchors))
	case depth > 0 && kind == 1 && !inFlow:
		return " |" + a.comment() + "\n" + indent + " x # y\n" + indent + " z\n"
	case depth > 2 || depth > 0 && kind < 3:
		return []string{" 1", " é b", ` "q\" # ]"`, " 'it''s'", " !!str 2"}[a.IntN(5)]
	}
	isMap, flow := depth == 0 || a.IntN(2) == 0, inFlow || a.IntN(3) == 0
	var text string
	for i := range 1 + a.IntN(3) {
		head, merges := "-", isMap && i == 0 && len(a.maps) > 0 && a.IntN(4) == 0
		switch {
		case merges:
			head = fmt.Sprintf("<<: *a%d ", a.maps[a.IntN(len(a.maps))])
		case isMap:
			head = fmt.Sprintf("k%d:", i)
		case flow:
			head = ""
		}
		if flow && i > 0 {
			text += ","
		}
		if !flow || a.IntN(3) == 0 {
			if !strings.HasSuffix(text, "\n") {
				text += a.comment() + "\n"
			}
			text += indent
		}
		if text += head; !merges {
			text += a.value(depth+1, indent+"  ", flow)
		}
	}
	if flow && isMap {
		text = " {" + text + "}"
	} else if flow {
		text = " [" + text + "]"
	}
	if depth == 0 || a.IntN(3) > 0 {
		return text
	}
	if a.anchors++; isMap {
		a.maps = append(a.maps, a.anchors)
	}
	return fmt.Sprintf(" &a%d", a.anchors) + text
}

// change gives n with some parts added, dropped or replaced.
func (a *author) change(n *Node, depth int) *Node {
	switch chance := a.IntN(10); {
	case depth > 0 && chance == 0:
		return []*Node{Word("new"), Quoted("two\nlines"), NewList(), NewMap().With("x", Word("1"))}[a.IntN(4)]
	case depth > 0 && chance < 3 || n.Kind == Scalar:
		return n
	case n.Kind == List:
		list := NewList()
		for _, item := range n.Items[:max(0, len(n.Items)-a.IntN(2))] {
			list.Items = append(list.Items, a.change(item, depth+1))
		}
		for range a.IntN(3) {
			list.Items = append(list.Items, Word("more"))
		}
		return list
	}
	for i, e := range n.Entries {
		if n = n.With(e.Key.Text, a.change(e.Value, depth+1)); a.IntN(5) == 0 && depth+i > 0 {
			n = n.With(e.Key.Text, nil)
		}
	}
	for i := range a.IntN(3) {
		n = n.With(fmt.Sprint("extra", i), NewList(Word("1")))
	}
	return n
}

func TestRewriteMakesAnyChangeAndKeepsEveryComment(t *testing.T) {
	for seed := range uint64(2000) {
		a := author{Rand: rand.New(rand.NewPCG(seed, 0))}
		text := a.value(0, "", false)
		root := mustParse(t, text)
		if same, err := Rewrite(root, root); err != nil || string(same) != text {
			t.Fatalf("seed %d: with no change, got %v\n%s\nfrom\n%s", seed, err, same, text)
		}
		want := a.change(root, 0)
		data, err := Rewrite(root, want)
		if err != nil || !Equal(mustParse(t, string(data)), want) {
			t.Fatalf("seed %d: %v\n%s\nwanted as %s", seed, err, text, printer{}.inline(want))
		}
		for n := 1; n <= a.comments; n++ {
			if strings.Count(string(data), fmt.Sprintf("# note %d.", n)) != 1 {
				t.Fatalf("seed %d: comment %d is not kept once in\n%s\nfrom\n%s", seed, n, data, text)
			}
		}
	}
}

// FuzzRewrite may see an odd layout refused, but never a panic.
func FuzzRewrite(f *testing.F) {
	f.Add("a: &a {b: [1, 'x'], ? c : |\n  d} # e\nf: *a", uint64(1))
	f.Add("a: &a\n- b: >-\n    c\n- [d: 1, !!str ]\ne: {<<: [{f: *a}]}", uint64(2))
	f.Fuzz(func(t *testing.T, text string, seed uint64) {
		file, err := source.Decode("f", []byte(text))
		if err != nil {
			return
		}
		root, err := Parse(file)
		if err != nil || root.Kind != Map {
			return
		}
		want := (&author{Rand: rand.New(rand.NewPCG(seed, 0))}).change(root, 0)
		if data, err := Rewrite(root, want); err == nil && !Equal(mustParse(t, string(data)), want) {
			t.Errorf("%q became %q", text, data)
		}
	})
}
