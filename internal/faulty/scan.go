package faulty

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var reserved = strings.Fields("skip if then else while do let in const var func proc true false not and or " +
	"fst snd ref valof return break continue")

func scan(text string, fault *Fault) []string {
	if fault == caseFolded {
		text = strings.ToLower(text)
	}
	var tokens []string
	for text = strings.TrimSpace(text); text != ""; {
		length := tokenLength(text, fault)
		token := text[:length]
		if letters := []rune(token); fault == namesCut && isName(token) && len(letters) > 8 {
			token = string(letters[:8])
		}
		tokens = append(tokens, token)
		text = strings.TrimSpace(text[length:])
	}
	return tokens
}

func tokenLength(text string, fault *Fault) int {
	word := len(text) - len(strings.TrimLeftFunc(text, inWord))
	if fault == keywordPrefix && text[:word] != "int" { // that is a keyword too, though not reserved
		if i := slices.IndexFunc(reserved, func(word string) bool { return strings.HasPrefix(text, word) }); i >= 0 {
			return len(reserved[i])
		}
	}
	if word > 0 {
		return word
	}
	if strings.ContainsRune(":!<>", rune(text[0])) && strings.HasPrefix(text[1:], "=") {
		return 2
	}
	return 1
}

func inWord(r rune) bool {
	return r == '_' || r == '\'' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

func isName(token string) bool {
	first, _ := utf8.DecodeRuneInString(token)
	return (first == '_' || unicode.IsLetter(first)) && !slices.Contains(reserved, token)
}
