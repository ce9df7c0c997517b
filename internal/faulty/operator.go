package faulty

import (
	"cmp"
	"math"
	"math/big"

	"github.com/semlab/semlab/domain"
)

func (m *machine) operate(op string, left, right value) value {
	switch {
	case m.fault == settledUntested && (op == "and" || op == "or") && m.test(left) == (op == "or"):
		return left
	case m.fault == zeroBeforeKind && (op == "/" || op == "%") && right.kind == integerKind && right.integer.Sign() == 0:
		fail(domain.ErrDivByZero)
	}
	switch op {
	case "and":
		a, b := m.test(left), m.test(right)
		return m.truth(a && b)
	case "or":
		a, b := m.test(left), m.test(right)
		return m.truth(a || b)
	case "=", "!=":
		return m.truth(m.equal(left, right) == (op == "="))
	}
	a, b := m.number(left), m.number(right)
	m.spend(productWork(a, b))
	switch op {
	case "<":
		return m.truth(m.compare(a, b) < 0)
	case "<=":
		return m.truth(m.compare(a, b) <= 0)
	case ">":
		return m.truth(m.compare(a, b) > 0)
	case ">=":
		return m.truth(m.compare(a, b) >= 0)
	}
	if m.fault == quotientUnfitted && op == "/" {
		return integer(m.quotient(a, b))
	}
	return m.computed(m.calculate(op, a, b))
}

// productWork bounds the cost of any operation on two integers.
func productWork(a, b *big.Int) int { return (len(a.Bits()) + 8) * (len(b.Bits()) + 8) / 64 }

func (m *machine) number(v value) *big.Int {
	if m.fault == booleanAsInteger && v.kind == booleanKind {
		return bit(v.boolean)
	}
	if v.kind != integerKind {
		fail(domain.ErrType)
	}
	return v.integer
}

func (m *machine) calculate(op string, a, b *big.Int) *big.Int {
	n := new(big.Int)
	switch op {
	case "+":
		if n.Add(a, b); m.fault == sumNotPromoted && a.IsInt64() && b.IsInt64() {
			return wrap(n, 64)
		}
		return n
	case "-":
		return n.Sub(a, b)
	case "*":
		return n.Mul(a, b)
	case "/":
		return m.quotient(a, b)
	}
	return m.remainder(a, b)
}

func (m *machine) quotient(a, b *big.Int) *big.Int {
	switch {
	case m.fault == zeroDividend && a.Sign() == 0:
		return a
	case m.fault == leastNotPromoted && isLeast(a) && b.Cmp(big.NewInt(-1)) == 0:
		return a
	case m.fault == divisionByFloat && b.Sign() != 0:
		if q := toFloat(a) / toFloat(b); !math.IsNaN(q) && !math.IsInf(q, 0) {
			n, _ := big.NewFloat(q).Int(nil)
			return n
		}
		fail(domain.ErrOverflow)
	}
	q, _ := m.divide(a, b)
	return q
}

func (m *machine) remainder(a, b *big.Int) *big.Int {
	if m.fault == remainderByZero && b.Sign() == 0 {
		return a
	}
	_, r := m.divide(a, b)
	if m.fault == remainderPositive {
		return r.Mod(a, b)
	}
	return r
}

func (m *machine) divide(a, b *big.Int) (q, r *big.Int) {
	if b.Sign() == 0 {
		fail(domain.ErrDivByZero)
	}
	q, r = new(big.Int).QuoRem(a, b, new(big.Int))
	floors := m.choices.FloorDivision || m.fault == divisionFloors || m.fault == floorsUnsigned
	if floors && r.Sign() == -b.Sign() || m.fault == exactFloored && a.Sign() == -b.Sign() {
		q.Sub(q, big.NewInt(1))
		r.Add(r, b)
	}
	return q, r
}

func (m *machine) negate(n *big.Int) value {
	switch {
	case m.fault == leastNotPromoted && isLeast(n):
		return integer(n)
	case m.fault == negationNotWrapped:
		return integer(new(big.Int).Neg(n))
	}
	return m.computed(new(big.Int).Neg(n))
}

func isLeast(n *big.Int) bool { return n.IsInt64() && n.Int64() == math.MinInt64 }

func toFloat(n *big.Int) float64 {
	f, _ := n.Float64()
	return f
}

func (m *machine) compare(a, b *big.Int) int {
	switch m.fault {
	case comparisonByFloat:
		return cmp.Compare(toFloat(a), toFloat(b))
	case comparisonSubtracts:
		return wrap(new(big.Int).Sub(a, b), 32).Sign()
	case comparisonAsText:
		return cmp.Compare(a.String(), b.String())
	}
	return a.Cmp(b)
}

func (m *machine) computed(n *big.Int) value {
	switch m.fault {
	case wraps32:
		n = wrap(n, 32)
	case wraps64:
		n = wrap(n, 64)
	}
	return m.fit(n)
}

func (m *machine) fit(n *big.Int) value {
	switch m.choices.Ints {
	case domain.Unbounded:
	case domain.Natural:
		if n.Sign() < 0 {
			n = new(big.Int)
		}
	case domain.Wrap32:
		n = wrap(n, 32)
	case domain.Wrap64:
		n = wrap(n, 64)
	}
	if bound := m.choices.MaxInt; !bound.Equal(domain.Int(0)) && m.exceeds(n, bound.Big()) {
		fail(domain.ErrOverflow)
	}
	if n.BitLen() > domain.MaxIntegerBits {
		exceed(domain.LimitInteger)
	}
	return integer(n)
}

func (m *machine) exceeds(n, bound *big.Int) bool {
	if m.fault == boundAsymmetric && n.Sign() < 0 {
		n = new(big.Int).Not(n)
	}
	return n.CmpAbs(bound) > 0 || m.fault == boundExcluded && n.CmpAbs(bound) == 0
}

// wrap is two's complement in up to 64 bits.
func wrap(n *big.Int, bits int) *big.Int {
	low := new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64)).Uint64()
	return big.NewInt(int64(low) << (64 - bits) >> (64 - bits))
}

func (m *machine) equal(a, b value) bool {
	if (m.weigh(a) || m.weigh(b)) && (m.fault != looseReferences || a.kind == b.kind) {
		fail(domain.ErrType)
	}
	return m.same(a, b)
}

func (m *machine) same(a, b value) bool {
	if m.fault == loosePrefix && len(a.parts) < len(b.parts) {
		b.parts = b.parts[:len(a.parts)]
	}
	if a.kind != b.kind || len(a.parts) != len(b.parts) {
		if !m.choices.LooseEquality {
			fail(domain.ErrType)
		}
		return false
	}
	if a.kind == integerKind {
		if n := a.integer; m.fault == boxedEquality && (!n.IsInt64() || n.Int64() < -128 || n.Int64() > 127) {
			return n == b.integer
		}
		return a.integer.Cmp(b.integer) == 0
	}
	same := a.boolean == b.boolean
	for i := range a.parts {
		if same = m.same(*a.parts[i], *b.parts[i]) && same; !same && m.fault == equalityStopsEarly {
			break
		}
	}
	return same
}
