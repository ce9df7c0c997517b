package syntax

import "github.com/semlab/semlab/ast"

func (p *printer) decl(d ast.Decl) {
	switch d := d.(type) {
	case *ast.Const:
		p.keyword("const")
		p.name(d, d.Name.Text)
		p.annotation(d.Type)
		p.put("=") // not the comparison, so not respelt with it
		p.continued(d.Value, printPosition{})
	case *ast.Var:
		p.keyword("var")
		p.declaredNames(d)
		p.annotation(d.Type)
		if d.Value != nil {
			p.keyword(":=")
			p.continued(d.Value, printPosition{})
		}
	case *ast.Func:
		p.keyword("func")
		p.routineName(d, d.Name.Text)
		p.parameters(d.Params)
		p.annotation(d.Result)
		if valof, ok := d.Body.(*ast.Valof); ok {
			p.bracketed("{", valof.Body, "}")
		} else {
			p.keyword("is")
			p.continued(d.Body, printPosition{})
		}
	case *ast.Proc:
		p.keyword("proc")
		p.routineName(d, d.Name.Text)
		p.parameters(d.Params)
		body := p.plainBody(d.Body)
		if opening, _ := p.style.Block.brackets(); opening != "{" || !printHasBrackets(body) {
			p.keyword("is")
		}
		p.openBody(body, d.At.End)
	}
}

func (p *printer) declaredNames(d *ast.Var) {
	for i, name := range d.Names {
		if i > 0 {
			p.clinging(",")
			p.commentsAtBreak(name.At.Start)
		}
		p.name(d, name.Text)
	}
}

func (p *printer) parameters(params []*ast.Param) {
	p.glue()
	p.opening("(")
	for i, param := range params {
		if i > 0 {
			p.clinging(",")
		}
		p.commentsAtBreak(param.At.Start)
		switch param.Mode {
		case ast.ByConst:
		case ast.ByValueResult:
			p.keyword("value")
			p.keyword("result")
		case ast.ByVar, ast.ByValue, ast.ByResult:
			p.keyword(param.Mode.String())
		}
		p.name(param, param.Name.Text)
		p.annotation(param.Type)
	}
	p.clinging(")")
}

// annotation writes ": type", or nothing for nil.
func (p *printer) annotation(t ast.Type) {
	if t != nil {
		p.put(":")
		p.typeDenoter(t)
	}
}

func (p *printer) typeDenoter(t ast.Type) {
	switch t := t.(type) {
	case *ast.IntType:
		p.keyword("int")
	case *ast.BoolType:
		p.keyword("bool")
	case *ast.PairType:
		p.opening("(")
		p.typeDenoter(t.First)
		p.clinging(",")
		p.typeDenoter(t.Second)
		p.clinging(")")
	case *ast.ArrayType:
		p.keyword("array")
		p.put(t.Length.String())
		p.keyword("of")
		p.typeDenoter(t.Element)
	case *ast.RefType:
		p.keyword("ref")
		p.typeDenoter(t.Target)
	}
}
