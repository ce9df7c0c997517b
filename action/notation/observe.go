package notation

import (
	"strings"

	"github.com/semlab/semlab/domain"
)

// An observer hears of the rules in a term's annotations, and of its
// combinators and primitive actions. Each leaves a
// frame that reports its end. To keep a derivation short, a chain such as
// A₁ and then A₂ and then A₃ is one rule, and putting a label on is none.

const (
	viewWidth = 40 // of one datum
	viewItems = 12 // transients or bindings in one note
)

// enter reports that n is about to be performed.
func (e *engine) enter(n *node) {
	rule := e.ruleOf(n)
	if rule == nil {
		return
	}
	at := e.at
	if n.op == opAt {
		at = n.at
	}
	mark := e.Enter(rule, at, func() domain.Snapshot {
		snapshot := e.snapshot(e.bindings)
		given := domain.Note{Label: "transients", Text: e.showTransients(e.low, e.high)}
		snapshot.Notes = append([]domain.Note{given}, snapshot.Notes...)
		if n.op >= opComplete {
			snapshot.Notes = append([]domain.Note{{Label: "action", Text: n.brief()}}, snapshot.Notes...)
		}
		return snapshot
	})
	e.push(n, watching).count = int64(mark)
}

func (e *engine) ruleOf(n *node) *domain.Rule {
	switch {
	case n.op.annotation():
		return n.rule
	case e.continuesChain(n), n.onlyLabels(), n.op == opThen && n.second.onlyLabels():
		return nil
	}
	return n.op.rule()
}

// continuesChain reports whether n is the rest of the chain that was entered last.
func (e *engine) continuesChain(n *node) bool {
	chained := e.chained == n
	e.chained = nil
	return chained
}

// leave reports how the rule of a frame has ended.
func (e *engine) leave(f *frame, end ending) {
	e.Leave(domain.Mark(f.count), func() domain.Snapshot {
		received := f.bindings
		if end == completed {
			received = overlay(received, e.produced)
		}
		snapshot := e.snapshot(received)
		snapshot.Result = e.showEnding(f, end)
		return snapshot
	})
}

// leaveToUnfold reports that all which is left of a rule is the next iteration.
func (e *engine) leaveToUnfold(f *frame) {
	e.Leave(domain.Mark(f.count), func() domain.Snapshot {
		snapshot := e.snapshot(f.bindings)
		snapshot.Result = "unfolds"
		return snapshot
	})
}

func (e *engine) snapshot(received *bindings) domain.Snapshot {
	declared := received.declared()
	return domain.Snapshot{
		Bindings: machineBindings(declared),
		Notes:    []domain.Note{{Label: "bindings", Text: showBindings(declared)}},
	}
}

func (e *engine) showEnding(f *frame, end ending) string {
	switch end {
	case escaped:
		return "escapes with " + e.showTransients(e.base, e.top())
	case failed:
		return "fails"
	case aborted:
		return e.fault.String()
	case completed:
	}
	var parts []string
	if e.top() > f.base {
		parts = append(parts, "gives "+e.showTransients(f.base, e.top()))
	}
	if e.produced != nil {
		parts = append(parts, "produces "+showBindings(e.produced.declared()))
	}
	if parts == nil {
		return "completes"
	}
	return strings.Join(parts, ", ")
}

func (e *engine) showTransients(low, high int32) string {
	texts := describeTransients(e.stack[low:high], viewItems, viewWidth)
	if len(texts) == 1 && e.stack[low].label == 0 {
		return texts[0]
	}
	return "⟨" + strings.Join(texts, ", ") + "⟩"
}

func showBindings(declared []*bindings) string {
	var texts []string
	if len(declared) > viewItems {
		texts, declared = []string{"…"}, declared[len(declared)-viewItems:]
	}
	for _, b := range declared {
		texts = append(texts, b.token.text+" ↦ "+b.brief(viewWidth))
	}
	return "{" + strings.Join(texts, ", ") + "}"
}
