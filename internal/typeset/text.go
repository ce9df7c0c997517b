package typeset

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/semlab/semlab/internal/derivation"
	"github.com/semlab/semlab/source"
)

// proseWidth is where a legend is wrapped.
const proseWidth = 100

// ANSI attributes.
const (
	bold  = "1"
	faint = "2"
)

var attributes = map[role]string{phraseRole: bold, resultRole: "32", failureRole: "31", stateRole: "36", wordRole: bold, remarkRole: faint}

type textWriter struct {
	strings.Builder
	indenter
	colour bool
}

func (w *textWriter) paint(attribute, text string) {
	if w.colour && attribute != "" && text != "" {
		text = "\x1b[" + attribute + "m" + text + "\x1b[0m"
	}
	w.WriteString(text)
}

// Text gives the derivations and their common events, each followed by an empty
// line. It leaves out the outcomes, which a terminal gets as run prints them.
func Text(e *derivation.Explanation, colour bool) string {
	w := &textWriter{colour: colour}
	for _, d := range e.Derivations {
		w.section(sectionOf(d))
	}
	if events := tableOf(e); events != nil {
		w.table(events)
	}
	return w.String()
}

func (w *textWriter) heading(semantics string) {
	w.paint(bold, semantics)
	w.WriteString(prefixed(": ", notations[semantics].about) + "\n")
}

func (w *textWriter) prose(text string) {
	var current string
	for word := range strings.FieldsSeq(text) {
		if current != "" && uniseg.StringWidth(current+" "+word) > proseWidth {
			w.paint(faint, current)
			w.WriteString("\n")
			current = ""
		}
		current = strings.TrimPrefix(current+" "+word, " ")
	}
	if current != "" {
		w.paint(faint, current)
		w.WriteString("\n")
	}
}

// section puts the line of the program and the name of the rule in a margin.
func (w *textWriter) section(s section) {
	w.heading(s.Semantics)
	w.prose(s.Legend)
	w.WriteString("\n")

	numberWidth, nameWidth := 0, 0
	eachLine(s.Lines, 0, func(l *line, _ int) {
		number, name := l.margin()
		numberWidth, nameWidth = max(numberWidth, len(number)), max(nameWidth, len(name))
	})
	eachLine(s.Lines, 0, func(l *line, depth int) {
		number, name := l.margin()
		bars, skipped := w.indent(depth)
		drawn := []rune(strings.Repeat("│ ", bars))
		if skipped > 0 {
			copy(drawn, []rune(fmt.Sprintf("+%-5d", skipped)))
		}
		w.paint(faint, fmt.Sprintf("%*s %-*s  %s", numberWidth, number, nameWidth, name, string(drawn)))
		for _, s := range l.Spans {
			w.paint(attributes[s.Role], s.Text)
		}
		w.WriteString("\n")
	})
	w.prose(s.Footing)
	w.WriteString("\n")
}

func (l *line) margin() (number, name string) {
	if l.Source > 0 {
		number = strconv.Itoa(l.Source)
	}
	if l.Rule != nil {
		name = l.Rule.Name
	}
	return number, name
}

func (w *textWriter) table(t *table) {
	w.paint(bold, t.Title+":")
	w.WriteString("\n")
	rows := [][]string{append([]string{"event", "line", "phrase", ""}, t.Semantics...)}
	for _, r := range t.Rows {
		if r.Gap != "" {
			rows = append(rows, []string{"", "", r.Gap})
		} else {
			rows = append(rows, append([]string{r.Number, r.Line, r.Phrase, r.Does}, r.Rules...))
		}
	}
	w.columns(rows)
	w.WriteString("\n")
}

// columns lines cells up by how wide a terminal shows them.
func (w *textWriter) columns(rows [][]string) {
	widths := make([]int, len(rows[0]))
	for _, cells := range rows {
		for i, cell := range cells {
			widths[i] = max(widths[i], uniseg.StringWidth(cell))
		}
	}
	for _, cells := range rows {
		var text string
		for i, cell := range cells {
			text += "  " + cell + strings.Repeat(" ", widths[i]-uniseg.StringWidth(cell))
		}
		w.WriteString(strings.TrimRight(text, " ") + "\n")
	}
}

// PartingText says where semantics part, with the source line and what each does there.
func PartingText(file *source.File, p *derivation.Parting) string {
	var w textWriter
	v := partingVerdict(p)
	w.WriteString(v.Title + ":\n")
	if p.Line > 0 {
		w.WriteString(file.Excerpt(p.At))
	}
	var rows [][]string
	for _, f := range v.Facts {
		rows = append(rows, []string{f.Label + ":", f.Text})
	}
	w.columns(rows)
	return w.String()
}

// RulesText gives each equation under the name of its rule.
func RulesText(definitions []Definition, colour bool) string {
	w := &textWriter{colour: colour}
	for i, definition := range definitions {
		if i > 0 {
			w.WriteString("\n")
		}
		w.heading(definition.Semantics)
		for _, rule := range definition.Rules {
			w.WriteString("\n")
			w.paint(attributes[stateRole], "["+rule.Name+"]")
			w.WriteString("\n  " + strings.ReplaceAll(rule.Equation, "\n", "\n  ") + "\n")
		}
	}
	return w.String()
}
