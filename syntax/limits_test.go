package syntax_test

import (
	"strings"
	"testing"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A nest is a construct that can be put inside itself any number of times.
type nest struct{ start, open, core, close string }

func (n nest) text(depth int) string {
	return n.start + strings.Repeat(n.open, depth) + n.core + strings.Repeat(n.close, depth)
}

func checkNestingLimit(t *testing.T, nests []nest, admitted, refused int) {
	t.Helper()
	for _, n := range nests {
		if _, err := parseText("", n.text(admitted)); err != nil {
			t.Errorf("%s, %d deep: %v", n.text(2), admitted, err)
		}
		if _, err := parseText("", n.text(refused)); err == nil || !strings.Contains(err.Error(), "nesting limit") {
			t.Errorf("%s, %d deep: got %v, want the nesting limit", n.text(2), refused, err)
		}
	}
}

func TestNestingLimit(t *testing.T) {
	checkNestingLimit(t, []nest{
		{"write ", "(", "1", ")"},
		{"write ", "[", "1", "]"},
		{"write ", "1 + f(", "1", ")"},
		{"write ", "not -", "1", ""},
		{"write ", "valof { if a then { return ", "1", " } }"},
		{"", "(", "skip", ")"},
		{"read ", "(fst ", "x", ")"},
		{"", "begin ", "skip", " end"},
		{"", "if a then { ", "skip", " }"},
		{"", "WHILE a DO ", "skip", " END"},
		{"", "let proc p() is ", "skip", " in skip"},
		{"var x : ", "ref array 1 of ", "int", ""},
		{"let x = ", "(", "!y", ")"},
		{"int x; ", "while (x) ", "{}", ""},
		{"program p = in ", "local in ", "end", " end"},
	}, 2_000, 10_001)
}

func TestChainsAreLimitedOnlyByTheDepthOfTheTree(t *testing.T) {
	checkNestingLimit(t, []nest{
		{"write ", "1+", "1", ""},
		{"write ", "", "a", "[0]"},
		{"write ", "if a then 1 else ", "0", ""},
		{"", "if a then skip else ", "skip", ""},
		{"", "1*", "1=", ""},
	}, 30_000, 100_001)

	// Two chains that are each admitted add up.
	chain := strings.Repeat("+1", 60_000)
	if _, err := parseText("", "write (1"+chain+")"+chain); err == nil || !strings.Contains(err.Error(), "100000 levels") {
		t.Errorf("got %v, want the limit on the tree's depth", err)
	}
}

func TestNumeralLimit(t *testing.T) {
	program, err := parseText("", "write 0b1"+strings.Repeat("0", domain.MaxIntegerBits))
	if err != nil {
		t.Fatal(err)
	}
	if bits := program.Body.Items[0].(*ast.Write).Value.(*ast.Numeral).Value.Big().BitLen(); bits != domain.MaxIntegerBits+1 {
		t.Errorf("the numeral has %d bits", bits)
	}
	if _, err := parseText("", "write 1"+strings.Repeat("0", 1_300_000)); err == nil || !strings.Contains(err.Error(), "limit of 1048576 bits") {
		t.Errorf("got %v, want the limit for an integer", err)
	}
}

func TestVariablesAreLimited(t *testing.T) {
	_, err := parseText("imp", "var a"+strings.Repeat(",a", 2_000_000))
	// Name number n is in column 3 + 2n.
	if want := "1:4000005: the program declares more than the limit of 2000000 variables"; err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}
