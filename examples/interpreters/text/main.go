// Text is a small interpreter for semlab's text protocol. It reads one program
// from standard input and prints the final state:
//
//	$ echo 'x := 7 / 2 ; y := x * x' | go run ./examples/interpreters/text
//	x = 3
//	y = 9
//
// It has the base language, with / and %, every comparison, and signs.
package main

import (
	"fmt"
	"io"
	"log"
	"maps"
	"os"
	"slices"
	"strings"
)

func main() {
	log.SetFlags(0)
	text, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	// semlab puts a space between all tokens, so there is no scanner to write.
	p := parser{tokens: strings.Fields(string(text))}
	run := p.program()

	s := &state{variables: map[string]int64{}}
	run(s)
	for _, name := range slices.Sorted(maps.Keys(s.variables)) {
		fmt.Println(name, "=", s.variables[name])
	}
}
