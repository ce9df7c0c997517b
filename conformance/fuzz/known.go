package fuzz

// One bug makes many programs fail. Two failures are taken to have one cause if
// a diagnosed choice explains both, or if the later one, once shrunk, still has
// every trait of the earlier: every construct that shrinking could not remove.

import (
	"context"
	"maps"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// knownBugs is what has been reported of one subject.
type knownBugs struct {
	bugs    []bug
	choices map[string]string // as diagnosed
	wasted  int               // tests spent on shrinking what turned out to be known
}

type bug struct {
	reduction
	traits traits
}

func (k *knownBugs) add(r reduction, behavesAs map[string]string) {
	if k.choices == nil {
		k.choices = map[string]string{}
	}
	maps.Copy(k.choices, behavesAs)
	b := bug{reduction: r}
	if len(behavesAs) == 0 { // a choice tells its failures better than traits do
		b.traits = traitsOf(r.Program)
	}
	k.bugs = append(k.bugs, b)
}

func (k *knownBugs) explain(ctx context.Context, s subject, a *attempt) bool {
	return len(k.choices) > 0 && s.fits(a, a.suspects[0], under(ctx, a.Case, hold(a.Setup.Choices, k.choices)))
}

// cover reports whether a shrunk failure is one of the known bugs.
func (k *knownBugs) cover(r reduction) bool {
	own := traitsOf(r.Program)
	return slices.ContainsFunc(k.bugs, func(b bug) bool {
		switch {
		case b.flaky || r.flaky:
			return b.flaky == r.flaky && b.failsLike(r.attempt)
		case b.traits == nil || !slices.Equal(b.suspects, r.suspects):
			return false
		case len(b.traits) == 0:
			return len(own) == 0 && b.failure == r.failure
		}
		// With more round it, a wrong value can lead to any kind of failure.
		return own.include(b.traits) && (b.failure == r.failure || b.failure == wrongAnswer && len(own) > len(b.traits))
	})
}

// mayCover reports whether a failure that is not yet shrunk could be one of the known bugs.
func (k *knownBugs) mayCover(a *attempt) bool {
	if len(k.bugs) == 0 {
		return false
	}
	own := traitsOf(a.Program)
	return slices.ContainsFunc(k.bugs, func(b bug) bool {
		return b.traits != nil && own.include(b.traits) && (b.failure == a.failure || b.failure == wrongAnswer)
	})
}

// worthShrinking keeps what is spent on known bugs in proportion to the search,
// and spends it first on failures that look new.
func (k *knownBugs) worthShrinking(ctx context.Context, s subject, a *attempt, tested int) bool {
	const allowanceAtFirst, favourForNew = 500, 4
	allowance := allowanceAtFirst + tested
	switch {
	case k.wasted > favourForNew*allowance || k.explain(ctx, s, a):
		return false
	case k.wasted > allowance:
		return !k.mayCover(a)
	}
	return true
}

// attract reports whether a step of shrinking would slide from a new bug into a known one.
func (k *knownBugs) attract(ctx context.Context, s subject, from, to *attempt) bool {
	return k.explain(ctx, s, to) || k.mayCover(to) && !k.mayCover(from)
}

// traits is a set of constructs. What only starts a program or shows its result is not among them.
type traits map[string]bool

func (t traits) include(others traits) bool {
	for trait := range others {
		if !t[trait] {
			return false
		}
	}
	return true
}

func traitsOf(program *ast.Program) traits {
	t := traits{}
	ast.Inspect(program.Body, func(n ast.Node) bool {
		t[traitOf(n)] = true
		if outer := levelOf(n); outer != "" {
			// Which operator stands in which tells the bugs of parsers apart.
			ast.EachChild(n, func(child ast.Node) {
				if inner := levelOf(child); inner != "" {
					t[inner+" in "+outer] = true
				}
			})
		}
		return true
	})
	for _, name := range program.Names {
		if len(name) > 1 {
			t["long name"] = true
		}
	}
	delete(t, "")
	return t
}

func traitOf(n ast.Node) string {
	if isNegativeNumber(n) {
		return "negative number"
	}
	switch n := n.(type) {
	case *ast.Numeral:
		if n.Value.Big().BitLen() > 6 {
			return "large number"
		}
	case *ast.Unary:
		return "prefix " + n.Op.String()
	case *ast.Binary:
		return n.Op.String()
	case *ast.If:
		if levelOf(n.Cond) == "" { // otherwise it may only show the value of its test
			return "if"
		}
	case *ast.Param:
		if n.Mode != ast.ByConst {
			return "mode " + n.Mode.String()
		}
	case *ast.Conditional:
		return "conditional"
	case *ast.While:
		return "while"
	case *ast.Pair, *ast.Array, *ast.PairType, *ast.ArrayType:
		return "composite"
	case *ast.Ref, *ast.RefType:
		return "reference"
	case *ast.Valof:
		return "valof"
	case *ast.Read:
		return "read"
	case *ast.Break:
		return "break"
	case *ast.Continue:
		return "continue"
	case *ast.Const, *ast.Var:
		return "declaration"
	case *ast.Func, *ast.Proc:
		return "routine"
	case *ast.Boolean, *ast.Name, *ast.Component, *ast.Index, *ast.Deref, *ast.FuncCall, *ast.ProcCall, *ast.Return,
		*ast.Skip, *ast.Assign, *ast.Write, *ast.Block, *ast.IntType, *ast.BoolType:
	}
	return ""
}

// levelOf names an operator's level in the grammar, and is "" for any other node.
func levelOf(n ast.Node) string {
	if isNegativeNumber(n) {
		return ""
	}
	switch n := n.(type) {
	case *ast.Unary:
		return "prefix " + n.Op.String()
	case *ast.Binary:
		switch n.Op {
		case domain.Add, domain.Subtract:
			return "sum"
		case domain.Multiply, domain.Divide, domain.Remainder:
			return "product"
		case domain.And, domain.Or:
			return n.Op.String()
		default:
			return "comparison"
		}
	default:
		return ""
	}
}

// isNegativeNumber holds of -1, and of 0 - 1.
func isNegativeNumber(n ast.Node) bool {
	signOf := func(e ast.Expr) int {
		if numeral, ok := e.(*ast.Numeral); ok {
			return numeral.Value.Big().Sign()
		}
		return -1
	}
	switch n := n.(type) {
	case *ast.Unary:
		return n.Op == domain.Negate && signOf(n.Operand) > 0
	case *ast.Binary:
		return n.Op == domain.Subtract && signOf(n.Left) == 0 && signOf(n.Right) > 0
	default:
		return false
	}
}
