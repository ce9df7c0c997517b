package main

import (
	"fmt"
	"strings"
)

// A dimension is one way in which work can be large.
type dimension struct {
	name string
	size int
	text func(size int) string
	// suite says that text is a suite. Otherwise it is a program that writes its size.
	suite bool
}

var dimensions = []dimension{
	{name: "statements", size: 10_000, text: func(n int) string { return strings.Repeat("x := x + 1\n", n) + "write x" }},
	{name: "variables", size: 1000, text: func(n int) string {
		return numbered(n, "var v%d := 1\n") + numbered(n, "s := s + v%d\n") + "write s"
	}},
	{name: "iterations", size: 1_000_000, text: func(n int) string { return fmt.Sprintf("while i < %d do i := i + 1; write i", n) }},
	{name: "recursion depth", size: 10_000, text: func(n int) string {
		return fmt.Sprintf("func f(n) is if n = 0 then 0 else 1 + f(n - 1); write f(%d)", n)
	}},
	{name: "suite cases", size: 1000, suite: true, text: func(n int) string {
		return "suite: many\ncases:\n" + numbered(n, "  - {name: case %[1]d, program: 'x := %[1]d', expect: {state: {x: %[1]d}}}\n")
	}},
}

func numbered(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

// scale says how much longer ten times the work takes.
func (b *bench) scale() error {
	printHeader(append([]string{"time for ten times the"}, b.semantics...)...)
	for _, d := range dimensions {
		row := []string{fmt.Sprintf("%s, from %d", d.name, d.size)}
		for _, semantics := range b.semantics {
			small, err := b.scaled(d, d.size, semantics)
			if err != nil {
				return err
			}
			large, err := b.scaled(d, 10*d.size, semantics)
			if err != nil {
				return err
			}
			times, err := b.best(small, large)
			if err != nil {
				return err
			}
			row = append(row, fmt.Sprintf("%.1f×", times[1].Seconds()/times[0].Seconds()))
		}
		printRow(row...)
	}
	return nil
}

func (b *bench) scaled(d dimension, size int, semantics string) (job, error) {
	if d.suite {
		path, err := b.write(fmt.Sprint(size, ".yaml"), d.text(size))
		return job{command: []string{b.semlab, "test", "--semantics", semantics, path}}, err
	}
	path, err := b.write(fmt.Sprint(size, ".imp"), d.text(size))
	return job{b.running(semantics, path), fmt.Sprint(size)}, err
}
