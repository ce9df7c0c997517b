package suite

import (
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/source"
)

func TestALongTracebackKeepsItsCause(t *testing.T) {
	j := Judgement{Verdict: outside.Died, Stderr: "Traceback\n" + strings.Repeat("  in parse\n", 100) + "SyntaxError: no"}
	got := j.account(&Case{Program: source.NewFile("program", "skip")})
	if !strings.Contains(got, "standard error:\n    …\n") || !strings.HasSuffix(got, "    SyntaxError: no\n") {
		t.Errorf("got\n%s", got)
	}
}
