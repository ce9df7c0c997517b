package typecheck

import (
	"strconv"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// typify gives the type of an expression's value.
func (c *checker) typify(e ast.Expr) *valueType { return c.identify(e).of }

// identify is typify that also tells a variable from a value, as Watt's var-type does.
func (c *checker) identify(expr ast.Expr) denotation {
	t := errorType
	switch e := expr.(type) {
	case *ast.Numeral:
		t = integerType
	case *ast.Boolean:
		t = c.types.truth
	case *ast.Name:
		return c.identifyName(e)
	case *ast.Unary:
		t = integerType
		if e.Op == domain.Not {
			t = c.types.truth
		}
		c.require(e.Operand, t, e.At, "the operand of "+e.Op.String())
	case *ast.Binary:
		t = c.typifyBinary(e)
	case *ast.Conditional:
		c.requireTest(e.Cond, "if")
		t = c.common("both arms of an if expression", e.Then, e.Else)
	case *ast.Pair:
		t = c.types.pair(c.typify(e.First), c.typify(e.Second))
	case *ast.Array:
		t = c.types.array(strconv.Itoa(len(e.Elements)), c.common("the elements of an array", e.Elements...))

	// A component of a variable is a variable.
	case *ast.Component:
		d := c.identifyComposite(e.Pair, pairKind, e, e.Side.String()+" needs a pair")
		if e.Side == domain.Snd && d.of.kind == pairKind {
			return denotation{of: d.of.second, variable: d.variable}
		}
		return d.firstPart()
	case *ast.Index:
		d := c.identifyComposite(e.Array, arrayKind, e, "indexing needs an array")
		c.require(e.Index, integerType, e.At, "an index")
		return d.firstPart()

	case *ast.Ref:
		t = c.types.ref(c.typifyVariable(e.Place, e.At, "ref"))
	case *ast.Deref:
		d := c.identifyComposite(e.Reference, refKind, e, "only a reference can be followed").firstPart()
		d.variable = true
		return d
	case *ast.Valof:
		t = c.typifyValof(e, &agreement{what: "the returns of a valof"})
	case *ast.FuncCall:
		if function := c.checkCall(&e.Call, e.At, true); function != nil {
			t = function.result
			if function.guessing {
				function.recursive = true
				c.guessed[e] = function
			}
		}
	}
	return denotation{of: t}
}

func (c *checker) identifyName(e *ast.Name) denotation {
	d, bound := c.env.find(e.Symbol)
	switch {
	case !bound:
		return c.identifyGlobal(e)
	case d.routine != nil:
		c.report(e.At, "%s is a routine, not a value or a variable", e.Text).Hint = "call it, as in " + e.Text + "(…)"
		return unknown
	}
	return d
}

// identifyGlobal gives what a free name stands for.
func (c *checker) identifyGlobal(e *ast.Name) denotation {
	value, given := c.given[e.Text]
	switch {
	case given && value.Kind() == domain.Boolean:
		return denotation{of: c.types.truth, variable: true}
	case given || !c.choices.UndeclaredError:
		return denotation{of: integerType, variable: true}
	}
	c.reportUnbound(e.Text, e.At, false, "declare it, or give it an initial value, as in --set "+e.Text+"=0")
	return unknown
}

// identifyComposite identifies the operand of a phrase that takes a part of it.
func (c *checker) identifyComposite(operand ast.Expr, kind typeKind, phrase ast.Expr, need string) denotation {
	d := c.identify(operand)
	if d.of.kind == kind {
		return d
	}
	if d.of != errorType {
		c.reportOn([]ast.Expr{operand}, phrase.Span(), "%s, not %s", need, d.of)
	}
	return unknown
}

func (d denotation) firstPart() denotation {
	if d.of == errorType {
		return unknown
	}
	return denotation{of: d.of.first, variable: d.variable}
}

// typifyBinary gives the operator's result type even where the operands are wrong.
func (c *checker) typifyBinary(e *ast.Binary) *valueType {
	operand, result := integerType, c.types.truth
	switch e.Op {
	case domain.Add, domain.Subtract, domain.Multiply, domain.Divide, domain.Remainder:
		result = integerType
	case domain.Less, domain.LessEqual, domain.Greater, domain.GreaterEqual:
	case domain.And, domain.Or:
		operand = c.types.truth
	case domain.Equal, domain.NotEqual:
		c.checkEquality(e)
		return result
	}
	left, right := c.typify(e.Left), c.typify(e.Right)
	switch leftFits, rightFits := equivalent(left, operand), equivalent(right, operand); {
	case !leftFits && !rightFits:
		c.reportOn([]ast.Expr{e.Left, e.Right}, e.At, "the operands of %s must be %s, not %s and %s", e.Op, operand, left, right)
	case !leftFits:
		c.reportOn([]ast.Expr{e.Left}, e.At, "the left operand of %s must be %s, not %s", e.Op, operand, left)
	case !rightFits:
		c.reportOn([]ast.Expr{e.Right}, e.At, "the right operand of %s must be %s, not %s", e.Op, operand, right)
	}
	return result
}

func (c *checker) checkEquality(e *ast.Binary) {
	switch left, right := c.typify(e.Left), c.typify(e.Right); {
	case left.hasRef || right.hasRef:
		c.report(e.At, "%s cannot compare references", e.Op).Hint = "compare what they refer to, with @"
	case !equivalent(left, right):
		c.reportOn([]ast.Expr{e.Left, e.Right}, e.At, "the operands of %s must have one type, not %s and %s", e.Op, left, right)
	}
}

// typifyValof gives the type of the returns of a valof, or int if it has none.
func (c *checker) typifyValof(e *ast.Valof, returns *agreement) *valueType {
	outer := c.returns
	c.returns = returns
	c.constrain(e.Body)
	c.returns = outer
	if returns.members == 0 {
		return integerType
	}
	return c.conclude(returns)
}
