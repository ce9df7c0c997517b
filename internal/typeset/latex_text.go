package typeset

// The LaTeX that is written is plain ASCII, and uses only the kernel and the
// Computer Modern fonts. So it compiles on any installation and in any class,
// whatever the encodings of the document around it.

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// symbols are set in mathematics.
var symbols = map[rune]string{
	'⟦': `[\![`, '⟧': `]\!]`, '⟨': `\langle`, '⟩': `\rangle`, '↦': `\mapsto`, '→': `\rightarrow`, '←': `\leftarrow`,
	'⇒': `\Rightarrow`, '⊥': `\bot`, '⊕': `\oplus`, '∈': `\in`, '∉': `\notin`, '≠': `\neq`, '≤': `\leq`, '≥': `\geq`,
	'∧': `\wedge`, '∨': `\vee`, '¬': `\neg`, '×': `\times`, '÷': `\div`, '·': `\cdot`, '⋆': `\star`, '∗': `\ast`,
	'−': `-`, '≔': `:=`, '…': `\ldots`, '′': `{}'`, '″': `{}''`, 'ℓ': `\ell`, '∞': `\infty`, '∅': `\emptyset`,
	'±': `\pm`, '°': `{}^\circ`, '²': `{}^2`, '³': `{}^3`, '∀': `\forall`, '∃': `\exists`, '≡': `\equiv`, 'µ': `\mu`,

	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`, 'η': `\eta`,
	'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`, 'ο': `o`,
	'π': `\pi`, 'ρ': `\rho`, 'ς': `\varsigma`, 'σ': `\sigma`, 'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`,
	'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
}

// letters are set as text.
var letters = map[rune]string{
	'□': `\semlabhole{}`, 'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ø': `\o{}`, 'Ø': `\O{}`,
	'ı': `\i{}`, 'ł': `\textrm{\l}`, 'Ł': `\textrm{\L}`, '–': `\textrm{--}`, '—': `\textrm{---}`,
	'‘': "{`}", '’': `{'}`, '“': "\\textrm{``}", '”': `\textrm{''}`, '\u00a0': `~`,
	'Α': "A", 'Β': "B", 'Ε': "E", 'Ζ': "Z", 'Η': "H", 'Ι': "I", 'Κ': "K", 'Μ': "M", 'Ν': "N", 'Ο': "O", 'Ρ': "P", 'Τ': "T", 'Χ': "X",
}

// inProse is what the roman font lacks of ASCII, or would join to its neighbour.
var inProse = map[rune]string{
	'{': `\ensuremath{\{}`, '}': `\ensuremath{\}}`, '<': `\ensuremath{<}`, '>': `\ensuremath{>}`, '|': `\ensuremath{|}`,
	'*': `\ensuremath{*}`, '_': `\_`, '#': `\#`, '%': `\%`, '&': `\&`, '-': `{-}`, '\'': `\ensuremath{{}'}`,
}

var accents = map[rune]string{
	'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`, '\u0307': `\.`,
	'\u0308': `\"`, '\u030a': `\r`, '\u030b': `\H`, '\u030c': `\v`, '\u0323': `\d`, '\u0327': `\c`,
}

// cyrillic gives each letter its place in the font wncyr; a space is none.
var cyrillic = []rune("ЊЉЏЭІЄЂЋњљџэієђћ" + "ЮЖЙЁѴѲЅЯюжйёѵѳѕя" + strings.Repeat(" ", 32) +
	" АБЦДЕФГХИЈКЛМНО" + "ПЧРСТУВЩШЫЗ   ЬЪ" + " абцдефгхијклмно" + "пчрстувщшыз   ьъ")

const (
	subscripts      = "₀₁₂₃₄₅₆₇₈₉ₙᵢₖ₊₋"
	subscriptsPlain = "0123456789nik+-"
	// longestWord is how many characters may pass without a chance to break the line.
	longestWord = 24
)

// texCode sets anyone's text in the typewriter font, character for character.
func texCode(text string) string { return `\semlabcode{` + escape(text, true) + `}` }

// texProse sets anyone's text in the roman font, with its symbols as mathematics.
func texProse(text string) string { return escape(text, false) }

func escape(text string, asCode bool) string {
	var tex strings.Builder
	unbroken := 0
	for text = norm.NFC.String(text); text != ""; {
		r, size := utf8.DecodeRuneInString(text)
		if unbroken++; r == ' ' {
			unbroken = 0
		} else if unbroken > longestWord {
			tex.WriteString(`\allowbreak{}`)
		}
		if lowered := len(text) - len(strings.TrimLeft(text, subscripts)); lowered > 0 {
			size = min(lowered, longestWord*size)
			tex.WriteString(`\ensuremath{{}_{` + strings.Map(raise, text[:size]) + `}}`)
		} else {
			tex.WriteString(character(r, asCode))
		}
		text = text[size:]
	}
	return tex.String()
}

func raise(subscript rune) rune {
	if i := strings.IndexRune(subscripts, subscript); i >= 0 {
		return rune(subscriptsPlain[utf8.RuneCountInString(subscripts[:i])])
	}
	return -1
}

func character(r rune, asCode bool) string {
	if r < utf8.RuneSelf && !unicode.IsControl(r) {
		return asciiCharacter(r, asCode)
	}
	if symbol, known := symbols[r]; known {
		return `\ensuremath{{` + symbol + `}}`
	}
	if letter, known := letters[r]; known {
		return letter
	}
	for place, letter := range cyrillic {
		if letter == r {
			return fmt.Sprintf(`\semlabcyrillic{%d}`, place)
		}
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && accents[parts[1]] != "" {
		return accented(parts[0], parts[1])
	}
	return fmt.Sprintf(`\semlabunicode{%04X}`, r)
}

func accented(base, mark rune) string {
	if symbol, isGreek := symbols[base]; isGreek && mark == '\u0301' {
		return `\ensuremath{\acute{` + symbol + `}}`
	}
	if base >= utf8.RuneSelf {
		return character(base, false) + character(mark, false)
	}
	letter := string(base)
	if base == 'i' && mark != '\u0323' {
		letter = `\i`
	}
	if mark == '\u0307' || mark == '\u030b' { // the typewriter font has no such accent
		return `\textrm{` + accents[mark] + `{` + letter + `}}`
	}
	return accents[mark] + `{` + letter + `}`
}

func asciiCharacter(r rune, asCode bool) string {
	switch tex, differs := inProse[r]; {
	case r == ' ':
		return `\ `
	case differs && !asCode:
		return tex
	case r == '\'':
		return `\semlabchar{13}` // the upright quote
	case strings.ContainsRune("\\{}$&#^_%~\"`<>|", r):
		return fmt.Sprintf(`\semlabchar{%d}`, r)
	}
	return string(r)
}
