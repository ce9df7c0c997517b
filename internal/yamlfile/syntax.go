package yamlfile

import (
	"regexp"
	"sort"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/semlab/semlab/source"
)

var (
	libraryPrefix = regexp.MustCompile(`^yaml: (line \d+: )?`)
	unsetCell     = regexp.MustCompile(`[\[,]\s*\?\s*[,\]]`)
	// bareSign is an operator such as && or := where YAML expects a key or a value.
	bareSign = regexp.MustCompile(`(^|[{,:])\s*([&|!*%@>~-]{1,2}=?|:=)\s*(:\s|[,}])|:\s+(&&|\|\||[*%@])\s*$`)
)

const signHint = `put a sign in quotes, as in {and: "&&", not: "!", ":=": "="}`

// syntaxError places an error of the library. That names no line, or one near
// the start of the enclosing list, which may be hundreds of lines away. So the
// line to blame is the first with which the text gives this very error.
func syntaxError(file *source.File, err error) error {
	text := layout(file.Text())
	starts := append(newCursor(file).lineStarts, len(text))
	line := sort.Search(len(starts)-2, func(line int) bool {
		return firstError(string(text[:starts[line+1]])).Error() == err.Error()
	})
	at := Node{file: file, offset: text.skip(starts[line], " \t")}
	placed := at.Errorf("this is not YAML: %s", libraryPrefix.ReplaceAllString(err.Error(), ""))
	switch blamed := string(text[starts[line]:starts[line+1]]); {
	case firstGuessed(file, starts[line], starts[line+1]) >= 0:
		placed.Hint = "this line is not in UTF-8; save the file as UTF-8"
	case strings.HasPrefix(blamed, "```"):
		placed.Hint = "remove the Markdown fences round the text"
	case strings.Contains(string(text[starts[max(line-1, 0)]:starts[line+1]]), ":\u00a0"):
		placed.Hint = "a colon on this line or the one before has a no-break space after it; type a plain space"
	case strings.Contains(string(text[starts[line]:at.offset]), "\t"):
		placed.Hint = "this line is indented with a tab; use spaces"
	case unsetCell.MatchString(blamed):
		placed.Hint = `write an unset cell in quotes, as in [1, "?", 3]`
	case bareSign.MatchString(blamed):
		placed.Hint = signHint
	default:
		placed.Hint = "check the indentation, and put a program in quotes or in a block after |"
	}
	return placed
}

// firstGuessed finds a character between two offsets whose code page had to be guessed, or gives -1.
func firstGuessed(file *source.File, from, to int) int {
	for i, r := range file.Text()[from:to] {
		if r >= utf8.RuneSelf && file.Guessed(from+i) {
			return from + i
		}
	}
	return -1
}

// firstError is io.EOF for a text that has none.
func firstError(text string) error {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for {
		if err := decoder.Decode(new(yaml.Node)); err != nil {
			return err
		}
	}
}
