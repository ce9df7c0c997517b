package typeset

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// RulesLaTeX gives the equations, each with the name of its rule in the margin.
func RulesLaTeX(definitions []Definition, fragment bool) string {
	return latex(fragment, func(w *latexWriter) {
		for i, definition := range definitions {
			if i > 0 && !fragment {
				w.WriteString("\\newpage\n")
			}
			w.semanticsHeading(definition.Semantics)
			for _, rule := range definition.Rules {
				w.equation(rule)
			}
		}
	})
}

// TermLaTeX gives a printed term of action notation, with its bars drawn.
func TermLaTeX(term string, fragment bool) string {
	// TeX reads a line whole, and sets it in a box that must fit on a page.
	const piece = 400
	return latex(fragment, func(w *latexWriter) {
		for text := range strings.Lines(source.Printable(term)) {
			depth, rest := cutBars(strings.TrimSuffix(text, "\n"))
			bars, skipped := w.indent(depth)
			margin := ""
			if skipped > 0 {
				margin = "+" + strconv.Itoa(skipped)
			}
			for part := range slices.Chunk([]rune(rest+" "), piece) {
				w.line(bars, margin, texProse(strings.TrimSpace(string(part))), "")
			}
		}
	})
}

// cutBars counts and removes the bars with which a line of action notation starts.
func cutBars(text string) (bars int, rest string) {
	for rest = text; strings.HasPrefix(rest, "| "); bars++ {
		rest = rest[len("| "):]
	}
	return bars, rest
}

// A setLine is a line of an equation, and the space that was put before it.
type setLine struct {
	text   []rune
	indent int
	space  string
}

// equation keeps a rule's lines together on one page.
func (w *latexWriter) equation(rule *domain.Rule) {
	// A bar before an arm of a case is part of the text.
	hasBars := strings.Contains(rule.Equation, "\n  | ") && !strings.Contains(rule.Equation, "→")
	var above []setLine
	name := rule.Name
	for text := range strings.SplitSeq(rule.Equation, "\n") {
		bars := 0
		if hasBars {
			bars, text = cutBars(strings.TrimPrefix(text, "  "))
		}
		rest := strings.TrimLeft(text, " ")
		indent := len(text) - len(rest)
		space := spaceUnder(above, indent)
		if above != nil {
			w.WriteString(`\nobreak`)
		}
		w.line(bars, "", space+texEquation(rest), name)
		above, name = append(above, setLine{[]rune(text), indent, space}), ""
	}
	w.WriteString("\\medskip\n")
}

// spaceUnder indents a line so that it starts under the word that it does in plain text.
func spaceUnder(above []setLine, indent int) string {
	for _, l := range slices.Backward(above) {
		switch {
		case l.indent == indent:
			return l.space
		case l.indent+2 < indent && indent < len(l.text) && l.text[indent-1] == ' ':
			return l.space + `\leavevmode\hphantom{` + texEquation(string(l.text[l.indent:indent])) + `}`
		}
	}
	if indent == 0 {
		return ""
	}
	return fmt.Sprintf(`\hspace*{%.1fem}`, float64(indent)/2)
}

// equationToken is a bracket, a wide space, a lone letter that is English, or a metavariable.
var equationToken = regexp.MustCompile(`[⟦⟧]| {2,}|^A [a-z]{2}|'s\b|\b(?:[A-Zb-z]|AP|FP|ps|vs|ds|xs|op|items)\b|\ba[₀-₉ₙ⟧]`)

// texEquation sets metavariables in italics, and the language's own words,
// between semantic brackets, in the typewriter font.
func texEquation(text string) string {
	var tex strings.Builder
	set, done := texProse, 0
	for _, at := range equationToken.FindAllStringIndex(text, -1) {
		if at[0] > done {
			tex.WriteString(set(text[done:at[0]]))
		}
		token := text[at[0]:at[1]]
		name := strings.TrimRightFunc(token, func(r rune) bool { return r > unicode.MaxASCII })
		switch {
		case strings.TrimSpace(token) == "":
			tex.WriteString(`\quad{}`)
		case token == "'s" || strings.HasPrefix(token, "A "):
			tex.WriteString(token)
		case name != "":
			tex.WriteString(`\ensuremath{\mathit{` + name + `}}` + texProse(token[len(name):]))
		default:
			tex.WriteString(texProse(token))
		}
		if token == "⟦" {
			set = texCode
		} else if strings.HasSuffix(token, "⟧") {
			set = texProse
		}
		done = at[1]
	}
	return tex.String() + set(text[done:])
}
