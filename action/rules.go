package action

import (
	"sync"

	"github.com/semlab/semlab/domain"
)

// The equations, in the order of the definition. A bar groups the lines that it runs down.

// Programs.
var (
	ruleRun = domain.Rule{Name: "run", Head: "run⟦□⟧",
		Equation: `run⟦D; C⟧ = elaborate D before execute C
  where D reaches to the last declaration of the outermost block,
  and the action receives each global bound to a cell`}
)

// Declarations.
var (
	ruleConst = domain.Rule{Name: "const", Head: "elaborate⟦□⟧",
		Equation: "elaborate⟦const I = E⟧ = evaluate E then bind I to the value"}
	ruleTypedVar = domain.Rule{Name: "var-typed", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦var I : T := E⟧ =
  | | evaluate E then give it label #1
  | and
  | | allocate a cell of T then give it label #2
  then
  | bind I to the cell#2 and store the value#1 in the cell#2`}
	ruleUntypedVar = domain.Rule{Name: "var-untyped", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦var I := E⟧ =
  evaluate E then allocate a cell holding the value then bind I to the cell`}
	ruleVar = domain.Rule{Name: "var", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦var I₁, … : T⟧ =
  (allocate a cell of T then bind I₁ to the cell) moreover …`}
	ruleFunc = domain.Rule{Name: "func", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦func I(P₁, …) is E⟧ =
  recursively bind I to function taking (S₁, …) closure abstraction
  | | rebind moreover bindParameter P₁ 1 moreover …
  | hence
  | | evaluate E and then copyOut P₁ 1 and then …
  where S is value for a const or value parameter, and otherwise cell`}
	rulePlainFunc = domain.Rule{Name: "func-nonrecursive", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦func I(P₁, …) is E⟧ =                              with recursion=off
  bind I to the same function`}
	ruleProc = domain.Rule{Name: "proc", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦proc I(P₁, …) is C⟧ =
  recursively bind I to procedure taking (S₁, …) closure abstraction
  | | rebind moreover bindParameter P₁ 1 moreover …
  | hence
  | | (execute C trap complete) and then copyOut P₁ 1 and then …`}
	rulePlainProc = domain.Rule{Name: "proc-nonrecursive", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦proc I(P₁, …) is C⟧ =                              with recursion=off
  bind I to the same procedure`}
)

// Parameters and arguments.
var (
	ruleConstParameter = domain.Rule{Name: "parameter-const", Head: "bindParameter⟦□⟧",
		Equation: "bindParameter⟦const I⟧ n = bind I to the value#n"}
	ruleVarParameter = domain.Rule{Name: "parameter-var", Head: "bindParameter⟦□⟧",
		Equation: "bindParameter⟦var I⟧ n = bind I to the cell#n"}
	ruleValueParameter = domain.Rule{Name: "parameter-value", Head: "bindParameter⟦□⟧",
		Equation: `bindParameter⟦value I : T⟧ n =
  allocate a cell of T holding the value#n then bind I to the cell`}
	ruleResultParameter = domain.Rule{Name: "parameter-result", Head: "bindParameter⟦□⟧",
		Equation: "bindParameter⟦result I : T⟧ n = allocate a cell of T then bind I to the cell"}
	ruleValueResultParameter = domain.Rule{Name: "parameter-value-result", Head: "bindParameter⟦□⟧",
		Equation: `bindParameter⟦value result I : T⟧ n =
  allocate a cell of T holding the value stored in the cell#n then bind I to the cell`}
	ruleCopyOut = domain.Rule{Name: "copy-out", Head: "copyOut⟦□⟧",
		Equation: `copyOut⟦result I⟧ n = copyOut⟦value result I⟧ n =
  store the value stored in the cell bound to I in the cell#n
copyOut⟦P⟧ n = complete, for any other parameter`}
	ruleArgument = domain.Rule{Name: "argument", Head: "take⟦□⟧",
		Equation: `take⟦E⟧ I n = take⟦var E⟧ I n =
  | identify E
  then
  | | check takesValue#n (the abstraction bound to I) and then
  | | (give the value or give the value stored in the cell)
  | or give the cell or raise not-a-variable`}
)

// Commands.
var (
	ruleSkip = domain.Rule{Name: "skip", Head: "execute⟦□⟧",
		Equation: "execute⟦skip⟧ = complete"}
	ruleAssign = domain.Rule{Name: "assign", Head: "execute⟦□⟧",
		Equation: `execute⟦E₁ := E₂⟧ =
  | (place E₁ then give it label #1) and (evaluate E₂ then give it label #2)
  then store the value#2 in the cell#1
place⟦E⟧ = identify E then (give the cell or raise not-a-variable)`}
	ruleAssignValueFirst = domain.Rule{Name: "assign-value-first", Head: "execute⟦□⟧",
		Equation: `execute⟦E₁ := E₂⟧ =                                     with assign=value-first
  | (evaluate E₂ then give it label #2) and (place E₁ then give it label #1)
  then store the value#2 in the cell#1`}
	ruleWrite = domain.Rule{Name: "write", Head: "execute⟦□⟧",
		Equation: "execute⟦write E⟧ = evaluate E then write the value"}
	ruleRead = domain.Rule{Name: "read", Head: "execute⟦□⟧",
		Equation: `execute⟦read E⟧ =
  | (place E then give it label #1) and (read an integer then give it label #2)
  then store the value#2 in the cell#1`}
	ruleIf = domain.Rule{Name: "if", Head: "execute⟦□⟧",
		Equation: `execute⟦if E then C₁ else C₂⟧ =
  test E then ((check it and then execute C₁) or (check not (it) and then execute C₂))`}
	ruleIfThen = domain.Rule{Name: "if-then", Head: "execute⟦□⟧",
		Equation: "execute⟦if E then C⟧ = test E then ((check it and then execute C) or check not (it))"}
	ruleWhile = domain.Rule{Name: "while", Head: "execute⟦□⟧",
		Equation: `execute⟦while E do C⟧ =
  | unfolding
  | | | loopTest E
  | | then
  | | | | check it and then spend a step and then
  | | | | (execute C trap catch continue) and then unfold
  | | | or check not (it)
  trap catch break
catch S = check (it is signal S) or escape
  and a trap is left out where C has no jump for it`}
	ruleBlock = domain.Rule{Name: "block", Head: "execute⟦□⟧",
		Equation: `execute⟦{ D; C }⟧ = (rebind moreover elaborate D) hence execute C
elaborate⟦D₁; D₂⟧ = elaborate D₁ before elaborate D₂
elaborate⟦C⟧ = execute C, for a command among declarations`}
	ruleSequence = domain.Rule{Name: "sequence", Head: "execute⟦□⟧",
		Equation: `execute⟦C₁; C₂⟧ = execute C₁ and then execute C₂
execute⟦{ }⟧ = complete`}
	ruleBreak = domain.Rule{Name: "break", Head: "execute⟦□⟧",
		Equation: "execute⟦break⟧ = give signal break then escape"}
	ruleContinue = domain.Rule{Name: "continue", Head: "execute⟦□⟧",
		Equation: "execute⟦continue⟧ = give signal continue then escape"}
	ruleReturn = domain.Rule{Name: "return", Head: "execute⟦□⟧",
		Equation: "execute⟦return⟧ = give signal return then escape"}
	ruleReturnValue = domain.Rule{Name: "return-value", Head: "execute⟦□⟧",
		Equation: "execute⟦return E⟧ = evaluate E then escape"}
	ruleProcCall = domain.Rule{Name: "call-procedure", Head: "execute⟦□⟧",
		Equation: `execute⟦I(A₁, …)⟧ =
  | expect procedure I taking (M₁, …) and then
  | ((take A₁ I 1 then give it label #1) and …)
  then calling I (enact (the abstraction bound to I with them))
  where M is cell for an argument marked var, and otherwise datum`}
)

// Expressions.
var (
	ruleNumeral = domain.Rule{Name: "numeral", Head: "evaluate⟦□⟧",
		Equation: "evaluate⟦N⟧ = give valuationOf N"}
	ruleBoolean = domain.Rule{Name: "boolean", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦true⟧ = give true
evaluate⟦false⟧ = give false`}
	ruleName = domain.Rule{Name: "name", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦I⟧ =
  give the value bound to I or give the value stored in the cell bound to I
  or raise not-a-value I`}
	ruleFetch = domain.Rule{Name: "fetch", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E⟧ = identify E then (give the value or give the value stored in the cell)
  for E one of fst E₁, snd E₁, E₁[E₂] and @E₁`}
	ruleConditional = domain.Rule{Name: "conditional", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦if E then E₁ else E₂⟧ =
  test E then ((check it and then evaluate E₁) or (check not (it) and then evaluate E₂))`}
	ruleFuncCall = domain.Rule{Name: "call-function", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦I(A₁, …)⟧ =
  | expect function I taking (M₁, …) and then
  | ((take A₁ I 1 then give it label #1) and …)
  then calling I (enact (the abstraction bound to I with them))`}
	ruleBinary = domain.Rule{Name: "binary", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E₁ O E₂⟧ =
  | (evaluate E₁ then give it label #1) and (evaluate E₂ then give it label #2)
  then applyOperator O`}
	ruleBinaryFromRight = domain.Rule{Name: "binary-from-right", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E₁ O E₂⟧ =                                            with order=right
  | (evaluate E₂ then give it label #2) and (evaluate E₁ then give it label #1)
  then applyOperator O
  and components and arguments are reversed likewise`}
	ruleShortAnd = domain.Rule{Name: "short-and", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E₁ and E₂⟧ =                                          with logic=short
  test E₁ then ((check it and then test E₂) or (check not (it) and then give false))`}
	ruleShortOr = domain.Rule{Name: "short-or", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E₁ or E₂⟧ =                                           with logic=short
  test E₁ then ((check it and then give true) or (check not (it) and then test E₂))`}
	ruleUnary = domain.Rule{Name: "unary", Head: "evaluate⟦□⟧",
		Equation: "evaluate⟦O E⟧ = evaluate E then applyOperator O"}
	rulePair = domain.Rule{Name: "pair", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦(E₁, E₂)⟧ =
  | (evaluate E₁ then give it label #1) and (evaluate E₂ then give it label #2)
  then give pair (the value#1, the value#2)`}
	ruleArray = domain.Rule{Name: "array", Head: "evaluate⟦□⟧",
		Equation: "evaluate⟦[E₁, …]⟧ = ((evaluate E₁ then give it label #1) and …) then give array of them"}
	ruleRef = domain.Rule{Name: "ref", Head: "evaluate⟦□⟧",
		Equation: "evaluate⟦ref E⟧ = place E then give reference (the cell)"}
	ruleValof = domain.Rule{Name: "valof", Head: "evaluate⟦□⟧",
		Equation: "evaluate⟦valof C⟧ = (execute C and then raise no-result) trap give the value"}
	ruleTest = domain.Rule{Name: "test", Head: "test⟦□⟧",
		Equation: `test⟦E⟧ = evaluate E then give truth (the value)
loopTest⟦E⟧ = evaluate E then give loopTruth (the value)`}
	ruleIdentifyName = domain.Rule{Name: "identify-name", Head: "identify⟦□⟧",
		Equation: `identify⟦I⟧ = give the cell bound to I or give the value bound to I or raise not-a-value I
identify⟦E⟧ = evaluate E, for an E with no equation below`}
	ruleComponent = domain.Rule{Name: "component", Head: "identify⟦□⟧",
		Equation: `identify⟦fst E⟧ = identify E then give first (it)
identify⟦snd E⟧ = identify E then give second (it)`}
	ruleIndex = domain.Rule{Name: "index", Head: "identify⟦□⟧",
		Equation: `identify⟦E₁[E₂]⟧ =
  | (identify E₁ then give it label #1) and (evaluate E₂ then give it label #2)
  then give element (the datum#1, the value#2)`}
	ruleDeref = domain.Rule{Name: "dereference", Head: "identify⟦□⟧",
		Equation: "identify⟦@E⟧ = evaluate E then give referent (the value)"}
)

// Operators.
var (
	ruleArithmetic = domain.Rule{Name: "arithmetic", Head: "applyOperator⟦□⟧",
		Equation: `applyOperator⟦+⟧ = give sum (the value#1, the value#2)
  and for - * / %, difference, product, quotient and remainder`}
	ruleComparison = domain.Rule{Name: "comparison", Head: "applyOperator⟦□⟧",
		Equation: `applyOperator⟦<⟧ = give isLessThan (the value#1, the value#2)
  and for <= > >= = !=, isAtMost, isGreaterThan, isAtLeast, isEqualTo and isUnequalTo`}
	ruleLogic = domain.Rule{Name: "logic", Head: "applyOperator⟦□⟧",
		Equation: `applyOperator⟦and⟧ = give both (the value#1, the value#2)
applyOperator⟦or⟧ = give either (the value#1, the value#2)`}
	rulePrefix = domain.Rule{Name: "prefix", Head: "applyOperator⟦□⟧",
		Equation: `applyOperator⟦-⟧ = give negation (the value)
  and for + and not, identity and not`}
)

// notationTable has the parts of the notation that the equations use, under their opening words.
var notationTable = [...]struct {
	words string
	rule  domain.Rule
}{
	{"or", domain.Rule{Name: "perform-or", Head: "A₁ or A₂",
		Equation: `A₁ or A₂ : A₁, and A₂ instead if A₁ fails before it commits;
  to store, allocate, read, write or spend a step is to commit`}},
	{"and", domain.Rule{Name: "perform-and", Head: "A₁ and A₂",
		Equation: "A₁ and A₂ : both, here from the left; their transients and bindings are merged"}},
	{"and then", domain.Rule{Name: "perform-and-then", Head: "A₁ and then A₂",
		Equation: "A₁ and then A₂ : A₁ and after it A₂; their transients and bindings are merged"}},
	{"then", domain.Rule{Name: "perform-then", Head: "A₁ then A₂",
		Equation: "A₁ then A₂ : A₁, and then A₂ with the transients that A₁ gives"}},
	{"moreover", domain.Rule{Name: "perform-moreover", Head: "A₁ moreover A₂",
		Equation: "A₁ moreover A₂ : both; produces the bindings of A₁ overlaid by those of A₂"}},
	{"hence", domain.Rule{Name: "perform-hence", Head: "A₁ hence A₂",
		Equation: "A₁ hence A₂ : A₁, and then A₂ with only the bindings that A₁ produces"}},
	{"before", domain.Rule{Name: "perform-before", Head: "A₁ before A₂",
		Equation: `A₁ before A₂ : A₁, and then A₂ with the received bindings overlaid by those of A₁;
  produces the bindings of A₁ overlaid by those of A₂`}},
	{"trap", domain.Rule{Name: "perform-trap", Head: "A₁ trap A₂",
		Equation: "A₁ trap A₂ : A₁, and if that escapes, A₂ with the transients of the escape"}},
	{"unfolding", domain.Rule{Name: "perform-unfolding", Head: "unfolding A",
		Equation: "unfolding A : A, with unfolding A in place of unfold"}},
	{"unfold", domain.Rule{Name: "perform-unfold", Head: "unfold",
		Equation: "unfold : the innermost unfolding again"}},
	{"calling", domain.Rule{Name: "perform-calling", Head: "calling I A",
		Equation: "calling I A : spend a step and then A, which counts as an active call"}},
	{"complete", domain.Rule{Name: "perform-complete", Head: "complete",
		Equation: "complete : nothing at all"}},
	{"escape", domain.Rule{Name: "perform-escape", Head: "escape",
		Equation: "escape : leaves every action up to a trap, with the given transients"}},
	{"give", domain.Rule{Name: "perform-give", Head: "give Y",
		Equation: "give Y : gives the datum that Y yields; fails if Y yields nothing"}},
	{"check", domain.Rule{Name: "perform-check", Head: "check Y",
		Equation: "check Y : completes if Y yields true, and otherwise fails"}},
	{"bind", domain.Rule{Name: "perform-bind", Head: "bind I to Y",
		Equation: "bind I to Y : produces {I ↦ Y}"}},
	{"recursively bind", domain.Rule{Name: "perform-recursively-bind", Head: "recursively bind I to Y",
		Equation: "recursively bind I to Y : produces {I ↦ Y}, and the closure Y has that binding too"}},
	{"rebind", domain.Rule{Name: "perform-rebind", Head: "rebind",
		Equation: "rebind : produces the received bindings"}},
	{"allocate", domain.Rule{Name: "perform-allocate", Head: "allocate a cell of T",
		Equation: `allocate a cell of T : gives a fresh cell shaped like T;
  with holding Y, stores Y in it, and takes the shape of Y if there is no T`}},
	{"store", domain.Rule{Name: "perform-store", Head: "store Y₁ in Y₂",
		Equation: "store Y₁ in Y₂ : puts the value Y₁ in the cell Y₂"}},
	{"enact", domain.Rule{Name: "perform-enact", Head: "enact (Y with them)",
		Equation: `enact (Y with them) : the action of the abstraction Y,
  with the bindings of its closure and the given transients`}},
	{"expect", domain.Rule{Name: "perform-expect", Head: "expect S I taking (M₁, …)",
		Equation: `expect S I taking (M₁, …) : an error unless I is bound to a routine of sort S
  with a parameter for each M, which takes a cell wherever M is cell`}},
	{"read", domain.Rule{Name: "perform-read", Head: "read an integer",
		Equation: "read an integer : gives the next integer of the input"}},
	{"write", domain.Rule{Name: "perform-write", Head: "write Y",
		Equation: "write Y : appends the value Y to the output"}},
	{"spend a step", domain.Rule{Name: "perform-spend-a-step", Head: "spend a step",
		Equation: "spend a step : spends one step of fuel"}},
	{"raise", domain.Rule{Name: "perform-raise", Head: "raise X",
		Equation: "raise X : ends the performance in the run-time error X, which nothing catches"}},
}

var notationRules = sync.OnceValue(func() map[string]*domain.Rule {
	rules := make(map[string]*domain.Rule, len(notationTable))
	for i := range notationTable {
		rules[notationTable[i].words] = &notationTable[i].rule
	}
	return rules
})

func allRules() []*domain.Rule {
	rules := []*domain.Rule{
		&ruleRun,
		&ruleConst, &ruleTypedVar, &ruleUntypedVar, &ruleVar, &ruleFunc, &rulePlainFunc, &ruleProc, &rulePlainProc,
		&ruleConstParameter, &ruleVarParameter, &ruleValueParameter, &ruleResultParameter, &ruleValueResultParameter,
		&ruleCopyOut, &ruleArgument,
		&ruleSkip, &ruleAssign, &ruleAssignValueFirst, &ruleWrite, &ruleRead, &ruleIf, &ruleIfThen, &ruleWhile,
		&ruleBlock, &ruleSequence, &ruleBreak, &ruleContinue, &ruleReturn, &ruleReturnValue, &ruleProcCall,
		&ruleNumeral, &ruleBoolean, &ruleName, &ruleFetch, &ruleConditional, &ruleFuncCall, &ruleBinary,
		&ruleBinaryFromRight, &ruleShortAnd, &ruleShortOr, &ruleUnary, &rulePair, &ruleArray, &ruleRef, &ruleValof,
		&ruleTest, &ruleIdentifyName, &ruleComponent, &ruleIndex, &ruleDeref,
		&ruleArithmetic, &ruleComparison, &ruleLogic, &rulePrefix,
	}
	for i := range notationTable {
		rules = append(rules, &notationTable[i].rule)
	}
	return rules
}
