package continuation

// Which rule of the table applies to a phrase. Only an observed run asks.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

var parameterRules = [...]*domain.Rule{
	ast.ByConst:       constParameterRule,
	ast.ByVar:         varParameterRule,
	ast.ByValue:       valueParameterRule,
	ast.ByResult:      resultParameterRule,
	ast.ByValueResult: valueResultParameterRule,
}

// variant is usual, unless the other is chosen.
func variant(usual *domain.Rule, chosen bool, other *domain.Rule) *domain.Rule {
	if chosen {
		return other
	}
	return usual
}

func (r *run) declarationRule(d ast.Decl) (rule *domain.Rule) {
	switch d := d.(type) {
	case *ast.Const:
		rule = constRule
	case *ast.Var:
		rule = variant(varRule, d.Value != nil, varValueRule)
	case *ast.Func:
		rule = variant(funcRule, r.m.Choices.NoRecursion, plainFuncRule)
	case *ast.Proc:
		rule = variant(procRule, r.m.Choices.NoRecursion, plainProcRule)
	}
	return rule
}

func (r *run) commandRule(c ast.Command) (rule *domain.Rule) {
	switch c := c.(type) {
	case *ast.Skip:
		rule = skipRule
	case *ast.Assign:
		rule = variant(assignRule, r.m.Choices.ValueFirst, assignValueFirstRule)
	case *ast.Write:
		rule = writeRule
	case *ast.Read:
		rule = readRule
	case *ast.If:
		rule = variant(ifRule, c.Else != nil, ifElseRule)
	case *ast.While:
		rule = whileRule
	case *ast.Block:
		rule = blockRule
	case *ast.Break:
		rule = breakRule
	case *ast.Continue:
		rule = continueRule
	case *ast.Return:
		rule = variant(returnRule, c.Value != nil, returnValueRule)
	case *ast.ProcCall:
		rule = variant(procCallRule, r.m.Choices.RightToLeft, procCallRightRule)
	}
	return rule
}

func (r *run) valueRule(e ast.Expr) (rule *domain.Rule) {
	rightFirst := r.m.Choices.RightToLeft
	switch e := e.(type) {
	case *ast.Numeral:
		rule = numeralRule
	case *ast.Boolean:
		rule = booleanRule
	case *ast.Name, *ast.Component, *ast.Index, *ast.Deref:
		rule = contentsRule
	case *ast.Unary:
		rule = unaryRule
	case *ast.Binary:
		rule = variant(binaryRule, rightFirst, binaryRightRule)
		if r.isShort(e) {
			rule = variant(shortAndRule, e.Op == domain.Or, shortOrRule)
		}
	case *ast.Conditional:
		rule = conditionalRule
	case *ast.Pair:
		rule = variant(pairRule, rightFirst, pairRightRule)
	case *ast.Array:
		rule = variant(arrayRule, rightFirst, arrayRightRule)
	case *ast.Ref:
		rule = refRule
	case *ast.Valof:
		rule = valofRule
	case *ast.FuncCall:
		rule = variant(funcCallRule, rightFirst, funcCallRightRule)
	}
	return rule
}

// placeRule is nil for an expression that is no place: E leaves that to R.
func placeRule(e ast.Expr, env environment) (rule *domain.Rule) {
	switch e := e.(type) {
	case *ast.Name:
		rule = variant(nameRule, env.find(e.Symbol) == nil, globalRule)
	case *ast.Component:
		rule = componentRule
	case *ast.Index:
		rule = indexRule
	case *ast.Deref:
		rule = derefRule
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
	}
	return rule
}
