package web

import (
	"slices"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
)

// A recorder counts all the moments of a run and keeps one page of them. Its
// memory grows with the depth of the run, as the run's own does, not with its length.
type recorder struct {
	places            places
	from, afterEvents int
	stop              func()

	moments int  // so far
	cut     bool // there were more than maxMoments
	open    []openRule

	events, written int
	recentEvents    []event
	recentOutput    []string

	kept   []moment
	rules  map[string]ruleEntry
	leaves map[int]int // from the Enter of each awaited rule to its Leave
}

type openRule struct {
	rule    *domain.Rule
	at      source.Span
	enter   int32
	awaited bool // a kept moment needs to know when it is left
}

func newRecorder(places places, from, afterEvents int, stop func()) *recorder {
	return &recorder{
		places: places, from: from, afterEvents: afterEvents, stop: stop,
		kept: []moment{}, rules: map[string]ruleEntry{}, leaves: map[int]int{},
	}
}

func (r *recorder) Enter(rule *domain.Rule, at source.Span, view domain.View) {
	if r.hasRoom() {
		r.open = append(r.open, openRule{rule: rule, at: at, enter: int32(r.moments)})
		r.pass(view)
	}
}

func (r *recorder) Leave(_ *domain.Rule, _ source.Span, view domain.View) {
	if !r.hasRoom() {
		return
	}
	now := r.moments
	r.pass(view)
	if left := r.open[len(r.open)-1]; left.awaited {
		r.leaves[int(left.enter)] = now
	}
	r.open = r.open[:len(r.open)-1]
}

func (r *recorder) Event(e domain.Event) {
	if r.cut || len(r.kept) == pageLength {
		return
	}
	r.events++
	if e.Kind == domain.EventOutput {
		r.written++
		r.recentOutput = append(last(r.recentOutput, momentOutput-1), e.Value.Brief(momentWidth))
	}
	if r.wantsNext() && len(r.recentEvents) < momentEvents {
		text := phrase.Cut(e.Name, momentWidth)
		if e.Kind != domain.EventCall {
			text = e.Value.Brief(momentWidth)
		}
		r.recentEvents = append(r.recentEvents, event{e.Kind, text})
	}
}

// hasRoom reports whether another moment counts, and stops the run if not.
func (r *recorder) hasRoom() bool {
	if r.moments == maxMoments && !r.cut {
		r.cut = true
		r.stop()
	}
	return !r.cut
}

func (r *recorder) wantsNext() bool {
	return r.moments >= r.from && r.events >= r.afterEvents && len(r.kept) < pageLength
}

// pass counts a moment of the innermost open rule, and keeps it if it is on the page.
func (r *recorder) pass(view domain.View) {
	if r.wantsNext() {
		r.keep(view())
	}
	r.moments++
}

func (r *recorder) keep(snapshot domain.Snapshot) {
	depth := len(r.open) - 1
	current := r.open[depth]
	r.rules[current.rule.Name] = ruleEntry{current.rule.Head, current.rule.Equation}
	r.open[depth].awaited, r.open[max(0, depth-1)].awaited = true, true

	m := moment{
		Index: r.moments, application: r.application(current), Depth: depth, Within: []application{},
		Leaving: r.moments != int(current.enter), Abandoned: snapshot.Abandoned,
		Result: phrase.Cut(snapshot.Result, shownWidth), Notes: []named{},
		Events: append([]event{}, r.recentEvents...), EventsLen: r.events,
		Output: append([]string{}, r.recentOutput...), OutputLen: r.written,
	}
	for _, around := range last(r.open[:depth], momentRules) {
		m.Within = append(m.Within, r.application(around))
	}
	for _, note := range snapshot.Notes {
		m.Notes = append(m.Notes, named{note.Label, phrase.Cut(note.Text, shownWidth)})
	}
	m.State, m.StateLen = showState(snapshot)
	r.kept, r.recentEvents = append(r.kept, m), nil
}

func (r *recorder) application(open openRule) application {
	return application{open.rule.Name, r.places.of(open.at), int(open.enter)}
}

// showState gives the latest of the variables and constants that are not
// hidden, earliest first, and how many there are.
func showState(snapshot domain.Snapshot) ([]named, int) {
	var visible []domain.Binding
	seen := map[string]bool{}
	for _, binding := range slices.Backward(slices.Concat(snapshot.Globals, snapshot.Bindings)) {
		if !seen[binding.Name] && !binding.Routine {
			visible = append(visible, binding)
		}
		seen[binding.Name] = true
	}
	state := []named{}
	for _, binding := range slices.Backward(first(visible, momentNames)) {
		state = append(state, named{phrase.Cut(binding.Name, momentWidth), binding.Brief(momentWidth, visible)})
	}
	return state, len(visible)
}

// page gives the kept moments, now that it is known where their rules are left.
func (r *recorder) page() []moment {
	leave := func(a application) int {
		if moment, left := r.leaves[a.Enter]; left {
			return moment
		}
		return r.moments - 1
	}
	for i := range r.kept {
		m := &r.kept[i]
		m.Leave, m.Out = leave(m.application), r.moments-1
		if m.Depth > 0 {
			m.Out = leave(m.Within[len(m.Within)-1])
		}
	}
	return r.kept
}
