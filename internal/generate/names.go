package generate

import "strconv"

// names are the few that one program uses.
type names struct {
	variables  []string // declared again and again
	routines   []string
	structures []string
	cursor     string
	flag       string
	depth      string // the parameter that a recursion counts down
	prefix     string // if not "", every name is this and a number
	made       int
}

var (
	plainNames = names{
		variables: []string{"x", "y", "z"}, routines: []string{"f", "g", "h"}, structures: []string{"a", "p"},
		cursor: "c", flag: "b", depth: "n",
	}
	locations = names{
		variables: []string{"loc1", "loc2", "loc3"}, flag: "loc4", prefix: "loc", made: 9,
	}

	// Each of these trips some scanner or symbol table. They keep to ASCII, as course interpreters do.
	awkwardNames = [][]string{
		{"x1", "x2", "x12"}, {"ab", "a1", "abc"}, {"x", "X", "xX"}, {"sum", "Sum", "SUM"}, {"x_1", "x_", "x_y"},
		{"counter10", "counter11", "counter1"}, {"xy", "yx", "x"},
		{"averyveryverylongvariablename1", "averyveryverylongvariablename2", "avery"},
	}
	keywordLike = []string{
		"iffy", "ifx", "thence", "elsewhere", "whiled", "dot", "double", "skipper", "notx", "note", "android", "order",
		"truex", "falsehood", "letter", "index", "variant", "constructor", "endx", "beginner", "first", "odd", "funcs",
		"process", "fsts", "sndx", "refs", "returned", "breaks", "writer", "ready", "printer", "model", "divisor", "if1",
		"do2", "or_", "xor", "band", "knot", "undo", "elif",
	}
)

func (g *generator) drawNames() {
	g.names = plainNames
	switch n := g.below(10); {
	case g.options.Dialect == "schmidt":
		g.names = locations
	case n == 0:
		g.names.variables = pick(g, awkwardNames...)
	case n == 1:
		third := len(keywordLike) / 3
		g.names.variables = []string{
			pick(g, keywordLike[:third]...), pick(g, keywordLike[third:2*third]...), pick(g, keywordLike[2*third:]...),
		}
		g.names.variables[0], g.names.variables[2] = either(g, g.names.variables[0], g.names.variables[2])
	}
}

// fresh makes a name that the program does not have yet.
func (g *generator) fresh(prefix string) string {
	if g.names.prefix != "" {
		prefix = g.names.prefix
	}
	g.names.made++
	return prefix + strconv.Itoa(g.names.made)
}

// freshGlobal is like fresh, for a name that is assigned without being declared.
func (g *generator) freshGlobal(prefix string) string {
	name := g.fresh(prefix)
	g.late = append(g.late, name)
	return name
}

// variableName is a name to declare, which often hides another. Routines and
// variables share one scope, so now and then one takes the other's name.
func (g *generator) variableName() string {
	if g.oneIn(25) {
		return pick(g, g.names.routines...)
	}
	return pick(g, g.names.variables...)
}

func (g *generator) routineName() string {
	if g.oneIn(20) {
		return pick(g, g.names.variables...)
	}
	return g.names.routines[min(g.below(3), g.below(4))]
}
