package suite

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/typecheck"
)

// judgeSemantics gives a failure for each semantics that does not meet the
// expectation or, if it does, differs from most of the others that do.
func judgeSemantics(e Expect, comparison conformance.Comparison) []Judgement {
	groups := comparison.Groups()
	best := slices.IndexFunc(groups, func(group conformance.Comparison) bool {
		return group[0].Status != domain.StatusCrash && len(e.differences(group[0].Outcome)) == 0
	})
	var failures []Judgement
	for _, result := range comparison {
		failure := Judgement{Name: result.Name, Status: Failed, Reason: cause(result.Outcome)}
		if result.Inconclusive() || result.Status == domain.StatusCrash {
			expected := string(e.Status)
			if expected == "" {
				expected = "an outcome"
			}
			actual := strings.TrimSpace(string(result.Status) + " " + string(result.Limit))
			failure.Differences = []conformance.Difference{{Where: "status", A: expected, B: actual}}
		} else if failure.Differences = e.differences(result.Outcome); len(failure.Differences) == 0 {
			failure.Differences = conformance.Differences(groups[best][0].Outcome, result.Outcome)
			failure.Reason = "it disagrees with " + strings.Join(groups[best].Names(), ", ")
		}
		if len(failure.Differences) > 0 {
			failures = append(failures, failure)
		}
	}
	return failures
}

// cause says what stopped a run, if anything did.
func cause(o domain.Outcome) string {
	switch {
	case o.Error != nil:
		return fmt.Sprintf("at %d:%d, %s", o.Error.Line, o.Error.Column, o.Error.Message)
	case o.Limit != "":
		return o.Limit.Explain()
	}
	return o.Crash
}

// differences compares an outcome with itself as the expectation would have it.
func (e Expect) differences(got domain.Outcome) []conformance.Difference {
	if e.Status == "" {
		return nil
	}
	want := got
	want.Status, want.Limit, want.Error = e.Status, e.Limit, nil
	if e.Error != "" {
		want.Error = &domain.RunError{Kind: e.Error}
	}
	if got.Error != nil {
		got.Error = &domain.RunError{Kind: got.Error.Kind}
	}
	if e.Output != nil {
		want.Output = e.Output
	}
	if e.Steps != nil {
		want.Steps = *e.Steps
	}
	if e.State != nil {
		want.State = e.State
	}
	found := slices.DeleteFunc(conformance.Differences(want, got), func(d conformance.Difference) bool { return d.Where == "position" })
	for _, name := range slices.Sorted(maps.Keys(e.Has)) {
		if got.Status == domain.StatusOK && got.State[name] != e.Has[name] {
			found = append(found, conformance.Difference{Where: "state " + name, A: e.Has[name], B: got.State[name]})
		}
	}
	return found
}

func judgeSyntaxError(e Expect, err error) []Judgement {
	if e.Status == "" {
		e.Status = domain.StatusOK // there is nothing to agree on, so this must not pass
	}
	differences := e.differences(domain.Outcome{Status: domain.StatusError, Error: &domain.RunError{Kind: SyntaxError}})
	if len(differences) == 0 {
		return nil
	}
	return []Judgement{{Name: "parse", Status: Failed, Reason: placed(err), Differences: differences}}
}

func judgeCheck(c *Case, program *ast.Program) []Judgement {
	if c.Expect.Check == "" {
		return nil
	}
	verdict, reason := CheckOK, ""
	if violations := typecheck.Check(program, c.Setup.Choices, c.Setup.Set); len(violations) > 0 {
		verdict, reason = CheckRejected, placed(violations[0])
	}
	if verdict == c.Expect.Check {
		return nil
	}
	difference := conformance.Difference{Where: "check", A: string(c.Expect.Check), B: string(verdict)}
	return []Judgement{{Name: "check", Status: Failed, Reason: reason, Differences: []conformance.Difference{difference}}}
}

// placed words an error in a case's program as [cause] does.
func placed(err error) string {
	inProgram, ok := errors.AsType[*source.Error](err)
	if !ok {
		return err.Error()
	}
	pos := inProgram.File.Position(inProgram.At)
	return fmt.Sprintf("at %d:%d, %s", pos.Line, pos.Column, inProgram.Message)
}

// withoutCrash leaves out what a judgement's reason says already.
func withoutCrash(differences []conformance.Difference) []conformance.Difference {
	return slices.DeleteFunc(differences, func(d conformance.Difference) bool { return d.Where == "crash" })
}
