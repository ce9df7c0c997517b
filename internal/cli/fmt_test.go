package cli

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A transcript cannot hold these bytes.
func TestFmtWritesAFileAsItWasSaved(t *testing.T) {
	for name, c := range map[string]struct{ before, after string }{
		"mark and CRLF": {"\uFEFFx:=1\r\ny:=2", "\uFEFFx := 1;\r\ny := 2\r\n"},
		"legacy bytes":  {"x:=1 // \xc4\xe3\xba\xc3\n", "x := 1 // \xc4\xe3\xba\xc3\n"},
		"UTF-16":        {"\xff\xfex\x00:\x00=\x001\x00", "\xff\xfex\x00 \x00:\x00=\x00 \x001\x00\n\x00"},
	} {
		path := filepath.Join(t.TempDir(), "saved.imp")
		if err := os.WriteFile(path, []byte(c.before), 0o600); err != nil {
			t.Fatal(err)
		}
		a := &app{stdout: &stream{w: io.Discard}, stderr: &stream{w: io.Discard}}
		code := a.execute(t.Context(), []string{"fmt", "-w", path})
		if got, err := os.ReadFile(path); code != 0 || err != nil || string(got) != c.after {
			t.Errorf("%s: exit code %d, error %v; got %q, want %q", name, code, err, got, c.after)
		}
	}
}

func TestFmtOwnsUpToGuessingACodePage(t *testing.T) {
	var stdout, stderr strings.Builder
	a := &app{stdin: strings.NewReader("skip\n// caf\xe9"), stdout: &stream{w: &stdout}, stderr: &stream{w: &stderr}}
	code := a.execute(t.Context(), []string{"fmt", "-"})
	if code != 0 || stdout.String() != "skip\n// café\n" || !strings.Contains(stderr.String(), "<stdin>:2: this comment is not UTF-8") {
		t.Errorf("exit code %d, output %q, notes %q", code, &stdout, &stderr)
	}
}
