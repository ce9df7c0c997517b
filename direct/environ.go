package direct

// Environ = Identifier → (Bindable + unbound)
//
// An environment is a value: overlay makes a new one and the old still means
// what it did, so a routine simply keeps the environment of its declaration.
//
// It is a short list of the latest bindings, ending in a table of the rest. The
// list makes a parameter or a local cost one small allocation, and the table
// keeps find quick among thousands of names.

import (
	"cmp"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// A valueOrVariable is a variable if it has one, else a value.
type valueOrVariable struct {
	value    domain.Value
	variable *domain.Variable
}

// A bindable is a routine if it has one, else a value or a variable.
type bindable struct {
	valueOrVariable
	routine *routine
}

func constant(val domain.Value) bindable {
	return bindable{valueOrVariable: valueOrVariable{value: val}}
}

func variable(target *domain.Variable) bindable {
	return bindable{valueOrVariable: valueOrVariable{variable: target}}
}

// A binding is an environment of one name.
type binding struct {
	symbol domain.Symbol
	name   *ast.Ident
	bindable
}

// An environ is a binding laid over outer or, once it has settled, a table of
// both. The empty environment is nil.
type environ struct {
	binding
	outer *environ
	table *table
}

// maxUnsettled is the length of the list: enough for the locals of most routines.
const maxUnsettled = 4

// bind(I, b) = λI'. if I' = I then b else unbound
func bind(name *ast.Ident, to bindable) binding { return binding{name.Symbol, name, to} }

// overlay(ρ', ρ) = λI. if ρ' I = unbound then ρ I else ρ' I
func overlay(b binding, env *environ) *environ {
	for rest, length := env, 1; rest != nil && rest.table == nil; rest, length = rest.outer, length+1 {
		if length == maxUnsettled {
			rest.settle()
		}
	}
	return &environ{binding: b, outer: env}
}

// settle turns the last of a list into a table. That changes no meaning, so it
// is done in place, once for all the calls and iterations that build on env.
func (env *environ) settle() {
	var older *table
	if env.outer != nil {
		older = env.outer.table
	}
	b := env.binding // a copy, or each table would keep all earlier ones alive
	env.outer, env.table = nil, older.with(uint(b.symbol), &b)
}

// find(ρ, I) = ρ I, with nil for unbound
func find(env *environ, name domain.Symbol) *binding {
	for ; env != nil; env = env.outer {
		if env.symbol == name {
			return &env.binding
		}
		if env.table != nil {
			return env.table.at(uint(name))
		}
	}
	return nil
}

// declared lists the names in scope. Scope is static, so the order of the
// source is the order in which they were bound.
func declared(env *environ) []domain.Binding {
	inScope := env.inSourceOrder()
	list := make([]domain.Binding, len(inScope))
	for i, b := range inScope {
		list[i] = domain.Binding{Name: b.name.Text, Constant: b.value, Variable: b.variable, Routine: b.routine != nil}
	}
	return list
}

func (env *environ) inSourceOrder() []*binding {
	var all []*binding
	for rest := env; rest != nil; rest = rest.outer {
		if rest.table == nil {
			all = append(all, &rest.binding)
		}
		all = rest.table.appendTo(all)
	}
	all = slices.DeleteFunc(all, func(b *binding) bool { return find(env, b.symbol).name != b.name })
	slices.SortFunc(all, func(a, b *binding) int {
		// The names of a tree that was built, not parsed, have no places.
		return cmp.Or(cmp.Compare(a.name.At.Start, b.name.At.Start), cmp.Compare(a.symbol, b.symbol))
	})
	return all
}
