package syntax

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

func (p *printer) calcItem(item ast.Item) bool {
	if write, ok := item.(*ast.Write); ok {
		p.calcKeys(write.Value)
		p.put("=")
	} else {
		p.refuseKind(item)
	}
	return true
}

// calcKeys writes a calculation that goes strictly from left to right.
func (p *printer) calcKeys(e ast.Expr) {
	if numeral, ok := e.(*ast.Numeral); ok {
		p.put(numeral.Value.String())
		return
	}
	step, ok := e.(*ast.Binary)
	if !ok || step.Op != domain.Add && step.Op != domain.Subtract && step.Op != domain.Multiply {
		p.refuseKind(e)
		return
	}
	p.calcKeys(step.Left)
	p.keyword(step.Op.String())
	if _, nested := step.Right.(*ast.Binary); nested {
		p.refuse(step.Right, "a right operand that is not a numeral")
		return
	}
	p.commentsAtBreak(step.Right.Span().Start)
	p.calcKeys(step.Right)
}
