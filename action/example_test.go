package action_test

import (
	"context"
	"fmt"
	"log"

	"github.com/semlab/semlab/action"
	"github.com/semlab/semlab/action/notation"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func Example() {
	program, err := syntax.Parse(source.NewFile("answer.imp", "var x := 6; write x * 7"), "imp")
	if err != nil {
		log.Fatal(err)
	}
	outcome := action.Semantics{}.Run(context.Background(), program, domain.Setup{})
	fmt.Println(outcome.Output, outcome.State)
	// Output: [42] map[x:6]
}

func ExampleTranslate() {
	program, err := syntax.Parse(source.NewFile("constant.imp", "const c = 7; write 1"), "imp")
	if err != nil {
		log.Fatal(err)
	}
	text, err := notation.Print(action.Translate(program, domain.Setup{Fuel: domain.DefaultFuel}), notation.Bars)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
	// Output:
	// | give 7 then bind c to the value
	// before
	// | give 1 then write the value
}
