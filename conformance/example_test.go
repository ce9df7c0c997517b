package conformance_test

import (
	"context"
	"fmt"
	"log"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// lazy is a semantics of one's own. It ignores the choice logic.
type lazy struct{}

func (lazy) Name() string { return "lazy" }

func (lazy) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	setup.Choices.ShortLogic = true
	return direct.Semantics{}.Run(ctx, program, setup)
}

func Example() {
	program, err := syntax.Parse(source.NewFile("example.imp", "write false and 1 / 0 = 0"), syntax.Imp)
	if err != nil {
		log.Fatal(err)
	}
	setup := domain.Setup{Fuel: domain.DefaultFuel}
	comparison := conformance.Compare(context.Background(), program, setup, append(conformance.Builtin(), lazy{})...)

	fmt.Println("agree:", comparison.Agree())
	for _, group := range comparison.Groups() {
		fmt.Println(group.Names(), group[0].Status, group[0].Output)
	}
	// Output:
	// agree: false
	// [direct continuation core action errval] error []
	// [lazy] ok [false]
}
