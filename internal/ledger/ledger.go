// Package ledger names the variables of an observed run, so that a view can show
// a store that maps locations to values. It plays no part in any meaning.
package ledger

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
)

const (
	// Shown is how many entries of an environment or a store a view has.
	Shown = 12

	valueWidth  = 40
	mostLasting = Shown / 2
	// searched is how many components a view looks through for one to name.
	searched = 4096
)

// A Ledger numbers variables as they are allocated. It forgets one when its
// block or call ends, so a long loop takes constant space; but it remembers the
// latest few that a reference may still reach.
type Ledger struct {
	m      *domain.Machine
	local  func(number int) string
	global func(name string) string

	count   int
	entries map[*domain.Variable]entry
	globals map[*domain.Variable]string
	live    []*domain.Variable // earliest first
	lasting []*domain.Variable
}

type entry struct {
	number   int
	referred bool
}

// New gives a ledger that names a declared variable by its number, from 1, and a global by its name.
func New(m *domain.Machine, local func(number int) string, global func(name string) string) *Ledger {
	return &Ledger{m: m, local: local, global: global, entries: map[*domain.Variable]entry{}, globals: map[*domain.Variable]string{}}
}

// Allocated numbers a fresh variable.
func (l *Ledger) Allocated(v *domain.Variable) {
	l.count++
	l.live, l.entries[v] = append(l.live, v), entry{number: l.count}
}

// Global notes the variable of a free name, which the machine lists only once it has a value.
func (l *Ledger) Global(v *domain.Variable, name string) { l.globals[v] = name }

// Evaluated notes a value. If it is a reference, its variable may outlive its block.
func (l *Ledger) Evaluated(v domain.Value) {
	if target := l.target(v); target != nil {
		if known, numbered := l.entries[target]; numbered {
			l.entries[target] = entry{known.number, true}
		}
	}
}

// Live is how many variables belong to the blocks and calls that are under way.
func (l *Ledger) Live() int { return len(l.live) }

// Release ends all but the first keep of the live variables. Inlined, it would
// double the stack frame of every traced rule.
//
//go:noinline
func (l *Ledger) Release(keep int) {
	if keep == len(l.live) {
		return
	}
	for _, v := range l.live[keep:] {
		if !l.entries[v].referred {
			delete(l.entries, v)
		} else if l.lasting = append(l.lasting, v); len(l.lasting) > mostLasting {
			delete(l.entries, l.lasting[0])
			l.lasting = slices.Delete(l.lasting, 0, 1)
		}
	}
	l.live = slices.Delete(l.live, keep, len(l.live))
}

// Store gives the store as it is just now.
func (l *Ledger) Store() Store {
	s := Store{ledger: l}
	for _, global := range latest(l.m.Globals()) {
		s.Cells = append(s.Cells, domain.Binding{Name: l.global(global.Name), Variable: global.Variable})
	}
	declared := slices.Concat(l.lasting, latest(l.live))
	slices.SortFunc(declared, func(a, b *domain.Variable) int { return cmp.Compare(l.entries[a].number, l.entries[b].number) })
	for _, v := range declared {
		s.Cells = append(s.Cells, domain.Binding{Name: l.local(l.entries[v].number), Variable: v})
	}
	s.Cells = latest(s.Cells)
	return s
}

// latest gives the entries that are shown and, if there are more, one to stand for the rest.
func latest[T any](entries []T) []T { return entries[max(0, len(entries)-Shown-1):] }

// Subscript writes a number below the line.
func Subscript(n int) string {
	return strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(n))
}

// Mapping prints the entries of a finite function, or the last of them.
func Mapping[T any](entries []T, maplet func(T) (from, to string)) string {
	var parts []string
	if len(entries) > Shown {
		parts, entries = append(parts, "…"), entries[len(entries)-Shown:]
	}
	for _, entry := range entries {
		from, to := maplet(entry)
		parts = append(parts, from+" ↦ "+to)
	}
	return strings.Join(parts, ", ")
}
