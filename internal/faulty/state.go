package faulty

// outermost looks inside a block that holds nothing but one block and skips.
func (m *machine) outermost(block *node) *node {
	var only *node
	for _, item := range block.parts {
		switch {
		case item.op == "skip" && m.fault != skipsCount:
		case only == nil && (item.op == "{" || item.op == "let"):
			only = item
		default:
			return block
		}
	}
	if only == nil {
		return block
	}
	return m.outermost(only)
}

// visible gives what each name stands for at the end: nil for a routine.
func (m *machine) visible() map[string]*value {
	visible := map[string]*value{}
	offer := func(name string, cell *value) {
		if hider, hidden := visible[name]; !hidden || m.fault == unsetHidesNothing && hider != nil && hider.kind == unsetKind {
			visible[name] = cell
		}
	}
	for b := m.env; b != nil; b = b.outer {
		if m.fault == listsFirstDeclared {
			delete(visible, b.name)
		}
		offer(b.name, b.cell)
	}
	for name, cell := range m.globals {
		if m.fault == routineHidesNothing && visible[name] == nil {
			delete(visible, name)
		}
		if (!cell.unassigned || m.fault == listsReadGlobal) && (m.used[name] || m.fault != omitsUnusedGiven) {
			offer(name, cell)
		}
	}
	return visible
}

func (m *machine) finalState() map[string]string {
	visible := m.visible()
	names := map[*value]string{}
	for b := m.env; b != nil && m.fault == refNamesHidden; b = b.outer {
		if b.variable && b.cell.parts == nil && b.cell.kind != unsetKind {
			names[b.cell] = b.name
		}
	}
	for name, cell := range visible {
		if cell == nil || cell.kind == unsetKind {
			delete(visible, name)
		} else if cell.parts == nil || m.fault == refNamesComposite {
			names[cell] = max(name, names[cell]) // a fault may give a cell two names
		}
	}
	state := map[string]string{}
	for name, cell := range visible {
		m.weigh(*cell)
		state[name] = m.format(*cell, names)
	}
	return state
}
