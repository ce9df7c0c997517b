package continuation

// The definition, as it is printed and as derivations name it. Braces enclose
// a continuation, and b → x, y is x if b holds and y if not.

import "github.com/semlab/semlab/domain"

// Each head ends in the name of its continuation.
const (
	programHead     = "S⟦□⟧ρ₀χ"
	commandHead     = "C⟦□⟧ρθ"
	declarationHead = "D⟦□⟧ρχ"
	parameterHead   = "F⟦□⟧dρχ"
	copyOutHead     = "O⟦□⟧dρθ"
	valueHead       = "R⟦□⟧ρκ"
	placeHead       = "E⟦□⟧ρκ"
)

var rules = []*domain.Rule{
	programRule, blockRule,
	skipRule, assignRule, assignValueFirstRule, writeRule, readRule, ifElseRule, ifRule, whileRule,
	breakRule, continueRule, returnRule, returnValueRule, procCallRule, procCallRightRule,
	constRule, varRule, varValueRule, funcRule, plainFuncRule, procRule, plainProcRule,
	constParameterRule, varParameterRule, valueParameterRule, resultParameterRule, valueResultParameterRule,
	copyOutRule,
	numeralRule, booleanRule, contentsRule, unaryRule, binaryRule, binaryRightRule, shortAndRule,
	shortOrRule, conditionalRule, pairRule, pairRightRule, arrayRule, arrayRightRule, refRule,
	valofRule, funcCallRule, funcCallRightRule,
	nameRule, globalRule, componentRule, indexRule, derefRule,
}

// Programs and blocks.
var (
	programRule = &domain.Rule{Name: "program", Head: programHead,
		Equation: `P⟦items⟧ = S⟦items⟧ρ₀ halt, where ρ₀ binds nothing
θ ∈ Cont = Store → Answer, κ ∈ Result → Cont, χ ∈ Env → Cont
halt ρ σ = the output of σ, and the state that ρ and σ give
wrong k σ = the output of σ, and the error or limit k
An auxiliary function that fails drops its continuation and takes wrong.`}

	blockRule = &domain.Rule{Name: "block", Head: commandHead,
		Equation: `C⟦{ items }⟧ρθ = S⟦items⟧ρ{λρ′. θ}
S⟦⟧ρχ = χρ
S⟦c; items⟧ρχ = C⟦c⟧ρ{S⟦items⟧ρχ}
S⟦d; items⟧ρχ = D⟦d⟧ρ{λρ′. S⟦items⟧ρ′χ}`}
)

// Commands.
var (
	skipRule = &domain.Rule{Name: "skip", Head: commandHead,
		Equation: `C⟦skip⟧ρθ = θ`}

	assignRule = &domain.Rule{Name: "assign", Head: commandHead,
		Equation: `C⟦p := e⟧ρθ = L⟦p⟧ρ{λl. R⟦e⟧ρ{λv. update l v θ}}
L⟦e⟧ρκ = E⟦e⟧ρ{λd. d is a variable → κd, wrong type}
update l v θ σ = l can hold v → θ(σ[l ↦ v]), wrong type σ`}

	assignValueFirstRule = &domain.Rule{Name: "assign-value-first", Head: commandHead,
		Equation: `C⟦p := e⟧ρθ = R⟦e⟧ρ{λv. L⟦p⟧ρ{λl. update l v θ}}, with assign=value-first`}

	writeRule = &domain.Rule{Name: "write", Head: commandHead,
		Equation: `C⟦write e⟧ρθ = R⟦e⟧ρ{λv. output v θ}
output v θ σ = v has a reference in it → wrong type σ, θ(σ with v added to its output)`}

	readRule = &domain.Rule{Name: "read", Head: commandHead,
		Equation: `C⟦read p⟧ρθ = L⟦p⟧ρ{λl. input{λv. update l v θ}}
input κ σ = the input of σ starts with n → fit n κ (σ without that n), wrong input σ`}

	ifElseRule = &domain.Rule{Name: "if-else", Head: commandHead,
		Equation: `C⟦if e then c₁ else c₂⟧ρθ = R⟦e⟧ρ{test(C⟦c₁⟧ρθ, C⟦c₂⟧ρθ)}
test(θ₁, θ₂) = λv. v = true → θ₁, v = false → θ₂, wrong type`}

	ifRule = &domain.Rule{Name: "if", Head: commandHead,
		Equation: `C⟦if e then c⟧ρθ = R⟦e⟧ρ{test(C⟦c⟧ρθ, θ)}`}

	whileRule = &domain.Rule{Name: "while", Head: commandHead,
		Equation: `C⟦while e do c⟧ρθ = fix λθ′. R⟦e⟧ρ{again(step{C⟦c⟧ρ[break ↦ θ, continue ↦ θ′]θ′}, θ)}
again = test, but with truth=int every integer other than 1 counts as false
step θ σ = σ has fuel → θ(σ with one step spent), wrong fuel σ`}

	breakRule = &domain.Rule{Name: "break", Head: commandHead,
		Equation: `C⟦break⟧ρθ = ρ(break)`}

	continueRule = &domain.Rule{Name: "continue", Head: commandHead,
		Equation: `C⟦continue⟧ρθ = ρ(continue)`}

	returnRule = &domain.Rule{Name: "return", Head: commandHead,
		Equation: `C⟦return⟧ρθ = ρ(return)`}

	returnValueRule = &domain.Rule{Name: "return-value", Head: commandHead,
		Equation: `C⟦return e⟧ρθ = R⟦e⟧ρ(ρ(result))`}

	procCallRule = &domain.Rule{Name: "procedure-call", Head: commandHead,
		Equation: `C⟦p(e₁, …, eₙ)⟧ρθ = A⟦e₁⟧ρ{λd₁. … A⟦eₙ⟧ρ{λdₙ. step{ρ(p)⟨d₁, …, dₙ⟩θ}}}
A = R for a const or value parameter, and L for any other
The call is wrong unbound if p is free, and wrong type unless ρ(p) is a procedure
of n parameters and every argument marked var is one that L takes.`}

	procCallRightRule = &domain.Rule{Name: "procedure-call-right", Head: commandHead,
		Equation: `C⟦p(e₁, …, eₙ)⟧ρθ = A⟦eₙ⟧ρ{λdₙ. … A⟦e₁⟧ρ{λd₁. step{ρ(p)⟨d₁, …, dₙ⟩θ}}},
with order=right, after the same checks`}
)

// Declarations.
var (
	constRule = &domain.Rule{Name: "const", Head: declarationHead,
		Equation: `D⟦const x = e⟧ρχ = R⟦e⟧ρ{λv. χρ[x ↦ v]}`}

	varRule = &domain.Rule{Name: "var", Head: declarationHead,
		Equation: `D⟦var x₁, …, xₙ : T⟧ρχ = allocate T {λl₁. … allocate T {λlₙ. χρ[x₁ ↦ l₁, …, xₙ ↦ lₙ]}}
allocate T κ σ = κ l (σ[l ↦ what the choice unset gives]), for a fresh l shaped like T`}

	varValueRule = &domain.Rule{Name: "var-value", Head: declarationHead,
		Equation: `D⟦var x : T := e⟧ρχ = R⟦e⟧ρ{λv. initialize T v {λl. χρ[x ↦ l]}}
initialize T v κ = allocate (T, or else the shape of v) {λl. update l v {κl}}`}

	funcRule = &domain.Rule{Name: "func", Head: declarationHead,
		Equation: `D⟦func f(ps) is e⟧ρχ = χρ′
where ρ′ = fix λρ′. ρ[f ↦ function ρ′]
function ρ = λds. λκ. F⟦ps⟧ds ρ{λρ″. R⟦e⟧ρ″{λv. O⟦ps⟧ds ρ″{κv}}}
F⟦p, ps⟧⟨d, ds⟩ρχ = F⟦p⟧dρ{λρ′. F⟦ps⟧ds ρ′χ}, and F⟦⟧⟨⟩ρχ = χρ
O⟦p, ps⟧⟨d, ds⟩ρθ = O⟦p⟧dρ{O⟦ps⟧ds ρθ}, and O⟦⟧⟨⟩ρθ = θ`}

	plainFuncRule = &domain.Rule{Name: "func-nonrecursive", Head: declarationHead,
		Equation: `D⟦func f(ps) is e⟧ρχ = χρ[f ↦ function ρ], with recursion=off`}

	procRule = &domain.Rule{Name: "proc", Head: declarationHead,
		Equation: `D⟦proc p(ps) is c⟧ρχ = χρ′
where ρ′ = fix λρ′. ρ[p ↦ procedure ρ′]
procedure ρ = λds. λθ. F⟦ps⟧ds ρ{λρ″. let θ′ = O⟦ps⟧ds ρ″θ in C⟦c⟧ρ″[return ↦ θ′]θ′}`}

	plainProcRule = &domain.Rule{Name: "proc-nonrecursive", Head: declarationHead,
		Equation: `D⟦proc p(ps) is c⟧ρχ = χρ[p ↦ procedure ρ], with recursion=off`}
)

// Parameters.
var (
	constParameterRule = &domain.Rule{Name: "const-parameter", Head: parameterHead,
		Equation: `F⟦const x⟧vρχ = χρ[x ↦ v]`}

	varParameterRule = &domain.Rule{Name: "var-parameter", Head: parameterHead,
		Equation: `F⟦var x⟧lρχ = χρ[x ↦ l]`}

	valueParameterRule = &domain.Rule{Name: "value-parameter", Head: parameterHead,
		Equation: `F⟦value x : T⟧vρχ = initialize T v {λl. χρ[x ↦ l]}`}

	resultParameterRule = &domain.Rule{Name: "result-parameter", Head: parameterHead,
		Equation: `F⟦result x : T⟧lρχ = allocate T {λl′. χρ[x ↦ l′]}`}

	valueResultParameterRule = &domain.Rule{Name: "value-result-parameter", Head: parameterHead,
		Equation: `F⟦value result x : T⟧lρχ = fetch l {λv. initialize T v {λl′. χρ[x ↦ l′]}}`}

	copyOutRule = &domain.Rule{Name: "copy-out", Head: copyOutHead,
		Equation: `O⟦result x⟧lρθ = O⟦value result x⟧lρθ = fetch ρ(x) {λv. update l v θ}
O⟦p⟧dρθ = θ for any other parameter`}
)

// Expressions.
var (
	numeralRule = &domain.Rule{Name: "numeral", Head: valueHead,
		Equation: `R⟦n⟧ρκ = fit n κ
fit n κ = n′ is within maxint → κn′, wrong overflow, where the choice ints makes n′ of n`}

	booleanRule = &domain.Rule{Name: "boolean", Head: valueHead,
		Equation: `R⟦true⟧ρκ = κ true
R⟦false⟧ρκ = κ false
With truth=int, true is 1 and false is 0.`}

	contentsRule = &domain.Rule{Name: "contents", Head: valueHead,
		Equation: `R⟦p⟧ρκ = E⟦p⟧ρ{contents κ}, where p is a name, fst e, snd e, e₁[e₂] or @e
E⟦e⟧ρκ = R⟦e⟧ρκ for any other expression
contents κ = λd. d is a variable → fetch d κ, κd
fetch l κ σ = every cell of l is set → κ(σ(l))σ, wrong uninitialized σ`}

	unaryRule = &domain.Rule{Name: "unary", Head: valueHead,
		Equation: `R⟦op e⟧ρκ = R⟦e⟧ρ{λv. apply op v κ}
apply op vs κ = op is not defined on such values → wrong type,
  op divides by 0 → wrong div-by-zero, op is arithmetic → fit (op vs) κ, κ(op vs)`}

	binaryRule = &domain.Rule{Name: "binary", Head: valueHead,
		Equation: `R⟦e₁ op e₂⟧ρκ = R⟦e₁⟧ρ{λv₁. R⟦e₂⟧ρ{λv₂. apply op (v₁, v₂) κ}}`}

	binaryRightRule = &domain.Rule{Name: "binary-right", Head: valueHead,
		Equation: `R⟦e₁ op e₂⟧ρκ = R⟦e₂⟧ρ{λv₂. R⟦e₁⟧ρ{λv₁. apply op (v₁, v₂) κ}}, with order=right`}

	shortAndRule = &domain.Rule{Name: "and-short", Head: valueHead,
		Equation: `R⟦e₁ and e₂⟧ρκ = R⟦e₁⟧ρ{test(R⟦e₂⟧ρ{test(κ true, κ false)}, κ false)}, with logic=short`}

	shortOrRule = &domain.Rule{Name: "or-short", Head: valueHead,
		Equation: `R⟦e₁ or e₂⟧ρκ = R⟦e₁⟧ρ{test(κ true, R⟦e₂⟧ρ{test(κ true, κ false)})}, with logic=short`}

	conditionalRule = &domain.Rule{Name: "conditional", Head: valueHead,
		Equation: `R⟦if e then e₁ else e₂⟧ρκ = R⟦e⟧ρ{test(R⟦e₁⟧ρκ, R⟦e₂⟧ρκ)}`}

	pairRule = &domain.Rule{Name: "pair", Head: valueHead,
		Equation: `R⟦(e₁, e₂)⟧ρκ = R⟦e₁⟧ρ{λv₁. R⟦e₂⟧ρ{λv₂. κ⟨v₁, v₂⟩}}`}

	pairRightRule = &domain.Rule{Name: "pair-right", Head: valueHead,
		Equation: `R⟦(e₁, e₂)⟧ρκ = R⟦e₂⟧ρ{λv₂. R⟦e₁⟧ρ{λv₁. κ⟨v₁, v₂⟩}}, with order=right`}

	arrayRule = &domain.Rule{Name: "array", Head: valueHead,
		Equation: `R⟦[e₁, …, eₙ]⟧ρκ = R⟦e₁⟧ρ{λv₁. … R⟦eₙ⟧ρ{λvₙ. κ[v₁, …, vₙ]}}`}

	arrayRightRule = &domain.Rule{Name: "array-right", Head: valueHead,
		Equation: `R⟦[e₁, …, eₙ]⟧ρκ = R⟦eₙ⟧ρ{λvₙ. … R⟦e₁⟧ρ{λv₁. κ[v₁, …, vₙ]}}, with order=right`}

	refRule = &domain.Rule{Name: "ref", Head: valueHead,
		Equation: `R⟦ref p⟧ρκ = L⟦p⟧ρ{λl. κ(ref l)}`}

	valofRule = &domain.Rule{Name: "valof", Head: valueHead,
		Equation: `R⟦valof { items }⟧ρκ = C⟦{ items }⟧ρ[result ↦ κ]{wrong no-result}`}

	funcCallRule = &domain.Rule{Name: "function-call", Head: valueHead,
		Equation: `R⟦f(e₁, …, eₙ)⟧ρκ = A⟦e₁⟧ρ{λd₁. … A⟦eₙ⟧ρ{λdₙ. step{ρ(f)⟨d₁, …, dₙ⟩κ}}}
The call is checked like that of a procedure, but ρ(f) must be a function.`}

	funcCallRightRule = &domain.Rule{Name: "function-call-right", Head: valueHead,
		Equation: `R⟦f(e₁, …, eₙ)⟧ρκ = A⟦eₙ⟧ρ{λdₙ. … A⟦e₁⟧ρ{λd₁. step{ρ(f)⟨d₁, …, dₙ⟩κ}}},
with order=right, after the same checks`}
)

// Places.
var (
	nameRule = &domain.Rule{Name: "name", Head: placeHead,
		Equation: `E⟦x⟧ρκ = ρ(x) is a routine → wrong type, κ(ρ(x)), where ρ binds x`}

	globalRule = &domain.Rule{Name: "global", Head: placeHead,
		Equation: `E⟦x⟧ρκ = global x κ, where x is free
global x κ = the choice undeclared admits x → κ(the global variable x), wrong unbound`}

	componentRule = &domain.Rule{Name: "component", Head: placeHead,
		Equation: `E⟦fst e⟧ρκ = E⟦e⟧ρ{λd. d = ⟨d₁, d₂⟩ → κd₁, wrong type}
E⟦snd e⟧ρκ = E⟦e⟧ρ{λd. d = ⟨d₁, d₂⟩ → κd₂, wrong type}`}

	indexRule = &domain.Rule{Name: "index", Head: placeHead,
		Equation: `E⟦e₁[e₂]⟧ρκ = E⟦e₁⟧ρ{λd. R⟦e₂⟧ρ{λv. element d v κ}}
element d v κ = d is no array or v no integer → wrong type,
  0 ≤ v < length d → κ(d[v]), wrong index`}

	derefRule = &domain.Rule{Name: "dereference", Head: placeHead,
		Equation: `E⟦@e⟧ρκ = R⟦e⟧ρ{λv. v = ref l → κl, wrong type}`}
)
