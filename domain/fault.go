package domain

import (
	"fmt"
	"strings"

	"github.com/semlab/semlab/source"
)

// A Fault is why a run stops early: an error of the program, or a limit.
// It is part of a program's meaning, and so deliberately not a Go error.
type Fault struct {
	Kind    ErrorKind // "" for a limit
	Limit   Limit     // "" for an error
	At      source.Span
	Message string
}

// String gives the error's kind, or "limit" and what ran out.
func (f *Fault) String() string {
	if f.Limit != "" {
		return "limit " + string(f.Limit)
	}
	return string(f.Kind)
}

func exhausted(limit Limit) *Fault { return &Fault{Limit: limit} }

func failure(kind ErrorKind, at source.Span, format string, args ...any) *Fault {
	return &Fault{Kind: kind, At: at, Message: fmt.Sprintf(format, args...)}
}

func typeError(at source.Span, format string, args ...any) *Fault {
	return failure(ErrType, at, format, args...)
}

// The faults below are those that a semantics finds for itself. They are here
// so that all five word them alike.

// UnboundRoutine is the fault of calling a free name.
func UnboundRoutine(name string, at source.Span) *Fault {
	return failure(ErrUnbound, at, "no function or procedure %s is in scope here; declare it before this call", name)
}

// RoutineAsValue is the fault of naming a routine without calling it.
func RoutineAsValue(name string, at source.Span) *Fault {
	return typeError(at, "%s is a routine, not a value; call it, as in %s(…)", name, name)
}

// NotAFunction is the fault of calling, in an expression, a name bound to something else.
func NotAFunction(name string, at source.Span) *Fault {
	return typeError(at, "%s is not a function; only a name declared with func can be called in an expression", name)
}

// NotAProcedure is the fault of calling, as a command, a name bound to something else.
func NotAProcedure(name string, at source.Span) *Fault {
	return typeError(at, "%s is not a procedure; only a name declared with proc can be called as a command", name)
}

// ArgumentCount is the fault of a call with too few or too many arguments.
func ArgumentCount(name string, parameters, arguments int, at source.Span) *Fault {
	return typeError(at, "%s needs one argument for each parameter: it has %d, and this call gives %d", name, parameters, arguments)
}

// MarkedArgument is the fault of a call whose argument is marked var though
// its parameter takes a value. position counts from 0.
func MarkedArgument(name string, position int, at source.Span) *Fault {
	return typeError(at, "argument %d of %s is marked var, but its parameter takes a value; drop the mark, or make the parameter var", position+1, name)
}

// NotAVariable is the fault of giving a value where a variable is needed:
// to an assignment, to read, to ref, or as an argument.
func NotAVariable(at source.Span) *Fault {
	return typeError(at, "this needs a variable, not a constant or a computed value; declare one with var")
}

// NoResult is the fault of a valof that reaches its end.
func NoResult(at source.Span) *Fault {
	return failure(ErrNoResult, at, "this block ended without giving a value; end every path through it with return")
}

func (m *Machine) untestable(v Value, at source.Span) *Fault {
	if m.Choices.IntTruth {
		return typeError(at, "with truth=int a test needs 0 or 1, not %s; compare it, as in x != 0", describe(v))
	}
	return typeError(at, "a test needs true or false, not %s; compare it, as in x != 0", describe(v))
}

func (m *Machine) uninitialized(content Value, at source.Span) *Fault {
	place := m.subject.File.Slice(at)
	if place == "" || len(place) > briefWidth || strings.ContainsAny(place, "\r\n") {
		place = "this variable"
	}
	if content.composite() {
		place = "a component of " + place
	}
	return failure(ErrUninitialized, at, "%s is read before it has a value; assign to it first", place)
}

// describe names a value, or the content of a variable, in a message.
func describe(v Value) string {
	if !v.stored() {
		return "a simple variable"
	}
	if v.Kind() == Reference {
		return "a reference"
	}
	return "the " + v.Kind().String() + " " + v.Brief(briefWidth)
}

func describeCell(content Value) string {
	switch {
	case !content.composite():
		return "a simple variable"
	case content.Kind() == Pair:
		return "a pair variable"
	}
	return fmt.Sprintf("an array variable of length %d", content.Len())
}
