package notation

import (
	"cmp"
	"slices"
)

// Bindings are immutable, since closures keep them. They are a trie on the
// hash of the token, so a look-up takes a few loads however many there are,
// and an overlay copies only the paths on which both sides have something.

const (
	digitBits = 3
	fanOut    = 1 << digitBits
)

// bindings is nil for none; otherwise it has branches, or is one binding.
type bindings struct {
	branches *[fanOut]*bindings
	binder   *node // has the token and its hash
	serial   int64 // counts the bindings made before; 0 for a global
	datum
}

// hashDigits is how many digits of a token's path come from its hash.
const hashDigits = 64 / digitBits

// digit is the branch that the token of n takes at a level. Should two hashes
// be equal, the path goes on with the bits of the token, and a 1 to end them.
func (n *node) digit(level uint) uint64 {
	if level < hashDigits {
		return uint64(n.number) >> (level * digitBits) % fanOut
	}
	bit, token := level-hashDigits, *n.token+"\x01"
	if bit/8 >= uint(len(token)) {
		return 0
	}
	return uint64(token[bit/8] >> (bit % 8) & 1)
}

func (n *node) sameToken(other *node) bool {
	return n.number == other.number && *n.token == *other.token
}

// find gives the binding of the token of n, or nil.
func (b *bindings) find(n *node) *bindings {
	for level := uint(0); b != nil; level++ {
		if b.branches == nil {
			if n.sameToken(b.binder) {
				return b
			}
			break
		}
		b = b.branches[n.digit(level)]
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
	case under == over, under.branches == nil && over.branches == nil && under.binder.sameToken(over.binder):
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
		fork.fanned[under.binder.digit(level)] = under
	}
	if over.branches == nil {
		branch := &fork.fanned[over.binder.digit(level)]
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
