package action

// A term is several times the size of its tree. So a large program is
// translated under the guard on time and memory, as its term is then performed.

import (
	"context"

	"github.com/semlab/semlab/action/notation"
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

const (
	manyNodes   = 100_000
	phraseBytes = 256 // about what the action of one phrase takes
)

// A room is what a translation may use. The nil room is never exhausted.
type room struct {
	machine *domain.Machine
	limit   *domain.Fault
}

// exhausted charges for one more phrase, and reports whether a limit has been met.
func (r *room) exhausted() bool {
	if r != nil && r.limit == nil {
		r.limit = r.machine.Charge(phraseBytes)
	}
	return r != nil && r.limit != nil
}

func runLarge(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	var term notation.Term
	translation := domain.Run(ctx, domain.Subject{}, domain.Setup{}, func(m *domain.Machine) ([]domain.Binding, *domain.Fault) {
		r := &room{machine: m}
		term = translate(program, setup, r)
		return nil, r.limit
	})
	if translation.Status != domain.StatusOK {
		return translation
	}
	return notation.Perform(ctx, term, setup.Observer).Outcome
}
