package main

import "log"

type state struct {
	variables  map[string]int64
	iterations int
}

// A phrase means a function of the state. True is 1 and false is 0, which does
// no harm: without the features booleans and errors, no program mixes them up.
type (
	expression func(*state) int64
	command    func(*state)
)

// maxIterations ends an endless loop. It is semlab's default fuel.
const maxIterations = 10_000_000

func loop(condition expression, body command) command {
	return func(s *state) {
		for condition(s) != 0 {
			if s.iterations++; s.iterations > maxIterations {
				log.Fatal("too many iterations")
			}
			body(s)
		}
	}
}

var operators = map[string]func(a, b int64) int64{
	"+":   func(a, b int64) int64 { return a + b },
	"-":   func(a, b int64) int64 { return a - b },
	"*":   func(a, b int64) int64 { return a * b },
	"/":   divide,
	"%":   func(a, b int64) int64 { return a - divide(a, b)*b },
	"=":   func(a, b int64) int64 { return truth(a == b) },
	"!=":  func(a, b int64) int64 { return truth(a != b) },
	"<":   func(a, b int64) int64 { return truth(a < b) },
	"<=":  func(a, b int64) int64 { return truth(a <= b) },
	">":   func(a, b int64) int64 { return truth(a > b) },
	">=":  func(a, b int64) int64 { return truth(a >= b) },
	"and": func(a, b int64) int64 { return a & b },
	"or":  func(a, b int64) int64 { return a | b },
}

func apply(operator string, left, right expression) expression {
	operate := operators[operator]
	return func(s *state) int64 { return operate(left(s), right(s)) }
}

func constant(n int64) expression {
	return func(*state) int64 { return n }
}

// divide rounds down, as Python's // and Haskell's div do.
func divide(a, b int64) int64 {
	if b == 0 {
		log.Fatal("division by zero")
	}
	if a%b != 0 && (a < 0) != (b < 0) {
		return a/b - 1
	}
	return a / b
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
