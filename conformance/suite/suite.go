// Package suite reads and runs conformance suites: YAML files of programs, each
// with the outcome that it must have.
//
// A [Loader] reads suites strictly, so that a typo never turns into a pass. A
// [Runner] runs their cases against any [conformance.Semantics] and any outside
// implementation. [Builtin] holds the suites that define the language by example.
// Package suitetest runs a suite as subtests of go test.
package suite

import (
	"embed"
	"fmt"
	"io/fs"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

//go:embed builtin/*.yaml
var builtin embed.FS

// Builtin holds the files of the built-in suite.
func Builtin() fs.FS {
	files, _ := fs.Sub(builtin, "builtin") // fails only for a malformed name
	return files
}

// A Suite is the cases of one file, in its order.
type Suite struct {
	Name  string
	File  *source.File
	Cases []*Case
}

// A Case is a program, its start, and what is expected of it. What the suite
// says for all its cases is already part of Dialect and Setup.
type Case struct {
	Suite   *Suite
	Name    string // unique in its suite
	Line    int    // in the suite's file
	Program *source.File
	Dialect syntax.Dialect
	Setup   domain.Setup
	Expect  Expect
}

// Place gives the file and the line of the case, as in "loops.yaml:12".
func (c *Case) Place() string { return fmt.Sprintf("%s:%d", c.Suite.File.Name(), c.Line) }

// SyntaxError is the kind of error that a case expects of a text that is no program.
const SyntaxError domain.ErrorKind = "syntax"

// A Check is a verdict of the static semantics.
type Check string

// The verdicts of the static semantics.
const (
	CheckOK       Check = "ok"
	CheckRejected Check = "rejected"
)

// Expect is what a case requires besides agreement among the semantics. A field
// that is nil or "" requires nothing. Values are in their printed form.
type Expect struct {
	Status domain.Status
	Error  domain.ErrorKind // with StatusError
	Limit  domain.Limit     // with StatusLimit
	Output []string
	State  map[string]string // the whole state
	Has    map[string]string // part of the state
	Steps  *int64
	Check  Check
}
