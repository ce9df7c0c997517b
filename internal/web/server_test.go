package web

import (
	"bytes"
	"context"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
)

// A standIn is a semantics that does whatever a test needs.
type standIn struct {
	name string
	run  func(context.Context, *ast.Program, domain.Setup) domain.Outcome
}

func (s standIn) Name() string { return s.name }

func (s standIn) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	return s.run(ctx, program, setup)
}

// flooring is wrong: it rounds down whatever the choice is.
var flooring = standIn{"flooring", func(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	setup.Choices.FloorDivision = true
	return direct.Semantics{}.Run(ctx, program, setup)
}}

// patientServer has no time limit that a loaded machine could meet.
func patientServer(semantics ...conformance.Semantics) *Server {
	s := NewServer(semantics, "")
	s.runTime, s.waitTime = 60*maxRunTime, 60*maxRunTime
	return s
}

func builtinServer() *Server { return patientServer(conformance.Builtin()...) }

// send hands a request straight to the server, with no socket between.
func send(s *Server, method, path string, body []byte) *httptest.ResponseRecorder {
	response := httptest.NewRecorder()
	s.ServeHTTP(response, httptest.NewRequest(method, "http://localhost"+path, bytes.NewReader(body)))
	return response
}

func post[Request any](t testing.TB, s *Server, route string, request Request) *httptest.ResponseRecorder {
	t.Helper()
	body, err := json.Marshal(request)
	if err != nil {
		t.Fatal(err)
	}
	return send(s, http.MethodPost, "/api/"+route, body)
}

func answerOf[Answer any](t testing.TB, response *httptest.ResponseRecorder, status int) Answer {
	t.Helper()
	var answer Answer
	if err := json.Unmarshal(response.Body.Bytes(), &answer); err != nil || response.Code != status {
		t.Fatalf("status %d, want %d; %v\n%.500s", response.Code, status, err, response.Body)
	}
	return answer
}

func problemOf(t *testing.T, response *httptest.ResponseRecorder, status int) problem {
	t.Helper()
	return answerOf[map[string]problem](t, response, status)["problem"]
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !cmp.Equal(got, want) {
		t.Errorf("%s:\ngot  %+v\nwant %+v", what, got, want)
	}
}
