package typeset

// A rule takes one line, with its result, and its premises stand below it. The
// state is not repeated: a note keeps the value that was shown last, reading
// down the page. "where" gives it as a rule begins, and "now" as it ends.

import (
	"cmp"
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
	// clauseWidth is the longest continuation, or action, that is added to a rule.
	clauseWidth = 64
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
		switch {
		case step.Folded > 0:
			lines = append(lines, l.fold(step))
		case isCombination(step):
			lines = append(lines, l.combination(step)...)
		default:
			lines = append(lines, l.rule(step))
		}
	}
	return lines
}

// collapsed gives one fold for all the premises of a step, if none of them would
// show more than a combinator. It gives nil otherwise, and if there are none.
func collapsed(step *derivation.Step) *derivation.Step {
	var all *derivation.Step
	for _, premise := range step.Premises {
		fold := premise
		if combinatorOf(premise.Head) != "" {
			if fold = collapsed(premise); fold != nil {
				fold = &derivation.Step{Folded: 1 + fold.Folded, Rounds: min(premise.Round, 1)}
			}
		}
		if fold == nil || fold.Folded == 0 || fold.Premises != nil {
			return nil
		}
		all = cmp.Or(all, &derivation.Step{})
		all.Folded, all.Rounds = all.Folded+fold.Folded, all.Rounds+fold.Rounds
	}
	return all
}

func isCombination(step *derivation.Step) bool {
	return combinatorOf(step.Head) != "" && step.Premises != nil && collapsed(step) == nil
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

// combination sets a combinator between its operands. As in the layout of
// terms, a bar runs down an operand that is itself a combination.
func (l layout) combination(step *derivation.Step) []*line {
	operands := operandsOf(step)
	if len(operands) == 1 {
		return l.steps(operands)
	}
	var lines []*line
	word := span{wordRole, combinatorOf(step.Head)}
	for i := range operands {
		operand := l.steps(operands[i : i+1])
		switch {
		case len(operand) > 1 && i > 0:
			lines = append(lines, &line{Spans: []span{word}, Rule: step.Rule, Below: operand})
		case len(operand) > 1:
			lines = append(lines, &line{Below: operand})
		case i > 0:
			operand[0].Spans = slices.Insert(operand[0].Spans, 0, word, span{plainRole, " "})
			fallthrough
		default:
			lines = append(lines, operand[0])
		}
	}
	return lines
}

// operandsOf leaves out the first alternatives of an or if they only found
// nothing to give. Every name is looked up by trying each sort in turn.
func operandsOf(combination *derivation.Step) []*derivation.Step {
	operands := combination.Premises
	for len(operands) > 1 && operands[0].Result == "fails" && strings.HasPrefix(noteOf(operands[0].Before, actionLabel), "give ") {
		operands = operands[1:]
	}
	return operands
}

// solePrimitive gives the short primitive action that is all there is to show of an equation, or nil.
func solePrimitive(equation *derivation.Step) *derivation.Step {
	operands := equation.Premises
	if len(operands) == 1 && isCombination(operands[0]) {
		operands = operandsOf(operands[0])
	}
	if len(operands) != 1 || operands[0].Premises != nil {
		return nil
	}
	if action := noteOf(operands[0].Before, actionLabel); action == "" || len(action) > clauseWidth {
		return nil
	}
	return operands[0]
}

func (l layout) rule(step *derivation.Step) *line {
	head := &line{Rule: step.Rule}
	l.addHead(head, step)
	head.Below = l.changes("where", step.Before)
	if primitive := solePrimitive(step); primitive != nil && step.Phrase != "" && l.given(primitive) == "" {
		step = primitive
		head.add(plainRole, " = ")
		l.addHead(head, step)
	}

	head.add(stateRole, prefixed("  given ", l.given(step)))
	l.addResult(head, step)
	fold := collapsed(step)
	if fold != nil {
		head.add(remarkRole, "  … "+foldedRules(fold))
	}
	head.add(resultRole, prefixed("  writes ", step.Written))
	if remains := l.remains(step); head.width()+utf8.RuneCountInString(remains) <= comfortableWidth {
		head.add(stateRole, prefixed("   ", remains))
	} else if remains != "" {
		head.Below = slices.Insert(head.Below, 0, lineOf(stateRole, remains))
	}

	if fold == nil {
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
			// The body of an abstraction is shown when it is enacted.
			if start, _, hasBody := strings.Cut(action, " abstraction ("); hasBody {
				action = start + " abstraction …"
			}
			to.add(plainRole, action)
			return
		}
		if word := combinatorOf(before); word != "" {
			before = "(… " + word + " …)"
		}
		// The action that a prefix such as unfolding governs stands below it.
		to.add(plainRole, strings.TrimSuffix(strings.TrimSuffix(before, " A"), " I"))
		return
	}
	to.Source = step.Line
	to.add(plainRole, before)
	to.add(phraseRole, step.Phrase)
	store := derivation.Note{Label: l.argument, Text: noteOf(step.Before, l.argument)}
	if l.writtenOut(store) {
		to.add(plainRole, strings.TrimSuffix(after, l.argument))
		to.add(stateRole, store.Text)
	} else {
		to.add(plainRole, after)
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
		if l.performs && !strings.Contains(result, " ") {
			result = "error " + result // an action gives the bare kind
		}
		to.add(plainRole, sign)
		to.add(failureRole, result)
		return
	case derivation.Abandoned:
		to.add(failureRole, "  drops "+cmp.Or(continuation, "its continuation"))
		return
	case derivation.Completed, derivation.Unfinished:
	}
	switch store := noteOf(step.After, l.argument); {
	case l.performs && (result == "completes" || result == "unfolds"):
		result = ""
	case continuation == "κ" && strings.Contains(result, " ") && !strings.ContainsAny(result[:1], "(["):
		result = "κ (" + result + ")"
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

// given is the transients of a primitive action that uses them.
func (l layout) given(step *derivation.Step) string {
	if !readsTransients(noteOf(step.Before, actionLabel)) {
		return ""
	}
	return noteOf(step.Before, transientsLabel)
}

// remains says what is to be done after a rule.
func (l layout) remains(step *derivation.Step) string {
	label, remains := l.continuation(step)
	// Beyond its first step, a continuation is mostly that of the rule above.
	steps := strings.Split(remains, " → ")
	for shown := len(steps) - 2; shown > 0 && (label == "κ" || utf8.RuneCountInString(remains) > clauseWidth); shown-- {
		remains = strings.Join(steps[:shown], " → ") + " → …"
	}
	if remains == "" {
		return ""
	}
	// Braces enclose a continuation, as they do in the equations.
	return "where " + label + " = {" + remains + "}"
}

// changes shows the notes of the state that are not as they were shown last.
func (l layout) changes(when string, notes []derivation.Note) []*line {
	var lines []*line
	for _, note := range notes {
		if l.writtenOut(note) {
			delete(l.shown, note.Label)
		}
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
	if note.Label == actionLabel || note.Label == transientsLabel {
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
