package action

import "github.com/semlab/semlab/ast"

// freeNames lists the names that may be used where nothing declares them: the
// globals whose bindings a program's action receives. A routine's name counts
// as free in its own body, as it is with recursion=off.
func freeNames(program *ast.Program) []string {
	s := scope{uses: make([]use, len(program.Names))}
	s.visit(program.Body)
	var free []string
	for symbol, name := range program.Names {
		if s.uses[symbol].free {
			free = append(free, name)
		}
	}
	return free
}

type scope struct {
	uses     []use // by symbol
	declared []*use
}

type use struct {
	declarations int // in scope
	free         bool
}

func (s *scope) visit(n ast.Node) {
	outer := len(s.declared)
	ast.EachChild(n, s.visit)
	switch n := n.(type) {
	case *ast.Name:
		if u := &s.uses[n.Symbol]; u.declarations == 0 {
			u.free = true
		}
	case *ast.Const:
		s.declare(n.Name)
	case *ast.Var:
		s.declare(n.Names...)
	case *ast.Param:
		s.declare(n.Name)
	case *ast.Func:
		s.forget(outer)
		s.declare(n.Name)
	case *ast.Proc:
		s.forget(outer)
		s.declare(n.Name)
	case *ast.Block:
		s.forget(outer)
	default:
	}
}

func (s *scope) declare(names ...ast.Ident) {
	for _, name := range names {
		s.uses[name.Symbol].declarations++
		s.declared = append(s.declared, &s.uses[name.Symbol])
	}
}

// forget ends the scope of all but so many of the declarations.
func (s *scope) forget(keep int) {
	for _, u := range s.declared[keep:] {
		u.declarations--
	}
	s.declared = s.declared[:keep]
}
