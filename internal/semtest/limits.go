package semtest

import (
	"context"
	"strings"
	"testing"

	"github.com/semlab/semlab/domain"
)

func testLimits(t *testing.T, s Semantics) {
	cases := []struct {
		name, program string
		fuel          int64
		limit         domain.Limit
		steps         int64
	}{
		{"endless loop", "while true do skip", 100_000, domain.LimitFuel, 100_000},
		// 133,333 calls of weight 12 fit in 1,600,000; the next spends its step and fails.
		{"endless recursion", "proc p() is p(); p()", 0, domain.LimitDepth, 133_334},
		// The first call weighs 12 and each other 1,001.
		{"nested call site", "func f() is " + strings.Repeat("1 + (", 1000) + "f()" + strings.Repeat(")", 1000) + "; write f()", 0, domain.LimitDepth, 1600},
		// 2^(2^20) is the first to have more than 2^20 bits.
		{"repeated squaring", "x := 2; while true do x := x * x", 0, domain.LimitInteger, 20},
		{"huge array type", "var a : array 99999999999999999999 of int", 0, domain.LimitSize, 0},
		{"nested array type", "var a : array 10000 of array 10000 of int", 0, domain.LimitSize, 0},
		// 2^24 is the first power of two past ten million.
		{"doubling pair", "proc p(v) is p((v, v)); p(1)", 0, domain.LimitSize, 24},
		{"endless output", "while true do write 1", 0, domain.LimitOutput, 1<<20 + 1},
		{"returns give depth back", "proc p() is return; while true do p()", 300_000, domain.LimitFuel, 300_000},
	}
	for _, c := range cases {
		got := s.Run(t.Context(), Parse(t, c.program), domain.Setup{Fuel: c.fuel})
		if got.Limit != c.limit || got.Steps != c.steps {
			t.Errorf("%s: got %s %q after %d steps, want limit %q after %d", c.name, got.Status, got.Limit, got.Steps, c.limit, c.steps)
		}
	}

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if got := s.Run(cancelled, Parse(t, "while true do skip"), domain.Setup{}); got.Limit != domain.LimitTime {
		t.Errorf("a cancelled run ended in %s %q, want limit time", got.Status, got.Limit)
	}
}
