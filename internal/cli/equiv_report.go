package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/contrast"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
)

// equivReport is the document of equiv --json.
type equivReport struct {
	Differ bool `json:"differ"`
	Tested int  `json:"tested"`
	witnessReport
	Seed      uint64 `json:"seed"`
	Smallest  bool   `json:"smallest"`  // every smaller start was tried
	Exhausted bool   `json:"exhausted"` // there was no other start
	Errors    int    `json:"errors"`    // starts on which both end in the same error
	// OutOfFuel has the keys A, B and both, where there were such starts.
	OutOfFuel       map[string]stoppedReport `json:"out_of_fuel"`
	NoInitialValues *witnessReport           `json:"with_no_initial_values,omitempty"`
}

type stoppedReport struct {
	Starts  int           `json:"starts"`
	Example witnessReport `json:"example"`
}

// A stoppedSide is the starts on which a limit stopped one side, or both.
type stoppedSide struct {
	name string
	side int // one that was stopped
	contrast.Tally
}

func stoppedSides(result contrast.EquivResult) []stoppedSide {
	all := []stoppedSide{{"A", 0, result.OnlyA}, {"B", 1, result.OnlyB}, {"both", 0, result.Both}}
	return slices.DeleteFunc(all, func(s stoppedSide) bool { return s.Starts == 0 })
}

func reportEquiv(result contrast.EquivResult, seed uint64) equivReport {
	report := equivReport{
		Differ: result.Difference != nil, Tested: result.Tested, witnessReport: reportWitness(result.Difference), Seed: seed,
		Smallest: result.Least, Exhausted: result.Exhausted, Errors: result.Errors, OutOfFuel: map[string]stoppedReport{},
	}
	for _, stopped := range stoppedSides(result) {
		// An endless loop may have written a million values.
		example := stopped.Example
		for i, outcome := range example.Outcomes {
			example.Outcomes[i].Output = outcome.Output[:min(len(outcome.Output), exampleOutput)]
		}
		report.OutOfFuel[stopped.name] = stoppedReport{stopped.Starts, reportWitness(&example)}
	}
	if result.Bare != nil {
		bare := reportWitness(result.Bare)
		report.NoInitialValues = &bare
	}
	return report
}

// exampleOutput is how many values of output are shown for a start that was not compared.
const exampleOutput = 100

func (a *app) printEquiv(result contrast.EquivResult) {
	if found := result.Difference; found != nil {
		fmt.Fprintln(a.stdout, a.stdout.paint(red, "the programs differ"), describeStart(found))
		a.printPartings(sideNames, found.Outcomes)
		if result.Least {
			fmt.Fprintf(a.stdout, "found after %s; none smaller shows a difference\n", count(result.Tested, "start"))
		} else {
			fmt.Fprintf(a.stdout, "found after %s, and made as small as the search could\n", count(result.Tested, "start"))
		}
	} else {
		a.printNoDifference(result)
	}

	stopped := stoppedSides(result)
	if len(stopped) > 0 {
		fmt.Fprintln(a.stdout, a.stdout.paint(yellow, "not compared, as a side ran out of fuel or met another limit:"))
	}
	var rows [][]string
	for _, s := range stopped {
		who, outcome := "only "+s.name, s.Example.Outcomes[s.side]
		if s.name == "both" {
			who = s.name
		}
		example := fmt.Sprintf("%s: %s after %s", phrase.Cut(describeStart(&s.Example), stateWidth), wording.Ending(outcome), count(outcome.Steps, "step"))
		rows = append(rows, []string{who, count(s.Starts, "start"), "such as " + example})
	}
	printTable(a.stdout, "  ", rows)
	if slices.ContainsFunc(stopped, func(s stoppedSide) bool { return s.Starts > 1 }) {
		fmt.Fprintln(a.stdout, "fuel is rationed among the starts; one that --set and --input pin entirely has all of --fuel")
	}
}

func (a *app) printNoDifference(result contrast.EquivResult) {
	verdict, compared := "no difference in "+count(result.Tested, "start"), result.Tested-result.OnlyA.Starts-result.OnlyB.Starts-result.Both.Starts
	switch {
	case compared == 0:
		fmt.Fprintln(a.stdout, a.stdout.paint(yellow, verdict+", but on none did both programs end"))
	case result.Exhausted:
		fmt.Fprintln(a.stdout, a.stdout.paint(green, verdict)+"; there is no other to try")
	default:
		fmt.Fprintln(a.stdout, a.stdout.paint(green, verdict))
	}
	if len(result.Booleans) > 0 {
		fmt.Fprintln(a.stdout, source.Printable("given true and false: "+phrase.Cut(wording.List(result.Booleans), stateWidth)))
	}
	// Agreement that is mostly on errors says little.
	if 2*result.Errors > compared {
		fmt.Fprintf(a.stdout, "%s on %s\n", a.stdout.paint(yellow, "both end in the same error"), count(result.Errors, "start"))
	}
	if bare := result.Bare; bare != nil {
		fmt.Fprintf(a.stdout, "every start gives each global a value; with none, A ends in %s and B in %s\n", wording.Ending(bare.Outcomes[0]), wording.Ending(bare.Outcomes[1]))
	}
}

// describeStart gives a start as the flags of run.
func describeStart(w *contrast.Witness) string {
	words := witnessFlags(w)
	switch starved := slices.ContainsFunc(w.Outcomes[:], func(o domain.Outcome) bool { return o.Error != nil && o.Error.Kind == domain.ErrInput }); {
	case len(words) == 0:
		return "with no initial values or input"
	case len(w.Input) == 0 && starved:
		words = append(words, "and no input")
	}
	return source.Printable("with " + strings.Join(words, " "))
}
