package direct

// The definition in full, as it is printed and as derivations cite it. An
// auxiliary function is defined under the first rule that rests on it.

import "github.com/semlab/semlab/domain"

const (
	executeHead       = "execute⟦□⟧ ρ σ"
	evaluateHead      = "evaluate⟦□⟧ ρ σ"
	identifyHead      = "identify⟦□⟧ ρ σ"
	elaborateHead     = "elaborate⟦□⟧ ρ σ"
	giveArgumentsHead = "giveArguments⟦□⟧ ρ σ"
	giveArgumentHead  = "giveArgument⟦□⟧ ρ σ"
	bindParameterHead = "bindParameter⟦□⟧ arg ρ σ"
	copyInHead        = "copyIn⟦□⟧ arg σ"
	copyOutHead       = "copyOut⟦□⟧ arg ρ σ"
)

var rules = []*domain.Rule{
	ruleProgram,
	ruleSkip, ruleAssignPlaceFirst, ruleAssignValueFirst, ruleBlock, ruleIfElse, ruleIf,
	ruleWhile, ruleWrite, ruleRead, ruleBreak, ruleContinue, ruleReturn,
	ruleReturnValue, ruleCallProcedure,
	ruleNumeral, ruleBoolean, ruleName, ruleCoerce, ruleUnary, ruleBinaryLeft,
	ruleBinaryRight, ruleAndShort, ruleOrShort, ruleConditional, rulePairLeft, rulePairRight,
	ruleArrayLeft, ruleArrayRight, ruleRef, ruleValof, ruleCallFunction,
	ruleIdentifyName, ruleIdentifyGlobal, ruleFst, ruleSnd, ruleIndex, ruleDeref,
	ruleIdentifyValue,
	ruleConst, ruleVar, ruleVarInitialized, ruleFuncRecursive, ruleFunc, ruleProcRecursive,
	ruleProc,
	ruleArgumentsLeft, ruleArgumentsRight, ruleGiveValue, ruleGiveVariable, ruleBindConst, ruleBindVar,
	ruleCopyInValue, ruleCopyInResult, ruleCopyInValueResult, ruleCopyOutResult, ruleCopyOutValueResult,
}

// The program.
var (
	ruleProgram = &domain.Rule{Name: "program", Head: "run⟦□⟧ σ",
		Equation: `run⟦P⟧ σ = let (ρ, normal, σ₁) = sequence⟦P⟧ (λI. unbound) σ in (ρ, σ₁)
  where P is the items of the outermost block, and throughout
  Value      = integer + boolean + pair + array + reference Variable
  Variable   = Location + pair of Variable + array of Variable
  Bindable   = value Value + variable Variable + function + procedure
  Completion = normal + break + continue + return + return Value
  bind(I, b) = λI'. if I' = I then b else unbound
  overlay(ρ', ρ) = λI. if ρ' I = unbound then ρ I else ρ' I
  find(ρ, I) = ρ I
  let passes a failure on, and is fail type if its pattern does not match`}
)

// Commands.
var (
	ruleSkip = &domain.Rule{Name: "skip", Head: executeHead,
		Equation: `execute⟦skip⟧ ρ σ = (normal, σ)`}

	ruleAssignPlaceFirst = &domain.Rule{Name: "assign-place-first", Head: executeHead,
		Equation: `execute⟦V := E⟧ ρ σ =   (assign=place-first)
  let (variable x, σ₁) = identify⟦V⟧ ρ σ in
  let (v, σ₂) = evaluate⟦E⟧ ρ σ₁ in (normal, update(σ₂, x, v))
  where update(σ, x, v) = σ[x ↦ v], location by location; it is fail type
  if x and v differ in shape, or with store=ints if a location would get no integer`}

	ruleAssignValueFirst = &domain.Rule{Name: "assign-value-first", Head: executeHead,
		Equation: `execute⟦V := E⟧ ρ σ =   (assign=value-first)
  let (v, σ₁) = evaluate⟦E⟧ ρ σ in
  let (variable x, σ₂) = identify⟦V⟧ ρ σ₁ in (normal, update(σ₂, x, v))`}

	ruleBlock = &domain.Rule{Name: "block", Head: executeHead,
		Equation: `execute⟦{ items }⟧ ρ σ = let (ρ₁, end, σ₁) = sequence⟦items⟧ ρ σ in (end, σ₁)
  where
  sequence⟦ ⟧ ρ σ = (ρ, normal, σ)
  sequence⟦D; items⟧ ρ σ = let (ρ₁, σ₁) = elaborate⟦D⟧ ρ σ in sequence⟦items⟧ ρ₁ σ₁
  sequence⟦C; items⟧ ρ σ = let (end, σ₁) = execute⟦C⟧ ρ σ in
    if end = normal then sequence⟦items⟧ ρ σ₁ else (ρ, end, σ₁)`}

	ruleIfElse = &domain.Rule{Name: "if-else", Head: executeHead,
		Equation: `execute⟦if E then C₁ else C₂⟧ ρ σ =
  let (v, σ₁) = evaluate⟦E⟧ ρ σ in
  if test(v) then execute⟦C₁⟧ ρ σ₁ else execute⟦C₂⟧ ρ σ₁
  where test(truth(b)) = b, and test of any other value is fail type`}

	ruleIf = &domain.Rule{Name: "if", Head: executeHead,
		Equation: `execute⟦if E then C⟧ ρ σ =
  let (v, σ₁) = evaluate⟦E⟧ ρ σ in if test(v) then execute⟦C⟧ ρ σ₁ else (normal, σ₁)`}

	ruleWhile = &domain.Rule{Name: "while", Head: executeHead,
		Equation: `execute⟦while E do C⟧ ρ = loop
  where loop σ =
    let (v, σ₁) = evaluate⟦E⟧ ρ σ in
    if not goesOn(v) then (normal, σ₁) else
    let (end, σ₂) = execute⟦C⟧ ρ (step σ₁) in
    case end of normal, continue → loop σ₂ | break → (normal, σ₂) | else → (end, σ₂)
  goesOn(v) = test(v), but with truth=int it is false for every integer except 1
  step σ = σ with one more step spent, or fail limit fuel if none is left`}

	ruleWrite = &domain.Rule{Name: "write", Head: executeHead,
		Equation: `execute⟦write E⟧ ρ σ = let (v, σ₁) = evaluate⟦E⟧ ρ σ in (normal, append(σ₁, v))
  where append adds v to the output, or is fail type if there is a reference in v`}

	ruleRead = &domain.Rule{Name: "read", Head: executeHead,
		Equation: `execute⟦read V⟧ ρ σ =
  let (variable x, σ₁) = identify⟦V⟧ ρ σ in
  let (n, σ₂) = next(σ₁) in (normal, update(σ₂, x, fit(n)))
  where next takes an integer from the input, or is fail input if none is left`}

	ruleBreak = &domain.Rule{Name: "break", Head: executeHead,
		Equation: `execute⟦break⟧ ρ σ = (break, σ)`}

	ruleContinue = &domain.Rule{Name: "continue", Head: executeHead,
		Equation: `execute⟦continue⟧ ρ σ = (continue, σ)`}

	ruleReturn = &domain.Rule{Name: "return", Head: executeHead,
		Equation: `execute⟦return⟧ ρ σ = (return, σ)`}

	ruleReturnValue = &domain.Rule{Name: "return-value", Head: executeHead,
		Equation: `execute⟦return E⟧ ρ σ = let (v, σ₁) = evaluate⟦E⟧ ρ σ in (return v, σ₁)`}

	ruleCallProcedure = &domain.Rule{Name: "call-procedure", Head: executeHead,
		Equation: `execute⟦I(AP*)⟧ ρ σ =
  if find(ρ, I) = unbound then fail unbound else
  let procedure(FP*, p) = find(ρ, I) in
  if not match(FP*, AP*) then fail type else
  let (args, σ₁) = giveArguments⟦AP*⟧ ρ σ in (normal, p args (step σ₁))
  where match holds if the lists have one length,
  and no argument marked var meets a const or value parameter`}
)

// Expressions, for their values.
var (
	ruleNumeral = &domain.Rule{Name: "numeral", Head: evaluateHead,
		Equation: `evaluate⟦N⟧ ρ σ = (fit(valuation⟦N⟧), σ)
  where fit(n) = if maxint ≠ 0 and abs(m) > maxint then fail overflow else m
  and m = n (ints=unbounded), max(n, 0) (natural),
  or n in two's complement (wrap32, wrap64)`}

	ruleBoolean = &domain.Rule{Name: "boolean", Head: evaluateHead,
		Equation: `evaluate⟦true⟧ ρ σ = (truth(true), σ)
evaluate⟦false⟧ ρ σ = (truth(false), σ)
  where truth(b) = b, but with truth=int it is 1 for true and 0 for false`}

	ruleName = &domain.Rule{Name: "name", Head: evaluateHead,
		Equation: `evaluate⟦I⟧ ρ σ = (coerce(σ, denotation(ρ, I)), σ)
  where
  denotation(ρ, I) = case find(ρ, I) of value v → value v | variable x → variable x
    | unbound → variable global(I) | else → fail type
  coerce(σ, value v) = v
  coerce(σ, variable x) = fetch(σ, x)
  fetch(σ, x) = σ x, location by location, or fail uninitialized if one is undefined`}

	ruleCoerce = &domain.Rule{Name: "coerce", Head: evaluateHead,
		Equation: `evaluate⟦V⟧ ρ σ =   (V is fst E, snd E, E₁[E₂] or @E)
  let (found, σ₁) = identify⟦V⟧ ρ σ in (coerce(σ₁, found), σ₁)`}

	ruleUnary = &domain.Rule{Name: "unary", Head: evaluateHead,
		Equation: `evaluate⟦op E⟧ ρ σ = let (v, σ₁) = evaluate⟦E⟧ ρ σ in (unary⟦op⟧ v, σ₁)
  where unary⟦-⟧ n = fit(-n), unary⟦+⟧ n = fit(n), unary⟦not⟧ v = truth(not test(v)),
  and anything else is fail type`}

	ruleBinaryLeft = &domain.Rule{Name: "binary-left", Head: evaluateHead,
		Equation: `evaluate⟦E₁ op E₂⟧ ρ σ =   (order=left)
  let (v₁, σ₁) = evaluate⟦E₁⟧ ρ σ in
  let (v₂, σ₂) = evaluate⟦E₂⟧ ρ σ₁ in (binary⟦op⟧(v₁, v₂), σ₂)
  where binary⟦op⟧(v₁, v₂) is
  fit(v₁ op v₂) for + - * / % on integers, rounded by the choice division,
    but fail div-by-zero for a divisor of 0
  truth(v₁ op v₂) for < <= > >= on integers
  truth(v₁ op v₂) for = != on values with no reference in them,
    which with equality=strict must have one kind and shape
  truth(test(v₁) op test(v₂)) for and, or
  fail type otherwise`}

	ruleBinaryRight = &domain.Rule{Name: "binary-right", Head: evaluateHead,
		Equation: `evaluate⟦E₁ op E₂⟧ ρ σ =   (order=right)
  let (v₂, σ₁) = evaluate⟦E₂⟧ ρ σ in
  let (v₁, σ₂) = evaluate⟦E₁⟧ ρ σ₁ in (binary⟦op⟧(v₁, v₂), σ₂)`}

	ruleAndShort = &domain.Rule{Name: "and-short", Head: evaluateHead,
		Equation: `evaluate⟦E₁ and E₂⟧ ρ σ =   (logic=short)
  let (v₁, σ₁) = evaluate⟦E₁⟧ ρ σ in
  if not test(v₁) then (truth(false), σ₁) else
  let (v₂, σ₂) = evaluate⟦E₂⟧ ρ σ₁ in (truth(test(v₂)), σ₂)`}

	ruleOrShort = &domain.Rule{Name: "or-short", Head: evaluateHead,
		Equation: `evaluate⟦E₁ or E₂⟧ ρ σ =   (logic=short)
  let (v₁, σ₁) = evaluate⟦E₁⟧ ρ σ in
  if test(v₁) then (truth(true), σ₁) else
  let (v₂, σ₂) = evaluate⟦E₂⟧ ρ σ₁ in (truth(test(v₂)), σ₂)`}

	ruleConditional = &domain.Rule{Name: "conditional", Head: evaluateHead,
		Equation: `evaluate⟦if E then E₁ else E₂⟧ ρ σ =
  let (v, σ₁) = evaluate⟦E⟧ ρ σ in
  if test(v) then evaluate⟦E₁⟧ ρ σ₁ else evaluate⟦E₂⟧ ρ σ₁`}

	rulePairLeft = &domain.Rule{Name: "pair-left", Head: evaluateHead,
		Equation: `evaluate⟦(E₁, E₂)⟧ ρ σ =   (order=left)
  let (v₁, σ₁) = evaluate⟦E₁⟧ ρ σ in
  let (v₂, σ₂) = evaluate⟦E₂⟧ ρ σ₁ in (pair(v₁, v₂), σ₂)`}

	rulePairRight = &domain.Rule{Name: "pair-right", Head: evaluateHead,
		Equation: `evaluate⟦(E₁, E₂)⟧ ρ σ =   (order=right)
  let (v₂, σ₁) = evaluate⟦E₂⟧ ρ σ in
  let (v₁, σ₂) = evaluate⟦E₁⟧ ρ σ₁ in (pair(v₁, v₂), σ₂)`}

	ruleArrayLeft = &domain.Rule{Name: "array-left", Head: evaluateHead,
		Equation: `evaluate⟦[E₁, …, Eₙ]⟧ ρ σ =   (order=left)
  let (v₁, σ₁) = evaluate⟦E₁⟧ ρ σ in …
  let (vₙ, σₙ) = evaluate⟦Eₙ⟧ ρ σₙ₋₁ in (array(v₁, …, vₙ), σₙ)`}

	ruleArrayRight = &domain.Rule{Name: "array-right", Head: evaluateHead,
		Equation: `evaluate⟦[E₁, …, Eₙ]⟧ ρ σ =   (order=right)
  let (vₙ, σ₁) = evaluate⟦Eₙ⟧ ρ σ in …
  let (v₁, σₙ) = evaluate⟦E₁⟧ ρ σₙ₋₁ in (array(v₁, …, vₙ), σₙ)`}

	ruleRef = &domain.Rule{Name: "ref", Head: evaluateHead,
		Equation: `evaluate⟦ref V⟧ ρ σ = let (variable x, σ₁) = identify⟦V⟧ ρ σ in (reference x, σ₁)`}

	ruleValof = &domain.Rule{Name: "valof", Head: evaluateHead,
		Equation: `evaluate⟦valof C⟧ ρ σ =
  let (end, σ₁) = execute⟦C⟧ ρ σ in
  case end of return v → (v, σ₁) | normal → fail no-result`}

	ruleCallFunction = &domain.Rule{Name: "call-function", Head: evaluateHead,
		Equation: `evaluate⟦I(AP*)⟧ ρ σ =
  if find(ρ, I) = unbound then fail unbound else
  let function(FP*, f) = find(ρ, I) in
  if not match(FP*, AP*) then fail type else
  let (args, σ₁) = giveArguments⟦AP*⟧ ρ σ in f args (step σ₁)`}
)

// Expressions, for what they stand for.
var (
	ruleIdentifyName = &domain.Rule{Name: "identify-name", Head: identifyHead,
		Equation: `identify⟦I⟧ ρ σ = (denotation(ρ, I), σ)   (I is bound in ρ)`}

	ruleIdentifyGlobal = &domain.Rule{Name: "identify-global", Head: identifyHead,
		Equation: `identify⟦I⟧ ρ σ = (variable global(I), σ)   (I is unbound in ρ)
  where global(I) is a location of I's own. It starts with the value given for I;
  if there is none, with 0 (unset=zero) or undefined (unset=error),
  and with undeclared=error global(I) is then fail unbound`}

	ruleFst = &domain.Rule{Name: "fst", Head: identifyHead,
		Equation: `identify⟦fst E⟧ ρ σ = let (found, σ₁) = identify⟦E⟧ ρ σ in
  case found of value pair(v₁, v₂) → (value v₁, σ₁)
  | variable pair(x₁, x₂) → (variable x₁, σ₁) | else → fail type`}

	ruleSnd = &domain.Rule{Name: "snd", Head: identifyHead,
		Equation: `identify⟦snd E⟧ ρ σ = let (found, σ₁) = identify⟦E⟧ ρ σ in
  case found of value pair(v₁, v₂) → (value v₂, σ₁)
  | variable pair(x₁, x₂) → (variable x₂, σ₁) | else → fail type`}

	ruleIndex = &domain.Rule{Name: "index", Head: identifyHead,
		Equation: `identify⟦E₁[E₂]⟧ ρ σ =
  let (found, σ₁) = identify⟦E₁⟧ ρ σ in
  let (integer i, σ₂) = evaluate⟦E₂⟧ ρ σ₁ in
  case found of value array(vs) → (value element(vs, i), σ₂)
  | variable array(xs) → (variable element(xs, i), σ₂) | else → fail type
  where element counts from 0, and is fail index if there is no such element`}

	ruleDeref = &domain.Rule{Name: "deref", Head: identifyHead,
		Equation: `identify⟦@E⟧ ρ σ = let (reference x, σ₁) = evaluate⟦E⟧ ρ σ in (variable x, σ₁)`}

	ruleIdentifyValue = &domain.Rule{Name: "identify-value", Head: identifyHead,
		Equation: `identify⟦E⟧ ρ σ =   (any other E)
  let (v, σ₁) = evaluate⟦E⟧ ρ σ in (value v, σ₁)`}
)

// Declarations.
var (
	ruleConst = &domain.Rule{Name: "const", Head: elaborateHead,
		Equation: `elaborate⟦const I = E⟧ ρ σ =
  let (v, σ₁) = evaluate⟦E⟧ ρ σ in (overlay(bind(I, value v), ρ), σ₁)`}

	ruleVar = &domain.Rule{Name: "var", Head: elaborateHead,
		Equation: `elaborate⟦var I : T⟧ ρ σ =   (for each I in turn)
  let (x, σ₁) = allocate(σ, T) in (overlay(bind(I, variable x), ρ), σ₁)
  where allocate takes unused locations in the shape of T, or one if there is no T.
  Each is undefined (unset=error, or a ref type), else truth(false) (bool), else 0`}

	ruleVarInitialized = &domain.Rule{Name: "var-initialized", Head: elaborateHead,
		Equation: `elaborate⟦var I : T := E⟧ ρ σ =
  let (v, σ₁) = evaluate⟦E⟧ ρ σ in
  let (x, σ₂) = initialize(σ₁, T, v) in (overlay(bind(I, variable x), ρ), σ₂)
  where initialize(σ, T, v) = let (x, σ₁) = allocate(σ, T) in (x, update(σ₁, x, v)),
  with the shape of v if there is no T`}

	ruleFuncRecursive = &domain.Rule{Name: "func-recursive", Head: elaborateHead,
		Equation: `elaborate⟦func I(FP*) is E⟧ ρ σ = (ρ', σ)   (recursion=on)
  where ρ' = overlay(bind(I, function(FP*, f)), ρ)
  f args σ =
    let (ρ₁, σ₁) = bindParameter⟦FP*⟧ args ρ' σ in
    let (v, σ₂) = evaluate⟦E⟧ ρ₁ σ₁ in (v, copyOut⟦FP*⟧ args ρ₁ σ₂)
  and both bindParameter and copyOut take a list from left to right`}

	ruleFunc = &domain.Rule{Name: "func", Head: elaborateHead,
		Equation: `elaborate⟦func I(FP*) is E⟧ ρ σ =   (recursion=off)
  (overlay(bind(I, function(FP*, f)), ρ), σ)
  where f args σ =
    let (ρ₁, σ₁) = bindParameter⟦FP*⟧ args ρ σ in
    let (v, σ₂) = evaluate⟦E⟧ ρ₁ σ₁ in (v, copyOut⟦FP*⟧ args ρ₁ σ₂)`}

	ruleProcRecursive = &domain.Rule{Name: "proc-recursive", Head: elaborateHead,
		Equation: `elaborate⟦proc I(FP*) is C⟧ ρ σ = (ρ', σ)   (recursion=on)
  where ρ' = overlay(bind(I, procedure(FP*, p)), ρ)
  p args σ =
    let (ρ₁, σ₁) = bindParameter⟦FP*⟧ args ρ' σ in
    let (end, σ₂) = execute⟦C⟧ ρ₁ σ₁ in copyOut⟦FP*⟧ args ρ₁ σ₂`}

	ruleProc = &domain.Rule{Name: "proc", Head: elaborateHead,
		Equation: `elaborate⟦proc I(FP*) is C⟧ ρ σ =   (recursion=off)
  (overlay(bind(I, procedure(FP*, p)), ρ), σ)
  where p args σ =
    let (ρ₁, σ₁) = bindParameter⟦FP*⟧ args ρ σ in
    let (end, σ₂) = execute⟦C⟧ ρ₁ σ₁ in copyOut⟦FP*⟧ args ρ₁ σ₂`}
)

// Arguments and parameters.
var (
	ruleArgumentsLeft = &domain.Rule{Name: "arguments-left", Head: giveArgumentsHead,
		Equation: `giveArguments⟦AP₁, …, APₙ⟧ ρ σ =   (order=left)
  let (arg₁, σ₁) = giveArgument⟦AP₁⟧ ρ σ in …
  let (argₙ, σₙ) = giveArgument⟦APₙ⟧ ρ σₙ₋₁ in (⟨arg₁, …, argₙ⟩, σₙ)`}

	ruleArgumentsRight = &domain.Rule{Name: "arguments-right", Head: giveArgumentsHead,
		Equation: `giveArguments⟦AP₁, …, APₙ⟧ ρ σ =   (order=right)
  let (argₙ, σ₁) = giveArgument⟦APₙ⟧ ρ σ in …
  let (arg₁, σₙ) = giveArgument⟦AP₁⟧ ρ σₙ₋₁ in (⟨arg₁, …, argₙ⟩, σₙ)`}

	ruleGiveValue = &domain.Rule{Name: "give-value", Head: giveArgumentHead,
		Equation: `giveArgument⟦E⟧ ρ σ =   (for a const or value parameter)
  let (v, σ₁) = evaluate⟦E⟧ ρ σ in (value v, σ₁)`}

	ruleGiveVariable = &domain.Rule{Name: "give-variable", Head: giveArgumentHead,
		Equation: `giveArgument⟦var V⟧ ρ σ =   (for any other parameter; the mark may be left out)
  let (variable x, σ₁) = identify⟦V⟧ ρ σ in (variable x, σ₁)`}

	ruleBindConst = &domain.Rule{Name: "bind-const", Head: bindParameterHead,
		Equation: `bindParameter⟦const I⟧ (value v) ρ σ = (overlay(bind(I, value v), ρ), σ)`}

	ruleBindVar = &domain.Rule{Name: "bind-var", Head: bindParameterHead,
		Equation: `bindParameter⟦var I⟧ (variable x) ρ σ = (overlay(bind(I, variable x), ρ), σ)`}

	ruleCopyInValue = &domain.Rule{Name: "copy-in-value", Head: copyInHead,
		Equation: `copyIn⟦value I : T⟧ (value v) σ = initialize(σ, T, v)
  and for FP = value I : T, result I : T or value result I : T,
  bindParameter⟦FP⟧ arg ρ σ =
    let (x, σ₁) = copyIn⟦FP⟧ arg σ in (overlay(bind(I, variable x), ρ), σ₁)`}

	ruleCopyInResult = &domain.Rule{Name: "copy-in-result", Head: copyInHead,
		Equation: `copyIn⟦result I : T⟧ (variable x) σ = allocate(σ, T)`}

	ruleCopyInValueResult = &domain.Rule{Name: "copy-in-value-result", Head: copyInHead,
		Equation: `copyIn⟦value result I : T⟧ (variable x) σ = initialize(σ, T, fetch(σ, x))`}

	ruleCopyOutResult = &domain.Rule{Name: "copy-out-result", Head: copyOutHead,
		Equation: `copyOut⟦result I : T⟧ (variable x) ρ σ =
  let variable local = find(ρ, I) in update(σ, x, fetch(σ, local))
  and for a const, var or value parameter, copyOut⟦FP⟧ arg ρ σ = σ`}

	ruleCopyOutValueResult = &domain.Rule{Name: "copy-out-value-result", Head: copyOutHead,
		Equation: `copyOut⟦value result I : T⟧ (variable x) ρ σ =
  let variable local = find(ρ, I) in update(σ, x, fetch(σ, local))`}
)
