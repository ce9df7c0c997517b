package domain

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/semlab/semlab/source"
)

// All five semantics share this arithmetic, so their agreement says nothing
// about it. It is checked here against the definition, in big integers alone.

func definition(op BinaryOp, a, b *big.Int, c Choices) string {
	n := new(big.Int)
	switch op {
	case Add:
		n.Add(a, b)
	case Subtract:
		n.Sub(a, b)
	case Multiply:
		n.Mul(a, b)
	case Divide, Remainder:
		if b.Sign() == 0 {
			return string(ErrDivByZero)
		}
		n.Quo(a, b)
		if c.FloorDivision {
			// A Rat's denominator is positive, and for that Div rounds down.
			ratio := new(big.Rat).SetFrac(a, b)
			n.Div(ratio.Num(), ratio.Denom())
		}
		if op == Remainder {
			n.Sub(a, n.Mul(n, b))
		}
	default:
		sign := a.Cmp(b)
		return Bool(map[BinaryOp]bool{
			Less: sign < 0, LessEqual: sign <= 0, Greater: sign > 0, GreaterEqual: sign >= 0, Equal: sign == 0, NotEqual: sign != 0,
		}[op]).String()
	}
	if c.Ints == Natural && n.Sign() < 0 {
		n.SetInt64(0)
	}
	if bits := map[Ints]uint{Wrap32: 32, Wrap64: 64}[c.Ints]; bits > 0 {
		half := new(big.Int).Lsh(big.NewInt(1), bits-1)
		n.Add(n, half).Mod(n, new(big.Int).Lsh(half, 1)).Sub(n, half)
	}
	if bound := c.MaxInt.Big(); bound.Sign() > 0 && n.CmpAbs(bound) > 0 {
		return string(ErrOverflow)
	}
	return n.String()
}

func TestArithmeticAtTheEdges(t *testing.T) {
	var edges []*big.Int
	for _, bits := range []uint{0, 2, 31, 32, 63, 64} {
		for near := int64(-1); near <= 1; near++ {
			n := new(big.Int).Lsh(big.NewInt(1), bits)
			n.Add(n, big.NewInt(near))
			edges = append(edges, n, new(big.Int).Neg(n))
		}
	}
	bounds := []Value{Int(0), Int(0), Int(4), Int(math.MaxInt32), Int(math.MaxInt64), BigInt(new(big.Int).Lsh(big.NewInt(1), 63))}
	random := rand.New(rand.NewPCG(1, 2))
	for range 24 {
		choices := Choices{Ints: Ints(random.IntN(4)), MaxInt: bounds[random.IntN(len(bounds))], FloorDivision: random.IntN(2) == 0}
		m := newMachine(t.Context(), Subject{}, Setup{Choices: choices})
		for op := Add; op <= NotEqual; op++ {
			for _, a := range edges {
				for _, b := range edges {
					value, fault := m.Binary(op, BigInt(a), BigInt(b), source.Span{})
					got := value.String()
					if fault != nil {
						got = fault.String()
					}
					if want := definition(op, a, b, choices); got != want {
						t.Fatalf("%s %s %s with %s: got %s, want %s", a, op, b, choices, got, want)
					}
				}
			}
		}
	}
}
