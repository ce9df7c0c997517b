package direct

// The tracer reports the rules of an observed run. A valuation function opens
// by handing its phrase to the tracer, if there is one; the tracer reports the
// rule that applies, calls the function back, and reports the result. So an
// observed run goes through the very same equations as any other.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/ledger"
	"github.com/semlab/semlab/source"
)

// What the tracer must remember of a rule is kept here, not in Go's frames, so
// that an observed run can go as deep as any other.
type tracer struct {
	sto          *store
	callingBack  bool
	returnsValue bool // the latest return was from a valof
	locations    *ledger.Ledger
	open         []openRule

	// view shows env and result.
	view   domain.View
	env    *environ
	result result
}

type openRule struct {
	mark      domain.Mark
	env       *environ
	locations int // how many were in use
}

func newTracer(sto *store) *tracer {
	t := &tracer{sto: sto, locations: newLocations(sto.Machine)}
	t.view = t.snapshot
	return t
}

// intercepts reports whether a valuation function must hand over its phrase:
// yes when an equation calls it, and no when the tracer then calls it back.
func (t *tracer) intercepts() bool {
	if t == nil {
		return false
	}
	t.callingBack = !t.callingBack
	return t.callingBack
}

func (t *tracer) enter(rule *domain.Rule, at source.Span, env *environ) {
	t.env, t.result = env, nil
	t.open = append(t.open, openRule{t.sto.Enter(rule, at, t.view), env, t.locations.Live()})
}

// leave ends the innermost rule. One that extends the environment keeps its
// locations; any other is back in the scope in which it began.
func (t *tracer) leave(extended *environ, yielded result, fault *domain.Fault) {
	rule := t.open[len(t.open)-1]
	t.open = t.open[:len(t.open)-1]
	t.env, t.result = extended, yielded
	if extended == nil {
		t.env = rule.env
		t.locations.Release(rule.locations)
	}
	if fault != nil {
		t.result = failure{fault}
	}
	t.sto.Leave(rule.mark, t.view)
}

func (t *tracer) run(outermost *ast.Block) (*environ, *domain.Fault) {
	t.enter(ruleProgram, outermost.At, nil)
	env, fault := run(outermost, t.sto)
	t.leave(env, nil, fault)
	return env, fault
}

func (t *tracer) execute(c ast.Command, env *environ) completion {
	t.enter(commandRule(c, t.sto), c.Span(), env)
	end := execute(c, env, t.sto)
	if r, isReturn := c.(*ast.Return); isReturn {
		t.returnsValue = r.Value != nil
	}
	t.leave(nil, jump{end.ending, end.value, t.returnsValue}, end.fault)
	return end
}

func (t *tracer) evaluate(e ast.Expr, env *environ) (domain.Value, *domain.Fault) {
	t.enter(evaluationRule(e, t.sto), e.Span(), env)
	val, fault := evaluate(e, env, t.sto)
	t.locations.Evaluated(val)
	t.leave(nil, evaluated(val), fault)
	return val, fault
}

func (t *tracer) identify(e ast.Expr, env *environ) (valueOrVariable, *domain.Fault) {
	t.enter(identificationRule(e, env), e.Span(), env)
	found, fault := identify(e, env, t.sto)
	t.leaveIdentified(e, found, fault)
	return found, fault
}

// leaveIdentified is apart from identify to keep that frame, which recurs, small.
func (t *tracer) leaveIdentified(e ast.Expr, found valueOrVariable, fault *domain.Fault) {
	if name, isName := e.(*ast.Name); isName && found.variable != nil && find(t.open[len(t.open)-1].env, name.Symbol) == nil {
		t.locations.Global(found.variable, name.Text)
	}
	t.leave(nil, found, fault)
}

func (t *tracer) elaborate(d ast.Decl, env *environ) (*environ, *domain.Fault) {
	t.enter(declarationRule(d, t.sto), d.Span(), env)
	extended, fault := elaborate(d, env, t.sto)
	if v, isVar := d.(*ast.Var); isVar && fault == nil {
		for _, name := range v.Names {
			t.locations.Allocated(find(extended, name.Symbol).variable)
		}
	}
	t.leave(extended, nil, fault)
	return extended, fault
}

func (t *tracer) giveArguments(r *routine, c *ast.Call, given []valueOrVariable, env *environ) *domain.Fault {
	if len(c.Args) < 2 { // there is no order to show
		return giveArguments(r, c, given, env, t.sto)
	}
	all := source.Span{Start: c.Args[0].At.Start, End: c.Args[len(c.Args)-1].At.End}
	t.enter(either(t.sto.Choices.RightToLeft, ruleArgumentsRight, ruleArgumentsLeft), all, env)
	fault := giveArguments(r, c, given, env, t.sto)
	t.leave(nil, nil, fault)
	return fault
}

func (t *tracer) giveArgument(param *ast.Param, arg *ast.Arg, env *environ) (valueOrVariable, *domain.Fault) {
	t.enter(either(takesValue(param), ruleGiveValue, ruleGiveVariable), arg.At, env)
	given, fault := giveArgument(param, arg, env, t.sto)
	t.leave(nil, given, fault)
	return given, fault
}

func (t *tracer) bindParameter(param *ast.Param, given valueOrVariable, env *environ, argAt source.Span) (*environ, *domain.Fault) {
	t.enter(parameterRule(param), param.At, env)
	extended, fault := bindParameter(param, given, env, t.sto, argAt)
	if fault == nil && param.Mode != ast.ByConst && param.Mode != ast.ByVar {
		t.locations.Allocated(find(extended, param.Name.Symbol).variable)
	}
	t.leave(extended, nil, fault)
	return extended, fault
}

func (t *tracer) copyOut(param *ast.Param, target *domain.Variable, env *environ, argAt source.Span) *domain.Fault {
	t.enter(either(param.Mode == ast.ByResult, ruleCopyOutResult, ruleCopyOutValueResult), param.At, env)
	fault := copyOut(param, target, env, t.sto, argAt)
	t.leave(nil, nil, fault)
	return fault
}

func either(condition bool, then, otherwise *domain.Rule) *domain.Rule {
	if condition {
		return then
	}
	return otherwise
}

func commandRule(c ast.Command, sto *store) (rule *domain.Rule) {
	switch c := c.(type) {
	case *ast.Skip:
		rule = ruleSkip
	case *ast.Assign:
		rule = either(sto.Choices.ValueFirst, ruleAssignValueFirst, ruleAssignPlaceFirst)
	case *ast.Block:
		rule = ruleBlock
	case *ast.If:
		rule = either(c.Else != nil, ruleIfElse, ruleIf)
	case *ast.While:
		rule = ruleWhile
	case *ast.Write:
		rule = ruleWrite
	case *ast.Read:
		rule = ruleRead
	case *ast.Break:
		rule = ruleBreak
	case *ast.Continue:
		rule = ruleContinue
	case *ast.Return:
		rule = either(c.Value != nil, ruleReturnValue, ruleReturn)
	case *ast.ProcCall:
		rule = ruleCallProcedure
	}
	return rule
}

func evaluationRule(e ast.Expr, sto *store) (rule *domain.Rule) {
	switch e := e.(type) {
	case *ast.Numeral:
		rule = ruleNumeral
	case *ast.Boolean:
		rule = ruleBoolean
	case *ast.Name:
		rule = ruleName
	case *ast.Component, *ast.Index, *ast.Deref:
		rule = ruleCoerce
	case *ast.Unary:
		rule = ruleUnary
	case *ast.Binary:
		rule = either(sto.Choices.RightToLeft, ruleBinaryRight, ruleBinaryLeft)
		if shortCircuits(e, sto) {
			rule = either(e.Op == domain.And, ruleAndShort, ruleOrShort)
		}
	case *ast.Conditional:
		rule = ruleConditional
	case *ast.Pair:
		rule = either(sto.Choices.RightToLeft, rulePairRight, rulePairLeft)
	case *ast.Array:
		rule = either(sto.Choices.RightToLeft, ruleArrayRight, ruleArrayLeft)
	case *ast.Ref:
		rule = ruleRef
	case *ast.Valof:
		rule = ruleValof
	case *ast.FuncCall:
		rule = ruleCallFunction
	}
	return rule
}

func identificationRule(e ast.Expr, env *environ) (rule *domain.Rule) {
	switch e := e.(type) {
	case *ast.Name:
		rule = either(find(env, e.Symbol) != nil, ruleIdentifyName, ruleIdentifyGlobal)
	case *ast.Component:
		rule = either(e.Side == domain.Fst, ruleFst, ruleSnd)
	case *ast.Index:
		rule = ruleIndex
	case *ast.Deref:
		rule = ruleDeref
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
		rule = ruleIdentifyValue
	}
	return rule
}

func declarationRule(d ast.Decl, sto *store) (rule *domain.Rule) {
	switch d := d.(type) {
	case *ast.Const:
		rule = ruleConst
	case *ast.Var:
		rule = either(d.Value != nil, ruleVarInitialized, ruleVar)
	case *ast.Func:
		rule = either(sto.Choices.NoRecursion, ruleFunc, ruleFuncRecursive)
	case *ast.Proc:
		rule = either(sto.Choices.NoRecursion, ruleProc, ruleProcRecursive)
	}
	return rule
}

func parameterRule(param *ast.Param) *domain.Rule {
	return [...]*domain.Rule{
		ast.ByConst:       ruleBindConst,
		ast.ByVar:         ruleBindVar,
		ast.ByValue:       ruleCopyInValue,
		ast.ByResult:      ruleCopyInResult,
		ast.ByValueResult: ruleCopyInValueResult,
	}[param.Mode]
}
