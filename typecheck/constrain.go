package typecheck

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// constrain checks that a command is well formed.
func (c *checker) constrain(command ast.Command) {
	switch n := command.(type) {
	case *ast.Skip, *ast.Break, *ast.Continue:

	// constrain⟦V := E⟧ = V is a variable of a type T, and typify⟦E⟧ is T
	case *ast.Assign:
		c.constrainAssign(n)

	// constrain⟦write E⟧ = typify⟦E⟧ holds no reference
	case *ast.Write:
		if t := c.typify(n.Value); t.hasRef {
			c.report(n.At, "a reference cannot be written, and this value is %s", t).Hint = "write what it refers to, with @"
		}

	// constrain⟦read V⟧ = V is a variable of type int
	case *ast.Read:
		if t := c.typifyVariable(n.Place, n.At, "read"); !equivalent(t, integerType) {
			c.report(n.At, "read needs a variable of type int, not %s", t)
		}

	// constrain⟦if E then C₁ else C₂⟧ = typify⟦E⟧ is bool, and constrain⟦C₁⟧, and constrain⟦C₂⟧
	case *ast.If:
		c.requireTest(n.Cond, "if")
		c.constrain(n.Then)
		if n.Else != nil {
			c.constrain(n.Else)
		}

	// constrain⟦while E do C⟧ = typify⟦E⟧ is bool, and constrain⟦C⟧
	case *ast.While:
		c.requireTest(n.Cond, "while")
		c.constrain(n.Body)

	// constrain⟦D; C⟧ env = let (ok, env′) = declare⟦D⟧ env in ok, and constrain⟦C⟧ (overlay(env′, env))
	case *ast.Block:
		c.env.overlay(func() {
			for _, item := range n.Items {
				if declaration, ok := item.(ast.Decl); ok {
					c.declare(declaration)
				} else {
					c.constrain(item.(ast.Command))
				}
			}
		})

	// constrain⟦return E⟧ = typify⟦E⟧ is the type of the other returns of its valof
	case *ast.Return:
		if n.Value != nil && c.returns != nil {
			c.join(c.returns, n.Value)
		}

	case *ast.ProcCall:
		c.checkCall(&n.Call, n.At, false)
	}
}

func (c *checker) constrainAssign(n *ast.Assign) {
	wanted := c.typifyVariable(n.Place, n.At, "an assignment")
	found := c.typify(n.Value)
	if equivalent(found, wanted) {
		c.requireStorable(found, n.At)
		return
	}
	v := c.reportOn([]ast.Expr{n.Value}, n.At, "a value of type %s cannot be stored in a variable of type %s", found, wanted)
	if name, ok := n.Place.(*ast.Name); ok && wanted == integerType && !c.choices.StoreInts {
		v.Hint = "a variable is int unless it is declared otherwise, as in var " + name.Text + " : " + found.String()
	}
}

func (c *checker) requireTest(condition ast.Expr, keyword string) {
	c.require(condition, c.types.truth, condition.Span(), "the condition of "+keyword)
}

// typifyVariable gives the type of the variable that e identifies, for a phrase that needs one.
func (c *checker) typifyVariable(e ast.Expr, at source.Span, phrase string) *valueType {
	d := c.identify(e)
	if d.variable {
		return d.of
	}
	if name, ok := e.(*ast.Name); ok {
		c.report(at, "%s needs a variable, but %s is a constant", phrase, name.Text)
	} else {
		c.report(at, "%s needs a variable, not a constant or a computed value", phrase)
	}
	return errorType
}
