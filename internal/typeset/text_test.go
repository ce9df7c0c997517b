package typeset_test

import (
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/derivation"
	"github.com/semlab/semlab/internal/typeset"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// explain uses the named semantics, or all five for "".
func explain(t *testing.T, file *source.File, length int, name string) *derivation.Explanation {
	t.Helper()
	program, err := syntax.Parse(file, "")
	if err != nil {
		t.Fatal(err)
	}
	var semantics []conformance.Semantics
	for _, s := range conformance.Builtin() {
		if name == "" || name == s.Name() {
			semantics = append(semantics, s)
		}
	}
	setup := domain.Setup{Choices: syntax.Dialect(program.Dialect).Choices()}
	comparison := conformance.Compare(t.Context(), program, setup, semantics...)
	return derivation.Explain(t.Context(), program, setup, semantics, comparison, derivation.Options{Length: length})
}

func TestEachSemanticsHasItsNotation(t *testing.T) {
	const assignment = "var x := 3; x := x + 1"
	for _, test := range []struct {
		semantics, program string
		want               []string // in this order
	}{
		{"direct", assignment, []string{
			"now ρ = {x ↦ loc₁},  σ = {loc₁ ↦ 3}", "│ execute⟦x := x + 1⟧ ρ σ\n", "│ │ identify⟦x⟧ ρ σ = variable loc₁",
			"│ │ evaluate⟦x + 1⟧ ρ σ = 4", "│ │ now σ = {loc₁ ↦ 4}\n\n",
		}},
		{"continuation", assignment + "; write x", []string{
			"C⟦x := x + 1⟧ρθ   where θ = {write x → halt}", "R⟦x + 1⟧ρκ = κ 4   where κ = {x := □ → …}", "now σ = [loc₁ ↦ 4]", "writes 4",
		}},
		{"continuation", "while true do { break; skip }", []string{"C⟦{ break; skip }⟧ρθ  drops θ", "C⟦break⟧ρθ = ρ(break)"}},
		{"core", "var x := 3; var y := 4; var z := 5; z := x + z", []string{
			"meaningC⟦z := x + z⟧ρ ⟨3, 4, 5⟩ = ⟨3, 4, 8⟩", "meaningL⟦z⟧ρ ⟨3, 4, 5⟩ = ℓ₃",
		}},
		{"core", "var a : array 12 of int; a[0] := 1", []string{
			"σ = ⟨[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]⟩", "meaningC⟦a[0] := 1⟧ρ σ\n", "now σ = ⟨[1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]⟩",
		}},
		{"action", assignment, []string{
			"elaborate⟦var x := 3⟧ ⇒ produces {x ↦ cell₁}", "before execute⟦x := x + 1⟧", "where bindings = {x ↦ cell₁}",
			"evaluate⟦x⟧ = give the value stored in the cell bound to x ⇒ gives 3", "and evaluate⟦1⟧ = give 1 ⇒ gives 1",
			"give sum (the value#1, the value#2)  given ⟨#1: 3, #2: 1⟩ ⇒ gives 4", "then store the value#2 in the cell#1", "now storage = {cell₁ ↦ 4}",
		}},
		{"action", "var x; proc p(var a) is skip; p(x)", []string{"{x ↦ cell₁, p ↦ abstraction, a ↦ cell₁}"}},
		{"action", "if false then skip", []string{"check it  given false ⇒ fails", "or check not (it)  given false\n"}},
		{"action", "write 1 / 0", []string{"execute⟦write 1 / 0⟧ ⇒ error div-by-zero"}},
		{"action", "g := 1", []string{"now storage = {cell(g) ↦ 1}"}},
		{"errval", "write 1 + 1 / 0", []string{
			"⟦1 + 1 / 0⟧(Env, Mem) = Err(div-by-zero) passed on", "⟦1 / 0⟧(Env, Mem) = Err(div-by-zero) arises here",
		}},
	} {
		text := typeset.Text(explain(t, source.NewFile("test.imp", test.program), 0, test.semantics), false)
		rest := text
		for _, want := range test.want {
			var found bool
			if _, rest, found = strings.Cut(rest, want); !found {
				t.Errorf("%s: no %q, in its place, in\n%s", test.semantics, want, text)
				break
			}
		}
	}
}

func TestCombinatorsAloneAreNotShown(t *testing.T) {
	// Under the assignment, there is room only for its outermost combinator.
	text := typeset.Text(explain(t, source.NewFile("test.imp", "x := 1"), 3, "action"), false)
	if strings.Contains(text, "(… ") || !strings.Contains(text, "execute⟦x := 1⟧  … ") {
		t.Errorf("want the assignment on one line, in\n%s", text)
	}
}

func TestAFoldedLoopShowsTheTestThatEndsIt(t *testing.T) {
	for _, s := range conformance.Builtin() {
		text := typeset.Text(explain(t, source.NewFile("test.imp", "while i < 99 do i := i + 1"), 20, s.Name()), false)
		_, rest, _ := strings.Cut(text, "round 100\n")
		if last, _, _ := strings.Cut(rest, "\n"); !strings.Contains(last, "⟦i < 99⟧") || !strings.Contains(last, "false") {
			t.Errorf("the last round does not start with its test in\n%s", text)
		}
	}
}

func TestADeepDerivationStaysOnThePage(t *testing.T) {
	text := typeset.Text(explain(t, source.NewFile("test.imp", "write "+strings.Repeat("-", 100)+"1"), 0, "direct"), false)
	// The numeral lies under the program, the write and 100 signs: 90 levels are not drawn, and 3 bars make room to say so.
	if want := "+90   " + strings.Repeat("│ ", 102-90-3) + "evaluate⟦1⟧"; !strings.Contains(text, want) || strings.Contains(text, strings.Repeat("│ ", 25)) {
		t.Errorf("want %q, and at most 24 bars, in\n%s", want, text)
	}
}

func TestMarkupStaysText(t *testing.T) {
	const markup = `</li><script>alert(1)</script><img src="x">`
	e := explain(t, source.NewFile("a"+markup+"\x1b[2J.imp", "// "+markup+"\x1b[2J\nif a<b then skip"), 0, "")
	page, err := typeset.HTML(e)
	if err != nil {
		t.Fatal(err)
	}
	for _, forbidden := range []string{"<script", "<img", "a<b", "\x1b", "://", "url(", "@import"} {
		if strings.Contains(page, forbidden) {
			t.Errorf("the page has %q", forbidden)
		}
	}
	if !strings.Contains(page, "&lt;script&gt;alert(1)") || !strings.HasPrefix(page, "<!DOCTYPE html>") {
		t.Errorf("the page does not show the comment:\n%s", page)
	}
	// Every link leads somewhere on the page.
	for _, link := range strings.Split(page, `href="`)[1:] {
		target, _, _ := strings.Cut(link, `"`)
		if !strings.Contains(page, `id="`+strings.TrimPrefix(target, "#")+`"`) {
			t.Errorf("nothing has the id of the link %s", target)
		}
	}
}
