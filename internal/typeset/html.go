package typeset

import (
	_ "embed"
	"html/template"
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/derivation"
)

var (
	//go:embed page.html
	pageText string
	//go:embed page.css
	pageStyle string
)

type htmlPage struct {
	Title    string
	Style    template.CSS
	Listing  []string
	More     bool // the listing is not the whole program
	Setup    []fact
	Verdicts []verdict
	Sections []htmlSection
	Events   *table
}

type htmlSection struct {
	section
	Rules []*domain.Rule // those that its lines name
}

// htmlLines are lines that know where their rules and the program are on the page.
type htmlLines struct {
	Semantics string
	Lines     []*line
}

// HTML gives one page that loads nothing and has no script. A rule's premises
// fold away, its name leads to its equation, and its number to its source line.
func HTML(e *derivation.Explanation) (string, error) {
	page := htmlPage{Title: titleOf(e.Program.File), Style: template.CSS(pageStyle), Setup: setupOf(e), Verdicts: verdicts(e), Events: tableOf(e)}
	page.Listing, page.More = listingOf(e.Program.File)
	for _, d := range e.Derivations {
		s := htmlSection{section: sectionOf(d)}
		eachLine(s.Lines, 0, func(l *line, _ int) {
			if l.Rule != nil && !slices.Contains(s.Rules, l.Rule) {
				s.Rules = append(s.Rules, l.Rule)
			}
		})
		page.Sections = append(page.Sections, s)
	}

	pageTemplate, err := template.New("page").Funcs(template.FuncMap{
		"lines":  func(semantics string, lines []*line) htmlLines { return htmlLines{semantics, lines} },
		"one":    func(semantics string, l *line) htmlLines { return htmlLines{semantics, []*line{l}} },
		"number": func(index int) int { return index + 1 },
	}).Parse(pageText)
	if err != nil {
		return "", err
	}
	var html strings.Builder
	err = pageTemplate.Execute(&html, page)
	return html.String(), err
}
