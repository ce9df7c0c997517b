package contrast

// A start should give a boolean to a global that is tested and an integer to
// one that is added to, or else nearly every start ends in a type error. This
// file guesses which is which. It is no type checker: it rejects nothing, and a
// global may be taken for both.

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// kinds is a set of the kinds of initial value.
type kinds uint8

const (
	integers kinds = 1 << iota
	booleans
)

// A part names a sort within another: a component, an element, what a reference
// points to, a function's result, or from 0 up a routine's parameter.
type part int

const (
	firstPart part = -1 - iota
	secondPart
	elementPart
	targetPart
	resultPart
)

// A sort is what is known of a name or an expression. Sorts between which a
// value passes are joined into a class, which its root stands for.
type sort struct {
	own    kinds // what an operator or a test demands of this very name
	parent *sort
	shared kinds // of a root: what is known of any member
	parts  map[part]*sort
}

func (s *sort) root() *sort {
	for s.parent != nil {
		if s.parent.parent != nil {
			s.parent = s.parent.parent
		}
		s = s.parent
	}
	return s
}

func (s *sort) part(p part) *sort {
	root := s.root()
	if root.parts == nil {
		root.parts = map[part]*sort{}
	}
	if root.parts[p] == nil {
		root.parts[p] = &sort{}
	}
	return root.parts[p]
}

func (s *sort) join(other *sort) *sort {
	if a, b := s.root(), other.root(); a != b {
		b.parent = a
		a.shared |= b.shared
		for p, inner := range b.parts {
			a.part(p).join(inner)
		}
	}
	return s
}

func (s *sort) demand(k kinds) {
	s.own |= k
	s.root().shared |= k
}

// kinds prefers a name's own uses to those of its class, since one variable may
// hold an integer first and a boolean later.
func (s *sort) kinds() kinds {
	switch {
	case s.own != 0:
		return s.own
	case s.root().shared != 0:
		return s.root().shared
	}
	return integers
}

// A survey is what the text of some programs says about their starts.
type survey struct {
	globals  map[string]*sort
	numerals []domain.Value // in source order
	reads    int            // the most read commands in one program
	rereads  bool           // a read stands in a loop or a routine
}

func (s *survey) add(program *ast.Program, choices domain.Choices) {
	w := surveyor{survey: s, choices: choices, truth: booleans, declared: map[string][]*sort{}}
	if choices.IntTruth {
		w.truth = integers
	}
	w.visit(program.Body)
	s.reads = max(s.reads, w.readsSeen)
}

type surveyor struct {
	*survey
	choices   domain.Choices
	truth     kinds
	declared  map[string][]*sort // by name, the innermost last
	inScope   []string
	result    *sort // of the innermost valof
	repeating int   // the enclosing loops and routines
	readsSeen int
}

func (w *surveyor) declare(name ast.Ident, s *sort) {
	w.declared[name.Text] = append(w.declared[name.Text], s)
	w.inScope = append(w.inScope, name.Text)
}

// forget ends the scope of all but so many of the declarations.
func (w *surveyor) forget(keep int) {
	for _, name := range w.inScope[keep:] {
		w.declared[name] = w.declared[name][:len(w.declared[name])-1]
	}
	w.inScope = w.inScope[:keep]
}

func (w *surveyor) lookup(name string) *sort {
	if sorts := w.declared[name]; len(sorts) > 0 {
		return sorts[len(sorts)-1]
	}
	if w.globals[name] == nil {
		w.globals[name] = &sort{}
	}
	return w.globals[name]
}

// visit gives the sort of a phrase. That of a command, or of nil, knows nothing.
func (w *surveyor) visit(n ast.Node) *sort {
	s := &sort{}
	switch n := n.(type) {
	case *ast.Numeral:
		w.numerals = append(w.numerals, n.Value)
		s.shared = integers
	case *ast.IntType:
		s.shared = integers
	case *ast.Boolean, *ast.BoolType:
		s.shared = w.truth
	case *ast.Name:
		return w.lookup(n.Text)
	case *ast.Unary:
		if s.shared = integers; n.Op == domain.Not {
			s.shared = w.truth
		}
		w.visit(n.Operand).demand(s.shared)
	case *ast.Binary:
		s.shared = w.operate(n.Op, w.visit(n.Left), w.visit(n.Right))
	case *ast.Conditional:
		w.visit(n.Cond).demand(w.truth)
		s.join(w.visit(n.Then)).join(w.visit(n.Else))
	case *ast.Pair:
		s.parts = map[part]*sort{firstPart: w.visit(n.First), secondPart: w.visit(n.Second)}
	case *ast.PairType:
		s.parts = map[part]*sort{firstPart: w.visit(n.First), secondPart: w.visit(n.Second)}
	case *ast.Component:
		return w.visit(n.Pair).part(firstPart - part(n.Side))
	case *ast.Array:
		w.numerals = append(w.numerals, domain.Int(int64(len(n.Elements))))
		for _, element := range n.Elements {
			s.part(elementPart).join(w.visit(element))
		}
	case *ast.ArrayType:
		w.numerals = append(w.numerals, n.Length)
		s.part(elementPart).join(w.visit(n.Element))
	case *ast.Index:
		w.visit(n.Index).demand(integers)
		return w.visit(n.Array).part(elementPart)
	case *ast.Ref:
		s.parts = map[part]*sort{targetPart: w.visit(n.Place)}
	case *ast.RefType:
		s.parts = map[part]*sort{targetPart: w.visit(n.Target)}
	case *ast.Deref:
		return w.visit(n.Reference).part(targetPart)
	case *ast.Valof:
		outer := w.result
		w.result = s
		w.visit(n.Body)
		w.result = outer
	case *ast.FuncCall:
		return w.call(n.Call).part(resultPart)
	case *ast.ProcCall:
		w.call(n.Call)
	case *ast.Skip, *ast.Break, *ast.Continue:
	case *ast.Assign:
		w.visit(n.Place).join(w.visit(n.Value))
	case *ast.Write:
		w.visit(n.Value)
	case *ast.Read:
		w.visit(n.Place).root().shared |= integers
		w.readsSeen++
		w.rereads = w.rereads || w.repeating > 0
	case *ast.If:
		w.visit(n.Cond).demand(w.truth)
		w.visit(n.Then)
		w.visit(n.Else)
	case *ast.While:
		w.repeating++
		w.visit(n.Cond).demand(w.truth)
		w.visit(n.Body)
		w.repeating--
	case *ast.Block:
		defer w.forget(len(w.inScope))
		for _, item := range n.Items {
			w.visit(item)
		}
	case *ast.Return:
		if n.Value != nil {
			w.result.join(w.visit(n.Value))
		}
	case *ast.Const:
		w.declare(n.Name, s.join(w.visit(n.Type)).join(w.visit(n.Value)))
	case *ast.Var:
		for _, name := range n.Names { // there is a value only with one name
			w.declare(name, w.visit(n.Type).join(w.visit(n.Value)))
		}
	case *ast.Param:
		w.declare(n.Name, s.join(w.visit(n.Type)))
	case *ast.Func:
		s.part(resultPart).join(w.visit(n.Result))
		w.routine(s, n.Name, n.Params, n.Body)
	case *ast.Proc:
		w.routine(s, n.Name, n.Params, n.Body)
	}
	return s
}

// operate notes what an operator demands, and gives the kind of its result.
func (w *surveyor) operate(op domain.BinaryOp, left, right *sort) kinds {
	operands, result := integers, w.truth
	switch {
	case op == domain.Equal || op == domain.NotEqual:
		left.join(right)
		return result
	case op == domain.And || op == domain.Or:
		operands = w.truth
	case op <= domain.Remainder:
		result = integers
	}
	left.demand(operands)
	right.demand(operands)
	return result
}

func (w *surveyor) routine(s *sort, name ast.Ident, params []*ast.Param, body ast.Node) {
	outer := len(w.inScope)
	if !w.choices.NoRecursion {
		w.declare(name, s)
	}
	for i, param := range params {
		s.part(part(i)).join(w.visit(param))
	}
	w.repeating++
	s.part(resultPart).join(w.visit(body))
	w.repeating--
	w.forget(outer)
	w.declare(name, s)
}

// call gives the routine's sort. A free name that is called is no global.
func (w *surveyor) call(c ast.Call) *sort {
	routine := &sort{}
	if len(w.declared[c.Name.Text]) > 0 {
		routine = w.lookup(c.Name.Text)
	}
	for i, arg := range c.Args {
		routine.part(part(i)).join(w.visit(arg.Value))
	}
	return routine
}
