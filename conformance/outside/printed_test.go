package outside

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestReadState(t *testing.T) {
	want := map[string]string{"x": "-1", "größe'": "18446744073709551616", "p": "(true, [1, ?])"}
	for _, text := range []string{
		"{x → -1, größe' → 18446744073709551616, p → (true,[1,?])}",
		`{"x": -1, "gr\u00f6\u00dfe'": 18446744073709551616, "p": "(true, [1, ?])"}`,
		"{\r\n  'x': -1,\r\n  \"größe'\": \"18446744073709551616\",\r\n  'p': (True, [1, null])\r\n}\r\n",
		"x = -1\ngröße' = 18446744073709551616\np = (true, [1, ?])\n",
		"x: -1, größe': 18446744073709551616, p: (true, [1, ?])",
		"x->-1; größe'->18446744073709551616; p->(true, [1, ?])",
		"x |-> -1 größe' |-> 18446744073709551616 p |-> (true, [1, ?])",
		"[x ↦ -1, größe' ↦ 18446744073709551616, p ↦ (true, [1, ?])]",
		"state:\n  x = -1\n  größe' = 18446744073709551616\n  p = (true, [1, ?])\n",
		"Final State: {x: -1, größe': 18446744073709551616, p: (true, [1, ?])}",
		"x -1\ngröße' 18446744073709551616\np (true, [1, ?])",
	} {
		if got, err := readState(text); err != nil || !maps.Equal(got, want) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "{}", " { } \n", "[]", "Final store:\n"} {
		if got, err := readState(text); err != nil || len(got) != 0 {
			t.Errorf("%q: got %v, %v; want an empty state", text, got, err)
		}
	}
}

func TestNonsenseIsNoState(t *testing.T) {
	for _, text := range []string{
		"hello world", "x = 1.5", "x = 1e3", "{x = 1", "[x = 1}", "Error: x = 1", "state: broken", "{x = 1} done", "x = 1, x = 1", "x =", "1 2", "x = (1, 2", "x = -true", "\xff\xfe",
		"x = " + strings.Repeat("[", 1<<20),
	} {
		if got, err := readState(text); err == nil {
			t.Errorf("%.20q was read as %v", text, got)
		}
	}
}

func TestReadOutput(t *testing.T) {
	output, rest := readOutput("\uFEFF1\r\n\r\n(2,false)\nError: no\n3\n")
	if !slices.Equal(output, []string{"1", "(2, false)"}) || rest != "Error: no\n3" {
		t.Errorf("got %q and then %q", output, rest)
	}
}

func TestAVariableIsNoHeading(t *testing.T) {
	want := map[string]string{"state": "1", "x": "2"}
	if got, err := readState("state: 1\nx: 2"); err != nil || !maps.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}
