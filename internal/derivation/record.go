package derivation

import (
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
)

const (
	// Near a failure, a rule shows its first premises and those just before the one that fails.
	firstPremises = 3
	recentRules   = 16
)

// A recording watches a surveyed run again, and builds the tree of the chosen rules.
type recording struct {
	stopper
	*subject
	chosen    []int64 // still to come, in order
	inner     []int64 // the inner end of the path to a failure
	spare     int     // how many more premises may be shown beside that path
	failure   failure
	total     int64      // how many rules the survey saw
	cutShort  bool       // and then stopped
	wanted    []int64    // the numbers of the events to note, in order
	sightings []sighting // of the wanted events

	rules, events int64
	shown         int
	applying      []*domain.Rule // every open rule
	open          []openStep     // those that are shown, after one for the whole run
}

type openStep struct {
	*Step
	nesting  int
	premises premises
	fold     *Step // its last premise, if that is a fold
	// failsAt is the number of its premise on the path to a failure, or of the rule after
	// its last; 0 unless it is to show the premises that lead up to that.
	failsAt int64
}

func (r *recording) innermost() *openStep { return &r.open[len(r.open)-1] }

func (r *recording) Enter(rule *domain.Rule, at source.Span, view domain.View) {
	if r.stopped {
		return
	}
	parent := r.innermost()
	levelsBetween := len(r.applying) - parent.nesting
	r.applying = append(r.applying, rule)
	beginsRound := levelsBetween == 0 && parent.premises.add(application{rule, at})
	if beginsRound && parent.premises.rounds == 2 {
		parent.markFirstRound()
	}

	switch {
	case len(r.chosen) > 0 && r.chosen[0] == r.rules:
		r.chosen = r.chosen[1:]
		r.show(application{rule, at}, view, levelsBetween, beginsRound)
	case levelsBetween == 0 && r.leadsToFailure(parent):
		r.spare--
		r.show(application{rule, at}, view, 0, beginsRound)
	default:
		parent.hide(beginsRound)
	}
	if r.rules++; r.cutShort && r.rules == r.total {
		r.stop()
	}
}

// leadsToFailure reports whether the latest premise of parent helps to see why the run failed.
func (r *recording) leadsToFailure(parent *openStep) bool {
	if parent.failsAt == 0 || r.spare <= 0 {
		return false
	}
	isEarly := parent.premises.count <= firstPremises && parent.premises.rounds == 1
	return isEarly || parent.failsAt-r.rules <= recentRules
}

func (o *openStep) markFirstRound() {
	if first := o.Premises[0]; first.Folded > 0 {
		first.Rounds++
	} else {
		first.Round = 1
	}
}

func (o *openStep) hide(beginsRound bool) {
	if o.fold == nil {
		o.fold = &Step{}
		o.Premises = append(o.Premises, o.fold)
	}
	o.fold.Folded++
	if beginsRound {
		o.fold.Rounds++
	}
}

func (r *recording) show(applied application, view domain.View, levelsBetween int, beginsRound bool) {
	parent := r.innermost()
	step := &Step{Rule: applied.rule, Name: applied.rule.Name, Place: r.place(applied.at), Before: notesOf(view()), Ending: Unfinished}
	if aboutPhrase(applied.rule) {
		step.Phrase = r.quote(applied.at)
	}
	step.Head = strings.Replace(applied.rule.Head, "□", step.Phrase, 1)
	if beginsRound {
		step.Round = parent.premises.rounds
	}

	if levelsBetween > 0 {
		parent.fold.Levels, parent.fold.Premises = levelsBetween, append(parent.fold.Premises, step)
	} else {
		parent.fold, parent.Premises = nil, append(parent.Premises, step)
	}

	opened := openStep{Step: step, nesting: len(r.applying), premises: premises{ofLoop: r.loops[applied.at]}}
	if i, onPath := slices.BinarySearch(r.inner, r.rules); onPath && i+1 < len(r.inner) {
		opened.failsAt = r.inner[i+1]
	} else if onPath || parent.failsAt > 0 && !aboutPhrase(applied.rule) {
		opened.failsAt = r.total // a combinator says little without its operands
	}
	r.open = append(r.open, opened)
	r.shown++
}

func (r *recording) Leave(_ *domain.Rule, _ source.Span, view domain.View) {
	if r.stopped {
		return
	}
	if step := r.innermost(); step.nesting == len(r.applying) {
		snapshot := view()
		step.After, step.Result = notesOf(snapshot), clean(snapshot.Result)
		switch {
		case snapshot.Abandoned:
			step.Ending = Abandoned
		case r.rules == r.total && r.failure.isIn(snapshot.Result):
			step.Ending = Failed
		default:
			step.Ending = Completed
		}
		r.open = r.open[:len(r.open)-1]
	}
	r.applying = r.applying[:len(r.applying)-1]
}

func (r *recording) Event(event domain.Event) {
	if r.stopped {
		return
	}
	if step := r.innermost(); event.Kind == domain.EventOutput && step.nesting == len(r.applying) {
		step.Written = event.Value.Brief(valueWidth)
	}
	if r.events++; len(r.sightings) < len(r.wanted) && r.wanted[len(r.sightings)] == r.events {
		seen := sighting{happening: happeningOf(event)}
		if len(r.applying) > 0 {
			seen.rule = r.applying[len(r.applying)-1].Name
		}
		r.sightings = append(r.sightings, seen)
	}
}

// A sighting is an event, and the rule under which a semantics reported it.
type sighting struct {
	happening
	rule string
}

func clean(text string) string { return source.Printable(phrase.Cut(text, noteWidth)) }

func notesOf(snapshot domain.Snapshot) []Note {
	var notes []Note
	for _, note := range snapshot.Notes {
		notes = append(notes, Note{note.Label, clean(note.Text)})
	}
	return notes
}
