package contrast

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

var searchOptions = DistinguishOptions{Count: 20_000, Seed: 1}

const mostNodes = 15

// distinguish runs the search, and checks its answer against the reference semantics.
func distinguish(t *testing.T, a, b string) *Distinction {
	t.Helper()
	sides := [2]Side{side(t, a), side(t, b)}
	found, tested := Distinguish(t.Context(), sides[0], sides[1], searchOptions)
	if found == nil {
		t.Errorf("%s against %s: nothing in %d programs", a, b, tested)
		return nil
	}
	t.Logf("%s against %s: %d nodes after %d programs: %s (%s) | %s (%s) %s", a, b, found.Nodes, tested,
		found.Texts[0].Source, found.Texts[0].Side.Dialect, found.Texts[1].Source, found.Texts[1].Side.Dialect, describe(&found.Witness))
	var outcomes [2]domain.Outcome
	for i, text := range found.Texts {
		program, err := syntax.Parse(source.NewFile("found", text.Source), text.Side.Dialect)
		if err != nil {
			t.Fatalf("%s against %s: %v", a, b, err)
		}
		setup := domain.Setup{Choices: sides[i].Choices, Set: found.Set, Input: found.Input, Fuel: 1000}
		outcomes[i] = conformance.Run(t.Context(), direct.Semantics{}, program, setup).Outcome
		if program.Nodes > mostNodes || stopped(outcomes[i]) || !conformance.Same(outcomes[i], found.Outcomes[i]) {
			t.Errorf("%s against %s: %s has %d nodes and gives %+v; reported was %+v", a, b, text.Source, program.Nodes, outcomes[i], found.Outcomes[i])
		}
	}
	if same(outcomes[0], outcomes[1]) {
		t.Errorf("%s against %s: %s gives %+v on both", a, b, found.Texts[0].Source, outcomes[0])
	}
	return found
}

// otherValues lists every value that is not a default, as NAME=VALUE.
func otherValues() []string {
	values := []string{"maxint=1", "maxint=100", "maxint=2147483647", "maxint=" + strings.Repeat("1234567890", 4)}
	for _, choice := range domain.AllChoices() {
		for _, value := range choice.Values[1:] {
			values = append(values, choice.Name+"="+value)
		}
	}
	return values
}

func TestDistinguishEveryValueFromTheDefault(t *testing.T) {
	for _, value := range otherValues() {
		// Five nodes are enough for each: write -1 / 2 is the longest that one needs.
		if found := distinguish(t, "imp", value); found != nil && (found.size() > 5 || found.Texts[0].Source != found.Texts[1].Source) {
			t.Errorf("%s: got %+v", value, found)
		}
	}
}

func TestDistinguishTwoValuesOfAChoice(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"ints=wrap32", "ints=wrap64", "write 2147483648"},
		{"ints=wrap64", "ints=natural", "write 9223372036854775808"},
		{"maxint=100", "maxint=101", "write 101"},
		{"maxint=2", "maxint=1", "write 2"},
		{"ints=wrap32,maxint=9", "ints=wrap64,maxint=9", "write 4294967296"},
		{"ints=wrap32,maxint=2147483647", "ints=wrap32", "write 2147483648"},
	} {
		if found := distinguish(t, c.a, c.b); found != nil && found.Texts[0].Source != c.want {
			t.Errorf("%s against %s: got %s, want %s", c.a, c.b, found.Texts[0].Source, c.want)
		}
	}
}

func TestDistinguishWhereAnotherChoiceHidesTheUsualProgram(t *testing.T) {
	for _, c := range [][2]string{
		{"ints=natural", "division=floor"}, {"maxint=1", "division=floor"}, {"truth=int", "equality=loose"},
		{"truth=int", "store=ints"}, {"undeclared=error", "unset=error"}, {"watt", "recursion=off"},
	} {
		distinguish(t, c[0], c[0]+","+c[1])
	}
}

func TestDistinguishEveryPairOfDialects(t *testing.T) {
	dialects := syntax.Dialects()
	for i, a := range dialects {
		for _, b := range dialects[:i] {
			if a.Choices() == b.Choices() {
				if found, tested := Distinguish(t.Context(), side(t, string(a)), side(t, string(b)), searchOptions); found != nil || tested > 0 {
					t.Errorf("%s and %s have the same choices, but got %+v after %d programs", a, b, found, tested)
				}
				continue
			}
			found := distinguish(t, string(a), string(b))
			// The calculator has only arithmetic, on which all dialects agree.
			// Exp1 stores only into what is declared, and Schmidt's language declares nothing.
			unsayable := a == syntax.Calc || b == syntax.Calc || a == syntax.Hardin && b == syntax.Schmidt
			if found != nil && !unsayable && (found.Texts[0].Side.Dialect != a || found.Texts[1].Side.Dialect != b) {
				t.Errorf("%s against %s: the program is not in their grammars: %+v", a, b, found.Texts)
			}
		}
	}
}

func TestDistinguishKeepsToTheGrammar(t *testing.T) {
	for _, c := range []struct{ dialect, choice string }{
		{"calc", "ints=natural"}, {"calc", "maxint=32767"}, {"schmidt", "division=floor"}, {"schmidt", "order=right"},
		{"k", "division=floor"}, {"hardin", "assign=place-first"}, {"hardin", "order=right"}, {"hardin", "store=ints"},
		{"specimen", "recursion=off"},
	} {
		if found := distinguish(t, c.dialect, c.dialect+","+c.choice); found != nil && string(found.Texts[0].Side.Dialect) != c.dialect {
			t.Errorf("%s with %s: got %+v", c.dialect, c.choice, found.Texts)
		}
	}
}

func TestDistinguishGivesUp(t *testing.T) {
	// No integer of 32 bits is beyond this bound.
	found, tested := Distinguish(t.Context(), side(t, "ints=wrap32"), side(t, "ints=wrap32,maxint=2147483648"), DistinguishOptions{Count: 3000})
	if found != nil || tested == 0 || tested > 3000 {
		t.Errorf("got %+v after %d programs", found, tested)
	}
}

func TestDistinguishRepeatsItself(t *testing.T) {
	// Only % tells these apart, and only the generator uses it.
	a, b, options := side(t, "ints=natural"), side(t, "ints=natural,division=floor"), searchOptions
	first, _ := Distinguish(t.Context(), a, b, options)
	if second, _ := Distinguish(t.Context(), a, b, options); first == nil || !reflect.DeepEqual(first, second) {
		t.Errorf("got %+v and then %+v", first, second)
	}
}

func TestParseSide(t *testing.T) {
	for text, want := range map[string]string{
		"watt":                      "watt []",
		"logic=short, order=right":  "imp [logic=short order=right]",
		"unset=zero,watt,maxint=10": "watt [maxint=10 unset=zero]",
		"":                          "give a dialect",
		"watt,":                     "give a dialect",
		"wat":                       "watt",
		"floor":                     "as in division=floor",
		"logic":                     "as in logic=short",
		"watt,k":                    "not both watt and k",
		"logic=shrot":               "short",
		"maxint=-1":                 "natural number",
	} {
		s, err := ParseSide(text)
		got := fmt.Sprint(s.Dialect, " ", s.Overrides())
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) || (err == nil) != strings.Contains(want, "[") {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func BenchmarkDistinguish(b *testing.B) {
	pairs := [][2]string{{"calc", "watt"}, {"calc", "k"}, {"ints=natural", "ints=natural,division=floor"}, {"ints=wrap32", "ints=wrap32,maxint=2147483648"}}
	for _, value := range otherValues() {
		pairs = append(pairs, [2]string{"imp", value})
	}
	for _, pair := range pairs {
		b.Run(pair[0]+" "+pair[1], func(b *testing.B) {
			for b.Loop() {
				Distinguish(b.Context(), side(b, pair[0]), side(b, pair[1]), searchOptions)
			}
		})
	}
}

func TestTheSmallestAvoidsReferencesWhereItCan(t *testing.T) {
	// Two operands must fail in different ways, and only a free call fails in one node.
	if found := distinguish(t, "imp", "order=right"); found.Nodes != 5 || strings.Contains(found.Program(), "@") {
		t.Errorf("got %s, of %d nodes; want 5 nodes and no reference", found.Program(), found.Nodes)
	}
}
