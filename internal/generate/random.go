package generate

import "math/rand/v2"

// random draws from a stream of its own for each program, so that programs can
// be made in any order and on any machine.
type random struct{ source rand.PCG }

func newRandom(seed uint64, index int) (r random) {
	// An odd multiplier spreads neighbouring numbers over the whole state.
	const spread = 0x9e3779b97f4a7c15
	r.source.Seed((seed+1)*spread, (uint64(index)+1)*spread)
	return r
}

// below gives one of 0 to n-1.
func (r *random) below(n int) int { return int((r.source.Uint64() >> 32) * uint64(n) >> 32) }

func (r *random) between(low, high int) int { return low + r.below(high-low+1) }

func (r *random) oneIn(n int) bool { return r.below(n) == 0 }

func (r *random) percent(p int) bool { return r.below(100) < p }

func pick[T any](g *generator, options ...T) T { return options[g.below(len(options))] }

// either gives a and b in a random order.
func either[T any](g *generator, a, b T) (T, T) {
	if g.oneIn(2) {
		return b, a
	}
	return a, b
}
