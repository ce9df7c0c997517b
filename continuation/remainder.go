package continuation

// A Go function cannot be printed, but a continuation can still be told: each
// open rule has added one step to the continuation that it was given. So what
// remains to be done is read off the open rules, from the innermost outwards,
// with □ for the result that a step waits for:
//
//	□ + 1 → x := □ → write x → halt

import (
	"strings"
	"unicode/utf8"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/internal/ledger"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
)

const (
	shownSteps = 6
	// A rule may add no step, so the rules looked at are bounded as well.
	searchedRules = 256
)

// continuationName is the letter that the rule's equation has for its continuation.
func (a *application) continuationName() string {
	_, size := utf8.DecodeLastRuneInString(a.rule.Head)
	return a.rule.Head[len(a.rule.Head)-size:]
}

// remainder describes the continuation of the last of open.
func (t *trace) remainder(open []openRule, store ledger.Store) string {
	var steps []string
	last := "halt"
	if len(open) > searchedRules {
		open, last = open[len(open)-searchedRules:], "…"
	}
	for i := len(open) - 1; i > 0; i-- {
		whole, part := open[i-1], open[i]
		if _, returns := whole.phrase.(*ast.Return); returns {
			// The value goes to the continuation of the valof, which the loop comes to next.
			i = enclosing[*ast.Valof](open[:i]) + 1
			continue
		}
		step := t.stepAfter(part, whole, store)
		if step == "" {
			continue
		}
		if len(steps) == shownSteps {
			last = "…"
			break
		}
		steps = append(steps, step)
	}
	return strings.Join(append(steps, last), " → ")
}

// stepAfter says what whole has left to do when part ends; "" for nothing.
func (t *trace) stepAfter(part, whole openRule, store ledger.Store) string {
	if whole.rule == contentsRule {
		return "contents □"
	}
	switch phrase := whole.phrase.(type) {
	case *ast.Block:
		return t.itemsLeft(phrase.Items[whole.begun:])
	case *ast.If, *ast.Conditional:
		if whole.begun > 1 {
			return ""
		}
	case *ast.While:
		if part.phrase == phrase.Body {
			return "again " + t.quote(phrase.At, "the loop")
		}
	case *ast.Valof:
		return "wrong no-result"
	case *ast.Binary:
		if whole.begun > 1 {
			latest := store.Value(whole.latest)
			if part.phrase == phrase.Left {
				return "□ " + phrase.Op.String() + " " + latest
			}
			return latest + " " + phrase.Op.String() + " □"
		}
	case *ast.FuncCall:
		if whole.begun > len(phrase.Args) {
			return stepInRoutine(part, &phrase.Call, "return □ from ")
		}
	case *ast.ProcCall:
		if whole.begun > len(phrase.Args) {
			return stepInRoutine(part, &phrase.Call, "return from ")
		}
	case *ast.Assign, *ast.Write, *ast.Read, *ast.Const, *ast.Var,
		*ast.Unary, *ast.Pair, *ast.Array, *ast.Ref, *ast.Component, *ast.Index, *ast.Deref:
		// Their own text says it.
	case *ast.Skip, *ast.Break, *ast.Continue, *ast.Return, *ast.Func, *ast.Proc, *ast.Param,
		*ast.Numeral, *ast.Boolean, *ast.Name,
		*ast.IntType, *ast.BoolType, *ast.PairType, *ast.ArrayType, *ast.RefType:
		return "" // No part of theirs comes back to them.
	}
	return t.withHole(whole, part.phrase.Span())
}

// stepInRoutine says what a call has left to do once it has its arguments.
func stepInRoutine(part openRule, call *ast.Call, returning string) string {
	if _, isParameter := part.phrase.(*ast.Param); isParameter && part.rule != copyOutRule {
		return "the body of " + phrase.Cut(call.Name.Text, shownWidth)
	}
	return returning + phrase.Cut(call.Name.Text, shownWidth)
}

func (t *trace) itemsLeft(items []ast.Item) string {
	if len(items) == 0 {
		return ""
	}
	return t.quote(source.Span{Start: items[0].Span().Start, End: items[len(items)-1].Span().End}, "the rest of the block")
}

// quote is the start of the source at a span, or otherwise for a tree that has no source.
func (t *trace) quote(at source.Span, otherwise string) string {
	if t.quoter == nil {
		return otherwise
	}
	return t.quoter.Head(at, shownWidth)
}

// withHole is the source of whole, with □ for one of its parts.
func (t *trace) withHole(whole openRule, hole source.Span) string {
	if t.quoter == nil {
		return whole.rule.Name + " □"
	}
	at := whole.phrase.Span()
	before, after := source.Span{Start: at.Start, End: hole.Start}, source.Span{Start: hole.End, End: at.End}
	return t.quoter.Tail(before, shownWidth) + "□" + t.quoter.Head(after, shownWidth)
}
