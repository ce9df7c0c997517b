package notation

import (
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/ledger"
)

// An observer hears of the rules in a term's annotations, and of its
// combinators and primitive actions. Each leaves a
// frame that reports its end. To keep a derivation short, a chain such as
// A₁ and then A₂ and then A₃ is one rule, and putting a label on is none.

const viewWidth = 40 // of one datum

// A watch is what an observed performance keeps besides.
type watch struct {
	chained *node // the rest of a chain of one combinator
	cells   *ledger.Ledger
	live    []int // by mark: how many cells there were as the rule was entered
}

func newWatch(m *domain.Machine) *watch {
	return &watch{cells: ledger.New(m,
		func(number int) string { return "cell" + ledger.Subscript(number) },
		func(name string) string { return "cell(" + name + ")" })}
}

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
	e.watch.live = append(e.watch.live[:mark], e.watch.cells.Live())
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
	chained := e.watch.chained == n
	e.watch.chained = nil
	return chained
}

// leave reports how the rule of a frame has ended.
func (e *engine) leave(f *frame, end ending) {
	if end != aborted && !e.handsOnCells(f, end) {
		e.watch.cells.Release(min(e.watch.live[f.count], e.watch.cells.Live()))
	}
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

// handsOnCells reports whether what follows a rule may use the cells that it allocated.
func (e *engine) handsOnCells(f *frame, end ending) bool {
	return end == completed && e.produced != nil ||
		slices.ContainsFunc(e.stack[min(f.base, e.top()):], func(t transient) bool { return t.cell != nil })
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
		Notes: []domain.Note{
			{Label: "bindings", Text: e.showBindings(declared)},
			{Label: "storage", Text: "{" + e.watch.cells.Store().String() + "}"},
		},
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
		parts = append(parts, "produces "+e.showBindings(e.produced.declared()))
	}
	if parts == nil {
		return "completes"
	}
	return strings.Join(parts, ", ")
}

func (e *engine) showTransients(low, high int32) string {
	texts := describeTransients(e.stack[low:high], ledger.Shown, e.show)
	if len(texts) == 1 && e.stack[low].label == 0 {
		return texts[0]
	}
	return "⟨" + strings.Join(texts, ", ") + "⟩"
}

func (e *engine) showBindings(declared []*bindings) string {
	return "{" + ledger.Mapping(declared, func(b *bindings) (string, string) { return b.token.text, e.show(b.datum) }) + "}"
}

// show names a cell if the performance is observed, so that two names for one cell can be seen.
func (e *engine) show(d datum) string {
	switch {
	case e.watch != nil && d.cell != nil:
		return e.watch.cells.Store().Location(d.cell)
	case e.watch != nil && d.in(Reference):
		return e.watch.cells.Store().Value(d.value)
	}
	return d.brief(viewWidth)
}
