package core_test

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/generate"
	"github.com/semlab/semlab/internal/semtest"
)

// An observed run uses only the equations, so it is the measure of the
// specialised closures. Each form is tried on the values at which a short cut
// must give way, wherever an operand can lie, under the choices that bear on it.
func TestObservedAndUnobservedRunsAgree(t *testing.T) {
	forms := []string{
		"z := x; write z", "var w := x; write w", "var w : bool := (x, y)", "x := y", "z := (x, y)",
		"write a[x]", "a[x] := y; write a", "write x[y]", "a[0] := x; write a[0]", "a := x + y",
		"a[x] := true; write a", "a[x] := id(y); write a", "const c = [1]; c[0] := x", "var b := [a, a]; b[0] := b; write b",
		"var u : array 2 of ref int; u[0] := u[1]", "write if x < y then 1 else 2", "write if x then 1 else 2", "while x < y do { write 1; break }",
		"write id(x)", "if not x then write 1", "while x do { write 1; break }",
		"z := 3000000000 + x", "write 9223372036854775808 - x", "id := x + y", "write id + x", "q := x + y; write r - q",
		"while z < 3 do { z := z + 1; var w := x; if z = 1 then continue; write w; if z = 2 then break }",
	}
	for op := domain.Add; op <= domain.Or; op++ {
		for _, form := range []string{
			"write x ? y", "z := x ? y; write z", "write id(x) ? id(y)",
			"if x ? y then write 1", "if id(x) ? id(y) then write 1",
		} {
			forms = append(forms, strings.ReplaceAll(form, "?", op.String()))
		}
	}
	forms = append(forms, "if id(x) < 1 and id(y) < 1 then write 1", "if id(x) < 1 or not id(y) then write 1")

	const prelude = "func id(v) { write v; return v }; var a : array 2 of bool;"
	settings := []string{
		prelude + "z := 0; %s",
		prelude + "var x := x; const y = y; var z; %s",
		prelude + "proc p(var x, y) { var z; %s }; p(x, y)",
	}
	huge, err := domain.ParseValue("18446744073709551616")
	if err != nil {
		t.Fatal(err)
	}
	values := []domain.Value{
		domain.Int(0), domain.Int(1), domain.Int(-7), domain.Int(math.MaxInt32),
		domain.Int(math.MaxInt64), domain.Int(math.MinInt64), huge, domain.Bool(true),
	}
	variants := []string{
		"", "ints=natural order=right store=ints", "ints=wrap32 logic=short division=floor assign=value-first",
		"maxint=5 truth=int unset=error", "ints=wrap64 equality=loose",
	}

	for i, form := range forms {
		for j, variant := range variants {
			// Every form meets every setting and every variant, though not every pair of them.
			text := fmt.Sprintf(settings[(i+j)%len(settings)], form)
			program, setup := semtest.Parse(t, text), domain.Setup{Choices: semtest.Choices(t, variant), Fuel: 100}
			for _, x := range values {
				for _, y := range values {
					setup.Set, setup.Observer = map[string]domain.Value{"x": x, "y": y}, nil
					tuned := core.Semantics{}.Run(t.Context(), program, setup)
					setup.Observer = watcher{}
					if observed := (core.Semantics{}).Run(t.Context(), program, setup); !reflect.DeepEqual(tuned, observed) {
						t.Fatalf("%s\nwith x=%v y=%v %s\nunobserved: %+v\nobserved:   %+v", text, x, y, variant, tuned, observed)
					}
				}
			}
		}
	}
}

func TestObservedAndUnobservedRunsAgreeOnGeneratedPrograms(t *testing.T) {
	options := generate.Options{Features: feature.All, Vary: domain.AllChoices()}
	for i := range 3000 {
		program, setup := generate.Program(1, i, options)
		tuned := core.Semantics{}.Run(t.Context(), program, setup)
		setup.Observer = watcher{}
		if observed := (core.Semantics{}).Run(t.Context(), program, setup); !reflect.DeepEqual(tuned, observed) {
			t.Fatalf("program %d, with %s\nunobserved: %+v\nobserved:   %+v", i, setup.Choices, tuned, observed)
		}
	}
}
