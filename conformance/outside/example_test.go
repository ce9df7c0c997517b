package outside_test

import (
	"context"
	"fmt"
	"log"

	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// An implementation usually comes from Load. This one thinks that x is always 7.
func Example() {
	lucky := outside.InProcess("lucky", outside.Language{Spelling: map[string]string{":=": "←"}},
		func(context.Context, string, domain.Setup) domain.Outcome {
			return domain.Outcome{Status: domain.StatusOK, State: map[string]string{"x": "7"}}
		})
	defer lucky.Close()

	ctx := context.Background()
	for _, text := range []string{"x := 3+4", "x := 3*4", "x := 14/2"} {
		program, err := syntax.Parse(source.NewFile("example", text), syntax.Imp)
		if err != nil {
			log.Fatal(err)
		}
		trial, whyNot := lucky.Prepare(ctx, program, domain.Setup{}, outside.Options{})
		if trial == nil {
			fmt.Println("not sent:", whyNot)
			continue
		}
		answer := lucky.Ask(ctx, trial)
		fmt.Println(trial.Text, "is", answer.Verdict, answer.Differences)
	}
	// Output:
	// x ← 3 + 4 is right []
	// x ← 3 * 4 is wrong [{state x 12 7}]
	// not sent: it needs division
}
