package suite_test

import (
	"context"
	"fmt"
	"log"
	"testing/fstest"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/suite"
)

func Example() {
	files := fstest.MapFS{"loops.yaml": {Data: []byte(`cases:
  - name: factorial
    program: "f := 1; while 0 < n do { f := f * n; n := n - 1 }"
    set: {n: 5}
    expect: {has: {f: 120}}
  - name: off by one
    program: "while i < 3 do i := i + 1"
    expect: {state: {i: 2}}
`)}}
	suites, err := suite.Loader{FS: files}.Load(".")
	if err != nil {
		log.Fatal(err)
	}
	runner := suite.Runner{Semantics: conformance.Builtin()}
	for result := range runner.Run(context.Background(), suites...) {
		fmt.Println(result.Case.Place(), result.Case.Name, result.Status())
		if result.Status() == suite.Failed {
			fmt.Print(result.Detail())
		}
	}
	// Output:
	// loops.yaml:2 factorial passed
	// loops.yaml:6 off by one failed
	// program: while i < 3 do i := i + 1
	// direct, continuation, core, action, errval:
	//            expected  actual
	//   state i  2         3
}
