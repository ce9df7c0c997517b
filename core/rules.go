package core

import "github.com/semlab/semlab/domain"

const (
	headL = "meaningL⟦□⟧ρ σ"
	headE = "meaningE⟦□⟧ρ σ"
	headC = "meaningC⟦□⟧ρ σ"
	headD = "meaningD⟦□⟧ρ σ"
	headA = "meaningA⟦□⟧ρ σ"
)

// Numerals and booleans.
var (
	ruleNumeral = domain.Rule{Name: "numeral", Head: headE,
		Equation: `meaningE⟦N⟧ρ σ = (fit(meaningN⟦N⟧), σ)
  where fit applies the choices ints and maxint; every let is strict in ⊥`}

	ruleBoolean = domain.Rule{Name: "boolean", Head: headE,
		Equation: `meaningE⟦B⟧ρ σ = (truth(meaningB⟦B⟧), σ)
  where truth t = t, or 1 and 0 with truth=int`}
)

// Locations. L is a phrase that identifies a variable.
var (
	ruleLocation = domain.Rule{Name: "location", Head: headL,
		Equation: `meaningL⟦I⟧ρ σ = (ℓ, σ)   if ρ I = ℓ
  where a location that holds →ℓ₁ stands for ℓ₁`}

	ruleGlobal = domain.Rule{Name: "global", Head: headL,
		Equation: `meaningL⟦I⟧ρ σ = (global I, σ)   if I is not declared
  where global I = ⊥ with undeclared=error, unless I was given a value`}

	ruleComponentLocation = domain.Rule{Name: "component-location", Head: headL,
		Equation: `meaningL⟦fst L⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ in (fst ℓ, σ₁)
  and so for snd; ⊥ unless ℓ is a pair of locations`}

	ruleElementLocation = domain.Rule{Name: "element-location", Head: headL,
		Equation: `meaningL⟦L[E]⟧ρ σ =
  let (ℓ, σ₁) = meaningL⟦L⟧ρ σ; (v, σ₂) = meaningE⟦E⟧ρ σ₁ in (ℓ[v], σ₂)
  ⊥ unless ℓ is an array of locations and v is one of its indexes`}

	ruleDereference = domain.Rule{Name: "dereference", Head: headL,
		Equation: `meaningL⟦@E⟧ρ σ = case meaningE⟦E⟧ρ σ of (ref ℓ, σ₁) → (ℓ, σ₁); otherwise → ⊥`}

	ruleNotAVariable = domain.Rule{Name: "not-a-variable", Head: headL,
		Equation: `meaningL⟦E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in ⊥   for any other E`}
)

// Expressions.
var (
	ruleLookup = domain.Rule{Name: "lookup", Head: headE,
		Equation: `meaningE⟦L⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ in (lookup(ℓ, σ₁), σ₁)
  where lookup is ⊥ if a cell of ℓ is unset`}

	ruleConstant = domain.Rule{Name: "constant", Head: headE,
		Equation: `meaningE⟦I⟧ρ σ = (lookup(ℓ, σ), σ)   if ρ I = const ℓ`}

	ruleRoutineName = domain.Rule{Name: "routine-name", Head: headE,
		Equation: `meaningE⟦I⟧ρ σ = ⊥   if ρ I is a func or a proc`}

	ruleBinary = domain.Rule{Name: "binary", Head: headE,
		Equation: `meaningE⟦E₁ op E₂⟧ρ σ =
  let (v₁, σ₁) = meaningE⟦E₁⟧ρ σ; (v₂, σ₂) = meaningE⟦E₂⟧ρ σ₁ in (v₁ op v₂, σ₂)
  where op fits its result, and is ⊥ for the wrong kinds or a zero divisor`}

	ruleBinaryRight = domain.Rule{Name: "binary-right", Head: headE,
		Equation: `meaningE⟦E₁ op E₂⟧ρ σ =   with order=right
  let (v₂, σ₁) = meaningE⟦E₂⟧ρ σ; (v₁, σ₂) = meaningE⟦E₁⟧ρ σ₁ in (v₁ op v₂, σ₂)`}

	ruleSign = domain.Rule{Name: "sign", Head: headE,
		Equation: `meaningE⟦-E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in (fit(-v), σ₁)
  and so for +; ⊥ unless v is an integer`}

	ruleNot = domain.Rule{Name: "not", Head: headE,
		Equation: `meaningE⟦not E⟧ρ σ = let (t, σ₁) = test⟦E⟧ρ σ in (truth(not t), σ₁)
  where test⟦E⟧ρ σ = case meaningE⟦E⟧ρ σ of (truth t, σ₁) → (t, σ₁); otherwise → ⊥`}

	ruleAndShort = domain.Rule{Name: "and-short", Head: headE,
		Equation: `meaningE⟦E₁ and E₂⟧ρ σ =   with logic=short
  let (t₁, σ₁) = test⟦E₁⟧ρ σ in
  if t₁ then let (t₂, σ₂) = test⟦E₂⟧ρ σ₁ in (truth t₂, σ₂) else (truth false, σ₁)`}

	ruleOrShort = domain.Rule{Name: "or-short", Head: headE,
		Equation: `meaningE⟦E₁ or E₂⟧ρ σ =   with logic=short
  let (t₁, σ₁) = test⟦E₁⟧ρ σ in
  if t₁ then (truth true, σ₁) else let (t₂, σ₂) = test⟦E₂⟧ρ σ₁ in (truth t₂, σ₂)`}

	ruleConditional = domain.Rule{Name: "conditional", Head: headE,
		Equation: `meaningE⟦if E then E₁ else E₂⟧ρ σ =
  let (t, σ₁) = test⟦E⟧ρ σ in if t then meaningE⟦E₁⟧ρ σ₁ else meaningE⟦E₂⟧ρ σ₁`}

	rulePair = domain.Rule{Name: "pair", Head: headE,
		Equation: `meaningE⟦(E₁, E₂)⟧ρ σ =
  let (v₁, σ₁) = meaningE⟦E₁⟧ρ σ; (v₂, σ₂) = meaningE⟦E₂⟧ρ σ₁ in ((v₁, v₂), σ₂)`}

	rulePairRight = domain.Rule{Name: "pair-right", Head: headE,
		Equation: `meaningE⟦(E₁, E₂)⟧ρ σ =   with order=right
  let (v₂, σ₁) = meaningE⟦E₂⟧ρ σ; (v₁, σ₂) = meaningE⟦E₁⟧ρ σ₁ in ((v₁, v₂), σ₂)`}

	ruleComponent = domain.Rule{Name: "component", Head: headE,
		Equation: `meaningE⟦fst E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in (fst v, σ₁)   if E is no L
  and so for snd; ⊥ unless v is a pair`}

	ruleArray = domain.Rule{Name: "array", Head: headE,
		Equation: `meaningE⟦[E₁, …, Eₙ]⟧ρ σ =
  let (v₁, σ₁) = meaningE⟦E₁⟧ρ σ; (v₂, σ₂) = meaningE⟦E₂⟧ρ σ₁; … in ([v₁, …, vₙ], σₙ)`}

	ruleArrayRight = domain.Rule{Name: "array-right", Head: headE,
		Equation: `meaningE⟦[Eₙ, …, E₁]⟧ρ σ =   with order=right
  let (v₁, σ₁) = meaningE⟦E₁⟧ρ σ; (v₂, σ₂) = meaningE⟦E₂⟧ρ σ₁; … in ([vₙ, …, v₁], σₙ)`}

	ruleElement = domain.Rule{Name: "element", Head: headE,
		Equation: `meaningE⟦E₁[E₂]⟧ρ σ =   if E₁ is no L
  let (v₁, σ₁) = meaningE⟦E₁⟧ρ σ; (v₂, σ₂) = meaningE⟦E₂⟧ρ σ₁ in (v₁[v₂], σ₂)
  ⊥ unless v₁ is an array and v₂ is one of its indexes`}

	ruleReference = domain.Rule{Name: "reference", Head: headE,
		Equation: `meaningE⟦ref L⟧ρ σ = let (ℓ, σ₁) = meaningL⟦L⟧ρ σ in (ref ℓ, σ₁)`}

	ruleValof = domain.Rule{Name: "valof", Head: headE,
		Equation: `meaningE⟦valof C⟧ρ σ = case meaningC⟦C⟧ρ σ of return(v, σ₁) → (v, σ₁); σ₁ → ⊥`}
)

// Commands. X is a command or a declaration.
var (
	ruleSkip = domain.Rule{Name: "skip", Head: headC,
		Equation: `meaningC⟦skip⟧ρ σ = σ`}

	ruleAssign = domain.Rule{Name: "assign", Head: headC,
		Equation: `meaningC⟦L := E⟧ρ σ =
  let (ℓ, σ₁) = meaningL⟦L⟧ρ σ; (v, σ₂) = meaningE⟦E⟧ρ σ₁ in update(ℓ, v, σ₂)
  where update is ⊥ unless v has the shape of ℓ and the choice store admits it`}

	ruleAssignValueFirst = domain.Rule{Name: "assign-value-first", Head: headC,
		Equation: `meaningC⟦L := E⟧ρ σ =   with assign=value-first
  let (v, σ₁) = meaningE⟦E⟧ρ σ; (ℓ, σ₂) = meaningL⟦L⟧ρ σ₁ in update(ℓ, v, σ₂)`}

	ruleSequence = domain.Rule{Name: "sequence", Head: headC,
		Equation: `meaningC⟦C; X…⟧ρ σ = case meaningC⟦C⟧ρ σ of σ₁ → meaningC⟦X…⟧ρ σ₁; jump → jump
meaningC⟦D; X…⟧ρ σ = let (ρ₁, σ₁) = meaningD⟦D⟧ρ σ in meaningC⟦X…⟧ρ₁ σ₁
meaningC⟦ ⟧ρ σ = σ
  a program is such a sequence, and its last store is the final state`}

	ruleBlock = domain.Rule{Name: "block", Head: headC,
		Equation: `meaningC⟦{ X… }⟧ρ σ = cut(length σ, meaningC⟦X…⟧ρ σ)
  where cut(n, σ₁) is the first n locations of σ₁, inside a jump too;
  a location that a reference can still reach lives on, outside the vector`}

	ruleIf = domain.Rule{Name: "if", Head: headC,
		Equation: `meaningC⟦if E then C₁ else C₂⟧ρ σ =
  let (t, σ₁) = test⟦E⟧ρ σ in if t then meaningC⟦C₁⟧ρ σ₁ else meaningC⟦C₂⟧ρ σ₁`}

	ruleIfThen = domain.Rule{Name: "if-then", Head: headC,
		Equation: `meaningC⟦if E then C⟧ρ σ = let (t, σ₁) = test⟦E⟧ρ σ in if t then meaningC⟦C⟧ρ σ₁ else σ₁`}

	ruleWhile = domain.Rule{Name: "while", Head: headC,
		Equation: `meaningC⟦while E do C⟧ρ σ = w σ
  where w σ = let (t, σ₁) = test⟦E⟧ρ σ in
    if t then (case meaningC⟦C⟧ρ (step σ₁) of
      σ₂ → w σ₂; continue σ₂ → w σ₂; break σ₂ → σ₂; a return → that return)
    else σ₁
  with truth=int, t is false here for every integer but 1`}

	ruleWrite = domain.Rule{Name: "write", Head: headC,
		Equation: `meaningC⟦write E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in output(v, σ₁)
  where output is ⊥ if there is a reference in v`}

	ruleRead = domain.Rule{Name: "read", Head: headC,
		Equation: `meaningC⟦read L⟧ρ σ =
  let (ℓ, σ₁) = meaningL⟦L⟧ρ σ; (v, σ₂) = input σ₁ in update(ℓ, fit v, σ₂)
  where input is ⊥ if none is left`}

	ruleBreak = domain.Rule{Name: "break", Head: headC,
		Equation: `meaningC⟦break⟧ρ σ = break σ`}

	ruleContinue = domain.Rule{Name: "continue", Head: headC,
		Equation: `meaningC⟦continue⟧ρ σ = continue σ`}

	ruleReturn = domain.Rule{Name: "return", Head: headC,
		Equation: `meaningC⟦return⟧ρ σ = return σ`}

	ruleReturnValue = domain.Rule{Name: "return-value", Head: headC,
		Equation: `meaningC⟦return E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in return(v, σ₁)`}
)

// Declarations.
var (
	ruleConst = domain.Rule{Name: "const", Head: headD,
		Equation: `meaningD⟦const I = E⟧ρ σ =
  let (v, σ₁) = meaningE⟦E⟧ρ σ; (ℓ, σ₂) = push(v, σ₁) in (ρ[I ↦ const ℓ], σ₂)
  where push adds a location to the end of the vector`}

	ruleVar = domain.Rule{Name: "var", Head: headD,
		Equation: `meaningD⟦var I : T⟧ρ σ = let (ℓ, σ₁) = push(fresh T, σ) in (ρ[I ↦ ℓ], σ₁)
  for each I in turn, where fresh T has the shape of T, filled as the choice unset says`}

	ruleVarValue = domain.Rule{Name: "var-value", Head: headD,
		Equation: `meaningD⟦var I : T := E⟧ρ σ =
  let (v, σ₁) = meaningE⟦E⟧ρ σ; (ℓ, σ₂) = push(fresh T, σ₁)
  in (ρ[I ↦ ℓ], update(ℓ, v, σ₂))
  where a missing T is the shape of v`}

	ruleFunc = domain.Rule{Name: "func", Head: headD,
		Equation: `meaningD⟦func I(P…) is E⟧ρ σ = (ρ₁, σ)
  where ρ₁ = ρ[I ↦ func(P…, f)] and f ℓ… = meaningE⟦E⟧ρ₁[P… ↦ ℓ…]
  a const parameter is bound to const ℓ`}

	ruleFuncPlain = domain.Rule{Name: "func-nonrecursive", Head: headD,
		Equation: `meaningD⟦func I(P…) is E⟧ρ σ = (ρ[I ↦ func(P…, f)], σ)   with recursion=off
  where f ℓ… = meaningE⟦E⟧ρ[P… ↦ ℓ…]`}

	ruleProc = domain.Rule{Name: "proc", Head: headD,
		Equation: `meaningD⟦proc I(P…) is C⟧ρ σ = (ρ₁, σ)
  where ρ₁ = ρ[I ↦ proc(P…, p)] and p ℓ… = meaningC⟦C⟧ρ₁[P… ↦ ℓ…]`}

	ruleProcPlain = domain.Rule{Name: "proc-nonrecursive", Head: headD,
		Equation: `meaningD⟦proc I(P…) is C⟧ρ σ = (ρ[I ↦ proc(P…, p)], σ)   with recursion=off
  where p ℓ… = meaningC⟦C⟧ρ[P… ↦ ℓ…]`}
)

// Calls.
var (
	ruleFunctionCall = domain.Rule{Name: "function-call", Head: headE,
		Equation: `meaningE⟦I(A₁, …, Aₙ)⟧ρ σ =   if ρ I = func(P…, f)
  let (ℓ…, σ₁) = frame(P…, σ); σ₂ = meaningA⟦Aₙ⟧ρ (… (meaningA⟦A₁⟧ρ σ₁))
      (v, σ₃) = f ℓ… (bind⟦A…⟧ (step σ₂))
  in (v, cut(length σ, copyOut⟦A…⟧ σ₃))
  where frame pushes a location ℓ for each argument, which is its parameter's too,
  but a result or value result parameter gets a second one, ℓ′;
  bind and copyOut go from left to right, and pass over the modes that have no rule`}

	ruleFunctionCallRight = domain.Rule{Name: "function-call-right", Head: headE,
		Equation: `meaningE⟦I(A₁, …, Aₙ)⟧ρ σ =   if ρ I = func(P…, f), with order=right
  let (ℓ…, σ₁) = frame(P…, σ); σ₂ = meaningA⟦A₁⟧ρ (… (meaningA⟦Aₙ⟧ρ σ₁))
      (v, σ₃) = f ℓ… (bind⟦A…⟧ (step σ₂))
  in (v, cut(length σ, copyOut⟦A…⟧ σ₃))`}

	ruleBadFunctionCall = domain.Rule{Name: "bad-function-call", Head: headE,
		Equation: `meaningE⟦I(A…)⟧ρ σ = ⊥
  if ρ I is no func, or A… do not match its parameters in number or in var marks`}

	ruleProcedureCall = domain.Rule{Name: "procedure-call", Head: headC,
		Equation: `meaningC⟦I(A₁, …, Aₙ)⟧ρ σ =   if ρ I = proc(P…, p)
  let (ℓ…, σ₁) = frame(P…, σ); σ₂ = meaningA⟦Aₙ⟧ρ (… (meaningA⟦A₁⟧ρ σ₁))
      σ₃ or return σ₃ = p ℓ… (bind⟦A…⟧ (step σ₂))
  in cut(length σ, copyOut⟦A…⟧ σ₃)`}

	ruleProcedureCallRight = domain.Rule{Name: "procedure-call-right", Head: headC,
		Equation: `meaningC⟦I(A₁, …, Aₙ)⟧ρ σ =   if ρ I = proc(P…, p), with order=right
  let (ℓ…, σ₁) = frame(P…, σ); σ₂ = meaningA⟦A₁⟧ρ (… (meaningA⟦Aₙ⟧ρ σ₁))
      σ₃ or return σ₃ = p ℓ… (bind⟦A…⟧ (step σ₂))
  in cut(length σ, copyOut⟦A…⟧ σ₃)`}

	ruleBadProcedureCall = domain.Rule{Name: "bad-procedure-call", Head: headC,
		Equation: `meaningC⟦I(A…)⟧ρ σ = ⊥
  if ρ I is no proc, or A… do not match its parameters in number or in var marks`}

	ruleConstArgument = domain.Rule{Name: "const-argument", Head: headA,
		Equation: `meaningA⟦E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in σ₁[ℓ ↦ v]   for const I`}

	ruleVarArgument = domain.Rule{Name: "var-argument", Head: headA,
		Equation: `meaningA⟦L⟧ρ σ = let (ℓ₁, σ₁) = meaningL⟦L⟧ρ σ in σ₁[ℓ ↦ →ℓ₁]   for var I`}

	ruleValueArgument = domain.Rule{Name: "value-argument", Head: headA,
		Equation: `meaningA⟦E⟧ρ σ = let (v, σ₁) = meaningE⟦E⟧ρ σ in σ₁[ℓ ↦ v]   for value I`}

	ruleResultArgument = domain.Rule{Name: "result-argument", Head: headA,
		Equation: `meaningA⟦L⟧ρ σ = let (ℓ₁, σ₁) = meaningL⟦L⟧ρ σ in σ₁[ℓ ↦ →ℓ₁]
  for result I and value result I`}

	ruleValueParameter = domain.Rule{Name: "value-parameter", Head: "bind⟦□⟧ σ",
		Equation: `bind⟦E⟧ σ = update(ℓ, lookup(ℓ, σ), σ[ℓ ↦ fresh T])   for value I : T`}

	ruleResultParameter = domain.Rule{Name: "result-parameter", Head: "bind⟦□⟧ σ",
		Equation: `bind⟦L⟧ σ = σ[ℓ′ ↦ fresh T]   for result I : T`}

	ruleValueResultParameter = domain.Rule{Name: "value-result-parameter", Head: "bind⟦□⟧ σ",
		Equation: `bind⟦L⟧ σ = update(ℓ′, lookup(ℓ, σ), σ[ℓ′ ↦ fresh T])   for value result I : T`}

	ruleCopyOut = domain.Rule{Name: "copy-out", Head: "copyOut⟦□⟧ σ",
		Equation: `copyOut⟦L⟧ σ = update(ℓ, lookup(ℓ′, σ), σ)   for result I and value result I`}
)

func rules() []*domain.Rule {
	return []*domain.Rule{
		&ruleNumeral, &ruleBoolean,
		&ruleLocation, &ruleGlobal, &ruleComponentLocation, &ruleElementLocation, &ruleDereference, &ruleNotAVariable,
		&ruleLookup, &ruleConstant, &ruleRoutineName, &ruleBinary, &ruleBinaryRight, &ruleSign,
		&ruleNot, &ruleAndShort, &ruleOrShort, &ruleConditional, &rulePair, &rulePairRight,
		&ruleComponent, &ruleArray, &ruleArrayRight, &ruleElement, &ruleReference, &ruleValof,
		&ruleSkip, &ruleAssign, &ruleAssignValueFirst, &ruleSequence, &ruleBlock, &ruleIf,
		&ruleIfThen, &ruleWhile, &ruleWrite, &ruleRead, &ruleBreak, &ruleContinue,
		&ruleReturn, &ruleReturnValue,
		&ruleConst, &ruleVar, &ruleVarValue, &ruleFunc, &ruleFuncPlain, &ruleProc,
		&ruleProcPlain,
		&ruleFunctionCall, &ruleFunctionCallRight, &ruleBadFunctionCall, &ruleProcedureCall, &ruleProcedureCallRight, &ruleBadProcedureCall,
		&ruleConstArgument, &ruleVarArgument, &ruleValueArgument, &ruleResultArgument, &ruleValueParameter, &ruleResultParameter,
		&ruleValueResultParameter, &ruleCopyOut,
	}
}

// choose picks between two variants of a rule.
func choose(which bool, ifSo, ifNot *domain.Rule) *domain.Rule {
	if which {
		return ifSo
	}
	return ifNot
}
