package syntax_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

var dialectCases = map[syntax.Dialect][]treeCase{
	syntax.Schmidt: {
		{"loc3 := @loc_3 + @loc 3 + @(loc03); (loc 0) := -1", "(:= loc3 (+ (+ loc3 loc3) loc3)) (:= loc0 (- 1))"},
		{"while not (@loc1 = 0) do write @loc1; break od", "(while (not (= loc1 0)) {(write loc1) break})"},
		{"IF true THEN LOC1 := 1 ELSE skip FI", "(if #true (:= loc1 1) skip)"},
	},
	syntax.Specimen: {
		{"program p = in end", ""},
		{"program p = const c : int = 1; var v : int := 2; in v := c; write v end;", "(const c inttype 1) (var v inttype 2) (:= v c) (write v)"},
		{"program p = fun f n : int -> bool = if n then f (n - 1) else 0 in end",
			"(func f (const n inttype) booltype (conditional n (call f (- n 1)) 0))"},
		{"program p = fun f(a, b : int) : int = a\nfun g (n) : int → int = n in end",
			"(func f (const a) (const b inttype) inttype a) (func g (const n inttype) inttype n)"},
		{"program p = in x := f 5 * f n - f g(1) = f result mod 2 end",
			"(:= x (= (- (* (call f 5) (call f n)) (call f (call g 1))) (% (call f result) 2)))"},
		{"program p = proc q(var a : int) = a := 1; return end proc r n : int = skip end; proc s = end in q(x) end",
			"(proc q (var a inttype) {(:= a 1) return}) (proc r (const n inttype) skip) (proc s {}) (call q x)"},
		{"program p = in local var t in t := 1; local := t end while t do t := n done end",
			"{(var t) (:= t 1) (:= local t)} (while t (:= t n))"},
		{"PROGRAM p = VAR x : INT := 1 IN LOCAL IN END END", "(var x inttype 1) {}"},
	},
	syntax.Hardin: {
		{"", ""},
		{"var x = 3; let y = x; x := !y; y := !x;", "(var x 3) (const y (ref x)) (:= x (deref y)) (:= (deref y) x)"},
		{"1 + -7 + (w + !w)", "(const it (+ (+ 1 (- 7)) (+ w (deref w))))"},
		{"var x = x; let x = x; x", "(var x x) (const x (ref x)) (const it x)"},
		{"let a = 1\nvar b = a\n!b\n", "(const a 1) (var b a) (const it b)"},
	},
	syntax.Calc: {
		{"40-3*9=", "(write (* (- 40 3) 9))"},
		{"1 = 2 + 3 × 4 =\n0b11 − 1 =", "(write 1) (write (* (+ 2 3) 4)) (write (- 3 1))"},
	},
	syntax.K: {
		{"int n, s;\nn = 100;\nwhile (!(n <= 0)) {\n  s = s + n;\n  n = n + -1;\n}\n",
			"(var n s inttype) (:= n 100) (while (not (<= n 0)) {(:= s (+ s n)) (:= n (+ n (- 1)))})"},
		{"if (a) if (b) x = 1; else {} else x = a == b && c;", "(if a (if b (:= x 1) {}) (:= x (and (= a b) c)))"},
		{"int; { int i = 1; } int = 2; print = 3;", "{(var i inttype 1)} (:= int 2) (:= print 3)"},
	},
}

func TestDialects(t *testing.T) {
	for d, cases := range dialectCases {
		checkTrees(t, d, cases)
	}
}

func TestDialectChoices(t *testing.T) {
	want := map[syntax.Dialect]string{
		syntax.Watt:     "assign=value-first,unset=error,undeclared=error",
		syntax.Allison:  "unset=error,undeclared=error,equality=loose",
		syntax.Schmidt:  "store=ints",
		syntax.Specimen: "assign=value-first,unset=error,undeclared=error,store=ints,truth=int",
		syntax.Hardin:   "assign=value-first,unset=error,undeclared=error",
		syntax.K:        "logic=short",
	}
	for _, d := range syntax.Dialects() {
		if got := d.Choices().String(); got != want[d] {
			t.Errorf("%s has %q, want %q", d, got, want[d])
		}
		if found, err := syntax.LookupDialect(string(d)); found != d || err != nil {
			t.Errorf("looking up %s gave %q, %v", d, found, err)
		}
	}
}

func TestUnknownDialect(t *testing.T) {
	_, lookup := syntax.LookupDialect("shmidt")
	_, parse := parseText("shmidt", "")
	for _, err := range []error{lookup, parse} {
		if err == nil || !strings.Contains(err.Error(), `did you mean "schmidt"`) {
			t.Errorf("got %v", err)
		}
	}
}

func TestTheDialectIsNamedOrEndsTheNameOrIsDetected(t *testing.T) {
	const refused = ""
	for _, c := range []struct {
		named      syntax.Dialect
		file, text string
		want       syntax.Dialect
	}{
		{syntax.Watt, "a.toy", "skip", syntax.Watt},
		{"", "a.watt", "skip", syntax.Watt},
		{"", "dir.calc/A.TOY", "skip", syntax.Allison},
		{"", "a.core", "skip", syntax.Schmidt},
		{"", "a.spec", "program p = in end", syntax.Specimen},
		{"", "a.exp1", "x := 1", syntax.Hardin},
		{"", "a.calc", "", syntax.Calc},
		{"", "a.while", "", syntax.Imp},
		{"", "-", "loc1 := @loc2", syntax.Imp},
		{"", "a.txt", "loc 1 := @loc 2", syntax.Schmidt},
		{"", "a", "program p = in end", syntax.Specimen},
		{"", "a.imp", "var x = 3; !x", syntax.Hardin},
		{"", "a.imp", "1 + 2 =", syntax.Calc},
		{"", "a.imp", "int x; x = 1;", syntax.K},
		{"", "a.imp", "x = 1", refused},
		{"", "a.watt", "int x; x = 1;", refused},
		{syntax.Imp, "a.imp", "int x; x = 1;", refused},
	} {
		var got syntax.Dialect
		if program, err := syntax.Parse(source.NewFile(c.file, c.text), c.named); err == nil {
			got = syntax.Dialect(program.Dialect)
		}
		if got != c.want {
			t.Errorf("%q in %s was read as %q, want %q", c.text, c.file, got, c.want)
		}
	}
}

func TestTheManualListsEveryDialectWithItsChoices(t *testing.T) {
	manual, err := os.ReadFile("../docs/dialects.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range syntax.Dialects() {
		row := regexp.MustCompile("(?m)^\\| `" + string(d) + "` \\|.*\\|(.*)\\|$").FindSubmatch(manual)
		if row == nil || strings.Trim(string(row[1]), " `") != d.Choices().String() {
			t.Errorf("%s has the choices %q, but its row is %q", d, d.Choices(), row)
		}
	}
}
