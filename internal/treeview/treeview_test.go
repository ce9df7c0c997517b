package treeview

import (
	"bytes"
	"encoding/json"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func parse(t *testing.T, text string) *ast.Program {
	t.Helper()
	p, err := syntax.Parse(source.NewFile("test", text), syntax.Imp)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func encode(t *testing.T, p *ast.Program) []byte {
	t.Helper()
	document, err := JSON(p)
	if err != nil {
		t.Fatal(err)
	}
	return document
}

func TestJSON(t *testing.T) {
	const want = `{"format":1,"dialect":"imp","body":{"kind":"block","line":1,"column":1,"items":[` +
		`{"kind":"var","line":1,"column":1,"names":["ä"],"type":null,"value":` +
		`{"kind":"numeral","line":2,"column":2,"value":"18446744073709551616","end_line":2,"end_column":22},` +
		`"end_line":2,"end_column":22}],"end_line":2,"end_column":22}}`
	if got := encode(t, parse(t, "var ä :=\n 18446744073709551616")); string(got) != want {
		t.Errorf(" got: %s\nwant: %s", got, want)
	}
}

func TestColumnsAreThoseOfTheCleanText(t *testing.T) {
	clean, pasted := encode(t, parse(t, "ä := 1; b := ä")), encode(t, parse(t, "a\u0308 :=\u200B 1; b := a\u0308"))
	if !bytes.Equal(clean, pasted) {
		t.Errorf(" clean: %s\npasted: %s", clean, pasted)
	}
}

func TestEveryKindAndFieldIsDocumented(t *testing.T) {
	const kinds = 36
	document := encode(t, parse(t, `const c : (int, bool) = (1, true); var r : ref array 1 of int
		func f(n) is if not n then fst [n][0] else valof { return @ref f(n) + 1 }
		proc p() { skip; x := 1; read x; write x; while x do if x then break else continue; p() }`))
	manual, err := os.ReadFile("../../docs/tools.md")
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	var visit func(value any)
	visit = func(value any) {
		list, _ := value.([]any)
		for _, member := range list {
			visit(member)
		}
		node, isNode := value.(map[string]any)
		if !isNode {
			return
		}
		kind := node["kind"].(string)
		seen[kind] = true
		row := regexp.MustCompile("(?m)^\\|[^|]*`" + kind + "`[^|]*\\|.*").Find(manual)
		for name, part := range node {
			visit(part)
			common := name == "kind" || strings.HasSuffix(name, "line") || strings.HasSuffix(name, "column")
			if row == nil || !common && !bytes.Contains(row, []byte("`"+name+"`")) {
				t.Errorf("the manual lacks %s of %s", name, kind)
			}
		}
	}
	var root map[string]any
	if err := json.Unmarshal(document, &root); err != nil {
		t.Fatal(err)
	}
	if visit(root["body"]); len(seen) != kinds {
		t.Errorf("the program has %d kinds of node, want %d", len(seen), kinds)
	}
}

func TestDeepTreesStayLinear(t *testing.T) {
	const depth = 99_000
	p := parse(t, "write 1"+strings.Repeat("+1", depth))
	if got := bytes.Count(encode(t, p), []byte(`"binary"`)); got != depth {
		t.Errorf("the JSON has %d operators, want %d", got, depth)
	}
	var drawn bytes.Buffer
	if err := Draw(&drawn, p); err != nil || drawn.Len() > 600*depth || !bytes.Contains(drawn.Bytes(), []byte("[depth 99000] left: binary +")) {
		t.Errorf("the drawing has %d bytes; error %v", drawn.Len(), err)
	}
}
