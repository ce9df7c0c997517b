// Package repotest_test holds the tests that are about the repository as a whole.
package repotest_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const module = "github.com/semlab/semlab/"

// The repository's root.
const root = "../.."

// mayReach lists what each package below conformance may import, however indirectly.
var mayReach = map[string][]string{
	"source":          {},
	"domain":          {"source"},
	"ast":             {"source", "domain"},
	"syntax":          {"source", "domain", "ast"},
	"typecheck":       {"source", "domain", "ast"},
	"direct":          {"source", "domain", "ast"},
	"continuation":    {"source", "domain", "ast"},
	"core":            {"source", "domain", "ast"},
	"errval":          {"source", "domain", "ast"},
	"action":          {"source", "domain", "ast", "action/notation"},
	"action/notation": {"source", "domain"},
}

// wording lists the packages that only put things into words. Any layer may
// use them, as far as what they import allows.
var wording = []string{"internal/suggest", "internal/ledger", "internal/phrase"}

func TestImportsPointOneWay(t *testing.T) {
	graph := importGraph(t)
	for pkg, allowed := range mayReach {
		if _, exists := graph[pkg]; !exists {
			t.Errorf("there is no package %s", pkg)
		}
		for _, reached := range reachable(graph, pkg) {
			own, inModule := strings.CutPrefix(reached, module)
			if inModule && !slices.Contains(wording, own) && !slices.Contains(allowed, own) {
				t.Errorf("%s imports %s", pkg, own)
			}
		}
	}
	for pkg, imports := range graph {
		if pkg != "cmd/semlab" && slices.Contains(reachable(graph, pkg), module+"internal/cli") {
			t.Errorf("%s imports the command line", pkg)
		}
		if pkg != "internal/yamlfile" && slices.Contains(imports, "gopkg.in/yaml.v3") {
			t.Errorf("%s imports the YAML library; only internal/yamlfile may", pkg)
		}
	}
}

// importGraph gives the imports of each package, on any system, without its tests.
func importGraph(t *testing.T) map[string][]string {
	graph := map[string][]string{}
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path.Join(root, name), nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		imports := graph[path.Dir(name)]
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			imports = append(imports, imported)
		}
		graph[path.Dir(name)] = imports
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return graph
}

func reachable(graph map[string][]string, from string) []string {
	var reached []string
	for queue := slices.Clone(graph[from]); len(queue) > 0; queue = queue[1:] {
		if next := queue[0]; !slices.Contains(reached, next) {
			reached = append(reached, next)
			if own, inModule := strings.CutPrefix(next, module); inModule {
				queue = append(queue, graph[own]...)
			}
		}
	}
	return reached
}
