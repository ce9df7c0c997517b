package direct_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
	"github.com/semlab/semlab/source"
)

// A recorder keeps the rules entered, and a line for each rule left.
type recorder struct {
	text    string
	entered []string
	left    []string
}

func (r *recorder) Enter(rule *domain.Rule, _ source.Span, _ domain.View) {
	r.entered = append(r.entered, rule.Name)
}

func (r *recorder) Leave(rule *domain.Rule, at source.Span, view domain.View) {
	snapshot := view()
	line := rule.Name + "⟦" + r.text[at.Start:at.End] + "⟧"
	for _, note := range snapshot.Notes {
		line += fmt.Sprintf(" %s=%s", note.Label, note.Text)
	}
	r.left = append(r.left, strings.TrimSpace(line+" "+snapshot.Result))
}

func (*recorder) Event(domain.Event) {}

func record(t *testing.T, text string, choices domain.Choices) *recorder {
	t.Helper()
	r := &recorder{text: text}
	direct.Semantics{}.Run(context.Background(), semtest.Parse(t, text), domain.Setup{Choices: choices, Observer: r})
	return r
}

func TestRulesApplied(t *testing.T) {
	for _, test := range []struct {
		text    string
		choices domain.Choices
		want    string
	}{
		{"x := 1", domain.Choices{}, "assign-place-first identify-global numeral"},
		{"x := 1", domain.Choices{ValueFirst: true}, "assign-value-first numeral identify-global"},
		{"write x + 1", domain.Choices{RightToLeft: true}, "write binary-right numeral name"},
		{"write true or x", domain.Choices{ShortLogic: true}, "write or-short boolean"},
		{"write fst (1, true)", domain.Choices{}, "write coerce fst identify-value pair-left numeral boolean"},
		{"while x < 1 do x := 1", domain.Choices{},
			"while binary-left name numeral assign-place-first identify-global numeral binary-left name numeral"},
		{"proc p(a, value result b) is skip; p(1, x)", domain.Choices{NoRecursion: true},
			"proc call-procedure arguments-left give-value numeral give-variable identify-global " +
				"bind-const copy-in-value-result skip copy-out-value-result"},
	} {
		got := strings.Join(record(t, test.text, test.choices).entered, " ")
		if want := "program " + test.want; got != want {
			t.Errorf("%s\n got %s\nwant %s", test.text, got, want)
		}
	}
}

func TestViews(t *testing.T) {
	for _, test := range []struct{ name, text, want string }{
		{"a var parameter shares a location", "var x := 1; proc p(var y) is y := 2; p(x)",
			"assign-place-first⟦y := 2⟧ ρ={x ↦ loc₁, p ↦ procedure, y ↦ loc₁} σ={loc₁ ↦ 2}"},
		{"a value parameter has its own", "var x := 1; proc p(value y) is y := 2; p(x)",
			"assign-place-first⟦y := 2⟧ ρ={x ↦ loc₁, p ↦ procedure, y ↦ loc₂} σ={loc₁ ↦ 1, loc₂ ↦ 2}"},
		{"a hidden variable stays in the store", "var x := 1; { const x = 5; write x }",
			"name⟦x⟧ ρ={x ↦ 5} σ={loc₁ ↦ 1} 5"},
		{"a block gives up its locations", "{ var x := 1 }; var y := 2",
			"var-initialized⟦var y := 2⟧ ρ={y ↦ loc₂} σ={loc₂ ↦ 2}"},
		{"but not one that a reference reaches", "const r = valof { var x := 1; return ref x }; @r := 3",
			"assign-place-first⟦@r := 3⟧ ρ={r ↦ ref loc₁} σ={loc₁ ↦ 3}"},
		{"a component is named after its variable", "var a := (0, [1, 2]); proc p(var y) is y := 7; p((snd a)[1])",
			"assign-place-first⟦y := 7⟧ ρ={a ↦ loc₁, p ↦ procedure, y ↦ (snd loc₁)[1]} σ={loc₁ ↦ (0, [1, 7])}"},
		{"a reference names its location", "var x; var r := ref x; @r := 3",
			"deref⟦@r⟧ ρ={x ↦ loc₁, r ↦ loc₂} σ={loc₁ ↦ 0, loc₂ ↦ ref loc₁} variable loc₁"},
		{"a global", "proc p(var y) is y := 2; p(g)",
			"assign-place-first⟦y := 2⟧ ρ={p ↦ procedure, y ↦ global(g)} σ={global(g) ↦ 2}"},
		{"a jump passes outwards", "write valof { if true then return 7 }", "if⟦if true then return 7⟧ ρ={} σ={} return 7"},
		{"so does a failure", "write 1 / 0", "write⟦write 1 / 0⟧ ρ={} σ={} fail div-by-zero"},
	} {
		if left := record(t, test.text, domain.Choices{}).left; !slices.Contains(left, test.want) {
			t.Errorf("%s: want\n%s\namong\n%s", test.name, test.want, strings.Join(left, "\n"))
		}
	}
}

func TestNotesAreBounded(t *testing.T) {
	var text strings.Builder
	for i := range 100 {
		fmt.Fprintf(&text, "var v%d := %d; ", i, i)
	}
	left := record(t, text.String(), domain.Choices{}).left
	last := left[len(left)-1]
	for _, want := range []string{"ρ={…, v88 ↦ loc₈₉, ", "σ={…, loc₈₉ ↦ 88, ", "loc₁₀₀ ↦ 99}"} {
		if !strings.Contains(last, want) {
			t.Errorf("want %q in %s", want, last[strings.Index(last, "⟧"):])
		}
	}
}
