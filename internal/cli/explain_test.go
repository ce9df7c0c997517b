package cli

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/semlab/semlab/domain"
)

const partingProgram = "y := 1;\nx := -7 / 2;\nwrite x"

func TestRunAndExplainNameTheFirstParting(t *testing.T) {
	const want = `they first part at event 2, on line 2:
   2 | x := -7 / 2;
     | ^^^^^^^^^^^
  core:      x := -7 / 2 stores -3 (at 2:1)
  flooring:  x := -7 / 2 stores -4 (at 2:1)
`
	for _, command := range []string{"run", "explain"} {
		args := []string{command, "--semantics", "core,flooring", "-e", partingProgram}
		if got, code := executeWith(t, flooring{}, args...); code != 1 || !strings.HasSuffix(got, want) {
			t.Errorf("%s: exit %d with\n%s\nwant exit 1, and at the end\n%s", command, code, got, want)
		}

		var report struct {
			Parting struct {
				Event, Line int
				Sides       []struct{ Event struct{ Kind, Value string } }
			}
		}
		got, _ := executeWith(t, flooring{}, append(args, "--json")...)
		if err := json.Unmarshal([]byte(got), &report); err != nil {
			t.Fatal(err)
		}
		if p := report.Parting; p.Event != 2 || p.Line != 2 || len(p.Sides) != 2 || p.Sides[1].Event.Value != "-4" {
			t.Errorf("%s --json: got %+v", command, p)
		}
	}
	for _, format := range []string{"html", "latex"} {
		got, code := executeWith(t, flooring{}, "explain", "--format", format, "-e", partingProgram)
		if got = strings.ReplaceAll(got, `\ `, " "); code != 1 || !strings.Contains(got, "they first part at event 2, on line 2") {
			t.Errorf("%s: exit %d, and want the parting in\n%s", format, code, got)
		}
	}
}

func TestExplainHasTheOutcomesOfRun(t *testing.T) {
	paths, _ := filepath.Glob("../../examples/*.*")
	paths = slices.DeleteFunc(paths, func(path string) bool { return slices.Contains([]string{".go", ".md", ".yaml"}, filepath.Ext(path)) })
	if len(paths) == 0 {
		t.Fatal("no examples")
	}
	outcomes := func(command, path string) (map[string]domain.Outcome, int) {
		out, code := executeWith(t, flooring{}, command, path, "--json", "--semantics", "direct,continuation,core,action,errval")
		var report struct{ Outcomes map[string]domain.Outcome }
		if err := json.Unmarshal([]byte(out), &report); err != nil || len(report.Outcomes) != 5 {
			t.Fatalf("%s %s: %d outcomes: %v", command, path, len(report.Outcomes), err)
		}
		return report.Outcomes, code
	}
	for _, path := range paths {
		want, wantCode := outcomes("run", path)
		got, code := outcomes("explain", path)
		if diff := cmp.Diff(want, got); diff != "" || code != wantCode {
			t.Errorf("%s: exit %d, want %d (-run +explain):\n%s", path, code, wantCode, diff)
		}
	}
}
