package errval

// Observing stays out of the equations. Each semantic function first asks
// whether the tracer intercepts it. If so, its traced twin below reports the
// rule, calls the function again, and reports the value that it gave.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/ledger"
	"github.com/semlab/semlab/source"
)

// A tracer reports the rules of one observed run.
type tracer struct {
	mem         *domain.Machine
	program     *ast.Program
	intercepted bool  // a twin is about to call its function again
	arisen      *exit // the Err that some rule has already given
	references  *ledger.Ledger
}

func newTracer(mem *domain.Machine, program *ast.Program) *tracer {
	return &tracer{mem: mem, program: program, references: newReferences(mem)}
}

// intercepts is true for a call from a rule, and false for the twin's call that
// follows it. A nil tracer intercepts nothing.
func (t *tracer) intercepts() bool {
	if t == nil {
		return false
	}
	t.intercepted = !t.intercepted
	return t.intercepted
}

func (t *tracer) enter(rule ruleID, at source.Span, env *environment) domain.Mark {
	return t.mem.Enter(&rules[rule], at, func() domain.Snapshot { return t.view(env).snapshot() })
}

// leave reports a rule's value, which show prints unless it is Err. The first
// rule to give an Err is where it arose; every later one passes it on.
func (t *tracer) leave(mark domain.Mark, env *environment, v value, show func(*view, value) string) {
	if v.isErr() {
		show = (*view).arises
		if v.exit == t.arisen {
			show = (*view).passedOn
		}
		t.arisen = v.exit
	}
	t.mem.Leave(mark, func() domain.Snapshot {
		view := t.view(env)
		snapshot := view.snapshot()
		snapshot.Result = show(view, v)
		return snapshot
	})
}

func extending(env *environment) func(*view, value) string {
	return func(w *view, _ value) string { return w.extension(env) }
}

func (ev *evaluator) tracedEval(env *environment, e ast.Expr) value {
	mark, live := ev.tracer.enter(ev.expressionRule(env, e), e.Span(), env), ev.tracer.references.Live()
	v := ev.eval(env, e)
	ev.tracer.references.Evaluated(v.cst)
	ev.tracer.references.Release(live)
	ev.tracer.leave(mark, env, v, (*view).value)
	return v
}

func (ev *evaluator) tracedPlace(env *environment, e ast.Expr) value {
	mark := ev.tracer.enter(placeRule(env, e), e.Span(), env)
	v := ev.place(env, e)
	ev.tracer.noteGlobal(env, e, v)
	ev.tracer.leave(mark, env, v, (*view).value)
	return v
}

func (t *tracer) noteGlobal(env *environment, e ast.Expr, v value) {
	if x, isName := e.(*ast.Name); isName && v.isRef() && env.lookup(x.Symbol) == nil {
		t.references.Global(v.ref, x.Text)
	}
}

func (ev *evaluator) tracedExec(env *environment, c ast.Command) value {
	mark, live := ev.tracer.enter(ev.commandRule(c), c.Span(), env), ev.tracer.references.Live()
	v := ev.exec(env, c)
	if ev.final == nil {
		ev.tracer.references.Release(live)
	} else if _, isBlock := c.(*ast.Block); isBlock {
		env = ev.final // the outermost block has ended, and its state is the program's
	}
	ev.tracer.leave(mark, env, v, (*view).ending)
	return v
}

func (ev *evaluator) tracedDeclare(env *environment, d ast.Decl) (*environment, value) {
	mark := ev.tracer.enter(ev.declarationRule(d), d.Span(), env)
	larger, v := ev.declare(env, d)
	ev.tracer.leave(mark, larger, v, extending(env))
	return larger, v
}

func (ev *evaluator) tracedArguments(env *environment, params []*ast.Param, call *ast.Call, vs []value) value {
	mark := ev.tracer.enter(either(ev.choices.RightToLeft, ruleArgumentsRight, ruleArguments), spanOfArguments(call), env)
	v := ev.arguments(env, params, call, vs)
	// A copy, because a view that held vs would move it to the heap in every run.
	taken := append([]value(nil), vs[:min(len(vs), shownEntries+1)]...)
	ev.tracer.leave(mark, env, v, func(w *view, _ value) string { return w.values(taken) })
	return v
}

// spanOfArguments is that of the whole call if it has none.
func spanOfArguments(call *ast.Call) source.Span {
	if len(call.Args) == 0 {
		return call.Site.At
	}
	return source.Span{Start: call.Args[0].At.Start, End: call.Args[len(call.Args)-1].At.End}
}

func (ev *evaluator) tracedParameter(env *environment, p *ast.Param, arg value, at source.Span) (*environment, value) {
	mark := ev.tracer.enter(parameterRules[p.Mode], p.At, env)
	larger, v := ev.parameter(env, p, arg, at)
	ev.tracer.leave(mark, larger, v, extending(env))
	return larger, v
}

func (ev *evaluator) tracedCopyOut(env *environment, p *ast.Param, target value, at source.Span) value {
	mark := ev.tracer.enter(ruleCopyOut, p.At, env)
	v := ev.copyOut(env, p, target, at)
	ev.tracer.leave(mark, env, v, (*view).ending)
	return v
}

// Which rule applies to a phrase.

func (ev *evaluator) expressionRule(env *environment, e ast.Expr) (rule ruleID) {
	switch e := e.(type) {
	case *ast.Numeral:
		rule = ruleNumeral
	case *ast.Boolean:
		rule = ruleBoolean
	case *ast.Name:
		rule = either(env.lookup(e.Symbol) == nil, ruleFreeIdentifier, ruleIdentifier)
	case *ast.Component, *ast.Index, *ast.Deref:
		rule = ruleContents
	case *ast.Unary:
		rule = either(e.Op == domain.Not, ruleNot, ruleSign)
	case *ast.Binary:
		rule = either(ev.choices.RightToLeft, ruleBinaryRight, ruleBinary)
		if ev.isShort(e) {
			rule = either(e.Op == domain.And, ruleAndShort, ruleOrShort)
		}
	case *ast.Conditional:
		rule = ruleConditional
	case *ast.Pair:
		rule = either(ev.choices.RightToLeft, rulePairRight, rulePair)
	case *ast.Array:
		rule = either(ev.choices.RightToLeft, ruleArrayRight, ruleArray)
	case *ast.Ref:
		rule = ruleRef
	case *ast.Valof:
		rule = ruleValof
	case *ast.FuncCall:
		rule = ruleCallFunction
	}
	return rule
}

func placeRule(env *environment, e ast.Expr) (rule ruleID) {
	switch e := e.(type) {
	case *ast.Name:
		rule = either(env.lookup(e.Symbol) == nil, ruleFreeName, ruleName)
	case *ast.Component:
		rule = ruleComponent
	case *ast.Index:
		rule = ruleElement
	case *ast.Deref:
		rule = ruleDereference
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
		rule = ruleComputed
	}
	return rule
}

func (ev *evaluator) commandRule(c ast.Command) (rule ruleID) {
	switch c := c.(type) {
	case *ast.Skip:
		rule = ruleSkip
	case *ast.Assign:
		rule = either(ev.choices.ValueFirst, ruleAssignValueFirst, ruleAssign)
	case *ast.Write:
		rule = ruleWrite
	case *ast.Read:
		rule = ruleRead
	case *ast.If:
		rule = either(c.Else == nil, ruleIf, ruleIfElse)
	case *ast.While:
		rule = ruleWhile
	case *ast.Block:
		rule = either(c == ev.tracer.program.Body, ruleProgram, ruleBlock)
	case *ast.Break:
		rule = ruleBreak
	case *ast.Continue:
		rule = ruleContinue
	case *ast.Return:
		rule = either(c.Value == nil, ruleReturn, ruleReturnValue)
	case *ast.ProcCall:
		rule = ruleCallProcedure
	}
	return rule
}

func (ev *evaluator) declarationRule(d ast.Decl) (rule ruleID) {
	switch d := d.(type) {
	case *ast.Const:
		rule = ruleConst
	case *ast.Var:
		rule = either(d.Value == nil, ruleVar, ruleVarInitialized)
	case *ast.Func:
		rule = either(ev.choices.NoRecursion, ruleFuncNonrecursive, ruleFunc)
	case *ast.Proc:
		rule = either(ev.choices.NoRecursion, ruleProcNonrecursive, ruleProc)
	}
	return rule
}

var parameterRules = [...]ruleID{
	ast.ByConst:       ruleBindConst,
	ast.ByVar:         ruleBindVar,
	ast.ByValue:       ruleBindValue,
	ast.ByResult:      ruleBindResult,
	ast.ByValueResult: ruleBindValueResult,
}

func either(first bool, a, b ruleID) ruleID {
	if first {
		return a
	}
	return b
}
