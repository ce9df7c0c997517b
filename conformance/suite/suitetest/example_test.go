package suitetest_test

import (
	"context"
	"fmt"
	"testing/fstest"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/suite/suitetest"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
)

// flooring is a semantics of one's own. It rounds down whatever the choice is.
type flooring struct{}

func (flooring) Name() string { return "flooring" }

func (flooring) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	setup.Choices.FloorDivision = true
	return direct.Semantics{}.Run(ctx, program, setup)
}

func Example() {
	files := fstest.MapFS{"division.yaml": {Data: []byte(`cases:
  - {name: positive, program: write 7 / 2, expect: {output: [3]}}
  - {name: negative, program: write -7 / 2, expect: {output: [-3]}}
`)}}
	t := console{"TestMine"} // in a test, the *testing.T
	suitetest.Run(t, files, flooring{})
	// Output:
	// RUN TestMine/division
	// RUN TestMine/division/positive
	// RUN TestMine/division/negative
	// FAIL division.yaml:3
	// program: write -7 / 2
	// flooring:
	//             expected  actual
	//   output 1  -3        -4
}

// console stands in for a *testing.T, which an example does not have.
type console struct{ name string }

func (console) Context() context.Context { return context.Background() }
func (console) Error(args ...any)        { fmt.Println("FAIL", fmt.Sprint(args...)) }
func (console) Helper()                  {}
func (console) Skip(args ...any)         { fmt.Println("SKIP", fmt.Sprint(args...)) }

func (c console) Run(name string, f func(console)) bool {
	sub := console{c.name + "/" + name}
	fmt.Println("RUN", sub.name)
	f(sub)
	return true
}
