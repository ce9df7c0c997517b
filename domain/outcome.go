package domain

import "github.com/semlab/semlab/source"

// Status is how a run ended.
type Status string

// The statuses. A crash is no outcome of the language: it is what a harness
// records for an implementation that gave none.
const (
	StatusOK    Status = "ok"
	StatusError Status = "error"
	StatusLimit Status = "limit"
	StatusCrash Status = "crash"
)

// ErrorKind is a kind of run-time error.
type ErrorKind string

// The kinds of run-time error.
const (
	ErrUnbound       ErrorKind = "unbound"
	ErrUninitialized ErrorKind = "uninitialized"
	ErrType          ErrorKind = "type"
	ErrDivByZero     ErrorKind = "div-by-zero"
	ErrOverflow      ErrorKind = "overflow"
	ErrIndex         ErrorKind = "index"
	ErrNoResult      ErrorKind = "no-result"
	ErrInput         ErrorKind = "input"
)

// ErrorKinds lists the kinds of run-time error.
func ErrorKinds() []ErrorKind {
	return []ErrorKind{ErrUnbound, ErrUninitialized, ErrType, ErrDivByZero, ErrOverflow, ErrIndex, ErrNoResult, ErrInput}
}

// An Outcome is all that can be observed of a run. Values are in their printed form.
type Outcome struct {
	Status Status            `json:"status"`
	Error  *RunError         `json:"error,omitzero"` // with StatusError
	Limit  Limit             `json:"limit,omitzero"` // with StatusLimit
	Crash  string            `json:"crash,omitzero"` // with StatusCrash: what happened
	Output []string          `json:"output"`
	State  map[string]string `json:"state,omitzero"` // with StatusOK
	Steps  int64             `json:"steps"`

	// Unassigned lists the globals that were read but never given or assigned
	// a value. It is advice for the programmer, and is not compared.
	Unassigned []Use `json:"-"`
}

// A RunError is the error in which a program ended.
type RunError struct {
	Kind    ErrorKind   `json:"kind"`
	Line    int         `json:"line"`
	Column  int         `json:"column"`
	Message string      `json:"message"`
	At      source.Span `json:"-"`
}

// A Use is a place where a name was read.
type Use struct {
	Name string
	At   source.Span
}
