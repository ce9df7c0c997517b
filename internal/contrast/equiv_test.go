package contrast

import (
	"context"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/semtest"
)

func equiv(t testing.TB, a, b, under string, options EquivOptions) EquivResult {
	t.Helper()
	choices := side(t, under).Choices
	return Equiv(t.Context(), Program{semtest.Parse(t, a), choices}, Program{semtest.Parse(t, b), choices}, options)
}

var usual = EquivOptions{Count: 10_000, Seed: 1, Fuel: domain.DefaultFuel}

// brief is for pairs with no difference, on which the whole count is spent.
var brief = EquivOptions{Count: 400, Seed: 1, Fuel: 1000}

func describe(w *Witness) string {
	if w == nil {
		return "none"
	}
	var words []string
	for _, name := range slices.Sorted(maps.Keys(w.Set)) {
		words = append(words, name+"="+w.Set[name].String())
	}
	if len(w.Input) > 0 {
		words = append(words, fmt.Sprint(w.Input))
	}
	return strings.Join(words, " ")
}

// Each condition stands in "if … then write 1", which is compared with skip.
var needles = []struct{ condition, want string }{
	{"x = 1234 and y = -77", "x=1234 y=-77"},
	{"a = 11 and b = -222 and c = 3333 and d = 44444", "a=11 b=-222 c=3333 d=44444"},
	{"a = 11 and (b = 22 and (c = 33 and (d = 44 and (e = 55 and f = 66))))", "a=11 b=22 c=33 d=44 e=55 f=66"},
	{"a > 100 and b < -50 and c > 1000 and d = 7", "a=101 b=-51 c=1001 d=7"},
	{"0 < a and a < b and b < c and c < d", "a=1 b=2 c=3 d=4"},
	{"100 < a and a < b and b < c and c < d and d < 105", "a=101 b=102 c=103 d=104"},
	{"x + y = 1000 and x - y = 10", "x=505 y=495"},
	{"x + y + z = 600 and x - y = 100 and y - z = 100", "x=300 y=200 z=100"},
	{"3 * x + 17 = 300020", "x=100001"},
	{"x = y + 5000 and y > 700", "x=5701 y=701"},
	{"x * x = 15227560000", "x=123400"},
	{"x / 1000 = 5555", "x=5555000"},
	{"x > 1000000 and x % 7 = 3", "x=1000002"},
	{"x = 123456789012345678901234567890 + 5", "x=123456789012345678901234567895"},
	{"(x, [y, z]) = (500, [600, -700])", "x=500 y=600 z=-700"},
	{"p and not q and x = 4321", "p=true q=false x=4321"},
}

func TestEquivFindsNeedles(t *testing.T) {
	options := usual
	options.Count /= 10 // the usual count has room to spare
	for _, c := range needles {
		for _, under := range []string{"imp", "watt,logic=short,order=right"} {
			if got := describe(equiv(t, "if "+c.condition+" then write 1", "skip", under, options).Difference); got != c.want {
				t.Errorf("%s under %s: got %s, want %s", c.condition, under, got, c.want)
			}
		}
	}
}

func TestEquivGivesTheSmallestStart(t *testing.T) {
	options := usual
	options.Count = 4000
	for _, c := range []struct{ a, b, under, want string }{
		{"write 1", "write 2", "imp", ""},
		{"x := 0", "skip", "imp", "x=1"},
		{"write x * y = 391", "write false", "imp", "x=23 y=17"},
		{"x := x / 2 * 2", "skip", "imp", "x=1"},
		{"write x / x", "write 1", "imp", "x=0"},
		{"write (x - 1) / 2", "write (x + 1) / 2 - 1", "imp", "x=0"},
		{"x := y; y := x", "y := x; x := y", "imp", "x=1 y=0"},
		{"write a and b", "write a or b", "imp", "a=true b=false"},
		{"var t := b; if t then write 1", "var t := b", "imp", "b=true"},
		{"proc p(c) is if c then write 1; p(b)", "skip", "imp", "b=true"},
		{"if b then write 1", "skip", "truth=int", "b=1"},
		{"x := x + 1 - 1", "skip", "maxint=32767", "x=32767"},
		{"write x * x / x", "write x * 1 + 0 / x", "maxint=32767", "x=182"},
		{"write x + 1 > x", "write true", "ints=wrap32", "x=2147483647"},
		{"write x * 2 / 2", "write x", "ints=wrap64", "x=4611686018427387904"},
		{"x := x - 1 + 1", "skip", "ints=natural", "x=0"},
		{"write 0 / (x * 3 - 370368)", "write 0", "imp", "x=123456"},
		{"var a : array 90 of int; if i >= 0 then write a[i]", "var a : array 90 of int; if i >= 0 then write 0", "imp", "i=90"},
		{
			"var n; if a = 11 then n := n + 1; if b = 22 then n := n + 1; if c = 33 then n := n + 1; if d = 44 then n := n + 1; write n = 4; n := 0",
			"var n; write false", "imp", "a=11 b=22 c=33 d=44",
		},
		// A global that both overwrite first is not varied, but under watt it must exist.
		{"t := x; write t", "t := 0; write t", "imp", "x=1"},
		{"t := x; write t", "t := 0; write t", "watt", "t=0 x=1"},
		{"t := t * 2", "t := 0", "imp", "t=1"},
		{"if x = 0 then t := 0; x := 0", "t := 0; x := 0", "imp", "t=1 x=1"},
		{"func f() is t; t := f()", "t := 0", "imp", "t=1"},
		{"{ var t; t := 0 }; write t; t := 0", "write 0; t := 0", "imp", "t=1"},
		// These need more fuel than a run has at first.
		{"var i; while i < 3000 do i := i + 1; if x = 4321 then write 1", "var i := 3000", "imp", "x=4321"},
		{"var i; while i != n do i := i + 1; if i = 5000 then write 1", "var i := n", "imp", "n=5000"},
		{"var i := n; while i != 0 do i := i - 1; write n * n % 1000 = 1 and n * n > 100000", "var i; write false", "imp", "n=499"},
		// Input.
		{"read x; write 1", "write 1; read x", "imp", ""},
		{"var a, b; read a; read b; write a - b", "var a, b; read a; read b; write b - a", "imp", "[1 0]"},
		{"var a, b, c; read a; read b; read c; if a = 12 and b = -345 and c = a * 1000 then write 1", "var a, b, c; read a; read b; read c", "imp", "[12 -345 12000]"},
		{"var i, x; while i < 20 do { read x; i := i + 1 }; write 1", "var i, x; while i < 20 do { read x; i := i + 1 }; write 2", "imp", fmt.Sprint(make([]int, 20))},
		{
			"const code = [31, 41, 59, 26]; var i, x; while i < 4 do { read x; if x != code[i] then break; i := i + 1 }; write i = 4",
			"const code = [31, 41, 59, 26]; var i, x; while i < 4 do { read x; if x != code[i] then break; i := i + 1 }; write false",
			"imp", "[31 41 59 26]",
		},
	} {
		if got := describe(equiv(t, c.a, c.b, c.under, options).Difference); got != c.want {
			t.Errorf("%s against %s under %s: got %s, want %s", c.a, c.b, c.under, got, c.want)
		}
	}
}

func TestEquivRaisesNoFalseAlarm(t *testing.T) {
	for _, c := range []struct{ a, b, under string }{
		{"x := x + y; skip", "x := x + y", "imp"},
		{"x := x + y; skip", "x := x + y", "watt"},
		{"x := x", "skip", "imp"},
		{"x := x", "skip", "watt"},
		{"write y - y", "write 0", "allison"},
		{"if b then x := 1 else x := 1", "x := 1", "imp"},
		{"x := not not b", "x := b", "imp"},
		{"x := (b = true)", "x := b", "imp"},
		{"write not (a and b)", "write not a or not b", "imp"},
		{"func f(c) is c and true; write f(b)", "write b", "imp"},
		{"const p = (n, b); if snd p then write fst p + 0", "const p = (n, b); if b then write n", "imp"},
		{"proc p(x) is if x then skip; write x + 0", "write x", "imp"},
		{"p := ref p; var q := p; write 1", "p := ref p; var q := p; write 1", "imp"}, // a sort that contains itself
		{"t := x + 0; t := true", "t := true", "imp"},
		{"x := x + 0", "skip", "ints=natural"},
		{"x := x + 0", "skip", "ints=wrap32"},
		{"x := x + 0", "skip", "maxint=100"},
		{"read x; read y; write x + y", "read x; read y; write y + x", "imp"},
		{"while x > 0 do x := x - 1", "if x > 0 then x := 0", "imp"},
		{"write x * x * x * x * x * x * x * x > -1", "write true", "imp"}, // it outgrows the first rung
	} {
		result := equiv(t, c.a, c.b, c.under, brief)
		if result.Difference != nil || result.Tested == 0 || result.Errors > result.Tested/2 {
			t.Errorf("%s against %s under %s: difference %s, %d errors in %d starts", c.a, c.b, c.under, describe(result.Difference), result.Errors, result.Tested)
		}
	}
}

func TestEquivOfAGeneratedProgramWithItself(t *testing.T) {
	for index := range 60 {
		program, setup := generate.Program(1, index, generate.Options{Features: feature.All, Vary: domain.AllChoices()})
		p := Program{program, setup.Choices}
		if result := Equiv(t.Context(), p, p, EquivOptions{Count: 40, Fuel: setup.Fuel}); result.Difference != nil || result.Tested == 0 || result.Tested > 40 {
			t.Errorf("program %d: difference %s in %d starts", index, describe(result.Difference), result.Tested)
		}
	}
}

func TestEquivCountsDistinctStarts(t *testing.T) {
	for _, c := range []struct {
		program, under string
		want           int
		exhausted      bool
	}{
		{"write 1", "imp", 1, true},
		{"t := 1; write t", "imp", 1, true},
		{"write a and b or c", "imp", 8, true},
		{"write x + y", "maxint=7", 15 * 15, true},
		{"write x", "imp", brief.Count, false},
		{"read x; if x < y then write 1", "imp", brief.Count, false},
	} {
		if got := equiv(t, c.program, c.program, c.under, brief); got.Tested != c.want || got.Exhausted != c.exhausted {
			t.Errorf("%s: %d starts, exhausted %t; want %d, %t", c.program, got.Tested, got.Exhausted, c.want, c.exhausted)
		}
	}
}

func TestEquivKeepsLimitsApart(t *testing.T) {
	result := equiv(t, "while x != 0 do x := x - 1", "x := 0", "imp", brief)
	if example := result.OnlyA.Example; result.Difference != nil || result.OnlyB.Starts+result.Both.Starts > 0 ||
		describe(&example) != "x=-1" || example.Outcomes[0].Steps != brief.Fuel {
		t.Errorf("got %+v; want no difference, and A alone out of fuel, first on x=-1", result)
	}
	for _, endless := range []string{
		"while true do write x", "while true do x := x * x + 2", "while true do x := 2 * x * x - x + 1", "proc p() is p(); p(); x := 1",
	} {
		if result := equiv(t, endless, "while true do write 7", "imp", brief); result.Difference != nil || result.Both.Starts != brief.Count {
			t.Errorf("%s: difference %s, both stopped on %d starts", endless, describe(result.Difference), result.Both.Starts)
		}
	}
}

func TestEquivOfASingleStart(t *testing.T) {
	const long = "var i; while i < 300000 do i := i + 1; "
	if equiv(t, long+"write 1", long+"write 2", "imp", EquivOptions{Count: 1}).Difference == nil {
		t.Error("a long run was cut short")
	}
	// Doubling would take a million ever slower steps to reach the language's own limit.
	result := equiv(t, "x := 1; while true do x := x * 2", "x := 1", "imp", usual)
	if outcome := result.OnlyA.Example.Outcomes[0]; outcome.Limit != domain.LimitInteger || outcome.Steps > 100_000 {
		t.Errorf("doubling: got %+v", outcome)
	}
}

func TestEquivPinsAndNarrows(t *testing.T) {
	const withTemporary, withSums = "t := x; x := y; y := t", "x := x + y; y := x - y; x := x - y"
	options := brief
	if got := describe(equiv(t, withTemporary, withSums, "imp", options).Difference); got != "t=1 x=0 y=0" {
		t.Errorf("the whole state: got %s", got)
	}
	options.Only = []string{"x", "y"}
	if got := equiv(t, withTemporary, withSums, "imp", options).Difference; got != nil {
		t.Errorf("only x and y: got %s", describe(got))
	}

	options = usual
	options.Set, options.Input = map[string]domain.Value{"k": domain.Int(900)}, []domain.Value{domain.Int(-4)}
	if got := describe(equiv(t, "var n; read n; write x = k + n", "var n; read n; write false", "imp", options).Difference); got != "k=900 x=896 [-4]" {
		t.Errorf("pinned: got %s", got)
	}
}

func TestEquivNoticesAFailureWithNoInitialValues(t *testing.T) {
	if bare := equiv(t, "x := x", "skip", "watt", brief).Bare; bare == nil || errorKind(bare.Outcomes[0]) != domain.ErrUnbound {
		t.Errorf("under watt: got %+v, want unbound", bare)
	}
	if bare := equiv(t, "x := x", "skip", "imp", brief).Bare; bare != nil {
		t.Errorf("under imp: got %+v", bare)
	}
}

func TestEquivRepeatsItself(t *testing.T) {
	const a, b = "if x * y % 97 = 55 and z > x * 1000 and x > 50 then write 1", "skip"
	first := equiv(t, a, b, "imp", usual)
	if second := equiv(t, a, b, "imp", usual); first.Difference == nil || !reflect.DeepEqual(first, second) {
		t.Errorf("got %+v and then %+v", first, second)
	}
}

func TestEquivStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	program := Program{Program: semtest.Parse(t, "write x")}
	result := Equiv(ctx, program, program, EquivOptions{Count: 1 << 30, Progress: func(tested int) {
		if tested == 50 {
			cancel()
		}
	}})
	if result.Tested != 50 || result.Exhausted {
		t.Errorf("%d starts, exhausted %t; want 50", result.Tested, result.Exhausted)
	}
}

func BenchmarkEquiv(b *testing.B) {
	for _, c := range []struct{ name, a, b string }{
		{"needle", "if x = 1234 and y = -77 then write 1", "skip"},
		{"same", "if x < y then m := y else m := x", "m := x; if m < y then m := y"},
		{"factorial", "f := 1; while n != 0 do { f := f * n; n := n - 1 }", "f := 1; while not n = 0 do { f := n * f; n := n - 1 }"},
		{"endless", "while true do x := x + 1", "while true do x := x - 1"},
		{"doubling", "while true do x := x * 2 + 1", "while true do x := x * 3 + 1"},
		{"squaring", "while true do x := x * x + 2", "while true do x := x * x + 3"},
		{"writing", "while true do write x", "while true do write x + 0"},
		{"reading", "while true do read x", "while true do { read x; skip }"},
		{"recursing", "func f(n) is f(n + 1) + 1; write f(x)", "proc p(n) is p(n); p(x)"},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				equiv(b, c.a, c.b, "imp", usual)
			}
		})
	}
}
