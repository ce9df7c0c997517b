package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"text/tabwriter"

	"golang.org/x/term"

	"github.com/semlab/semlab/source"
)

// A stream is standard output or standard error. It keeps its first write
// error, so that commands print without checking and the failure is reported once.
type stream struct {
	w        io.Writer
	err      error
	terminal bool
	colour   bool
}

func newStream(file *os.File) *stream {
	terminal := term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
	return &stream{w: file, terminal: terminal, colour: terminal && os.Getenv("NO_COLOR") == ""}
}

func (s *stream) Write(p []byte) (n int, err error) {
	if s.err == nil {
		n, s.err = s.w.Write(p)
	}
	return n, s.err
}

// A colour is an ANSI attribute.
type colour int

const (
	bold   colour = 1
	red    colour = 31
	green  colour = 32
	yellow colour = 33
)

// paint colours text if the stream shows colour.
func (s *stream) paint(c colour, text string) string {
	if !s.colour {
		return text
	}
	return fmt.Sprintf("\x1b[%dm%s\x1b[0m", c, text)
}

// note tells the user something that is not a result.
func (a *app) note(format string, args ...any) {
	fmt.Fprintf(a.stderr, "%s %s\n", a.stderr.paint(bold, "note:"), source.Printable(fmt.Sprintf(format, args...)))
}

// warn tells the user of something that is probably not what they meant.
func (a *app) warn(format string, args ...any) {
	fmt.Fprintf(a.stderr, "%s %s\n", a.stderr.paint(yellow, "warning:"), source.Printable(fmt.Sprintf(format, args...)))
}

// printTable lines up rows of cells, each row after indent. Cells may be anyone's text.
func printTable(w io.Writer, indent string, rows [][]string) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	oneLine := strings.NewReplacer("\t", " ", "\n", " ")
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = source.Printable(oneLine.Replace(cell))
		}
		fmt.Fprintln(table, indent+strings.TrimRight(strings.Join(cells, "\t"), "\t"))
	}
	_ = table.Flush() // the stream keeps the error
}

// count gives "1 step" or "2 steps".
func count[N int | int64](n N, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
