package notation

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/semlab/semlab/domain"
)

// The words of the notation, which the printer and the reader share.

var opWords = [...]string{
	opOr: "or", opAnd: "and", opAndThen: "and then", opThen: "then",
	opMoreover: "moreover", opHence: "hence", opBefore: "before", opTrap: "trap",
	opUnfolding: "unfolding", opCalling: "calling",

	opComplete: "complete", opFail: "fail", opEscape: "escape", opUnfold: "unfold",
	opGive: "give", opRegive: "regive", opCheck: "check",
	opBind: "bind", opRecursivelyBind: "recursively bind", opRebind: "rebind",
	opAllocate: "allocate", opStore: "store", opEnact: "enact",
	opRead: "read", opWrite: "write", opStep: "spend a step",
	opNotAValue: "raise", opNotAVariable: "raise", opRaise: "raise",

	opNothing: "nothing", opThem: "them", opArray: "array of them",
	opTruth: "truth", opLoopTruth: "loopTruth", opPair: "pair", opElement: "element",
	opReference: "reference", opReferent: "referent",
}

func (o op) words() string { return opWords[o] }

var (
	binaryWords = [...]string{
		domain.Add: "sum", domain.Subtract: "difference", domain.Multiply: "product",
		domain.Divide: "quotient", domain.Remainder: "remainder",
		domain.Less: "isLessThan", domain.LessEqual: "isAtMost",
		domain.Greater: "isGreaterThan", domain.GreaterEqual: "isAtLeast",
		domain.Equal: "isEqualTo", domain.NotEqual: "isUnequalTo",
		domain.And: "both", domain.Or: "either",
	}
	unaryWords = [...]string{domain.Negate: "negation", domain.Plus: "identity", domain.Not: "not"}
	sideWords  = [...]string{domain.Fst: "first", domain.Snd: "second"}
)

// operationWord is the name of a yielder that is written as name (operands).
func (n *node) operationWord() string {
	switch n.op {
	case opBinary:
		return binaryWords[n.variant]
	case opUnary:
		return unaryWords[n.variant]
	case opComponent:
		return sideWords[n.variant]
	default:
		return n.op.words()
	}
}

// tokenOf may stand before a token, as it does in the definition of microSpecimen.
const tokenOf = "tokenOf"

func startsWord(r rune) bool { return r == '_' || unicode.IsLetter(r) }

func continuesWord(r rune) bool {
	return startsWord(r) || r == '\'' || unicode.IsDigit(r) || unicode.IsMark(r)
}

// spell writes a token. A token has a place of its own in every phrase, so it
// may be a word of the notation; only what is no word at all needs quotes.
func spell(token string) string {
	first, _ := utf8.DecodeRuneInString(token)
	isWord := startsWord(first) && !strings.ContainsFunc(token, func(r rune) bool { return !continuesWord(r) })
	if isWord && token != tokenOf && norm.NFC.IsNormalString(token) {
		return token
	}
	return strconv.Quote(token)
}
