package repotest_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/semlab/semlab/internal/cli"
)

// asSemlab, in the environment, makes the test binary act as the command.
const asSemlab = "REPOTEST_AS_SEMLAB"

func TestMain(m *testing.M) {
	if os.Getenv(asSemlab) != "" {
		os.Exit(cli.Main())
	}
	os.Exit(m.Run())
}

// A pipeline is as much of a shell's line as the docs use: semlab commands
// joined by |, and perhaps > FILE.
type pipeline struct {
	commands [][]string // the arguments of each
	redirect string
}

var (
	shellWord   = regexp.MustCompile(`(?:'[^']*'|"[^"]*"|[^\s'"])+`)
	shellQuotes = regexp.MustCompile(`'([^']*)'|"([^"]*)"`)
	continued   = regexp.MustCompile(`\\\n\s*`)
)

// commandLines splits text into lines, and joins those that a backslash continues.
func commandLines(text string) []string {
	return strings.Split(strings.TrimSuffix(continued.ReplaceAllString(text, ""), "\n"), "\n")
}

// parsePipeline reports false for a line that runs anything but semlab.
func parsePipeline(line string) (p pipeline, ok bool) {
	words := shellWord.FindAllString(strings.ReplaceAll(line, "go run ./cmd/semlab", "semlab"), -1)
	for i := 0; i < len(words) && words[i][0] != '#'; i++ {
		switch word := words[i]; {
		case i == 0 || words[i-1] == "|":
			if word != "semlab" {
				return p, false
			}
			p.commands = append(p.commands, nil)
		case word == ">" && i+1 < len(words):
			i++
			p.redirect = words[i]
		case word != "|":
			last := &p.commands[len(p.commands)-1]
			*last = append(*last, shellQuotes.ReplaceAllString(word, "$1$2"))
		}
	}
	return p, len(p.commands) > 0
}

// run gives what a terminal would show, and the exit code of the last command.
// When ctx ends it presses Ctrl-C.
func (p pipeline) run(ctx context.Context, dir string) (shown string, exit int, err error) {
	self, err := os.Executable()
	if err != nil {
		return "", 0, err
	}
	var terminal bytes.Buffer
	piped := new(bytes.Buffer)
	for i, arguments := range p.commands {
		cmd := exec.CommandContext(ctx, self, arguments...)
		cmd.Dir, cmd.Env = dir, append(os.Environ(), asSemlab+"=1")
		cmd.Cancel, cmd.WaitDelay = func() error { return cmd.Process.Signal(os.Interrupt) }, time.Minute
		cmd.Stdin, cmd.Stdout, cmd.Stderr = piped, &terminal, &terminal
		if piped = new(bytes.Buffer); i < len(p.commands)-1 || p.redirect != "" {
			cmd.Stdout = piped
		}
		err := cmd.Run()
		if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited && ctx.Err() == nil {
			return "", 0, fmt.Errorf("semlab %q: %w", arguments, err)
		}
		exit = cmd.ProcessState.ExitCode()
	}
	if p.redirect != "" {
		err = os.WriteFile(filepath.Join(dir, p.redirect), piped.Bytes(), 0o600)
	}
	return terminal.String(), exit, err
}
