package typeset

// A rule takes one line, with its result, and its premises stand below it. The
// state is not repeated: a note keeps the value that was shown last, reading
// down the page. "where" gives it as a rule begins, and "now" as it ends.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/semlab/semlab/internal/derivation"
)

const (
	// comfortableWidth is how long a line may grow by taking in another.
	comfortableWidth = 76
	// argumentWidth is the longest store that is written out as an argument.
	argumentWidth = 36
)

type layout struct {
	notation
	shown map[string]string // the latest text of each note
}

func layOut(d *derivation.Derivation) []*line {
	l := layout{notations[d.Semantics], map[string]string{}}
	return l.steps(d.Steps)
}

func (l layout) steps(steps []*derivation.Step) []*line {
	var lines []*line
	for _, step := range steps {
		if step.Round > 0 {
			lines = append(lines, lineOf(remarkRole, "round "+grouped(step.Round)))
		}
		word, isCombinator := combinatorOf(step.Head)
		switch {
		case step.Folded > 0:
			lines = append(lines, l.fold(step))
		case isCombinator && step.Phrase == "" && !collapsed(step):
			lines = append(lines, l.combination(step, word)...)
		default:
			lines = append(lines, l.rule(step))
		}
	}
	return lines
}

// collapsed reports whether a step has premises, and shows none of them.
func collapsed(step *derivation.Step) bool {
	return len(step.Premises) == 1 && step.Premises[0].Folded > 0 && step.Premises[0].Premises == nil
}

func (l layout) fold(step *derivation.Step) *line {
	text := "… " + foldedRules(step)
	if step.Levels > 0 {
		text += ", and " + counted(step.Levels, "level") + " further down:"
	}
	folded := lineOf(remarkRole, text)
	folded.Below = l.steps(step.Premises)
	return folded
}

func foldedRules(fold *derivation.Step) string {
	if fold.Rounds > 0 {
		return counted(fold.Folded, "rule") + " in " + counted(fold.Rounds, "round")
	}
	return counted(fold.Folded, "rule")
}

// combination sets a combinator between the operands that were performed, as the bar layout does.
func (l layout) combination(step *derivation.Step, word string) []*line {
	if len(step.Premises) == 1 {
		return l.steps(step.Premises)
	}
	var lines []*line
	for i := range step.Premises {
		if i > 0 {
			lines = append(lines, &line{Spans: []span{{wordRole, word}}, Rule: step.Rule})
		}
		lines = append(lines, &line{Below: l.steps(step.Premises[i : i+1])})
	}
	return lines
}

func (l layout) rule(step *derivation.Step) *line {
	head := &line{Rule: step.Rule}
	l.addHead(head, step)
	head.Below = l.changes("where", step.Before)
	// An equation that comes to one primitive action takes one line.
	if l.performs && len(step.Premises) == 1 && step.Premises[0].Premises == nil && step.Phrase != "" && !collapsed(step) {
		step = step.Premises[0]
		head.add(plainRole, " = ")
		l.addHead(head, step)
	}

	l.addResult(head, step)
	if collapsed(step) {
		head.add(remarkRole, "  … "+foldedRules(step.Premises[0]))
	}
	if step.Written != "" {
		head.add(resultRole, "  writes "+step.Written)
	}
	if given := l.given(step); head.width()+utf8.RuneCountInString(given) <= comfortableWidth {
		head.add(stateRole, prefixed("   ", given))
	} else if given != "" {
		head.Below = slices.Insert(head.Below, 0, lineOf(stateRole, given))
	}

	if !collapsed(step) {
		head.Below = append(head.Below, l.steps(step.Premises)...)
	}
	// What an action produces is in its result.
	if step.Ending == derivation.Completed && !strings.HasPrefix(step.Result, "produces") {
		head.Below = append(head.Below, l.changes("now", step.After)...)
	}
	return head
}

func (l layout) addHead(to *line, step *derivation.Step) {
	before, after, hasPhrase := strings.Cut(step.Rule.Head, "□")
	if !hasPhrase {
		if action := noteOf(step.Before, actionLabel); action != "" {
			before = action
		}
		to.add(plainRole, before)
		return
	}
	to.Source = step.Line
	to.add(plainRole, before)
	to.add(phraseRole, step.Phrase)
	to.add(plainRole, after)
	if store := noteOf(step.Before, l.argument); l.writtenOut(derivation.Note{Label: l.argument, Text: store}) {
		to.add(stateRole, " "+store)
	} else {
		to.add(plainRole, prefixed(" ", l.argument))
	}
}

// writtenOut reports whether a note stands in the rules themselves, and so needs no line.
func (l layout) writtenOut(note derivation.Note) bool {
	return l.argument != "" && note.Label == l.argument && utf8.RuneCountInString(note.Text) <= argumentWidth
}

func (l layout) addResult(to *line, step *derivation.Step) {
	sign, result := " = ", step.Result
	if l.performs {
		sign = " ⇒ "
	}
	continuation, _ := l.continuation(step)
	switch step.Ending {
	case derivation.Failed:
		to.add(plainRole, sign)
		to.add(failureRole, result)
		return
	case derivation.Abandoned:
		to.add(failureRole, "  "+strings.TrimSpace(continuation+" dropped"))
		return
	case derivation.Completed, derivation.Unfinished:
	}
	switch store := noteOf(step.After, l.argument); {
	case l.performs && (result == "completes" || result == "unfolds"):
		result = ""
	case continuation == "κ":
		result = prefixed("κ ", result)
	case store != "" && !l.writtenOut(derivation.Note{Label: l.argument, Text: store}):
		result = strings.TrimSpace(strings.TrimSuffix(result, store))
	}
	if result != "" {
		to.add(plainRole, sign)
		to.add(resultRole, result)
	}
}

func (l layout) continuation(step *derivation.Step) (label, text string) {
	for _, note := range step.Before {
		if slices.Contains(l.continuations, note.Label) {
			return note.Label, note.Text
		}
	}
	return "", ""
}

// given says what a rule is handed besides the state: a continuation, or transients.
func (l layout) given(step *derivation.Step) string {
	if l.performs && readsTransients(noteOf(step.Before, actionLabel)) {
		return prefixed("given ", noteOf(step.Before, transientsLabel))
	}
	label, remains := l.continuation(step)
	// Beyond its first step, κ is the continuation of the rule above.
	if next, rest, goesOn := strings.Cut(remains, " → "); label == "κ" && goesOn && rest != "halt" {
		remains = next + " → …"
	}
	return prefixed(label+" = ", remains)
}

// changes shows the notes of the state that are not as they were shown last.
func (l layout) changes(when string, notes []derivation.Note) []*line {
	var lines []*line
	for _, note := range notes {
		if !l.isState(note) || l.shown[note.Label] == note.Text {
			continue
		}
		l.shown[note.Label] = note.Text
		text := note.Label + " = " + note.Text
		if last := len(lines) - 1; last >= 0 && lines[last].width()+utf8.RuneCountInString(text) <= comfortableWidth {
			lines[last].Spans[0].Text += ",  " + text
		} else {
			lines = append(lines, lineOf(stateRole, when+" "+text))
		}
	}
	return lines
}

func (l layout) isState(note derivation.Note) bool {
	switch note.Label {
	case derivation.GlobalsLabel:
		return l.performs // the others have the globals in their stores
	case actionLabel, transientsLabel:
		return !l.performs
	}
	return !slices.Contains(l.continuations, note.Label) && !l.writtenOut(note)
}

func noteOf(notes []derivation.Note, label string) string {
	if i := slices.IndexFunc(notes, func(note derivation.Note) bool { return note.Label == label }); i >= 0 {
		return notes[i].Text
	}
	return ""
}

// prefixed is "" for no text.
func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}
