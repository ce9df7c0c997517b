package contrast

// To steer towards a branch, the search must see how far each comparison is
// from turning. It runs a copy of the program in which the operands that decide
// something are wrapped in a valof that writes them, and listens to those writes.

import (
	"context"
	"math/big"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A role is what a probed operand is to its operator.
type role uint8

const (
	comparedFirst role = iota
	comparedSecond
	divisor
	connected // by and or or
)

type probe struct {
	site int // the two operands of a comparison share one
	role role
}

// A point is one of the first visits of a run to a site.
type point struct{ side, site, visit int }

// visitsKept is how often a site in a loop is listened to.
const visitsKept = 16

// A reading is what a run had at a point. The gap is the difference of two
// integers compared, or a divisor; for a truth value it is nil.
type reading struct {
	point
	gap  *big.Int
	sign int
}

// A probed is a program with probes in it.
type probed struct {
	side    int
	program *ast.Program
	probes  map[source.Span]probe // by the span of the write
}

// newProbed gives nil if the program has nothing to probe, or is too large to copy.
func newProbed(side int, original *ast.Program, choices domain.Choices) *probed {
	text, err := syntax.Print(original, syntax.Style{})
	if err != nil {
		return nil
	}
	duplicate, err := syntax.Parse(source.NewFile("", text), syntax.Imp)
	if err != nil {
		return nil
	}
	var operations []*ast.Binary
	ast.Inspect(duplicate.Body, func(n ast.Node) bool {
		if operation, ok := n.(*ast.Binary); ok && operation.Op >= domain.Divide {
			operations = append(operations, operation)
		}
		return true
	})
	if len(operations) == 0 {
		return nil
	}

	writes := map[*ast.Write]probe{}
	wrap := func(operand *ast.Expr, p probe) {
		const held = "the operand" // no program has this name
		write := &ast.Write{Value: &ast.Name{Text: held}}
		writes[write] = p
		*operand = &ast.Valof{Body: &ast.Block{Items: []ast.Item{
			&ast.Const{Name: ast.Ident{Text: held}, Value: *operand}, write, &ast.Return{Value: &ast.Name{Text: held}},
		}}}
	}
	for i, operation := range operations {
		first, second := &operation.Left, &operation.Right
		switch site := 2 * i; {
		case operation.Op <= domain.Remainder:
			wrap(second, probe{site, divisor})
		case operation.Op >= domain.And:
			wrap(first, probe{site, connected})
			wrap(second, probe{site + 1, connected})
		default:
			if choices.RightToLeft {
				first, second = second, first
			}
			wrap(first, probe{site, comparedFirst})
			wrap(second, probe{site, comparedSecond})
		}
	}
	p := &probed{side: side, program: ast.NewProgram(nil, duplicate.Body), probes: map[source.Span]probe{}}
	for write, probe := range writes {
		p.probes[write.Span()] = probe
	}
	return p
}

// listen runs the program, and gives its readings in order and the number of rules applied.
func (p *probed) listen(ctx context.Context, setup domain.Setup) (readings []reading, rules int) {
	l := &listener{probed: p, visits: map[int]int{}}
	setup.Observer = l
	run(ctx, p.program, setup, 0)
	return l.readings, l.rules
}

type listener struct {
	*probed
	// waiting has the first operands of the comparisons under way. No jump
	// leaves an expression, so they nest.
	waiting  []domain.Value
	visits   map[int]int
	readings []reading
	rules    int
}

func (l *listener) Enter(*domain.Rule, source.Span, domain.View) { l.rules++ }

func (*listener) Leave(*domain.Rule, source.Span, domain.View) {}

func (l *listener) Event(event domain.Event) {
	if event.Kind != domain.EventOutput {
		return
	}
	p, isProbe := l.probes[event.At]
	if !isProbe {
		return
	}
	switch p.role {
	case comparedFirst:
		l.waiting = append(l.waiting, event.Value)
	case comparedSecond:
		last := len(l.waiting) - 1
		l.compare(p.site, l.waiting[last], event.Value)
		l.waiting = l.waiting[:last]
	case divisor:
		l.compare(p.site, event.Value, domain.Int(0))
	case connected:
		l.note(p.site, nil, truthSign(event.Value == domain.Bool(true) || event.Value == domain.Int(1)))
	}
}

func truthSign(holds bool) int {
	if holds {
		return 0
	}
	return 1
}

// compare notes the gap between two values, or those between their components.
func (l *listener) compare(site int, a, b domain.Value) {
	switch {
	case l.visits[site] >= visitsKept:
	case a.Kind() == domain.Integer && b.Kind() == domain.Integer:
		gap := new(big.Int).Sub(a.Big(), b.Big())
		l.note(site, gap, gap.Sign())
	case a.Len() > 0 && a.Len() == b.Len():
		for i := range min(a.Len(), visitsKept) {
			l.compare(site, a.Part(i), b.Part(i))
		}
	default:
		l.note(site, nil, truthSign(a == b))
	}
}

func (l *listener) note(site int, gap *big.Int, sign int) {
	if visit := l.visits[site]; visit < visitsKept {
		l.visits[site]++
		l.readings = append(l.readings, reading{point{l.side, site, visit}, gap, sign})
	}
}
