package core

// Whether a phrase identifies a variable or a value shows in its form and in
// the environment. So that is settled while its meaning is built, and no
// closure has to ask.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// identified is the meaning of a phrase that is identified: one field is set.
type identified struct {
	variable place
	value    expression
}

// meaningL is the meaning of a phrase that must be a variable, or else the
// phrase at user fails.
func (b *builder) meaningL(e ast.Expr, user source.Span) place {
	meaning := b.identify(e)
	if meaning.variable != nil {
		return meaning.variable
	}
	// meaningL⟦E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in ⊥
	return b.observeL(&ruleNotAVariable, e.Span(), func(s *store) *domain.Variable {
		meaning.value(s)
		panic(bottom{domain.NotAVariable(user)})
	})
}

func (b *builder) identify(e ast.Expr) identified {
	switch e := e.(type) {
	case *ast.Name:
		return b.name(e)
	case *ast.Component:
		return b.component(e)
	case *ast.Index:
		return b.index(e)
	case *ast.Deref:
		return b.dereference(e)
	case *ast.Numeral, *ast.Boolean, *ast.Unary, *ast.Binary, *ast.Conditional,
		*ast.Pair, *ast.Array, *ast.Ref, *ast.Valof, *ast.FuncCall:
	}
	return identified{value: b.meaningE(e)}
}

func (b *builder) name(e *ast.Name) identified {
	switch name := b.visible[e.Symbol]; {
	// meaningL⟦I⟧ρ σ = (global I, σ)
	case name == nil:
		b.noteGlobal(e)
		return identified{variable: b.observeL(&ruleGlobal, e.At, func(s *store) *domain.Variable {
			return must(s.m.Global(e.Symbol, e.At))
		})}

	// meaningE⟦I⟧ρ σ = ⊥
	case name.routine != nil:
		return identified{value: b.observeE(&ruleRoutineName, e.At, func(*store) domain.Value {
			panic(bottom{domain.RoutineAsValue(e.Text, e.At)})
		})}

	// meaningE⟦I⟧ρ σ = (lookup(ℓ, σ), σ), if ρ I = const ℓ
	case name.constant:
		l := b.location(name)
		return identified{value: b.observeE(&ruleConstant, e.At, func(s *store) domain.Value {
			return domain.Value(*l(s))
		})}

	// meaningL⟦I⟧ρ σ = (ℓ, σ), if ρ I = ℓ
	default:
		return identified{variable: b.observeL(&ruleLocation, e.At, b.location(name))}
	}
}

func (b *builder) component(e *ast.Component) identified {
	pair := b.identify(e.Pair)
	if l := pair.variable; l != nil {
		// meaningL⟦fst L⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ in (fst ℓ, σ₁)
		return identified{variable: b.observeL(&ruleComponentLocation, e.At, func(s *store) *domain.Variable {
			return must(s.m.ComponentVariable(l(s), e.Side, e.At))
		})}
	}
	// meaningE⟦fst E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in (fst v, σ₁)
	return identified{value: b.observeE(&ruleComponent, e.At, func(s *store) domain.Value {
		return must(s.m.Component(pair.value(s), e.Side, e.At))
	})}
}

func (b *builder) index(e *ast.Index) identified {
	array, index := b.identify(e.Array), b.meaningE(e.Index)
	if l := array.variable; l != nil {
		// meaningL⟦L[E]⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ; (v, σ₂) = meaningE⟦E⟧ρ σ₁ in (ℓ[v], σ₂)
		return identified{variable: b.tunedIndex(e, b.observeL(&ruleElementLocation, e.At, func(s *store) *domain.Variable {
			return must(s.m.ElementVariable(l(s), index(s), e.At))
		}))}
	}
	// meaningE⟦E₁[E₂]⟧ρ σ = let (v₁, σ₁) = meaningE⟦E₁⟧ρ σ; (v₂, σ₂) = meaningE⟦E₂⟧ρ σ₁ in (v₁[v₂], σ₂)
	return identified{value: b.observeE(&ruleElement, e.At, func(s *store) domain.Value {
		return must(s.m.Element(array.value(s), index(s), e.At))
	})}
}

// meaningL⟦@E⟧ρ σ = let (ref ℓ, σ₁) = meaningE⟦E⟧ρ σ in (ℓ, σ₁)
func (b *builder) dereference(e *ast.Deref) identified {
	reference := b.meaningE(e.Reference)
	return identified{variable: b.observeL(&ruleDereference, e.At, func(s *store) *domain.Variable {
		return must(s.m.Dereference(reference(s), e.At))
	})}
}
