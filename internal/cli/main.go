// Package cli is the command line: one file a command, over shared flags
// (flags.go), one way to load a program (program.go) and one way to print (output.go).
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"syscall"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/source"
)

// An exitCode ends a command that has already said all it has to say.
// Any other error is printed, and ends it with exitUsage.
type exitCode int

const (
	exitFinding     exitCode = 1   // a disagreement, a failed case, a counterexample or a rejection
	exitUsage       exitCode = 2   // bad usage, or a file that cannot be read or parsed
	exitStopped     exitCode = 3   // the program ended in an error or a limit
	exitInterrupted exitCode = 130 // Ctrl-C
)

func (c exitCode) Error() string { return fmt.Sprintf("exit status %d", int(c)) }

// An app is what every command works with.
type app struct {
	stdin     io.Reader
	stdout    *stream // results
	stderr    *stream // notes, warnings and progress
	semantics []conformance.Semantics
}

// Main runs the process's command line and gives its exit code.
func Main() int {
	// Short-lived values are most of what a run allocates. Pages that are never
	// touched cost nothing, and make the collector run less often on a small heap.
	ballast := make([]byte, 32<<20)
	defer runtime.KeepAlive(ballast)
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(3 << 30)
	}

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// A second Ctrl-C ends the process at once.
	context.AfterFunc(ctx, stop)

	a := &app{stdin: os.Stdin, stdout: newStream(os.Stdout), stderr: newStream(os.Stderr), semantics: conformance.Builtin()}
	return a.execute(ctx, os.Args[1:])
}

func (a *app) execute(ctx context.Context, args []string) int {
	root := a.rootCommand()
	root.SetArgs(args)
	err := root.ExecuteContext(ctx)

	var code exitCode
	switch {
	case ctx.Err() != nil:
		return int(exitInterrupted)
	case a.stdout.err != nil && !errors.Is(a.stdout.err, syscall.EPIPE):
		err = fmt.Errorf("cannot write the results: %w", a.stdout.err)
	case err == nil || errors.As(err, &code):
		return int(code)
	}
	a.printError(err)
	return int(exitUsage)
}

// printError shows an error on standard error, with its line and caret if it has a place.
func (a *app) printError(err error) {
	if placed, ok := errors.AsType[*source.Error](err); ok {
		fmt.Fprint(a.stderr, placed.Detail())
		return
	}
	fmt.Fprintf(a.stderr, "semlab: %s\n", source.Printable(err.Error()))
}
