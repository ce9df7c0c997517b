package outside

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A Trial is a program made ready for one implementation.
type Trial struct {
	// Text is exactly what is sent.
	Text string
	// Program is the tree of Text. With the text protocol it starts with
	// assignments of the initial values, and Setup has none.
	Program *ast.Program
	// Setup has the implementation's choices.
	Setup domain.Setup
	// Expected is what the reference semantics gives for Program and Setup.
	Expected domain.Outcome
}

// Options vary a trial. With the zero Options a program that was parsed keeps
// its parentheses, since a parser's bug may lie in them, and one that was built
// gets the conventional ones.
type Options struct {
	// Parens and Seed are as in [syntax.Style].
	Parens syntax.Parens
	Seed   uint64
	// IntegerBits, unless 0, keeps back a program whose integers reach that many bits.
	IntegerBits int
}

// Prepare makes a trial of a program, or says why it is no fair question: it
// needs a missing feature, hits a limit, cannot be said in the implementation's
// dialect and spelling, or has another outcome under the implementation's choices.
func (i *Implementation) Prepare(ctx context.Context, program *ast.Program, setup domain.Setup, options Options) (trial *Trial, whyNot string) {
	setup.Observer = nil
	reference := direct.Semantics{}
	own := reference.Run(ctx, program, setup)
	if own.Status == domain.StatusLimit {
		return nil, "it hits the limit " + string(own.Limit)
	}
	if setup.Choices != i.Choices {
		matters := func(choices domain.Choices) bool {
			changed := setup
			changed.Choices = choices
			return len(differences(own, reference.Run(ctx, program, changed))) > 0
		}
		if matters(i.Choices) {
			return nil, "it has another outcome under " + blame(setup.Choices, i.Choices, matters)
		}
		setup.Choices = i.Choices
	}

	trial, err := i.write(program, setup, options)
	if err != nil {
		if placed, ok := errors.AsType[*source.Error](err); ok {
			return nil, placed.Message
		}
		return nil, err.Error()
	}
	if missing := feature.Needed(ctx, trial.Program, trial.Setup) &^ i.Features; missing != 0 {
		return nil, "it needs " + strings.Join(missing.Names(), ", ")
	}
	if whyNot := i.foreignNotation(trial.Program); whyNot != "" {
		return nil, whyNot
	}
	trial.Expected = reference.Run(ctx, trial.Program, trial.Setup)
	switch {
	case trial.Expected.Status != own.Status:
		return nil, "it ends otherwise as this implementation would be given it"
	case options.IntegerBits > 0 && reachesBits(ctx, trial, options.IntegerBits):
		return nil, fmt.Sprintf("its integers reach %d bits", options.IntegerBits)
	}
	return trial, ""
}

// blame names a choice of theirs that matters by itself, or else all that are not ours.
func blame(ours, theirs domain.Choices, matters func(domain.Choices) bool) string {
	var differing []string
	for _, name := range wording.Differing(ours, theirs) {
		value := theirs.Get(name)
		if alone := ours; alone.Set(name, value) == nil && matters(alone) {
			return name + "=" + value
		}
		differing = append(differing, name+"="+value)
	}
	return strings.Join(differing, ", ")
}

// write puts a program into the implementation's spelling, and reads it back
// for the tree that the text really has.
func (i *Implementation) write(program *ast.Program, setup domain.Setup, options Options) (*Trial, error) {
	if options.Parens == syntax.ParensConventional && program.File != nil {
		options.Parens = syntax.ParensWritten
	}
	var err error
	if i.text && len(setup.Set) > 0 {
		if program, err = i.withAssignments(program, setup.Set); err != nil {
			return nil, err
		}
		setup.Set = nil
	}
	trial := &Trial{Setup: setup}
	style := syntax.Style{
		Dialect: i.Dialect, Block: i.Block, BracketBodies: i.BracketBodies,
		OneLine: true, Parens: options.Parens, Seed: options.Seed,
	}
	if trial.Text, err = syntax.Print(program, style); err != nil {
		return nil, err
	}
	if trial.Program, err = syntax.Parse(source.NewFile(i.Name, trial.Text), i.Dialect); err != nil {
		return nil, err
	}
	// Its own spelling may be one that we do not read, so that comes last.
	if len(i.Spelling) > 0 {
		style.Spelling = i.Spelling
		trial.Text, err = syntax.Print(program, style)
	}
	return trial, err
}

func (i *Implementation) withAssignments(program *ast.Program, set map[string]domain.Value) (*ast.Program, error) {
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(set)) {
		value := set[name].String()
		if value[0] == '-' && !i.Features.Has(feature.Negation) {
			value = "0 " + value
		}
		fmt.Fprintf(&text, "%s := %s; ", name, value)
	}
	rest, err := syntax.Print(program, syntax.Style{Compact: true, Parens: syntax.ParensWritten})
	if err != nil {
		return nil, err
	}
	return syntax.Parse(source.NewFile(i.Name, text.String()+rest), syntax.Imp)
}

func reachesBits(ctx context.Context, trial *Trial, bits int) bool {
	setup := trial.Setup
	if setup.Choices.MaxInt != domain.Int(0) && setup.Choices.MaxInt.Big().BitLen() < bits {
		return false
	}
	one := big.NewInt(1)
	bound := new(big.Int).Lsh(one, uint(bits-1))
	setup.Choices.MaxInt = domain.BigInt(bound.Sub(bound, one))
	bounded := direct.Semantics{}.Run(ctx, trial.Program, setup)
	return bounded.Error != nil && bounded.Error.Kind == domain.ErrOverflow
}
