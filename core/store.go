package core

// The store is a vector of locations used as a stack. A declaration takes the
// next location, and the end of its block gives that back. A call starts a
// frame just above the last location that its caller has in use, so the place
// of every name in its frame is known before the run.
//
// The vector holds pointers to cells, and cells never move: a variable that has
// been identified stays good however much the vector grows meanwhile.

import "github.com/semlab/semlab/domain"

type store struct {
	m     *domain.Machine
	slots []slot
	base  int // where the running routine's frame starts
	// display[d] is where the frame starts of the routine at depth d that
	// encloses the running one. Routines are not values, so that is always its
	// latest call. The program is at depth 0.
	display []int
	result  domain.Value // on its way from a return to its valof
}

// A slot is one location. While it is free, it stands for its own cell, and
// that holds a small integer.
type slot struct {
	cell *domain.Variable // own, or an argument's variable, or one that may outlive the location
	own  *domain.Variable
}

const (
	valueBytes = 16
	slotBytes  = 16 + valueBytes // with its own cell
	leastSlots = 8
)

// at is a location of the running routine's frame.
func (s *store) at(offset int) *slot { return &s.slots[s.base+offset] }

// reserve makes the vector at least n long.
func (s *store) reserve(n int) {
	if n > len(s.slots) {
		s.grow(max(n, 2*len(s.slots), leastSlots))
	}
}

func (s *store) grow(n int) {
	check(s.m.Charge(int64(n) * slotBytes))
	slots, cells := make([]slot, n), make([]domain.Variable, n-len(s.slots))
	added := slots[copy(slots, s.slots):]
	for i := range added {
		added[i] = slot{cell: &cells[i], own: &cells[i]}
	}
	s.slots = slots
}

// release frees count locations, so that they keep nothing alive.
func (s *store) release(offset, count int) {
	for i := range count {
		l := s.at(offset + i)
		if _, small := l.own.Small(); !small || l.cell != l.own {
			l.cell, *l.own = l.own, domain.Variable{}
		}
	}
}

// hold makes a free location stand for a constant.
func (l *slot) hold(v domain.Value) { *l.own = domain.Variable(v) }

// held is the constant that a location stands for.
func (l *slot) held() domain.Value { return domain.Value(*l.own) }

// define makes a free location stand for a fresh variable. A lasting one gets a
// cell apart, which is not used again when the location is.
func (l *slot) define(fresh domain.Variable, lasting bool) {
	if lasting {
		l.cell = new(domain.Variable)
	}
	*l.cell = fresh
}
