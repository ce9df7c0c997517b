package syntax

import "github.com/semlab/semlab/source"

// A token is a word, a numeral or a sign. All spellings of one thing have one kind.
type token struct {
	at        source.Span
	partner   int32 // for a bracket, the index of the token that closes it; 0 if none does
	kind      tokenKind
	anyCase   tokenKind // its kind if keywords are read in any letter case
	opensLine bool      // a line ends between the token before and this one
}

type tokenKind uint8

const (
	tokEOF     tokenKind = iota
	tokIllegal           // the scanner gave up here
	tokNumeral
	tokName

	// Words that are keywords only where a name cannot stand.
	tokArray
	tokBool
	tokDiv
	tokDone
	tokFun
	tokGetint
	tokInt
	tokIs
	tokLocal
	tokMod
	tokOf
	tokProcedure
	tokProgram
	tokRead
	tokResult
	tokValue
	tokWrite

	// Reserved words.
	tokSkip
	tokIf
	tokThen
	tokElse
	tokFi
	tokWhile
	tokDo
	tokOd
	tokBegin
	tokEnd
	tokLet
	tokIn
	tokConst
	tokVar
	tokFunc
	tokProc
	tokTrue
	tokFalse
	tokFst
	tokSnd
	tokRef
	tokValof
	tokReturn
	tokBreak
	tokContinue
	tokNot
	tokAnd
	tokOr

	// Signs.
	tokAssign
	tokEqual
	tokNotEqual
	tokLess
	tokLessEqual
	tokGreater
	tokGreaterEqual
	tokPlus
	tokMinus
	tokTimes
	tokSlash
	tokPercent
	tokTilde // not, and also the sign of a definition
	tokAt
	tokArrow
	tokColon
	tokComma
	tokSemicolon // a run of them is one token
	tokLeftParen
	tokRightParen
	tokLeftBracket
	tokRightBracket
	tokLeftBrace
	tokRightBrace
)

// isName reports whether a token of this kind can be a name.
func (k tokenKind) isName() bool { return tokName <= k && k < tokSkip }

// wantsOperand reports whether a token of this kind is usually followed by an expression or a name.
func (k tokenKind) wantsOperand() bool {
	switch k {
	case tokWrite, tokRead, tokReturn, tokIs, tokIf, tokWhile, tokVar, tokConst, tokLeftParen, tokLeftBracket:
		return true
	default:
		return tokNot <= k && k <= tokComma
	}
}

// wordKind is a switch and not a map so that nothing is built when the program starts.
func wordKind(word string) tokenKind {
	switch word {
	case "array":
		return tokArray
	case "bool", "boolean", "Boolean":
		return tokBool
	case "div":
		return tokDiv
	case "done":
		return tokDone
	case "fun", "function":
		return tokFun
	case "getint":
		return tokGetint
	case "int", "integer", "Integer":
		return tokInt
	case "is":
		return tokIs
	case "local":
		return tokLocal
	case "mod":
		return tokMod
	case "of":
		return tokOf
	case "procedure":
		return tokProcedure
	case "program":
		return tokProgram
	case "read":
		return tokRead
	case "result":
		return tokResult
	case "value":
		return tokValue
	case "write", "print", "output", "putint", "printint":
		return tokWrite
	case "skip":
		return tokSkip
	case "if":
		return tokIf
	case "then":
		return tokThen
	case "else":
		return tokElse
	case "fi", "endif":
		return tokFi
	case "while":
		return tokWhile
	case "do":
		return tokDo
	case "od", "endwhile":
		return tokOd
	case "begin":
		return tokBegin
	case "end":
		return tokEnd
	case "let":
		return tokLet
	case "in":
		return tokIn
	case "const":
		return tokConst
	case "var":
		return tokVar
	case "func":
		return tokFunc
	case "proc":
		return tokProc
	case "true":
		return tokTrue
	case "false":
		return tokFalse
	case "fst":
		return tokFst
	case "snd":
		return tokSnd
	case "ref":
		return tokRef
	case "valof":
		return tokValof
	case "return":
		return tokReturn
	case "break":
		return tokBreak
	case "continue":
		return tokContinue
	case "not":
		return tokNot
	case "and":
		return tokAnd
	case "or":
		return tokOr
	}
	return tokName
}

// longestSign is the length of ::= in characters.
const longestSign = 3

// signKind gives tokIllegal for what is no sign.
func signKind(sign string) tokenKind {
	switch sign {
	case ":=", "::=", "←", "≔", "⟵", "⩴":
		return tokAssign
	case "=", "==":
		return tokEqual
	case "!=", "<>", "~=", `\=`, "≠", "=\u0338": // the last is ≠ decomposed
		return tokNotEqual
	case "<":
		return tokLess
	case "<=", "≤", "⩽", "≦":
		return tokLessEqual
	case ">":
		return tokGreater
	case ">=", "≥", "⩾", "≧":
		return tokGreaterEqual
	case "&&", "&", `/\`, "∧":
		return tokAnd
	case "||", "|", `\/`, "∨":
		return tokOr
	case "!", "¬":
		return tokNot
	case "~":
		return tokTilde
	case "+":
		return tokPlus
	case "-":
		return tokMinus
	case "*", "×", "·", "⋅", "⋆", "∗":
		return tokTimes
	case "/", "÷":
		return tokSlash
	case "%":
		return tokPercent
	case "@":
		return tokAt
	case "->", "→":
		return tokArrow
	case ":":
		return tokColon
	case ",":
		return tokComma
	case ";":
		return tokSemicolon
	case "(":
		return tokLeftParen
	case ")":
		return tokRightParen
	case "[":
		return tokLeftBracket
	case "]":
		return tokRightBracket
	case "{":
		return tokLeftBrace
	case "}":
		return tokRightBrace
	}
	return tokIllegal
}
