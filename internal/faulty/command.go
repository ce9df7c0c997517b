package faulty

import (
	"math/big"

	"github.com/semlab/semlab/domain"
)

// A jump says how a command ended.
type jump uint8

const (
	completed jump = iota
	broke
	continued
	returned
)

func (m *machine) execute(n *node) jump {
	m.descend()
	defer m.ascend()
	switch n.op {
	case "skip":
	case ":=":
		m.assign(n.parts[0], n.parts[1])
	case "write":
		m.write(n.parts[0])
	case "read":
		m.read(n.parts[0])
	case "call":
		m.call(n, "proc")
	case "{", "let":
		return m.block(n)
	case "if":
		if m.test(m.evaluate(n.parts[0])) {
			if ended := m.execute(n.parts[1]); m.fault != ifAsTwoIfs || m.test(m.evaluate(n.parts[0])) {
				return ended
			}
		}
		if len(n.parts) == 3 {
			return m.execute(n.parts[2])
		}
	case "while":
		return m.loop(n.parts[0], n.parts[1])
	case "break":
		m.breaking = m.fault == breakDeferred
		if !m.breaking && (m.fault != breakAfterInnerLoop || !m.loopEnded) {
			return broke
		}
	case "continue":
		return continued
	case "return":
		if len(n.parts) > 0 {
			m.result = m.evaluate(n.parts[0])
		}
		return returned
	default:
		m.declare(n)
	}
	return completed
}

func (m *machine) assign(place, e *node) {
	if m.choices.ValueFirst || m.fault == valueBeforePlace {
		v := m.evaluate(e)
		m.store(m.locate(place), v)
		return
	}
	if m.fault == placeCheckedLate {
		found, v := m.identify(place), m.evaluate(e)
		if !found.variable {
			fail(domain.ErrType)
		}
		m.store(found.cell, v)
		return
	}
	cell := m.locate(place)
	switch {
	case m.fault == omitsIndirect && place.op == "@":
		v := m.evaluate(e)
		unassigned := cell.unassigned
		m.store(cell, v)
		cell.unassigned = unassigned
	case m.fault == placeFollowsLate && place.op == "@" && place.parts[0].op == "name":
		v := m.evaluate(e)
		m.store(m.locate(place), v)
	case m.fault == updateCommutes && e.op == "-" && e.parts[1].op == "name" && e.parts[1].name == place.name:
		m.store(cell, m.binary("-", place, e.parts[0]))
	case m.fault == assignmentShares:
		v := m.share(e)
		m.store(cell, v)
		cell.parts = v.parts
	case m.fault == storeInPlace && (e.op == "pair" && cell.kind == pairKind || e.op == "array" && cell.kind == arrayKind) &&
		len(e.parts) == len(cell.parts):
		for i, component := range e.parts {
			m.store(cell.parts[i], m.evaluate(component))
		}
	default:
		m.store(cell, m.evaluate(e))
	}
}

func (m *machine) write(e *node) {
	evaluate := m.evaluate
	if m.fault == outputShares {
		evaluate = m.share
	}
	v := evaluate(e)
	if m.weigh(v) && (m.fault != innerRefWritten || v.parts == nil) {
		fail(domain.ErrType)
	}
	m.output = append(m.output, v)
}

func (m *machine) read(place *node) {
	if m.fault == readDeclares && place.op == "name" && m.find(place.name, false) == nil && m.globals[place.name] == nil {
		m.globals[place.name] = new(m.fresh(nil))
	}
	if m.fault == inputBeforePlace || m.fault == readValueFirst {
		v := m.nextInput()
		m.store(m.locate(place), v)
		return
	}
	m.store(m.locate(place), m.nextInput())
}

func (m *machine) nextInput() value {
	if len(m.input) == 0 {
		fail(domain.ErrInput)
	}
	next := m.input[0]
	m.input = m.input[1:]
	switch m.fault {
	case inputUnfitted:
		return integer(next.Big())
	case inputLosesSign:
		return m.fit(new(big.Int).Abs(next.Big()))
	}
	return m.fit(next.Big())
}

func (m *machine) loop(condition, body *node) jump {
	wasBreaking := m.breaking
	defer func() { m.breaking, m.loopEnded = wasBreaking, true }()
	m.frame.loops++
	defer func() { m.frame.loops-- }()

	if m.fault == boundHoisted && condition.op == "<" {
		condition = phrase("<", condition.parts[0], &node{op: "numeral", number: m.number(m.evaluate(condition.parts[1]))})
	}
	last := completed
	for count := 0; m.fault == continueSkipsTest && last == continued || m.goesOn(condition); count++ {
		if m.fault == loopByRecursion && count == 1000 {
			exceed(domain.LimitDepth)
		}
		m.step()
		m.breaking, m.loopEnded = false, false
		switch last = m.execute(body); {
		case last == returned && m.fault != returnLeavesLoop:
			return returned
		case last == broke && m.fault == breakLeavesAll && m.frame.loops > 1:
			return broke
		case m.fault == thirdLoopOnce && m.frame.loops > 2:
			return completed
		case last == broke, last == returned, m.breaking, last == continued && m.fault == continueBreaks:
			return completed
		}
	}
	return completed
}

func (m *machine) goesOn(condition *node) bool {
	v := m.evaluate(condition)
	if m.choices.IntTruth && v.kind == integerKind {
		return v.integer.Cmp(bit(true)) == 0 || m.fault == whileNonzero && v.integer.Sign() != 0
	}
	return m.test(v)
}
