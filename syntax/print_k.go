package syntax

import (
	"cmp"

	"github.com/semlab/semlab/ast"
)

// K's IMP has no skip. As a body it is {}; in a sequence it is left out, since
// one more block there could change which block is the outermost.

func printSpellK(token string) string {
	switch token {
	case "=":
		return "=="
	case "and":
		return "&&"
	case "or":
		return "||"
	case "not":
		return "!"
	}
	return token
}

func (p *printer) kProgram() {
	p.composites = printContains(p.program.Body, printIsComposite)
	items := p.itemsOf(p.program.Body)
	if len(items) == 0 && p.style.OneLine {
		items = []ast.Item{&ast.Block{}}
	}
	p.sequence(items)
}

func printIsComposite(n ast.Node) bool {
	switch n.(type) {
	case *ast.Pair, *ast.Array, *ast.PairType, *ast.ArrayType:
		return true
	default:
		return false
	}
}

func (p *printer) kItem(item ast.Item) bool {
	switch n := item.(type) {
	case *ast.Var:
		p.kDeclaration(n)
	case *ast.Assign:
		if _, isName := n.Place.(*ast.Name); !isName {
			p.refuse(n.Place, "storing into "+printConstruct(n.Place))
		}
		p.place(n.Place)
		p.kAssigned(n.Value)
	case *ast.If:
		p.kTest("if", n.Cond)
		p.openBranches(n)
	case *ast.While:
		p.kTest("while", n.Cond)
		p.openBody(p.plainBody(n.Body), n.At.End)
	case *ast.Block:
		p.bracketed("{", n, "}")
	default:
		p.refuseKind(item)
	}
	return true
}

func (p *printer) kTest(keyword string, cond ast.Expr) {
	p.keyword(keyword)
	p.exprList("(", []ast.Expr{cond}, ")")
}

// kAssigned writes the rest of x = e;.
func (p *printer) kAssigned(value ast.Expr) {
	p.put(cmp.Or(p.style.Spelling[":="], "="))
	p.continued(value, printPosition{})
	p.semicolon()
}

func (p *printer) kDeclaration(n *ast.Var) {
	p.requireInt(n.Type)
	p.keyword("int")
	p.declaredNames(n)
	if n.Value == nil {
		p.semicolon()
		return
	}
	// We read int x = e; but the tutorial's grammar does not, so it is only ever kept.
	if !p.native() {
		name := n.Names[0].Text
		if n.Type == nil && p.composites {
			p.refuse(n, "a variable that takes its shape from its value")
		}
		if printContains(n.Value, func(n ast.Node) bool { return printUses(n, name) }) {
			p.refuse(n, "a variable whose initial value uses the name that it hides")
		}
		p.semicolon()
		p.newLine()
		p.put(name)
	}
	p.kAssigned(n.Value)
}

func printUses(n ast.Node, name string) bool {
	switch n := n.(type) {
	case *ast.Name:
		return n.Text == name
	case *ast.FuncCall:
		return n.Name.Text == name
	case *ast.ProcCall:
		return n.Name.Text == name
	default:
		return false
	}
}

// kBody braces every body for an outside interpreter, as the tutorial's grammar has it.
func (p *printer) kBody(body ast.Command) ast.Command {
	switch n := body.(type) {
	case *ast.Skip:
		return &ast.Block{Phrase: n.Phrase}
	case *ast.Block:
		return &ast.Block{Phrase: n.Phrase, Items: n.Items} // never as a let
	default:
		if p.style.OneLine && p.style.Parens != ParensMinimal {
			return printAsBlock(body)
		}
		return body
	}
}

// kExpr writes a valof as the expression of imp that it is, with imp's commands inside.
func (p *printer) kExpr(e ast.Expr, at printPosition) bool {
	if _, isValof := e.(*ast.Valof); !isValof {
		return false
	}
	k := p.notation
	p.notation = printNotation{spell: k.spell}
	p.bareExpr(e, at)
	p.notation = k
	return true
}
