package action

import (
	"github.com/semlab/semlab/action/notation"
	"github.com/semlab/semlab/domain"
)

// The equations, in the order of the definition. A bar groups the lines that it runs down.

// Programs: PROGRAM.
var (
	ruleRun = domain.Rule{Name: "run", Head: "run⟦□⟧",
		Equation: `run⟦D; C⟧ = elaborate D before execute C
  where D reaches to the last declaration of the outermost block,
  and the action receives each global bound to a cell`}
)

// Declarations: CONST, VAR and FUN, and then procedures. DECLSEQ stands with LOCAL.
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
  recursively bind I to closure abstraction
  | | rebind moreover bindParameter P₁ 1 moreover …
  | hence
  | | evaluate E and then copyOut P₁ 1 and then …`}
	rulePlainFunc = domain.Rule{Name: "func-nonrecursive", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦func I(P₁, …) is E⟧ =                              with recursion=off
  bind I to the same abstraction`}
	ruleProc = domain.Rule{Name: "proc", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦proc I(P₁, …) is C⟧ =
  recursively bind I to closure abstraction
  | | rebind moreover bindParameter P₁ 1 moreover …
  | hence
  | | (execute C trap complete) and then copyOut P₁ 1 and then …`}
	rulePlainProc = domain.Rule{Name: "proc-nonrecursive", Head: "elaborate⟦□⟧",
		Equation: `elaborate⟦proc I(P₁, …) is C⟧ =                              with recursion=off
  bind I to the same abstraction`}
)

// Commands: ASSIGN, WHILE, LOCAL and COMSEQ, and then the rest.
var (
	ruleAssign = domain.Rule{Name: "assign", Head: "execute⟦□⟧",
		Equation: `execute⟦E₁ := E₂⟧ =
  | (place E₁ then give it label #1) and (evaluate E₂ then give it label #2)
  then store the value#2 in the cell#1
place⟦E⟧ = identify E then (give the cell or raise not-a-variable)`}
	ruleAssignValueFirst = domain.Rule{Name: "assign-value-first", Head: "execute⟦□⟧",
		Equation: `execute⟦E₁ := E₂⟧ =                                     with assign=value-first
  | (evaluate E₂ then give it label #2) and (place E₁ then give it label #1)
  then store the value#2 in the cell#1`}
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
	ruleSkip = domain.Rule{Name: "skip", Head: "execute⟦□⟧",
		Equation: "execute⟦skip⟧ = complete"}
	ruleIf = domain.Rule{Name: "if", Head: "execute⟦□⟧",
		Equation: `execute⟦if E then C₁ else C₂⟧ =
  test E then ((check it and then execute C₁) or (check not (it) and then execute C₂))`}
	ruleIfThen = domain.Rule{Name: "if-then", Head: "execute⟦□⟧",
		Equation: "execute⟦if E then C⟧ = test E then ((check it and then execute C) or check not (it))"}
	ruleWrite = domain.Rule{Name: "write", Head: "execute⟦□⟧",
		Equation: "execute⟦write E⟧ = evaluate E then write the value"}
	ruleRead = domain.Rule{Name: "read", Head: "execute⟦□⟧",
		Equation: `execute⟦read E⟧ =
  | (place E then give it label #1) and (read an integer then give it label #2)
  then store the value#2 in the cell#1`}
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
  | (take A₁ P₁ then give it label #1) and …
  then calling I (enact (the abstraction bound to I with them))
  where I is declared as a procedure with the parameters P₁, …`}
)

// Expressions: NUMERAL, IDENTIFIER, IFEXP, APL, BOP and MOP, and then the rest.
var (
	ruleNumeral = domain.Rule{Name: "numeral", Head: "evaluate⟦□⟧",
		Equation: "evaluate⟦N⟧ = give valuationOf N"}
	ruleName = domain.Rule{Name: "name", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦I⟧ =
  give the value bound to I or give the value stored in the cell bound to I
  or raise not-a-value I`}
	ruleConditional = domain.Rule{Name: "conditional", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦if E then E₁ else E₂⟧ =
  test E then ((check it and then evaluate E₁) or (check not (it) and then evaluate E₂))`}
	ruleFuncCall = domain.Rule{Name: "call-function", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦I(A₁, …)⟧ =
  | (take A₁ P₁ then give it label #1) and …
  then calling I (enact (the abstraction bound to I with them))
  where I is declared as a function with the parameters P₁, …`}
	ruleBinary = domain.Rule{Name: "binary", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E₁ O E₂⟧ =
  | (evaluate E₁ then give it label #1) and (evaluate E₂ then give it label #2)
  then applyOperator O`}
	ruleBinaryFromRight = domain.Rule{Name: "binary-from-right", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E₁ O E₂⟧ =                                            with order=right
  | (evaluate E₂ then give it label #2) and (evaluate E₁ then give it label #1)
  then applyOperator O
  and components and arguments are reversed likewise`}
	ruleUnary = domain.Rule{Name: "unary", Head: "evaluate⟦□⟧",
		Equation: "evaluate⟦O E⟧ = evaluate E then applyOperator O"}
	ruleBoolean = domain.Rule{Name: "boolean", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦true⟧ = give true
evaluate⟦false⟧ = give false`}
	ruleShortAnd = domain.Rule{Name: "short-and", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E₁ and E₂⟧ =                                          with logic=short
  test E₁ then ((check it and then test E₂) or (check not (it) and then give false))`}
	ruleShortOr = domain.Rule{Name: "short-or", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E₁ or E₂⟧ =                                           with logic=short
  test E₁ then ((check it and then give true) or (check not (it) and then test E₂))`}
	ruleFetch = domain.Rule{Name: "fetch", Head: "evaluate⟦□⟧",
		Equation: `evaluate⟦E⟧ = identify E then (give the value or give the value stored in the cell)
  for E one of fst E₁, snd E₁, E₁[E₂] and @E₁`}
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
)

// Operators: PLUS, MINUS, TIMES and DIV, EQUAL and LESS, and then the rest.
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

// Places.
var (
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
		Equation: `take⟦E⟧ P = evaluate E, for a const or value parameter
take⟦E⟧ P = take⟦var E⟧ P = place E, for any other`}
	ruleMiscall = domain.Rule{Name: "call-refused", Head: "call⟦□⟧",
		Equation: `evaluate⟦I(A₁, …)⟧ = execute⟦I(A₁, …)⟧ =
  raise unbound, if I is not declared
  raise type, if it is not that kind of routine, or the arguments do not suit its parameters`}
)

func allRules() []*domain.Rule {
	rules := []*domain.Rule{
		&ruleRun,
		&ruleConst, &ruleTypedVar, &ruleUntypedVar, &ruleVar, &ruleFunc, &rulePlainFunc, &ruleProc, &rulePlainProc,
		&ruleAssign, &ruleAssignValueFirst, &ruleWhile, &ruleBlock, &ruleSequence, &ruleSkip, &ruleIf, &ruleIfThen,
		&ruleWrite, &ruleRead, &ruleBreak, &ruleContinue, &ruleReturn, &ruleReturnValue, &ruleProcCall,
		&ruleNumeral, &ruleName, &ruleConditional, &ruleFuncCall, &ruleBinary, &ruleBinaryFromRight, &ruleUnary,
		&ruleBoolean, &ruleShortAnd, &ruleShortOr, &ruleFetch, &rulePair, &ruleArray, &ruleRef, &ruleValof, &ruleTest,
		&ruleArithmetic, &ruleComparison, &ruleLogic, &rulePrefix,
		&ruleIdentifyName, &ruleComponent, &ruleIndex, &ruleDeref,
		&ruleConstParameter, &ruleVarParameter, &ruleValueParameter, &ruleResultParameter, &ruleValueResultParameter,
		&ruleCopyOut, &ruleArgument, &ruleMiscall,
	}
	for _, rule := range notation.Rules() {
		// No equation uses these two.
		if rule.Head != "fail" && rule.Head != "regive" {
			rules = append(rules, rule)
		}
	}
	return rules
}
