package derivation

// Every rule gets a cost: that of the rule it is a premise of, and more for
// lying deeper, later, or in a later round of a loop. The cheapest are shown.
// So a short run is shown whole, and in a long one the detail fades out.

import (
	"cmp"
	"container/heap"
	"maps"
	"slices"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

const (
	costOfRound     = 3
	premisesPerCost = 8
	// mostNesting keeps the tree within what browsers and readers of JSON can take.
	mostNesting = 150
)

// A candidate is a rule that may be shown.
type candidate struct {
	number      int64 // rules are numbered from 0, as they are entered
	cost        int64
	level       int  // 1 for the outermost
	aboutPhrase bool // if not, its premises are on its own level
	parent      *candidate
	premises    premises
	last        int64 // the number of its last premise
}

func compareCosts(a, b *candidate) int {
	return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(a.number, b.number))
}

// candidates is a heap with the dearest on top.
type candidates []*candidate

func (h candidates) Len() int           { return len(h) }
func (h candidates) Less(i, j int) bool { return compareCosts(h[i], h[j]) > 0 }
func (h candidates) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *candidates) Push(c any)        { *h = append(*h, c.(*candidate)) }

func (h *candidates) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

// A survey watches a run without asking for a single view.
type survey struct {
	eventLog
	loops         map[source.Span]bool
	depth, length int
	mostRules     int64 // it stops after so many; 0 for never

	rules    int64
	nesting  int
	path     []int64      // the rules that were open when the latest was entered, and that one
	open     []*candidate // the open rules, as far down as they are candidates, after one for the whole run
	cheapest candidates
}

func newSurvey(s *subject, depth, length int, mostRules int64) *survey {
	return &survey{
		eventLog: newEventLog(0, allEvents), loops: s.loops, depth: depth, length: length, mostRules: mostRules,
		open: []*candidate{{aboutPhrase: true}},
	}
}

func (s *survey) Enter(rule *domain.Rule, at source.Span, _ domain.View) {
	if s.stopped {
		return
	}
	s.heard = true
	s.path = append(s.path[:s.nesting], s.rules)
	if s.nesting++; s.nesting == len(s.open) {
		s.consider(application{rule, at})
	}
	if s.rules++; s.rules == s.mostRules {
		s.stop()
	}
}

func (s *survey) Leave(*domain.Rule, source.Span, domain.View) {
	if !s.stopped {
		s.open = s.open[:min(len(s.open), s.nesting)]
		s.nesting--
	}
}

// consider makes a premise of the innermost candidate a candidate too, if it is cheap enough.
func (s *survey) consider(premise application) {
	parent := s.open[len(s.open)-1]
	parent.premises.add(premise)
	parent.last = s.rules

	cost := parent.cost + parent.premises.count/premisesPerCost + (parent.premises.rounds-1)*costOfRound
	level := parent.level
	if parent.aboutPhrase {
		cost, level = cost+1, level+1
	}
	full := len(s.cheapest) == s.length
	if s.depth > 0 && level > s.depth || s.nesting > mostNesting || full && cost >= s.cheapest[0].cost {
		return
	}
	if full {
		heap.Pop(&s.cheapest)
	}
	c := &candidate{
		number: s.rules, cost: cost, level: level, aboutPhrase: aboutPhrase(premise.rule),
		parent: parent, premises: premises{ofLoop: s.loops[premise.at]},
	}
	heap.Push(&s.cheapest, c)
	s.open = append(s.open, c)
}

// chosen gives the numbers of the rules to show. A rule that shows any premise
// shows its last too: the test that ends a loop, or the last command of a block.
func (s *survey) chosen() []int64 {
	numbers := map[int64]bool{}
	for _, c := range slices.SortedFunc(slices.Values(s.cheapest), compareCosts) {
		wanted := []int64{c.number, c.parent.last}
		// A round that is one combinator has the loop's test as its first operand.
		if rounds := c.parent.premises; rounds.rounds > 1 && !aboutPhrase(rounds.first.rule) {
			wanted = append(wanted, c.parent.last+1)
		}
		for _, number := range wanted {
			cutOff := s.stopped && number != c.number && slices.Contains(s.path, c.parent.last)
			if len(numbers) < s.length && !cutOff {
				numbers[number] = true
			}
		}
	}
	return slices.Collect(maps.Keys(numbers))
}
