package errval

import "github.com/semlab/semlab/domain"

// A ruleID is a rule's position in the definition.
type ruleID uint8

const (
	ruleProgram ruleID = iota

	ruleNumeral
	ruleBoolean
	ruleIdentifier
	ruleFreeIdentifier
	ruleContents
	ruleSign
	ruleNot
	ruleBinary
	ruleBinaryRight
	ruleAndShort
	ruleOrShort
	ruleConditional
	rulePair
	rulePairRight
	ruleArray
	ruleArrayRight
	ruleRef
	ruleValof

	ruleName
	ruleFreeName
	ruleComponent
	ruleElement
	ruleDereference
	ruleComputed

	ruleSkip
	ruleAssign
	ruleAssignValueFirst
	ruleWrite
	ruleRead
	ruleIf
	ruleIfElse
	ruleWhile
	ruleBlock
	ruleBreak
	ruleContinue
	ruleReturn
	ruleReturnValue

	ruleConst
	ruleVar
	ruleVarInitialized
	ruleFunc
	ruleFuncNonrecursive
	ruleProc
	ruleProcNonrecursive

	ruleCallFunction
	ruleCallProcedure
	ruleArguments
	ruleArgumentsRight
	ruleBindConst
	ruleBindVar
	ruleBindValue
	ruleBindResult
	ruleBindValueResult
	ruleCopyOut
)

const (
	phraseHead    = "⟦□⟧(Env, Mem)"
	placeHead     = "place⟦□⟧(Env, Mem)"
	bindHead      = "bind⟦□⟧(Env, Mem)"
	argumentsHead = "arguments⟦□⟧(Env, Mem)"
	copyHead      = "copy⟦□⟧(Env, Mem)"
)

// rules is the definition, in the notation of Hardin, Jaume, Pessaux and Donzeau-Gouge.
var rules = [...]domain.Rule{
	ruleProgram: {Name: "program", Head: phraseHead, Equation: "" +
		"⟦program⟧ = ⟦{ items }⟧([], Mem₀), where Mem₀ has the globals given and the input\n" +
		"A phrase gives a pair (v, Mem), with v a constant k, a reference r, Done, a jump or Err.\n" +
		"Every rule passes Err on:  let (v, Mem₁) = X in Y  is (Err, Mem₁) if X is, else Y.\n" +
		"Likewise an auxiliary function of Err is Err, and a rule that gets Err from one gives it.\n" +
		"Going over a limit is Err(limit …)."},

	// Expressions.
	ruleNumeral: {Name: "numeral", Head: phraseHead, Equation: "" +
		"⟦n⟧(Env, Mem) = (fit(n), Mem)\n" +
		"fit(n) = n, but 0 for n < 0 with ints=natural, and two's complement with wrap32, wrap64;\n" +
		"         then Err(overflow) if there is a maxint and the absolute value is over it"},
	ruleBoolean: {Name: "boolean", Head: phraseHead, Equation: "" +
		"⟦b⟧(Env, Mem) = (truth(b), Mem)\n" +
		"truth(b) = b, but 1 for true and 0 for false with truth=int\n" +
		"test(k) = b if k = truth(b), else Err(type)"},
	ruleIdentifier: {Name: "identifier", Head: phraseHead, Equation: "" +
		"⟦x⟧(Env, Mem) = (k, Mem)          if Env(x) is a constant k\n" +
		"              = (Mem(r), Mem)     if Env(x) is a reference r\n" +
		"              = (Err(type), Mem)  if Env(x) is a closure\n" +
		"Mem(r) = a copy of the contents of r, or Err(uninitialized) if a cell of r is unset"},
	ruleFreeIdentifier: {Name: "free-identifier", Head: phraseHead, Equation: "" +
		"⟦x⟧(Env, Mem) = (Mem(global(x)), Mem)  if x ∉ dom(Env)\n" +
		"global(x) = the reference of the simple global variable x, but Err(unbound)\n" +
		"            with undeclared=error if x was given no initial value"},
	ruleContents: {Name: "contents", Head: phraseHead, Equation: "" +
		"⟦p⟧(Env, Mem) = let (v, Mem₁) = place⟦p⟧(Env, Mem)\n" +
		"                in (Mem₁(v), Mem₁) if v is a reference, else (v, Mem₁)\n" +
		"for p of the form fst e, snd e, e₁[e₂] or @e"},
	ruleSign: {Name: "sign", Head: phraseHead, Equation: "" +
		"⟦-e⟧(Env, Mem) = let (k, Mem₁) = ⟦e⟧(Env, Mem) in (fit(-k), Mem₁)\n" +
		"⟦+e⟧(Env, Mem) = let (k, Mem₁) = ⟦e⟧(Env, Mem) in (fit(k), Mem₁)\n" +
		"Err(type) unless k is an integer"},
	ruleNot: {Name: "not", Head: phraseHead, Equation: "" +
		"⟦not e⟧(Env, Mem) = let (k, Mem₁) = ⟦e⟧(Env, Mem) in (truth(not test(k)), Mem₁)"},
	ruleBinary: {Name: "binary", Head: phraseHead, Equation: "" +
		"⟦e₁ op e₂⟧(Env, Mem) =\n" +
		"  let (k₁, Mem₁) = ⟦e₁⟧(Env, Mem),\n" +
		"      (k₂, Mem₂) = ⟦e₂⟧(Env, Mem₁)\n" +
		"  in (apply(op, k₁, k₂), Mem₂)\n" +
		"apply(op, k₁, k₂), for op among\n" +
		"  + - * / %   Err(type) unless both are integers; Err(div-by-zero) for / or % by 0;\n" +
		"              else fit(k₁ op k₂), where / rounds as the choice division says\n" +
		"  < <= > >=   Err(type) unless both are integers; else truth(k₁ op k₂)\n" +
		"  = !=        Err(type) if either holds a reference, or with equality=strict if they\n" +
		"              differ in kind or shape; else truth(k₁ op k₂)\n" +
		"  and or      truth(test(k₁) op test(k₂))"},
	ruleBinaryRight: {Name: "binary-right", Head: phraseHead, Equation: "" +
		"⟦e₁ op e₂⟧(Env, Mem) =\n" +
		"  let (k₂, Mem₁) = ⟦e₂⟧(Env, Mem),\n" +
		"      (k₁, Mem₂) = ⟦e₁⟧(Env, Mem₁)\n" +
		"  in (apply(op, k₁, k₂), Mem₂)\n" +
		"with order=right"},
	ruleAndShort: {Name: "and-short", Head: phraseHead, Equation: "" +
		"⟦e₁ and e₂⟧(Env, Mem) =\n" +
		"  let (k₁, Mem₁) = ⟦e₁⟧(Env, Mem)\n" +
		"  in (truth(false), Mem₁) if not test(k₁),\n" +
		"     else let (k₂, Mem₂) = ⟦e₂⟧(Env, Mem₁) in (truth(test(k₂)), Mem₂)\n" +
		"with logic=short"},
	ruleOrShort: {Name: "or-short", Head: phraseHead, Equation: "" +
		"⟦e₁ or e₂⟧(Env, Mem) =\n" +
		"  let (k₁, Mem₁) = ⟦e₁⟧(Env, Mem)\n" +
		"  in (truth(true), Mem₁) if test(k₁),\n" +
		"     else let (k₂, Mem₂) = ⟦e₂⟧(Env, Mem₁) in (truth(test(k₂)), Mem₂)\n" +
		"with logic=short"},
	ruleConditional: {Name: "conditional", Head: phraseHead, Equation: "" +
		"⟦if e then e₁ else e₂⟧(Env, Mem) =\n" +
		"  let (k, Mem₁) = ⟦e⟧(Env, Mem)\n" +
		"  in ⟦e₁⟧(Env, Mem₁) if test(k), else ⟦e₂⟧(Env, Mem₁)"},
	rulePair: {Name: "pair", Head: phraseHead, Equation: "" +
		"⟦(e₁, e₂)⟧(Env, Mem) =\n" +
		"  let (k₁, Mem₁) = ⟦e₁⟧(Env, Mem),\n" +
		"      (k₂, Mem₂) = ⟦e₂⟧(Env, Mem₁)\n" +
		"  in ((k₁, k₂), Mem₂)"},
	rulePairRight: {Name: "pair-right", Head: phraseHead, Equation: "" +
		"⟦(e₁, e₂)⟧(Env, Mem) =\n" +
		"  let (k₂, Mem₁) = ⟦e₂⟧(Env, Mem),\n" +
		"      (k₁, Mem₂) = ⟦e₁⟧(Env, Mem₁)\n" +
		"  in ((k₁, k₂), Mem₂)\n" +
		"with order=right"},
	ruleArray: {Name: "array", Head: phraseHead, Equation: "" +
		"⟦[e₁, …, eₙ]⟧(Env, Mem) =\n" +
		"  let (k₁, Mem₁) = ⟦e₁⟧(Env, Mem), …, (kₙ, Memₙ) = ⟦eₙ⟧(Env, Memₙ₋₁)\n" +
		"  in ([k₁, …, kₙ], Memₙ)"},
	ruleArrayRight: {Name: "array-right", Head: phraseHead, Equation: "" +
		"⟦[e₁, …, eₙ]⟧(Env, Mem) =\n" +
		"  let (kₙ, Mem₁) = ⟦eₙ⟧(Env, Mem), …, (k₁, Memₙ) = ⟦e₁⟧(Env, Memₙ₋₁)\n" +
		"  in ([k₁, …, kₙ], Memₙ)\n" +
		"with order=right"},
	ruleRef: {Name: "ref", Head: phraseHead, Equation: "" +
		"⟦ref p⟧(Env, Mem) = let (r, Mem₁) = variable⟦p⟧(Env, Mem) in (ref r, Mem₁)\n" +
		"variable⟦p⟧(Env, Mem) = let (v, Mem₁) = place⟦p⟧(Env, Mem)\n" +
		"                        in (v, Mem₁) if v is a reference, else (Err(type), Mem₁)"},
	ruleValof: {Name: "valof", Head: phraseHead, Equation: "" +
		"⟦valof c⟧(Env, Mem) = let (v, Mem₁) = ⟦c⟧(Env, Mem)\n" +
		"                      in (k, Mem₁) if v = Return(k), else (Err(no-result), Mem₁)"},

	// Places.
	ruleName: {Name: "name", Head: placeHead, Equation: "" +
		"place⟦x⟧(Env, Mem) = (Env(x), Mem)     if Env(x) is a constant or a reference\n" +
		"                   = (Err(type), Mem)  if Env(x) is a closure"},
	ruleFreeName: {Name: "free-name", Head: placeHead, Equation: "" +
		"place⟦x⟧(Env, Mem) = (global(x), Mem)  if x ∉ dom(Env)"},
	ruleComponent: {Name: "component", Head: placeHead, Equation: "" +
		"place⟦fst e⟧(Env, Mem) = let (v, Mem₁) = place⟦e⟧(Env, Mem) in (v₁, Mem₁)\n" +
		"place⟦snd e⟧(Env, Mem) = let (v, Mem₁) = place⟦e⟧(Env, Mem) in (v₂, Mem₁)\n" +
		"if v is a pair (v₁, v₂) of constants or of references, else Err(type)"},
	ruleElement: {Name: "element", Head: placeHead, Equation: "" +
		"place⟦e₁[e₂]⟧(Env, Mem) =\n" +
		"  let (v, Mem₁) = place⟦e₁⟧(Env, Mem),\n" +
		"      (k, Mem₂) = ⟦e₂⟧(Env, Mem₁)\n" +
		"  in (element k of v, Mem₂)\n" +
		"Err(type) unless v is an array, of constants or of references, and k is an integer;\n" +
		"Err(index) unless 0 ≤ k < length(v)"},
	ruleDereference: {Name: "dereference", Head: placeHead, Equation: "" +
		"place⟦@e⟧(Env, Mem) = let (k, Mem₁) = ⟦e⟧(Env, Mem)\n" +
		"                      in (r, Mem₁) if k = ref r, else (Err(type), Mem₁)"},
	ruleComputed: {Name: "computed", Head: placeHead, Equation: "" +
		"place⟦e⟧(Env, Mem) = ⟦e⟧(Env, Mem)  for e of any other form"},

	// Commands.
	ruleSkip: {Name: "skip", Head: phraseHead, Equation: "" +
		"⟦skip⟧(Env, Mem) = (Done, Mem)"},
	ruleAssign: {Name: "assign", Head: phraseHead, Equation: "" +
		"⟦p := e⟧(Env, Mem) =\n" +
		"  let (r, Mem₁) = variable⟦p⟧(Env, Mem),\n" +
		"      (k, Mem₂) = ⟦e⟧(Env, Mem₁)\n" +
		"  in (Done, Mem₂[r := k])\n" +
		"Mem[r := k] = Err(type) unless k has the shape of r and, with store=ints, holds only\n" +
		"              integers; else Mem with k in r, cell by cell"},
	ruleAssignValueFirst: {Name: "assign-value-first", Head: phraseHead, Equation: "" +
		"⟦p := e⟧(Env, Mem) =\n" +
		"  let (k, Mem₁) = ⟦e⟧(Env, Mem),\n" +
		"      (r, Mem₂) = variable⟦p⟧(Env, Mem₁)\n" +
		"  in (Done, Mem₂[r := k])\n" +
		"with assign=value-first"},
	ruleWrite: {Name: "write", Head: phraseHead, Equation: "" +
		"⟦write e⟧(Env, Mem) = let (k, Mem₁) = ⟦e⟧(Env, Mem) in (Done, output(k, Mem₁))\n" +
		"output(k, Mem) = Err(type) if k holds a reference, else Mem with k added to its output"},
	ruleRead: {Name: "read", Head: phraseHead, Equation: "" +
		"⟦read p⟧(Env, Mem) =\n" +
		"  let (r, Mem₁) = variable⟦p⟧(Env, Mem), (n, Mem₂) = input(Mem₁)\n" +
		"  in (Done, Mem₂[r := fit(n)])\n" +
		"input(Mem) = the next input integer and Mem without it, or Err(input) if there is none"},
	ruleIf: {Name: "if", Head: phraseHead, Equation: "" +
		"⟦if e then c⟧(Env, Mem) =\n" +
		"  let (k, Mem₁) = ⟦e⟧(Env, Mem)\n" +
		"  in ⟦c⟧(Env, Mem₁) if test(k), else (Done, Mem₁)"},
	ruleIfElse: {Name: "if-else", Head: phraseHead, Equation: "" +
		"⟦if e then c₁ else c₂⟧(Env, Mem) =\n" +
		"  let (k, Mem₁) = ⟦e⟧(Env, Mem)\n" +
		"  in ⟦c₁⟧(Env, Mem₁) if test(k), else ⟦c₂⟧(Env, Mem₁)"},
	ruleWhile: {Name: "while", Head: phraseHead, Equation: "" +
		"⟦while e do c⟧(Env, Mem) =\n" +
		"  let (k, Mem₁) = ⟦e⟧(Env, Mem)\n" +
		"  in (Done, Mem₁) if not again(k), else\n" +
		"     let (v, Mem₂) = ⟦c⟧(Env, step(Mem₁))\n" +
		"     in ⟦while e do c⟧(Env, Mem₂)  if v is Done or Continue\n" +
		"        (Done, Mem₂)               if v is Break\n" +
		"        (v, Mem₂)                  otherwise\n" +
		"again(k) = test(k), but with truth=int false for every integer other than 1\n" +
		"step(Mem) = Mem with one more step spent, or Err(limit fuel) if none is left"},
	ruleBlock: {Name: "block", Head: phraseHead, Equation: "" +
		"⟦{ }⟧(Env, Mem) = (Done, Mem)\n" +
		"⟦{ d; items }⟧(Env, Mem) = let (Env₁, Mem₁) = ⟦d⟧(Env, Mem) in ⟦{ items }⟧(Env₁, Mem₁)\n" +
		"⟦{ c; items }⟧(Env, Mem) = let (v, Mem₁) = ⟦c⟧(Env, Mem)\n" +
		"                           in ⟦{ items }⟧(Env, Mem₁) if v is Done, else (v, Mem₁)"},
	ruleBreak: {Name: "break", Head: phraseHead, Equation: "" +
		"⟦break⟧(Env, Mem) = (Break, Mem)"},
	ruleContinue: {Name: "continue", Head: phraseHead, Equation: "" +
		"⟦continue⟧(Env, Mem) = (Continue, Mem)"},
	ruleReturn: {Name: "return", Head: phraseHead, Equation: "" +
		"⟦return⟧(Env, Mem) = (Return, Mem)"},
	ruleReturnValue: {Name: "return-value", Head: phraseHead, Equation: "" +
		"⟦return e⟧(Env, Mem) = let (k, Mem₁) = ⟦e⟧(Env, Mem) in (Return(k), Mem₁)"},

	// Declarations.
	ruleConst: {Name: "const", Head: phraseHead, Equation: "" +
		"⟦const x = e⟧(Env, Mem) = let (k, Mem₁) = ⟦e⟧(Env, Mem) in ((x, k) ⊕ Env, Mem₁)"},
	ruleVar: {Name: "var", Head: phraseHead, Equation: "" +
		"⟦var x₁, …, xₙ : T⟧(Env, Mem) =\n" +
		"  let (r₁, Mem₁) = allocate(T, Mem), …, (rₙ, Memₙ) = allocate(T, Memₙ₋₁)\n" +
		"  in ((xₙ, rₙ) ⊕ … ⊕ (x₁, r₁) ⊕ Env, Memₙ)\n" +
		"allocate(T, Mem) = a fresh reference shaped like T (simple with no T), and Mem with it.\n" +
		"With unset=error its cells are unset, as are globals with no initial value. Otherwise\n" +
		"they hold 0, but a bool cell holds truth(false) and a ref cell is unset."},
	ruleVarInitialized: {Name: "var-initialized", Head: phraseHead, Equation: "" +
		"⟦var x : T := e⟧(Env, Mem) =\n" +
		"  let (k, Mem₁) = ⟦e⟧(Env, Mem), (r, Mem₂) = initialize(T, k, Mem₁)\n" +
		"  in ((x, r) ⊕ Env, Mem₂)\n" +
		"initialize(T, k, Mem) = let (r, Mem₁) = allocate(T, Mem) in (r, Mem₁[r := k]),\n" +
		"                        with the shape of k if there is no T"},
	ruleFunc: {Name: "func", Head: phraseHead, Equation: "" +
		"⟦func f(ps) is e⟧(Env, Mem) = (Env₁, Mem)  where Env₁ = (f, ⟨ps, e, Env₁⟩) ⊕ Env"},
	ruleFuncNonrecursive: {Name: "func-nonrecursive", Head: phraseHead, Equation: "" +
		"⟦func f(ps) is e⟧(Env, Mem) = ((f, ⟨ps, e, Env⟩) ⊕ Env, Mem)\n" +
		"with recursion=off"},
	ruleProc: {Name: "proc", Head: phraseHead, Equation: "" +
		"⟦proc q(ps) is c⟧(Env, Mem) = (Env₁, Mem)  where Env₁ = (q, ⟨ps, c, Env₁⟩) ⊕ Env"},
	ruleProcNonrecursive: {Name: "proc-nonrecursive", Head: phraseHead, Equation: "" +
		"⟦proc q(ps) is c⟧(Env, Mem) = ((q, ⟨ps, c, Env⟩) ⊕ Env, Mem)\n" +
		"with recursion=off"},

	// Calls.
	ruleCallFunction: {Name: "call-function", Head: phraseHead, Equation: "" +
		"⟦f(args)⟧(Env, Mem) = (Err(unbound), Mem)           if f ∉ dom(Env)\n" +
		"                    = call(Env(f), args, Env, Mem)  if Env(f) is a function\n" +
		"                    = (Err(type), Mem)              otherwise\n" +
		"call(⟨ps, body, Env₀⟩, args, Env, Mem) =\n" +
		"  (Err(type), Mem) if ps and args differ in number, or an argument marked var meets\n" +
		"  a const or value parameter; else\n" +
		"  let (vs, Mem₁) = arguments⟦args⟧(ps, Env, Mem),\n" +
		"      (Env₁, Mem₂) = bind⟦ps⟧(vs, Env₀, step(Mem₁)),\n" +
		"      (v, Mem₃) = ⟦body⟧(Env₁, Mem₂),\n" +
		"      (Done, Mem₄) = copy⟦ps⟧(vs, Env₁, Mem₃)\n" +
		"  in (v, Mem₄)\n" +
		"bind and copy take the parameters one by one, from left to right"},
	ruleCallProcedure: {Name: "call-procedure", Head: phraseHead, Equation: "" +
		"⟦q(args)⟧(Env, Mem) = (Err(unbound), Mem)  if q ∉ dom(Env)\n" +
		"                    = let (v, Mem₁) = call(Env(q), args, Env, Mem) in (Done, Mem₁)\n" +
		"                                           if Env(q) is a procedure\n" +
		"                    = (Err(type), Mem)     otherwise"},
	ruleArguments: {Name: "arguments", Head: argumentsHead, Equation: "" +
		"arguments⟦a₁, …, aₙ⟧(p₁, …, pₙ, Env, Mem) =\n" +
		"  let (v₁, Mem₁) = take⟦a₁⟧(p₁, Env, Mem), …, (vₙ, Memₙ) = take⟦aₙ⟧(pₙ, Env, Memₙ₋₁)\n" +
		"  in (⟨v₁, …, vₙ⟩, Memₙ)\n" +
		"take⟦a⟧(p, Env, Mem) = ⟦a⟧(Env, Mem) if p is const or value, else variable⟦a⟧(Env, Mem)"},
	ruleArgumentsRight: {Name: "arguments-right", Head: argumentsHead, Equation: "" +
		"arguments⟦a₁, …, aₙ⟧(p₁, …, pₙ, Env, Mem) =\n" +
		"  let (vₙ, Mem₁) = take⟦aₙ⟧(pₙ, Env, Mem), …, (v₁, Memₙ) = take⟦a₁⟧(p₁, Env, Memₙ₋₁)\n" +
		"  in (⟨v₁, …, vₙ⟩, Memₙ)\n" +
		"with order=right"},
	ruleBindConst: {Name: "bind-const", Head: bindHead, Equation: "" +
		"bind⟦const x⟧(k, Env, Mem) = ((x, k) ⊕ Env, Mem)"},
	ruleBindVar: {Name: "bind-var", Head: bindHead, Equation: "" +
		"bind⟦var x⟧(r, Env, Mem) = ((x, r) ⊕ Env, Mem)"},
	ruleBindValue: {Name: "bind-value", Head: bindHead, Equation: "" +
		"bind⟦value x : T⟧(k, Env, Mem) =\n" +
		"  let (r, Mem₁) = initialize(T, k, Mem) in ((x, r) ⊕ Env, Mem₁)"},
	ruleBindResult: {Name: "bind-result", Head: bindHead, Equation: "" +
		"bind⟦result x : T⟧(r, Env, Mem) =\n" +
		"  let (r₁, Mem₁) = allocate(T, Mem) in ((x, r₁) ⊕ Env, Mem₁)"},
	ruleBindValueResult: {Name: "bind-value-result", Head: bindHead, Equation: "" +
		"bind⟦value result x : T⟧(r, Env, Mem) =\n" +
		"  let (r₁, Mem₁) = initialize(T, Mem(r), Mem) in ((x, r₁) ⊕ Env, Mem₁)"},
	ruleCopyOut: {Name: "copy-out", Head: copyHead, Equation: "" +
		"copy⟦p⟧(v, Env, Mem) = (Done, Mem[v := Mem(Env(x))])  if p is result x or value result x\n" +
		"                     = (Done, Mem)                    otherwise"},
}
