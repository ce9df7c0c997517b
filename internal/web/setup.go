package web

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A form is a set-up as it is typed. Its fields are named after the flags of run.
type form struct {
	Program string `json:"program"`
	Dialect string `json:"dialect"` // "" for imp
	Choose  string `json:"choose"`  // "logic=short, order=right"
	Set     string `json:"set"`     // "x=5, done=true"
	Input   string `json:"input"`   // "1, 2, 3"
	Fuel    *int64 `json:"fuel"`    // nil for the default
}

// A job is a form that has been understood.
type job struct {
	program *ast.Program
	setup   domain.Setup
	places  places
}

func (f form) load() (*job, *problem) {
	dialect, err := syntax.LookupDialect(cmp.Or(f.Dialect, string(syntax.Imp)))
	if err != nil {
		return nil, badField("dialect", err)
	}
	// The text is taken as it is, so that offsets into it are the editor's too.
	file := source.NewFile("program", f.Program)
	j := &job{places: placesIn(file)}
	if j.program, err = syntax.Parse(file, dialect); err != nil {
		return nil, j.syntaxProblem(file, err)
	}
	if j.setup.Choices, err = parseChoices(f.Choose, dialect.Choices()); err != nil {
		return nil, badField("choose", err)
	}
	if j.setup.Set, err = parseInitialValues(f.Set); err != nil {
		return nil, badField("set", err)
	}
	if j.setup.Input, err = parseInput(f.Input); err != nil {
		return nil, badField("input", err)
	}
	if j.setup.Fuel = defaultFuel; f.Fuel != nil {
		j.setup.Fuel = *f.Fuel
	}
	if j.setup.Fuel < 1 || j.setup.Fuel > maxFuel {
		return nil, badField("fuel", fmt.Errorf("fuel must be from 1 to %d here; semlab run takes more", maxFuel))
	}
	return j, nil
}

func (j *job) syntaxProblem(file *source.File, err error) *problem {
	p := badField("program", err)
	if placed, ok := errors.AsType[*source.Error](err); ok {
		p.Message, p.Hint = phrase.Cut(placed.Message, shownWidth), phrase.Cut(placed.Hint, shownWidth)
		p.Place = new(j.places.of(placed.At))
	}
	if detected, err := syntax.Parse(file, ""); err == nil {
		p.Fits = detected.Dialect
	}
	return p
}

var equalsSign = regexp.MustCompile(`\s*:?=\s*`)

// items splits a list at commas, semicolons and spaces, but keeps "x = 5" together.
func items(list string) []string {
	list = strings.ReplaceAll(equalsSign.ReplaceAllString(list, "="), "−", "-")
	return strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) })
}

func parseChoices(list string, choices domain.Choices) (domain.Choices, error) {
	for _, item := range items(list) {
		name, value, ok := strings.Cut(item, "=")
		if !ok {
			return choices, fmt.Errorf("a choice is NAME=VALUE, as in division=floor, not %q", item)
		}
		if err := choices.Set(name, value); err != nil {
			return choices, err
		}
	}
	return choices, nil
}

func parseInitialValues(list string) (map[string]domain.Value, error) {
	values := map[string]domain.Value{}
	for _, item := range items(norm.NFC.String(list)) {
		name, text, ok := strings.Cut(item, "=")
		if !ok || name == "" {
			return nil, fmt.Errorf("an initial value is NAME=VALUE, as in x=5, not %q", item)
		}
		if _, given := values[name]; given {
			return nil, fmt.Errorf("%s has two initial values; keep one", name)
		}
		value, err := domain.ParseValue(text)
		if err != nil {
			return nil, fmt.Errorf("the initial value of %s: %w", name, err)
		}
		values[name] = value
	}
	return values, nil
}

func parseInput(list string) ([]domain.Value, error) {
	var input []domain.Value
	for _, item := range items(list) {
		n, err := domain.ParseValue(item)
		if err != nil || n.Kind() != domain.Integer {
			return nil, fmt.Errorf("input is integers, as in 1, 2, 3, not %q", item)
		}
		input = append(input, n)
	}
	return input, nil
}
