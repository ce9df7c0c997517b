package typecheck

import (
	"fmt"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// declare checks a declaration and binds its names in the current scope.
func (c *checker) declare(declaration ast.Decl) {
	switch d := declaration.(type) {
	// declare⟦const I = E⟧ env = bind(I, typify⟦E⟧ env)
	case *ast.Const:
		t, _ := c.typifyInitial(d, d.Name, d.Type, d.Value)
		c.env.bind(d.Name, denotation{of: t})

	// declare⟦var I : T⟧ env = bind(I, var typeDenotedBy⟦T⟧)
	case *ast.Var:
		t, stored := c.typifyInitial(d, d.Names[0], d.Type, d.Value)
		if stored {
			c.requireStorable(t, d.At)
		}
		for _, name := range d.Names {
			c.env.bind(name, denotation{of: t, variable: true})
		}

	// declare⟦func I(P) is E⟧ env = bind(I, P → typify⟦E⟧ (overlay(P's bindings, env)))
	case *ast.Func:
		function := &routine{result: c.typeDenotedBy(d.Result), guessing: d.Result == nil}
		c.declareRoutine(d.Name, d.Params, function, func() {
			if d.Result == nil {
				c.inferResult(d, function)
			} else {
				c.requireResult(d, function.result)
			}
		})

	// declare⟦proc I(P) is C⟧ env = bind(I, P), if constrain⟦C⟧ (overlay(P's bindings, env))
	case *ast.Proc:
		c.declareRoutine(d.Name, d.Params, &routine{}, func() { c.constrain(d.Body) })
	}
}

// typifyInitial gives the type of a constant or variable: the declared one, else
// its value's, else int. It also reports whether there is a value of that type.
func (c *checker) typifyInitial(d ast.Decl, name ast.Ident, denoter ast.Type, value ast.Expr) (t *valueType, hasValue bool) {
	if denoter == nil && value != nil {
		return c.typify(value), true
	}
	t = c.typeDenotedBy(denoter)
	return t, value != nil && c.require(value, t, d.Span(), "the value of "+name.Text)
}

func (c *checker) declareRoutine(name ast.Ident, params []*ast.Param, r *routine, checkBody func()) {
	for _, param := range params {
		r.params = append(r.params, parameter{param, c.typeDenotedBy(param.Type)})
	}
	c.env.overlay(func() {
		if !c.choices.NoRecursion {
			c.env.bind(name, denotation{routine: r})
		}
		for _, param := range r.params {
			c.env.bind(param.Name, denotation{of: param.of, variable: param.Mode != ast.ByConst})
		}
		checkBody()
	})
	c.env.bind(name, denotation{routine: r})
}

// requireResult checks the body of a function against its declared result type.
func (c *checker) requireResult(d *ast.Func, result *valueType) {
	what := "the result of " + d.Name.Text
	valof, isValof := d.Body.(*ast.Valof)
	if !isValof {
		c.require(d.Body, result, d.Body.Span(), what)
		return
	}
	// Each return answers for itself, so that the message points at the wrong one.
	if found := c.typifyValof(valof, &agreement{what: what, agreed: result, declared: true}); found != result {
		c.report(valof.At, "%s must be %s, but its body has no return", what, result)
	}
}

// inferResult gives a function its body's type, which must be int if it calls itself.
func (c *checker) inferResult(d *ast.Func, function *routine) {
	function.result = c.typify(d.Body)
	function.guessing = false
	if !function.recursive || equivalent(function.result, integerType) {
		c.violations = append(c.violations, function.ifInt...)
		return
	}
	name := d.Name.Text
	c.report(d.At, "%s calls itself and gives %s, so it needs a result type", name, function.result).Hint =
		fmt.Sprintf("write func %s(…) : %s", name, function.result)
}

// checkCall checks a call and gives the routine, or nil if there is none of the wanted kind.
func (c *checker) checkCall(call *ast.Call, at source.Span, wantFunction bool) *routine {
	r := c.findRoutine(call.Name, at, wantFunction)
	if r != nil && len(call.Args) == len(r.params) {
		for i, arg := range call.Args {
			c.checkArgument(arg, r.params[i], call.Name.Text, at)
		}
		return r
	}
	if r != nil {
		c.report(at, "%s takes %s, but this call gives %d", call.Name.Text, countArguments(len(r.params)), len(call.Args))
	}
	for _, arg := range call.Args {
		c.typify(arg.Value)
	}
	return r
}

func countArguments(n int) string {
	if n == 1 {
		return "1 argument"
	}
	return fmt.Sprintf("%d arguments", n)
}

func (c *checker) findRoutine(name ast.Ident, at source.Span, wantFunction bool) *routine {
	switch d, bound := c.env.find(name.Symbol); {
	case !bound && c.choices.NoRecursion:
		c.reportUnbound(name.Text, at, true, "with recursion=off a routine is in scope only after its declaration")
	case !bound:
		c.reportUnbound(name.Text, at, true, "a routine must be declared before it is called")
	case d.routine == nil:
		c.report(at, "%s is not a routine, so it cannot be called", name.Text)
	case wantFunction && d.routine.result == nil:
		c.report(at, "%s is a procedure, so it has no value", name.Text)
	case !wantFunction && d.routine.result != nil:
		c.report(at, "%s is a function, so it cannot be called as a command", name.Text)
	default:
		return d.routine
	}
	return nil
}

func (c *checker) checkArgument(arg ast.Arg, param parameter, callee string, call source.Span) {
	what := "the argument for " + param.Name.Text + " of " + callee
	var fits bool
	if param.Mode == ast.ByConst || param.Mode == ast.ByValue {
		if arg.Marked {
			c.report(call, "%s is marked var, but %s is a %s parameter", what, param.Name.Text, param.Mode).Hint =
				"drop the mark, or make the parameter var"
		}
		fits = c.require(arg.Value, param.of, arg.At, what)
	} else {
		found := c.typifyVariable(arg.Value, arg.At, "the "+param.Mode.String()+" parameter "+param.Name.Text+" of "+callee)
		if fits = equivalent(found, param.of); !fits {
			c.report(arg.At, "%s must be a variable of type %s, not %s", what, param.of, found)
		}
	}
	if fits && param.Mode != ast.ByConst && param.Mode != ast.ByVar {
		c.requireStorable(param.of, arg.At)
	}
}
