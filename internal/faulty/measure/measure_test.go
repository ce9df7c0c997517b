package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/faulty"
)

func TestASliceOfTheBenchmarkMeetsTheTargets(t *testing.T) {
	// Two of each group, of those that are quick to find.
	names := strings.Fields(`dynamic-scope shadow-overwrites var-by-copy copy-out-reversed operands-reversed both-arms
		break-leaves-all continue-skips-test division-floors wraps-64 value-shares rows-shared dangling-else condition-in-parens`)
	faults := slices.DeleteFunc(faulty.All(), func(f *faulty.Fault) bool { return !slices.Contains(names, f.Name) })
	rows, err := plan{first: 1, seeds: 2, count: targetPrograms}.measure(t.Context(), faults, func(r row) { t.Log(r.details()) })
	if err != nil {
		t.Fatal(err)
	}
	s := summarize(rows)
	if s.found != 2*len(names) || s.medianPrograms > targetMedianPrograms || s.nodes.median > targetMedianNodes || s.nodes.most > targetNodes {
		t.Error(s.table())
	}
}

func TestAMissCountsAgainstTheFigures(t *testing.T) {
	fault := func(name string) *faulty.Fault {
		return &faulty.Fault{Name: name, Group: "G", Description: "d", Features: feature.All}
	}
	rows := []row{
		{fault("easy"), []search{{programs: 9, nodes: 4}, {programs: 1, nodes: 8}, {programs: 5, nodes: 6}}},
		{fault("hard"), []search{{programs: 70, nodes: 20}, {programs: never}, {programs: 30, nodes: 5}}},
		{fault("lost"), []search{{programs: never}, {programs: never}, {programs: never}}},
	}
	tables := summarize(rows).table() + faultTables(rows)
	for _, want := range []string{
		"programs | 1 of 3 |", "fault | 5 of 9 |", "is found | 70 |", "median shrunk program | 6 |", "largest shrunk program | 20 |",
		"every seed: hard, lost.",
		"| easy | d | 3 | 5 | 9 | 6 | 8 |", "| hard | d | 2 | 70 | – | 20 | 20 |", "| lost | d | 0 | – | – | – | – |",
	} {
		if !strings.Contains(tables, want) {
			t.Errorf("no %q in\n%s", want, tables)
		}
	}
}

func TestAFindingThatIsNotTheFaultsIsRefused(t *testing.T) {
	expected := domain.Outcome{Status: domain.StatusOK, Output: []string{"3"}, State: map[string]string{"x": "1"}}
	finding := fuzz.Finding{Sent: "write x + 2", Set: map[string]string{"x": "1"}, Expected: expected}
	if err := blame(faulty.All()[0], finding); err != nil {
		t.Error(err)
	}
	finding.Sent = "write x + 3"
	if blame(faulty.All()[0], finding) == nil {
		t.Error("a failure that needs no fault was counted")
	}
}

func TestRewriteKeepsTheProse(t *testing.T) {
	path := filepath.Join(t.TempDir(), "page.md")
	if err := os.WriteFile(path, []byte("prose\n## Summary\nold\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, tables := range []string{"## Summary\nnew\n", "no heading\n"} {
		if err := rewrite(path, tables); err != nil {
			t.Fatal(err)
		}
	}
	if rewrite(path, "more") == nil {
		t.Error("a page with no summary was rewritten")
	}
	if page, _ := os.ReadFile(path); string(page) != "prose\nno heading\n" {
		t.Errorf("got %q", page)
	}
}

func TestThePageListsEveryFault(t *testing.T) {
	page, err := os.ReadFile("../../../docs/faults.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, fault := range faulty.All() {
		if !strings.Contains(string(page), "| "+fault.Name+" |") {
			t.Errorf("docs/faults.md lacks %s; run measure with -w", fault.Name)
		}
	}
}
