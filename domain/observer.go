package domain

import "github.com/semlab/semlab/source"

// A Rule is one equation of a semantics. Derivations, coverage and the printed
// equations all name rules from the one table that each semantics keeps.
type Rule struct {
	Name string // short and unique within the semantics, such as "while"
	// Head is the left-hand side with □ for the phrase, as in "execute⟦□⟧".
	// A derivation puts the source text there.
	Head string
	// Equation is the whole equation in plain Unicode, on one or more lines.
	Equation string
}

// An Observer watches a run. Every Enter is matched by a Leave, properly nested.
// It is called on the run's own goroutine, and must not wait for another run.
type Observer interface {
	Enter(rule *Rule, at source.Span, view View)
	Leave(rule *Rule, at source.Span, view View)
	Event(event Event)
}

// A View computes a snapshot on demand. It, and the variables in the snapshot,
// are good only until the observer's method returns.
type View func() Snapshot

// A Snapshot is the state of a run as a rule is entered or left.
type Snapshot struct {
	// Bindings are the declared names in scope, earliest first; a later one hides an earlier.
	Bindings []Binding
	// Globals are those given or assigned a value so far. The machine fills them in.
	Globals []Binding
	// Notes say the state in the semantics' own notation.
	Notes []Note
	// Result is what the rule yields, when it is left; "" if there is nothing to say.
	Result string
	// Abandoned is set when a rule is left because control never came back to
	// it. Such a snapshot has only Globals.
	Abandoned bool
}

// A Note is one labelled part of a snapshot, such as an environment.
type Note struct{ Label, Text string }

// EventKind is a kind of event.
type EventKind string

// The kinds of event.
const (
	EventStore  EventKind = "store"
	EventOutput EventKind = "output"
	EventCall   EventKind = "call"
)

// An Event is something that every semantics does, in the same order.
// The machine reports it.
type Event struct {
	Kind  EventKind
	At    source.Span
	Value Value  // stored or written
	Name  string // of the routine called
}

type openRule struct {
	rule *Rule
	at   source.Span
}

// A Mark identifies a rule that has been entered and not yet left.
type Mark int

// Observed reports whether anyone is watching. Only then may a semantics call
// [Machine.Enter] and [Machine.Leave].
func (m *Machine) Observed() bool { return m.observer != nil }

// Enter reports that a rule is applied to the phrase at a span.
func (m *Machine) Enter(rule *Rule, at source.Span, view View) Mark {
	m.open = append(m.open, openRule{rule, at})
	m.observer.Enter(rule, at, m.withGlobals(view))
	return Mark(len(m.open) - 1)
}

// Leave reports that the marked rule is done. Rules entered since, and still
// open, are left first as abandoned; so are all that are open when the run ends.
func (m *Machine) Leave(mark Mark, view View) {
	m.abandonRules(mark + 1)
	m.leaveInnermost(view)
}

func (m *Machine) abandonRules(keep Mark) {
	for len(m.open) > int(keep) {
		m.leaveInnermost(func() Snapshot { return Snapshot{Abandoned: true} })
	}
}

func (m *Machine) leaveInnermost(view View) {
	innermost := m.open[len(m.open)-1]
	m.open = m.open[:len(m.open)-1]
	m.observer.Leave(innermost.rule, innermost.at, m.withGlobals(view))
}

// withGlobals adds the globals to a view. One view is in use at a time, so one
// closure serves for all, and a rule that nobody looks at allocates nothing.
func (m *Machine) withGlobals(view View) View {
	m.view = view
	if m.viewWithGlobals == nil {
		m.viewWithGlobals = func() Snapshot {
			snapshot := m.view()
			snapshot.Globals = m.Globals()
			return snapshot
		}
	}
	return m.viewWithGlobals
}
