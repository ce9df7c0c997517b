package treeview

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// deepestIndent keeps a drawing linear in the size of the tree. Below it, a
// line gives its depth as a number.
const deepestIndent = 40

// Draw writes the tree with one phrase a line: its role in its parent, its
// kind, and where it starts.
func Draw(w io.Writer, p *ast.Program) error {
	d := drawing{out: bufio.NewWriter(w), file: p.File}
	fmt.Fprintln(d.out, "program")
	_, fields := describe(p.Body)
	d.branches(fields, "", 1)
	return d.out.Flush()
}

type drawing struct {
	out  *bufio.Writer
	file *source.File
}

type branch struct {
	role   string // "" for a member of a list
	phrase phrase
}

func (d *drawing) branches(fields []field, margin string, depth int) {
	list := branchesOf(fields)
	for i, b := range list {
		twig, stem := "├─ ", "│  "
		if i == len(list)-1 {
			twig, stem = "└─ ", "   "
		}
		if depth > deepestIndent {
			twig, stem = fmt.Sprintf("[depth %d] ", depth), ""
		}
		kind, fields := describe(b.phrase)
		at := d.file.Position(b.phrase.Span())
		fmt.Fprintf(d.out, "%s%s%s%s  (%d:%d)\n", margin, twig, b.role, label(kind, fields), at.Line, at.Column)
		d.branches(fields, margin+stem, depth+1)
	}
}

func branchesOf(fields []field) []branch {
	var list []branch
	for _, f := range fields {
		if f.child != nil {
			list = append(list, branch{f.name + ": ", f.child})
		}
		for _, member := range f.children {
			if arg, ok := member.(argument); ok && !arg.Marked {
				member = arg.Value // a plain argument is not worth a line
			}
			list = append(list, branch{"", member})
		}
	}
	return list
}

// label is the kind, followed by the fields that are not phrases.
func label(kind string, fields []field) string {
	words := []string{kind}
	for _, f := range fields {
		switch f.form {
		case textForm:
			words = append(words, f.text)
		case textsForm:
			words = append(words, strings.Join(f.texts, ", "))
		case flagForm:
			if f.name == "value" {
				words = append(words, strconv.FormatBool(f.flag))
			} else if f.flag {
				words = append(words, f.name)
			}
		case childForm, childrenForm:
		}
	}
	return source.Printable(strings.Join(words, " "))
}
