package web

import (
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/semlab/semlab/conformance"
)

const endingRow, outputRow = 1, 3

func fiveTimes(label, cell string) string { return label + strings.Repeat(" | "+cell, 5) }

// follow opens a link with these names and values.
func (b *browser) follow(pairs ...string) {
	b.t.Helper()
	link := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		link.Set(pairs[i], pairs[i+1])
	}
	b.open(b.address + "/#" + link.Encode())
}

// expectMoment waits until the stepper shows a rule being entered or left, and the editor its phrase.
func (b *browser) expectMoment(direction, rule, phrase string) {
	b.t.Helper()
	b.expect(`[$(".path .badge").textContent, $("#rule").textContent, $$("#mirror .phrase").map((each) => each.textContent).join("")]`,
		direction+","+rule+","+phrase)
}

// The parts share a browser, because starting one is the slow part.
func TestPageInChromium(t *testing.T) {
	shared := startBrowser(t, builtinServer())
	for _, part := range []struct {
		name string
		test func(*browser)
	}{
		{"edit, run, choose, step and reload", editRunChooseStepAndReload},
		{"errors are marked in place", errorsAreMarkedInPlace},
		{"markup stays text", markupStaysText},
		{"a long run is stepped both ways", aLongRunIsSteppedBothWays},
		{"choices that matter can be tried", choicesThatMatterCanBeTried},
		{"examples open and Back returns", examplesOpenAndBackReturns},
		{"the editor follows the caret", theEditorFollowsTheCaret},
		{"a phone has no sideways scroll", aPhoneHasNoSidewaysScroll},
	} {
		t.Run(part.name, func(t *testing.T) { part.test(&browser{t, shared.tab, shared.address}) })
	}
}

func editRunChooseStepAndReload(b *browser) {
	b.open(b.address)
	b.expectRow(outputRow, fiveTimes("Output", "3628800"))

	const program = "read a;\nx := a / n;\nwrite x"
	b.retype("#program", strings.ReplaceAll(program, "\n", kb.Enter))
	b.press(kb.Tab)
	b.expect(`document.activeElement.id === "program"`, "false")
	b.retype("#set", "n=2")
	b.retype("#input", "-7")
	b.retype("#fuel", "500")
	b.press(kb.Enter, chromedp.ModifierCtrl)
	b.expectRow(outputRow, fiveTimes("Output", "-3"))
	b.expectText("#verdict strong", "All five semantics agree")

	b.focus("#choose-division")
	b.press("f")
	b.expectRow(outputRow, fiveTimes("Output", "-4"))

	b.press(".", chromedp.ModifierCtrl)
	b.press(kb.ArrowRight)
	b.expectMoment("enter", "read", "read a")
	b.press(kb.ArrowDown + kb.ArrowDown + kb.ArrowDown)
	b.expectMoment("leave", "assign-place-first", "x := a / n")
	b.expectText("#state .changed", "x = -4")
	b.press(kb.ArrowLeft)
	b.expectMoment("leave", "binary-left", "a / n")
	b.expectText(".judgement", "evaluate⟦a / n⟧ ρ σ ⇒ -4")
	b.press(kb.ArrowUp)
	b.expectMoment("enter", "binary-left", "a / n")
	b.press("o")
	b.expectMoment("leave", "assign-place-first", "x := a / n")

	// Another semantics takes up the run after the same store.
	b.activate("#semantics [value=core]")
	b.expectText("#moment dd:nth-of-type(3)", "⟨-7, 2, -4⟩")
	b.expectMoment("leave", "assign", "x := a / n")

	b.activate("#copy-link")
	b.expect(`location.hash.includes("semantics=core")`, "true")
	b.open(perform(b, chromedp.Location()))
	b.expect(`["program", "set", "input", "fuel", "choose-division"].map((id) => $("#" + id).value)`, program+",n=2,-7,500,floor")
	b.expectRow(outputRow, fiveTimes("Output", "-4"))
	b.expectMoment("leave", "assign", "x := a / n")
	b.expect(`$("#semantics :checked").value`, "core")
	b.expectText("#written", "—")
	b.activate("[data-move=end]")
	b.expectText("#written", "-4")
}

func errorsAreMarkedInPlace(b *browser) {
	b.follow("program", "// 😀😀\r\n𝑥 := 1; write 𝑥 / 0")
	b.expectText("#mirror .error", "𝑥 / 0")
	b.expectRow(endingRow, fiveTimes("Ends in", "error div-by-zero 2:15"))
	b.expectText("#verdict p:first-of-type", "The program ends in error div-by-zero on line 2, after 0 steps.")

	b.follow("program", "/* 😀 */ x := * 2")
	b.expectText("#mirror .error", "*")
	b.expectText("#verdict strong", "Syntax error on line 1")
	b.activate("#messages button")
	b.press(kb.Delete)
	b.expectText("#verdict strong", "All five semantics agree")
	b.expectText("#mirror .error, #messages", "")

	b.retype("#input", "one")
	b.expectText("#verdict strong", "Check the input")
	b.expect(`$("#input").ariaInvalid`, "true")

	b.follow("program", "int x; x = 7;")
	b.activate("#messages small button")
	b.expectRow(outputRow+1, fiveTimes("x", "7"))
	b.expect(`[$("#dialect").value, $("#choose-logic").value]`, "k,short")
}

func markupStaysText(b *browser) {
	const markup = `</textarea><img src=x onerror="document.title='markup'"><script>document.title='markup'</script>`
	expectNoMarkup := func() {
		b.t.Helper()
		b.expect(`[document.title, $$("img").length, $$("script").length]`, "semlab workbench,1,1") // the logo and main.js
	}

	b.follow("program", "write 1 + /* <img src=x> */ 2 // "+markup, "at", "2")
	b.expectText(".judgement mark", "1 + /* <img src=x> */ 2")
	b.expectText("#mirror .comment:not(.phrase)", "// "+markup)
	expectNoMarkup()

	b.retype("#program", markup)
	b.expectText("#verdict strong", "Syntax error on line 1")
	b.expectText("#mirror", markup)
	expectNoMarkup()

	b.follow("program", "skip", "set", "<img>=1", "dialect", markup, "choose", "<img>", "semantics", "<img>", "view", "<img>", "at", "<img>")
	b.expectRow(outputRow+1, fiveTimes("<img>", "1"))
	b.expectText("#messages", "<img> has an initial value, but the program has no such name")
	b.expectText("#notice", "The link has dialect="+markup+", <img>, semantics=<img>, at=<img> and view=<img>, which this semlab does not know and has left out.")
	expectNoMarkup()

	b.follow("program", "skip", "input", "<img>")
	b.expectText("#verdict p", `input is integers, as in 1, 2, 3, not "<img>"`)
	expectNoMarkup()
}

func aLongRunIsSteppedBothWays(b *browser) {
	const loop = "while i < 1000 do i := i + 1"
	b.follow("program", loop+"; write i", "at", "1")
	b.expectMoment("enter", "while", loop)
	b.focus("#moment")
	b.press(kb.ArrowDown)
	b.expectMoment("leave", "while", loop)
	b.expectText("#state", "i = 1000")
	b.press(kb.ArrowUp + strings.Repeat(kb.ArrowRight, 2*pageLength))
	b.expect(`$("#timeline").value`, "129")
	b.press(strings.Repeat(kb.ArrowLeft, 2*pageLength))
	b.expectMoment("enter", "while", loop)
	b.expect(`$("#timeline").value`, "1")

	b.follow("program", loop+"; write i", "at", "99999999")
	b.expectText(".finish", "The run ends here: ok.")
}

func choicesThatMatterCanBeTried(b *browser) {
	b.follow("program", "write false and 1 / 0 = 0")
	b.focus("#steps-tab")
	b.press(kb.ArrowRight)
	b.expectText(".influence h3 code", "logic")
	b.activate(".influence button")
	b.expectRow(outputRow, fiveTimes("Output", "false"))
	b.expectText("#choice-summary", "as in imp, but logic=short")
}

func examplesOpenAndBackReturns(b *browser) {
	b.follow("program", "write 42")
	b.focus("#example")
	b.press("l") // left-to-right.calc
	b.expectRow(outputRow, fiveTimes("Output", "333"))
	b.expect(`$("#dialect").value`, "calc")
	perform(b, chromedp.Evaluate[chromedp.Void](`history.back()`))
	b.expectRow(outputRow, fiveTimes("Output", "42"))
	b.expect(`$("#program").value`, "write 42")
}

func theEditorFollowsTheCaret(b *browser) {
	b.open(b.address)
	b.retype("#program", "  skip"+strings.Repeat(kb.Enter, 50)+"write 5")
	b.expectText("#mirror .line:nth-child(51)", "  write 5")
	b.expect(`$("#mirror").lastChild.getBoundingClientRect().top < $("#editor").getBoundingClientRect().bottom`, "true")
	b.expect(`[$("#program").scrollTop, $("#program").scrollHeight - $("#program").clientHeight]`, "0,0")
}

func aPhoneHasNoSidewaysScroll(b *browser) {
	perform(b, chromedp.EmulateViewport(360, 740))
	defer perform(b, chromedp.ResetViewport())
	long := strings.Repeat("x", 200)
	b.follow("program", long+" := "+strings.Repeat("9", 300)+"; write "+long, "at", "1")
	b.expectText("#rule", "assign-place-first")
	b.expect(`$$("html, .card, .editor, .scroller").filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.className || each.tagName)`, "")
}

func TestDisagreementInChromium(t *testing.T) {
	b := startBrowser(t, patientServer(append(conformance.Builtin()[:2], flooring)...))
	b.follow("program", "y := 1; x := -7 / 2; write x")
	b.expectText("#verdict strong", "The semantics disagree")
	b.expectText("#verdict p", "flooring against direct and continuation: output 1 is -4, not -3; x is -4, not -3.")
	b.expectRow(outputRow, "Output | -3 | -3 | differs: -4")
	b.expectText("#outcomes .odd", "-4")
	b.expectRow(outputRow+2, "y | 1 | 1 | 1")
}
