package typeset

import (
	_ "embed"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/semlab/semlab/internal/derivation"
	"github.com/semlab/semlab/source"
)

//go:embed macros.tex
var macros string

const preamble = `\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{color}
\definecolor{result}{rgb}{0,.4,.15}
\definecolor{failure}{rgb}{.7,0,0}
\definecolor{state}{rgb}{.1,.25,.6}
\definecolor{aside}{gray}{.4}
\newcommand{\semlabresult}[1]{\textcolor{result}{#1}}
\newcommand{\semlabfailure}[1]{\textcolor{failure}{\bfseries\boldmath#1}}
\newcommand{\semlabstate}[1]{\textcolor{state}{#1}}
\newcommand{\semlabremark}[1]{\textcolor{aside}{\itshape#1}}
\newcommand{\semlabmargin}[1]{\textcolor{aside}{\scriptsize\sffamily#1}}
\begin{document}
`

type latexWriter struct {
	strings.Builder
	indenter
}

// latex gives a document, or a fragment that needs no package, around what body writes.
func latex(fragment bool, body func(w *latexWriter)) string {
	var w latexWriter
	if !fragment {
		w.WriteString(preamble)
	}
	w.WriteString(macros)
	w.WriteString("\\begingroup\\parindent=0pt\\parskip=0pt\\frenchspacing\n")
	body(&w)
	w.WriteString("\\par\\endgroup\n")
	if !fragment {
		w.WriteString("\\end{document}\n")
	}
	return w.String()
}

// LaTeX gives a document with the program, the outcomes and the derivations.
// A fragment, for a slide or a paper, has the derivations and outcomes alone.
func LaTeX(e *derivation.Explanation, fragment bool) string {
	return latex(fragment, func(w *latexWriter) {
		if !fragment {
			w.heading(`\textbf{The meaning of} ` + texCode(titleOf(e.Program.File)))
			w.listing(e.Program.File)
			w.facts(setupOf(e))
		}
		for _, d := range e.Derivations {
			s := sectionOf(d)
			if !fragment || len(e.Derivations) > 1 {
				w.semanticsHeading(s.Semantics)
			}
			if !fragment {
				w.remark(s.Legend)
			}
			eachLine(s.Lines, 0, w.derivationLine)
			w.remark(s.Footing)
		}
		if events := tableOf(e); events != nil {
			w.table(events)
		}
		for _, v := range verdicts(e) {
			fmt.Fprintf(w, "\\par\\medskip\\semlabrow{\\semlabcell{\\linewidth}{\\textbf{%s}}}\\nobreak\n", texProse(v.Title))
			w.facts(v.Facts)
		}
	})
}

func (w *latexWriter) heading(tex string) {
	fmt.Fprintf(w, "\\semlabheading{\\raggedright %s\\par}\n", tex)
}

func (w *latexWriter) semanticsHeading(semantics string) {
	w.heading(`\textbf{` + texProse(semantics) + `}` + texProse(prefixed(": ", notations[semantics].about)))
}

func (w *latexWriter) remark(text string) {
	if text != "" {
		fmt.Fprintf(w, "\\par\\nobreak\\smallskip{\\small\\semlabremark{%s}\\par}\\nobreak\\smallskip\n", texProse(text))
	}
}

func (w *latexWriter) line(bars int, left, tex, right string) {
	fmt.Fprintf(w, "\\semlabline{%d}{%s}{%s}{%s}\n", bars, left, tex, texProse(right))
}

func (w *latexWriter) listing(file *source.File) {
	lines, more := listingOf(file)
	for i, text := range lines {
		w.line(0, strconv.Itoa(i+1), texCode(text), "")
	}
	if more {
		w.line(0, "", texProse("…"), "")
	}
	w.WriteString("\\par\\smallskip\n")
}

func (w *latexWriter) facts(facts []fact) {
	for _, f := range facts {
		fmt.Fprintf(w, "\\semlabrow{\\semlabcell{.15\\linewidth}{\\semlabremark{%s}}\\semlabcell{.85\\linewidth}{%s}}\n", texProse(f.Label), texCode(f.Text))
	}
}

func (w *latexWriter) derivationLine(l *line, depth int) {
	var tex string
	bars, skipped := w.indent(depth)
	if skipped > 0 {
		tex = fmt.Sprintf(`\semlabmargin{+%d}\ `, skipped)
	}
	for _, s := range l.Spans {
		switch s.Role {
		case phraseRole:
			tex += texCode(s.Text)
		case plainRole:
			tex += texProse(s.Text)
		default:
			tex += `\semlab` + string(s.Role) + `{` + texProse(s.Text) + `}`
		}
	}
	number, name := l.margin()
	w.line(bars, number, tex, name)
}

func (w *latexWriter) table(t *table) {
	const eventShare = 0.45 // of the line; the semantics share the rest
	writeRow := func(number, line, event string, rules []string) {
		fmt.Fprintf(w, `\semlabrow{\semlabcell{.09\linewidth}{%s}\semlabcell{.05\linewidth}{%s}\semlabcell{%.3f\linewidth}{%s}`, number, line, eventShare-0.14, event)
		for _, rule := range rules {
			fmt.Fprintf(w, `\semlabcell{%.3f\linewidth}{\semlabmargin{%s}}`, (1-eventShare)/float64(len(rules)), strings.ReplaceAll(texProse(rule), "{-}", `-\allowbreak{}`))
		}
		w.WriteString("}\n")
	}
	w.heading(`\textbf{` + texProse(t.Title) + `}`)
	w.WriteString("\\begingroup\\footnotesize\n")
	writeRow("event", "line", "", t.Semantics)
	w.WriteString("\\nobreak\\hrule\\nobreak\\smallskip\n")
	for _, r := range t.Rows {
		if r.Gap != "" {
			writeRow("", "", `\semlabremark{`+texProse(r.Gap)+`}`, nil)
		} else {
			writeRow(r.Number, r.Line, texCode(r.Phrase)+` \semlabresult{`+texProse(r.Does)+`}`, r.Rules)
		}
	}
	w.WriteString("\\endgroup\n")
}

// RulesLaTeX gives the equations, each with the name of its rule in the margin.
func RulesLaTeX(definitions []Definition, fragment bool) string {
	return latex(fragment, func(w *latexWriter) {
		for i, definition := range definitions {
			if i > 0 && !fragment {
				w.WriteString("\\newpage\n")
			}
			w.semanticsHeading(definition.Semantics)
			for _, rule := range definition.Rules {
				name := rule.Name
				for text := range strings.SplitSeq(rule.Equation, "\n") {
					if name == "" {
						w.WriteString(`\nobreak`)
					}
					w.barredLine(text, name, texEquation)
					name = ""
				}
				w.WriteString("\\medskip\n")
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
			rest := []rune(strings.TrimSuffix(text, "\n"))
			for ; len(rest) > piece; rest = rest[piece:] {
				w.barredLine(string(rest[:piece]), "", texProse)
			}
			w.barredLine(string(rest), "", texProse)
		}
	})
}

// barredLine draws the bars with which a line of action notation starts, and keeps any other indentation.
func (w *latexWriter) barredLine(text, name string, set func(string) string) {
	rest, depth := strings.TrimLeft(text, " "), 0
	indent := len(text) - len(rest)
	// A bar before an arm of a case is part of the text.
	for ; strings.HasPrefix(rest, "| ") && !strings.Contains(rest, "→"); depth++ {
		rest = rest[len("| "):]
	}
	bars, skipped := w.indent(depth)
	left := ""
	if skipped > 0 {
		left = "+" + strconv.Itoa(skipped)
	}
	if depth > 0 {
		indent = 0
	}
	w.line(bars, left, fmt.Sprintf(`\hspace*{%.2fem}`, 0.45*float64(indent))+set(rest), name)
}

// A metavariable is a letter on its own, or one of the few longer ones.
var equationToken = regexp.MustCompile(`\b(?:[B-Zb-z]|AP|FP|ps|vs|ds|xs|op)\b|\b[Aa](?:[₀-₉ₙ⟦⟧…]| :|$)|[a-z]'s\b| {2,}`)

// texEquation sets metavariables in italics, and a wide space as a quad.
func texEquation(text string) string {
	var tex strings.Builder
	done := 0
	for _, at := range equationToken.FindAllStringIndex(text, -1) {
		tex.WriteString(texProse(text[done:at[0]]))
		token := text[at[0]:at[1]]
		name := token[:len(token)-len(strings.TrimLeftFunc(token, func(r rune) bool { return 'A' <= r && r <= 'z' }))]
		switch {
		case name == "":
			tex.WriteString(`\quad{}`)
		case strings.HasSuffix(token, "'s"):
			tex.WriteString(token)
		default:
			tex.WriteString(`\ensuremath{\mathit{` + name + `}}` + texProse(token[len(name):]))
		}
		done = at[1]
	}
	return tex.String() + texProse(text[done:])
}
