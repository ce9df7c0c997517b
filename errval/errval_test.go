package errval_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/errval"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A conclusion is a rule as it is left.
type conclusion struct{ rule, phrase, result, env, mem string }

type recorder struct {
	file *source.File
	left []conclusion
}

func (*recorder) Enter(*domain.Rule, source.Span, domain.View) {}
func (*recorder) Event(domain.Event)                           {}

func (r *recorder) Leave(rule *domain.Rule, at source.Span, view domain.View) {
	s := view()
	r.left = append(r.left, conclusion{rule.Name, r.file.Slice(at), s.Result, s.Notes[0].Text, s.Notes[1].Text})
}

func derive(t *testing.T, text string, choices domain.Choices) []conclusion {
	t.Helper()
	r := &recorder{file: source.NewFile("test.imp", text)}
	program, err := syntax.Parse(r.file, "imp")
	if err != nil {
		t.Fatal(err)
	}
	errval.Semantics{}.Run(t.Context(), program, domain.Setup{Choices: choices, Fuel: 100, Observer: r})
	return r.left
}

func TestErrArisesOnceAndIsPassedOn(t *testing.T) {
	tests := []struct {
		program, err, arises string
		passedOn             []string
	}{
		{"write 1 + 2 / 0; write 3", "div-by-zero", "binary", []string{"binary", "write", "program"}},
		{"const k = 1; k := 2", "type", "assign", []string{"program"}},
		{"var r : ref int; var x := @r", "uninitialized", "identifier", []string{"dereference", "contents", "var-initialized", "program"}},
		{"func f(a) is a; write f([1][1])", "index", "element", []string{"contents", "arguments", "call-function", "write", "program"}},
		{"proc p(var a) is skip; p(1)", "type", "arguments", []string{"call-procedure", "program"}},
		{"proc p(value a : int) is skip; p((1, 2))", "type", "bind-value", []string{"call-procedure", "program"}},
		{"proc p(result a : (int, int)) is skip; p(x)", "type", "copy-out", []string{"call-procedure", "program"}},
		{"if true then while true do skip", "limit fuel", "while", []string{"if", "program"}},
	}
	for _, test := range tests {
		want := []string{test.arises + ": Err(" + test.err + ") arises here"}
		for _, rule := range test.passedOn {
			want = append(want, rule+": Err("+test.err+") passed on")
		}
		var got []string
		for _, c := range derive(t, test.program, domain.Choices{}) {
			if got != nil || strings.HasPrefix(c.result, "Err") {
				got = append(got, c.rule+": "+c.result)
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.program, diff)
		}
	}
}

func TestViewsShowEnvAndMem(t *testing.T) {
	tests := []struct {
		program string
		want    conclusion
	}{
		{"var x := 5; const y = 2; write x + y", conclusion{"binary", "x + y", "7", "[(y, 2), (x, r1)]", "[(r1, 5)]"}},
		{"n := 1; var a, b", conclusion{"var", "var a, b", "(b, r2) ⊕ (a, r1) ⊕ Env", "[(b, r2), (a, r1)]", "[(r2, 0), (r1, 0), (r_n, 1)]"}},
		{"var x; proc p(var a) is a := 3; p(x)", conclusion{"assign", "a := 3", "Done", "[(a, r1), (p, ⟨proc⟩), (x, r1)]", "[(r1, 3)]"}},
		{"var x; var y := ref x", conclusion{"program", "var x; var y := ref x", "Done", "[(y, r2), (x, r1)]", "[(r2, ref r1), (r1, 0)]"}},
		{"{ var t }; var u; skip", conclusion{"skip", "skip", "Done", "[(u, r2)]", "[(r2, 0)]"}},
		{"n := 1", conclusion{"free-name", "n", "r_n", "[]", "[]"}},
		{"var a := [5, 6]; a[1] := 0", conclusion{"element", "a[1]", "r1[1]", "[(a, r1)]", "[(r1, [5, 6])]"}},
		{"const r = valof { var x; return ref x }; @r := 3", conclusion{"assign", "@r := 3", "Done", "[(r, ref r1)]", "[(r1, 3)]"}},
		{"write valof { return 4 }", conclusion{"return-value", "return 4", "Return(4)", "[]", "[]"}},
	}
	for _, test := range tests {
		if got := derive(t, test.program, domain.Choices{}); !slices.Contains(got, test.want) {
			t.Errorf("%s: no %q among\n%q", test.program, test.want, got)
		}
	}
}

func TestViewsOfALargeStateAreShort(t *testing.T) {
	left := derive(t, strings.Repeat("var a : array 1000 of int;", 100), domain.Choices{})
	last := left[len(left)-1]
	for _, note := range []string{last.env, last.mem} {
		if len(note) > 1000 || !strings.HasSuffix(note, ", …]") {
			t.Errorf("a note is not cut short: %s", note)
		}
	}
}

func TestEveryRuleIsWrittenOutAndApplies(t *testing.T) {
	const everything = `
		const k = (1, [true and not false, false or true]);
		var x; var y := -fst k;
		func f(a) { return if (snd k)[0] then fst (@ref x, a) else a };
		proc p(var a, value b, result c, value result d) is return;
		p(x, f(1), y, g);
		while x < 2 do { x := x + 1; if x = 1 then continue else break };
		if true then skip;
		write g; read x`
	applied := map[string]bool{}
	for _, choices := range []domain.Choices{{}, {RightToLeft: true, ShortLogic: true, ValueFirst: true, NoRecursion: true}} {
		for _, c := range derive(t, everything, choices) {
			applied[c.rule] = true
		}
	}
	for _, rule := range (errval.Semantics{}).Rules() {
		if !applied[rule.Name] {
			t.Errorf("rule %q was never applied", rule.Name)
		}
		for line := range strings.SplitSeq(rule.Equation, "\n") {
			if width := utf8.RuneCountInString(line); width == 0 || width > 90 {
				t.Errorf("rule %q has a line of %d characters", rule.Name, width)
			}
		}
	}
}
