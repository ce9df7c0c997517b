// Package web is the workbench in a browser: one embedded page, and the few
// routes that it calls.
//
// The server keeps nothing between requests. Each carries the whole set-up, and
// its answer comes from a fresh run. It reads no file and starts no process.
package web

import (
	"context"
	"embed"
	"encoding/json"
	"errors"
	"net"
	"net/http"
	"time"

	"github.com/semlab/semlab/conformance"
)

//go:embed static
var static embed.FS

// A Server answers the page's requests.
type Server struct {
	semantics []conformance.Semantics
	hostName  string
	routes    *http.ServeMux

	running  chan struct{} // holds a token for each request that is being worked on
	runTime  time.Duration
	waitTime time.Duration
}

// NewServer makes a server that compares the given semantics. It answers to
// localhost, to its own addresses, and to hostName unless that is "".
func NewServer(semantics []conformance.Semantics, hostName string) *Server {
	s := &Server{
		semantics: semantics, hostName: hostName, routes: http.NewServeMux(),
		running: make(chan struct{}, maxRunning), runTime: maxRunTime, waitTime: maxWaitTime,
	}
	s.routes.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) {
		http.ServeFileFS(w, r, static, "static/index.html")
	})
	s.routes.Handle("GET /static/{file}", http.FileServerFS(static))
	s.routes.HandleFunc("GET /api/catalog", s.catalog)
	s.routes.Handle("POST /api/run", work(s, s.run))
	s.routes.Handle("POST /api/step", work(s, s.step))
	s.routes.Handle("POST /api/choices", work(s, s.choices))
	return s
}

// Serve answers on listener until ctx ends, which also stops the runs under way.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:        s,
		BaseContext:    func(net.Listener) context.Context { return ctx },
		ReadTimeout:    maxTransferTime,
		WriteTimeout:   maxTransferTime + s.waitTime + s.runTime + maxTransferTime,
		MaxHeaderBytes: maxHeaderBytes,
	}
	// No request changes anything, so none is worth waiting for.
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	setSecurityHeaders(w.Header())
	if err := s.checkCaller(r); err != nil {
		http.Error(w, err.Error(), http.StatusForbidden)
		return
	}
	s.routes.ServeHTTP(w, r)
}

// work makes a route of a function that runs a program, and holds it to the caps.
func work[Request, Answer any](s *Server, answer func(context.Context, Request) (Answer, *problem)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		request, p := decode[Request](w, r)
		if p != nil {
			p.send(w)
			return
		}
		var result Answer
		if busy := s.inTurn(r.Context(), func(ctx context.Context) { result, p = answer(ctx, request) }); busy != nil {
			p = busy
		}
		if p != nil {
			p.send(w)
			return
		}
		sendJSON(w, http.StatusOK, result)
	}
}

func sendJSON[Document any](w http.ResponseWriter, status int, document Document) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(document) // fails only if the client has left
}
