package cli

import (
	"strings"
	"testing"

	"github.com/semlab/semlab/domain"
)

func TestOutcomesPrintedOneAtATimeMakeTheSameDocument(t *testing.T) {
	outcomes := map[string]domain.Outcome{
		"core":           {Status: domain.StatusOK, Output: []string{"1"}, State: map[string]string{"outcomes": "2"}},
		"a \"<quoted>\n": {Status: domain.StatusCrash, Crash: "\n  \"outcomes\": null", Output: []string{}},
	}
	report := runReport{Dialect: "imp", LeftOut: []string{"action"}}
	var got, want strings.Builder
	if err := printWithOutcomes(&got, report, outcomes); err != nil {
		t.Fatal(err)
	}
	report.Outcomes = outcomes
	if err := printJSON(&want, report); err != nil {
		t.Fatal(err)
	}
	if got.String() != want.String() {
		t.Errorf("got\n%s\nwant\n%s", &got, &want)
	}
}
