package suite

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// How much a detail shows. The result itself has everything.
const (
	shownLines  = 30
	shownRows   = 12
	lineWidth   = 400
	valueWidth  = 48
	valueLeadIn = 12 // of what two long values have in common
)

// Detail shows the program and its start, and then expected against actual for
// each implementation that failed. Those that failed alike are shown together.
// It ends in a newline and is safe to print on a terminal.
func (r Result) Detail() string {
	var detail strings.Builder
	writeField(&detail, "", "program", r.Case.Program.Text())
	writeField(&detail, "", "with", r.Case.start())

	var accounts []string
	names := map[string][]string{}
	for _, j := range slices.Concat(r.Failures, r.Outside) {
		if j.Status != Failed {
			continue
		}
		account := j.account(r.Case)
		if names[account] == nil {
			accounts = append(accounts, account)
		}
		names[account] = append(names[account], j.Name)
	}
	for _, account := range accounts {
		detail.WriteString(strings.Join(names[account], ", ") + ":" + account)
	}
	return source.Printable(detail.String())
}

// start says how a case departs from a plain run, in the flags that would repeat it.
func (c *Case) start() string {
	var flags []string
	if c.Dialect != syntax.Imp {
		flags = append(flags, "--dialect "+string(c.Dialect))
	}
	for _, name := range wording.Differing(c.Setup.Choices, c.Dialect.Choices()) {
		flags = append(flags, "--choose "+name+"="+c.Setup.Choices.Get(name))
	}
	for _, name := range slices.Sorted(maps.Keys(c.Setup.Set)) {
		flags = append(flags, "--set "+name+"="+c.Setup.Set[name].String())
	}
	var input []string
	for _, n := range c.Setup.Input {
		input = append(input, n.String())
	}
	if len(input) > 0 {
		flags = append(flags, "--input "+strings.Join(input, ","))
	}
	if c.Setup.Fuel != domain.DefaultFuel {
		flags = append(flags, fmt.Sprint("--fuel ", c.Setup.Fuel))
	}
	return strings.Join(flags, " ")
}

// account is what follows the name of an implementation that failed.
func (j Judgement) account(c *Case) string {
	var account strings.Builder
	if j.Reason != "" {
		account.WriteString(" " + phrase.Cut(j.Reason, lineWidth))
	}
	account.WriteString("\n")
	if j.Sent != strings.TrimSpace(c.Program.Text()) {
		writeField(&account, "  ", "sent", j.Sent)
	}
	// An interpreter that gave no outcome has nothing to set against the expected one.
	if j.Verdict == "" || j.Verdict == outside.Wrong || j.Verdict == outside.Limited {
		writeDifferences(&account, j.Differences)
	}
	writeField(&account, "  ", "standard error", lastLines(j.Stderr))
	return account.String()
}

// lastLines keeps the end of what an interpreter said, where a traceback has its cause.
func lastLines(stderr string) string {
	lines := strings.Split(stderr, "\n")
	if len(lines) <= shownLines {
		return stderr
	}
	return "…\n" + strings.Join(lines[len(lines)-shownLines+1:], "\n")
}

// writeField puts one line of text after its label, and several below it.
func writeField(w *strings.Builder, indent, label, text string) {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	switch {
	case text == "":
	case len(lines) == 1:
		fmt.Fprintf(w, "%s%s: %s\n", indent, label, phrase.Cut(lines[0], lineWidth))
	default:
		fmt.Fprintf(w, "%s%s:\n", indent, label)
		for _, line := range lines[:min(len(lines), shownLines)] {
			fmt.Fprintf(w, "%s  %s\n", indent, phrase.Cut(line, lineWidth))
		}
		if len(lines) > shownLines {
			fmt.Fprintf(w, "%s  … and %d more lines\n", indent, len(lines)-shownLines)
		}
	}
}

func writeDifferences(w *strings.Builder, differences []conformance.Difference) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "  \texpected\tactual")
	for _, d := range differences[:min(len(differences), shownRows)] {
		expected, actual := whereTheyPart(d.A, d.B)
		fmt.Fprintf(table, "  %s\t%s\t%s\n", cell(d.Where), cell(expected), cell(actual))
	}
	_ = table.Flush() // a strings.Builder cannot fail
	if len(differences) > shownRows {
		fmt.Fprintf(w, "  … and %d more differences\n", len(differences)-shownRows)
	}
}

// whereTheyPart drops the common start of two values if it would fill their cells.
func whereTheyPart(a, b string) (string, string) {
	common := 0
	for common < min(len(a), len(b)) && a[common] == b[common] {
		common++
	}
	if common < valueWidth-valueLeadIn || max(len(a), len(b)) <= valueWidth {
		return a, b
	}
	from := common - valueLeadIn
	for from > 0 && !utf8.RuneStart(a[from]) {
		from--
	}
	return "…" + a[from:], "…" + b[from:]
}

func cell(text string) string {
	if text == "" {
		return "-"
	}
	return strings.Join(strings.Fields(phrase.Cut(text, valueWidth)), " ")
}
