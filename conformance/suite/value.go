package suite

// A suite writes values in their printed form, with any spacing, or an array as
// a YAML list. What is no value is refused here: it could only ever fail, and
// the failure would not say why.

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suggest"
	"github.com/semlab/semlab/internal/yamlfile"
)

// deepestValue is deeper than any value that a program can make, and keeps a
// flood of brackets from filling the stack.
const deepestValue = 300_000

// readList never gives a nil list, since nil stands for a key that is absent.
func readList[Item any](n *yamlfile.Node, what string, read func(*yamlfile.Node) (Item, error)) ([]Item, error) {
	items := []Item{}
	err := n.EachItem(what, func(n *yamlfile.Node) error {
		item, err := read(n)
		items = append(items, item)
		return err
	})
	return items, err
}

// readByName reads a map from the names of a program to values.
func readByName[Value any](n *yamlfile.Node, what string, read func(*yamlfile.Node) (Value, error)) (map[string]Value, error) {
	values := map[string]Value{}
	err := n.EachEntry(what, func(key, value *yamlfile.Node) (err error) {
		name := norm.NFC.String(key.Text)
		if !isName(name) {
			refusal := key.Errorf("%.40q is not a name", key.Text)
			if strings.ContainsAny(name, ":=") {
				refusal.Hint = "write a name, a colon, a space and the value, as in {x: 1}"
			}
			return refusal
		}
		if _, given := values[name]; given {
			return key.Errorf("the name %q is given twice", name)
		}
		values[name], err = read(value)
		return err
	})
	return values, err
}

func isName(text string) bool {
	for i, r := range text {
		if !inName(r) || i == 0 && !unicode.IsLetter(r) && r != '_' {
			return false
		}
	}
	return text != ""
}

func inName(r rune) bool {
	return unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number, unicode.Join_Control) || r == '_' || r == '\''
}

func readInitialValue(n *yamlfile.Node) (domain.Value, error) {
	if n.Kind != yamlfile.Scalar || n.Text == "" {
		return domain.Value{}, n.Errorf("an initial value must be an integer, true or false")
	}
	value, err := domain.ParseValue(n.Text)
	return value, n.Blame(err)
}

func readInput(n *yamlfile.Node) (domain.Value, error) {
	if _, ok := printedInteger(n.Text); !ok {
		return domain.Value{}, n.Errorf("input must hold decimal integers, as in [1, -2]")
	}
	return readInitialValue(n)
}

// readPrinted gives the printed form of an expected value.
func readPrinted(n *yamlfile.Node) (string, error) {
	var p valuePrinter
	err := p.node(n, 0)
	return p.printed.String(), err
}

type valuePrinter struct {
	rest    string // of the scalar that is being read
	printed strings.Builder
}

func (p *valuePrinter) node(n *yamlfile.Node, depth int) error {
	if n.Kind != yamlfile.List {
		p.rest = n.Text
		if p.value(depth) && strings.TrimSpace(p.rest) == "" {
			return nil
		}
		return notAValue(n)
	}
	if len(n.Items) == 0 {
		return n.Errorf("an array has at least one element")
	}
	separator := "["
	for _, item := range n.Items {
		p.printed.WriteString(separator)
		if err := p.node(item, depth+1); err != nil {
			return err
		}
		separator = ", "
	}
	p.printed.WriteString("]")
	return nil
}

func notAValue(n *yamlfile.Node) error {
	const forms = `a value is written as 42, true, "(1, true)", [1, "?", 3] or ref x`
	err := n.Errorf("%.40q is not a value", n.Text)
	err.Hint = forms
	switch near := suggest.Nearest(n.Text, []string{"true", "false"}); {
	case n.Kind == yamlfile.Map:
		err.Message = "a mapping is not a value"
	case n.Text == "":
		err.Message = "a value is missing here"
	case n.Plain && n.Text[0] == '(' && !strings.HasSuffix(n.Text, ")"):
		err.Hint = `YAML cuts a pair at its comma; put it in quotes, as in "(1, 2)"`
	case near != "":
		err.Hint = "did you mean " + near + "?"
	}
	return err
}

// take skips spaces, and then token if it comes next.
func (p *valuePrinter) take(token string) (found bool) {
	p.rest, found = strings.CutPrefix(strings.TrimLeftFunc(p.rest, unicode.IsSpace), token)
	return found
}

// copy is take, and prints what it took.
func (p *valuePrinter) copy(token string) bool {
	found := p.take(token)
	if found {
		p.printed.WriteString(token)
	}
	return found
}

func (p *valuePrinter) comma() bool {
	found := p.copy(",")
	if found {
		p.printed.WriteString(" ")
	}
	return found
}

// word takes the name or the signed numeral that comes next.
func (p *valuePrinter) word() string {
	p.take("")
	after := strings.TrimLeftFunc(strings.TrimLeft(p.rest, "+-"), inName)
	word := p.rest[:len(p.rest)-len(after)]
	p.rest = after
	return word
}

// value = integer | "true" | "false" | "ref" (name | "?") | "(" part "," part ")" | "[" part {"," part} "]"
// part  = value | "?"
func (p *valuePrinter) value(depth int) bool {
	switch {
	case depth > deepestValue:
		return false
	case p.copy("("):
		return p.value(depth+1) && p.comma() && p.value(depth+1) && p.copy(")")
	case p.copy("["):
		for p.value(depth + 1) {
			if !p.comma() {
				return p.copy("]")
			}
		}
		return false
	case p.copy("?"):
		return depth > 0
	}
	switch word := p.word(); word {
	case "true", "false":
		p.printed.WriteString(word)
		return true
	case "ref":
		if p.printed.WriteString("ref "); p.copy("?") {
			return true
		}
		name := norm.NFC.String(p.word())
		p.printed.WriteString(name)
		return isName(name)
	default:
		integer, ok := printedInteger(word)
		p.printed.WriteString(integer)
		return ok
	}
}

// printedInteger drops a plus sign and leading zeros. It does no arithmetic, so any size is exact.
func printedInteger(text string) (string, bool) {
	digits, negative := strings.CutPrefix(text, "-")
	if !negative {
		digits = strings.TrimPrefix(text, "+")
	}
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return "", false
	}
	switch digits = strings.TrimLeft(digits, "0"); {
	case digits == "":
		return "0", true
	case negative:
		return "-" + digits, true
	}
	return digits, true
}
