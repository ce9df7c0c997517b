package main

import (
	"math/big"
	"strconv"
)

// A value is an integer or, if integer is nil, a boolean.
type value struct {
	integer *big.Int
	boolean bool
}

func literal(text string) value {
	if text == "true" || text == "false" {
		return value{boolean: text == "true"}
	}
	n, ok := new(big.Int).SetString(text, 10)
	if !ok {
		fail("syntax")
	}
	return value{integer: n}
}

func (v value) String() string {
	if v.integer == nil {
		return strconv.FormatBool(v.boolean)
	}
	return v.integer.String()
}

func (v value) asInteger() *big.Int {
	if v.integer == nil {
		fail("type")
	}
	return v.integer
}

func (v value) asBoolean() bool {
	if v.integer != nil {
		fail("type")
	}
	return v.boolean
}

func operate(operator string, left, right value) value {
	switch operator {
	case "and", "or":
		a, b := left.asBoolean(), right.asBoolean()
		return value{boolean: a && b || operator == "or" && a != b}
	case "=", "!=":
		return value{boolean: equal(left, right) == (operator == "=")}
	}
	a, b := left.asInteger(), right.asInteger()
	if (operator == "/" || operator == "%") && b.Sign() == 0 {
		fail("div-by-zero")
	}
	switch operator {
	case "+":
		return value{integer: new(big.Int).Add(a, b)}
	case "-":
		return value{integer: new(big.Int).Sub(a, b)}
	case "*":
		return value{integer: new(big.Int).Mul(a, b)}
	case "/":
		return value{integer: new(big.Int).Quo(a, b)}
	case "%":
		return value{integer: new(big.Int).Rem(a, b)}
	case "<":
		return value{boolean: a.Cmp(b) < 0}
	case "<=":
		return value{boolean: a.Cmp(b) <= 0}
	case ">":
		return value{boolean: a.Cmp(b) > 0}
	default:
		return value{boolean: a.Cmp(b) >= 0}
	}
}

func equal(left, right value) bool {
	if left.integer == nil {
		return left.boolean == right.asBoolean()
	}
	return left.integer.Cmp(right.asInteger()) == 0
}
