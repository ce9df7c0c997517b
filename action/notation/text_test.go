package notation

import (
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/semlab/semlab/source"
)

func printed(t *testing.T, term Term, layout Layout) string {
	t.Helper()
	text, err := Print(term, layout)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

const sample = `unfolding
| | give the integer stored in the cell bound to n
| then
| | | check (it is 0)
| | or
| | | check not (it is 0) and then store 0 in the cell bound to n and then unfold
`

func TestBarsGroupTheLinesTheyRunDown(t *testing.T) {
	const want = "unfolding (give the integer stored in the cell bound to n then (check (it is 0) or " +
		"(check not (it is 0) and then store 0 in the cell bound to n and then unfold)))\n"
	for _, text := range []string{
		sample, want,
		strings.ReplaceAll(sample, "\n", "\r\n\r\n"),
		strings.ReplaceAll(sample, "\n", " -- a comment | with a bar\n\t"),
		strings.ReplaceAll(sample, "| ", "│"),
	} {
		if got := printed(t, read(t, text), Parentheses); got != want {
			t.Errorf("%s\nwas read as\n%s", text, got)
		}
	}
	if got := printed(t, read(t, want), Bars); got != sample {
		t.Errorf("got\n%s\nwant\n%s", got, sample)
	}
}

// These are right-hand sides from the definition of microSpecimen, with numerals for the phrases.
func TestTheWordingOfMicroSpecimen(t *testing.T) {
	checkPerformances(t, [][2]string{
		{`| | give valuationOf 4 then give the integer label #1
		  | and
		  | | allocate a cell then give it label #2
		  then
		  | | bind tokenOf x to the cell#2
		  | and
		  | | store the integer#1 in the cell#2 .`, "x=4"},
		{`| recursively
		  | | bind tokenOf f to
		  | | | closure abstraction
		  | | | | | | rebind
		  | | | | | moreover
		  | | | | | | bind tokenOf x to the integer
		  | | | | hence
		  | | | | | give sum (the integer bound to tokenOf x, 1) then give the integer
		  hence
		  | give 2 then enact (the abstraction bound to tokenOf f with the integer)`, "gives 3"},
		{`| give 1 label #1 and give 2 label #2
		  then
		  | | check isLessThan(the value#1,the value#2) and then give 1
		  | or
		  | | check not(isLessThan(the value#1,the value#2)) and then give 0 .`, "gives 1"},
		{"bind e\u0301 to 1 hence give the integer bound to \u00e9", "gives 1"},
	})
}

func TestRandomTermsReadBack(t *testing.T) {
	for seed := range 1000 {
		d := newDice(seed)
		term := d.surroundings()(d.action(1 + seed%5))
		want := summary(Perform(t.Context(), term, nil))
		for _, layout := range []Layout{Bars, Parentheses} {
			text := printed(t, term, layout)
			again := read(t, text)
			if got := summary(Perform(t.Context(), again, nil)); got != want || printed(t, again, layout) != text {
				t.Fatalf("seed %d:\n%s%s\nwas read as\n%s%s", seed, text, want, printed(t, again, layout), got)
			}
		}
	}
}

func TestAnyTokenReadsBack(t *testing.T) {
	for _, token := range []string{"", "to", "tokenOf", "two words", "a-b", "1", "e\u0301", "\"\n|--", "\xff"} {
		term := Term{Action: Bind(token, integer(1))}
		if got := Perform(t.Context(), read(t, printed(t, term, Bars)), nil).State; got[token] != "1" {
			t.Errorf("%q: got the state %q", token, got)
		}
	}
}

func TestErrorsInTermsArePlaced(t *testing.T) {
	for text, want := range map[string]string{
		"»":                              "expected an action",
		"»giv 1":                         `did you mean "give"?`,
		"give 1 »give 2":                 "expected a combinator",
		"give 1 then»":                   "expected an action",
		"(give 1»":                       `expected a combinator or ")"`,
		"give 1». give 2":                "only at the end",
		"give 1»)":                       "expected a combinator",
		"(give 1 then\n| complete»)":     "the end of the bar",
		"give 1 »| then complete":        "only at the start of a line",
		"give 1 »+ 2":                    "operations have names",
		"give the »integr":               `did you mean "integer"?`,
		"give sum (1»)":                  `expected ","`,
		"give 1 label #»0":               "a label from 1",
		"give »12x":                      "not a decimal integer",
		"bind »3 to 1":                   "expected a token",
		`bind »"x to 1`:                  "malformed",
		"unfolding complete and »unfold": "outside any unfolding",
		"»recursively give 1":            "needs one bind",
		"choose »divisio=floor complete": "division",
		"set x=»y complete":              "expected an integer",
		"fuel »-1 complete":              "a number of steps",
		"complete and\n»set x=1":         "header",

		"allocate a cell of array »0 of int": "at least one element",
	} {
		before, after, _ := strings.Cut(text, "»")
		_, err := Parse(source.NewFile("test.act", before+after))
		if placed, ok := errors.AsType[*source.Error](err); !ok || int(placed.At.Start) != len(before) || !strings.Contains(placed.Detail(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestDeepTermsAreRefused(t *testing.T) {
	for _, c := range [][2]string{
		{"", "("}, {"", "|"}, {"", "unfolding "}, {"give ", "not "}, {"give ", "sum (1, "}, {"enact ", "("},
		{"", "give closure abstraction "}, {"allocate a cell of ", "array 1 of "},
	} {
		_, err := Parse(source.NewFile("deep.act", c[0]+strings.Repeat(c[1], maxReadNesting+1)+"complete"))
		if err == nil || !strings.Contains(err.Error(), "nested more than") {
			t.Errorf("%q repeated: got %v", c[1], err)
		}
	}
}

func TestAHugeYielderIsRefused(t *testing.T) {
	text := "give " + strings.Repeat("sum (1, ", maxYielder/2) + "1" + strings.Repeat(")", maxYielder/2)
	if _, err := Parse(source.NewFile("huge.act", text)); err == nil || !strings.Contains(err.Error(), "more than 50000 parts") {
		t.Errorf("got %v", err)
	}
}

func seedTexts(t testing.TB) []string {
	paths, err := filepath.Glob("../../examples/actions/*.act")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no examples: %v", err)
	}
	texts := []string{sample, `choose truth=int, maxint=9 globals g set "n"=true input 1, -2 fuel 9
		raise type "no" or raise no-result or calling f at depth 20 read an integer
		and bind p to closure abstraction raise not-a-value g
		and allocate a cell of (array 2 of int, ref) holding pair (array of them, reference (it))
		and check truth (it) and write loopTruth (first (referent (signal s)))`}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(text))
	}
	return texts
}

// checkText holds any text to this: it is refused with a place, or it is a term
// that can be performed, and that printing and reading leave as it is.
func checkText(t *testing.T, text string) (isTerm bool) {
	term, err := Parse(source.NewFile("fuzz.act", text))
	if err != nil {
		if placed, ok := errors.AsType[*source.Error](err); !ok || int(placed.At.End) > len(text) || placed.Detail() == "" {
			t.Fatalf("%q: the error %v has no place", text, err)
		}
		return false
	}
	for _, layout := range []Layout{Bars, Parentheses} {
		if once, err := Print(term, layout); err == nil && printed(t, read(t, once), layout) != once {
			t.Fatalf("%q prints as\n%s\nand then as\n%s", text, once, printed(t, read(t, once), layout))
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Second)
	defer cancel()
	term.Fuel = 12
	plain, observed := Perform(ctx, term, nil), Perform(ctx, term, silent{})
	if !plain.Limit.MachineDependent() && !observed.Limit.MachineDependent() && summary(plain) != summary(observed) {
		t.Fatalf("%q: %s, but observed %s", text, summary(plain), summary(observed))
	}
	return true
}

func FuzzTerm(f *testing.F) {
	for _, text := range seedTexts(f) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) { checkText(t, text) })
}

// TestMutatedTexts is a short, seeded run of the fuzz target, which swaps whole words.
func TestMutatedTexts(t *testing.T) {
	texts, d := seedTexts(t), &dice{Rand: rand.New(rand.NewPCG(2, 2))}
	words := strings.Split(strings.Join(texts, " "), " ")
	terms := 0
	for range 10_000 {
		mutant := strings.Split(pick(d, texts...), " ")
		for range 1 + d.IntN(2) {
			i := d.IntN(len(mutant))
			mutant = slices.Replace(mutant, i, i+d.IntN(2), []string{pick(d, words...)}[:d.IntN(2)]...)
		}
		if checkText(t, strings.Join(mutant, " ")) {
			terms++
		}
	}
	if terms < 1000 {
		t.Errorf("only %d of the texts were terms", terms)
	}
}
