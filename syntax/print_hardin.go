package syntax

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// printHardin undoes the translation of names that hardin.go describes.
type printHardin struct {
	isVar map[string]bool // by each name's latest declaration
	last  ast.Item
}

func (p *printer) hardinProgram() {
	items := p.itemsOf(p.program.Outermost())
	if len(items) == 0 {
		return
	}
	h := &printHardin{isVar: map[string]bool{}, last: items[len(items)-1]}
	p.notation.item, p.notation.expr = h.item, h.expr
	p.sequence(items)
}

func (h *printHardin) item(p *printer, item ast.Item) bool {
	switch n := item.(type) {
	case *ast.Const:
		p.requireInt(n.Type)
		if n.Name.Text == "it" && item == h.last {
			p.expr(n.Value)
		} else {
			h.declaration(p, "let", n, n.Name.Text, n.Value)
		}
	case *ast.Var:
		p.requireInt(n.Type)
		if n.Value == nil {
			p.refuse(n, "a variable with no initial value")
		} else {
			h.declaration(p, "var", n, n.Names[0].Text, n.Value)
		}
	case *ast.Assign:
		return false
	default:
		p.refuseKind(item)
	}
	return true
}

func (h *printHardin) declaration(p *printer, keyword string, n ast.Decl, name string, value ast.Expr) {
	p.keyword(keyword)
	p.name(n, name)
	p.put("=")
	p.continued(value, printPosition{})
	h.isVar[name] = keyword == "var"
}

func (h *printHardin) expr(p *printer, e ast.Expr, at printPosition) bool {
	if name := h.contentsOf(e); name != nil {
		if !at.place {
			p.opening("!")
		}
		p.name(name, name.Text)
		return true
	}
	if at.place {
		p.refuse(e, "storing into anything but a declared variable, or through a named reference")
		return true
	}
	switch e := e.(type) {
	case *ast.Numeral, *ast.Name:
		return false
	case *ast.Binary:
		if e.Op == domain.Add {
			return false
		}
	case *ast.Unary:
		if numeral, ok := e.Operand.(*ast.Numeral); ok && e.Op == domain.Negate {
			p.opening(p.spell("-"))
			p.put(numeral.Value.String())
			return true
		}
	case *ast.Ref:
		if name, ok := e.Place.(*ast.Name); ok && h.isVar[name.Text] {
			p.name(name, name.Text)
			return true
		}
	default:
	}
	p.refuseKind(e)
	return true
}

// contentsOf gives x if e is what !x is read as, and otherwise nil.
func (h *printHardin) contentsOf(e ast.Expr) *ast.Name {
	deref, follows := e.(*ast.Deref)
	if follows {
		e = deref.Reference
	}
	if name, ok := e.(*ast.Name); ok && h.isVar[name.Text] != follows {
		return name
	}
	return nil
}
