package outside

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// Interpreters print values and states in many ways. They are read here into
// the one printed form. What cannot be read is never guessed at.

const (
	byteOrderMark = "\uFEFF"
	// deepestValue keeps a flood of brackets from filling the stack.
	deepestValue = 300_000
)

// arrows may stand between a name and its value. One that starts another comes after it.
var arrows = []string{"|->", "->", "→", "↦", "=>", ":=", "=", ":"}

func notA(what, text string) error {
	line, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	return fmt.Errorf("%.60q is not %s", line, what)
}

// readOutput takes the leading lines that are values, and gives the rest.
func readOutput(printed string) (output []string, rest string) {
	output, rest = []string{}, strings.TrimPrefix(printed, byteOrderMark)
	for {
		rest = strings.TrimSpace(rest)
		line, after, _ := strings.Cut(rest, "\n")
		value, ok := readValue(line)
		if !ok {
			return output, rest
		}
		output, rest = append(output, value), after
	}
}

// readValue reads a text that is one value.
func readValue(text string) (string, bool) {
	r := reader{rest: text}
	ok := r.value(0) && strings.TrimSpace(r.rest) == ""
	return r.printed.String(), ok
}

// stateHeading matches what may announce a state, as in "Final state:".
var stateHeading = regexp.MustCompile(`(?i)^\s*(final )?(state|store|memory|environment)\s*[:=]`)

// readState reads {x → 1, y → 2}, [x ↦ 1], a JSON object, or pairs such as
// x = 1 and x 1, perhaps under a heading.
func readState(text string) (map[string]string, error) {
	state, err := readBindings(text)
	// In "state: 1", state is a variable. So a heading is the second guess.
	if heading := stateHeading.FindString(text); err != nil && heading != "" {
		return readBindings(text[len(heading):])
	}
	return state, err
}

func readBindings(text string) (map[string]string, error) {
	state := map[string]string{}
	r := reader{rest: text}
	closing := ""
	if r.take("{") {
		closing = "}"
	} else if r.take("[") {
		closing = "]"
	}
	for {
		for r.take(",") || r.take(";") {
		}
		if closing != "" && r.take(closing) {
			if strings.TrimSpace(r.rest) != "" {
				return nil, notA("part of a state", r.rest)
			}
			return state, nil
		}
		if r.rest == "" {
			if closing != "" {
				return nil, notA("a whole state", text)
			}
			return state, nil
		}

		entry := r.rest
		name := r.name()
		for _, arrow := range arrows {
			if r.take(arrow) {
				break
			}
		}
		r.printed.Reset()
		if name == "" || !r.value(0) {
			return nil, notA("a name and its value", entry)
		}
		if _, listed := state[name]; listed {
			return nil, fmt.Errorf("the state lists %.40s twice", name)
		}
		state[name] = r.printed.String()
	}
}

type reader struct {
	rest    string
	printed strings.Builder
}

// take skips spaces, and then token if it comes next.
func (r *reader) take(token string) (found bool) {
	r.rest, found = strings.CutPrefix(strings.TrimLeftFunc(r.rest, unicode.IsSpace), token)
	return found
}

// word takes the letters, digits and primes that come next.
func (r *reader) word() string {
	r.take("")
	after := strings.TrimLeftFunc(r.rest, func(c rune) bool {
		return unicode.In(c, unicode.Letter, unicode.Mark, unicode.Digit) || c == '_' || c == '\''
	})
	word := r.rest[:len(r.rest)-len(after)]
	r.rest = after
	return word
}

// quoted takes the JSON string that comes next, if one does.
func (r *reader) quoted() (text string, ok bool) {
	if r.take(""); !strings.HasPrefix(r.rest, `"`) {
		return "", false
	}
	decoder := json.NewDecoder(strings.NewReader(r.rest))
	if decoder.Decode(&text) != nil {
		return "", false
	}
	r.rest = r.rest[decoder.InputOffset():]
	return text, true
}

func (r *reader) name() string {
	if name, ok := r.quoted(); ok {
		return name
	}
	name := r.word()
	if inner, quoted := strings.CutPrefix(name, "'"); quoted {
		return strings.TrimSuffix(inner, "'")
	}
	if name != "" && '0' <= name[0] && name[0] <= '9' {
		return ""
	}
	return name
}

// value takes a value and adds it to printed.
func (r *reader) value(depth int) bool {
	if text, ok := r.quoted(); ok {
		value, ok := readValue(text)
		r.printed.WriteString(value)
		return ok
	}
	switch {
	case r.take("("):
		return r.components("(", ")", depth)
	case r.take("["):
		return r.components("[", "]", depth)
	case r.take("?"):
		r.printed.WriteString("?")
		return true
	}

	negative := r.take("-")
	switch word := r.word(); {
	case word != "" && strings.Trim(word, "0123456789") == "":
		if negative {
			word = "-" + word
		}
		r.printed.WriteString(word)
	case negative:
		return false
	case strings.EqualFold(word, "true") || strings.EqualFold(word, "false"):
		r.printed.WriteString(strings.ToLower(word))
	case word == "null" && depth > 0:
		r.printed.WriteString("?")
	case word == "ref" && r.take("?"):
		r.printed.WriteString("ref ?")
	case word == "ref":
		name := r.name()
		r.printed.WriteString("ref " + name)
		return name != ""
	default:
		return false
	}
	return true
}

func (r *reader) components(opening, closing string, depth int) bool {
	r.printed.WriteString(opening)
	for depth < deepestValue && r.value(depth+1) {
		if !r.take(",") {
			r.printed.WriteString(closing)
			return r.take(closing)
		}
		r.printed.WriteString(", ")
	}
	return false
}
