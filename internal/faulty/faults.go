package faulty

import (
	"slices"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// A Fault is one way in which interpreters go wrong.
type Fault struct {
	Name, Group, Description string
	// Choices are those of the interpreter that has it. Most faults show under the defaults.
	Choices domain.Choices
	// Features are those that the interpreter claims. Most claim all.
	Features feature.Set
}

var catalogue []*Fault

// All lists the faults, group by group.
func All() []*Fault { return slices.Clone(catalogue) }

// A group adds a fault to the catalogue.
type group func(name, description string) *Fault

func groupOf(title string) group {
	return func(name, description string) *Fault {
		f := &Fault{Name: name, Group: title, Description: description, Features: feature.All}
		catalogue = append(catalogue, f)
		return f
	}
}

func (f *Fault) under(choices domain.Choices) *Fault {
	f.Choices = choices
	return f
}

func (f *Fault) only(features feature.Set) *Fault {
	f.Features = features
	return f
}

var (
	scoping = groupOf("Scoping")

	dynamicScope          = scoping("dynamic-scope", "a routine's body sees its caller's names")
	lateBinding           = scoping("late-binding", "a routine sees what its block declares after it")
	captureByValue        = scoping("capture-by-value", "a routine works on copies of the simple variables around it, made when it is declared")
	blockLeaks            = scoping("block-leaks", "declarations stay in scope after their block")
	jumpKeepsScope        = scoping("jump-keeps-scope", "`break` and `continue` leave a block without ending its scope")
	shadowOverwrites      = scoping("shadow-overwrites", "an inner `var` reuses the variable that it should hide")
	redeclarationReuses   = scoping("redeclaration-reuses", "a second `var x` in one block reuses the first one's variable")
	routineOverwrites     = scoping("routine-overwrites", "a routine replaces, for good, the routine that it should hide")
	initializerSeesItself = scoping("initializer-sees-itself", "in `var x := e`, `e` sees the new `x`")
	parallelLet           = scoping("parallel-let", "the declarations of one `let` do not see each other")
	constantAsMacro       = scoping("constant-as-macro", "a constant's expression is evaluated again at each use")
	twoNamespaces         = scoping("two-namespaces", "routines and other names do not hide each other")
	ownNameHidesParameter = scoping("own-name-hides-parameter", "a routine's name hides its parameter of that name")
	staleLocal            = scoping("stale-local", "a `var` with no value starts with what it held the last time")
	staticLocals          = scoping("static-locals", "all activations share a routine's local variables")
	danglingLocal         = scoping("dangling-local", "locals live on a stack, so a reference that outlives one finds the next")
)

var (
	passing = groupOf("Parameter passing")

	staticParameters       = passing("static-parameters", "all activations share a routine's `const` and `value` parameters")
	sharedArgumentBuffer   = passing("shared-argument-buffer", "in `f(a, f(b, c))` the inner call overwrites `a`")
	argumentsSeeParameters = passing("arguments-see-parameters", "an argument is evaluated with the earlier parameters in scope")
	constByReference       = passing("const-by-reference", "a `const` parameter follows later changes to its argument")
	constByNeed            = passing("const-by-need", "the argument for a `const` parameter is evaluated at its first use")
	constAssignable        = passing("const-assignable", "a `const` parameter can be assigned to")
	varByCopy              = passing("var-by-copy", "`var` is `value result`")
	varByName              = passing("var-by-name", "the argument for a `var` parameter is identified again at each use")
	varTakesValue          = passing("var-takes-value", "a value is accepted where a parameter needs a variable")
	valueResultByReference = passing("value-result-by-reference", "`value result` is `var`")
	resultCopiedIn         = passing("result-copied-in", "`result` is `value result`")
	copyInEarly            = passing("copy-in-early", "`value result` fetches its argument before the later ones are evaluated")
	copyOutReversed        = passing("copy-out-reversed", "results are copied out from right to left")
	copyOutLateAddress     = passing("copy-out-late-address", "a result's argument is identified again when the call ends")
	returnSkipsCopyOut     = passing("return-skips-copy-out", "a procedure that ends by `return` copies nothing out")
	functionSkipsCopyOut   = passing("function-skips-copy-out", "a function copies nothing out")
	extraArguments         = passing("extra-arguments", "surplus arguments are ignored")
)

var (
	order = groupOf("Order of evaluation")

	operandsReversed    = order("operands-reversed", "the right operand is evaluated first")
	argumentsReversed   = order("arguments-reversed", "arguments are taken from right to left")
	elementsReversed    = order("elements-reversed", "the elements of `[a, b]` are evaluated from right to left")
	greaterSwaps        = order("greater-swaps", "`a > b` is `b < a`, and `a >= b` is `b <= a`")
	lessEqualTwice      = order("less-equal-twice", "`a <= b` is `a < b or a = b`")
	leftFetchedLate     = order("left-fetched-late", "a variable as left operand is fetched after the right operand is evaluated")
	leftCheckedEarly    = order("left-checked-early", "the left operand's kind is checked before the right is evaluated")
	shortCircuit        = order("short-circuit", "`and` and `or` skip an operand that cannot change the result")
	rightUntested       = order("right-untested", "`and` and `or` give their right operand without testing it").under(domain.Choices{ShortLogic: true})
	zeroProductFolded   = order("zero-product-folded", "`0 * e` and `e * 0` are 0, without evaluating `e`")
	bothArms            = order("both-arms", "an `if` expression evaluates both arms")
	valueBeforePlace    = order("value-before-place", "an assignment evaluates its value before its place")
	inputBeforePlace    = order("input-before-place", "`read` takes its input before it identifies its place")
	arrayFetchedEarly   = order("array-fetched-early", "evaluating `a[i]` fetches all of `a` before it evaluates `i`")
	errorDiscardsOutput = order("error-discards-output", "output is buffered, and lost when the program ends in an error")
)

var (
	jumps = groupOf("Loops and jumps")

	breakLeavesAll      = jumps("break-leaves-all", "`break` leaves every loop around it")
	breakDeferred       = jumps("break-deferred", "`break` sets a flag, and the rest of the iteration still runs")
	breakAfterInnerLoop = jumps("break-after-inner-loop", "once an inner loop has ended, `break` does nothing for the rest of the iteration")
	continueBreaks      = jumps("continue-breaks", "`continue` is `break`")
	continueSkipsTest   = jumps("continue-skips-test", "`continue` restarts the body without testing the condition")
	returnLeavesLoop    = jumps("return-leaves-loop", "`return` in a loop leaves only the loop")
	returnSkipsValof    = jumps("return-skips-valof", "`return` in an inner `valof` ends the whole function")
	staleResult         = jumps("stale-result", "a `valof` that reaches its end gives the last value returned, or 0")
	loopByRecursion     = jumps("loop-by-recursion", "a loop runs out of stack after 1,000 iterations")
	smallCallStack      = jumps("small-call-stack", "the call stack holds 256 activations")
)

var (
	arithmetic = groupOf("Arithmetic")

	divisionFloors     = arithmetic("division-floors", "`/` and `%` round down")
	remainderPositive  = arithmetic("remainder-positive", "`%` is never negative")
	divisionByShift    = arithmetic("division-by-shift", "division by a numeral that is a power of two is a shift")
	divisionByFloat    = arithmetic("division-by-float", "`/` goes through a 64-bit float")
	remainderByZero    = arithmetic("remainder-by-zero", "`a % 0` is `a`")
	zeroDividend       = arithmetic("zero-dividend", "`0 / b` is 0 even if `b` is 0")
	wraps32            = arithmetic("wraps-32", "results wrap at 32 bits")
	wraps64            = arithmetic("wraps-64", "results wrap at 64 bits")
	sumNotPromoted     = arithmetic("sum-not-promoted", "the sum of two 64-bit integers wraps, though all else moves to big integers")
	leastNotPromoted   = arithmetic("least-not-promoted", "negating -2⁶³, or dividing it by -1, gives -2⁶³")
	negationNotWrapped = arithmetic("negation-not-wrapped", "the result of prefix `-` is not fitted").under(domain.Choices{Ints: domain.Wrap32})
	comparisonByFloat  = arithmetic("comparison-by-float", "`<`, `<=`, `>` and `>=` go through 64-bit floats")
	boxedEquality      = arithmetic("boxed-equality", "`=` compares integers outside -128 to 127 by identity")
	booleanAsInteger   = arithmetic("boolean-as-integer", "arithmetic takes booleans as 0 and 1")
	plusUnchecked      = arithmetic("plus-unchecked", "prefix `+` takes a value of any kind")
)

var (
	copying = groupOf("Copying and storage")

	assignmentShares   = copying("assignment-shares", "`a := b` makes the two share their components")
	declarationShallow = copying("declaration-shallow", "`var a := b` copies one level only")
	constantShares     = copying("constant-shares", "`const c = a` shares the components of `a`")
	valueShares        = copying("value-shares", "a `value` parameter shares the components of its argument")
	rowsShared         = copying("rows-shared", "all elements of a new array of arrays or pairs are one variable")
	namesShare         = copying("names-share", "`var a, b : T` makes one pair or array for both")
	storeReplaces      = copying("store-replaces", "storing a pair or array makes new cells, so aliases of the old ones go stale")
	storeInPlace       = copying("store-in-place", "`p := (a, b)` stores `a` before it evaluates `b`")
	outputShares       = copying("output-shares", "a written pair or array is printed as it is when the program ends")
	elementRefCopies   = copying("element-ref-copies", "`ref a[i]` refers to a copy of the element")
	lengthUnchecked    = copying("length-unchecked", "storing an array of another length copies what fits")
	negativeIndex      = copying("negative-index", "a negative index counts from the end")
	equalityStopsEarly = copying("equality-stops-early", "`=` stops at the first difference, and misses a later one of kind")
	booleanStartsZero  = copying("boolean-starts-zero", "a `bool` inside a new pair or array starts as 0")
	unsetPartCopied    = copying("unset-part-copied", "a pair or array with an unset cell can be fetched").under(domain.Choices{UnsetError: true})
)

var (
	parsing = groupOf("Parsing")

	sumsGroupRight    = parsing("sums-group-right", "`a - b - c` is `a - (b - c)`")
	productFirst      = parsing("product-first", "`a / b * c` is `a / (b * c)`")
	remainderLoose    = parsing("remainder-loose", "`a + b % c` is `(a + b) % c`")
	logicOneLevel     = parsing("logic-one-level", "`a or b and c` is `(a or b) and c`")
	notTight          = parsing("not-tight", "`not a < b` is `(not a) < b`")
	notLoose          = parsing("not-loose", "`not a and b` is `not (a and b)`")
	minusLoose        = parsing("minus-loose", "`-a + b` is `-(a + b)`")
	oneSign           = parsing("one-sign", "`- - a` is a syntax error")
	elseArmTight      = parsing("else-arm-tight", "`if c then a else b + 1` adds 1 to either arm")
	prefixBeforeIndex = parsing("prefix-before-index", "`fst a[i]` is `(fst a)[i]`, and likewise `snd` and `@`")
	danglingElse      = parsing("dangling-else", "in `if a then if b then c else d`, the `else` goes to the outer `if`")
	loopTakesRest     = parsing("loop-takes-rest", "a loop body with no braces takes the rest of the sequence")
	conditionInParens = parsing("condition-in-parens", "a loop's condition that starts with `(` must end at the matching `)`")
	parensMakeValue   = parsing("parens-make-value", "`(x)` as an argument is a value, not the variable")
	numeralSaturates  = parsing("numeral-saturates", "a numeral past 63 bits is read as 2⁶³ - 1")
	keywordPrefix     = parsing("keyword-prefix", "a name that starts with a keyword, as `order` or `done` do, is split")
	caseFolded        = parsing("case-folded", "`x` and `X` are one name")
)
