package fuzz_test

import (
	"context"
	"encoding/json"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/conformance/fuzz"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
)

func TestKeepGoingReportsEachBugOnceWhateverTheJobs(t *testing.T) {
	t.Parallel()
	search := func(jobs int) (fuzz.Report, string) {
		impls := interpreterWith(imp(feature.Division|feature.Comparisons), choosing("division", "floor"), misreading(">=", ">"), misreading(" or ", " and "))
		report := run(t, fuzz.Options{Implementations: impls, Seed: 1, Count: 300, KeepGoing: true, Jobs: jobs})
		document, err := json.Marshal(report)
		if err != nil {
			t.Fatal(err)
		}
		return report, string(document)
	}
	report, alone := search(1)
	if _, shared := search(5); shared != alone {
		t.Errorf("one job gives\n%s\nand five give\n%s", alone, shared)
	}
	for _, operator := range []string{"/", ">=", " or "} {
		if !slices.ContainsFunc(report.Findings, func(f fuzz.Finding) bool { return strings.Contains(f.Program, operator) }) {
			t.Errorf("no finding shows the bug in %s", operator)
		}
	}
	if len(report.Findings) > 4 || report.Failed < 30 || report.Tested != 300 {
		t.Errorf("three bugs give %s", alone)
	}
}

// sentBy lists the programs that a search sends.
func sentBy(t *testing.T, options fuzz.Options) (sent []string) {
	options.Jobs = 1
	options.Implementations = interpreterWith(imp(feature.All), func(text *string, _ *domain.Setup) { sent = append(sent, *text) })
	run(t, options)
	return sent
}

func TestShardsSplitTheProgramsOfASeed(t *testing.T) {
	var parts []string
	for shard := 1; shard <= 3; shard++ {
		parts = append(parts, sentBy(t, fuzz.Options{Seed: 4, Count: 20, Shard: shard, Shards: 3})...)
	}
	whole := sentBy(t, fuzz.Options{Seed: 4, Count: 80})
	// A shard that skips a program goes one further, so only the start of the whole is sure to be there.
	for _, program := range whole[:50] {
		if !slices.Contains(parts, program) {
			t.Errorf("no shard has %s", program)
		}
	}
	slices.Sort(parts)
	if len(slices.Compact(parts)) != 60 {
		t.Error("the shards overlap, or did not send 20 programs each")
	}
}

func TestProgramsKeepToTheFeaturesInPlay(t *testing.T) {
	const wanted = feature.Division | feature.Blocks
	for _, text := range sentBy(t, fuzz.Options{Count: 100, Without: feature.All &^ wanted}) {
		// Without its initial values a program may take another course, but its syntax is the same.
		if needed := feature.Needed(t.Context(), parse(t, text), domain.Setup{Fuel: 1}) &^ feature.Errors &^ feature.BigInts; !wanted.Has(needed) {
			t.Errorf("%s needs %v", text, needed)
		}
	}
	if report := run(t, fuzz.Options{Count: 300, Without: feature.Errors}); report.Ended[domain.StatusError] > 0 {
		t.Errorf("programs ended in errors: %v", report.Ended)
	}
}

// troubled is the reference, but for programs that read.
type troubled struct{ trouble func(context.Context) }

func (troubled) Name() string { return "troubled" }

func (s troubled) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	reads := false
	ast.Inspect(program.Body, func(n ast.Node) bool {
		_, isRead := n.(*ast.Read)
		reads = reads || isRead
		return true
	})
	if !reads {
		return direct.Semantics{}.Run(context.WithoutCancel(ctx), program, setup)
	}
	s.trouble(ctx)
	return domain.Outcome{Status: domain.StatusLimit, Limit: domain.LimitTime}
}

func TestASemanticsThatPanicsOrRunsOutOfTimeIsFound(t *testing.T) {
	for kind, trouble := range map[string]func(context.Context){
		"crash":                 func(context.Context) { panic("no input") },
		"unexpected limit time": func(context.Context) {},
	} {
		f := run(t, fuzz.Options{Semantics: append(conformance.Builtin(), troubled{trouble}), Count: 1000}).Findings[0]
		if f.Kind != kind || f.Program != "read x" || !slices.Equal(f.Suspects, []string{"troubled"}) || len(f.Outcomes) != 6 || len(f.Choices) > 0 {
			t.Errorf("%+v", f)
		}
	}
}

func TestTimeEndsASearchThatHasNoCount(t *testing.T) {
	if report := run(t, fuzz.Options{Time: 20 * time.Millisecond}); report.Interrupted || len(report.Findings) > 0 {
		t.Errorf("%+v", report)
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	for want, options := range map[string]fuzz.Options{
		"no shard 3/2":       {Shard: 3, Shards: 2},
		"negative":           {Count: -1},
		"did you mean floor": {Choices: map[string]string{"division": "flor"}},
		"unknown dialect":    {Dialect: "pascal"},
		`named "direct"`:     {Semantics: []conformance.Semantics{direct.Semantics{}, direct.Semantics{}}},
	} {
		if _, err := fuzz.Run(t.Context(), options); err == nil || !strings.Contains(strings.ReplaceAll(err.Error(), `"floor"`, "floor"), want) {
			t.Errorf("the error is %v, not %s", err, want)
		}
	}
}
