package suite

import (
	"slices"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
)

// A Status is what became of a case.
type Status string

// The statuses.
const (
	Passed  Status = "passed"
	Failed  Status = "failed"
	Skipped Status = "skipped"
)

// A Result is what the implementations made of one case.
type Result struct {
	Case *Case
	// Agreed is the outcome that every semantics gave, expected or not. It is nil
	// if they disagree, if time or memory stopped one, or if the text is no program.
	Agreed *domain.Outcome
	// Failures has the semantics that failed, and "parse" or "check" if those did.
	Failures []Judgement
	// Outside has a judgement for each of [Runner.Outside], in that order.
	Outside []Judgement
}

// A Judgement is what one implementation made of one case.
type Judgement struct {
	Name   string
	Status Status
	// Reason says why the case was skipped, or more of how it failed.
	Reason string
	// Differences has what was expected as A, and what came as B.
	Differences []conformance.Difference

	// These are for an outside implementation. The last two come with a failure.
	Verdict outside.Verdict
	Sent    string
	Stderr  string
}

// Status is Failed if anything failed, and otherwise Skipped if there are
// outside implementations and the case was sent to none of them.
func (r Result) Status() Status {
	some := func(status Status) bool {
		return slices.ContainsFunc(r.Outside, func(j Judgement) bool { return j.Status == status })
	}
	switch {
	case len(r.Failures) > 0 || some(Failed):
		return Failed
	case len(r.Outside) > 0 && !some(Passed):
		return Skipped
	}
	return Passed
}
