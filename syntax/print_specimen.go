package syntax

import (
	"github.com/semlab/semlab/ast"
)

func (p *printer) specimenProgram() {
	body, name := p.program.Outermost(), "main"
	if p.native() && p.program.File != nil {
		// The name means nothing, so the tree does not have it.
		heading := &parser{scannedText: scan(p.program.File)}
		body, name = p.program.Body, heading.word(1)
	}
	p.startItem(p.program.Body, true)
	p.put("program")
	p.put(name)
	p.put("=")
	p.specimenScope(body, p.program.Body.At.End)
}

// specimenScope writes decls in items end.
func (p *printer) specimenScope(b *ast.Block, end int32) {
	decls, rest := printLeadingDecls(p.itemsOf(b))
	var inAt int32
	if len(decls) > 0 && len(rest) > 0 {
		inAt = p.trivia.find("in", decls[len(decls)-1], rest[0])
	}
	p.indented(decls, inAt)
	p.keyword("in")
	p.indented(printOrSkip(rest), end)
	p.keyword("end")
}

func (p *printer) specimenItem(item ast.Item) bool {
	switch n := item.(type) {
	case *ast.Block:
		if len(n.Items) == 0 || !printIsDecl(n.Items[0]) {
			return false
		}
		p.put("local")
		p.specimenScope(n, n.At.End)
	case *ast.Func:
		p.specimenFun(n)
	case *ast.Proc:
		p.keyword("proc")
		p.routineName(n, n.Name.Text)
		p.parameters(n.Params)
		p.put("=")
		p.closedBody(n.Body, n.At.End)
		p.keyword("end")
	default:
		return false
	}
	return true
}

// specimenFun writes fun f n : int -> int = e where that form has room for the function.
func (p *printer) specimenFun(n *ast.Func) {
	p.put("fun")
	p.routineName(n, n.Name.Text)
	if len(n.Params) == 1 && n.Params[0].Mode == ast.ByConst && n.Params[0].Type != nil && n.Result != nil {
		param := n.Params[0]
		p.name(param, param.Name.Text)
		p.annotation(param.Type)
		p.put("->")
		p.typeDenoter(n.Result)
	} else {
		p.parameters(n.Params)
		p.annotation(n.Result)
	}
	p.put("=")
	p.continued(n.Body, printPosition{})
}
