package faulty

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/semlab/semlab/domain"
)

// A routine is a declaration with its environment.
type routine struct {
	*node
	env     *binding
	scope   *scope
	buffer  []argument // of its latest call
	entered []argument // of the latest call to begin
}

// A frame is the innermost active call.
type frame struct {
	routine *routine // nil outside any
	calls   int      // how many are active
	loops   int      // how many of its own loops are running
}

// An argument is one that has been taken, and is not yet bound.
type argument struct {
	mode    string // how it is in fact passed
	cell    *value
	copied  *value        // its value, if that was fetched too early
	delayed func() entity // identifies it anew
	initial *big.Int      // the integer that a value result parameter began with, if any
}

// call calls a routine that was declared with the keyword given.
func (m *machine) call(n *node, keyword string) value {
	r := m.callee(n, keyword)
	args := m.takeArguments(r, n.parts[:len(r.params)])
	if m.fault == fourthArgumentLost && len(args) > 3 {
		args[3] = args[2]
	}
	m.step()
	r.entered = args
	if m.fault == smallCallStack && m.frame.calls == 256 {
		exceed(domain.LimitDepth)
	}

	env, scope, caller := m.env, m.scope, m.frame
	m.frame = frame{routine: r, calls: caller.calls + 1}
	switch m.fault {
	case dynamicScope:
	case lateBinding:
		m.env = r.scope.latest
	default:
		m.env = r.env
	}
	locals := make([]*value, len(args))
	for i, param := range r.params {
		locals[i] = m.bindParameter(param, args[i])
		if args[i].mode == "value result" {
			args[i].initial = locals[i].integer
		}
	}
	if m.fault == ownNameHidesParameter {
		m.bind(binding{name: r.name, routine: r})
	}

	var result value
	var copiesOut bool
	var late *value
	if m.fault == resultFetchedLate && r.op == "func" && r.parts[0].op == "name" {
		late = m.identify(r.parts[0]).cell
	}
	if r.op == "func" {
		result, copiesOut = m.runFunction(r.parts[0]), m.fault != functionSkipsCopyOut
	} else {
		copiesOut = m.execute(r.parts[0]) != returned || m.fault != returnSkipsCopyOut
	}
	m.env, m.scope, m.frame = env, scope, caller
	if m.fault == resultTargetShared {
		args = r.entered
	}
	if copiesOut {
		m.copyOut(r, args, locals)
	}
	if late != nil {
		return m.fetch(late)
	}
	return result
}

func (m *machine) callee(n *node, keyword string) *routine {
	b := m.find(n.name, true)
	if b == nil {
		fail(domain.ErrUnbound)
	}
	r := b.routine
	if r == nil || r.op != keyword && (m.fault != functionAsCommand || r.op != "func") {
		fail(domain.ErrType)
	}
	if m.fault == countCheckedLate && len(n.parts) != len(r.params) {
		for _, e := range n.parts {
			m.identify(e)
		}
	}
	if len(n.parts) < len(r.params) || len(n.parts) > len(r.params) && m.fault != extraArguments {
		fail(domain.ErrType)
	}
	for i, param := range r.params {
		if n.parts[i].marked && (param.op == "const" || param.op == "value" && m.fault != markIgnored) {
			fail(domain.ErrType)
		}
	}
	return r
}

func (m *machine) takeArguments(r *routine, expressions []*node) []argument {
	if r.buffer == nil || m.fault != sharedArgumentBuffer {
		r.buffer = make([]argument, len(expressions))
	}
	args, env := r.buffer, m.env
	for i, e := range inTurn(expressions, m.choices.RightToLeft || m.fault == argumentsReversed) {
		args[i] = m.takeArgument(m.modeOf(r.params[i]), e)
		if m.fault == argumentsSeeParameters {
			m.bind(binding{name: r.params[i].name, entity: entity{args[i].cell, args[i].mode != "const"}})
		}
	}
	m.env = env
	return slices.Clone(args)
}

func (m *machine) modeOf(param *node) string {
	switch {
	case m.fault == varByCopy && param.op == "var", m.fault == resultCopiedIn && param.op == "result":
		return "value result"
	case m.fault == valueResultByReference && param.op == "value result":
		return "var"
	}
	return param.op
}

func (m *machine) takeArgument(mode string, e *node) argument {
	arg := argument{mode: mode, delayed: m.delay(e)}
	switch {
	case mode == "const" && m.fault == constByNeed:
	case mode == "const" && m.fault == constByReference:
		arg.cell = m.identify(e).cell
	case mode == "value" && m.fault == valueShares:
		arg.cell = new(m.share(e))
	case mode == "const" || mode == "value":
		arg.cell = new(m.evaluate(e))
	case m.fault == varTakesValue:
		if found := m.identify(e); found.variable {
			arg.cell = found.cell
		} else {
			arg.cell = new(m.fetch(found.cell))
		}
	default:
		arg.cell = m.locate(e)
	}
	if mode == "var" && m.fault == listsVarArgument {
		arg.cell.unassigned = false
	}
	if mode == "value result" && m.fault == copyInEarly {
		arg.copied = new(m.fetch(arg.cell))
	}
	return arg
}

// bindParameter gives the parameter's cell.
func (m *machine) bindParameter(param *node, arg argument) *value {
	b := binding{name: param.name, entity: entity{arg.cell, true}}
	switch arg.mode {
	case "const":
		b.variable = m.fault == constAssignable
		if m.fault == constByNeed {
			b.delayed = m.once(arg.delayed)
		}
	case "var":
		if b.alias = true; m.fault == varByName {
			b.delayed = arg.delayed
		}
	case "result":
		b.cell = new(m.fresh(param.typ))
	default:
		b.cell = new(m.copyIn(param, m.fetch(cmp.Or(arg.copied, arg.cell))))
		if m.fault == valueShares && arg.mode == "value" {
			b.cell.parts = arg.cell.parts
		}
	}
	if m.fault == staticParameters && (arg.mode == "const" || arg.mode == "value") {
		static := cmp.Or(m.lastCell[param], b.cell)
		*static = *b.cell
		b.cell, m.lastCell[param] = static, static
	}
	return m.bind(b).cell
}

func (m *machine) copyIn(param *node, v value) value {
	if param.op == "value" && (m.fault == valueShapesParam || m.fault == parameterStoresAny && param.typ == nil) {
		return v
	}
	return m.initialized(param.typ, v)
}

// once makes a constant of what delayed identifies when it is first needed.
func (m *machine) once(delayed func() entity) func() entity {
	var known entity
	return func() entity {
		if known.cell == nil {
			known.cell = new(m.fetch(delayed().cell))
		}
		return known
	}
}

func (m *machine) runFunction(body *node) (result value) {
	defer func() {
		if m.escaping {
			_ = recover() // the panic of return-skips-valof
			m.escaping, result = false, m.result
		}
	}()
	return m.evaluate(body)
}

func (m *machine) copyOut(r *routine, args []argument, locals []*value) {
	for i := range inTurn(r.params, m.fault == copyOutReversed || m.fault == copyOutFollows) {
		if args[i].mode != "result" && args[i].mode != "value result" {
			continue
		}
		unchanged := args[i].initial != nil && args[i].initial == locals[i].integer
		if m.fault == unchangedNotCopied && unchanged || m.fault == unsetResultSkipped && locals[i].kind == unsetKind {
			continue
		}
		target := args[i].cell
		if m.fault == copyOutLateAddress {
			target = args[i].delayed().cell
		}
		m.store(target, m.fetch(locals[i]))
	}
}
