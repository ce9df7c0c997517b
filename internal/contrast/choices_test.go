package contrast

import (
	"context"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/semtest"
)

func side(t testing.TB, text string) Side {
	t.Helper()
	s, err := ParseSide(text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestChoicesNamesTheValuesThatMatter(t *testing.T) {
	for _, c := range []struct{ program, under, want string }{
		{"write 1 + 1", "imp", ""},
		{"write -7 / 2", "imp", "ints=natural division=floor"},
		{"write -7 / 2", "division=floor", "ints=natural division=truncate"},
		{"write 65536 * 65536", "imp", "ints=wrap32 maxint=32767"},
		{"write 101", "maxint=100", "maxint=0 maxint=32767"},
		{"write 100", "maxint=100", ""},
		{"if false and 1 / 0 = 0 then skip", "imp", "logic=short"},
		{"write 1 / 0 + [1][1]", "imp", "order=right"},
		{"write 1 / 0 + 2 / 0", "imp", ""}, // only the position differs
		{"var a := [1]; a[1] := 1 / 0", "imp", "assign=value-first"},
		{"write x", "imp", "unset=error undeclared=error"},
		{"var b := true", "imp", "store=ints truth=int"},
		{"write 1 = true", "imp", "equality=loose truth=int"},
		{"func f(n) is if n = 0 then 0 else f(n - 1); write f(1)", "imp", "recursion=off"},
		{"var n := 1; while n >= 0 do n := n - 1", "imp", "ints=natural"}, // it never ends
	} {
		d := Choices(t.Context(), semtest.Parse(t, c.program), domain.Setup{Choices: side(t, c.under).Choices, Fuel: 1000}, 0)
		var got []string
		for _, influence := range d.DependsOn {
			for _, other := range influence.Others {
				got = append(got, influence.Choice+"="+other.Value)
			}
		}
		if strings.Join(got, " ") != c.want || len(d.DependsOn)+len(d.IndependentOf) != len(domain.AllChoices()) {
			t.Errorf("%s under %s depends on %v and not on %v; want %q", c.program, c.under, got, d.IndependentOf, c.want)
		}
	}
}

func TestChoicesOfAProgramThatDoesNotEnd(t *testing.T) {
	d := Choices(t.Context(), semtest.Parse(t, "while true do write -1"), domain.Setup{Fuel: 10}, 0)
	if len(d.DependsOn) != 1 || d.DependsOn[0].Choice != "ints" || len(d.IndependentOf) > 0 || !slices.Contains(d.Undecided, "logic") || d.LeastMaxint != nil {
		t.Errorf("got %+v; want ints to matter, and the rest undecided", d)
	}
}

func TestChoicesStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if d := Choices(ctx, semtest.Parse(t, "while true do skip"), domain.Setup{}, 0); len(d.Undecided) != len(domain.AllChoices()) {
		t.Errorf("undecided: %v; want all", d.Undecided)
	}
}

func TestLeastMaxint(t *testing.T) {
	for text, want := range map[string]string{
		"skip":                       "1",
		"write 2":                    "2",
		"write 6 * 7":                "42",
		"write 0 - 6 * 7 - 1":        "43",
		"write 1000 * 1000 % 7":      "1000000",
		"if false then write 999":    "1",
		"x := 300 * 300; x := 1 / 0": "90000",
		"x := 1; n := 0; while n < 100 do { x := x * 3; n := n + 1 }; x := 0": new(big.Int).Exp(big.NewInt(3), big.NewInt(100), nil).String(),
	} {
		for _, under := range []string{"imp", "maxint=5"} {
			got := Choices(t.Context(), semtest.Parse(t, text), domain.Setup{Choices: side(t, under).Choices}, 0).LeastMaxint
			if got == nil || *got != (Threshold{want, want}) {
				t.Errorf("%s under %s: got %v, want %s", text, under, got, want)
			}
		}
	}
}

func TestLeastMaxintOfAHugeIntegerIsARange(t *testing.T) {
	got := Choices(t.Context(), semtest.Parse(t, "x := 3; n := 0; while n < 14 do { x := x * x; n := n + 1 }; x := 0"), domain.Setup{}, 0).LeastMaxint
	want := new(big.Int).Exp(big.NewInt(3), powerOfTwo(14), nil).String()
	if len(got.AtLeast) != len(want) || len(got.AtMost) != len(want) || got.AtLeast > want || got.AtMost < want {
		t.Errorf("3 to the 16384th is not between %.20s… and %.20s…", got.AtLeast, got.AtMost)
	}
}
