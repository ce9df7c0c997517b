package fuzz_test

import (
	"context"
	"fmt"
	"log"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
)

// mine stands for a semantics of your own. Its division always rounds down.
type mine struct{}

func (mine) Name() string { return "mine" }

func (mine) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	setup.Choices.FloorDivision = true
	return direct.Semantics{}.Run(ctx, program, setup)
}

func Example() {
	report, err := fuzz.Run(context.Background(), fuzz.Options{Semantics: []conformance.Semantics{mine{}}, Seed: 1, Count: 5000})
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range report.Findings {
		fmt.Println(finding.Suspects, "gives a", finding.Kind, "for", finding.Nodes, "nodes, and behaves as", finding.BehavesAs)
	}
	// Output:
	// [mine] gives a wrong answer for 5 nodes, and behaves as map[division:floor]
}
