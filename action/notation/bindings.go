package notation

import (
	"cmp"
	"slices"
)

// Bindings are immutable, since closures keep them. They are a trie on the
// key of the token, so a look-up takes a few loads however many there are,
// and an overlay copies only the paths on which both sides have something.

const (
	digitBits = 3
	fanOut    = 1 << digitBits
)

// bindings is nil for none; otherwise it has branches, or is one binding.
type bindings struct {
	branches *[fanOut]*bindings
	token    *token
	serial   int64 // counts the bindings made before; 0 for a global
	datum
}

// find gives the binding of a token, or nil.
func (b *bindings) find(t *token) *bindings {
	if !t.short() {
		return b.findLong(t)
	}
	for path := t.key; b != nil; path <<= digitBits {
		if b.branches == nil {
			if b.token.key == t.key {
				return b
			}
			break
		}
		b = b.branches[path>>(64-digitBits)]
	}
	return nil
}

// findLong is find for a token whose key may be another's too.
func (b *bindings) findLong(t *token) *bindings {
	for level := uint(0); b != nil && b.branches != nil; level++ {
		b = b.branches[t.digit(level)]
	}
	if b != nil && b.token.is(t) {
		return b
	}
	return nil
}

// overlay gives the bindings of over, and those of under that they do not hide.
// It also reports whether any are hidden.
func overlay(under, over *bindings) (whole *bindings, hides bool) { return overlayAt(0, under, over) }

func overlayAt(level uint, under, over *bindings) (whole *bindings, hides bool) {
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
		*branch, hides = overlayAt(level+1, *branch, over)
		return &fork.bindings, hides
	}
	for i, branch := range over.branches {
		var hidden bool
		fork.fanned[i], hidden = overlayAt(level+1, fork.fanned[i], branch)
		hides = hides || hidden
	}
	return &fork.bindings, hides
}

// declared lists the bindings other than those of globals, earliest first.
func (b *bindings) declared() []*bindings {
	all := b.appendDeclared(nil)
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
