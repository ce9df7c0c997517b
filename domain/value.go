package domain

import (
	"fmt"
	"math/big"
	"strconv"
)

// Kind tells the summands of the value domain apart.
type Kind uint8

// The kinds of value.
const (
	Integer Kind = iota
	Boolean
	Pair
	Array
	Reference
)

func (k Kind) String() string {
	return [...]string{"integer", "boolean", "pair", "array", "reference"}[k]
}

// A Value is an integer, a boolean, a pair, an array or a reference.
// It is immutable and two words wide. The zero Value is the integer 0.
type Value struct {
	small int64 // an integer that fits, or a boolean as 0 or 1
	box   *box  // nil for an integer that fits
}

// A box holds what does not fit in a word.
type box struct {
	kind   Kind
	hasRef bool // the value is or contains a reference
	extent
	parts  []Value   // of a pair or an array
	big    *big.Int  // never within int64
	target *Variable // of a reference
}

var booleanBox = box{kind: Boolean}

// Int is the integer n.
func Int(n int64) Value { return Value{small: n} }

// BigInt is the integer n, which the caller must not change afterwards.
func BigInt(n *big.Int) Value {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return Value{box: &box{kind: Integer, big: n}}
}

// Bool is the boolean b. A semantics uses [Machine.Truth], which obeys the choice truth.
func Bool(b bool) Value {
	if b {
		return Value{1, &booleanBox}
	}
	return Value{0, &booleanBox}
}

// Ref is the reference to a variable.
func Ref(target *Variable) Value {
	return Value{box: &box{kind: Reference, hasRef: true, target: target}}
}

// ParseValue reads true, false or a decimal integer with an optional sign.
func ParseValue(text string) (Value, error) {
	if text == "true" || text == "false" {
		return Bool(text == "true"), nil
	}
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return Int(n), nil
	}
	// A decimal digit is worth more than three bits.
	if len(text) > MaxIntegerBits/3 {
		return Value{}, fmt.Errorf("a value of %d characters is over the limit of %d bits for an integer", len(text), MaxIntegerBits)
	}
	if n, ok := new(big.Int).SetString(text, 10); ok {
		return BigInt(n), nil
	}
	return Value{}, fmt.Errorf("%q is not a decimal integer, true or false", text)
}

// Kind says what v is.
func (v Value) Kind() Kind {
	if v.box == nil {
		return Integer
	}
	return v.box.kind
}

// Small gives v if it is an integer within int64.
func (v Value) Small() (n int64, ok bool) { return v.small, v.box == nil }

// Bool gives v if it is a boolean.
func (v Value) Bool() (b, ok bool) { return v.small != 0, v.box == &booleanBox }

// Big gives v if it is an integer, else nil. The caller must not change the result.
func (v Value) Big() *big.Int {
	if v.box == nil {
		return big.NewInt(v.small)
	}
	return v.box.big
}

// Len is the number of components of a pair or an array, and 0 for any other value.
func (v Value) Len() int {
	if v.box == nil {
		return 0
	}
	return len(v.box.parts)
}

// Part is component i, for 0 ≤ i < v.Len().
func (v Value) Part(i int) Value { return v.box.parts[i] }

// Equal reports whether v and w are the same value. For the language's
// operator, which can fail, see [Machine.Binary].
func (v Value) Equal(w Value) bool {
	equal, _ := compareValues(v, w)
	return equal
}

// compareValues reports whether a and b are equal, and whether they have the
// same kinds and shapes throughout.
func compareValues(a, b Value) (equal, alike bool) {
	switch {
	case a.box == b.box:
		return a.small == b.small, true
	case a.Kind() != b.Kind() || a.Len() != b.Len():
		return false, false
	case a.Kind() == Integer:
		return a.box != nil && b.box != nil && a.Big().Cmp(b.Big()) == 0, true
	case a.Kind() == Reference:
		return a.box.target == b.box.target, true
	}
	equal = true
	for i, part := range a.box.parts {
		partEqual, partAlike := compareValues(part, b.box.parts[i])
		if !partAlike {
			return false, false
		}
		equal = equal && partEqual
	}
	return equal, true
}

func (v Value) composite() bool { return v.box != nil && v.box.parts != nil }

func (v Value) hasRef() bool { return v.box != nil && v.box.hasRef }
