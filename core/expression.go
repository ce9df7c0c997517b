package core

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// meaningE is the meaning of an expression that is evaluated.
func (b *builder) meaningE(e ast.Expr) expression {
	if tuned := b.tunedE(e); tuned != nil {
		return tuned
	}
	rule, meaning := b.equationE(e)
	return b.observeE(rule, e.Span(), meaning)
}

// equationE gives the rule for an expression and the meaning that it defines.
// The rule is nil if the meaning is that of identifying the expression.
func (b *builder) equationE(e ast.Expr) (*domain.Rule, expression) {
	switch e := e.(type) {
	case *ast.Numeral:
		return b.meaningN(e)
	case *ast.Boolean:
		return b.meaningB(e)
	case *ast.Name, *ast.Component, *ast.Index, *ast.Deref:
		return b.lookup(e)
	case *ast.Unary:
		return b.unary(e)
	case *ast.Binary:
		return b.binary(e)
	case *ast.Conditional:
		return b.conditional(e)
	case *ast.Pair:
		return b.pair(e)
	case *ast.Array:
		return b.array(e)
	case *ast.Ref:
		return b.reference(e)
	case *ast.Valof:
		return b.valof(e)
	case *ast.FuncCall:
		return b.functionCall(e)
	}
	panic("core: an expression has no equation")
}

// test is the meaning of an expression whose value the phrase at user tests.
func (b *builder) test(e ast.Expr, user source.Span) condition {
	if tuned := b.tunedTest(e); tuned != nil {
		return tuned
	}
	value := b.meaningE(e)
	return func(s *store) bool { return must(s.m.Test(value(s), user)) }
}

// meaningE⟦N⟧ρ σ = (fit(meaningN⟦N⟧), σ)
func (b *builder) meaningN(e *ast.Numeral) (*domain.Rule, expression) {
	return &ruleNumeral, func(s *store) domain.Value { return must(s.m.Fit(e.Value, e.At)) }
}

// meaningE⟦B⟧ρ σ = (truth(meaningB⟦B⟧), σ)
func (b *builder) meaningB(e *ast.Boolean) (*domain.Rule, expression) {
	v := b.m.Truth(e.Value)
	return &ruleBoolean, func(*store) domain.Value { return v }
}

// meaningE⟦L⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ in (lookup(ℓ, σ₁), σ₁)
func (b *builder) lookup(e ast.Expr) (*domain.Rule, expression) {
	meaning := b.identify(e)
	if meaning.variable == nil {
		return nil, meaning.value
	}
	l, at := meaning.variable, e.Span()
	return &ruleLookup, func(s *store) domain.Value { return must(s.m.Fetch(l(s), at)) }
}

// meaningE⟦op E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in (op v, σ₁)
func (b *builder) unary(e *ast.Unary) (*domain.Rule, expression) {
	operand := b.meaningE(e.Operand)
	return choose(e.Op == domain.Not, &ruleNot, &ruleSign), func(s *store) domain.Value {
		return must(s.m.Unary(e.Op, operand(s), e.At))
	}
}

// meaningE⟦E₁ op E₂⟧ρ σ = let (v₁, σ₁) = meaningE⟦E₁⟧ρ σ; (v₂, σ₂) = meaningE⟦E₂⟧ρ σ₁ in (v₁ op v₂, σ₂)
func (b *builder) binary(e *ast.Binary) (*domain.Rule, expression) {
	if b.m.Choices.ShortLogic && (e.Op == domain.And || e.Op == domain.Or) {
		return b.shortLogic(e)
	}
	left, right := b.meaningE(e.Left), b.meaningE(e.Right)
	if b.m.Choices.RightToLeft {
		return &ruleBinaryRight, func(s *store) domain.Value {
			v2 := right(s)
			return must(s.m.Binary(e.Op, left(s), v2, e.At))
		}
	}
	return &ruleBinary, func(s *store) domain.Value {
		return must(s.m.Binary(e.Op, left(s), right(s), e.At))
	}
}

// meaningE⟦E₁ and E₂⟧ρ σ = let (t, σ₁) = test⟦E₁⟧ρ σ in if t then test⟦E₂⟧ρ σ₁ else (false, σ₁)
func (b *builder) shortLogic(e *ast.Binary) (*domain.Rule, expression) {
	left, right := b.test(e.Left, e.At), b.test(e.Right, e.At)
	if e.Op == domain.And {
		return &ruleAndShort, func(s *store) domain.Value { return s.m.Truth(left(s) && right(s)) }
	}
	return &ruleOrShort, func(s *store) domain.Value { return s.m.Truth(left(s) || right(s)) }
}

// meaningE⟦if E then E₁ else E₂⟧ρ σ = let (t, σ₁) = test⟦E⟧ρ σ in meaningE⟦if t then E₁ else E₂⟧ρ σ₁
func (b *builder) conditional(e *ast.Conditional) (*domain.Rule, expression) {
	holds, then, otherwise := b.test(e.Cond, e.Cond.Span()), b.meaningE(e.Then), b.meaningE(e.Else)
	return &ruleConditional, func(s *store) domain.Value {
		if holds(s) {
			return then(s)
		}
		return otherwise(s)
	}
}

// meaningE⟦(E₁, E₂)⟧ρ σ = let (v₁, σ₁) = meaningE⟦E₁⟧ρ σ; (v₂, σ₂) = meaningE⟦E₂⟧ρ σ₁ in ((v₁, v₂), σ₂)
func (b *builder) pair(e *ast.Pair) (*domain.Rule, expression) {
	first, second := b.meaningE(e.First), b.meaningE(e.Second)
	if b.m.Choices.RightToLeft {
		return &rulePairRight, func(s *store) domain.Value {
			v2 := second(s)
			return must(s.m.Pair(first(s), v2))
		}
	}
	return &rulePair, func(s *store) domain.Value { return must(s.m.Pair(first(s), second(s))) }
}

// meaningE⟦[E₁, …, Eₙ]⟧ρ σ₀ = let (vᵢ, σᵢ) = meaningE⟦Eᵢ⟧ρ σᵢ₋₁ in ([v₁, …, vₙ], σₙ)
func (b *builder) array(e *ast.Array) (*domain.Rule, expression) {
	type element struct {
		position int
		value    expression
	}
	elements := make([]element, len(e.Elements))
	for i, part := range e.Elements {
		elements[i] = element{i, b.meaningE(part)}
	}
	rule := &ruleArray
	if b.m.Choices.RightToLeft {
		rule = &ruleArrayRight
		slices.Reverse(elements)
	}
	return rule, func(s *store) domain.Value {
		// An element may recurse, with all these values waiting for it.
		check(s.m.Charge(int64(len(elements)) * valueBytes))
		values := make([]domain.Value, len(elements))
		for _, part := range elements {
			values[part.position] = part.value(s)
		}
		return must(s.m.Array(values))
	}
}

// meaningE⟦ref L⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ in (ref ℓ, σ₁)
func (b *builder) reference(e *ast.Ref) (*domain.Rule, expression) {
	l := b.meaningL(e.Place, e.At)
	return &ruleReference, func(s *store) domain.Value { return domain.Ref(l(s)) }
}

// meaningE⟦valof C⟧ρ σ = case meaningC⟦C⟧ρ σ of return(v, σ₁) → (v, σ₁); σ₁ → ⊥
func (b *builder) valof(e *ast.Valof) (*domain.Rule, expression) {
	body := b.meaningC(e.Body)
	return &ruleValof, func(s *store) domain.Value {
		if body(s) != byReturn {
			panic(bottom{domain.NoResult(e.At)})
		}
		v := s.result
		s.result = domain.Value{}
		return v
	}
}
