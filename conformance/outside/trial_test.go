package outside

import (
	"testing"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func prepare(t *testing.T, i *Implementation, text string, setup domain.Setup) (*Trial, string) {
	t.Helper()
	program, err := syntax.Parse(source.NewFile("test.imp", text), syntax.Imp)
	if err != nil {
		t.Fatal(err)
	}
	setup.Fuel = 1000
	return i.Prepare(t.Context(), program, setup, Options{IntegerBits: 100})
}

func TestPrepare(t *testing.T) {
	i, err := loadText(t, "command: [x]\nchoices: {division: floor, logic: short}\nfeatures: [division, bigints]\nspelling: {and: AND, block: fi-od}")
	if err != nil {
		t.Fatal(err)
	}
	trial, _ := prepare(t, i, "while x < 0 and true do x := x + 9 / 2", domain.Setup{Set: map[string]domain.Value{"x": domain.Int(-5)}})
	if want := "x := 0 - 5 ; while x < 0 AND true do x := x + 9 / 2 od"; trial.Text != want || trial.Expected.State["x"] != "3" {
		t.Errorf("got %q and %v; want %q and x = 3", trial.Text, trial.Expected.State, want)
	}

	for text, want := range map[string]string{
		"write 1 % 2":        "it needs remainder, output",
		"x := 1 / 0":         "it needs errors",
		"while true do skip": "it hits the limit fuel",
		"x := (0 - 1) / 2":   "it has another outcome under division=floor",
		"x := 1099511627776 * 1099511627776 * 1099511627776 * 0": "its integers reach 100 bits",
	} {
		if trial, got := prepare(t, i, text, domain.Setup{}); trial != nil || got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestOnlyTheDeclaredLanguageIsSent(t *testing.T) {
	const onlyForAll = ", which is sent only with features: [all]"
	const unusualName = "it has a name with a prime or a letter beyond ASCII" + onlyForAll
	for _, c := range []struct{ description, program, sent, whyNot string }{
		{"features: [negation]", "x_1 := -1", "x_1 := - 1", ""},
		{"features: [negation]", "x := +1", "", "it has a prefix +" + onlyForAll},
		{"features: [negation]", "x' := 1", "", unusualName},
		{"features: [negation]", "x := größe", "", unusualName},
		{"features: [all]", "x' := +größe", "x' := + größe", ""},
		{"protocol: json\nsend: tree", "x' := 1", "x' := 1", ""},
		{"features: [all]\nspelling: {block: fi-od, od: done}", "done := 1", "", "its name done is a keyword in this spelling"},
		{"features: [errors]", "while 0 do skip", "", "it needs booleans"},
		{"brackets: always", "while false do skip", "while false do { skip }", ""},
		{"brackets: optional", "while false do skip", "while false do skip", ""},
	} {
		i, err := loadText(t, "command: [x]\n"+c.description)
		if err != nil {
			t.Fatal(err)
		}
		trial, whyNot := prepare(t, i, c.program, domain.Setup{})
		if whyNot != c.whyNot || trial != nil && trial.Text != c.sent {
			t.Errorf("%s, %s: got %+v and %q; want %q and %q", c.description, c.program, trial, whyNot, c.sent, c.whyNot)
		}
	}
}
