package fuzz

import (
	"maps"
	"slices"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/shrink"
)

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

func (t traits) without(unwanted func(string) bool) traits {
	rest := maps.Clone(t)
	maps.DeleteFunc(rest, func(trait string, _ bool) bool { return unwanted(trait) })
	return rest
}

// major keeps the constructs that bring a part of the interpreter of their own into play.
func (t traits) major() traits {
	return t.without(func(trait string) bool {
		return !strings.HasPrefix(trait, "mode ") &&
			!slices.Contains([]string{"routine", "composite", "reference", "valof", "read", "continue", "/", "%"}, trait)
	})
}

// essential leaves out what one bug's programs have in many forms.
func (t traits) essential() traits {
	isNesting := func(trait string) bool { return strings.Contains(trait, " in ") }
	switch {
	case t["loop on a variable"] || t["routine"]:
		// There are many ways to count.
		counting := []string{"+", "-", "<", "<=", ">", ">=", "=", "!=", "prefix not", "if", "declaration", "negative number"}
		return t.without(func(trait string) bool { return isNesting(trait) || slices.Contains(counting, trait) })
	case len(t.without(isNesting)) < len(t):
		// The operators of one level are parsed alike.
		return t.without(func(trait string) bool { return !isNesting(trait) })
	}
	return t
}

func traitsOf(c shrink.Case) traits {
	t := traits{}
	ast.Inspect(c.Program.Body, func(n ast.Node) bool {
		t[traitOf(n)] = true
		if outer := levelOf(n); outer != "" {
			// Which operator stands in which tells the bugs of parsers apart.
			ast.EachChild(n, func(child ast.Node) {
				if inner := levelOf(child); inner != "" && (inner == outer || !isNegativeNumber(child)) {
					t[inner+" in "+outer] = true
				}
			})
		}
		return true
	})
	for _, value := range slices.AppendSeq(slices.Clone(c.Setup.Input), maps.Values(c.Setup.Set)) {
		if n := value.Big(); n != nil {
			t[traitOf(&ast.Numeral{Value: value})] = true
			if n.Sign() < 0 {
				t["negative number"] = true
			}
		}
	}
	if slices.ContainsFunc(c.Program.Names, func(name string) bool { return len(name) > 1 }) {
		t["long name"] = true
	}
	delete(t, "")
	return t
}

// counts reports whether a loop's test, or one in its body, depends on a variable.
func counts(loop *ast.While) (found bool) {
	ast.Inspect(loop, func(n ast.Node) bool {
		test, isIf := n.(*ast.If)
		found = found || isIf && mentionsName(test.Cond)
		return !found
	})
	return found || mentionsName(loop.Cond)
}

func mentionsName(e ast.Expr) (found bool) {
	ast.Inspect(e, func(n ast.Node) bool {
		_, isName := n.(*ast.Name)
		found = found || isName
		return !found
	})
	return found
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
		if counts(n) {
			return "loop on a variable"
		}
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
