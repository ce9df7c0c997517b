package syntax

// The IMP of the K framework's tutorial has the statements of C around the
// expressions of imp.

import (
	"cmp"

	"github.com/semlab/semlab/ast"
)

var kGrammar = grammar{
	program:  (*parser).kItems,
	openForm: true,
	resembles: func(p *parser) bool {
		return (p.at(tokInt) || p.contains(tokInt, tokLeftBrace) && !p.contains(tokWrite)) && !p.contains(tokAssign, tokThen, tokDo, tokVar)
	},
	notation: printNotation{
		program: (*printer).kProgram, item: (*printer).kItem, expr: (*printer).kExpr, body: (*printer).kBody,
		spell: printSpellK, block: BlockBraces, noSkip: true, noSeparator: true,
	},
}

// items = {declaration | statement}
func (p *parser) kItems() []ast.Item {
	var items []ast.Item
	for p.accept(tokSemicolon); !p.at(tokEOF) && !p.at(tokRightBrace); p.accept(tokSemicolon) {
		if p.at(tokInt) && p.kindAt(p.pos+1) != tokEqual {
			items = append(items, p.kDeclaration()...)
		} else {
			items = append(items, p.kStatement())
		}
	}
	return items
}

// declaration = "int" [name {"," name}] ";"
//
// K writes "int;" in a program that has no variables.
func (p *parser) kDeclaration() []ast.Item {
	start := p.pos
	p.pos++
	node := &ast.Var{Type: &ast.IntType{Phrase: p.since(start)}}
	if p.accept(tokSemicolon) {
		return nil
	}
	node.Names = commaList(p, p.variableName)
	if len(node.Names) == 1 && p.accept(tokEqual) {
		node.Value = p.expr()
	}
	if p.at(tokComma) || p.at(tokEqual) {
		p.expected("`;`", "a declaration with a value has one name; write `int x, y; x = 1; y = 2;`")
	}
	node.Phrase = p.kTerminated(start)
	return []ast.Item{node}
}

// statement = name "=" expr ";" | "if" "(" expr ")" statement ["else" statement]
//
//	| "while" "(" expr ")" statement | "{" items "}"
func (p *parser) kStatement() ast.Command {
	p.enter()
	defer p.leave()
	start := p.pos
	switch {
	case p.accept(tokIf):
		node := &ast.If{Cond: p.kCondition(), Then: p.kStatement()}
		if p.acceptElse() {
			node.Else = elsePart(p, p.kStatement)
		}
		node.Phrase = p.since(start)
		return node
	case p.accept(tokWhile):
		cond, body := p.kCondition(), p.kStatement()
		return &ast.While{Phrase: p.since(start), Cond: cond, Body: body}
	case p.accept(tokLeftBrace):
		items := p.kItems()
		p.closeWith(start, "}", tokRightBrace)
		return &ast.Block{Phrase: p.since(start), Items: items}
	case !p.next().isName():
		p.expected("a statement", "K's IMP has `x = e;`, `if (e) s else s`, `while (e) s` and `{ … }`")
	}
	place := p.name()
	if p.kindAt(start) == tokWrite && !p.at(tokEqual) && !p.at(tokAssign) {
		p.fail(start, "K's IMP has no output", "its result is the final state")
	}
	if p.word(p.pos) != "=" {
		p.expected("`=`", firstHint(p.misspeltHint(start, "while if else int"), "in K's IMP an assignment is `x = e;`"))
	}
	p.pos++
	value := p.expr()
	return &ast.Assign{Phrase: p.kTerminated(start), Place: place, Value: value}
}

// condition = "(" expr ")"
func (p *parser) kCondition() ast.Expr {
	opener := p.pos
	if !p.accept(tokLeftParen) {
		p.expected("`(`", "in K's IMP a condition stands in parentheses")
	}
	cond := p.expr()
	p.closeBracket(opener, tokRightParen, "`)`")
	return cond
}

// kTerminated takes the ; that ends the phrase from token start.
func (p *parser) kTerminated(start int) ast.Phrase {
	if !p.accept(tokSemicolon) {
		p.expected("`;`", "in K's IMP every assignment and declaration ends in `;`")
	}
	return p.since(start)
}

// Printing. K's IMP has no skip. As a body it is {}; in a sequence it is left out,
// since one more block there could change which block is the outermost.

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
		if asWritten := p.style.Parens == ParensWritten && p.native(); p.style.OneLine && p.style.Parens != ParensMinimal && !asWritten {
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
