package main

import (
	"bytes"
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// A run is what one process did.
type run struct {
	output string
	exit   int
	time   time.Duration
	peakMB int64 // 0 where the system does not say
}

// abridged keeps the start of each long line, and no line that repeats the one
// before. On Linux a child's peak memory starts from its parent's, so ours must stay small.
type abridged struct {
	kept           []byte
	line, previous string
}

func (a *abridged) Write(p []byte) (int, error) {
	const width = 80
	for part := range bytes.Lines(p) {
		text, ended := bytes.CutSuffix(part, []byte("\n"))
		a.line += string(text[:min(len(text), width-len(a.line))])
		if ended {
			if a.line != a.previous {
				a.kept = append(a.kept, a.line+"\n"...)
			}
			a.line, a.previous = "", a.line
		}
	}
	return len(p), nil
}

func (b *bench) once(command ...string) (run, error) {
	var stdout abridged
	var stderr bytes.Buffer
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	began := time.Now()
	err := cmd.Run()
	elapsed := time.Since(began)

	// Exit status 3 is a program's error or limit, which some measurements expect.
	if failure, ok := errors.AsType[*exec.ExitError](err); err != nil && (!ok || failure.ExitCode() != 3) {
		return run{}, fmt.Errorf("%s: %w\n%.2000s%.2000s", strings.Join(command, " "), err, stdout.kept, &stderr)
	}
	state := cmd.ProcessState
	if b.cpu {
		elapsed = state.UserTime() + state.SystemTime()
	}
	return run{string(stdout.kept), state.ExitCode(), elapsed, peakBytes(state) / 1e6}, nil
}

// A job is a command, and the line that its output must start with, if any.
type job struct {
	command []string
	first   string
}

// best gives the shortest time of each job. They take turns, so that a slow
// spell of the machine falls on all alike.
func (b *bench) best(jobs ...job) ([]time.Duration, error) {
	times := make([]time.Duration, len(jobs))
	for round := range b.runs {
		for i, j := range jobs {
			r, err := b.once(j.command...)
			if err != nil {
				return nil, err
			}
			first, _, _ := strings.Cut(r.output, "\n")
			if r.exit != 0 || j.first != "" && strings.TrimSpace(first) != j.first {
				return nil, fmt.Errorf("%s exited with %d and printed %q, not %q", strings.Join(j.command, " "), r.exit, first, j.first)
			}
			if round == 0 || r.time < times[i] {
				times[i] = r.time
			}
		}
	}
	return times, nil
}

// running is the command that runs a program under one semantics, with no step limit.
func (b *bench) running(semantics string, arguments ...string) []string {
	return append([]string{b.semlab, "run", "--fuel", "0", "--semantics", semantics}, arguments...)
}
