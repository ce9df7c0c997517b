package notation

import (
	"maps"
	"slices"
	"testing"

	"github.com/semlab/semlab/domain"
)

// A model performs actions as their descriptions say, by plain recursion, with a
// slice for transients and a map for bindings. It has the engine evaluate the
// primitive actions, one at a time, so it checks all that lies between them.
type model struct{ *engine }

type flow struct {
	transients []transient
	bindings   map[string]*bindings
}

func (m *model) perform(n, unfolding *node, in flow) (flow, ending) {
	switch n.op {
	case opUnfolding:
		return m.perform(n.first, n, in)
	case opUnfold:
		if m.repeat(unfolding) == nil {
			return flow{}, aborted
		}
		return m.perform(unfolding.first, unfolding, in)
	case opEscape:
		return flow{transients: in.transients}, escaped
	case opEnact:
		m.receive(in, unfolding)
		enacted := m.enact(n)
		if enacted == nil {
			return flow{}, m.failure()
		}
		return m.perform(enacted.first, m.unfolding, flow{slices.Clone(m.given(nil)), byToken(m.bindings)})
	default:
	}
	if !n.op.infix() {
		m.receive(in, unfolding)
		end := m.descend(n)
		return flow{slices.Clone(m.stack[m.base:]), byToken(m.produced)}, end
	}

	commits := m.commits
	first, end := m.perform(n.first, unfolding, in)
	switch {
	case n.op == opOr && end == failed && m.commits == commits:
		return m.perform(n.second, unfolding, in)
	case n.op == opTrap && end == escaped:
		return m.perform(n.second, unfolding, flow{first.transients, in.bindings})
	case n.op == opOr, n.op == opTrap, end != completed:
		return first, end
	case n.op == opThen:
		in.transients, first.transients = first.transients, nil
	case n.op == opHence:
		in.bindings, first.bindings = first.bindings, nil
	case n.op == opBefore:
		in.bindings = overlaid(in.bindings, first.bindings)
	}
	second, end := m.perform(n.second, unfolding, in)
	if end != completed {
		return second, end
	}
	whole := flow{slices.Concat(first.transients, second.transients), overlaid(first.bindings, second.bindings)}
	if labelsClash(whole.transients) || !n.op.overlays() && len(whole.bindings) < len(first.bindings)+len(second.bindings) {
		return flow{}, failed
	}
	return whole, completed
}

// receive sets the engine up for one primitive action.
func (m *model) receive(in flow, unfolding *node) {
	count := int32(len(in.transients))
	m.stack, m.frames, m.unfolding = slices.Clone(in.transients), nil, unfolding
	m.situation = situation{bindings: trie(in.bindings), high: count, base: count}
}

func overlaid(under, over map[string]*bindings) map[string]*bindings {
	whole := map[string]*bindings{}
	maps.Copy(whole, under)
	maps.Copy(whole, over)
	return whole
}

func byToken(b *bindings) map[string]*bindings {
	all := map[string]*bindings{}
	for _, text := range randomTokens {
		if found := b.find(newToken(text)); found != nil {
			all[text] = &bindings{token: found.token, serial: found.serial, datum: found.datum}
		}
	}
	return all
}

func trie(all map[string]*bindings) (whole *bindings) {
	for _, b := range all {
		whole = overlay(whole, b)
	}
	return whole
}

func TestRandomTermsAreAsTheModelPerformsThem(t *testing.T) {
	statuses := map[domain.Status]int{}
	for seed := range 6000 {
		d := newDice(seed)
		term := d.surroundings()(d.action(2 + seed%4))
		want := summary(performBy(t.Context(), term, nil, func(e *engine, root *node) ending {
			whole, end := (&model{e}).perform(root, nil, flow{bindings: byToken(e.bindings)})
			e.stack, e.base, e.produced, e.culprit = whole.transients, 0, trie(whole.bindings), root
			return end
		}))
		for _, observer := range []domain.Observer{nil, silent{}} {
			result := Perform(t.Context(), term, observer)
			if got := summary(result); got != want {
				t.Fatalf("seed %d, observer %v:\n%sgot  %s\nwant %s", seed, observer, printed(t, term, Bars), got, want)
			}
			statuses[result.Status]++
		}
	}
	if len(statuses) != 3 {
		t.Errorf("the terms ended only in %v", statuses)
	}
}
