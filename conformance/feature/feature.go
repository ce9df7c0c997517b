// Package feature names what an implementation has beyond the base language,
// and finds what a program needs.
//
// The base language has numerals, globals holding integers, + - *, = <,
// true false not and or, assignment, skip, sequence, if … else and while.
package feature

import (
	"slices"
	"strings"

	"github.com/semlab/semlab/internal/suggest"
)

// A Set is a set of features. The zero Set is the base language.
type Set uint32

// The features.
const (
	Division     Set = 1 << iota // /
	Remainder                    // %
	Comparisons                  // != <= > >=
	Negation                     // prefix - and +
	Booleans                     // booleans stored and compared
	Conditionals                 // if as an expression, and with no else
	Blocks                       // const and var
	Output                       // write
	Input                        // read
	Routines                     // func and proc
	Modes                        // parameters other than const
	Composites                   // pairs and arrays
	References                   // ref and @
	Jumps                        // break, continue, and return from a procedure
	Valof                        // valof, with its return
	BigInts                      // values past 31 bits
	Errors                       // programs that end in an error

	All Set = 1<<iota - 1
)

var names = []string{
	"division", "remainder", "comparisons", "negation", "booleans", "conditionals", "blocks", "output", "input",
	"routines", "modes", "composites", "references", "jumps", "valof", "bigints", "errors",
}

// Parse gives the set of the named features. "all" names every one, and "base" none.
func Parse(features ...string) (Set, error) {
	var set Set
	for _, name := range features {
		switch i := slices.Index(names, name); {
		case i >= 0:
			set |= 1 << i
		case name == "all":
			set = All
		case name != "base":
			return 0, suggest.Unknown("feature", name, append(All.Names(), "all", "base"))
		}
	}
	return set, nil
}

// Has reports whether s has all of wanted.
func (s Set) Has(wanted Set) bool { return s&wanted == wanted }

// Names lists the features in s.
func (s Set) Names() []string {
	var list []string
	for i, name := range names {
		if s.Has(1 << i) {
			list = append(list, name)
		}
	}
	return list
}

// String joins the names with commas.
func (s Set) String() string {
	if s == 0 {
		return "base"
	}
	return strings.Join(s.Names(), ",")
}
