package continuation_test

import (
	"context"
	"fmt"

	"github.com/semlab/semlab/continuation"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// The return drops the rest of the loop, and takes the continuation of the valof.
func Example() {
	const text = `
		write valof {
			var i := 1;
			while true do { if i * i > 50 then return i; i := i + 1 }
		}`
	program, err := syntax.Parse(source.NewFile("root.imp", text), "imp")
	if err != nil {
		fmt.Println(err)
		return
	}
	outcome := continuation.Semantics{}.Run(context.Background(), program, domain.Setup{})
	fmt.Println(outcome.Status, outcome.Output, outcome.Steps)
	// Output: ok [8] 8
}
