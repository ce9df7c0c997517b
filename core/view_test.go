package core_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
)

func TestViews(t *testing.T) {
	tests := []struct {
		name, program, rule string
		set                 map[string]domain.Value
		want                []string // ρ and σ as the rule is last entered; then ρ, σ and the result as it is last left
	}{
		{"Schmidt's store", "loc3 := loc1 + loc3", "assign",
			map[string]domain.Value{"loc1": domain.Int(3), "loc2": domain.Int(4), "loc3": domain.Int(5)},
			[]string{"{loc1 ↦ ℓ₁, loc2 ↦ ℓ₂, loc3 ↦ ℓ₃}", "⟨3, 4, 5⟩", "{loc1 ↦ ℓ₁, loc2 ↦ ℓ₂, loc3 ↦ ℓ₃}", "⟨3, 4, 8⟩", "⟨3, 4, 8⟩"}},
		{"locations go by number", "loc10 := 1; loc9 := 2", "sequence", nil,
			[]string{"{loc9 ↦ ℓ₁, loc10 ↦ ℓ₂}", "⟨0, 0⟩", "{loc9 ↦ ℓ₁, loc10 ↦ ℓ₂}", "⟨2, 1⟩", "⟨2, 1⟩"}},
		{"a declaration pushes, and hides", "const x = 1; { var x := 2 }", "var-value", nil,
			[]string{"{x ↦ const ℓ₁}", "⟨1⟩", "{x ↦ ℓ₂}", "⟨1, 2⟩", "⟨1, 2⟩"}},
		{"a block pops", "var x := 1; { var y := 2; x := y }", "block", nil,
			[]string{"{x ↦ ℓ₁}", "⟨1⟩", "{x ↦ ℓ₁}", "⟨2⟩", "⟨2⟩"}},
		{"a frame lies above its caller's", "proc p(var y, n) y := n; var x := 1; p(x, 7)", "assign", nil,
			[]string{"{p ↦ proc, y ↦ ℓ₂, n ↦ const ℓ₃}", "⟨1, →ℓ₁, 7⟩", "{p ↦ proc, y ↦ ℓ₂, n ↦ const ℓ₃}", "⟨7, →ℓ₁, 7⟩", "⟨7, →ℓ₁, 7⟩"}},
		{"a place gives a location", "var x, y; y := 1", "location", nil,
			[]string{"{x ↦ ℓ₁, y ↦ ℓ₂}", "⟨0, 0⟩", "{x ↦ ℓ₁, y ↦ ℓ₂}", "⟨0, 0⟩", "ℓ₂"}},
		{"a new frame is blank", "proc p(a, b) skip; p(1, 2); p(3, 4)", "const-argument", nil,
			[]string{"{p ↦ proc}", "⟨3, 0⟩", "{p ↦ proc}", "⟨3, 4⟩", "⟨3, 4⟩"}},
		{"a component has a name", "var a := [1, 2]; proc p(var x, r) skip; p(a[1], ref a)", "var-argument", nil,
			[]string{"{a ↦ ℓ₁, p ↦ proc}", "⟨[1, 2], 0, 0⟩", "{a ↦ ℓ₁, p ↦ proc}", "⟨[1, 2], →ℓ₁[1], 0⟩", "⟨[1, 2], →ℓ₁[1], 0⟩"}},
		{"so has what a reference refers to", "var x; var r := ref x", "var-value", nil,
			[]string{"{x ↦ ℓ₁}", "⟨0⟩", "{x ↦ ℓ₁, r ↦ ℓ₂}", "⟨0, ref ℓ₁⟩", "⟨0, ref ℓ₁⟩"}},
		{"a jump", "while true do break", "break", nil, []string{"{}", "⟨⟩", "{}", "⟨⟩", "break ⟨⟩"}},
		{"⊥ reaches the enclosing rules", "write 1 / 0", "write", nil, []string{"{}", "⟨⟩", "⊥ (div-by-zero)"}},
		{"a deep stack is cut short", "proc p(n) if n < 99 then p(n + 1) else skip; p(0)", "skip", nil, []string{
			"{p ↦ proc, n ↦ const ℓ₁₀₀}", "⟨…, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99⟩",
			"{p ↦ proc, n ↦ const ℓ₁₀₀}", "⟨…, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99⟩",
			"⟨…, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99⟩"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var before, after []string
			record := func(texts *[]string) func(*domain.Rule, domain.View) {
				return func(rule *domain.Rule, view domain.View) {
					if rule.Name != test.rule {
						return
					}
					snapshot := view()
					*texts = nil
					for _, note := range snapshot.Notes {
						*texts = append(*texts, note.Text)
					}
					if snapshot.Result != "" {
						*texts = append(*texts, snapshot.Result)
					}
				}
			}
			setup := domain.Setup{Set: test.set, Observer: watcher{record(&before), record(&after)}}
			core.Semantics{}.Run(t.Context(), semtest.Parse(t, test.program), setup)
			if diff := cmp.Diff(test.want, append(before, after...)); diff != "" {
				t.Errorf("-want +got:\n%s", diff)
			}
		})
	}
}

func TestEveryRuleCanBeApplied(t *testing.T) {
	programs := []string{
		`const c = (1, [2]); var p := c; var n; var r := ref n;
		func f(a, var b, value d, result e, value result g) { return if not true or -a > 0 and false then a else (snd c)[0] };
		proc q() return;
		read @r; write f(1, n, 2, fst p, (snd p)[0]); q(); global := 1;
		while n < 3 do { n := n + 1; if n = 2 then continue else skip; if true and n = 3 then break }`,
		"const c = 1; c := 2", "proc p() skip; write p", "write f()", "p()",
	}
	applied := map[*domain.Rule]bool{}
	observer := watcher{entered: func(rule *domain.Rule, _ domain.View) { applied[rule] = true }}
	for _, variant := range []string{"", "order=right logic=short assign=value-first recursion=off"} {
		for _, text := range programs {
			setup := domain.Setup{Choices: semtest.Choices(t, variant), Input: []domain.Value{domain.Int(1)}, Observer: observer}
			core.Semantics{}.Run(t.Context(), semtest.Parse(t, text), setup)
		}
	}
	for _, rule := range (core.Semantics{}).Rules() {
		if !applied[rule] {
			t.Errorf("no program applied %s", rule.Name)
		}
		delete(applied, rule)
	}
	for rule := range applied {
		t.Errorf("%s was applied, but is not in the table", rule.Name)
	}
}
