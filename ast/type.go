package ast

import "github.com/semlab/semlab/domain"

type (
	// IntType is int.
	IntType struct{ Phrase }

	// BoolType is bool.
	BoolType struct{ Phrase }

	// PairType is (First, Second).
	PairType struct {
		Phrase
		First, Second Type
	}

	// ArrayType is array Length of Element. The length is positive, and of any size.
	ArrayType struct {
		Phrase
		Length  domain.Value
		Element Type
	}

	// RefType is ref Target.
	RefType struct {
		Phrase
		Target Type
	}
)

// ShapeOf is the shape that a type gives a variable; nil for no type.
func ShapeOf(t Type) *domain.Shape {
	switch t := t.(type) {
	case *IntType:
		return domain.IntShape()
	case *BoolType:
		return domain.BoolShape()
	case *RefType:
		return domain.RefShape()
	case *PairType:
		return domain.PairShape(ShapeOf(t.First), ShapeOf(t.Second))
	case *ArrayType:
		return domain.ArrayShape(t.Length, ShapeOf(t.Element))
	}
	return nil
}
