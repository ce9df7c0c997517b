package core

// The caller puts the arguments in its next free locations, and those become
// the first locations of the routine's frame. So a call moves the base of the
// frame, and allocates nothing.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A routine is the meaning of a function or a procedure.
type routine struct {
	frame
	isFunction bool
	params     []*ast.Param
	body       expression // a procedure's value is ignored
}

// copiesOut reports whether a parameter is stored into its argument in the end.
func copiesOut(param *ast.Param) bool {
	return param.Mode == ast.ByResult || param.Mode == ast.ByValueResult
}

// takesValue reports whether a parameter's argument is evaluated, not identified.
func takesValue(param *ast.Param) bool {
	return param.Mode == ast.ByConst || param.Mode == ast.ByValue
}

// takeParameters sets aside a location for each argument, and gives the offset
// of each parameter. That is its argument's, unless it is copied out: then the
// argument is still needed, and the parameter comes after all of them.
func (b *builder) takeParameters(params []*ast.Param) []int {
	offsets, first := make([]int, len(params)), b.take(len(params))
	for i, param := range params {
		offsets[i] = first + i
		if copiesOut(param) {
			offsets[i] = b.take(1)
		}
	}
	return offsets
}

// meaningE⟦I(A…)⟧ρ σ = call(ρ I, A…) ρ σ
func (b *builder) functionCall(e *ast.FuncCall) (*domain.Rule, expression) {
	r, fault := b.callee(&e.Call, true)
	if fault != nil {
		return &ruleBadFunctionCall, func(*store) domain.Value { panic(bottom{fault}) }
	}
	return choose(b.m.Choices.RightToLeft, &ruleFunctionCallRight, &ruleFunctionCall), b.call(&e.Call, r)
}

// meaningC⟦I(A…)⟧ρ σ = call(ρ I, A…) ρ σ
func (b *builder) procedureCall(c *ast.ProcCall) (*domain.Rule, command) {
	r, fault := b.callee(&c.Call, false)
	if fault != nil {
		return &ruleBadProcedureCall, func(*store) ending { panic(bottom{fault}) }
	}
	call := b.call(&c.Call, r)
	return choose(b.m.Choices.RightToLeft, &ruleProcedureCallRight, &ruleProcedureCall), func(s *store) ending {
		call(s)
		return normally
	}
}

// callee finds the routine of a call, or the fault that the call ends in if it is reached.
func (b *builder) callee(call *ast.Call, wantFunction bool) (*routine, *domain.Fault) {
	name, text, at := b.visible[call.Name.Symbol], call.Name.Text, call.Site.At
	if name == nil {
		return nil, domain.UnboundRoutine(text, at)
	}
	r := name.routine
	switch {
	case wantFunction && (r == nil || !r.isFunction):
		return nil, domain.NotAFunction(text, at)
	case !wantFunction && (r == nil || r.isFunction):
		return nil, domain.NotAProcedure(text, at)
	case len(r.params) != len(call.Args):
		return nil, domain.ArgumentCount(text, len(r.params), len(call.Args), at)
	}
	for i, arg := range call.Args {
		if arg.Marked && takesValue(r.params[i]) {
			return nil, domain.MarkedArgument(text, i, at)
		}
	}
	return r, nil
}

// call(f, A…) ρ σ = cut(length σ, copyOut⟦A…⟧ (f (bind⟦A…⟧ (step (meaningA⟦A…⟧ρ σ)))))
func (b *builder) call(call *ast.Call, r *routine) expression {
	if tuned := b.tunedCall(call, r); tuned != nil {
		return tuned
	}
	outer, site := b.scope, &call.Site
	offsets := b.takeParameters(r.params)
	first, count := outer.height, b.height-outer.height

	var arguments, binds, copies []command
	for i, param := range r.params {
		p := passing{param: param, arg: &call.Args[i], argument: first + i, parameter: offsets[i]}
		arguments = append(arguments, b.meaningA(p))
		if rule, bind := b.bindParameter(p); bind != nil {
			binds = append(binds, b.observeC(rule, p.arg.At, b.scope, bind))
		}
		if copiesOut(param) {
			copies = append(copies, b.observeC(&ruleCopyOut, p.arg.At, b.scope, copyOut(p)))
		}
	}
	if b.m.Choices.RightToLeft {
		slices.Reverse(arguments)
	}
	arguments = append(b.blankFrame(first, count), arguments...)
	b.restore(outer)

	return func(s *store) domain.Value {
		s.apply(arguments)
		check(s.m.Call(site))
		s.apply(binds)
		s.base += first
		s.reserve(s.base + r.size)
		v := r.body(s)
		s.base -= first
		s.apply(copies)
		s.release(first, count)
		s.m.Return(site)
		return v
	}
}

// apply transforms the store by commands that cannot jump, one after another.
func (s *store) apply(commands []command) {
	for _, c := range commands {
		c(s)
	}
}

// A passing is a parameter and its argument, with their offsets in the caller's frame.
type passing struct {
	param               *ast.Param
	arg                 *ast.Arg
	argument, parameter int
}

// meaningA is the meaning of taking an argument: its value or its variable
// goes into its location.
func (b *builder) meaningA(p passing) command {
	offset := p.argument
	if takesValue(p.param) {
		// meaningA⟦E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in σ₁[ℓ ↦ v]
		value := b.meaningE(p.arg.Value)
		rule := choose(p.param.Mode == ast.ByConst, &ruleConstArgument, &ruleValueArgument)
		return b.observeC(rule, p.arg.At, b.scope, func(s *store) ending {
			v := value(s)
			s.at(offset).hold(v)
			return normally
		})
	}
	// meaningA⟦L⟧ρ σ = let (ℓ₁, σ₁) = meaningL⟦L⟧ρ σ in σ₁[ℓ ↦ →ℓ₁]
	l := b.meaningL(p.arg.Value, p.arg.At)
	rule := choose(p.param.Mode == ast.ByVar, &ruleVarArgument, &ruleResultArgument)
	return b.observeC(rule, p.arg.At, b.scope, func(s *store) ending {
		variable := l(s)
		s.at(offset).cell = variable
		return normally
	})
}

// bindParameter makes a parameter's variable from the argument that has been
// taken. A const or var parameter needs nothing: it is its argument.
func (b *builder) bindParameter(p passing) (*domain.Rule, command) {
	shape, at, lasting := ast.ShapeOf(p.param.Type), p.arg.At, b.lasting[p.param.Name.Symbol]
	switch p.param.Mode {
	// bind⟦value I : T⟧ σ = update(ℓ, lookup(ℓ, σ), σ[ℓ ↦ fresh T])
	case ast.ByValue:
		return &ruleValueParameter, func(s *store) ending {
			l := s.at(p.parameter)
			l.define(must(s.m.Initialize(shape, l.held(), at)), lasting)
			return normally
		}

	// bind⟦result I : T⟧ σ = σ[ℓ′ ↦ fresh T]
	case ast.ByResult:
		return &ruleResultParameter, func(s *store) ending {
			s.at(p.parameter).define(must(s.m.Allocate(shape)), lasting)
			return normally
		}

	// bind⟦value result I : T⟧ σ = update(ℓ′, lookup(ℓ, σ), σ[ℓ′ ↦ fresh T])
	case ast.ByValueResult:
		return &ruleValueResultParameter, func(s *store) ending {
			v := must(s.m.Fetch(s.at(p.argument).cell, at))
			s.at(p.parameter).define(must(s.m.Initialize(shape, v, at)), lasting)
			return normally
		}

	case ast.ByConst, ast.ByVar:
	}
	return nil, nil
}

// copyOut⟦result I⟧ σ = update(ℓ, lookup(ℓ′, σ), σ)
func copyOut(p passing) command {
	return func(s *store) ending {
		v := must(s.m.Fetch(s.at(p.parameter).cell, p.arg.At))
		check(s.m.Update(s.at(p.argument).cell, v, p.arg.At))
		return normally
	}
}
