//go:build unix

package outside

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/semlab/semlab/domain"
)

// The test binary is also the interpreter under test. It answers x = 1, and
// misbehaves as a name in the program tells it to.
func TestMain(m *testing.M) {
	switch os.Args[len(os.Args)-1] {
	case "as-text":
		program, _ := io.ReadAll(os.Stdin)
		misbehave(string(program))
		fmt.Println("{x → 1, unassigned → 0}")
	case "as-json":
		for requests := bufio.NewScanner(os.Stdin); requests.Scan(); {
			if !misbehave(requests.Text()) {
				fmt.Println(`{"status": "ok", "state": {"x": 1}}`)
			}
		}
	case "as-sleeper":
		time.Sleep(time.Minute)
	default:
		os.Exit(m.Run())
	}
	syscall.Exit(0) // os.Exit would wait a second under the race detector
}

func misbehave(program string) (answered bool) {
	switch has := func(word string) bool { return strings.Contains(program, word) }; {
	case has("hang"):
		// The sleeper holds a pipe open, by which the test sees whether it lives.
		sleeper := exec.Command(os.Args[0], "as-sleeper")
		sleeper.Stdout, _ = os.OpenFile("alive", os.O_WRONLY, 0)
		_ = sleeper.Run()
	case has("signal"):
		_ = syscall.Kill(os.Getpid(), syscall.SIGKILL)
		time.Sleep(time.Minute)
	case has("flood"):
		for {
			fmt.Print(strings.Repeat("1", 1<<16))
		}
	case has("nonsense"):
		fmt.Println("Segmentation fault? No, just \x1b nonsense")
		return true
	case has("limit"):
		fmt.Println(`{"status": "limit", "limit": "fuel"}`)
		return true
	case has("quit"):
		fmt.Fprintln(os.Stderr, "Traceback")
		os.Exit(3)
	}
	return false
}

func child(t *testing.T, protocol string) *Implementation {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	i, err := loadText(t, fmt.Sprintf("command: [%q, as-%s]\nprotocol: %[2]s\nfeatures: [all]\ntimeout: 1m", self, protocol))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(i.Close)
	return i
}

func ask(t *testing.T, i *Implementation, text string) Answer {
	t.Helper()
	trial, whyNot := prepare(t, i, text, domain.Setup{})
	if trial == nil {
		t.Fatalf("%s was not sent: %s", text, whyNot)
	}
	return i.Ask(t.Context(), trial)
}

func TestEachMisbehaviourHasItsVerdict(t *testing.T) {
	cases := []struct {
		program    string
		text, json Verdict
	}{
		{"x := 1", Right, Right},
		{"x := 2", Wrong, Wrong},
		{"x := 1; y := 0", Wrong, Wrong},
		{"x := 1 / 0", Wrong, Wrong},
		{"quit := 1", Wrong, Died},
		// An error is expected from here on, and only an exit status may pass as one.
		{"quit := 1 / 0", Right, Died},
		{"signal := 1 / 0", Killed, Killed},
		{"flood := 1 / 0", Flooded, Flooded},
		{"nonsense := 1 / 0", Unreadable, Unreadable},
		{"limit := 1 / 0", Unreadable, Limited},
	}
	text, json := child(t, "text"), child(t, "json")
	for _, c := range cases {
		for i, want := range map[*Implementation]Verdict{text: c.text, json: c.json} {
			if got := ask(t, i, c.program); got.Verdict != want {
				t.Errorf("%s, %s: got %+v, want %s", i.args[1], c.program, got, want)
			}
			if got := ask(t, i, "x := 1"); got.Verdict != Right {
				t.Errorf("%s, after %s: got %+v", i.args[1], c.program, got)
			}
		}
	}
}

func TestTimeOutEndsTheProcessGroup(t *testing.T) {
	for _, protocol := range []string{"text", "json"} {
		t.Run(protocol, func(t *testing.T) {
			t.Parallel()
			i := child(t, protocol)
			alive := filepath.Join(i.dir, "alive")
			if err := syscall.Mkfifo(alive, 0o600); err != nil {
				t.Fatal(err)
			}
			allGone := make(chan error)
			go func() {
				_, err := os.ReadFile(alive) // ends when the last writer has
				allGone <- err
			}()

			i.timeout = 2 * time.Second
			if got := ask(t, i, "hang := 1 / 0"); got.Verdict != TimedOut {
				t.Errorf("got %+v, want a time-out", got)
			}
			select {
			case err := <-allGone:
				if err != nil {
					t.Error(err)
				}
			case <-time.After(30 * time.Second):
				t.Error("the interpreter's child is still running")
			}
			i.timeout = time.Minute
			if got := ask(t, i, "x := 1"); got.Verdict != Right {
				t.Errorf("after the time-out: got %+v", got)
			}
		})
	}
}

func TestProbe(t *testing.T) {
	if err := child(t, "json").Probe(t.Context()); err != nil {
		t.Error(err)
	}
	for description, want := range map[string]string{
		"command: [echo, DEBUG start]":                          "hint: with answer: state, print the final state as in",
		"command: [echo, DEBUG start]\nanswer: output":          "hint: with answer: output, print one value a line",
		"command: [sleep, 60]\nprotocol: json\ntimeout: 10ms":   "answer each line as it comes and flush",
		"command: [sh, -c, 'exit 2']":                           `if it wants a file, add "{file}" to command`,
		"command: [no-such-interpreter]":                        "cannot start no-such-interpreter",
		"command: [./missing]\nprotocol: json":                  "cannot start ./missing",
		"command: [echo, hello there]":                          `unreadable answer: "hello there" is not a name and its value`,
		"command: [sh, -c, 'echo no such module >&2; exit 1']":  "its standard error:\n    no such module",
		"command: [sh, -c, 'echo gone >&2']\nprotocol: json":    "its standard error:\n    gone",
		"command: [echo, '$(echo x)', '=', '1']\nanswer: state": `"$(echo x) = 1" is not a name`,
	} {
		i, err := loadText(t, description)
		if err != nil {
			t.Fatal(err)
		}
		if err := i.Probe(t.Context()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", description, err, want)
		}
		i.Close()
	}
}
