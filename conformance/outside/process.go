package outside

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/semlab/semlab/domain"
)

const (
	// An answer may be this much longer than four times the expected one.
	spareOutput = 1 << 20
	// keptStderr is how much of the end of standard error a report can show.
	keptStderr = 2 << 10
	// pipeDelay is how long a child of the interpreter may keep its pipes open.
	pipeDelay = time.Second
)

// command prepares the interpreter's process. When ctx ends, so does its whole process group.
func (i *Implementation) command(ctx context.Context, args []string) *exec.Cmd {
	name := args[0]
	if filepath.Base(name) != name && !filepath.IsAbs(name) {
		name = filepath.Join(i.dir, name)
	}
	cmd := exec.CommandContext(ctx, name, args[1:]...)
	cmd.Dir = i.dir
	cmd.WaitDelay = pipeDelay
	cmd.Cancel = func() error {
		killGroup(cmd.Process)
		return nil
	}
	startInOwnGroup(cmd)
	return cmd
}

func (i *Implementation) cannotStart(err error) Answer {
	name := i.args[0]
	if _, statErr := os.Stat(filepath.Join(i.dir, name)); errors.Is(err, exec.ErrNotFound) && statErr == nil {
		return failed(Died, "cannot start %s: it is not on the PATH; for the file beside the description, write ./%s", name, name)
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if execErr, ok := errors.AsType[*exec.Error](err); ok {
		err = execErr.Err
	}
	if strings.Contains(name, " ") {
		return failed(Died, "cannot start %q: %v; no shell is used, so give each word as an item of command", name, err)
	}
	return failed(Died, "cannot start %s: %v", name, err)
}

// failed is the answer of an interpreter that gave no outcome.
func failed(verdict Verdict, format string, args ...any) Answer {
	return Answer{Verdict: verdict, Outcome: domain.Outcome{Status: domain.StatusCrash, Crash: fmt.Sprintf(format, args...), Output: []string{}}}
}

func (i *Implementation) timedOut() Answer {
	return failed(TimedOut, "time-out: no answer within %s", i.timeout)
}

func flooded(limit int) Answer {
	return failed(Flooded, "too much output: over the limit of %d bytes", limit)
}

func killed(signal string) Answer { return failed(Killed, "killed by a signal (%s)", signal) }

func unreadable(err error) Answer { return failed(Unreadable, "unreadable answer: %v", err) }

func outputLimit(expected domain.Outcome) int {
	size := 0
	for _, value := range expected.Output {
		size += len(value) + 4
	}
	for name, value := range expected.State {
		size += len(name) + len(value) + 8
	}
	return 4*size + spareOutput
}

// A tail keeps the end of what is written to it.
type tail struct {
	mu   sync.Mutex
	data []byte
}

func (t *tail) Write(p []byte) (int, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.data = append(t.data, p[max(0, len(p)-keptStderr):]...)
	t.data = t.data[max(0, len(t.data)-keptStderr):]
	return len(p), nil
}

// take gives what has been kept, and forgets it.
func (t *tail) take() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	text := strings.TrimSpace(strings.ToValidUTF8(strings.ReplaceAll(string(t.data), "\r\n", "\n"), "\uFFFD"))
	t.data = nil
	return text
}
