package contrast

import (
	"errors"
	"fmt"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/syntax"
)

// A Side is one of the two languages that [Distinguish] tells apart.
type Side struct {
	Dialect syntax.Dialect
	Choices domain.Choices
}

// ParseSide reads a dialect, a list of choices, or both, as in "watt,maxint=32767".
// The choices override the dialect's wherever it stands in the list.
func ParseSide(text string) (Side, error) {
	var side Side
	var overrides [][2]string
	for part := range strings.SplitSeq(text, ",") {
		name, value, isChoice := strings.Cut(part, "=")
		name, value = strings.TrimSpace(name), strings.TrimSpace(value)
		switch {
		case name == "":
			return side, errors.New("give a dialect, a list of choices, or both, as in watt,maxint=32767")
		case isChoice:
			overrides = append(overrides, [2]string{name, value})
			continue
		}
		dialect, err := syntax.LookupDialect(name)
		if err != nil {
			return side, notADialect(name, err)
		}
		if side.Dialect != "" && side.Dialect != dialect {
			return side, fmt.Errorf("a side has one dialect, not both %s and %s", side.Dialect, dialect)
		}
		side.Dialect = dialect
	}
	if side.Dialect == "" {
		side.Dialect = syntax.Imp
	}
	side.Choices = side.Dialect.Choices()
	for _, choice := range overrides {
		if err := side.Choices.Set(choice[0], choice[1]); err != nil {
			return side, err
		}
	}
	return side, nil
}

// notADialect improves the error for a word that is half of a choice.
func notADialect(word string, err error) error {
	for _, choice := range domain.AllChoices() {
		for i, value := range choice.Values {
			if word == value || word == choice.Name && i > 0 {
				return fmt.Errorf("%q is no dialect; write a choice as NAME=VALUE, as in %s=%s", word, choice.Name, value)
			}
		}
	}
	return err
}

// Overrides lists the side's choices that are not its dialect's, as NAME=VALUE.
func (s Side) Overrides() []string {
	var overrides []string
	for _, name := range wording.Differing(s.Dialect.Choices(), s.Choices) {
		overrides = append(overrides, name+"="+s.Choices.Get(name))
	}
	return overrides
}
