// Package action gives a program its meaning in action semantics, after the
// definition of microSpecimen: the semantic functions run, elaborate, execute,
// evaluate and applyOperator translate the tree into a term of action
// notation, and the engine in [notation] performs the term.
//
// The source has microSpecimen's equations in their order, each under the name
// of its production (PROGRAM, CONST, VAR, FUN and so on), and after them those
// for the rest of the language. I is a name, D a declaration, C a command, E an
// expression, O an operator, P a parameter, A an argument and T a type.
// "A …#1" is short for "A then give it label #1".
package action

import (
	"context"

	. "github.com/semlab/semlab/action/notation" //nolint:staticcheck // so that the equations read as they are printed
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
)

// Semantics is the action semantics.
type Semantics struct{}

// Name gives "action".
func (Semantics) Name() string { return "action" }

// Run translates the program and performs its term.
func (Semantics) Run(ctx context.Context, program *ast.Program, setup domain.Setup) domain.Outcome {
	if program.Nodes > manyNodes {
		return runLarge(ctx, program, setup)
	}
	return Perform(ctx, Translate(program, setup), setup.Observer).Outcome
}

// Rules lists the equations of the translation, and then the parts of the notation that they use.
func (Semantics) Rules() []*domain.Rule { return allRules() }

// Translate gives the term of a program, which carries all of setup but its
// observer. The choices logic, order, assign and recursion shape the action
// itself; the others take effect as it is performed.
func Translate(program *ast.Program, setup domain.Setup) Term { return translate(program, setup, nil) }

func translate(program *ast.Program, setup domain.Setup, room *room) Term {
	t := translator{phrases: commonPhrases(), room: room, choices: setup.Choices, identifiers: make([]identifier, len(program.Names))}
	whole := t.run(program)
	return Term{
		Action:  whole,
		Choices: setup.Choices,
		Set:     setup.Set,
		Globals: t.globals(program.Names),
		Input:   setup.Input,
		Fuel:    setup.Fuel,
		File:    program.File,
	}
}

// A translator has the semantic functions as its methods.
type translator struct {
	*phrases
	choices     domain.Choices
	identifiers []identifier // by symbol
	scope       []hiding     // an entry for each declaration in scope, innermost last
	jumps       jumps        // met so far and not yet trapped
	room        *room        // nil unless the program is large
}

// jumps says which escapes an action has in it. A trap is left out around an
// action with none, for then A trap H = A.
type jumps struct{ breaks, continues, returns bool }

// PROGRAM: run⟦D; C⟧ = elaborate D before execute C
//
// microSpecimen has hence. With before, C sees the globals too, and the whole
// produces the bindings of D, which are the final state.
func (t *translator) run(program *ast.Program) Action {
	declarations, commands := splitBlock(program.Outermost())
	actions := t.each(declarations)
	if len(commands) > 0 {
		actions = append(actions, t.executeComSeq(commands))
	}
	return Before(actions...).At(program.Body.At, &ruleRun)
}
