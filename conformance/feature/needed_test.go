package feature_test

import (
	"context"
	"fmt"
	"log"
	"testing"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func ExampleNeeded() {
	program, err := syntax.Parse(source.NewFile("half.imp", "write -7 / 2"), syntax.Imp)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(feature.Needed(context.Background(), program, domain.Setup{}))
	// Output: division,negation,output
}

func TestNeeded(t *testing.T) {
	for text, want := range map[string]string{
		"while x < 3 and not x = 5 or false do if true then x := x * 2 + 1 - 0 else skip": "base",
		"if false then x := 1 % 1 else skip":                                              "remainder",
		"if 1 <= 2 then skip":                                                             "comparisons,conditionals",
		"x := true":                                                                       "booleans",
		"if (1 < 2) = true then skip else skip":                                           "booleans",
		"if false then x := 1 + true else skip":                                           "booleans",
		"x := 1 + true":                                                                   "booleans,errors",
		"while 0 do skip":                                                                 "booleans,errors",
		"if (if true then true else false) then skip else skip":                           "conditionals",
		"x := 2147483647":                                                                 "base",
		"x := 65536 * 65536 - 65536 * 65536":                                              "bigints",
		"while false do x := 2147483648":                                                  "bigints",
		"read x":                                                                          "input,errors",
		"proc p(a) is return; p(1)":                                                       "routines,jumps",
		"func f(value a) { return a }":                                                    "routines,modes,valof",
		"var p : (int, ref int)":                                                          "blocks,composites,references",
	} {
		program, err := syntax.Parse(source.NewFile("test.imp", text), syntax.Imp)
		if err != nil {
			t.Fatal(err)
		}
		if got := feature.Needed(t.Context(), program, domain.Setup{}).String(); got != want {
			t.Errorf("%s: needs %s, want %s", text, got, want)
		}
	}
}
