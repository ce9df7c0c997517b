package suitetest_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/conformance/suite/suitetest"
	"github.com/semlab/semlab/domain"
)

// A recorder keeps the errors and skips of a test and its subtests.
type recorder struct {
	*testing.T
	log *strings.Builder
}

func (r recorder) Error(args ...any) { fmt.Fprintln(r.log, "error:", fmt.Sprint(args...)) }
func (r recorder) Skip(args ...any)  { fmt.Fprintln(r.log, "skip:", fmt.Sprint(args...)) }

func (r recorder) Run(_ string, f func(recorder)) bool {
	f(r)
	return true
}

func TestWhatIsReported(t *testing.T) {
	answering := func(outcome domain.Outcome) suite.Runner {
		run := func(context.Context, string, domain.Setup) domain.Outcome { return outcome }
		return suite.Runner{Outside: []*outside.Implementation{outside.InProcess("mine", outside.Language{}, run)}}
	}
	one := answering(domain.Outcome{Status: domain.StatusOK, State: map[string]string{"x": "1"}})
	const right, unfair = "{name: a, program: x := 1}", "{name: b, program: x := 1 / 1}"
	for _, c := range []struct {
		cases  string
		runner suite.Runner
		want   string
	}{
		{right, one, ""},
		{right + "," + unfair, one, "skip: it needs division\n"},
		{unfair, one, "skip: it needs division\nerror: no case was run\n"},
		{"", one, "error: no case was run\n"},
		{"{nam: a}", one, `error: s.yaml:1:10: unknown key "nam"; did you mean "name"?` + "\n"},
		{right + "," + unfair, answering(domain.Outcome{Status: domain.StatusCrash, Crash: "no"}),
			"error: mine does not work as described: no\n  command: []\n  program: x := 1\n"},
	} {
		r := recorder{t, &strings.Builder{}}
		suitetest.RunWith(r, fstest.MapFS{"s.yaml": {Data: []byte("cases: [" + c.cases + "]")}}, c.runner)
		if r.log.String() != c.want {
			t.Errorf("%s: got %q, want %q", c.cases, r.log, c.want)
		}
	}
}
