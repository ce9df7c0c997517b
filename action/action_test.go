package action_test

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/action"
	"github.com/semlab/semlab/action/notation"
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/semtest"
	"github.com/semlab/semlab/source"
)

func TestConformance(t *testing.T) { semtest.Conformance(t, action.Semantics{}) }

func generated(index int) (*ast.Program, domain.Setup) {
	return generate.Program(1, index, generate.Options{Features: feature.All, Vary: domain.AllChoices()})
}

func printed(t *testing.T, term notation.Term, layout notation.Layout) string {
	t.Helper()
	text, err := notation.Print(term, layout)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

// sameOutcome leaves out where an error is, which for a term that was read is in the term.
func sameOutcome(a, b domain.Outcome) bool {
	return a.Status == b.Status && a.Limit == b.Limit && a.Steps == b.Steps && slices.Equal(a.Output, b.Output) &&
		maps.Equal(a.State, b.State) && (a.Error == nil || a.Error.Kind == b.Error.Kind)
}

func checkRoundTrip(t *testing.T, program *ast.Program, setup domain.Setup) {
	t.Helper()
	want := action.Semantics{}.Run(t.Context(), program, setup)
	for _, layout := range []notation.Layout{notation.Bars, notation.Parentheses} {
		text := printed(t, action.Translate(program, setup), layout)
		term, err := notation.Parse(source.NewFile("printed.act", text))
		if err != nil {
			t.Fatalf("%v\n%.4000s", err, text)
		}
		if got := notation.Perform(t.Context(), term, nil); !sameOutcome(got.Outcome, want) {
			t.Fatalf("performed %+v, but the program gives %+v\n%.4000s", got, want, text)
		}
		if again := printed(t, term, layout); again != text {
			t.Fatalf("printed\n%.4000s\nand then\n%.4000s", text, again)
		}
	}
}

// notationWords are all good names in a program.
var notationWords = strings.Fields(`it them the cell value integer to of in with label taking at depth tokenOf valuationOf
	give check bind bound store stored hence before moreover trap unfold unfolding complete fail escape signal sum is
	closure abstraction calling nothing choose globals set input fuel x' 和 é _`)

// rename gives the names of a program, and of its initial values, the texts of words of the notation.
func rename(program *ast.Program, setup *domain.Setup, random *rand.Rand) {
	order, set := random.Perm(len(notationWords)), map[string]domain.Value{}
	for symbol, old := range program.Names {
		if symbol < len(order) {
			program.Names[symbol] = notationWords[order[symbol]]
		} else {
			program.Names[symbol] = fmt.Sprint("name", symbol)
		}
		if value, given := setup.Set[old]; given {
			set[program.Names[symbol]] = value
		}
	}
	setup.Set = set
	spell := func(name *ast.Ident) { name.Text = program.Names[name.Symbol] }
	ast.Inspect(program.Body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Name:
			n.Text = program.Names[n.Symbol]
		case *ast.Var:
			for i := range n.Names {
				spell(&n.Names[i])
			}
		case *ast.Const:
			spell(&n.Name)
		case *ast.Param:
			spell(&n.Name)
		case *ast.Func:
			spell(&n.Name)
		case *ast.Proc:
			spell(&n.Name)
		case *ast.FuncCall:
			spell(&n.Name)
		case *ast.ProcCall:
			spell(&n.Name)
		default:
		}
		return true
	})
}

func TestPrintedTermsMeanTheirPrograms(t *testing.T) {
	huge, _ := domain.ParseValue("-123456789012345678901234567890")
	integers := []domain.Value{domain.Int(0), domain.Int(1), domain.Int(-7), domain.Int(1 << 40), huge}
	values := append([]domain.Value{domain.Bool(true)}, integers...)
	for index := range 600 {
		program, setup := generated(index * 5)
		random := rand.New(rand.NewPCG(1, uint64(index)))
		if index%2 == 1 && len(program.Names) > 0 {
			rename(program, &setup, random)
			setup.Set[program.Names[random.IntN(len(program.Names))]] = values[random.IntN(len(values))]
			setup.Input = append([]domain.Value{integers[random.IntN(len(integers))]}, setup.Input...)
		}
		checkRoundTrip(t, program, setup)
	}
}

func TestNamesThatAreWordsOfTheNotation(t *testing.T) {
	for _, name := range strings.Fields("it cell the x' 和 to tokenOf hence label with taking at fuel set signal unfold é _") {
		text := strings.ReplaceAll("N := N + 1; { var N := N; proc p(value result N) is N := N * 5; p(N); write N }; { func N() is 3; write N() }", "N", name)
		program := semtest.Parse(t, text)
		setup := domain.Setup{Set: map[string]domain.Value{name: domain.Int(-3)}}
		if got := (action.Semantics{}).Run(t.Context(), program, setup); !slices.Equal(got.Output, []string{"-10", "3"}) {
			t.Errorf("%s: got %+v", text, got)
		}
		checkRoundTrip(t, program, setup)
	}
}

func TestPrintedCallsWeighTheSame(t *testing.T) {
	nested := "proc p() is " + strings.Repeat("{ ", 400) + "write 1; p()" + strings.Repeat(" }", 400) + "; p()"
	checkRoundTrip(t, semtest.Parse(t, nested), domain.Setup{})
}

func TestLongProgramsPrintFlat(t *testing.T) {
	deepest := func(statements int) int {
		program := semtest.Parse(t, strings.Repeat("var y := 1; x := x + y\n", statements)+strings.Repeat("write x\n", statements))
		most := 0
		for line := range strings.Lines(printed(t, action.Translate(program, domain.Setup{}), notation.Bars)) {
			most = max(most, strings.Count(line, "|"))
		}
		return most
	}
	if short, long := deepest(2), deepest(500); long != short {
		t.Errorf("6 statements need %d bars, and 1,500 need %d", short, long)
	}
}

func TestDeepProgramsPrintInLinearSpaceOrAreRefused(t *testing.T) {
	sum := func(terms int) *ast.Program { return semtest.Parse(t, "write 1"+strings.Repeat(" + 1", terms)) }
	if text := printed(t, action.Translate(sum(3000), domain.Setup{}), notation.Bars); len(text) > 200*3000 {
		t.Errorf("a sum of 3,000 terms takes %d bytes", len(text))
	}
	checkRoundTrip(t, sum(3000), domain.Setup{})
	if _, err := notation.Print(action.Translate(sum(20_000), domain.Setup{}), notation.Bars); err == nil || !strings.Contains(err.Error(), "too deep") {
		t.Errorf("a sum of 20,000 terms: got error %v", err)
	}
}

func TestOnlyFreeNamesAreGlobals(t *testing.T) {
	program := semtest.Parse(t, "var a := b; proc p(c) is d := c + a; { const e = 1 }; p(e); var f := f")
	if got, want := action.Translate(program, domain.Setup{}).Globals, []string{"b", "d", "e", "f"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// A transcript keeps a derivation as indented lines.
type transcript struct {
	lines          []string
	depth, deepest int
	applied        map[*domain.Rule]bool
}

func (o *transcript) Enter(rule *domain.Rule, _ source.Span, view domain.View) {
	if o.applied != nil {
		o.applied[rule] = true
	} else {
		o.lines = append(o.lines, fmt.Sprint(strings.Repeat("  ", o.depth), rule.Name, view().Notes))
	}
	o.depth++
	o.deepest = max(o.deepest, o.depth)
}

func (o *transcript) Leave(_ *domain.Rule, _ source.Span, view domain.View) {
	if o.depth--; o.applied == nil {
		o.lines = append(o.lines, strings.Repeat("  ", o.depth)+view().Result)
	}
}

func (*transcript) Event(domain.Event) {}

func TestDerivationShowsTransientsAndBindings(t *testing.T) {
	var o transcript
	action.Semantics{}.Run(t.Context(), semtest.Parse(t, "const c = 7"), domain.Setup{Observer: &o})
	want := `run[{transients ⟨⟩} {bindings {}} {storage {}}]
  const[{transients ⟨⟩} {bindings {}} {storage {}}]
    perform-then[{transients ⟨⟩} {bindings {}} {storage {}}]
      numeral[{transients ⟨⟩} {bindings {}} {storage {}}]
        perform-give[{action give 7} {transients ⟨⟩} {bindings {}} {storage {}}]
        gives 7
      gives 7
      perform-bind[{action bind c to the value} {transients 7} {bindings {}} {storage {}}]
      produces {c ↦ 7}
    produces {c ↦ 7}
  produces {c ↦ 7}
produces {c ↦ 7}`
	if got := strings.Join(o.lines, "\n"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestObservedIterationsLieFlat(t *testing.T) {
	deepest := func(iterations int) int {
		o := transcript{applied: map[*domain.Rule]bool{}}
		text := fmt.Sprintf("while true do { var t := i; i := t + 1; if i < %d then continue; break }", iterations)
		action.Semantics{}.Run(t.Context(), semtest.Parse(t, text), domain.Setup{Observer: &o})
		return o.deepest
	}
	if few, many := deepest(2), deepest(200); many != few {
		t.Errorf("2 iterations nest %d deep, and 200 nest %d deep", few, many)
	}
}

// An observed run takes no shortcuts, so this also holds the shortcuts to the combinators.
func TestObservedRunsAgreeAndApplyEveryRule(t *testing.T) {
	applied := map[*domain.Rule]bool{}
	for index := range 1500 {
		program, setup := generated(index)
		want := action.Semantics{}.Run(t.Context(), program, setup)
		setup.Observer = &transcript{applied: applied}
		got := action.Semantics{}.Run(t.Context(), program, setup)
		if !sameOutcome(got, want) || got.Error != nil && *got.Error != *want.Error {
			t.Fatalf("program %d: observed %+v, unobserved %+v", index, got, want)
		}
	}
	for _, rule := range (action.Semantics{}).Rules() {
		if !applied[rule] {
			t.Errorf("no program applied the rule %s", rule.Name)
		}
	}
}

// Each waiting element would otherwise hold a frame, and those would run out before the language's depth does.
func TestRecursionFromTheEndOfALongArray(t *testing.T) {
	program := semtest.Parse(t, "func f(n) is if n = 0 then 7 else ["+strings.Repeat("1, ", 2000)+"f(n - 1)][2000]; write f(700)")
	if got := (action.Semantics{}).Run(t.Context(), program, domain.Setup{}); !slices.Equal(got.Output, []string{"7"}) {
		t.Errorf("got %+v", got)
	}
}

func TestCallsMeanTheDeclarationInScope(t *testing.T) {
	for text, want := range map[string]string{
		"proc p(a) is write a; { proc p(var a) is a := 2; p(x) }; p(x + 1)":           "3",
		"proc p(a) is write a; proc q() is p(1); proc p(var a) is a := 2; q()":        "1",
		"func f(a) is a; func g(f) is f; write g(1) + f(2)":                           "3",
		"func f(a) is a; var f := f(4); write f":                                      "4",
		"proc p(a) is skip; if false then { p(); p(var x); q(); x := p(1) }; write 5": "5",
	} {
		if got := (action.Semantics{}).Run(t.Context(), semtest.Parse(t, text), domain.Setup{}); !slices.Equal(got.Output, []string{want}) {
			t.Errorf("%s: got %+v, want the output %s", text, got, want)
		}
	}
}

func TestTheTranslationOfALargeProgramCanBeStopped(t *testing.T) {
	program := semtest.Parse(t, strings.Repeat("x := x + 1\n", 30_000))
	if got := (action.Semantics{}).Run(t.Context(), program, domain.Setup{}); got.State["x"] != "30000" {
		t.Errorf("got %s with x = %s, want x = 30000", got.Status, got.State["x"])
	}
	// The program spends no step, so only its translation looks at the clock.
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if got := (action.Semantics{}).Run(cancelled, program, domain.Setup{}); got.Limit != domain.LimitTime {
		t.Errorf("got %s %q, want limit time", got.Status, got.Limit)
	}
}
