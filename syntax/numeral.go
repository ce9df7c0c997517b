package syntax

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
)

// numeral = digit {digit} | "0b" bit {bit}
func (p *parser) numeral() domain.Value {
	if !p.at(tokNumeral) {
		p.expected("a numeral", "")
	}
	value, converted := p.numerals[p.pos]
	if !converted {
		value = p.convertNumeral()
	}
	p.pos++
	return value
}

func (p *parser) convertNumeral() domain.Value {
	digits, base := p.word(p.pos), 10
	if bits, binary := strings.CutPrefix(digits, "0b"); binary {
		digits, base = bits, 2
	}
	if n, err := strconv.ParseInt(digits, base, 64); err == nil {
		return domain.Int(n)
	}
	digits = strings.TrimLeft(digits, "0")
	if float64(len(digits))*math.Log2(float64(base)) > maxNumeralBits {
		p.fail(p.pos, fmt.Sprintf("a numeral of %d digits is far over the limit of %d bits for an integer", len(digits), domain.MaxIntegerBits), "")
	}
	if p.numerals == nil {
		p.numerals = map[int]domain.Value{}
	}
	p.numerals[p.pos] = domain.BigInt(longNumeral(digits, base))
	return p.numerals[p.pos]
}

// longNumeral converts by halves, because big.Int's own conversion takes quadratic time.
func longNumeral(digits string, base int) *big.Int {
	const short = 2000
	if len(digits) <= short || base == 2 {
		n, _ := new(big.Int).SetString(digits, base)
		return n
	}
	half := len(digits) / 2
	high, low := longNumeral(digits[:len(digits)-half], base), longNumeral(digits[len(digits)-half:], base)
	scale := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(half)), nil)
	return high.Add(high.Mul(high, scale), low)
}
