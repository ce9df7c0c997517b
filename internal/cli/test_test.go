package cli

import (
	"os"
	"strings"
	"testing"
)

func TestUpdateRefusesADisagreement(t *testing.T) {
	t.Chdir(t.TempDir())
	const disputed = "cases:\n- {name: disputed, program: write -7 / 2, expect: {output: [0]}}\n"
	if err := os.WriteFile("s.yaml", []byte(disputed+"- {name: agreed, program: x := 7 / 2}\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	got, code := executeWith(t, flooring{}, "test", "--update", "s.yaml")
	if code != 1 || !strings.Contains(got, "FAIL s.yaml:2: s/disputed") || !strings.Contains(got, "  flooring:\n") {
		t.Errorf("exit %d with\n%s", code, got)
	}
	const want = disputed + "- {name: agreed, program: x := 7 / 2, expect: {state: {x: 3}}}\n"
	if data, err := os.ReadFile("s.yaml"); err != nil || string(data) != want {
		t.Errorf("got %v\n%s", err, data)
	}
}
