//go:build unix

package cli

import (
	"bufio"
	"context"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/conformance/outside"
)

// gibberish is all that could break a report.
const gibberish = "]]> <a b='&'> \x00\x1b[2J \xff\xfe \uFFFF -->"

func init() { scriptPrograms["pupil"] = pupil }

// pupil is an interpreter to test: pupil PROTOCOL HABIT. It answers x = 1, but
// gives in to its habit on a program that has the name trouble. It always
// leaves a child behind, and both hold a lock on the file alive while they live.
func pupil() {
	protocol, habit := os.Args[1], os.Args[2]
	if habit == "sleep" {
		time.Sleep(10 * time.Minute)
		return
	}
	alive, _ := os.Create("alive")
	_ = syscall.Flock(int(alive.Fd()), syscall.LOCK_SH)
	child := exec.Command(os.Args[0], protocol, "sleep")
	child.ExtraFiles = []*os.File{alive}
	if err := child.Start(); err != nil {
		panic(err)
	}

	for programs := bufio.NewScanner(os.Stdin); programs.Scan(); {
		state := `{"x": 1}`
		if strings.Contains(programs.Text(), "trouble") {
			state = indulge(habit)
		}
		if protocol == "json" {
			state = `{"status": "ok", "state": ` + state + "}"
		}
		fmt.Println(state)
	}
	syscall.Exit(0) // os.Exit would wait a second under the race detector
}

func indulge(habit string) (state string) {
	switch habit {
	case "right":
		return `{"trouble": 1}`
	case "wrong":
		return `{"trouble": 2}`
	case "signal":
		_ = syscall.Kill(os.Getpid(), syscall.SIGKILL)
	case "flood":
		for {
			fmt.Print(strings.Repeat("1", 1<<16))
		}
	case "nonsense":
		fmt.Fprint(os.Stderr, gibberish)
		return gibberish
	}
	_ = os.WriteFile("hanging", nil, 0o600)
	time.Sleep(10 * time.Minute)
	return ""
}

// classroom makes a folder with a suite, and gives the arguments that test a pupil of each habit in each protocol.
func classroom(t *testing.T, patience string, habits ...string) (args []string) {
	t.Chdir(t.TempDir())
	files := map[string]string{"s.yaml": `cases:
- {name: before, program: x := 1}
- {name: "<trouble> \0 ]]>", program: "trouble := 1 # </failure> \e \uFFFE &"}
- {name: after, program: x := 1}`}
	args = []string{"test", "s.yaml", "--jobs", "4"}
	for _, protocol := range []string{"text", "json"} {
		for _, habit := range habits {
			timeout := "5m"
			if habit == "hang" {
				timeout = patience
			}
			name := protocol + "-" + habit + ".yaml"
			files[name] = fmt.Sprintf("command: [pupil, %s, %s]\nprotocol: %[1]s\ntimeout: %[3]s", protocol, habit, timeout)
			args = append(args, "--impl", name)
		}
	}
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return args
}

func requireNoneAlive(t *testing.T) {
	t.Helper()
	alive, err := os.Open("alive")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = alive.Close() }()
	for deadline := time.Now().Add(time.Minute); syscall.Flock(int(alive.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) != nil; {
		if time.Now().After(deadline) {
			t.Fatal("an interpreter, or its child, is still running")
		}
		time.Sleep(10 * time.Millisecond)
	}
}

func TestEachInterpreterGetsItsVerdictAndNoneIsLeftRunning(t *testing.T) {
	habits := []string{"right", "wrong", "hang", "signal", "flood", "nonsense"}
	verdicts := []outside.Verdict{outside.Right, outside.Wrong, outside.TimedOut, outside.Killed, outside.Flooded, outside.Unreadable}
	args := append(classroom(t, "4s", habits...), "--json", "--junit", "report.xml")
	stdout, code := executeWith(t, flooring{}, args...)
	requireNoneAlive(t)

	var document testDocument
	if err := json.Unmarshal([]byte(stdout), &document); err != nil || code != 1 || document.tally != (tally{Passed: 2, Failed: 1}) {
		t.Fatalf("exit %d, %v, with\n%s", code, err, stdout)
	}
	var got []outside.Verdict
	for _, j := range document.Cases[1].Implementations {
		got = append(got, j.Verdict)
	}
	if want := slices.Repeat(verdicts, 2); !slices.Equal(got, want) {
		t.Errorf("the verdicts are %v, want %v", got, want)
	}

	data, err := os.ReadFile("report.xml")
	if err != nil {
		t.Fatal(err)
	}
	// Three cases for the semantics and each of twelve pupils, of whom two are right.
	var report junitReport
	if err := xml.Unmarshal(data, &report); err != nil || report.junitCounts != (junitCounts{Tests: 39, Failures: 10}) {
		t.Fatalf("%v, %+v, in\n%s", err, report.junitCounts, data)
	}
	nonsense := report.Suites[len(report.Suites)-1].Cases[1]
	if nonsense.Class != "json-nonsense/s" || !strings.Contains(nonsense.Failure.Text, "# </failure>") {
		t.Errorf("the last failure is %+v, %+v", nonsense, nonsense.Failure)
	}
}

func TestAnInterruptedTestLeavesNoProcess(t *testing.T) {
	args := classroom(t, "5m", "hang")
	ctx, interrupt := context.WithCancel(t.Context())
	go func() {
		defer interrupt()
		for _, err := os.Stat("hanging"); err != nil && ctx.Err() == nil; _, err = os.Stat("hanging") {
			time.Sleep(10 * time.Millisecond)
		}
	}()
	var stdout strings.Builder
	a := &app{stdout: &stream{w: &stdout}, stderr: &stream{w: io.Discard}, semantics: conformance.Builtin()}
	if code := a.execute(ctx, args); code != 130 || stdout.Len() > 0 {
		t.Errorf("exit %d with %q, want 130 and no verdict", code, stdout.String())
	}
	requireNoneAlive(t)
}
