package faulty

import (
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
)

// An entity is what an expression identifies: a variable, or a value in a cell of its own.
type entity struct {
	cell     *value
	variable bool
}

func (m *machine) identify(n *node) entity {
	m.descend()
	defer m.ascend()
	switch n.op {
	case "name":
		return m.denotation(n.name)
	case "fst", "snd":
		pair := m.identify(n.parts[0])
		if pair.cell.kind != pairKind {
			fail(domain.ErrType)
		}
		return entity{pair.cell.parts[slices.Index([]string{"fst", "snd"}, n.op)], pair.variable}
	case "index":
		return m.element(m.identify(n.parts[0]), n.parts[1])
	case "@":
		reference := m.evaluate(n.parts[0])
		if reference.kind != referenceKind {
			fail(domain.ErrType)
		}
		return entity{reference.target, true}
	}
	return entity{cell: new(m.evaluate(n))}
}

func (m *machine) element(array entity, index *node) entity {
	indexable := array.cell.kind == arrayKind || m.fault == pairIndexed && array.cell.kind == pairKind
	if m.fault == arrayCheckedEarly && !indexable {
		fail(domain.ErrType)
	}
	v := m.evaluate(index)
	if !indexable || v.kind != integerKind {
		fail(domain.ErrType)
	}
	if m.fault == indexTruncated {
		v.integer = wrap(v.integer, 32)
	}
	i, length := v.integer.Int64(), int64(len(array.cell.parts))
	if m.fault == negativeIndex && i < 0 {
		i += length
	}
	if !v.integer.IsInt64() || i < 0 || i >= length {
		fail(domain.ErrIndex)
	}
	return entity{array.cell.parts[i], array.variable || m.fault == constantPartStored}
}

// locate identifies what must be a variable.
func (m *machine) locate(n *node) *value {
	found := m.identify(n)
	if !found.variable {
		fail(domain.ErrType)
	}
	return found.cell
}

// share is evaluate with the copy left out. Only a fault does that.
func (m *machine) share(n *node) value {
	cell := m.identify(n).cell
	v := m.fetch(cell)
	v.parts = cell.parts
	return v
}

func (m *machine) evaluate(n *node) value {
	m.descend()
	defer m.ascend()
	switch n.op {
	case "numeral":
		if m.fault == numeralUnfitted {
			return integer(n.number)
		}
		return m.fit(n.number)
	case "true", "false":
		return m.truth(n.op == "true")
	case "name", "fst", "snd", "@", "index":
		if m.fault == arrayFetchedEarly && n.op == "index" {
			return *m.element(entity{cell: new(m.evaluate(n.parts[0]))}, n.parts[1]).cell
		}
		return m.fetch(m.identify(n).cell)
	case "not":
		return m.not(n.parts[0])
	case "prefix -":
		return m.negate(m.number(m.evaluate(n.parts[0])))
	case "prefix +":
		if m.fault == plusUnchecked {
			return m.evaluate(n.parts[0])
		}
		if m.fault == plusUnfitted {
			return integer(m.number(m.evaluate(n.parts[0])))
		}
		return m.fit(m.number(m.evaluate(n.parts[0])))
	case "pair":
		return m.composite(pairKind, n.parts, m.choices.RightToLeft && m.fault != pairsFromLeft)
	case "array":
		return m.composite(arrayKind, n.parts, m.choices.RightToLeft || m.fault == elementsReversed)
	case "ref":
		return m.reference(n.parts[0])
	case "if":
		return m.conditional(n.parts[0], n.parts[1], n.parts[2])
	case "valof":
		return m.valof(n)
	case "call":
		return m.call(n, "func")
	}
	return m.binary(n.op, n.parts[0], n.parts[1])
}

func (m *machine) not(operand *node) value {
	switch {
	case m.fault == doubleNotFolded && operand.op == "not":
		return m.evaluate(operand.parts[0])
	case m.fault == notLessIsGreater && operand.op == "<":
		return m.binary(">", operand.parts[0], operand.parts[1])
	case m.fault == notSubtracts:
		return m.operate("-", m.truth(true), m.evaluate(operand))
	}
	return m.truth(!m.test(m.evaluate(operand)))
}

func (m *machine) reference(place *node) value {
	target := m.locate(place)
	switch {
	case m.fault == elementRefCopies && place.op == "index":
		target = new(m.fetch(target))
	case m.fault == refOfParameter && place.op == "name":
		if b := m.find(place.name, false); b != nil && b.alias {
			target = new(m.fetch(target))
		}
	case m.fault == refChainsCollapse && target.kind == referenceKind:
		target = target.target
	}
	return value{kind: referenceKind, target: target}
}

// inTurn goes through nodes from the left, or from the right.
func inTurn(nodes []*node, reversed bool) iter.Seq2[int, *node] {
	if reversed {
		return slices.Backward(nodes)
	}
	return slices.All(nodes)
}

func (m *machine) composite(k kind, components []*node, reversed bool) value {
	whole := value{kind: k, parts: make([]*value, len(components))}
	for i, component := range inTurn(components, reversed) {
		whole.parts[i] = new(m.evaluate(component))
	}
	return whole
}

func (m *machine) conditional(condition, then, otherwise *node) value {
	holds := m.test(m.evaluate(condition))
	switch {
	case m.fault == bothArms:
		a, b := m.evaluate(then), m.evaluate(otherwise)
		if holds {
			return a
		}
		return b
	case holds:
		return m.evaluate(then)
	}
	return m.evaluate(otherwise)
}

func (m *machine) valof(n *node) value {
	if m.execute(n.parts[0]) != returned && m.fault != staleResult {
		fail(domain.ErrNoResult)
	}
	if r := m.frame.routine; m.fault == returnSkipsValof && r != nil && r.op == "func" && r.parts[0] != n {
		m.escaping = true
		panic("caught by runFunction")
	}
	return m.result
}

func (m *machine) binary(op string, left, right *node) value {
	if v, replaced := m.rewritten(op, left, right); replaced {
		return v
	}
	switch {
	case (op == "and" || op == "or") && (m.choices.ShortLogic || m.fault == shortCircuit):
		return m.shortLogic(op, left, right)
	case m.choices.RightToLeft, m.fault == operandsReversed, m.fault == greaterSwaps && op[0] == '>':
		b := m.evaluate(right)
		return m.operate(op, m.evaluate(left), b)
	case m.fault == leftFetchedLate:
		a, b := m.identify(left), m.evaluate(right)
		return m.operate(op, m.fetch(a.cell), b)
	}
	a := m.evaluate(left)
	if m.fault == leftCheckedEarly && op != "=" && op != "!=" {
		if op == "and" || op == "or" {
			m.test(a)
		} else {
			m.number(a)
		}
	}
	m.waiting++
	b := m.evaluate(right)
	if m.waiting--; m.fault == fourRegisters && m.waiting >= 3 && a.kind == b.kind {
		a = b
	}
	return m.operate(op, a, b)
}

// rewritten holds the unsound rewritings of an optimiser or desugarer.
func (m *machine) rewritten(op string, left, right *node) (v value, replaced bool) {
	hasOnes := func(n *node, count int) bool {
		return n.op == "numeral" && strings.Count(n.number.Text(2), "1") == count
	}
	switch {
	case m.fault == lessEqualTwice && op == "<=":
		return m.binary("or", phrase("<", left, right), phrase("=", left, right)), true
	case m.fault == zeroProductFolded && op == "*" && (hasOnes(left, 0) || hasOnes(right, 0)):
		return integer(new(big.Int)), true
	case m.fault == divisionByShift && op == "/" && hasOnes(right, 1):
		return m.fit(new(big.Int).Rsh(m.number(m.evaluate(left)), right.number.TrailingZeroBits())), true
	}
	return value{}, false
}

func (m *machine) shortLogic(op string, left, right *node) value {
	if m.fault == shortFromRight {
		left, right = right, left
	}
	if a := m.test(m.evaluate(left)); a == (op == "or") {
		return m.truth(a)
	}
	if m.fault == rightUntested {
		return m.evaluate(right)
	}
	return m.truth(m.test(m.evaluate(right)))
}
