package faulty

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
)

type kind uint8

const (
	unsetKind kind = iota
	integerKind
	booleanKind
	referenceKind
	pairKind
	arrayKind
)

// A value is also the content of a variable, and a *value is the variable. So,
// as in most interpreters, one copy left out makes two variables share cells.
type value struct {
	kind       kind
	boolean    bool
	unassigned bool // a global that nothing has been stored in
	integer    *big.Int
	target     *value
	parts      []*value
}

func integer(n *big.Int) value { return value{kind: integerKind, integer: n} }

func (m *machine) truth(b bool) value {
	if m.choices.IntTruth {
		return integer(bit(b))
	}
	return value{kind: booleanKind, boolean: b}
}

func bit(b bool) *big.Int {
	if b {
		return big.NewInt(1)
	}
	return big.NewInt(0)
}

func (m *machine) test(v value) bool {
	switch {
	case v.kind == booleanKind:
		return v.boolean
	case !m.choices.IntTruth || v.kind != integerKind || v.integer.Sign() < 0 || v.integer.BitLen() > 1:
		fail(domain.ErrType)
	}
	return v.integer.Sign() == 1
}

// fresh is the first content of a variable of a type; nil means a simple one.
func (m *machine) fresh(t *node) value {
	m.spend(cellWork)
	switch {
	case t != nil && t.op == "(":
		return value{kind: pairKind, parts: []*value{m.freshPart(t.parts[0]), m.freshPart(t.parts[1])}}
	case t != nil && t.op == "array":
		return m.freshArray(t)
	case m.choices.UnsetError || t != nil && t.op == "ref":
		return value{}
	case t != nil && t.op == "bool":
		return m.truth(false)
	}
	return integer(new(big.Int))
}

func (m *machine) freshArray(t *node) value {
	if t.number.Cmp(big.NewInt(domain.MaxSize)) > 0 {
		exceed(domain.LimitSize)
	}
	array := value{kind: arrayKind}
	for i := range t.number.Int64() {
		element := m.freshPart(t.parts[0])
		if m.fault == rowsShared && i > 0 && element.parts != nil {
			element = array.parts[0]
		}
		array.parts = append(array.parts, element)
	}
	return array
}

func (m *machine) freshPart(t *node) *value {
	if m.fault == booleanStartsZero && t.op == "bool" {
		t = nil
	}
	return new(m.fresh(t))
}

// fetch gives a copy of what a variable holds.
func (m *machine) fetch(cell *value) value {
	if cell.kind == unsetKind {
		fail(domain.ErrUninitialized)
	}
	m.spend(cellWork)
	v := *cell
	v.unassigned, v.parts = false, slices.Clone(v.parts)
	for i, part := range v.parts {
		if m.fault == unsetPartCopied && part.kind == unsetKind {
			v.parts[i] = &value{}
		} else {
			v.parts[i] = new(m.fetch(part))
		}
	}
	return v
}

// store goes cell by cell, so that aliases of the components stay good.
func (m *machine) store(cell *value, v value) {
	m.spend(cellWork)
	if cell.parts == nil && v.parts == nil {
		if m.choices.StoreInts && v.kind != integerKind || m.fault == cellKeepsKind && cell.kind == booleanKind && v.kind == integerKind {
			fail(domain.ErrType)
		}
		v.unassigned = m.fault == omitsUnchanged && cell.unassigned && v.kind == integerKind && v.integer.Sign() == 0
		*cell = v
		return
	}
	if m.fault == pairFitsArray && cell.parts != nil && v.parts != nil {
		v.kind = cell.kind
	}
	if cell.kind != v.kind || len(cell.parts) != len(v.parts) && m.fault != lengthUnchecked {
		fail(domain.ErrType)
	}
	if m.fault == storeReplaces {
		cell.parts = m.blankLike(*cell).parts
	}
	for i := range min(len(cell.parts), len(v.parts)) {
		m.store(cell.parts[i], *v.parts[i])
	}
}

// initialized is the content of a new variable, shaped like t or else like v, that holds v.
func (m *machine) initialized(t *node, v value) value {
	var content value
	if t != nil {
		content = m.fresh(t)
	} else {
		content = m.blankLike(v)
	}
	m.store(&content, v)
	return content
}

func (m *machine) blankLike(v value) value {
	m.spend(cellWork)
	if v.parts == nil {
		return value{}
	}
	blank := value{kind: v.kind}
	for _, part := range v.parts {
		blank.parts = append(blank.parts, new(m.blankLike(*part)))
	}
	return blank
}

// weigh spends the work of walking and printing v, and reports whether it holds a reference.
func (m *machine) weigh(v value) (hasReference bool) {
	m.spend(cellWork)
	if v.kind == integerKind {
		m.spend(productWork(v.integer, v.integer))
	}
	for _, part := range v.parts {
		hasReference = m.weigh(*part) || hasReference
	}
	return hasReference || v.kind == referenceKind
}

// format prints v. names has the simple variables that the state lists.
func (m *machine) format(v value, names map[*value]string) string {
	var text strings.Builder
	m.print(&text, v, names)
	return text.String()
}

func (m *machine) print(text *strings.Builder, v value, names map[*value]string) {
	switch v.kind {
	case unsetKind:
		if m.fault == unsetPartPrintsZero {
			text.WriteString("0")
		} else {
			text.WriteString("?")
		}
	case integerKind:
		text.WriteString(v.integer.String())
	case booleanKind:
		text.WriteString(strconv.FormatBool(v.boolean))
	case referenceKind:
		text.WriteString("ref " + cmp.Or(names[v.target], "?"))
	case pairKind, arrayKind:
		if m.fault == innerRefUnnamed {
			names = nil
		}
		before, closer := "[", "]"
		if v.kind == pairKind {
			before, closer = "(", ")"
		}
		for _, part := range v.parts {
			text.WriteString(before)
			m.print(text, *part, names)
			before = ", "
		}
		text.WriteString(closer)
	}
}
