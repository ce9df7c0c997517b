// Package contrast searches for differences: between the outcomes of one
// program under other choices ([Choices]), between two programs ([Equiv]), and
// between two dialects or lists of choices ([Distinguish]).
//
// All three compare status, error kind, output and state, and neither steps nor
// positions. The five semantics agree, so the searches run only the fastest.
package contrast

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/domain"
)

// run runs a program, for no longer than timeout unless that is 0.
func run(ctx context.Context, program *ast.Program, setup domain.Setup, timeout time.Duration) domain.Outcome {
	if timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, timeout)
		defer cancel()
	}
	return conformance.Run(ctx, core.Semantics{}, program, setup).Outcome
}

// same reports whether two outcomes have equal status, error kind, output and state.
func same(a, b domain.Outcome) bool {
	return a.Status == b.Status && errorKind(a) == errorKind(b) && slices.Equal(a.Output, b.Output) && maps.Equal(a.State, b.State)
}

func errorKind(o domain.Outcome) domain.ErrorKind {
	if o.Error == nil {
		return ""
	}
	return o.Error.Kind
}

// stopped reports whether a limit cut the run short, so that its end is unknown.
func stopped(o domain.Outcome) bool { return o.Status == domain.StatusLimit }

// outputsConflict reports whether neither output is the beginning of the other.
func outputsConflict(a, b domain.Outcome) bool {
	shared := min(len(a.Output), len(b.Output))
	return !slices.Equal(a.Output[:shared], b.Output[:shared])
}
