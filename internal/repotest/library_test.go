package repotest_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// The program of docs/library.md is built as a module of its own, which can
// reach only what is exported.
func TestLibraryFromAnotherModule(t *testing.T) {
	t.Parallel()
	repository, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	ours := strings.TrimSuffix(module, "/")
	// With our own requirements and sums, it needs no network.
	goMod := strings.Replace(readText(t, filepath.Join(root, "go.mod")), ours, "example.com/user", 1) +
		"require " + ours + " v0.0.0\nreplace " + ours + " => " + strconv.Quote(repository) + "\n"
	files := map[string]string{"go.mod": goMod, "go.sum": readText(t, filepath.Join(root, "go.sum"))}
	for _, block := range fenced.FindAllStringSubmatch(readText(t, filepath.Join(root, "docs/library.md")), -1) {
		files[block[2]] = block[3]
	}
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}

	cmd := exec.CommandContext(t.Context(), "go", "run", ".")
	cmd.Dir, cmd.Stderr = dir, t.Output()
	output, err := cmd.Output()
	if err != nil || string(output) != files["output"] {
		t.Errorf("it printed\n%s(%v), but the page says\n%s", output, err, files["output"])
	}
}
