package fuzz

// One bug makes many programs fail. Two failures are taken to have one cause if
// a diagnosed choice explains both, or if the later one, once shrunk, still has
// the traits of the earlier and no major one besides. A trait is a construct
// that shrinking could not remove.

import (
	"context"
	"maps"
	"slices"
)

// knownBugs is what has been reported of one subject.
type knownBugs struct {
	bugs    []bug
	choices map[string]string // as diagnosed
	wasted  int               // the effort spent on shrinking what turned out to be known
}

type bug struct {
	reduction
	traits, major traits
}

func (k *knownBugs) add(r reduction, behavesAs map[string]string) {
	if k.choices == nil {
		k.choices = map[string]string{}
	}
	maps.Copy(k.choices, behavesAs)
	b := bug{reduction: r}
	if len(behavesAs) == 0 { // a choice tells its failures better than traits do
		all := traitsOf(r.Case)
		b.traits, b.major = all.essential(), all.major()
	}
	k.bugs = append(k.bugs, b)
}

func (k *knownBugs) explain(ctx context.Context, s subject, a *attempt) bool {
	return len(k.choices) > 0 && s.fits(a, a.suspects[0], under(ctx, a.Case, hold(a.Setup.Choices, k.choices)))
}

// cover reports whether a shrunk failure is one of the known bugs.
func (k *knownBugs) cover(r reduction) bool {
	own := traitsOf(r.Case)
	return slices.ContainsFunc(k.bugs, func(b bug) bool {
		switch {
		case b.flaky || r.flaky:
			return b.flaky == r.flaky && b.failsLike(r.attempt)
		case b.traits == nil || !slices.Equal(b.suspects, r.suspects):
			return false
		case len(b.traits) == 0:
			return len(own) == 0 && b.failure == r.failure
		}
		// With more round it, a wrong value can lead to any kind of failure.
		mayFollow := b.failure == wrongAnswer && r.Program.Nodes > b.Program.Nodes
		return own.include(b.traits) && (b.failure == r.failure && b.major.include(own.major()) || b.failure != r.failure && mayFollow)
	})
}

// mayCover reports whether a failure that is not yet shrunk could be one of the known bugs.
func (k *knownBugs) mayCover(a *attempt) bool {
	if len(k.bugs) == 0 {
		return false
	}
	own := traitsOf(a.Case)
	return slices.ContainsFunc(k.bugs, func(b bug) bool {
		return b.traits != nil && own.include(b.traits) && (b.failure == a.failure || b.failure == wrongAnswer)
	})
}

// worthShrinking keeps what is spent on known bugs in proportion to the search,
// and spends it first on failures that look new.
func (k *knownBugs) worthShrinking(ctx context.Context, s subject, a *attempt, tested int) bool {
	const allowanceAtFirst, favourForNew = 500, 4
	allowance := allowanceAtFirst + tested
	switch {
	case k.wasted > favourForNew*allowance || k.explain(ctx, s, a):
		return false
	case k.wasted > allowance:
		return !k.mayCover(a)
	}
	return true
}
