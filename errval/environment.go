package errval

// Env is Hardin's association list: a new binding goes in front and hides older
// ones of its name. A list never changes, so a closure just keeps the one that
// it was declared in, and leaving a block undoes nothing.
//
// Searching a long list would make long programs quadratic. So a search walks
// only the newest few bindings, and then asks an index of all the rest.

import (
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// An environment is its newest binding. The empty one is nil.
type environment struct {
	name   domain.Symbol
	length int32
	older  *environment
	denotation
	index *index // of this binding and all older ones; made when first needed
}

// A denotation is what a name is bound to: a closure, else a reference, else a constant.
type denotation struct {
	cst     domain.Value
	ref     *domain.Variable
	closure *closure
}

// A closure is a routine with the environment of its declaration.
type closure struct {
	params    []*ast.Param
	function  ast.Expr    // the body of a function
	procedure ast.Command // or that of a procedure
	env       *environment
}

// with is (name, d) ⊕ Env.
func (env *environment) with(name domain.Symbol, d denotation) *environment {
	length := int32(1)
	if env != nil {
		length += env.length
	}
	return &environment{name: name, length: length, older: env, denotation: d}
}

// withValue binds name to a constant or a reference.
func (env *environment) withValue(name domain.Symbol, v value) *environment {
	return env.with(name, denotation{cst: v.cst, ref: v.ref})
}

// stride is how far apart the indexed bindings are. A search also walks at
// least this far, so that a few short-lived bindings never pay for an index.
const stride = 8

// lookup is Env(name), or nil if name ∉ dom(Env).
func (env *environment) lookup(name domain.Symbol) *denotation {
	for walked := 0; env != nil; env, walked = env.older, walked+1 {
		if env.name == name {
			return &env.denotation
		}
		if walked >= stride && env.length%stride == 0 {
			return env.indexed().lookup(name)
		}
	}
	return nil
}

// indexed gives the index of an environment whose length is a multiple of stride.
func (env *environment) indexed() *index {
	if env == nil {
		return nil
	}
	if env.index == nil {
		var newest [stride]*environment
		rest := env
		for i := range newest {
			newest[i], rest = rest, rest.older
		}
		env.index = rest.indexed()
		for _, binding := range slices.Backward(newest[:]) {
			env.index = env.index.with(binding, binding.name)
		}
	}
	return env.index
}

// list gives all the bindings, earliest first.
func (env *environment) list(names []string) []domain.Binding {
	if env == nil {
		return nil
	}
	bindings := make([]domain.Binding, env.length)
	for ; env != nil; env = env.older {
		bindings[env.length-1] = domain.Binding{Name: names[env.name], Constant: env.cst, Variable: env.ref, Routine: env.closure != nil}
	}
	return bindings
}

// An index is a persistent digital search tree: the way down to a name's
// binding is spelt by the digits of its symbol. The empty one is nil.
type index struct {
	binding  *environment
	branches [radix]*index
}

const radix = 4

// with adds or replaces a binding, and shares all but the path to it.
func (tree *index) with(binding *environment, digits domain.Symbol) *index {
	if tree == nil {
		return &index{binding: binding}
	}
	changed := *tree
	if tree.binding.name == binding.name {
		changed.binding = binding
	} else {
		changed.branches[digits%radix] = tree.branches[digits%radix].with(binding, digits/radix)
	}
	return &changed
}

func (tree *index) lookup(name domain.Symbol) *denotation {
	for digits := name; tree != nil; tree, digits = tree.branches[digits%radix], digits/radix {
		if tree.binding.name == name {
			return &tree.binding.denotation
		}
	}
	return nil
}
