// Json is a small interpreter for semlab's json protocol. It answers each line
// of standard input with a line of standard output:
//
//	$ echo '{"program": "read x ; write x * x", "input": ["7"]}' | go run ./examples/interpreters/json
//	{"status":"ok","output":["49"],"state":{"x":"7"}}
//
// It has integers of any size, booleans, blocks, input, output and errors.
package main

import (
	"encoding/json"
	"errors"
	"io"
	"log"
	"os"
)

type request struct {
	Program string            `json:"program"`
	Set     map[string]string `json:"set"`
	Input   []string          `json:"input"`
}

type reply struct {
	Status string            `json:"status"`
	Error  *failure          `json:"error,omitempty"`
	Output []string          `json:"output"`
	State  map[string]string `json:"state,omitempty"`
}

// A failure ends a program. It travels as a panic, from fail to answer.
type failure struct {
	Kind string `json:"kind"`
}

func fail(kind string) { panic(&failure{kind}) }

func main() {
	log.SetFlags(0)
	// Standard output is not buffered in Go. Elsewhere, flush after each reply.
	requests, replies := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var r request
		if err := requests.Decode(&r); errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		if err := replies.Encode(answer(r)); err != nil {
			log.Fatal(err)
		}
	}
}

func answer(r request) (result reply) {
	m := machine{globals: map[string]value{}, input: r.Input, output: []string{}}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *failure:
			result = reply{Status: "error", Error: cause, Output: m.output}
		default:
			panic(cause)
		}
	}()
	for name, text := range r.Set {
		m.globals[name] = literal(text)
	}
	state := m.run(parse(r.Program))
	return reply{Status: "ok", Output: m.output, State: state}
}
