package web

// A run is a row of moments: at each, a rule is entered or left. No run is kept.
// Runs are deterministic, so a request runs the program again and gets one page
// of moments, each of which says where a step over it or out of it leads.

import (
	"context"
	"errors"
	"slices"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/suggest"
)

// A stepRequest asks for the page that starts at the first moment which is
// neither before From nor before so many events.
type stepRequest struct {
	form
	Semantics string `json:"semantics"`
	From      int    `json:"from"`
	// Events are the same in every semantics, so they carry a position from one to another.
	AfterEvents int `json:"after_events"`
}

type stepAnswer struct {
	Moments []moment             `json:"moments"`
	Rules   map[string]ruleEntry `json:"rules"` // those of the moments, by name
	Total   int                  `json:"total"`
	// Ending is how the run ends, or "" if it goes on past the last moment.
	Ending string `json:"ending"`
}

type ruleEntry struct {
	Head     string `json:"head"`
	Equation string `json:"equation"`
}

// An application is a rule applied to a phrase.
type application struct {
	Rule  string `json:"rule"`
	Place place  `json:"place"`
	Enter int    `json:"enter"` // the moment at which it is entered
}

type moment struct {
	Index int `json:"index"` // it is Enter or Leave
	application
	Leave  int           `json:"leave"`  // the moment at which the rule is left, or else the last
	Out    int           `json:"out"`    // the same for the rule around it
	Depth  int           `json:"depth"`  // how many rules are around it
	Within []application `json:"within"` // the innermost of those, outermost first

	Leaving   bool    `json:"leaving"`
	Abandoned bool    `json:"abandoned,omitzero"`
	Result    string  `json:"result,omitzero"`
	Notes     []named `json:"notes"`
	State     []named `json:"state"`
	StateLen  int     `json:"state_length"`

	Events    []event  `json:"events"` // since the moment before
	EventsLen int      `json:"events_so_far"`
	Output    []string `json:"output"` // the latest values
	OutputLen int      `json:"output_length"`
}

type event struct {
	Kind domain.EventKind `json:"kind"`
	Text string           `json:"text"` // the value, or the routine's name
}

func (s *Server) step(ctx context.Context, request stepRequest) (stepAnswer, *problem) {
	j, p := request.load()
	if p != nil {
		return stepAnswer{}, p
	}
	if !slices.Contains(s.steppable(), request.Semantics) {
		return stepAnswer{}, badField("semantics", suggest.Unknown("semantics", request.Semantics, s.steppable()))
	}
	if request.From < 0 {
		return stepAnswer{}, badField("from", errors.New("moments count from 0"))
	}
	chosen := slices.IndexFunc(s.semantics, func(each conformance.Semantics) bool { return each.Name() == request.Semantics })

	ctx, stop := context.WithCancel(ctx)
	defer stop()
	r := newRecorder(j.places, request.From, request.AfterEvents, stop)
	j.setup.Observer = r
	ended := conformance.Run(ctx, s.semantics[chosen], j.program, j.setup)

	answer := stepAnswer{Moments: r.page(), Rules: r.rules, Total: r.moments}
	if !r.cut {
		answer.Ending = j.show(ended.Outcome).Ending
	}
	return answer, nil
}
