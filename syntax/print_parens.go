package syntax

import (
	"math/rand/v2"
	"strings"

	"github.com/semlab/semlab/ast"
)

// parens is how many pairs of parentheses to write round e.
func (p *printer) parens(e ast.Expr, at printPosition) int {
	pairs := 0
	if p.needsParens(e, at) {
		pairs = 1
	}
	switch {
	case at.place:
	case p.style.Parens == ParensNeedless:
		pairs += p.needlessParens(e, at)
	case p.style.Parens == ParensWritten:
		pairs = max(pairs, p.written[e])
	}
	return pairs
}

func (p *printer) needsParens(e ast.Expr, at printPosition) bool {
	level := printLevelOf(e)
	if level != printNot && level != printLoosest {
		return level < at.least
	}
	return at.before > level || !p.style.Parens.spare() && level < at.least
}

// spare reports whether the policy goes without the parentheses that are only conventional.
func (p Parens) spare() bool { return p == ParensMinimal || p == ParensWritten }

// needlessParens draws once for each sort of phrase in each sort of position,
// not for each phrase. So a phrase keeps its parentheses while the rest of a
// program is shrunk away.
func (p *printer) needlessParens(e ast.Expr, at printPosition) int {
	if p.style.Seed%8 == 7 {
		return 1 // some seeds put them everywhere
	}
	// An odd multiplier spreads neighbouring numbers over the whole state.
	const spread = 0x9e3779b97f4a7c15
	sort := uint64(printLevelOf(e))<<16 | uint64(at.least)<<8 | uint64(min(at.before, 1))
	var chance rand.PCG
	chance.Seed((p.style.Seed+1)*spread, (sort+1)*spread)
	return [8]int{1, 1, 2}[chance.Uint64()%8]
}

// printWrittenParens counts the parentheses that stand round each expression
// in a program's source, less those that belong to a call or to a test of k.
func printWrittenParens(program *ast.Program) map[ast.Node]int {
	if program.File == nil {
		return nil
	}
	text, written := program.File.Text(), map[ast.Node]int{}
	ast.Inspect(program.Body, func(n ast.Node) bool {
		var args []ast.Arg
		var cond ast.Expr
		switch n := n.(type) {
		case *ast.FuncCall:
			args = n.Args
		case *ast.ProcCall:
			args = n.Args
		case *ast.If:
			cond = n.Cond
		case *ast.While:
			cond = n.Cond
		default:
		}
		if len(args) == 1 && !args[0].Marked {
			written[args[0].Value]--
		}
		if cond != nil && Dialect(program.Dialect) == K {
			written[cond]--
		}
		if _, isExpr := n.(ast.Expr); isExpr {
			written[n] += printEnclosingPairs(text[:n.Span().Start], text[n.Span().End:])
		}
		return true
	})
	return written
}

func printEnclosingPairs(before, after string) int {
	const space = " \t\r\n"
	for pairs := 0; ; pairs++ {
		var opens, closes bool
		before, opens = strings.CutSuffix(strings.TrimRight(before, space), "(")
		after, closes = strings.CutPrefix(strings.TrimLeft(after, space), ")")
		if !opens || !closes {
			return pairs
		}
	}
}
