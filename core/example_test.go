package core_test

import (
	"context"
	"fmt"
	"log"

	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func Example() {
	text := "var f := 1; while 0 < n do { f := f * n; n := n - 1 }; write f"
	program, err := syntax.Parse(source.NewFile("factorial.imp", text), "imp")
	if err != nil {
		log.Fatal(err)
	}
	setup := domain.Setup{Set: map[string]domain.Value{"n": domain.Int(5)}}
	outcome := core.Semantics{}.Run(context.Background(), program, setup)
	fmt.Println(outcome.Status, outcome.Output, outcome.State, outcome.Steps)
	// Output: ok [120] map[f:120 n:0] 5
}
