package web

import (
	"context"
	"io/fs"
	"net"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
)

// The names and addresses here are only ever text in a header.
func TestForeignHostsAndOriginsAreRefused(t *testing.T) {
	s := NewServer(conformance.Builtin(), "lectern.test")
	listening := context.WithValue(t.Context(), http.LocalAddrContextKey, &net.TCPAddr{IP: net.ParseIP("192.0.2.1"), Port: 5055})
	for _, c := range []struct {
		host, origin string
		want         int
	}{
		{"127.0.0.1:5055", "", http.StatusOK},
		{"127.0.0.1:5055", "http://127.0.0.1:5055", http.StatusOK},
		{"[::1]:5055", "http://[::1]:5055", http.StatusOK},
		{"LocalHost:9000", "http://localhost:9000", http.StatusOK},
		{"localhost", "", http.StatusOK},
		{"lectern.test:5055", "http://lectern.test:5055", http.StatusOK},
		{"192.0.2.1:5055", "", http.StatusOK},

		{"", "", http.StatusForbidden},
		{"192.0.2.2:5055", "", http.StatusForbidden},
		{"other.test:5055", "http://other.test:5055", http.StatusForbidden},
		{"localhost.other.test:5055", "", http.StatusForbidden},
		{"127.0.0.1.other.test", "", http.StatusForbidden},
		{"localhost:5055", "http://other.test", http.StatusForbidden},
		{"localhost:5055", "http://localhost:8080", http.StatusForbidden},
		{"localhost:5055", "null", http.StatusForbidden},
	} {
		for path, method := range map[string]string{"/": http.MethodGet, "/api/run": http.MethodPost} {
			request := httptest.NewRequestWithContext(listening, method, path, strings.NewReader(`{"program": "skip"}`))
			request.Host = c.host
			if c.origin != "" {
				request.Header.Set("Origin", c.origin)
			}
			response := httptest.NewRecorder()
			if s.ServeHTTP(response, request); response.Code != c.want {
				t.Errorf("%s with Host %q and Origin %q: status %d, want %d", path, c.host, c.origin, response.Code, c.want)
			}
		}
	}
}

func TestOnlyThePageIsServed(t *testing.T) {
	for path, want := range map[string]int{
		"/": 200, "/static/main.js": 200, "/api/catalog": 200,
		"/static/": 404, "/server.go": 404, "/static/..%2fserver.go": 404, "/api/run": 405,
	} {
		response := send(builtinServer(), http.MethodGet, path, nil)
		equal(t, "status of "+path, response.Code, want)
		if policy := response.Header().Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none';") || strings.Contains(policy, "unsafe") {
			t.Errorf("%s has the policy %q", path, policy)
		}
	}
}

func TestThePageNamesNoOtherServer(t *testing.T) {
	files, err := fs.Glob(static, "static/*")
	if err != nil || len(files) == 0 {
		t.Fatal("no files", err)
	}
	for _, name := range files {
		text, _ := static.ReadFile(name)
		for _, address := range regexp.MustCompile(`https?://[^"'\s]*`).FindAllString(string(text), -1) {
			equal(t, "an address in "+name, address, "http://www.w3.org/2000/svg") // a namespace, never fetched
		}
	}
}

func TestUnreadableRequestsAreRefused(t *testing.T) {
	for body, want := range map[string]string{
		``:                           "must be a JSON object",
		`null`:                       "must be a JSON object",
		`{"program": "skip"`:         "unexpected EOF",
		`{"program": "skip"} {}`:     "more after",
		`{"programme": "skip"}`:      `unknown field "programme"`,
		`{"set": {"x": 1}}`:          "set cannot be a JSON object",
		"{\"program\": \"caf\xe9\"}": "UTF-8",
	} {
		p := problemOf(t, send(builtinServer(), http.MethodPost, "/api/run", []byte(body)), http.StatusBadRequest)
		if !strings.Contains(p.Message, want) {
			t.Errorf("%s: got %q, want %q", body, p.Message, want)
		}
	}
}

func TestEveryRouteCapsSizeAndFuel(t *testing.T) {
	s := builtinServer()
	for _, route := range []string{"run", "step", "choices"} {
		large := post(t, s, route, form{Program: strings.Repeat(" ", maxRequestBytes)})
		if p := problemOf(t, large, http.StatusRequestEntityTooLarge); !strings.Contains(p.Message, "256 KiB") {
			t.Errorf("%s: %q does not name the limit", route, p.Message)
		}
		for _, fuel := range []int64{-1, 0, maxFuel + 1} {
			equal(t, route+": field", problemOf(t, post(t, s, route, form{Fuel: &fuel}), http.StatusUnprocessableEntity).Field, "fuel")
		}
	}
}

// endless is a semantics that runs until it is stopped, and tells of both.
func endless(started, stopped chan<- struct{}) standIn {
	return standIn{"endless", func(ctx context.Context, _ *ast.Program, _ domain.Setup) domain.Outcome {
		started <- struct{}{}
		<-ctx.Done()
		stopped <- struct{}{}
		return domain.Outcome{Status: domain.StatusLimit, Limit: domain.LimitTime}
	}}
}

func signals() (started, stopped chan struct{}) {
	return make(chan struct{}, maxRunning+1), make(chan struct{}, maxRunning+1)
}

func await(t *testing.T, signal <-chan struct{}, what string) {
	t.Helper()
	select {
	case <-signal:
	case <-time.After(patience):
		t.Fatal("gave up waiting for " + what)
	}
}

func TestTimeIsCapped(t *testing.T) {
	s := patientServer(endless(signals()))
	s.runTime = time.Millisecond
	answer := answerOf[runAnswer](t, post(t, s, "run", form{}), http.StatusOK)
	equal(t, "verdict", answer.Verdict, incomplete)
	equal(t, "ending", answer.Results[0].Ending, "limit time")
}

// startRun posts a run to a server of the test's own, until ctx ends.
func startRun(ctx context.Context, t *testing.T, address string) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, address+"/api/run", strings.NewReader("{}\n"))
	if err != nil {
		t.Fatal(err)
	}
	var client sync.WaitGroup
	client.Go(func() {
		if response, err := new(http.Transport).RoundTrip(request); err == nil {
			_ = response.Body.Close()
		}
	})
	t.Cleanup(client.Wait)
}

func TestRunsAreCappedAndStopWhenTheirClientsLeave(t *testing.T) {
	started, stopped := signals()
	s := patientServer(endless(started, stopped))
	s.waitTime = time.Millisecond
	server := httptest.NewServer(s)
	t.Cleanup(server.Close)

	clients, leave := context.WithCancel(t.Context())
	defer leave()
	for range maxRunning {
		startRun(clients, t, server.URL)
		await(t, started, "a run to start")
	}
	for _, route := range []string{"run", "step", "choices"} {
		if p := problemOf(t, post(t, s, route, form{}), http.StatusServiceUnavailable); !strings.Contains(p.Message, "busy") {
			t.Errorf("one %s too many: %q", route, p.Message)
		}
	}
	equal(t, "status of the page while busy", send(s, http.MethodGet, "/", nil).Code, http.StatusOK)

	leave()
	for range maxRunning {
		await(t, stopped, "a run to stop")
	}
	server.Close() // waits for the handlers
	equal(t, "turns still held", len(s.running), 0)
}

func TestServeStopsItsRunsWhenItEnds(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	started, stopped := signals()
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	served := make(chan error, 1)
	go func() { served <- patientServer(endless(started, stopped)).Serve(ctx, listener) }()

	startRun(t.Context(), t, "http://"+listener.Addr().String())
	await(t, started, "the run to start")
	interrupt()
	await(t, stopped, "the run to stop")
	if err := <-served; err != nil {
		t.Error(err)
	}
}
