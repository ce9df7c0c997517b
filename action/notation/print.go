package notation

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A Layout is a way to show how the parts of an action are grouped.
type Layout uint8

const (
	// Bars is the layout of the definition of microSpecimen: a vertical bar
	// groups the lines that it runs down.
	Bars Layout = iota
	// Parentheses puts the whole action on one line.
	Parentheses
)

const (
	// lineWidth is the longest chain of primitive actions that is kept on one line.
	lineWidth = 100
	// maxBars keeps the text linear in the term: what lies deeper is parenthesised.
	maxBars = 60

	// What is printed can be read back. A level in print is at most three to the reader.
	maxText           = source.MaxSize
	maxPrintedNesting = 30_000
	maxReadNesting    = 3*maxPrintedNesting + 3*maxBars
)

// Print writes a term as text that [Parse] reads back: a header with whatever
// is not the default, and then the action. It is an error if the text would be
// too long or too deeply nested for that.
func Print(term Term, layout Layout) (string, error) {
	p := printer{line{room: maxText}}
	p.header(term)
	switch root := term.Action.node(); {
	case root.size == tooLarge:
		p.room = -1
	case layout == Bars:
		p.lay(root, 0)
	default:
		p.action(root)
		p.add("\n")
	}
	switch {
	case p.tooDeep:
		return "", fmt.Errorf("the action is nested more than %d deep, which is too deep to print", maxPrintedNesting)
	case p.full():
		return "", fmt.Errorf("the action is too large to print: the limit is %d MiB of text", maxText>>20)
	}
	return string(p.text), nil
}

type printer struct{ line }

func (p *printer) header(term Term) {
	var choices, set, input, globals []string
	if made := term.Choices.String(); made != "" {
		choices = strings.Split(made, ",")
	}
	for _, name := range slices.Sorted(maps.Keys(term.Set)) {
		set = append(set, spell(name)+"="+term.Set[name].String())
	}
	for _, value := range term.Input {
		input = append(input, value.String())
	}
	for _, name := range term.Globals {
		globals = append(globals, spell(name))
	}
	p.headerLine("choose", choices)
	p.headerLine("globals", globals)
	p.headerLine("set", set)
	p.headerLine("input", input)
	if term.Fuel != domain.DefaultFuel {
		p.headerLine("fuel", []string{strconv.FormatInt(max(term.Fuel, 0), 10)})
	}
	if len(p.text) > 0 {
		p.add("\n")
	}
}

func (p *printer) headerLine(word string, items []string) {
	if len(items) > 0 {
		p.add(word, " ", strings.Join(items, ", "), "\n")
	}
}

// lay writes an action as whole lines that start with so many bars.
func (p *printer) lay(n *node, bars int) {
	switch n = n.bare(); {
	case p.full():
	case bars >= maxBars || n.fitsLine():
		p.start(bars)
		p.action(n)
		p.add("\n")
	case n.op.infix():
		p.layChain(n, bars)
	case n.op == opUnfolding || n.op == opCalling:
		p.start(bars)
		p.add(n.prefix(), "\n")
		p.lay(n.first, bars+1)
	default:
		p.start(bars)
		p.headOnly = true
		p.primitive(n)
		p.headOnly = false
		p.add("\n")
		p.lay(n.first.first, bars+1)
	}
}

// layChain writes the operands of one combinator under each other, however many there are.
func (p *printer) layChain(n *node, bars int) {
	for o := n.op; n.op == o && !p.full(); n = n.second.bare() {
		p.lay(n.first, bars+1)
		p.start(bars)
		p.add(o.words())
		if last := n.second.bare(); last.onlyLabels() {
			p.add(" ")
			p.primitive(last)
			p.add("\n")
			return
		}
		p.add("\n")
	}
	p.lay(n, bars+1)
}

func (p *printer) start(bars int) {
	for range bars {
		p.add("| ")
	}
}

// fitsLine reports whether n is a primitive action, or a short combination of those.
func (n *node) fitsLine() bool {
	if n.op >= opComplete {
		return !n.endsInAbstraction()
	}
	short := line{room: lineWidth}
	if short.action(n); short.full() || n.op == opUnfolding {
		return false
	}
	if n.op == opCalling {
		return n.first.isPlain()
	}
	for o := n.op; n.op == o; n = n.second.bare() {
		if !n.first.isPlain() {
			return false
		}
	}
	return n.isPlain()
}

func (n *node) isPlain() bool { return n.bare().op >= opComplete && !n.bare().endsInAbstraction() }

func (n *node) endsInAbstraction() bool {
	endsInYielder := n.op == opBind || n.op == opRecursivelyBind || n.op == opGive && n.number == 0
	return endsInYielder && n.first.op == opClosure
}
