package domain

import "fmt"

// An extent measures a value or a variable. Each count stops just past its
// limit, so that sums and products cannot overflow.
type extent struct {
	simple     int32 // simple components
	composites int32 // pairs and arrays, the whole included
	depth      int32
}

var simpleExtent = extent{simple: 1}

// with adds count components of the given extent to a pair or an array.
func (e extent) with(count int64, part extent) extent {
	count = min(count, MaxSize+1)
	return extent{
		simple:     int32(min(int64(e.simple)+count*int64(part.simple), MaxSize+1)),
		composites: int32(min(int64(max(e.composites, 1))+count*int64(part.composites), maxComposites+1)),
		depth:      max(e.depth, part.depth+1),
	}
}

func (e extent) tooLarge() bool {
	return e.simple > MaxSize || e.composites > maxComposites || e.depth > maxValueDepth
}

// bytes is about what a fresh copy takes on the heap.
func (e extent) bytes() int64 { return 16*int64(e.simple) + 80*int64(e.composites) }

func (v Value) extent() extent {
	if v.composite() {
		return v.box.extent
	}
	return simpleExtent
}

// A Shape is what a type means at run time: how a new variable is laid out,
// and what its cells hold at first. It is immutable.
type Shape struct {
	kind   Kind
	parts  []*Shape // both of a pair, or the one element shape of an array
	length Value    // of an array
	extent
}

var simpleShapes = [...]Shape{
	Integer:   {kind: Integer, extent: simpleExtent},
	Boolean:   {kind: Boolean, extent: simpleExtent},
	Reference: {kind: Reference, extent: simpleExtent},
}

// IntShape is the shape of a cell declared int.
func IntShape() *Shape { return &simpleShapes[Integer] }

// BoolShape is the shape of a cell declared bool.
func BoolShape() *Shape { return &simpleShapes[Boolean] }

// RefShape is the shape of a cell declared ref.
func RefShape() *Shape { return &simpleShapes[Reference] }

// PairShape is the shape of a pair of variables.
func PairShape(first, second *Shape) *Shape {
	return &Shape{
		kind:   Pair,
		parts:  []*Shape{first, second},
		extent: extent{}.with(1, first.extent).with(1, second.extent),
	}
}

// ArrayShape is the shape of an array of variables. The length is a positive
// integer of any size: one that is too large fails only when it is allocated.
func ArrayShape(length Value, element *Shape) *Shape {
	count, small := length.Small()
	if !small || count < 1 {
		count = MaxSize + 1
	}
	return &Shape{kind: Array, parts: []*Shape{element}, length: length, extent: extent{}.with(count, element.extent)}
}

// Simple reports whether s is one cell. The nil Shape is.
func (s *Shape) Simple() bool { return s == nil || s.parts == nil }

// String gives s as a type, with a bare "ref" for every reference type.
func (s *Shape) String() string { return string(s.appendTo(nil)) }

func (s *Shape) appendTo(text []byte) []byte {
	switch s.kind {
	case Integer:
		return append(text, "int"...)
	case Boolean:
		return append(text, "bool"...)
	case Pair:
		text = append(s.parts[0].appendTo(append(text, '(')), ", "...)
		return append(s.parts[1].appendTo(text), ')')
	case Array:
		return s.parts[0].appendTo(fmt.Appendf(text, "array %s of ", s.length))
	case Reference:
	}
	return append(text, "ref"...)
}
