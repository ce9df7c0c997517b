package cli

import (
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/syntax"
)

// noteOtherDialect follows a type error. Schmidt's @loc1 and Hardin's !x are
// also imp, where they mean something else, so detection never finds them.
func (a *app) noteOtherDialect(f *sharedFlags, program *ast.Program) {
	if f.dialect != "" || program.Dialect != string(syntax.Imp) {
		return
	}
	for _, other := range []struct {
		dialect syntax.Dialect
		sign    string
	}{{syntax.Schmidt, "@"}, {syntax.Hardin, "!"}} {
		if !strings.Contains(program.File.Text(), other.sign) {
			continue
		}
		if _, err := syntax.Parse(program.File, other.dialect); err == nil {
			a.note("this was read as imp; if %s gives a variable's contents, add --dialect %s", other.sign, other.dialect)
		}
	}
}
