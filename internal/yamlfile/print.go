package yamlfile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A printer writes nodes as YAML that any reader takes as we do.
type printer struct {
	json bool // the file is JSON, and stays so
}

var (
	literal  = regexp.MustCompile(`^(0|-?[1-9][0-9]*|true|false)$`)
	safeWord = regexp.MustCompile(`^[\pL_]([\pL\pM\pN_' =.-]*[\pL\pM\pN_'])?$`)
)

// inline writes a node on one line.
func (p printer) inline(n *Node) string {
	var parts []string
	switch n.Kind {
	case List:
		for _, item := range n.Items {
			parts = append(parts, p.inline(item))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case Map:
		for _, entry := range n.Entries {
			parts = append(parts, p.inlineEntry(entry))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	default:
		if n.Plain && literal.MatchString(n.Text) {
			return n.Text
		}
		return p.text(n)
	}
}

func (p printer) inlineEntry(e Entry) string { return p.text(e.Key) + ": " + p.inline(e.Value) }

// text writes a scalar so that it is read as a string.
func (p printer) text(n *Node) string {
	special := slices.Contains([]string{"true", "false", "null", "on", "off", "yes", "no"}, strings.ToLower(n.Text))
	if n.Plain && !p.json && !special && safeWord.MatchString(n.Text) {
		return n.Text
	}
	var quoted strings.Builder
	for _, r := range n.Text {
		switch {
		case r == '"' || r == '\\':
			quoted.WriteString(`\` + string(r))
		case r == '\n':
			quoted.WriteString(`\n`)
		case !strconv.IsPrint(r) && r <= 0xFFFF:
			fmt.Fprintf(&quoted, `\u%04x`, r)
		default:
			quoted.WriteRune(r)
		}
	}
	return `"` + quoted.String() + `"`
}

// isBlock reports whether a node is a list or a map that takes a line for each part.
func isBlock(n *Node) bool { return !n.Flow && len(n.Items)+len(n.Entries) > 0 }

// blockEntry writes an entry of a block map whose keys stand after indent.
func (p printer) blockEntry(e Entry, indent string) string {
	inner := indent + "  "
	switch key := p.text(e.Key); {
	case isBlock(e.Value):
		return key + ":\n" + inner + p.block(e.Value, inner)
	case fitsLiteralBlock(e.Value):
		return key + ": |-\n" + inner + strings.ReplaceAll(e.Value.Text, "\n", "\n"+inner)
	}
	return p.inlineEntry(e)
}

func fitsLiteralBlock(n *Node) bool {
	return strings.Contains(n.Text, "\n") && n.Text == strings.TrimSpace(n.Text) &&
		!strings.ContainsFunc(n.Text, func(r rune) bool { return r != '\n' && !strconv.IsPrint(r) })
}

// blockItem writes an item of a block list whose dashes stand after indent.
func (p printer) blockItem(item *Node, indent string) string {
	return "- " + p.block(item, indent+"  ")
}

// block writes a node that starts after indent, in the style that it asks for.
func (p printer) block(n *Node, indent string) string {
	if !isBlock(n) {
		return p.inline(n)
	}
	var lines []string
	for _, item := range n.Items {
		lines = append(lines, p.blockItem(item, indent))
	}
	for _, entry := range n.Entries {
		lines = append(lines, p.blockEntry(entry, indent))
	}
	return strings.Join(lines, "\n"+indent)
}

// Print gives the text of a new file that holds root.
func Print(root *Node) string { return printer{}.block(root, "") + "\n" }
