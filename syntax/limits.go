package syntax

import (
	"fmt"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

const (
	// maxNesting admits 1,000 levels of any construct, though one such as
	// "if b then {" counts twice, and keeps the parser's stack to a few megabytes.
	maxNesting = 10_000

	// A long sum or else-if chain looks flat, and is no nesting. But its tree is
	// deep, and whatever walks a tree recurses: maxTreeDepth is for their stacks.
	maxTreeDepth = 100_000

	// maxNumeralBits leaves numerals somewhat over the limit for an integer to
	// the semantics, and refuses those that would take seconds to convert.
	maxNumeralBits = 4 * domain.MaxIntegerBits

	// In a list, two bytes of text declare a variable, for which each semantics needs hundreds.
	maxVariables = 2_000_000
)

// variableName parses the name that a variable or a parameter is declared with.
func (p *parser) variableName() ast.Ident {
	if p.variables++; p.variables > maxVariables {
		p.fail(p.pos, fmt.Sprintf("the program declares more than the limit of %d variables and parameters", maxVariables), "use an array")
	}
	return p.ident()
}

// enter begins a phrase that lies inside another, and leave ends it.
func (p *parser) enter() {
	if p.nesting++; p.nesting > maxNesting {
		p.fail(p.pos, nestingMessage(), "")
	}
}

func nestingMessage() string {
	return fmt.Sprintf("the program is nested more deeply than the nesting limit of %d levels", maxNesting)
}

func (p *parser) leave() { p.nesting-- }

// elsePart parses what follows an else. An if there continues a chain, and so does not nest.
func elsePart[N ast.Node](p *parser, part func() N) N {
	if !p.at(tokIf) {
		return part()
	}
	if p.chained++; p.chained > maxTreeDepth {
		p.tooDeep(p.tokens[p.pos].at)
	}
	p.nesting--
	node := part()
	p.nesting++
	p.chained--
	return node
}

// lengthen counts one more link of a chain of operators or indexes, so that an
// endless chain is refused before its tree is built.
func (p *parser) lengthen(links *int) {
	if *links++; *links > maxTreeDepth {
		p.tooDeep(p.tokens[p.pos].at)
	}
}

// checkDepth refuses a tree in which chains and nesting add up to too much.
func (p *parser) checkDepth(body *ast.Block) {
	if len(p.tokens) < maxTreeDepth/2 {
		return // no token makes more than two levels
	}
	depth := 0
	var visit func(ast.Node)
	visit = func(n ast.Node) {
		if depth++; depth > maxTreeDepth {
			p.tooDeep(n.Span())
		}
		ast.EachChild(n, visit)
		depth--
	}
	visit(body)
}

func (p *parser) tooDeep(at source.Span) {
	p.failAt(at, fmt.Sprintf("the program's tree is deeper than the nesting limit of %d levels", maxTreeDepth),
		"each operator, index or `else if` of a chain is a level; split the chain into several commands")
}
