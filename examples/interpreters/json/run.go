package main

import "slices"

type machine struct {
	globals       map[string]value
	locals        []*local // those in scope, the innermost last
	input, output []string
}

type local struct {
	name     string
	value    value
	constant bool
}

// run gives the final state: the globals, and the names of the outermost block.
func (m *machine) run(program *node) map[string]string {
	for _, item := range outermost(program).children {
		m.execute(item)
	}
	state := map[string]string{}
	for name, v := range m.globals {
		state[name] = v.String()
	}
	for _, l := range m.locals {
		state[l.name] = l.value.String()
	}
	return state
}

// outermost looks inside a block that holds nothing but one block and skips.
func outermost(block *node) *node {
	items := slices.DeleteFunc(slices.Clone(block.children), func(n *node) bool { return n.kind == "skip" })
	if len(items) == 1 && items[0].kind == "{" {
		return outermost(items[0])
	}
	return block
}

func (m *machine) execute(n *node) {
	switch n.kind {
	case "const", "var":
		v := m.evaluate(n.children[0])
		m.locals = append(m.locals, &local{n.text, v, n.kind == "const"})
	case "{":
		outer := len(m.locals)
		for _, item := range n.children {
			m.execute(item)
		}
		m.locals = m.locals[:outer]
	case ":=":
		store := m.variable(n.text)
		store(m.evaluate(n.children[0]))
	case "read":
		store := m.variable(n.text)
		if len(m.input) == 0 {
			fail("input")
		}
		store(literal(m.input[0]))
		m.input = m.input[1:]
	case "write":
		m.output = append(m.output, m.evaluate(n.children[0]).String())
	case "if":
		m.execute(m.chosen(n))
	case "while":
		for m.evaluate(n.children[0]).asBoolean() {
			m.execute(n.children[1])
		}
	}
}

func (m *machine) evaluate(n *node) value {
	switch n.kind {
	case "literal":
		return literal(n.text)
	case "name":
		if l := m.find(n.text); l != nil {
			return l.value
		}
		if v, assigned := m.globals[n.text]; assigned {
			return v
		}
		return literal("0")
	case "not":
		return value{boolean: !m.evaluate(n.children[0]).asBoolean()}
	case "if":
		return m.evaluate(m.chosen(n))
	default:
		return operate(n.kind, m.evaluate(n.children[0]), m.evaluate(n.children[1]))
	}
}

// chosen gives the branch that an if takes.
func (m *machine) chosen(n *node) *node {
	if m.evaluate(n.children[0]).asBoolean() {
		return n.children[1]
	}
	return n.children[2]
}

func (m *machine) find(name string) *local {
	for _, l := range slices.Backward(m.locals) {
		if l.name == name {
			return l
		}
	}
	return nil
}

// variable gives the way to store into a name.
func (m *machine) variable(name string) func(value) {
	l := m.find(name)
	if l == nil {
		return func(v value) { m.globals[name] = v }
	}
	if l.constant {
		fail("type")
	}
	return func(v value) { l.value = v }
}
