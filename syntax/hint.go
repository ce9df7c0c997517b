package syntax

// A syntax error says what was expected and what was found. Where the tokens
// around it look like a well-known slip, a hint says how to mend that. Hints
// are worked out only once an attempt has failed, and never change what parses.

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/semlab/semlab/internal/suggest"
)

// The keywords that may have been meant, by where they stand.
const (
	declarationWords = "const var func proc function procedure in"
	commandWords     = "while if write print read skip begin let return break continue const var func proc function procedure"
	closingWords     = "else end endif endwhile done fi od"
	operatorWords    = "and or mod div"
	prefixWords      = "not fst snd ref valof if"
	typeWords        = "int bool array ref integer boolean"
)

const (
	assignHint     = "assignment is written `:=`; `=` compares"
	comparisonHint = "`:=` is a command; to compare, write `=`"
	loopHint       = "the only loop is `while condition do command`"
	commentHint    = "a comment is `// …`, `# …`, `/* … */` or `(* … *)`"
	halfClosedHint = "either every `if` and `while` in a file has a closing word, or none has"
)

// expected ends the attempt at the next token.
func (p *parser) expected(what, hint string) {
	if p.at(tokIllegal) {
		panic(&failure{p.illegal, p.pos})
	}
	found := p.quoted(p.pos)
	if p.at(tokEOF) {
		found = "the end of the program"
	}
	p.fail(p.pos, fmt.Sprintf("expected %s, found %s", what, found), hint)
}

func quote(text string) string {
	const longest = 40
	count := 0
	for i := range text {
		if count++; count > longest {
			return "`" + text[:i] + "…`"
		}
	}
	return "`" + text + "`"
}

// quoted is token i as it was typed.
func (p *parser) quoted(i int) string { return quote(p.file.Slice(p.tokenAt(i).at)) }

func (p *parser) toClose(opener int) string {
	return fmt.Sprintf(" to close the %s on line %d", p.quoted(opener), p.file.Position(p.tokens[opener].at).Line)
}

func firstHint(hints ...string) string { return cmp.Or(hints...) }

// misspeltHint says which of the keywords the name at i may be a slip for.
func (p *parser) misspeltHint(i int, keywords string) string {
	if i < 0 || p.kindAt(i) != tokName || p.kindAt(i+1) == tokAssign || len(p.word(i)) < 2 {
		return ""
	}
	if meant := suggest.Nearest(p.word(i), strings.Fields(keywords)); meant != "" {
		return fmt.Sprintf("did you mean `%s` instead of %s?", meant, p.quoted(i))
	}
	return ""
}

// foreignHint knows the words that other languages have and this one lacks.
func (p *parser) foreignHint(i int) string {
	if !p.kindAt(i).isName() || p.kindAt(i+1) == tokAssign {
		return ""
	}
	switch strings.ToLower(p.word(i)) {
	case "for", "repeat", "until", "loop":
		return loopHint
	case "elif", "elsif", "elseif":
		return "write `else if`"
	case "def", "fn", "void":
		return "routines are declared with `func` or `proc`"
	case "int", "bool", "integer", "boolean":
		return "a name comes before its type, as in `var x : int`"
	case "endfor", "endproc", "endfunc", "wend":
		return "`if` is closed by `fi`, `while` by `od`, and a routine by the end of its one command or expression"
	case "call":
		return "a procedure is called by its name alone, as in `p(x)`"
	case "new", "local", "declare":
		return "a local variable is declared with `var`, as in `let var x := 1 in …`"
	case "pass":
		return "the command that does nothing is `skip`"
	}
	return ""
}

// reservedHint is for a place where only a name can stand.
func (p *parser) reservedHint() string {
	if word := p.word(p.pos); !p.next().isName() && wordKind(strings.ToLower(word)) != tokName {
		return quote(word) + " is a reserved word, and cannot be a name"
	}
	return ""
}

// notAnAssignment fails after a command that began like a place, at token start.
func (p *parser) notAnAssignment(start int) {
	var hint string
	switch next, after := p.next(), p.kindAt(p.pos+1); {
	case next == tokEqual:
		hint = assignHint
	case next == tokColon && after == tokEqual:
		hint = "`:=` has no space in it"
	case next == tokColon:
		hint = "assignment is written `:=`, and a declaration starts with `var`"
	case next == tokLess && after == tokMinus:
		hint = "assignment is written `:=`"
	case tokPlus <= next && next <= tokPercent && (after == tokEqual || after == next):
		hint = "there is no such shorthand; write it out, as in `x := x + 1`"
	case next == tokComma:
		hint = "assign to one variable at a time"
	case p.pos == start+1:
		// A lone word: the fault is more likely in it than in what follows.
		if hint = firstHint(p.foreignHint(start), p.misspeltHint(start, commandWords+" "+closingWords)); hint != "" && next != tokIllegal {
			p.fail(start, "expected a command, found "+p.quoted(start), hint)
		}
		if next.isName() && p.opensProse(start-1) {
			hint = "`{ … }` holds commands; " + commentHint
		} else if next == tokLeftParen || next == tokLeftBracket {
			hint = "the `(` of a call and the `[` of an index stand on the line of what they follow"
		} else if p.grammar.place == nil && (p.atEndOfItems() || next == tokSemicolon) {
			hint = "to call a procedure write " + quote(p.word(start)+"()") + "; to show a value, " + quote("write "+p.word(start))
		}
	}
	p.expected("`:=`", hint)
}

// commandHint is for a token that starts no command.
func (p *parser) commandHint() string {
	switch next := p.next(); {
	case p.kindAt(p.pos+1) == tokAssign:
		return firstHint(p.reservedHint(), "only a variable can be assigned")
	case p.atDecl():
		return "a declaration cannot be a body by itself; put it in `{ … }`"
	case next == tokDo:
		return firstHint(p.miscalledHint(), loopHint)
	case next == tokThen, next == tokIn:
		return firstHint(p.miscalledHint(), p.quoted(p.pos)+" has nothing to belong to here")
	case next == tokSemicolon, p.atEndOfItems():
		return "write `skip` for a command that does nothing"
	case p.atExpr():
		return "an expression is not a command; to show its value, put `write` before it"
	}
	return ""
}

// operandHint is for a token that starts no expression.
func (p *parser) operandHint() string {
	switch previous, next := p.kindAt(max(p.pos-1, 0)), p.next(); {
	case previous == tokEqual && (next == tokLess || next == tokGreater):
		return "the comparisons are written `<=` and `>=`"
	case next == tokEqual && (previous == tokLess || previous == tokGreater):
		return "`<=` and `>=` have no space in them"
	case next == tokEqual && (previous == tokSlash || previous == tokNot):
		return "“not equal” is written `!=`"
	case previous == tokTimes && next == tokTimes:
		return "there is no power operator; multiply in a loop"
	case previous == tokWrite && next == tokEqual:
		return assignHint
	case next == tokLeftBrace:
		return "an array is written `[a, b]`, and commands give a value in `valof { … }`"
	}
	return ""
}

// afterExprHint is for a token that cannot follow a whole expression.
func (p *parser) afterExprHint() string {
	if p.pos > 0 && p.kindAt(p.pos-1) == tokNumeral && p.tokens[p.pos-1].at.End == p.tokens[p.pos].at.Start {
		if p.next().isName() || p.at(tokLeftParen) || p.at(tokNumeral) {
			return "a numeral is decimal or binary (`0b1101`), and multiplication needs its `*`"
		}
	}
	return p.misspeltOperatorHint()
}

// misspeltOperatorHint is for two operands in a row, of which one may have been meant as an operator.
func (p *parser) misspeltOperatorHint() string {
	if !p.atExpr() || p.kindAt(p.pos+1) == tokAssign {
		return ""
	}
	return firstHint(p.misspeltHint(p.pos, operatorWords), p.misspeltHint(p.pos-1, prefixWords))
}

// miscalledHint is for a command such as whlie (b) do, whose first word has been read as a call.
func (p *parser) miscalledHint() string {
	if !p.onLine(p.itemStart+1, tokLeftParen) {
		return ""
	}
	return firstHint(p.foreignHint(p.itemStart), p.misspeltHint(p.itemStart, commandWords))
}

// conditionHint is for a missing then or do.
func (p *parser) conditionHint(keyword string) string {
	if p.at(tokAssign) {
		return comparisonHint
	}
	usage := "write `while condition do command`; the `do` cannot be left out"
	if keyword == "then" {
		usage = "write `if condition then command`; the `then` cannot be left out"
	}
	return firstHint(p.misspeltHint(p.pos, keyword), p.misspeltOperatorHint(), usage)
}

// separatorHint is for a token that follows an item on its line.
func (p *parser) separatorHint() string {
	var hint string
	switch next := p.next(); {
	case next == tokAssign:
		hint = "only a variable can be assigned, and only one in a command"
	case next == tokComma:
		hint = "commands are separated by `;`, and `write` and `read` take one thing each"
	case next == tokRightBracket:
		hint = "this bracket closes nothing"
	case next == tokLeftBracket && (p.kindAt(p.pos-1) == tokInt || p.kindAt(p.pos-1) == tokBool):
		hint = "an array type is written `array 10 of int`"
	case p.atDecl(), tokSkip <= next && next <= tokLet && next != tokThen && next != tokDo,
		next == tokWrite, next == tokRead, next.isName() && p.kindAt(p.pos+1) == tokAssign:
		hint = "put `;` between two commands or declarations on one line"
	}
	return firstHint(p.miscalledHint(), hint, p.foreignHint(p.pos), p.misspeltHint(p.pos, closingWords), p.afterExprHint())
}

// strayHint is for a token that stands where a bracket or the program should end.
func (p *parser) strayHint() string {
	if hint := p.reservedHint(); hint != "" && p.kindAt(p.pos+1) == tokAssign {
		return hint
	}
	switch p.next() {
	case tokElse:
		if p.closed {
			return "this `else` has no `if`"
		}
		return "this `else` has no `if`: an arm is one command, so put several in `{ … }`"
	case tokFi, tokOd, tokDone, tokEnd:
		if p.at(tokEnd) && p.contains(tokLet) && !p.contains(tokIf, tokWhile) {
			return "`let` has no `end`: its body is one command, so put several in `{ … }`"
		}
		if p.closed {
			return p.quoted(p.pos) + " closes nothing that is open here"
		}
		return p.quoted(p.pos) + " closes nothing here: " + halfClosedHint
	case tokRightBrace, tokRightParen, tokRightBracket:
		return "the brackets do not match"
	case tokAssign:
		return comparisonHint
	case tokSemicolon:
		return ""
	default:
		return firstHint(p.foreignHint(max(p.pos-1, 0)), p.afterExprHint())
	}
}

// closerHint is for a block or a closed command that does not end as it should.
func (p *parser) closerHint(opener int) string {
	switch kind := p.kindAt(opener); {
	case kind != tokIf && kind != tokWhile, p.at(tokElse):
		if p.at(tokEOF) {
			return ""
		}
		return p.strayHint()
	case kind == tokIf && p.hasElseIf(opener):
		return "the `if` of an `else if` needs a closing word of its own"
	case !p.grammar.openForm:
		return "in this dialect every `if` and `while` has a closing word"
	}
	return halfClosedHint
}

// hasElseIf reports whether there is an else if on one line between token start and the next token.
func (p *parser) hasElseIf(start int) bool {
	for i := start; i < p.pos; i++ {
		if p.kindAt(i) == tokElse && p.onLine(i+1, tokIf) {
			return true
		}
	}
	return false
}
