package cli

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/semlab/semlab/conformance"
)

func TestServePrintsItsAddressAndStopsWhenInterrupted(t *testing.T) {
	printed, stdout := io.Pipe()
	a := &app{stdout: &stream{w: stdout}, stderr: &stream{w: io.Discard}, semantics: conformance.Builtin()}
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	exit := make(chan int, 1)
	go func() {
		exit <- a.execute(ctx, []string{"serve", "--addr", ":0"})
		_ = stdout.Close()
	}()

	line, err := bufio.NewReader(printed).ReadString('\n')
	if !regexp.MustCompile(`^http://127\.0\.0\.1:[1-9]\d*/\n$`).MatchString(line) {
		t.Fatalf("printed %q (%v), want an address on loopback", line, err)
	}
	response, err := http.Get(strings.TrimSpace(line))
	if err != nil {
		t.Fatal(err)
	}
	page, err := io.ReadAll(response.Body)
	if _ = response.Body.Close(); !strings.Contains(string(page), "<title>semlab workbench</title>") {
		t.Errorf("the page is %.200q (%v)", page, err)
	}

	interrupt()
	if code := <-exit; code != int(exitInterrupted) {
		t.Errorf("exit %d, want %d", code, exitInterrupted)
	}
}

func TestServeExplainsAnAddressItCannotUse(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = taken.Close() }()
	for addr, want := range map[string]string{
		taken.Addr().String(): "is taken on 127.0.0.1, perhaps by another semlab serve; use --addr 127.0.0.1:0",
		"8080":                "--addr takes HOST:PORT",
		"127.0.0.1:":          "--addr takes HOST:PORT",
		"127.0.0.1:65536":     "a port from 0 to 65535",
	} {
		var notes strings.Builder
		a := &app{stdout: &stream{w: io.Discard}, stderr: &stream{w: &notes}}
		if code := a.execute(t.Context(), []string{"serve", "--addr", addr}); code != int(exitUsage) || !strings.Contains(notes.String(), want) {
			t.Errorf("--addr %s: exit %d with %q, want %d with %q", addr, code, &notes, exitUsage, want)
		}
	}
}
