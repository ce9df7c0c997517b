package syntax_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// An errorCase is a program with ‸ where its error is, and a part of the message and of the hint.
type errorCase struct{ text, message, hint string }

//nolint:misspell // the slips are the point
var errorCases = map[syntax.Dialect][]errorCase{
	"": {
		// Assignment.
		{"x ‸= 1", "expected `:=`, found `=`", "assignment is written `:=`"},
		{"x ‸= 1; y := 2", "expected `:=`", "assignment is written `:=`"},
		{"while x < 3 do { x ‸= x + 1; }", "expected `:=`", "assignment is written `:=`"},
		{"done ‸= 1", "expected `:=`", "assignment is written `:=`"},
		{"output ‸= 1", "found `=`", "assignment is written `:=`"},
		{"x ‸: = 1", "expected `:=`", "no space"},
		{"x ‸<- 1", "expected `:=`", "assignment is written `:=`"},
		{"x ‸+= 1", "expected `:=`", "x := x + 1"},
		{"x‸++", "expected `:=`", "x := x + 1"},
		{"x‸, y := 1, 2", "expected `:=`", "one variable at a time"},
		{"if x ‸:= 1 then skip", "expected `then`", "to compare, write `=`"},
		{"f(x) ‸:= 1", "expected `;`", "only a variable can be assigned"},
		{"skip; ‸1 := 2", "expected a command", "only a variable"},
		{"read ‸1", "expected a variable", ""},
		{"(x‸)\n:= 1", "expected `:=`", ""},
		{"‸end := 1", "found `end`", "reserved word"},
		{"‸in := 1", "expected a command", "reserved word"},
		{"var ‸ref", "expected a name", "reserved word"},

		// Other books' notations.
		{"‸! Factorial\nx := 1", "found `!`", "`!` starts no comment"},
		{"x := 1 ‸! the first\ny := 2", "found `!`", "`!` starts no comment"},
		{"x := 1; ‸!the first\nif x = 1 then skip", "found `!`", "`!` starts no comment"},
		{"‸<{ X := 1 }>", "found `<`", "leave them out"},
		{"1 + 2 * 3‸", "dialect calc", "put `write` before"},

		// Missing and misspelt words.
		{"while x < 3 ‸x := x + 1", "expected `do`, found `x`", "`do` cannot be left out"},
		{"while x < 3 ‸{ x := 1 }", "expected `do`", "`do` cannot be left out"},
		{"while x ‸then skip", "expected `do`, found `then`", "while condition do"},
		{"if x\n  ‸write 1", "expected `then`", "`then` cannot be left out"},
		{"if x ‸thne skip", "expected `then`", "did you mean `then`"},
		{"‸whlie x < 3 do skip", "found `whlie`", "did you mean `while`"},
		{"whle (x < 3) ‸do skip", "found `do`", "did you mean `while` instead of `whle`"},
		{"if a then skip ‸esle skip", "found `esle`", "did you mean `else`"},
		{"if a then skip\n‸esle\nskip", "found `esle`", "did you mean `else`"},
		{"if a ‸adn b then skip", "found `adn`", "did you mean `and`"},
		{"if nto ‸b then skip", "found `b`", "did you mean `not`"},
		{"var x : ‸itn", "expected a type", "did you mean `int`"},
		{"‸for i := 1 to 3 do skip", "found `for`", "the only loop"},
		{"if a then skip ‸elif b then skip", "found `elif`", "`else if`"},
		{"‸int x; x := 1", "found `int`", "var x : int"},
		{"x := 1 ‸y := 2", "expected `;`, found `y`", "between two commands"},
		{"(skip) ‸skip", "expected `;`", "between two commands"},
		{"skip; p‸; skip", "expected `:=`", "`p()`"},
		{"skip; p\n‸(1)", "expected `:=`", "on the line of what they follow"},
		{"x := a\n‸[0]", "expected a command", ""},
		{"let var x‸", "expected `in`", ""},
		{"let ‸x = 1 in skip", "expected a declaration", "let const"},
		{"while a do ‸; skip", "expected a command", "`skip`"},
		{"if a then ‸var x", "expected a command", "cannot be a body"},
		{"x := if a then 1‸", "expected `else`", "both arms"},
		{"x := 1 +‸ // more\n", "expected an expression, found the end of the program", ""},

		// Brackets and forms.
		{"x := (1 + 2‸; skip", "expected `)` to close the `(` on line 1", ""},
		{"skip\nbegin\nskip‸", "expected `end` to close the `begin` on line 2", ""},
		{"{ skip ‸)", "expected `}`", "do not match"},
		{"if a then p(); q() ‸else r()", "found `else`", "put several in `{ … }`"},
		{"while a do skip od; if b then skip‸", "expected `fi` to close the `if` on line 1", "or none has"},
		{"while a do\nif b then skip ‸od", "expected `fi` to close the `if` on line 2", "or none has"},
		{"if a then skip; if b then skip; while c do skip ‸od", "found `od`", "or none has"},
		{"while a do skip; break; x := ‸* od", "expected an expression", ""},
		{"while a do skip; break; x := ‸$ od", "unexpected character", ""},
		{"while a do skip od ‸od", "found `od`", "closes nothing"},
		{"WHILE a DO x ‸= 1 OD", "expected `:=`", "assignment"},

		// Expressions.
		{"write 1 < 2 ‸< 3", "comparisons do not chain", "a < b and b < c"},
		{"write a = b + 1 ‸!= c", "comparisons do not chain", ""},
		{"write a =‸< b", "expected an expression", "`<=`"},
		{"write 2‸x", "found `x`", "multiplication needs its `*`"},
		{"write 0b1‸2", "found `2`", "binary"},
		{"write (1, 2‸, 3)", "expected `)`", "two components"},
		{"write [‸]", "expected an expression", "at least one element"},
		{"write f(1,‸)", "expected an expression", ""},
		{"write 1‸.5", "unexpected character '.'", "whole numbers"},
		{`write ‸"hi"`, "unexpected character", "no strings"},
		{"skip ‸(* a", "never closed", "`*)`"},
		{"gr‸\xF6\xDFe := 1", "not valid UTF-8", "save the file as UTF-8"},
		{"skip‸\x00", "NUL", "not a text file"},

		{"if x /‸= 1 then skip", "expected an expression", "`!=`"},
		{"x := a[1‸, 2]", "expected `]`", "`a[i][j]`"},
		{"x := 1‸₂", "unexpected character", ""},
		{"x := y‸²", "unexpected character", "no power operator"},

		// The habits of other languages.
		{"‸-- the sum\nx := 1", "expected a command", "`--` starts no comment"},
		{"x := 1 -- the ‸sum", "expected `;`", "`--` starts no comment"},
		{"x := 1; ‸-- 1st", "expected a command", "`--` starts no comment"},
		{"x := 1\n-- done‸.", "unexpected character", "`--` starts no comment"},
		{"x‸--; y := 1", "expected `:=`", "no such shorthand"},
		{"‸% the sum\nx := 1", "expected a command", "`%` starts no comment"},
		{"x := 1\n% the ‸sum", "expected `;`", "`%` starts no comment"},
		{"{ the ‸sum } x := 1", "expected `:=`", "`(* … *)`"},
		{"/* a /* b */ c ‸*/ x := 1", "found `*`", "do not nest"},
		{"x := 1 ‸∥ one", "unexpected character", "`// …`"},
		{"if a then skip end if‸", "expected an expression", "one word"},
		{"while a do\nskip\nend while‸;\nx := 1", "expected an expression", "one word"},
		{"while a do\nskip\nend while\nx ‸:= 1", "expected `do`", "one word"},
		{"if a then skip else if b then skip fi‸", "expected `fi`", "of its own"},
		{"let var x : int in x := 1 ‸end", "found `end`", "`let` has no `end`"},
		{"‸do x := 1 while x < 3", "found `do`", "the only loop"},
		{"‸new x := 1 in skip", "found `new`", "let var"},
		{"var a : int‸[10]", "expected `;`", "array 10 of int"},
		{"func f(a : int‸; b : int) is a", "expected `,` or `)`", "separated by `,`"},
		{"func f(a) ‸-> int is a", "found `->`", "follows a colon"},

		// What comes with pasted text.
		{"‸1 x := 1\n2 y := 2", "expected a command", "line number"},
		{"‸```\nx := 1\n```", "unexpected character", "Markdown"},
		{"‸\x1b[32mskip", "U+001B", "colour code"},
		{"‸〖x := 1〗", "unexpected character", "semantic brackets"},
		{"x := 2 ‸\uF0B4 3", "U+F0B4", "own font"},

		// The static rules.
		{"‸break", "outside any loop", ""},
		{"while a do skip; ‸continue", "outside any loop", "body is one command"},
		{"while a do x := valof { ‸break }", "outside any loop", "same valof or routine"},
		{"while a do { proc p() is ‸break }", "outside any loop", "same valof or routine"},
		{"while valof { ‸break } do skip", "outside any loop", ""},
		{"‸return", "outside any procedure", ""},
		{"proc p() is skip; ‸return", "outside any procedure", ""},
		{"proc p() is ‸return 1", "takes no value", "`func`"},
		{"proc p() is x := valof { ‸return }", "needs a value", ""},
		{"var a : array ‸00 of int", "length 0", ""},
		{"func f(a, b, var ‸a) is 1", "two parameters are named `a`", ""},
		{"var a, b ‸:= 1", "several names", ""},
		{"proc ‸print(x) is skip", "cannot be named `print`", ""},
		{"fun ‸getint() is 1", "cannot be named `getint`", ""},
		{"func f(x) is ‸{ return x }", "expected an expression", "func f(x) { …"},
		{"proc p ‸is skip", "expected `(`", "`()`"},

		// The error is that of the dialect the text is nearest to.
		{"int x;\nx = 1\n‸x = 2;", "expected `;`, found `x` (reading the text as dialect k)", "ends in `;`"},
		{"int n; n = 1; ‸print(n);", "K's IMP has no output", "final state"},
		{"int n = 1‸, m = 2;", "dialect k", "one name"},
		{"program p = var x : int in x := 1‸", "dialect specimen", ""},
		{"let x = 1; !x +‸", "dialect hardin", "Exp1"},
		{"1 + 2 ‸/ 3 =", "dialect calc", ""},
		{"loc 1 := ‸loc 2", "dialect schmidt", "`@loc2`"},
	},
	syntax.Schmidt: {
		{"loc1 := ‸loc2", "a location is not an expression", "`@loc2`"},
		{"‸x := 1", "expected a location", "no names"},
		{"‸@loc1 := 1", "expected a location", "leave it out"},
		{"loc1 := @‸@loc2", "expected a location", ""},
		{"loc1 := ‸f(1)", "expected a location", ""},
		{"loc1 := ref ‸loc2", "not an expression", ""},
		{"loc1‸[0] := 1", "expected `:=`", ""},
		{"{ ‸var x }", "no declarations", ""},
		{"‸let var x in skip", "no declarations", ""},
		{"‸read loc1", "no input", ""},
		{"‸p()", "no calls", ""},
		{"while true do skip‸", "expected `od`", "in this dialect every"},
	},
	syntax.Specimen: {
		{"‸x := 1", "expected `program`", "program name ="},
		{"program p = var x ‸x := 1 end", "expected `in`", ""},
		{"program p = in while a do skip end‸", "expected `end` to close the `program`", ""},
		{"program p = in end ‸skip", "expected the end of the program", ""},
		{"program p = fun f(a, b) : int ‸-> int = 1 in end", "needs one parameter", ""},
	},
	syntax.Hardin: {
		{"1; ‸2", "expected the end of the program", "only the last item"},
		{"let x = 1 ‸- 2", "expected `+` or `;`", ""},
		{"let x = 3 ‸in x + 2", "found `in`", "`let` has no `in` here"},
		{"!‸(x)", "expected a name", ""},
		{"-‸x", "expected a numeral", ""},
		{"x ‸= 1", "expected `:=`", ""},
	},
	syntax.Calc: {
		{"1 + 2‸", "or `=`", "ends in `=`"},
		{"1 + ‸(2) =", "expected a numeral", ""},
	},
	syntax.K: {
		{"x ‸:= 1;", "expected `=`", "x = e;"},
		{"x ‸== 1;", "expected `=`", ""},
		{"while ‸x {}", "expected `(`", "parentheses"},
		{"whle ‸(x) {}", "expected `=`", "did you mean `while`"},
		{"{ x = 1 ‸}", "expected `;`", ""},
	},
}

func TestErrors(t *testing.T) {
	for d, cases := range errorCases {
		for _, c := range cases {
			before, after, _ := strings.Cut(c.text, "‸")
			_, err := parseText(d, before+after)
			var got *source.Error
			if !errors.As(err, &got) {
				t.Errorf("%q: got %v, want a syntax error", c.text, err)
			} else if int(got.At.Start) != len(before) || !strings.Contains(got.Message, c.message) || !strings.Contains(got.Hint, c.hint) {
				t.Errorf("%q: want %q with the hint %q, got\n%s", c.text, c.message, c.hint, got.Detail())
			}
		}
	}
}

func TestReservedWordsAreNoNames(t *testing.T) {
	const reserved = `skip if then else while do begin end let in const var func proc true false
		not and or fst snd ref valof return break continue fi od endif endwhile`
	for word := range strings.FieldsSeq(reserved) {
		if _, err := parseText(syntax.Imp, "var "+word); err == nil {
			t.Errorf("%s was read as a name", word)
		}
	}
}

func TestALegacyCodePageIsReadOnlyInComments(t *testing.T) {
	for stored, want := range map[string]string{
		"größe := 1 # gr\xF6\xDFe \xAD\x85": "",
		"x := 1\r\ny := 2 \xD7 3":           "a.imp:2:8: this character is not valid UTF-8",
		"a\xADb := 1":                       "a.imp:1:2: this character is not valid UTF-8",
	} {
		file, err := source.Decode("a.imp", []byte(stored))
		if err != nil {
			t.Fatal(err)
		}
		if _, err = syntax.Parse(file, ""); (err == nil) != (want == "") || err != nil && !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", stored, err, want)
		}
	}
}
