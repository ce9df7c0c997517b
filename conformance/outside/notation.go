package outside

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

// foreignNotation says why a correct parser of the implementation's language
// might refuse a program that needs no missing feature, or gives "".
//
// No feature stands for a prefix + or for names such as x' and größe, and few
// courses have them. So only one who claims the whole language is sent them.
func (i *Implementation) foreignNotation(program *ast.Program) string {
	const onlyForAll = ", which is sent only with features: [all]"
	whole := i.hasEveryFeature()
	if !whole && hasPrefixPlus(program) {
		return "it has a prefix +" + onlyForAll
	}
	if i.sendsTree {
		return ""
	}
	keywords := strings.Fields(strings.Join(slices.Collect(maps.Values(i.Spelling)), " "))
	for _, name := range program.Names {
		switch {
		case slices.Contains(keywords, name):
			return "its name " + name + " is a keyword in this spelling"
		case !whole && strings.ContainsFunc(name, func(c rune) bool { return c > unicode.MaxASCII || c == '\'' }):
			return "it has a name with a prime or a letter beyond ASCII" + onlyForAll
		}
	}
	return ""
}

// hasEveryFeature overlooks input, which the text protocol has only with {file}.
func (i *Implementation) hasEveryFeature() bool { return i.Features|feature.Input == feature.All }

func hasPrefixPlus(program *ast.Program) (found bool) {
	ast.Inspect(program.Body, func(n ast.Node) bool {
		if unary, ok := n.(*ast.Unary); ok && unary.Op == domain.Plus {
			found = true
		}
		return !found
	})
	return found
}
