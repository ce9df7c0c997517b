package examples_test

import (
	"fmt"
	"io/fs"

	"github.com/semlab/semlab/examples"
)

func ExamplePrograms() {
	text, _ := fs.ReadFile(examples.Programs(), "gcd.imp")
	fmt.Print(string(text))
	// Output:
	// // Euclid's algorithm, as a recursive function.
	// func gcd(a, b) is if b = 0 then a else gcd(b, a % b);
	// write gcd(1071, 462)
}
