package shrink

import (
	"crypto/sha256"
	"fmt"
	"math/big"
	"reflect"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A measure says how simple a case is, field by field. Every step of a descent lowers it, so a descent ends.
type measure struct {
	size      int // nodes, and what the setup would take to write
	intricacy int // of the forms used
	names     int
	magnitude *big.Int // the sum of all integers
}

// givenSize is the size of an initial value: that of the assignment which it stands for.
const givenSize = 3

func measureOf(body *ast.Block, setup domain.Setup) measure {
	m := measure{size: givenSize*len(setup.Set) + len(setup.Input), magnitude: new(big.Int)}
	add := func(v domain.Value) {
		if n := v.Big(); n != nil {
			m.magnitude.Add(m.magnitude, new(big.Int).Abs(n))
			if n.Sign() < 0 {
				m.intricacy++
			}
		}
	}
	names := map[string]bool{}
	ast.Inspect(body, func(n ast.Node) bool {
		m.size++
		m.intricacy += intricacy(n)
		eachName(n, func(name *string, _ bool) { names[*name] = true })
		switch n := n.(type) {
		case *ast.Numeral:
			add(n.Value)
		case *ast.ArrayType:
			add(n.Length)
		default:
		}
		return true
	})
	for _, v := range setup.Set {
		add(v)
	}
	for _, v := range setup.Input {
		add(v)
	}
	m.names = len(names)
	return m
}

func (m measure) less(other measure) bool {
	if order := slices.Compare([]int{m.size, m.intricacy, m.names}, []int{other.size, other.intricacy, other.names}); order != 0 {
		return order < 0
	}
	return m.magnitude.Cmp(other.magnitude) < 0
}

// intricacy ranks nodes, so that of two programs of one size the plainer is kept.
func intricacy(n ast.Node) int {
	switch n := n.(type) {
	case *ast.Numeral, *ast.Skip, *ast.IntType:
		return 0
	case *ast.Boolean, *ast.Write:
		return 1
	case *ast.Name, *ast.Assign:
		return 2
	case *ast.Binary:
		if n.Op == domain.Add || n.Op == domain.Equal {
			return 3
		}
	case *ast.Param:
		return int(n.Mode)
	case *ast.Var:
		return 3 + len(n.Names)
	case *ast.Block:
		if !n.Let {
			return 3
		}
	case *ast.While:
		return 5
	case *ast.FuncCall, *ast.ProcCall:
		rank := 4
		for _, arg := range callOf(n).Args {
			if arg.Marked {
				rank++
			}
		}
		return rank
	default:
	}
	return 4
}

// A fingerprint stands for a case that has been tested.
type fingerprint [sha256.Size]byte

func fingerprintOf(body *ast.Block, setup domain.Setup) fingerprint {
	text := fmt.Append(nil, setup.Choices, setup.Set, setup.Input)
	var spell func(ast.Node)
	spell = func(n ast.Node) {
		text = append(text, reflect.TypeOf(n).String()...)
		eachName(n, func(name *string, _ bool) { text = append(append(text, ' '), *name...) })
		switch n := n.(type) {
		case *ast.Numeral:
			text = fmt.Append(text, n.Value)
		case *ast.Boolean:
			text = fmt.Append(text, n.Value)
		case *ast.Unary:
			text = fmt.Append(text, n.Op)
		case *ast.Binary:
			text = fmt.Append(text, n.Op)
		case *ast.Component:
			text = fmt.Append(text, n.Side)
		case *ast.Block:
			text = fmt.Append(text, n.Let)
		case *ast.Param:
			text = fmt.Append(text, n.Mode)
		case *ast.ArrayType:
			text = fmt.Append(text, n.Length)
		case *ast.FuncCall, *ast.ProcCall:
			for _, arg := range callOf(n).Args {
				text = fmt.Append(text, " ", arg.Marked)
			}
		default:
		}
		text = append(text, '(')
		ast.EachChild(n, spell)
		text = append(text, ')')
	}
	spell(body)
	return sha256.Sum256(text)
}
