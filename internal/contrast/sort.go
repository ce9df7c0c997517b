package contrast

// A start should give a boolean to a global that is tested and an integer to
// one that is added to, or else nearly every start ends in a type error. Sorts
// record which is which. They are no types: nothing is rejected, and a global
// may be taken for both.

// kinds is a set of the kinds of initial value.
type kinds uint8

const (
	integers kinds = 1 << iota
	booleans
)

// A part names a sort within another: a component, an element, what a reference
// points to, a function's result, or from 0 up a routine's parameter.
type part int

const (
	firstPart part = -1 - iota
	secondPart
	elementPart
	targetPart
	resultPart
)

// A sort is what is known of a name or an expression. Sorts between which a
// value passes are joined into a class, which its root stands for.
type sort struct {
	own    kinds // what an operator or a test demands of this very name
	parent *sort
	shared kinds // of a root: what is known of any member
	parts  map[part]*sort
}

func (s *sort) root() *sort {
	for s.parent != nil {
		if s.parent.parent != nil {
			s.parent = s.parent.parent
		}
		s = s.parent
	}
	return s
}

func (s *sort) part(p part) *sort {
	root := s.root()
	if root.parts == nil {
		root.parts = map[part]*sort{}
	}
	if root.parts[p] == nil {
		root.parts[p] = &sort{}
	}
	return root.parts[p]
}

func (s *sort) join(other *sort) *sort {
	if a, b := s.root(), other.root(); a != b {
		b.parent = a
		a.shared |= b.shared
		// A sort may be its own part, as in p := ref p. So this makes no new
		// sort, and ends because each level leaves one class fewer.
		for p, inner := range b.parts {
			switch root := a.root(); {
			case root.parts[p] != nil:
				root.parts[p].join(inner)
			case root.parts == nil:
				root.parts = map[part]*sort{p: inner}
			default:
				root.parts[p] = inner
			}
		}
	}
	return s
}

func (s *sort) demand(k kinds) {
	s.own |= k
	s.root().shared |= k
}

// kinds prefers a name's own uses to those of its class, since one variable may
// hold an integer first and a boolean later.
func (s *sort) kinds() kinds {
	switch {
	case s.own != 0:
		return s.own
	case s.root().shared != 0:
		return s.root().shared
	}
	return integers
}
