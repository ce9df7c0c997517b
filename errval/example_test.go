package errval_test

import (
	"context"
	"fmt"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/errval"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// The division has the value Err, and so have the sum, the command and the program.
func Example() {
	file := source.NewFile("example.imp", "var x := 6; write x * 7; write 1 + x / 0")
	program, err := syntax.Parse(file, "imp")
	if err != nil {
		fmt.Println(err)
		return
	}
	outcome := errval.Semantics{}.Run(context.Background(), program, domain.Setup{})
	fmt.Println(outcome.Output, outcome.Error.Kind, "in", file.Slice(outcome.Error.At))
	// Output: [42] div-by-zero in x / 0
}
