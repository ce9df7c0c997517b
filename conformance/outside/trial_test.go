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
