package typeset

import (
	_ "embed"
	"fmt"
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
	const eventShare = 0.42 // of the line; the semantics share the rest
	writeRow := func(number, line, event string, rules []string) {
		fmt.Fprintf(w, `\semlabrow{\semlabcell{.09\linewidth}{%s}\semlabcell{.05\linewidth}{%s}\semlabcell{%.3f\linewidth}{%s}`, number, line, eventShare-0.14, event)
		for _, rule := range rules {
			fmt.Fprintf(w, `\hskip.008\linewidth\semlabcell{%.3f\linewidth}{\semlabmargin{%s}}`, (1-eventShare)/float64(len(rules))-0.008, strings.ReplaceAll(texProse(rule), "{-}", `-\allowbreak{}`))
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
