package contrast

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A firstUse is what a program does first with a global.
type firstUse uint8

const (
	unnamed     firstUse = iota
	overwritten          // surely, and before anything can read it
	maybeRead
)

// matters reports whether the initial value of a global can show in an outcome.
// Temporaries are many, and varying them would spread a search thin.
func (s *survey) matters(name string, compared bool) bool {
	return slices.ContainsFunc(s.uses, func(uses map[string]firstUse) bool {
		return uses[name] == maybeRead || uses[name] == unnamed && compared
	})
}

// A survey is what the text of some programs says about their starts.
type survey struct {
	globals  map[string]*sort
	uses     []map[string]firstUse // for each program, of the globals that it names
	numerals []domain.Value        // in source order
	reads    int                   // the most read commands in one program
	rereads  bool                  // a read stands in a loop or a routine
}

func (s *survey) add(program *ast.Program, choices domain.Choices) {
	w := surveyor{survey: s, choices: choices, truth: booleans, declared: map[string][]*sort{}, used: map[string]firstUse{}}
	if choices.IntTruth {
		w.truth = integers
	}
	w.visit(program.Body)
	s.reads, s.uses = max(s.reads, w.readsSeen), append(s.uses, w.used)
}

type surveyor struct {
	*survey
	choices   domain.Choices
	truth     kinds
	declared  map[string][]*sort // by name, the innermost last
	inScope   []string
	result    *sort // of the innermost valof
	repeating int   // the enclosing loops and routines
	branching int   // the enclosing if commands
	readsSeen int
	used      map[string]firstUse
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
	if w.used[name] == unnamed {
		w.used[name] = maybeRead
	}
	if w.globals[name] == nil {
		w.globals[name] = &sort{}
	}
	return w.globals[name]
}

// store gives the sort of a place that is stored into.
func (w *surveyor) store(place ast.Expr) *sort {
	certain := w.repeating == 0 && w.branching == 0 && w.result == nil
	if name, ok := place.(*ast.Name); ok && certain && len(w.declared[name.Text]) == 0 && w.used[name.Text] == unnamed {
		w.used[name.Text] = overwritten
	}
	return w.visit(place)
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
		w.visit(n.Value).join(w.store(n.Place))
	case *ast.Write:
		w.visit(n.Value)
	case *ast.Read:
		w.store(n.Place).root().shared |= integers
		w.readsSeen++
		w.rereads = w.rereads || w.repeating > 0
	case *ast.If:
		w.visit(n.Cond).demand(w.truth)
		w.branching++
		w.visit(n.Then)
		w.visit(n.Else)
		w.branching--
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
