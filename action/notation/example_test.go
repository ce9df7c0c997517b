package notation_test

import (
	"context"
	"fmt"
	"log"

	"github.com/semlab/semlab/action/notation"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// Build an action, print it and perform it.
func Example() {
	x := notation.BoundTo(notation.Integer, "x")
	term := notation.Term{Action: notation.Hence(
		notation.Then(notation.Read(), notation.Bind("x", notation.It())),
		notation.Write(notation.Binary(domain.Multiply, x, x)),
	), Input: []domain.Value{domain.Int(12)}, Fuel: domain.DefaultFuel}

	text, err := notation.Print(term, notation.Bars)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
	fmt.Println(notation.Perform(context.Background(), term, nil).Output)
	// Output:
	// input 12
	//
	// | read an integer then bind x to it
	// hence
	// | write product (the integer bound to x, the integer bound to x)
	// [144]
}

func ExampleParse() {
	term, err := notation.Parse(source.NewFile("choice.act", "give 7 then (check (it is 0) or give sum (it, 1))"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(notation.Perform(context.Background(), term, nil).Transients)
	// Output: [8]
}
