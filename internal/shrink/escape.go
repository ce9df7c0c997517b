package shrink

// A descent stops where no one step is simpler, which need not be the smallest
// case. To get out, the shrinker steps sideways, to a case that is no simpler
// but still fails, descends from there, and goes back if it has gained nothing.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

const (
	// smallEnough is a size that is not worth more tests.
	smallEnough = 8
	// escapeTestsPerNode gives a larger case, which has more to gain, more tests.
	escapeTestsPerNode = 25
	// manyTurns is many, but within the fuel of a generated program.
	manyTurns = 150
)

func (s *shrinker) escape() {
	limit := s.limit
	s.limit = min(limit, s.tests+escapeTestsPerNode*s.measure.size)
	if s.measure.size > smallEnough && s.levelInput() {
		s.descend(len(passes))
	}
	for i := 0; i < len(s.nodes) && s.measure.size > smallEnough && !s.spent(); i++ {
		if s.escapeAt(s.nodes[i]) {
			s.limit = min(limit, s.tests+escapeTestsPerNode*s.measure.size)
			s.descend(len(passes))
			i = -1
		}
	}
}

func (s *shrinker) escapeAt(n ast.Node) bool {
	for _, neighbour := range s.neighbours(n) {
		if s.sidestep(asBlock(replace(s.body(), n, neighbour).(ast.Item)), s.best.Setup) {
			return true
		}
	}
	return false
}

// sidestep reports whether a descent from another case ends smaller than the best.
func (s *shrinker) sidestep(body *ast.Block, setup domain.Setup) bool {
	home, homeMeasure := s.best, s.measure
	if !s.accept(body, setup) {
		return false
	}
	if s.descend(structuralPasses); s.measure.size < homeMeasure.size {
		return true
	}
	s.moveTo(home, homeMeasure)
	return false
}

// levelInput makes every input like the largest, which lets go of the reads that only lead up to it.
func (s *shrinker) levelInput() bool {
	setup := s.best.Setup
	count := len(setup.Input)
	if count < 2 || slices.ContainsFunc(setup.Input, func(v domain.Value) bool { return v.Kind() != domain.Integer }) {
		return false
	}
	largest := slices.MaxFunc(setup.Input, func(a, b domain.Value) int { return a.Big().CmpAbs(b.Big()) })
	setup.Input = slices.Repeat([]domain.Value{largest}, count)
	return s.sidestep(clone(s.body()).(*ast.Block), setup)
}

// neighbours are the sideways steps from a node.
func (s *shrinker) neighbours(n ast.Node) []ast.Node {
	var steps []ast.Node
	switch n := n.(type) {
	case *ast.Numeral:
		// A value that stands out lets go of whatever was there to tell it from another.
		if small, ok := n.Value.Small(); ok && small < 2 {
			steps = append(steps, number(2-small*2), number(1+small*2))
		}
		// One long loop or recursion may do the work of many short ones.
		if small, ok := n.Value.Small(); ok && small > 0 && small < manyTurns && s.measure.size > 2*smallEnough {
			steps = append(steps, number(manyTurns))
		}
	case *ast.Boolean:
		steps = append(steps, &ast.Boolean{Value: !n.Value})
	case *ast.Name:
		names, routines := s.names()
		for _, name := range names[:min(len(names), 4)] {
			if name != n.Text && !routines[name] {
				steps = append(steps, &ast.Name{Text: name})
			}
		}
	case *ast.Binary:
		steps = append(steps, &ast.Binary{Op: n.Op, Left: n.Right, Right: n.Left})
	case *ast.If:
		if n.Else != nil {
			steps = append(steps, &ast.If{Cond: n.Cond, Then: n.Else, Else: n.Then})
		}
	case *ast.While:
		// Two turns written out let go of the counter.
		turn := func() ast.Item { return &ast.If{Cond: n.Cond, Then: withoutLoopJumps(n.Body).(ast.Command)} }
		steps = append(steps, &ast.Block{Items: []ast.Item{turn(), turn()}})
	case *ast.Block:
		for i := 1; i < len(n.Items); i++ {
			steps = append(steps, spliced(n, i-1, i+1, n.Items[i], n.Items[i-1]))
		}
	default:
	}
	return steps
}
