package outside

import (
	"bytes"
	"context"
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
)

// fileMark in a command stands for a file that holds the program.
const fileMark = "{file}"

func (i *Implementation) takesFile() bool {
	return slices.ContainsFunc(i.args, func(arg string) bool { return strings.Contains(arg, fileMark) })
}

// askText is the text protocol: one process a program.
func (i *Implementation) askText(ctx context.Context, trial *Trial) Answer {
	args, stdin := i.args, trial.Text+"\n"
	if i.takesFile() {
		path, err := writeTemporary(stdin)
		if err != nil {
			return failed(Died, "cannot write the program's file: %v", err)
		}
		defer func() { _ = os.Remove(path) }() // the interpreter may have removed it
		args, stdin = slices.Clone(args), ""
		for n, arg := range args {
			args[n] = strings.ReplaceAll(arg, fileMark, path)
		}
		for _, n := range trial.Setup.Input {
			stdin += n.String() + "\n"
		}
	}

	ctx, stop := context.WithTimeout(ctx, i.timeout)
	defer stop()
	stdout := &cappedBuffer{limit: outputLimit(trial.Expected), full: stop}
	var stderr tail
	cmd := i.command(ctx, args)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), stdout, &stderr
	stopped, kill := false, cmd.Cancel
	cmd.Cancel = func() error {
		stopped = true
		return kill()
	}
	if err := cmd.Start(); err != nil {
		return i.cannotStart(err)
	}
	err := cmd.Wait()
	killLeftovers(cmd.Process)

	var answer Answer
	switch {
	case stdout.overflowed:
		answer = flooded(stdout.limit)
	case stopped:
		answer = i.timedOut()
	case cmd.ProcessState == nil:
		answer = failed(Died, "lost the process: %v", err)
	case fatalSignal(cmd.ProcessState) != "":
		answer = killed(fatalSignal(cmd.ProcessState))
	default:
		answer = i.readText(stdout.data.String(), cmd.ProcessState.Success())
	}
	answer.Stderr = stderr.take()
	return answer
}

func (i *Implementation) readText(printed string, success bool) Answer {
	output, rest := readOutput(printed)
	outcome := domain.Outcome{Status: domain.StatusOK, Output: output}
	var err error
	switch {
	case !success:
		// What follows the output is the interpreter's own error message.
		outcome.Status = domain.StatusError
	case i.answersState:
		outcome.State, err = readState(rest)
	case rest != "":
		err = notA("a value", rest)
	}
	if err != nil {
		return unreadable(err)
	}
	return Answer{Outcome: outcome}
}

func writeTemporary(text string) (string, error) {
	file, err := os.CreateTemp("", "semlab-*.imp")
	if err != nil {
		return "", err
	}
	_, err = file.WriteString(text)
	if err = errors.Join(err, file.Close()); err != nil {
		return "", errors.Join(err, os.Remove(file.Name()))
	}
	return file.Name(), nil
}

// A cappedBuffer calls full, and keeps no more, once it has reached its limit.
type cappedBuffer struct {
	data       bytes.Buffer
	limit      int
	full       func()
	overflowed bool
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	if b.data.Len()+len(p) > b.limit {
		b.overflowed = true
		b.full()
		return len(p), nil
	}
	return b.data.Write(p)
}
