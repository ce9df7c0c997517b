package shrink

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// renamingTests is about the most that renamePlainly makes.
const renamingTests = 12

// names lists the names of the best case as they first appear, and says which are of routines.
func (s *shrinker) names() (names []string, routines map[string]bool) {
	routines = map[string]bool{}
	note := func(name *string, isRoutine bool) {
		if _, seen := routines[*name]; !seen {
			names, routines[*name] = append(names, *name), isRoutine
		}
	}
	for _, n := range s.nodes {
		eachName(n, note)
	}
	for _, name := range slices.Sorted(maps.Keys(s.best.Setup.Set)) {
		note(&name, false)
	}
	return names, routines
}

// spareName is a variable's name that the best case does not have.
func (s *shrinker) spareName() string {
	_, taken := s.names()
	for i := 0; ; i++ {
		if _, isTaken := taken[plainName(variableLetters, i)]; !isTaken {
			return plainName(variableLetters, i)
		}
	}
}

const (
	variableLetters = "xyzuvwabcde"
	routineLetters  = "fghpq"
)

func plainName(letters string, i int) string {
	if i < len(letters) {
		return letters[i : i+1]
	}
	return letters[:1] + strconv.Itoa(i-len(letters)+1)
}

func (s *shrinker) renamed(to map[string]string) (*ast.Block, domain.Setup) {
	rename := func(name *string, _ bool) {
		if replacement, ok := to[*name]; ok {
			*name = replacement
		}
	}
	body := clone(s.body()).(*ast.Block)
	ast.Inspect(body, func(n ast.Node) bool {
		eachName(n, rename)
		return true
	})
	setup := s.best.Setup
	setup.Set = make(map[string]domain.Value, len(setup.Set))
	for _, name := range slices.Sorted(maps.Keys(s.best.Setup.Set)) {
		value := s.best.Setup.Set[name]
		rename(&name, false)
		setup.Set[name] = value
	}
	return body, setup
}

// mergeNames makes one variable of two.
func (s *shrinker) mergeNames(n ast.Node) bool {
	const mostNames = 8 // the pairs of more would use up the budget
	if n != s.body() {
		return false
	}
	names, routines := s.names()
	if len(names) > mostNames {
		return false
	}
	for j, from := range names {
		for _, to := range names[:j] {
			if !routines[from] && !routines[to] && s.tryWith(s.renamed(map[string]string{from: to})) {
				return true
			}
		}
	}
	return false
}

// renamePlainly calls the variables x, y, z and the routines f, g, h. Where the
// failure lies in a name, or a dialect has names of its own, it does what it can.
func (s *shrinker) renamePlainly() {
	names, routines := s.names()
	plain, numbered := map[string]string{}, map[string]string{}
	var variableCount, routineCount int
	for i, name := range names {
		if routines[name] {
			plain[name] = plainName(routineLetters, routineCount)
			routineCount++
		} else {
			plain[name] = plainName(variableLetters, variableCount)
			variableCount++
		}
		numbered[name] = strings.TrimRight(name, "0123456789") + strconv.Itoa(i+1)
	}
	if s.accept(s.renamed(plain)) {
		return
	}
	anyPlain := false
	for _, name := range names {
		if len(name) > 1 && s.accept(s.renamed(map[string]string{name: s.spareName()})) {
			anyPlain = true
		}
	}
	if !anyPlain && !slices.ContainsFunc(names, func(name string) bool { return len(numbered[name]) > len(name) }) {
		s.accept(s.renamed(numbered))
	}
}
