package faulty

import "github.com/semlab/semlab/domain"

// A binding is the innermost link of an environment.
type binding struct {
	name string
	entity
	alias   bool // a var parameter
	routine *routine
	delayed func() entity // stands for entity, in the faults that put off evaluation
	scope   *scope        // the block that declared it; nil for a parameter
	outer   *binding
}

// A scope is one run of a block.
type scope struct {
	latest *binding // the environment after its latest declaration
}

func (m *machine) bind(b binding) *binding {
	b.outer = m.env
	m.env = &b
	return m.env
}

// find gives the innermost binding of a name, or nil.
func (m *machine) find(name string, called bool) *binding {
	for b := m.env; b != nil; b = b.outer {
		m.spend(1)
		if b.name == name && (m.fault != twoNamespaces || called == (b.routine != nil)) {
			return b
		}
	}
	return nil
}

func (m *machine) denotation(name string) entity {
	b := m.find(name, false)
	switch {
	case b == nil:
		return entity{m.global(name), true}
	case b.routine != nil:
		fail(domain.ErrType)
	case b.delayed != nil:
		return b.delayed()
	}
	return b.entity
}

func (m *machine) global(name string) *value {
	m.used[name] = true
	if m.globals[name] == nil {
		if m.choices.UndeclaredError {
			fail(domain.ErrUnbound)
		}
		if m.fault != eightGlobals || len(m.globals) < 8 {
			m.newest = new(m.fresh(nil))
			m.newest.unassigned = true
		}
		m.globals[name] = m.newest
	}
	return m.globals[name]
}

// delay gives a way to identify n later, in the environment of now.
func (m *machine) delay(n *node) func() entity {
	env := m.env
	return func() entity {
		defer func(now *binding) { m.env = now }(m.env)
		m.env = env
		return m.identify(n)
	}
}

func (m *machine) block(n *node) jump {
	env, around, top := m.env, m.scope, m.top
	m.scope = &scope{}
	ended := m.sequence(n)
	if m.fault == oneSavedValue {
		m.restoreFromOneSlot(env)
	}
	m.scope, m.top = around, top
	if leaks := m.fault == blockLeaks || m.fault == jumpKeepsScope && (ended == broke || ended == continued); !leaks {
		m.env = env
	}
	return ended
}

// restoreFromOneSlot ends a block as if each name had room for one hidden value: the middle one of three overwrites the outer.
func (m *machine) restoreFromOneSlot(around *binding) {
	defer func(env *binding) { m.env = env }(m.env)
	for b := m.env; b != around; b = b.outer {
		m.env = around
		if middle := m.find(b.name, false); middle != nil && middle.variable {
			m.env = middle.outer
			if outer := m.find(b.name, false); outer != nil && outer.variable {
				*outer.cell = *middle.cell
			}
		}
	}
}

func (m *machine) sequence(block *node) jump {
	items := block.parts
	if m.fault == parallelLet && block.op == "let" {
		m.declareInParallel(items[:len(items)-1])
		items = items[len(items)-1:]
	}
	for _, item := range items {
		if ended := m.execute(item); ended != completed {
			return ended
		}
	}
	return completed
}

func (m *machine) declareInParallel(declarations []*node) {
	outside := m.env
	var made []binding
	for _, d := range declarations {
		for m.declare(d); m.env != outside; m.env = m.env.outer {
			made = append(made, *m.env)
		}
	}
	for _, b := range made {
		m.bind(b)
	}
}

func (m *machine) declare(d *node) {
	switch d.op {
	case "const":
		m.declareConstant(d)
	case "var":
		m.declareVariable(d)
	case "vars":
		for i, each := range d.parts {
			if m.declareVariable(each); m.fault == namesShare && i > 0 {
				m.env.cell.parts = m.env.outer.cell.parts
			}
		}
	default:
		m.declareRoutine(d)
	}
	m.scope.latest = m.env
}

func (m *machine) declareConstant(d *node) {
	evaluate := m.evaluate
	if m.fault == constantShares {
		evaluate = m.share
	}
	b := binding{name: d.name, scope: m.scope, entity: entity{cell: new(evaluate(d.parts[0]))}}
	if m.fault == constantAsMacro {
		again := m.delay(d.parts[0])
		b.delayed = func() entity { return entity{cell: again().cell} }
	}
	m.bind(b)
}

func (m *machine) declareVariable(d *node) {
	var content value
	switch {
	case len(d.parts) == 0 && m.fault == staleLocal && m.lastCell[d] != nil:
		content = *m.lastCell[d]
	case len(d.parts) == 0:
		content = m.fresh(d.typ)
	case m.fault == initializerSeesItself:
		early := m.bind(binding{name: d.name, entity: entity{new(m.fresh(d.typ)), true}})
		content = m.initialized(d.typ, m.evaluate(d.parts[0]))
		m.env = early.outer
	case m.fault == declarationShallow:
		v := m.share(d.parts[0])
		content = m.initialized(d.typ, v)
		for i, part := range v.parts {
			content.parts[i].parts = part.parts
		}
	default:
		content = m.initialized(d.typ, m.evaluate(d.parts[0]))
	}
	cell := m.allocate(d)
	*cell, m.lastCell[d] = content, cell
	m.bind(binding{name: d.name, scope: m.scope, entity: entity{cell, true}})
}

// allocate gives the cell for a declared variable. It ought to be a new one.
func (m *machine) allocate(d *node) *value {
	switch m.fault {
	case shadowOverwrites, redeclarationReuses:
		hidden := m.find(d.name, false)
		if hidden != nil && hidden.variable && (hidden.scope == m.scope) == (m.fault == redeclarationReuses) {
			return hidden.cell
		}
	case staticLocals:
		if m.frame.routine != nil && m.lastCell[d] != nil {
			return m.lastCell[d]
		}
	case danglingLocal:
		if m.top++; m.top > len(m.stack) {
			m.stack = append(m.stack, &value{})
		}
		return m.stack[m.top-1]
	}
	return &value{}
}

func (m *machine) declareRoutine(d *node) {
	r := &routine{node: d, env: m.env, scope: m.scope}
	if m.fault == routineOverwrites {
		if hidden := m.find(d.name, true); hidden != nil && hidden.routine != nil {
			hidden.routine = r
		}
	}
	if m.bind(binding{name: d.name, scope: m.scope, routine: r}); !m.choices.NoRecursion || m.fault == proceduresRecur && d.op == "proc" {
		r.env = m.env
	}
	if m.fault == captureByValue {
		r.env = m.snapshot(r.env)
	}
}

// snapshot copies an environment and its simple variables.
func (m *machine) snapshot(env *binding) *binding {
	if env == nil {
		return nil
	}
	m.spend(1)
	b := *env
	if b.outer = m.snapshot(env.outer); b.variable {
		b.cell = new(*b.cell)
	}
	return &b
}
