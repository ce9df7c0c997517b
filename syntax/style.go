package syntax

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/semlab/semlab/internal/suggest"
)

// A Style says how [Print] writes a program. The zero Style is the canonical
// layout of imp: one command a line, and a final newline.
type Style struct {
	// Dialect is the grammar to write in; "" is imp.
	Dialect Dialect
	// Spelling maps a canonical keyword or sign to the text to write for it.
	// The text need not be one that [Parse] reads.
	Spelling map[string]string
	// Block says how commands are grouped; "" is [BlockBraces]. A dialect
	// with only one way to group them keeps to that.
	Block BlockStyle
	// BracketBodies puts brackets round every body and branch, even one of a
	// single command. A style that closes every if and while has no need to.
	BracketBodies bool

	// OneLine writes for an outside interpreter: one line with no newline, a
	// space between all tokens, and no empty block or needless grouping.
	OneLine bool
	// Compact writes one line as people do, with no newline: x := -1; write f(x).
	Compact bool

	// Parens says how freely to use parentheses.
	Parens Parens
	// Seed places the parentheses of [ParensNeedless].
	Seed uint64
}

// A BlockStyle is a way to group commands.
type BlockStyle string

// The block styles. The last two close every if and while, and group anything
// else with begin and end.
const (
	BlockBraces   BlockStyle = "braces"    // while b do { … }
	BlockParens   BlockStyle = "parens"    // while b do ( … )
	BlockBeginEnd BlockStyle = "begin-end" // while b do begin … end
	BlockFiOd     BlockStyle = "fi-od"     // while b do … od
	BlockEnd      BlockStyle = "end"       // while b do … end
)

// BlockStyles lists the block styles, the default first.
func BlockStyles() []BlockStyle {
	return []BlockStyle{BlockBraces, BlockParens, BlockBeginEnd, BlockFiOd, BlockEnd}
}

// Parens is a policy for parentheses.
type Parens uint8

// The policies for parentheses.
const (
	// ParensConventional adds to what the grammar needs the few that a reader
	// expects, as in not (a < b), -(-a) and 1 + (if a then b else c).
	ParensConventional Parens = iota
	// ParensMinimal writes as few parentheses, and as few brackets round a
	// body, as the grammar allows.
	ParensMinimal
	// ParensNeedless adds parentheses round expressions at random.
	ParensNeedless
	// ParensWritten keeps the parentheses that the program's source has round
	// its expressions, and adds only what the grammar needs.
	ParensWritten
)

// styleTokens are the keys of Style.Spelling.
const styleTokens = ":= = != < <= > >= + - * / % and or not true false skip if then else while do fi od " +
	"begin end let in const var func proc is value result write read break continue return valof " +
	"fst snd ref @ int bool array of ; { }"

// Validate reports an unknown dialect, block style or token, or a spelling
// that is blank or does not fit on a line.
func (s Style) Validate() error {
	if s.Dialect != "" {
		if _, err := LookupDialect(string(s.Dialect)); err != nil {
			return err
		}
	}
	if s.Block != "" && !slices.Contains(BlockStyles(), s.Block) {
		var known []string
		for _, style := range BlockStyles() {
			known = append(known, string(style))
		}
		return suggest.Unknown("block style", string(s.Block), known)
	}
	if s.Parens > ParensWritten {
		return fmt.Errorf("unknown policy for parentheses: %d", s.Parens)
	}
	if len(s.Spelling) == 0 {
		return nil
	}
	tokens := strings.Fields(styleTokens)
	for _, token := range slices.Sorted(maps.Keys(s.Spelling)) {
		switch text := s.Spelling[token]; {
		case !slices.Contains(tokens, token):
			return suggest.Unknown("token", token, tokens)
		case strings.TrimSpace(text) == "":
			return fmt.Errorf("the spelling of %q is empty", token)
		case strings.ContainsFunc(text, styleBreaksLine):
			return fmt.Errorf("the spelling of %q holds a line break or a control character", token)
		}
	}
	return nil
}

func styleBreaksLine(r rune) bool {
	return unicode.IsControl(r) || unicode.In(r, unicode.Zl, unicode.Zp)
}

// closed reports whether every if and while ends in a closing word.
func (b BlockStyle) closed() bool { return b == BlockFiOd || b == BlockEnd }

// brackets gives the tokens round a block.
func (b BlockStyle) brackets() (opening, closing string) {
	switch b {
	case BlockParens:
		return "(", ")"
	case BlockBeginEnd, BlockFiOd, BlockEnd:
		return "begin", "end"
	default:
		return "{", "}"
	}
}
