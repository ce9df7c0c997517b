package contrast

// The smallest programs are few enough to try them all, in order of size. They
// have few names, one operator of each family and at most two items; anything
// else is left to the generator.

import (
	"iter"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A maker builds a phrase afresh, as no node may stand in two programs.
type maker[N ast.Node] func() N

type (
	exprMaker = maker[ast.Expr]
	itemMaker = maker[ast.Item]
)

// largestEnumerated ends the enumeration of a grammar that has few phrases.
const largestEnumerated = 7

type enumerator struct {
	variables []string // the first is the one that is declared
	routine   string
	numerals  []domain.Value
	// sayable keeps a phrase that no program can hold from being built upon. It may be nil.
	sayable func(*ast.Program) bool

	// These have the phrases of each size, once one that is larger needs them.
	exprs map[int][]exprMaker
	items map[int][]itemMaker
}

// programs yields programs whose sizes never fall.
func (e *enumerator) programs() iter.Seq[*ast.Program] {
	if e.exprs == nil {
		e.exprs, e.items = map[int][]exprMaker{}, map[int][]itemMaker{}
	}
	return func(yield func(*ast.Program) bool) {
		for size := 1; size <= largestEnumerated; size++ {
			for _, item := range e.newItems(size) {
				if !yield(programOf(item())) {
					return
				}
			}
			for firstSize := 1; firstSize < size; firstSize++ {
				for _, first := range e.itemsOf(firstSize) {
					// What has no declaration first seldom changes what follows.
					if _, declares := first().(ast.Decl); !declares {
						continue
					}
					for _, second := range e.itemsOf(size - firstSize) {
						if !yield(programOf(first(), second())) {
							return
						}
					}
				}
			}
		}
	}
}

func programOf(items ...ast.Item) *ast.Program { return ast.NewProgram(nil, &ast.Block{Items: items}) }

func (e *enumerator) call() ast.Call { return ast.Call{Name: ast.Ident{Text: e.routine}} }

func (e *enumerator) declaration(value ast.Expr) ast.Item {
	return &ast.Var{Names: []ast.Ident{{Text: e.variables[0]}}, Value: value}
}

// fits reports whether an item can be said, alone or where the variable is declared.
func (e *enumerator) fits(item itemMaker) bool {
	return e.sayable == nil || e.sayable(programOf(item())) || e.sayable(programOf(e.declaration(&ast.Numeral{}), item()))
}

func (e *enumerator) itemsOf(size int) []itemMaker {
	if _, known := e.items[size]; !known {
		e.items[size] = slices.DeleteFunc(e.newItems(size), func(item itemMaker) bool { return !e.fits(item) })
	}
	return e.items[size]
}

func (e *enumerator) exprsOf(size int) []exprMaker {
	if _, known := e.exprs[size]; !known && size > 0 {
		var kept []exprMaker
		for _, expr := range e.newExprs(size) {
			if e.fits(func() ast.Item { return &ast.Write{Value: expr()} }) || e.fits(func() ast.Item { return e.declaration(expr()) }) ||
				e.fits(func() ast.Item { return &ast.Assign{Place: &ast.Name{Text: e.variables[0]}, Value: expr()} }) {
				kept = append(kept, expr)
			}
		}
		e.exprs[size] = kept
	}
	return e.exprs[size]
}

// operands yields the pairs of expressions whose sizes add up to size.
func (e *enumerator) operands(size int) iter.Seq2[exprMaker, exprMaker] {
	return func(yield func(exprMaker, exprMaker) bool) {
		for leftSize := size - 1; leftSize > 0; leftSize-- {
			for _, left := range e.exprsOf(leftSize) {
				for _, right := range e.exprsOf(size - leftSize) {
					if !yield(left, right) {
						return
					}
				}
			}
		}
	}
}

// newExprs lists the expressions of one size, the plainest first.
func (e *enumerator) newExprs(size int) []exprMaker {
	var made []exprMaker
	add := func(exprs ...exprMaker) { made = append(made, exprs...) }
	if size == 1 {
		for _, n := range e.numerals {
			add(func() ast.Expr { return &ast.Numeral{Value: n} })
		}
		add(func() ast.Expr { return &ast.Boolean{Value: true} })
		for _, name := range e.variables {
			add(func() ast.Expr { return &ast.Name{Text: name} })
		}
		add(func() ast.Expr { return &ast.FuncCall{Call: e.call()} })
	}
	for _, op := range []domain.BinaryOp{domain.Add, domain.Subtract, domain.Divide, domain.Equal, domain.Or} {
		for left, right := range e.operands(size - 1) {
			add(func() ast.Expr { return &ast.Binary{Op: op, Left: left(), Right: right()} })
		}
	}
	for _, operand := range e.exprsOf(size - 1) {
		add(func() ast.Expr { return &ast.Unary{Op: domain.Negate, Operand: operand()} },
			func() ast.Expr { return &ast.Array{Elements: []ast.Expr{operand()}} },
			func() ast.Expr { return &ast.Deref{Reference: operand()} })
		if isPlace(operand()) {
			add(func() ast.Expr { return &ast.Ref{Place: operand()} })
		}
	}
	return made
}

func isPlace(e ast.Expr) bool {
	switch e.(type) {
	case *ast.Name, *ast.Deref:
		return true
	default:
		return false
	}
}

// newItems lists the declarations and commands of one size, the plainest first.
func (e *enumerator) newItems(size int) []itemMaker {
	var made []itemMaker
	add := func(items ...itemMaker) { made = append(made, items...) }
	around := func(item func(ast.Expr) ast.Item) {
		if !e.fits(func() ast.Item { return item(&ast.Numeral{}) }) {
			return
		}
		for _, value := range e.exprsOf(size - 1) {
			add(func() ast.Item { return item(value()) })
		}
	}
	variable, routine := ast.Ident{Text: e.variables[0]}, ast.Ident{Text: e.routine}
	if size == 1 {
		add(func() ast.Item { return e.declaration(nil) }, func() ast.Item { return &ast.ProcCall{Call: e.call()} })
		return made
	}
	around(func(value ast.Expr) ast.Item { return &ast.Write{Value: value} })
	for place, value := range e.operands(size - 1) {
		if isPlace(place()) {
			add(func() ast.Item { return &ast.Assign{Place: place(), Value: value()} })
		}
	}
	around(e.declaration)
	around(func(value ast.Expr) ast.Item { return &ast.Const{Name: variable, Value: value} })
	for _, body := range e.itemsOf(size - 1) {
		if _, isCommand := body().(ast.Command); isCommand {
			add(func() ast.Item { return &ast.Proc{Name: routine, Body: body().(ast.Command)} })
		}
	}
	return made
}
