package domain

import (
	"math"
	"math/big"

	"github.com/semlab/semlab/source"
)

// smallArithmetic computes a op b in a word, and reports whether that is the true result.
func (m *Machine) smallArithmetic(op BinaryOp, a, b int64) (n int64, exact bool) {
	switch {
	case op == Add:
		n = a + b
		return n, (n > a) == (b > 0)
	case op == Subtract:
		n = a - b
		return n, (n < a) == (b > 0)
	case op == Multiply:
		n = a * b
		halfWords := a == int64(int32(a)) && b == int64(int32(b))
		return n, halfWords || b == 0 || (n/b == a && (b != -1 || a != math.MinInt64))
	case op > Remainder || b == 0 || (b == -1 && a == math.MinInt64):
		return 0, false
	}
	quotient, remainder := a/b, a%b
	if m.Choices.FloorDivision && remainder != 0 && (remainder < 0) != (b < 0) {
		quotient, remainder = quotient-1, remainder+b
	}
	if op == Divide {
		return quotient, true
	}
	return remainder, true
}

// arithmetic computes a op b for integers of any size, and fits the result.
func (m *Machine) arithmetic(op BinaryOp, a, b Value, at source.Span) (Value, *Fault) {
	if a.box == nil && b.box == nil {
		// A sum or product that overflows a word still has the right low bits.
		if n, exact := m.smallArithmetic(op, a.small, b.small); exact || (op <= Multiply && m.Choices.wraps()) {
			return m.Fit(Int(n), at)
		}
	}
	x, y, result := a.Big(), b.Big(), new(big.Int)
	if fault := m.Charge(int64(x.BitLen()+y.BitLen())/4 + 128); fault != nil {
		return Value{}, fault
	}
	switch {
	case op == Add:
		result.Add(x, y)
	case op == Subtract:
		result.Sub(x, y)
	case op == Multiply:
		result.Mul(x, y)
	case y.Sign() == 0:
		return Value{}, failure(ErrDivByZero, at, "the divisor of %s is 0; test it before dividing", op)
	case op == Divide:
		result, _ = m.divide(x, y)
	default:
		_, result = m.divide(x, y)
	}
	return m.Fit(BigInt(result), at)
}

func (m *Machine) divide(x, y *big.Int) (quotient, remainder *big.Int) {
	quotient, remainder = new(big.Int).QuoRem(x, y, new(big.Int))
	if m.Choices.FloorDivision && remainder.Sign()*y.Sign() < 0 {
		quotient.Sub(quotient, big.NewInt(1))
		remainder.Add(remainder, y)
	}
	return quotient, remainder
}

// Fits reports whether [Machine.Fit] leaves n as it is.
func (m *Machine) Fits(n int64) bool { return m.lowest <= n && n <= m.highest }

// Fit applies the choices ints and maxint to an integer: a numeral, a result or an input.
func (m *Machine) Fit(n Value, at source.Span) (Value, *Fault) {
	if n.box == nil && m.Fits(n.small) {
		return n, nil
	}
	return m.fit(n, at)
}

func (m *Machine) fit(n Value, at source.Span) (Value, *Fault) {
	switch m.Choices.Ints {
	case Unbounded:
	case Natural:
		if n.Big().Sign() < 0 {
			n = Int(0)
		}
	case Wrap32:
		n = Int(int64(int32(lowWord(n))))
	case Wrap64:
		n = Int(lowWord(n))
	}
	if bound := m.Choices.MaxInt; bound != Int(0) && n.Big().CmpAbs(bound.Big()) > 0 {
		return Value{}, failure(ErrOverflow, at, "%s is beyond maxint=%s; keep results smaller, or raise maxint", n.Brief(briefWidth), bound.Brief(briefWidth))
	}
	if n.box != nil && n.Big().BitLen() > MaxIntegerBits {
		return Value{}, exhausted(LimitInteger)
	}
	return n, nil
}

// lowWord is the low 64 bits of n in two's complement.
func lowWord(n Value) int64 {
	if n.box == nil {
		return n.small
	}
	return int64(new(big.Int).And(n.Big(), new(big.Int).SetUint64(math.MaxUint64)).Uint64())
}

// fittingRange gives the small integers that fit leaves as they are.
func (c Choices) fittingRange() (lowest, highest int64) {
	lowest, highest = math.MinInt64, math.MaxInt64
	switch c.Ints {
	case Unbounded, Wrap64:
	case Natural:
		lowest = 0
	case Wrap32:
		lowest, highest = math.MinInt32, math.MaxInt32
	}
	if bound, small := c.MaxInt.Small(); small && bound != 0 {
		lowest, highest = max(lowest, -bound), min(highest, bound)
	}
	return lowest, highest
}
