package faulty

import (
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// The faults of this file each get one sentence of the language's definition wrong, or belong to a small interpreter.

var (
	listing = groupOf("The final state")

	listsReadGlobal     = listing("lists-read-global", "a global that was only read is listed")
	listsVarArgument    = listing("lists-var-argument", "a global that was only passed as `var` is listed")
	omitsUnchanged      = listing("omits-unchanged", "a global that was only assigned 0 is not listed")
	omitsIndirect       = listing("omits-indirect", "a global that was only assigned through `@` is not listed")
	omitsUnusedGiven    = listing("omits-unused-given", "an initial value that the program never uses is not listed")
	listsFirstDeclared  = listing("lists-first-declared", "of two declarations of a name, the first is listed")
	routineHidesNothing = listing("routine-hides-nothing", "a global is listed though a routine hides it")
	unsetHidesNothing   = listing("unset-hides-nothing", "an unset variable lets the one that it hides be listed").under(domain.Choices{UnsetError: true})
	skipsCount          = listing("skips-count", "a block beside a `skip` is not the outermost")
	refNamesHidden      = listing("ref-names-hidden", "a reference to a hidden variable prints its name")
	refNamesComposite   = listing("ref-names-composite", "a reference to a pair or array prints its name")
	innerRefUnnamed     = listing("inner-ref-unnamed", "a reference inside a pair or array always prints as `ref ?`")
	unsetPartPrintsZero = listing("unset-part-prints-zero", "an unset component prints as 0")
)

var (
	checking = groupOf("Errors")

	zeroBeforeKind     = checking("zero-before-kind", "`true / 0` is `div-by-zero`")
	arrayCheckedEarly  = checking("array-checked-early", "`a[i]` checks that `a` is an array before it evaluates `i`")
	placeCheckedLate   = checking("place-checked-late", "an assignment to a constant evaluates its value before it fails")
	countCheckedLate   = checking("count-checked-late", "arguments are evaluated before their number is found wrong")
	markIgnored        = checking("mark-ignored", "an argument marked `var` may meet a `value` parameter")
	functionAsCommand  = checking("function-as-command", "a function can be called as a command")
	innerRefWritten    = checking("inner-ref-written", "`write` accepts a reference inside a pair or array")
	indexTruncated     = checking("index-truncated", "an index is cut to 32 bits")
	pairIndexed        = checking("pair-indexed", "a pair can be indexed like an array")
	pairFitsArray      = checking("pair-fits-array", "a pair can be stored in an array of two, and the reverse")
	constantPartStored = checking("constant-part-stored", "an element of a constant array can be assigned to")
	settledUntested    = checking("settled-untested", "`false and e` evaluates `e`, but does not test it")
	valueShapesParam   = checking("value-shapes-parameter", "a `value` parameter is shaped like its argument, whatever its type")
	cellKeepsKind      = checking("cell-keeps-kind", "a cell that holds a boolean refuses an integer")
	doubleNotFolded    = checking("double-not-folded", "`not not e` is `e`, untested")
)

var (
	choosing = groupOf("Choices")

	inputUnfitted      = choosing("input-unfitted", "input is not fitted").under(domain.Choices{Ints: domain.Wrap32})
	numeralUnfitted    = choosing("numeral-unfitted", "numerals are not fitted").under(domain.Choices{Ints: domain.Wrap64})
	quotientUnfitted   = choosing("quotient-unfitted", "a quotient is not fitted").under(domain.Choices{Ints: domain.Wrap32})
	givenFitted        = choosing("given-fitted", "initial values are fitted").under(domain.Choices{Ints: domain.Natural})
	plusUnfitted       = choosing("plus-unfitted", "the result of prefix `+` is not fitted").under(domain.Choices{Ints: domain.Natural})
	boundExcluded      = choosing("bound-excluded", "the bound itself overflows").under(domain.Choices{MaxInt: domain.Int(32767)})
	boundAsymmetric    = choosing("bound-asymmetric", "-32768 does not overflow").under(domain.Choices{MaxInt: domain.Int(32767)})
	exactFloored       = choosing("exact-floored", "an exact negative quotient is one too small").under(domain.Choices{FloorDivision: true})
	pairsFromLeft      = choosing("pairs-from-left", "a pair is still evaluated from the left").under(domain.Choices{RightToLeft: true})
	copyOutFollows     = choosing("copy-out-follows-order", "results are copied out from the right too").under(domain.Choices{RightToLeft: true})
	shortFromRight     = choosing("short-from-right", "`and` and `or` start with their right operand").under(domain.Choices{RightToLeft: true, ShortLogic: true})
	readValueFirst     = choosing("read-value-first", "`read` too takes its value first").under(domain.Choices{ValueFirst: true})
	unsetResultSkipped = choosing("unset-result-skipped", "a `result` parameter left unset is not copied out").under(domain.Choices{UnsetError: true})
	readDeclares       = choosing("read-declares", "`read` makes a global of a free name").under(domain.Choices{UndeclaredError: true})
	parameterStoresAny = choosing("parameter-stores-any", "a `value` parameter may start with any value").under(domain.Choices{StoreInts: true})
	looseReferences    = choosing("loose-references", "a reference compared with another kind is unequal").under(domain.Choices{LooseEquality: true})
	loosePrefix        = choosing("loose-prefix", "an array equals a longer one that starts with it").under(domain.Choices{LooseEquality: true})
	whileNonzero       = choosing("while-nonzero", "`while` goes on for any integer but 0").under(domain.Choices{IntTruth: true})
	notSubtracts       = choosing("not-subtracts", "`not e` is `1 - e`").under(domain.Choices{IntTruth: true})
	proceduresRecur    = choosing("procedures-recur", "a procedure still sees its own name").under(domain.Choices{NoRecursion: true})
)

var (
	aliasing = groupOf("References and results")

	resultTargetShared = aliasing("result-target-shared", "a recursive call overwrites where its caller's results go")
	unchangedNotCopied = aliasing("unchanged-not-copied", "a `value result` parameter that kept its value is not copied out")
	resultFetchedLate  = aliasing("result-fetched-late", "a function whose body is a variable fetches it after the copy-out")
	refOfParameter     = aliasing("ref-of-parameter", "`ref` of a `var` parameter refers to a copy")
	refChainsCollapse  = aliasing("ref-chains-collapse", "`ref r` is `r` if `r` holds a reference")
	placeFollowsLate   = aliasing("place-follows-late", "`@r := e` stores where `r` refers once `e` is evaluated")
)

var (
	small = groupOf("Small interpreters")

	ifAsTwoIfs          = small("if-as-two-ifs", "`if` tests its condition again to decide on `else`").only(0)
	boundHoisted        = small("bound-hoisted", "`while a < b` evaluates `b` once").only(0)
	updateCommutes      = small("update-commutes", "`x := e - x` is `x := x - e`").only(0)
	notLessIsGreater    = small("not-less-is-greater", "`not a < b` is `b < a`").only(0)
	comparisonSubtracts = small("comparison-subtracts", "`a < b` takes the sign of `a - b` in 32 bits").only(0)
	comparisonAsText    = small("comparison-as-text", "`<` compares integers as text").only(0)
	fourRegisters       = small("four-registers", "an expression that needs a fifth register overwrites the fourth").only(0)
	eightGlobals        = small("eight-globals", "a ninth global shares the cell of the eighth").only(0)
	namesCut            = small("names-cut", "only the first eight characters of a name count").only(0)
	thirdLoopOnce       = small("third-loop-once", "a loop inside two others runs at most once").only(0)
	floorsUnsigned      = small("floors-without-minus", "`/` rounds down").only(feature.Division)
	inputLosesSign      = small("input-loses-sign", "`read` drops a minus sign").only(feature.Input | feature.Output)
	oneSavedValue       = small("one-saved-value", "a name hidden twice comes back with the middle value").only(feature.Blocks)
	fourthArgumentLost  = small("fourth-argument-lost", "a fourth argument gets the value of the third").only(feature.Routines)
)
