package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// steadyLoop needs no more memory at its end than at its start.
const steadyLoop = "proc add(var a, n) is a := a + n; while i < 10000000 do { var t := i % 3; add(s, t); i := i + 1 }"

// huge leaves an integer of about a million bits in x.
const huge = "x := 3; while i < 19 do { x := x * x; i := i + 1 }; "

// greedy are programs that ask for too much, and last some that stay within the limits.
var greedy = []struct{ name, program string }{
	{"endless recursion", "func f(n) is 1 + f(n + 1); write f(0)"},
	{"the same, from a call site nested 900 deep", "func f() is " + strings.Repeat("1 + (", 900) + "f()" + strings.Repeat(")", 900) + "; write f()"},
	{"the same, inside 300 loops and blocks", "proc p() is " + strings.Repeat("while true do { var t; ", 300) + "p()" + strings.Repeat(" }", 300) + "; p()"},
	{"the same, with 2,000 locals", "proc p() is { " + numbered(2000, "var v%d; ") + "p() }; p()"},
	{"a huge array type", "var a : array 100000 of array 100000 of int"},
	{"arrays declared in a recursion", "proc p() is { var a : array 1000000 of int; p(); write a[0] }; p()"},
	{"a pair that doubles forty times", "const p = 1; " + strings.Repeat("const p = (p, p); ", 40) + "write p = p"},
	{"many huge integers held at once", huge + "var a : array 100000 of int; while j < 100000 do { a[j] := x + j; j := j + 1 }"},
	{"an endless linked list", "var l; while true do { var cell := (1, l); l := ref cell }"},
	{"endless output", "while true do write 1"},
	{"endless output of a huge integer", huge + "while true do write x"},
	{"a final state of 210 MB in print", "var a : array 10000000 of int; while i < 10000000 do { a[i] := 1000000000000000000; i := i + 1 }"},
	{"garbage: 16 GB of arrays", "while i < 1000 do { var a : array 1000000 of int; a[i] := i; i := i + 1 }"},
	{"garbage: 10 GB of integers", huge + "while j < 100000 do { const y = x + j; j := j + 1 }; x := 0"},
}

// memory gives the peak memory of a long loop, and of programs that are greedy.
func (b *bench) memory() error {
	row := []string{"10 million iterations with a local and a call"}
	for _, semantics := range b.semantics {
		r, err := b.once(b.running(semantics, "-e", steadyLoop)...)
		if err != nil {
			return err
		}
		row = append(row, fmt.Sprint(r.peakMB, " MB"))
	}
	printHeader(append([]string{"peak memory"}, b.semantics...)...)
	printRow(row...)
	fmt.Println()

	printHeader("all semantics at once, with no step limit", "ends in", "peak memory", "time")
	for _, g := range greedy {
		path, err := b.write("greedy.imp", g.program)
		if err != nil {
			return err
		}
		r, err := b.once(b.running(strings.Join(b.semantics, ","), "--json", path)...)
		if err != nil {
			return err
		}
		printRow(g.name, endings(r.output), fmt.Sprint(r.peakMB, " MB"), fmt.Sprintf("%.1f s", r.time.Seconds()))
	}
	return nil
}

var ending = regexp.MustCompile(`"status": "(ok|error|crash)"|"limit": "(\w+)"`)

// endings names the limits, or else the statuses, in a report of run --json.
func endings(report string) string {
	var ends []string
	for _, found := range ending.FindAllStringSubmatch(report, -1) {
		ends = append(ends, "`"+found[1]+found[2]+"`")
	}
	slices.Sort(ends)
	return strings.Join(slices.Compact(ends), " or ")
}
