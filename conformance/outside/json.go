package outside

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/treeview"
)

// A server is the long-lived process of the json protocol.
type server struct {
	cmd     *exec.Cmd
	kill    context.CancelFunc
	exited  chan struct{}
	stdin   io.WriteCloser
	stdout  *os.File
	replies *bufio.Reader
	stderr  tail
}

func (i *Implementation) startServer() (*server, error) {
	ctx, kill := context.WithCancel(context.Background())
	s := &server{cmd: i.command(ctx, i.args), kill: kill, exited: make(chan struct{})}
	// A pipe of our own stays readable after the process has exited.
	stdout, childEnd, err := os.Pipe()
	if err != nil {
		kill()
		return nil, err
	}
	defer func() { _ = childEnd.Close() }()
	s.stdout, s.replies = stdout, bufio.NewReader(stdout)
	s.cmd.Stdout, s.cmd.Stderr = childEnd, &s.stderr
	if s.stdin, err = s.cmd.StdinPipe(); err == nil {
		err = s.cmd.Start()
	}
	if err != nil {
		kill()
		return nil, errors.Join(err, stdout.Close())
	}
	go func() {
		_ = s.cmd.Wait() // ProcessState says how it ended
		killLeftovers(s.cmd.Process)
		close(s.exited)
	}()
	return s, nil
}

// stopServer gives the process up to patience to exit by itself, and then kills it.
func (i *Implementation) stopServer(patience time.Duration) {
	s := i.server
	if s == nil {
		return
	}
	i.server = nil
	_ = s.stdin.Close()
	s.awaitExit(patience)
	s.kill()
	<-s.exited
	_ = s.stdout.Close()
}

func (s *server) awaitExit(patience time.Duration) bool {
	select {
	case <-s.exited:
		return true
	case <-time.After(patience):
		return false
	}
}

// askJSON is the json protocol. A process that fails to give an outcome is
// replaced, so that the next program starts clean.
func (i *Implementation) askJSON(ctx context.Context, trial *Trial) Answer {
	request, err := i.request(trial)
	if err != nil {
		return failed(Died, "cannot write the request: %v", err)
	}
	i.serving.Lock()
	defer i.serving.Unlock()
	if ctx.Err() != nil {
		return i.timedOut()
	}
	if i.server == nil {
		if i.server, err = i.startServer(); err != nil {
			return i.cannotStart(err)
		}
	}
	s := i.server
	ctx, stop := context.WithTimeout(ctx, i.timeout)
	defer stop()

	// Writing blocks too, if the process does not read. If it fails, reading says why.
	go func() { _, _ = s.stdin.Write(request) }()
	replied := make(chan Answer, 1)
	go func() { replied <- s.reply(outputLimit(trial.Expected)) }()

	var answer Answer
	select {
	case answer = <-replied:
	case <-ctx.Done():
		answer = i.timedOut()
	}
	if answer.Verdict != "" {
		i.stopServer(0)
	}
	answer.Stderr = s.stderr.take()
	return answer
}

func (i *Implementation) request(trial *Trial) ([]byte, error) {
	request := struct {
		Program string            `json:"program"`
		Set     map[string]string `json:"set"`
		Input   []string          `json:"input"`
	}{trial.Text, map[string]string{}, []string{}}
	for name, value := range trial.Setup.Set {
		request.Set[name] = value.String()
	}
	for _, n := range trial.Setup.Input {
		request.Input = append(request.Input, n.String())
	}
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(request); err != nil || !i.sendsTree {
		return line.Bytes(), err
	}
	// The tree may be nested more deeply than the encoder allows.
	tree, err := treeview.JSON(trial.Program)
	line.Truncate(line.Len() - len("}\n"))
	fmt.Fprintf(&line, ",\"tree\":%s}\n", bytes.TrimSpace(tree))
	return line.Bytes(), err
}

// reply reads the next line that is not blank.
func (s *server) reply(limit int) Answer {
	var line []byte
	for {
		chunk, err := s.replies.ReadSlice('\n')
		line = append(line, chunk...)
		switch {
		case len(line) > limit:
			return flooded(limit)
		case errors.Is(err, bufio.ErrBufferFull):
		case err != nil:
			return s.death()
		case len(bytes.TrimSpace(line)) > 0:
			// A second line would be taken for the next program's answer.
			if extra, _ := s.replies.Peek(s.replies.Buffered()); len(bytes.TrimSpace(extra)) > 0 && json.Valid(line) {
				return unreadable(fmt.Errorf("one request was answered by more than one line: %.60q", extra))
			}
			outcome, err := readReply(line)
			if err != nil {
				return unreadable(err)
			}
			return Answer{Outcome: outcome}
		}
	}
}

func (s *server) death() Answer {
	switch {
	case !s.awaitExit(2*pipeDelay) || s.cmd.ProcessState == nil:
		return failed(Died, "closed its output without an answer")
	case fatalSignal(s.cmd.ProcessState) != "":
		return killed(fatalSignal(s.cmd.ProcessState))
	}
	return failed(Died, "exited with status %d without an answer", s.cmd.ProcessState.ExitCode())
}

// readReply reads an outcome. Values may be strings, or JSON numbers, booleans and lists.
func readReply(line []byte) (domain.Outcome, error) {
	var reply struct {
		Status domain.Status
		Error  *domain.RunError
		Limit  domain.Limit
		Output []json.RawMessage
		State  map[string]json.RawMessage
		Steps  int64
	}
	line = bytes.TrimPrefix(line, []byte(byteOrderMark))
	if err := json.Unmarshal(line, &reply); err != nil {
		if mistyped, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mistyped.Field != "" {
			return domain.Outcome{}, fmt.Errorf("the field %s cannot be a JSON %s", mistyped.Field, mistyped.Value)
		}
		return domain.Outcome{}, notA("a JSON object", string(line))
	}

	outcome := domain.Outcome{Status: reply.Status, Output: []string{}, Steps: reply.Steps}
	for _, raw := range reply.Output {
		value, ok := readValue(string(raw))
		if !ok {
			return outcome, notA("a value", string(raw))
		}
		outcome.Output = append(outcome.Output, value)
	}
	switch {
	case reply.Status == domain.StatusOK:
		outcome.State = map[string]string{}
		for name, raw := range reply.State {
			var ok bool
			if outcome.State[name], ok = readValue(string(raw)); !ok {
				return outcome, notA("a value", string(raw))
			}
		}
	case reply.Status == domain.StatusLimit:
		outcome.Limit = reply.Limit
	case reply.Status != domain.StatusError:
		return outcome, fmt.Errorf("the status is %.40q, not ok, error or limit", reply.Status)
	case reply.Error == nil || reply.Error.Kind == "":
		return outcome, errors.New(`the status is error, but there is no "error": {"kind": …}`)
	default:
		outcome.Error = reply.Error
	}
	return outcome, nil
}
