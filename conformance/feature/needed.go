package feature

import (
	"context"
	"math"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
)

// Needed gives the features that an implementation must have to run a program
// from a setup. Code that is never reached counts too, since it must be parsed.
func Needed(ctx context.Context, program *ast.Program, setup domain.Setup) Set {
	s := survey{intTruth: setup.Choices.IntTruth}
	s.visit(program.Body, false)
	for _, value := range setup.Set {
		s.value(value)
	}
	for _, value := range setup.Input {
		s.value(value)
	}

	if outcome := (direct.Semantics{}).Run(ctx, program, setup); outcome.Error != nil {
		s.needs |= Errors
	}
	if bound := setup.Choices.MaxInt; bound.Equal(domain.Int(0)) || !fits31Bits(bound) {
		setup.Choices.MaxInt = domain.Int(math.MaxInt32)
		if bounded := (direct.Semantics{}).Run(ctx, program, setup); bounded.Error != nil && bounded.Error.Kind == domain.ErrOverflow {
			s.needs |= BigInts
		}
	}
	return s.needs
}

func fits31Bits(v domain.Value) bool {
	n, small := v.Small()
	return small && -math.MaxInt32 <= n && n <= math.MaxInt32
}

type survey struct {
	intTruth bool
	needs    Set
}

func (s *survey) value(v domain.Value) {
	if v.Kind() == domain.Boolean {
		s.needs |= Booleans
	} else if !fits31Bits(v) {
		s.needs |= BigInts
	}
}

func (s *survey) visit(n ast.Node, testExpected bool) {
	s.needs |= featureOf(n)
	// A grammar that keeps arithmetic and tests apart cannot even read x := true,
	// 1 + true or while 0, so it cannot be asked for their type errors either.
	if _, isConditional := n.(*ast.Conditional); !isConditional && !s.intTruth && isTest(n) != testExpected {
		s.needs |= Booleans
	}
	ast.EachChild(n, func(child ast.Node) { s.visit(child, expectsTest(n, child, testExpected)) })
}

func isTest(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Boolean:
		return true
	case *ast.Unary:
		return n.Op == domain.Not
	case *ast.Binary:
		return n.Op >= domain.Less
	default:
		return false
	}
}

// expectsTest reports whether parent wants a test for child, given whether one is expected of parent.
func expectsTest(parent, child ast.Node, testExpected bool) bool {
	switch parent := parent.(type) {
	case *ast.If:
		return child == parent.Cond
	case *ast.While:
		return child == parent.Cond
	case *ast.Conditional:
		return child == parent.Cond || testExpected
	case *ast.Unary:
		return parent.Op == domain.Not
	case *ast.Binary:
		return parent.Op == domain.And || parent.Op == domain.Or
	default:
		return false
	}
}

// featureOf is what a node needs by itself.
func featureOf(n ast.Node) Set {
	switch n := n.(type) {
	case *ast.Boolean, *ast.Name, *ast.Skip, *ast.Assign, *ast.While, *ast.Block, *ast.IntType:
	case *ast.Numeral:
		return when(!fits31Bits(n.Value), BigInts)
	case *ast.Unary:
		return when(n.Op != domain.Not, Negation)
	case *ast.Binary:
		return operatorFeatures[n.Op]
	case *ast.BoolType:
		return Booleans
	case *ast.Conditional:
		return Conditionals
	case *ast.If:
		return when(n.Else == nil, Conditionals)
	case *ast.Const, *ast.Var:
		return Blocks
	case *ast.Write:
		return Output
	case *ast.Read:
		return Input
	case *ast.Func, *ast.Proc:
		return Routines
	case *ast.FuncCall:
		return callFeatures(n.Args)
	case *ast.ProcCall:
		return callFeatures(n.Args)
	case *ast.Param:
		return when(n.Mode != ast.ByConst, Modes)
	case *ast.Pair, *ast.Component, *ast.Array, *ast.Index, *ast.PairType, *ast.ArrayType:
		return Composites
	case *ast.Ref, *ast.Deref, *ast.RefType:
		return References
	case *ast.Break, *ast.Continue:
		return Jumps
	case *ast.Return:
		return when(n.Value == nil, Jumps)
	case *ast.Valof:
		return Valof
	}
	return 0
}

var operatorFeatures = [domain.Or + 1]Set{
	domain.Divide: Division, domain.Remainder: Remainder,
	domain.NotEqual: Comparisons, domain.LessEqual: Comparisons, domain.Greater: Comparisons, domain.GreaterEqual: Comparisons,
}

func callFeatures(args []ast.Arg) Set {
	needs := Routines
	for _, arg := range args {
		needs |= when(arg.Marked, Modes)
	}
	return needs
}

func when(condition bool, needs Set) Set {
	if condition {
		return needs
	}
	return 0
}
