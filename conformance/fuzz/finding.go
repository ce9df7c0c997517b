package fuzz

import (
	"cmp"
	"context"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/shrink"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A Finding is a small program that goes wrong, with all that it takes to run it again.
type Finding struct {
	// Suspects names the implementation, or the semantics that are in the minority.
	Suspects []string `json:"suspects"`
	// Kind says how they go wrong, as in "wrong answer", "missing error type" or "timeout".
	Kind string `json:"kind"`

	// Program is one line in Dialect. It has the parentheses that were sent.
	Program string         `json:"program"`
	Nodes   int            `json:"nodes"`
	Dialect syntax.Dialect `json:"dialect"`
	// Choices has those that are not the dialect's own.
	Choices map[string]string `json:"choices"`
	Set     map[string]string `json:"set"`
	Input   []string          `json:"input"`
	// Fuel is 0 unless some run used it up.
	Fuel int64 `json:"fuel,omitempty"`
	// Setup is the four fields above, ready for a run.
	Setup domain.Setup `json:"-"`

	// Sent is the exact text that an implementation got, and Stderr what it wrote to standard error.
	Sent   string `json:"sent,omitempty"`
	Stderr string `json:"stderr,omitempty"`

	// Expected is the outcome of the reference, or of the majority.
	Expected domain.Outcome            `json:"expected"`
	Outcomes map[string]domain.Outcome `json:"outcomes"`
	// Differences has Expected as A, and the first suspect's outcome as B.
	Differences []conformance.Difference `json:"differences"`

	// BehavesAs has a choice that explains the suspect's answers, on this program and on fresh ones.
	BehavesAs map[string]string `json:"behaves_as"`
	// Resembles has a choice that explains this answer, but only some of the fresh ones.
	Resembles map[string]string `json:"resembles,omitempty"`

	// Original is the program before it was shrunk. It was number FoundAfter of those tested.
	Original      string `json:"original"`
	OriginalNodes int    `json:"original_nodes"`
	FoundAfter    int    `json:"found_after"`
	// Flaky says that the failure did not repeat, so the program is not shrunk.
	Flaky bool `json:"flaky"`
	// Unfinished says that shrinking was cut short.
	Unfinished bool `json:"unfinished,omitempty"`
}

func (r *reducer) finding(ctx context.Context, reduced reduction) Finding {
	f := Finding{
		Suspects: reduced.suspects, Kind: string(reduced.failure), Nodes: reduced.Program.Nodes,
		Choices: map[string]string{}, Set: map[string]string{}, Input: []string{},
		Sent: reduced.sent, Stderr: reduced.stderr, Outcomes: map[string]domain.Outcome{}, BehavesAs: map[string]string{},
		OriginalNodes: reduced.original.Program.Nodes, Flaky: reduced.flaky, Unfinished: reduced.unfinished,
	}
	dialect := syntax.Dialect(r.subject.language().Dialect)
	f.Original, _ = oneLine(reduced.original.Program, dialect)
	f.Program, f.Dialect = oneLine(reduced.Program, dialect)
	f.describe(reduced.Setup)

	a := reduced.attempt
	if i, isInterpreter := r.subject.(*interpreter); isInterpreter {
		// Positions are those of Program, not of the text sent.
		written := f.reread(a.Case)
		f.Expected = conformance.Run(context.WithoutCancel(ctx), reference, written.Program, written.Setup).Outcome
		f.record(newPanel(r.options).compare(context.WithoutCancel(ctx), written), a.Setup)
		f.Differences = i.Differences(a.expected, a.results[0].Outcome)
	} else {
		// A tree that was built has no lines and columns, so its text is run if that fails too.
		if again := r.subject.try(ctx, f.reread(a.Case), outside.Options{}); ctx.Err() == nil && again.failsLike(a) {
			a = again
		}
		f.Expected, f.Differences = a.expected, conformance.Differences(a.expected, a.answerOf(a.suspects[0]))
	}
	f.record(a.results, a.Setup)
	f.Setup = a.Setup
	f.Setup.Fuel = cmp.Or(f.Fuel, domain.DefaultFuel)

	if !f.Flaky {
		r.diagnose(ctx, a, &f)
	}
	return f
}

// oneLine writes a program in a dialect, or in imp if that one cannot say it.
func oneLine(program *ast.Program, dialect syntax.Dialect) (string, syntax.Dialect) {
	style := syntax.Style{Dialect: cmp.Or(dialect, syntax.Imp), Compact: true}
	if program.File != nil {
		style.Parens = syntax.ParensWritten
	}
	text, err := syntax.Print(program, style)
	if err != nil && style.Dialect != syntax.Imp {
		return oneLine(program, syntax.Imp)
	}
	return text, style.Dialect
}

func (f *Finding) describe(setup domain.Setup) {
	for _, name := range wording.Differing(setup.Choices, f.Dialect.Choices()) {
		f.Choices[name] = setup.Choices.Get(name)
	}
	for name, value := range setup.Set {
		f.Set[name] = value.String()
	}
	for _, value := range setup.Input {
		f.Input = append(f.Input, value.String())
	}
}

// reread gives c with the tree of the finding's text.
func (f *Finding) reread(c shrink.Case) shrink.Case {
	if program, err := syntax.Parse(source.NewFile("finding", f.Program), f.Dialect); err == nil {
		c.Program = program
	}
	return c
}

func (f *Finding) record(results conformance.Comparison, setup domain.Setup) {
	for _, result := range results {
		f.Outcomes[result.Name] = result.Outcome
		if result.Limit == domain.LimitFuel {
			f.Fuel = setup.Fuel
		}
	}
}
