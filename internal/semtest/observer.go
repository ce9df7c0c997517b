package semtest

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A recorder asks for every view, and checks that rules nest and are in the table.
type recorder struct {
	t      *testing.T
	file   *source.File
	rules  []*domain.Rule
	open   []*domain.Rule
	events []string
}

func (r *recorder) Enter(rule *domain.Rule, _ source.Span, view domain.View) {
	if !slices.Contains(r.rules, rule) {
		r.t.Errorf("rule %q is not in Rules()", rule.Name)
	}
	r.open = append(r.open, rule)
	view()
}

func (r *recorder) Leave(rule *domain.Rule, _ source.Span, view domain.View) {
	if len(r.open) == 0 || r.open[len(r.open)-1] != rule {
		r.t.Fatalf("rule %q is left but is not the innermost", rule.Name)
	}
	r.open = r.open[:len(r.open)-1]
	view()
}

func (r *recorder) Event(e domain.Event) {
	what := e.Name
	if e.Kind != domain.EventCall {
		what = e.Value.String()
	}
	r.events = append(r.events, fmt.Sprintf("%s %s at %s", e.Kind, what, r.file.Slice(e.At)))
}

func testObserver(t *testing.T, s Semantics) {
	names := map[string]bool{}
	for _, rule := range s.Rules() {
		if rule.Name == "" || rule.Head == "" || rule.Equation == "" || names[rule.Name] {
			t.Errorf("rule %+v is incomplete, or its name is taken", rule)
		}
		names[rule.Name] = true
	}

	program := Parse(t, `const c = 1; var v := c; var u
		proc p(k, var a, value b, result r, value result w) is { r := b; while true do return }
		read u; p(1, u, 2, g, v); write g`)
	want := []string{
		"store 1 at var v := c", "store 7 at read u", "call p at p(1, u, 2, g, v)", "store 2 at 2", "store 1 at v",
		"store 2 at r := b", "store 2 at g", "store 1 at v", "output 2 at write g",
	}
	r := &recorder{t: t, file: program.File, rules: s.Rules()}
	s.Run(t.Context(), program, domain.Setup{Input: []domain.Value{domain.Int(7)}, Observer: r})
	if !slices.Equal(r.events, want) {
		t.Errorf("events:\ngot  %q\nwant %q", r.events, want)
	}

	for _, c := range finalStates {
		program, setup := Parse(t, c.program), setupWith(t, c.choices)
		setup.Fuel = 200
		unobserved := s.Run(t.Context(), program, setup)
		r := &recorder{t: t, file: program.File, rules: s.Rules()}
		setup.Observer = r
		observed := s.Run(t.Context(), program, setup)
		if !maps.Equal(observed.State, unobserved.State) || observed.Steps != unobserved.Steps || len(r.open) > 0 {
			t.Errorf("%s: observed %+v with %d rules left open, unobserved %+v", c.program, observed, len(r.open), unobserved)
		}
	}
}
