package yamlfile

import (
	"regexp"
	"sort"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/semlab/semlab/source"
)

var (
	libraryPrefix = regexp.MustCompile(`^yaml: (line \d+: )?`)
	unsetCell     = regexp.MustCompile(`[\[,]\s*\?\s*[,\]]`)
)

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
	placed.Hint = "indent with spaces, and put a program in quotes or in a block after |"
	if unsetCell.MatchString(string(text[starts[line]:starts[line+1]])) {
		placed.Hint = `write an unset cell in quotes, as in [1, "?", 3]`
	}
	return placed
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
