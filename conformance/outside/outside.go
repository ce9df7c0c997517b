// Package outside tests an interpreter in any language, unchanged, as a child
// process. A YAML file says how to start it and what it is meant to implement.
//
// [Implementation.Prepare] decides whether a program is a fair question and
// puts it in the interpreter's spelling. [Implementation.Ask] sends it and
// judges the answer against the reference semantics. No shell is involved, and
// nothing else in this module starts a process.
package outside

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A Language is what an implementation is meant to read and implement.
type Language struct {
	Dialect  syntax.Dialect
	Choices  domain.Choices // all of them, not only those that differ from the dialect's
	Features feature.Set
	Spelling map[string]string // as in [syntax.Style]
	Block    syntax.BlockStyle
	// BracketBodies says that its grammar wants brackets round every body and branch.
	BracketBodies bool
}

// An Implementation is an interpreter under test. It is safe for concurrent
// use, and must be closed.
type Implementation struct {
	Name string
	Language

	ask func(context.Context, *Trial) Answer

	args    []string
	dir     string
	timeout time.Duration

	text         bool // the text protocol
	answersState bool // with the text protocol
	sendsTree    bool // with the json protocol

	serving sync.Mutex
	server  *server
}

// InProcess makes an implementation of a Go function that takes program text,
// so that an interpreter with its own parser can be tested with no process.
// It is judged as one that speaks the json protocol is. run may be called from
// several goroutines at once.
func InProcess(name string, language Language, run func(ctx context.Context, program string, setup domain.Setup) domain.Outcome) *Implementation {
	if language.Dialect == "" {
		language.Dialect = syntax.Imp
	}
	ask := func(ctx context.Context, trial *Trial) (answer Answer) {
		defer func() {
			if cause := recover(); cause != nil {
				answer = failed(Died, "panic: %v", cause)
			}
		}()
		return Answer{Outcome: run(ctx, trial.Text, trial.Setup)}
	}
	return &Implementation{Name: name, Language: language, ask: ask}
}

// Protocol is "text" or "json", or "" for an implementation that is [InProcess].
func (i *Implementation) Protocol() string {
	switch {
	case i.args == nil:
		return ""
	case i.text:
		return "text"
	}
	return "json"
}

// AnswersState reports whether the final state is part of its answers.
func (i *Implementation) AnswersState() bool { return !i.text || i.answersState }

// AnswersOutput reports whether the output is part of its answers.
func (i *Implementation) AnswersOutput() bool { return !i.text || !i.answersState }

// exitPatience is how long a json process has to exit after its input is closed.
const exitPatience = 200 * time.Millisecond

// Close ends the implementation's process, if one is running. A later question starts another.
func (i *Implementation) Close() {
	i.serving.Lock()
	defer i.serving.Unlock()
	i.stopServer(exitPatience)
}

// trivialPrograms has one for every dialect and way of answering.
var trivialPrograms = []string{"x := 1", "loc1 := 1", "var x := 1", "write 1", "skip"}

// Probe sends one trivial program, so that an interpreter that cannot start or
// be understood gives one message and not a failure for every program. A
// readable answer passes even if it is wrong.
func (i *Implementation) Probe(ctx context.Context) error {
	programs := trivialPrograms
	if !i.AnswersState() {
		programs = append([]string{"write 1"}, programs...)
	}
	for _, text := range programs {
		program, err := syntax.Parse(source.NewFile("probe", text), syntax.Imp)
		if err != nil {
			return err
		}
		if trial, _ := i.Prepare(ctx, program, domain.Setup{Choices: i.Choices}, Options{}); trial != nil && trial.Expected.Status == domain.StatusOK {
			return i.setupProblem(trial, i.Ask(ctx, trial))
		}
	}
	return nil
}

func (i *Implementation) setupProblem(trial *Trial, answer Answer) error {
	problem := answer.Outcome.Crash
	switch {
	case i.text && answer.Outcome.Status == domain.StatusError:
		problem = "it exited with a status other than 0"
	case answer.Outcome.Status != domain.StatusCrash:
		return nil
	}
	message := fmt.Sprintf("%s does not work as described: %s\n  command: %q\n  program: %s", i.Name, problem, i.args, trial.Text)
	if answer.Stderr != "" {
		message += "\n  its standard error:\n    " + strings.ReplaceAll(answer.Stderr, "\n", "\n    ")
	}
	if hint := i.setupHint(answer); hint != "" {
		message += "\n  hint: " + hint
	}
	return errors.New(message)
}

// setupHint names the likeliest slip behind a failure on the trivial program.
func (i *Implementation) setupHint(answer Answer) string {
	const chatter = ", and anything else on standard error"
	switch {
	case answer.Verdict == Unreadable && !i.text:
		return `with protocol: json, print one line such as {"status": "ok", "state": {"x": "1"}}` + chatter
	case answer.Verdict == Unreadable && i.answersState:
		return "with answer: state, print the final state as in x = 1 or {x → 1}" + chatter
	case answer.Verdict == Unreadable:
		return "with answer: output, print one value a line" + chatter
	case answer.Verdict == TimedOut && !i.text:
		return "with protocol: json, answer each line as it comes and flush; if it is slow to start, raise timeout"
	case answer.Verdict == TimedOut:
		return "it must exit after one program; if it is slow to start, raise timeout"
	case answer.Outcome.Status == domain.StatusError && !i.takesFile():
		return `the program comes on standard input; if it wants a file, add "{file}" to command`
	}
	return ""
}
