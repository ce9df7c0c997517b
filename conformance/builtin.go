package conformance

import (
	"github.com/semlab/semlab/action"
	"github.com/semlab/semlab/continuation"
	"github.com/semlab/semlab/core"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/errval"
)

// Builtin lists the five semantics. The first, direct, is the reference.
func Builtin() []Semantics {
	return []Semantics{
		direct.Semantics{},
		continuation.Semantics{},
		core.Semantics{},
		action.Semantics{},
		errval.Semantics{},
	}
}
