// Package generate makes programs that are likely to show an interpreter's bugs.
//
// Generation is directed by types, so most programs run to their end. Each
// program draws its own subset of the features and uses few names, so that
// what it has meets often. Among its random commands stand motifs, aimed at
// what interpreters get wrong, and at most one blunder, which must fail.
// Whatever is computed is then written or kept in a global, to be seen.
package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// Options says which programs are wanted.
type Options struct {
	// Features bounds what a program may use. The bound is exact for syntax, but
	// a run may still stray into an error or a large integer.
	Features feature.Set
	// Choices are those that the programs are to run under.
	Choices domain.Choices
	// Vary lists the choices that each program may make for itself.
	Vary []domain.Choice
	// Dialect keeps most programs to what that dialect can say; "" is imp.
	Dialect string
	// StateOnly says that output will not be seen, so results go into globals.
	StateOnly bool
	// MustDeclare says that no global can be given an initial value, or assigned without one.
	MustDeclare bool
	// Dense says that each test is dear, so a program should try as much as it
	// can: it is larger, and more often has a long loop or a blunder.
	Dense bool
	// MaxSize, unless 0, stops the growth of programs at roughly so many nodes.
	MaxSize int
}

// Program gives program number index of a seed, and what to run it with.
// It depends on nothing but its arguments. The first programs are the smallest.
func Program(seed uint64, index int, options Options) (*ast.Program, domain.Setup) {
	options.Features &= dialectFeatures(options.Dialect)
	g := &generator{random: newRandom(seed, index), options: options, scope: make([]entry, 0, 16), focus: -1}
	g.context = context{repeats: 1}
	g.setup.Fuel = baseFuel
	g.drawSize(index)
	g.drawChoices()
	g.drawFeatures()
	g.drawNames()
	g.drawTypes()
	return ast.NewProgram(nil, g.program()), g.setup
}

// baseFuel is ample for a program that ends, and cheap for one that does not.
// Long loops and deep recursions add what they need.
const baseFuel = 400

type generator struct {
	random
	options Options
	setup   domain.Setup

	// What this program drew.
	size         int
	features     feature.Set
	names        names
	types        []*typ // the composite and reference types in play
	edgeRate     int    // the percentage of numerals that lie at an edge
	negativeRate int
	blunder      *blunder // nil once it has been committed
	blunderAfter int      // it waits until the program has so many nodes

	context
	nodes   int        // a running estimate
	items   []ast.Item // of the block being built
	scope   []entry
	focus   int      // the entry used last, which is likely to be used again
	used    uint64   // the set of entries that have been used
	results []string // the globals that observations are kept in
	late    []string // the globals made up along the way, results among them
	reads   int      // about how many integers a run will read
}

// A context is what the enclosing phrases mean for the one being built.
type context struct {
	depth       int  // of nested commands
	repeats     int  // about how often it will run
	canBreak    bool // a loop encloses it
	canContinue bool // and has already stepped its counter
	inProc      bool
	returns     *typ   // of the enclosing valof
	counter     string // of the innermost loop
	effectRate  int    // the percentage of operands that have an effect
}

func (g *generator) has(wanted feature.Set) bool { return g.features.Has(wanted) }

// dense picks one of two figures by [Options.Dense].
func (g *generator) dense(ifDense, otherwise int) int {
	if g.options.Dense {
		return ifDense
	}
	return otherwise
}

func (g *generator) drawSize(index int) {
	g.size = g.between(10, 34)
	if g.options.Dense {
		g.size = g.between(20, 60) * g.between(1, 3)
	}
	if g.oneIn(25) {
		g.size *= g.dense(2, 4)
	}
	g.size = min(g.size, 2+3*min(index, 100))
	if g.options.MaxSize > 0 {
		g.size = min(g.size, g.between(1, g.options.MaxSize))
	}
}

func (g *generator) drawChoices() {
	g.setup.Choices = g.options.Choices
	if g.oneIn(3) {
		return
	}
	for _, choice := range g.options.Vary {
		if !g.oneIn(4) {
			continue
		}
		values := choice.Values
		if choice.Name == "maxint" {
			values = maxInts
		}
		value := pick(g, values[1:]...)
		if value == g.setup.Choices.Get(choice.Name) {
			value = values[0]
		}
		_ = g.setup.Choices.Set(choice.Name, value) // it is one of the choice's own values
	}
}

var maxInts = []string{"0", "1000", "32767", "32767", "2147483647", "9223372036854775807", "18446744073709551616"}

// drawFeatures leaves features out, because those that remain then meet more often.
func (g *generator) drawFeatures() {
	allowed := g.options.Features
	rate := pick(g, 25, 50, 70, 70, 90)
	for one := feature.Set(1); one <= feature.All; one <<= 1 {
		if g.percent(rate) {
			g.features |= one
		}
	}
	// Some features come to little without another.
	if g.has(feature.Modes) {
		g.features |= feature.Routines
	}
	if g.features&(feature.Composites|feature.References|feature.Routines) != 0 && !g.oneIn(8) {
		g.features |= feature.Blocks
	}
	if g.oneIn(2) {
		g.features |= feature.Output
	}
	g.features &= allowed

	// An error hides the state, but not what has been written.
	showsOutput := allowed.Has(feature.Output) && !g.options.StateOnly
	amongTheFirst := g.size <= 10 && g.options.MaxSize == 0
	if !amongTheFirst && (g.percent(22) || showsOutput && g.percent(g.dense(40, 0))) {
		g.drawBlunder(allowed)
	}
	g.edgeRate = pick(g, 0, 0, 0, 3, 3, 20)
	g.negativeRate = pick(g, 0, 10, 10, 35)
}

func (g *generator) program() *ast.Block {
	switch g.options.Dialect {
	case "calc":
		return g.calculations()
	case "hardin":
		return g.exp1()
	}
	g.prologue()
	for start := g.nodes; g.nodes == start || g.nodes < g.size; {
		g.statement()
	}
	g.epilogue()
	// The grammars of k and microSpecimen say where declarations stand.
	declaresFreely := g.has(feature.Blocks) && g.size >= 12 && g.options.Dialect != "k" && g.options.Dialect != "specimen"
	if g.blunder != nil {
		g.commitBlunder()
	} else if declaresFreely && g.oneIn(g.dense(3, 12)) {
		g.leaveUnused()
	} else if g.size >= 12 && g.oneIn(g.dense(3, 12)) {
		g.touchOnce()
	}
	g.supplyInput()
	program := &ast.Block{Items: append(g.introduceLateGlobals(), g.items...)}
	if declaresFreely && g.oneIn(g.dense(8, 24)) {
		return g.enclosed(program)
	}
	return program
}

// prologue brings the first variables into being, in each of the ways there are.
func (g *generator) prologue() {
	for _, name := range g.names.variables[:min(g.between(1, 3), 1+g.size/8)] {
		g.introduce(name, intType)
	}
	if g.size < 12 {
		return
	}
	if g.has(feature.Composites) && g.oneIn(2) {
		g.introduce(g.names.cursor, bitType)
	}
	if g.has(feature.Booleans) && g.storable(boolType) && g.oneIn(2) {
		g.introduce(g.names.flag, boolType)
	}
	for i, t := range g.types {
		if g.storable(t) && (t.simple() || g.has(feature.Blocks)) && g.percent(60) {
			g.introduce(g.names.structures[i], t)
		}
	}
}

func (g *generator) introduce(name string, t *typ) {
	choices := g.setup.Choices
	mustExist := choices.UndeclaredError
	switch {
	case !t.simple() || g.options.MustDeclare && g.options.Features.Has(feature.Blocks) ||
		g.has(feature.Blocks) && (g.oneIn(4) || mustExist && !g.oneIn(4)):
		g.declareVar(name, t)
		return
	case t == intType && !mustExist && !choices.UnsetError && g.oneIn(8):
		// It is read as 0 until it is assigned.
	case t == intType && (mustExist || g.oneIn(3)):
		g.give(name, g.startingValue())
	case t == boolType && (mustExist || g.oneIn(4)):
		g.give(name, domain.Bool(g.oneIn(2)))
	default:
		if mustExist {
			g.give(name, domain.Int(0))
		}
		g.emit(assign(g.name(name), g.literal(t)))
	}
	g.bind(entry{name: name, kind: variable, typ: t})
}

func (g *generator) give(name string, value domain.Value) {
	if g.setup.Set == nil {
		g.setup.Set = map[string]domain.Value{}
	}
	g.setup.Set[name] = value
}

// introduceLateGlobals gives them a value, where the choices would not.
func (g *generator) introduceLateGlobals() []ast.Item {
	if !g.setup.Choices.UndeclaredError && !g.setup.Choices.UnsetError {
		return nil
	}
	var items []ast.Item
	for _, name := range g.late {
		if g.options.Features.Has(feature.Blocks) {
			items = append(items, declVar(name, nil, g.number(0)))
		} else {
			g.give(name, domain.Int(0))
		}
	}
	return items
}

// epilogue writes the state, for implementations that show only their output.
func (g *generator) epilogue() {
	if g.options.StateOnly || !g.options.Features.Has(feature.Output) || g.size > 10 && g.oneIn(12) {
		return
	}
	g.features |= feature.Output
	for _, e := range g.scope {
		if e.kind == variable && !e.hidden && !e.frozen {
			g.write(g.name(e.name), e.typ)
		}
	}
	for _, name := range g.results {
		g.write(g.name(name), intType)
	}
}

func (g *generator) supplyInput() {
	if g.reads == 0 {
		return
	}
	for range min(g.reads, 40) + g.below(2) {
		g.setup.Input = append(g.setup.Input, g.startingValue())
	}
}
