package typecheck

import (
	"strings"

	"github.com/semlab/semlab/ast"
)

// Each type is made once, so equivalence is identity. That matters: forty
// declarations can pair a type with itself until it has 2⁴⁰ leaves.

type typeKind uint8

const (
	errorKind typeKind = iota
	integerKind
	truthKind
	pairKind
	arrayKind
	refKind
)

type valueType struct {
	kind          typeKind
	first, second *valueType // an array's element and a reference's target are first
	length        string     // of an array, in decimal
	onlyInts      bool       // every simple component is an integer
	hasRef        bool       // some simple component is a reference
}

var (
	errorType   = &valueType{kind: errorKind, onlyInts: true}
	integerType = &valueType{kind: integerKind, onlyInts: true}
	truthType   = &valueType{kind: truthKind}
)

// equivalent holds of the error type and any other.
func equivalent(a, b *valueType) bool { return a == b || a == errorType || b == errorType }

type typeTable struct {
	truth *valueType // what bool denotes
	made  map[valueType]*valueType
}

func newTypeTable(intTruth bool) *typeTable {
	table := &typeTable{truth: truthType, made: map[valueType]*valueType{}}
	if intTruth {
		table.truth = integerType
	}
	return table
}

func (table *typeTable) intern(t valueType) *valueType {
	if t.first == errorType || t.second == errorType {
		return errorType
	}
	if table.made[t] == nil {
		table.made[t] = &t
	}
	return table.made[t]
}

func (table *typeTable) pair(first, second *valueType) *valueType {
	return table.intern(valueType{
		kind: pairKind, first: first, second: second,
		onlyInts: first.onlyInts && second.onlyInts, hasRef: first.hasRef || second.hasRef,
	})
}

func (table *typeTable) array(length string, element *valueType) *valueType {
	return table.intern(valueType{
		kind: arrayKind, first: element, length: length,
		onlyInts: element.onlyInts, hasRef: element.hasRef,
	})
}

func (table *typeTable) ref(target *valueType) *valueType {
	return table.intern(valueType{kind: refKind, first: target, hasRef: true})
}

// typeDenotedBy gives the type that a denoter stands for. With none, that is int.
func (c *checker) typeDenotedBy(denoter ast.Type) *valueType {
	switch t := denoter.(type) {
	case nil, *ast.IntType:
	case *ast.BoolType:
		return c.types.truth
	case *ast.PairType:
		return c.types.pair(c.typeDenotedBy(t.First), c.typeDenotedBy(t.Second))
	case *ast.ArrayType:
		return c.types.array(t.Length.String(), c.typeDenotedBy(t.Element))
	case *ast.RefType:
		return c.types.ref(c.typeDenotedBy(t.Target))
	}
	return integerType
}

// typeWidth is about how much of a type a message shows.
const typeWidth = 60

// String gives the type as it is written, with … for what does not fit.
func (t *valueType) String() string {
	var text strings.Builder
	t.write(&text)
	return text.String()
}

func (t *valueType) write(text *strings.Builder) {
	if text.Len() > typeWidth {
		text.WriteString("…")
		return
	}
	switch t.kind {
	case errorKind:
		text.WriteString("?")
	case integerKind:
		text.WriteString("int")
	case truthKind:
		text.WriteString("bool")
	case pairKind:
		text.WriteString("(")
		t.first.write(text)
		text.WriteString(", ")
		t.second.write(text)
		text.WriteString(")")
	case arrayKind:
		length := t.length
		if len(length) > typeWidth {
			length = length[:typeWidth] + "…"
		}
		text.WriteString("array " + length + " of ")
		t.first.write(text)
	case refKind:
		text.WriteString("ref ")
		t.first.write(text)
	}
}
