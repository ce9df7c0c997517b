package continuation_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/continuation"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
	"github.com/semlab/semlab/source"
)

type report struct {
	rule string
	at   source.Span
	domain.Snapshot
}

type recorder struct{ entered, left []report }

func (r *recorder) Enter(rule *domain.Rule, at source.Span, view domain.View) {
	r.entered = append(r.entered, report{rule.Name, at, view()})
}

func (r *recorder) Leave(rule *domain.Rule, at source.Span, view domain.View) {
	r.left = append(r.left, report{rule.Name, at, view()})
}

func (*recorder) Event(domain.Event) {}

func record(t *testing.T, program *ast.Program, choices domain.Choices) *recorder {
	r := &recorder{}
	continuation.Semantics{}.Run(t.Context(), program, domain.Setup{Choices: choices, Observer: r})
	return r
}

// notesAt7 gives the notes with which the numeral 7 is first entered.
func notesAt7(t *testing.T, text string, choices domain.Choices) []domain.Note {
	t.Helper()
	program := semtest.Parse(t, text)
	for _, r := range record(t, program, choices).entered {
		if program.File.Slice(r.at) == "7" {
			return r.Notes
		}
	}
	t.Fatalf("%s: 7 is never evaluated", text)
	return nil
}

func TestNotesSayWhatRemains(t *testing.T) {
	for text, want := range map[string]string{
		"x := 7 + 1; write x":                       "□ + 1 → x := □ → write x → halt",
		"write 2 * 3 + 7":                           "6 + □ → write □ → halt",
		"if 7 = x then\n\tskip":                     "□ = x → if □ then skip → halt",
		"write 7; x := 1 // one\ny := 2":            "write □ → x := 1; y := 2 → halt",
		"if true then write 7; skip":                "write □ → skip → halt",
		"while x < 1 do x := 7":                     "x := □ → again while x < 1 do x := 7 → halt",
		"var a := [7, 8]; skip":                     "[□, 8] → var a := □ → skip → halt",
		"write a[7]":                                "a[□] → contents □ → write □ → halt",
		"func f(n) is 7; write f(0) - 1":            "return □ from f → □ - 1 → write □ → halt",
		"proc p(n) is skip; p(7)":                   "p(□) → halt",
		"proc p() is write 7; p(); skip":            "write □ → return from p → skip → halt",
		"write valof { return 7; write 0 }":         "write □ → halt",
		"write valof { write 7 }":                   "write □ → wrong no-result → write □ → halt",
		"write -(-(-(-(-(-(-(-7)))))))":             "-□ → -(□) → -(□) → -(□) → -(□) → -(□) → …",
		"write 7" + strings.Repeat("; write 1", 99): "write □ → write 1; write 1; write 1; write … → halt",
	} {
		if got := notesAt7(t, text, domain.Choices{})[1]; got != (domain.Note{Label: "κ", Text: want}) {
			t.Errorf("%s\n got %v\nwant κ %s", text, got, want)
		}
	}
	if got := notesAt7(t, "write 7 - 2 * 3", domain.Choices{RightToLeft: true})[1].Text; got != "□ - 6 → write □ → halt" {
		t.Errorf("with order=right: got %s", got)
	}
}

func TestNotesShowTheEnvironmentAndTheStore(t *testing.T) {
	for text, want := range map[string][2]string{
		"const a = 1; var b := 2; proc p() is skip; const a = 3; write 7": {"[b ↦ loc₁, p ↦ routine, a ↦ 3]", "[loc₁ ↦ 2]"},
		"g := 1; var x; proc p(var a, value b) is write 7; p(x, g)":       {"[x ↦ loc₁, p ↦ routine, a ↦ loc₁, b ↦ loc₂]", "[global(g) ↦ 1, loc₁ ↦ 0, loc₂ ↦ 1]"},
		"while true do { var x; break }; { var y }; var z; write 7":       {"[z ↦ loc₃]", "[loc₃ ↦ 0]"},
		"const r = valof { var x := 4; return ref x }; write 7":           {"[r ↦ ref loc₁]", "[loc₁ ↦ 4]"},
	} {
		if notes := notesAt7(t, text, domain.Choices{}); notes[0].Text != want[0] || notes[2] != (domain.Note{Label: "σ", Text: want[1]}) {
			t.Errorf("%s: got %v, want %v", text, notes, want)
		}
	}
}

func TestNotesAreBounded(t *testing.T) {
	var text strings.Builder
	for i := range 50 {
		fmt.Fprintf(&text, "const a%s%d = %d; ", strings.Repeat("é", 100), i, i+100)
	}
	text.WriteString("func f(n) is if n = 0 then 7 else 1 + f(n - 1); write f(100)")
	for _, note := range notesAt7(t, text.String(), domain.Choices{}) {
		if utf8.RuneCountInString(note.Text) > 700 || !utf8.ValidString(note.Text) {
			t.Errorf("%s is %d bytes: %q", note.Label, len(note.Text), note.Text)
		}
	}
}

func TestJumpsAndErrorsAbandonWhatTheyDrop(t *testing.T) {
	for text, want := range map[string][]string{
		"while true do { break; skip }; skip": {
			"break ρ(break) then skip → halt", "block abandoned", "while then skip → halt", "skip then halt", "program then halt",
		},
		"while x < 1 do { x := 1; continue }": {"continue ρ(continue) then again while x < 1 do { x := 1; … → halt", "block abandoned"},
		"proc p() is { return; skip }; p()":   {"return ρ(return) then return from p → halt", "block abandoned", "procedure-call then halt"},
		"write valof { return 3 }":            {"return-value ρ(result) 3 then write □ → halt", "block abandoned", "valof 3 then write □ → halt"},
		"write 1 / 0; skip":                   {"binary wrong div-by-zero", "write abandoned", "program abandoned"},
	} {
		var got []string
		for _, r := range record(t, semtest.Parse(t, text), domain.Choices{}).left {
			line := strings.TrimSpace(r.rule + " " + r.Result)
			if r.Abandoned {
				line += " abandoned"
			}
			if len(r.Notes) > 2 {
				line += " then " + r.Notes[1].Text
			}
			got = append(got, line)
		}
		from := max(slices.Index(got, want[0]), 0)
		if diff := cmp.Diff(want, got[from:min(from+len(want), len(got))]); diff != "" {
			t.Errorf("%s\n%s", text, diff)
		}
	}
}

func TestEveryRuleCanBeApplied(t *testing.T) {
	program := semtest.Parse(t, `
		const c = [(1, true)]; var u; var v := 0; var r := ref v;
		func f(n) is if n = 0 or false then valof { return -n } else 0;
		proc p(const a, var b, value d, result e, value result g) is return;
		while v < 2 and true do { v := @r + 1; if v = 1 then continue else break };
		if true then skip;
		p(f(0), u, fst c[0], u, v); write v; read x`)
	applied := map[string]bool{}
	for _, choices := range []domain.Choices{{}, {RightToLeft: true, ValueFirst: true, ShortLogic: true, NoRecursion: true}} {
		for _, r := range record(t, program, choices).entered {
			applied[r.rule] = true
		}
	}
	listed := map[string]bool{}
	for _, rule := range (continuation.Semantics{}).Rules() {
		listed[rule.Name] = true
	}
	if diff := cmp.Diff(listed, applied); diff != "" {
		t.Errorf("rules (-listed +applied):\n%s", diff)
	}
}
