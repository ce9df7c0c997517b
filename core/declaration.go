package core

// A declaration does two things at two times. While its meaning is built, it
// binds a name to the next location. When that meaning runs, it fills the location.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// meaningD is the meaning of a declaration, whose names it brings into scope.
func (b *builder) meaningD(d ast.Decl) command {
	if tuned := b.tunedD(d); tuned != nil {
		return tuned
	}
	before := b.scope
	rule, meaning := b.equationD(d)
	return b.observeC(rule, d.Span(), before, meaning)
}

// equationD gives the rule for a declaration and the meaning that it defines.
func (b *builder) equationD(d ast.Decl) (*domain.Rule, command) {
	switch d := d.(type) {
	case *ast.Const:
		return b.constant(d)
	case *ast.Var:
		if d.Value == nil {
			return b.variables(d)
		}
		return b.initializedVariable(d)
	case *ast.Func:
		return b.function(d)
	case *ast.Proc:
		return b.procedure(d)
	}
	panic("core: a declaration has no equation")
}

// meaningD⟦const I = E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in (ρ[I ↦ const ℓ], push(v, σ₁))
func (b *builder) constant(d *ast.Const) (*domain.Rule, command) {
	value := b.meaningE(d.Value)
	offset := b.take(1)
	b.bind(&binding{name: &d.Name, constant: true, offset: offset})
	return &ruleConst, func(s *store) ending {
		v := value(s)
		s.at(offset).hold(v)
		return normally
	}
}

// meaningD⟦var I : T⟧ρ σ = (ρ[I ↦ ℓ], push(fresh T, σ))
func (b *builder) variables(d *ast.Var) (*domain.Rule, command) {
	shape, first, lasting := ast.ShapeOf(d.Type), b.height, b.lasting
	for i := range d.Names {
		b.bindVariable(&d.Names[i])
	}
	return &ruleVar, func(s *store) ending {
		for i := range d.Names {
			s.at(first+i).define(must(s.m.Allocate(shape)), lasting[d.Names[i].Symbol])
		}
		return normally
	}
}

// meaningD⟦var I : T := E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in (ρ[I ↦ ℓ], update(ℓ, v, push(fresh T, σ₁)))
func (b *builder) initializedVariable(d *ast.Var) (*domain.Rule, command) {
	shape, value, lasting := ast.ShapeOf(d.Type), b.meaningE(d.Value), b.lasting[d.Names[0].Symbol]
	offset := b.bindVariable(&d.Names[0])
	return &ruleVarValue, func(s *store) ending {
		fresh := must(s.m.Initialize(shape, value(s), d.At))
		s.at(offset).define(fresh, lasting)
		return normally
	}
}

// bindVariable binds a name to the next location, and gives its offset.
func (b *builder) bindVariable(name *ast.Ident) int {
	offset := b.take(1)
	b.bind(&binding{name: name, offset: offset})
	return offset
}

// meaningD⟦func I(P…) is E⟧ρ σ = (ρ₁, σ), where ρ₁ = ρ[I ↦ func(P…, meaningE⟦E⟧(ρ₁ + P…))]
func (b *builder) function(d *ast.Func) (*domain.Rule, command) {
	r := &routine{isFunction: true, params: d.Params}
	b.bindRoutine(&d.Name, r, func() expression { return b.meaningE(d.Body) })
	return choose(b.m.Choices.NoRecursion, &ruleFuncPlain, &ruleFunc), skip
}

// meaningD⟦proc I(P…) is C⟧ρ σ = (ρ₁, σ), where ρ₁ = ρ[I ↦ proc(P…, meaningC⟦C⟧(ρ₁ + P…))]
func (b *builder) procedure(d *ast.Proc) (*domain.Rule, command) {
	r := &routine{params: d.Params}
	b.bindRoutine(&d.Name, r, func() expression {
		body := b.meaningC(d.Body)
		return func(s *store) domain.Value {
			body(s)
			return domain.Value{}
		}
	})
	return choose(b.m.Choices.NoRecursion, &ruleProcPlain, &ruleProc), skip
}

// bindRoutine binds a name to a routine, and builds its body in a frame of its
// own. A recursive call finds r before r.body is set: that ties the knot.
func (b *builder) bindRoutine(name *ast.Ident, r *routine, body func() expression) {
	b.frame.encloses = true
	if !b.m.Choices.NoRecursion {
		b.bind(&binding{name: name, routine: r})
	}

	outer := b.scope
	r.depth = outer.frame.depth + 1
	b.frame, b.height = &r.frame, 0
	for i, offset := range b.takeParameters(r.params) {
		b.bind(&binding{name: &r.params[i].Name, constant: r.params[i].Mode == ast.ByConst, offset: offset})
	}
	r.body = body()
	if r.encloses {
		r.body = displayed(r.depth, r.body)
	}
	b.restore(outer)

	if b.m.Choices.NoRecursion {
		b.bind(&binding{name: name, routine: r})
	}
}

// displayed is a body whose frame the routines inside it can find.
func displayed(depth int, body expression) expression {
	return func(s *store) domain.Value {
		for len(s.display) <= depth {
			s.display = append(s.display, 0)
		}
		earlier := s.display[depth]
		s.display[depth] = s.base
		v := body(s)
		s.display[depth] = earlier
		return v
	}
}
