package notation

import (
	"cmp"
	"slices"
)

// A set of bindings never changes, since closures keep it. It is a few recent
// bindings in a list, over a trie on the keys of the tokens. So a routine binds a
// parameter with one small allocation, a look-up takes a few loads however many
// bindings there are, and an overlay copies only the paths that both sides have.

const (
	digitBits = 3
	fanOut    = 1 << digitBits
	maxRecent = 4
)

// bindings is nil for none; otherwise it has branches, or is one binding, which may lie over others.
type bindings struct {
	branches *[fanOut]*bindings
	under    *bindings // nil within a trie
	token    *token
	serial   int64 // counts the bindings made before; 0 for a global
	datum
}

// find gives the binding of a token, or nil.
func (b *bindings) find(t *token) *bindings {
	if !t.short() {
		return b.findLong(t)
	}
	for path := t.key; b != nil; {
		switch {
		case b.branches != nil:
			b, path = b.branches[path>>(64-digitBits)], path<<digitBits
		case b.token.key == t.key:
			return b
		default:
			b = b.under
		}
	}
	return nil
}

// findLong is find for a token whose key may be another's too.
func (b *bindings) findLong(t *token) *bindings {
	for level := uint(0); b != nil; {
		switch {
		case b.branches != nil:
			b, level = b.branches[t.digit(level)], level+1
		case b.token.is(t):
			return b
		default:
			b = b.under
		}
	}
	return nil
}

// overlay gives the bindings of over, and those of under that they do not hide.
func overlay(under, over *bindings) *bindings {
	switch {
	case under == nil:
		return over
	case over == nil:
		return under
	case over.branches == nil && over.under == nil:
		fresh := *over
		return fresh.layOver(under)
	}
	whole, _ := unite(0, under.trie(), over.trie())
	return whole
}

// layOver is overlay for one binding that nothing else has yet.
func (b *bindings) layOver(under *bindings) *bindings {
	recent := 0
	for below := under; below != nil && below.under != nil; below = below.under {
		recent++
	}
	if b.under = under; recent == maxRecent {
		under.trie()
	}
	return b
}

// trie moves the recent bindings of b into its trie. They stay the same bindings, so it does that in place.
func (b *bindings) trie() *bindings {
	if b != nil && b.under != nil {
		whole, _ := unite(0, b.under.trie(), &bindings{token: b.token, serial: b.serial, datum: b.datum})
		*b = *whole
	}
	return b
}

// unite overlays two tries at a level, and reports whether any binding is hidden.
func unite(level uint, under, over *bindings) (whole *bindings, hides bool) {
	switch {
	case under == nil:
		return over, false
	case over == nil:
		return under, false
	case under == over, under.branches == nil && over.branches == nil && under.token.is(over.token):
		return over, true
	}
	fork := new(struct {
		bindings
		fanned [fanOut]*bindings
	})
	fork.branches = &fork.fanned
	if under.branches != nil {
		fork.fanned = *under.branches
	} else {
		fork.fanned[under.token.digit(level)] = under
	}
	if over.branches == nil {
		branch := &fork.fanned[over.token.digit(level)]
		*branch, hides = unite(level+1, *branch, over)
		return &fork.bindings, hides
	}
	for i, branch := range over.branches {
		var hidden bool
		fork.fanned[i], hidden = unite(level+1, fork.fanned[i], branch)
		hides = hides || hidden
	}
	return &fork.bindings, hides
}

// declared lists the bindings other than those of globals, earliest first.
func (b *bindings) declared() []*bindings {
	all := b.trie().appendDeclared(nil)
	slices.SortFunc(all, func(x, y *bindings) int { return cmp.Compare(x.serial, y.serial) })
	return all
}

func (b *bindings) appendDeclared(all []*bindings) []*bindings {
	switch {
	case b == nil:
	case b.branches != nil:
		for _, branch := range b.branches {
			all = branch.appendDeclared(all)
		}
	case b.serial != 0:
		all = append(all, b)
	}
	return all
}
