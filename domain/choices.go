package domain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/semlab/semlab/internal/suggest"
)

// Ints is a value of the choice ints.
type Ints uint8

// The kinds of integer.
const (
	Unbounded Ints = iota
	Natural
	Wrap32
	Wrap64
)

// Choices settles the points on which definitions of the language differ.
// The zero value is every default.
type Choices struct {
	Ints            Ints
	MaxInt          Value // a positive integer, or 0 for none
	FloorDivision   bool  // division=floor
	ShortLogic      bool  // logic=short
	RightToLeft     bool  // order=right
	ValueFirst      bool  // assign=value-first
	UnsetError      bool  // unset=error
	UndeclaredError bool  // undeclared=error
	StoreInts       bool  // store=ints
	LooseEquality   bool  // equality=loose
	IntTruth        bool  // truth=int
	NoRecursion     bool  // recursion=off
}

func (c Choices) wraps() bool { return c.Ints == Wrap32 || c.Ints == Wrap64 }

// A Choice describes one of the choices.
type Choice struct {
	Name string
	// Values has the default first. maxint takes any natural number, and
	// lists a typical one after 0.
	Values []string
	Effect string

	flag func(*Choices) *bool // set for the choices with two values
}

var choiceTable = []Choice{
	{"ints", []string{"unbounded", "natural", "wrap32", "wrap64"}, "natural turns a negative result into 0; wrap32 and wrap64 are two's complement", nil},
	{"maxint", []string{"0", "32767"}, "a result whose absolute value exceeds it is an overflow; 0 for none", nil},
	{"division", []string{"truncate", "floor"}, "how / rounds", func(c *Choices) *bool { return &c.FloorDivision }},
	{"logic", []string{"strict", "short"}, `whether "and" and "or" evaluate both operands`, func(c *Choices) *bool { return &c.ShortLogic }},
	{"order", []string{"left", "right"}, "which operand, argument or component is evaluated first", func(c *Choices) *bool { return &c.RightToLeft }},
	{"assign", []string{"place-first", "value-first"}, "which side of := is taken first", func(c *Choices) *bool { return &c.ValueFirst }},
	{"unset", []string{"zero", "error"}, "what reading a cell gives before anything is stored in it", func(c *Choices) *bool { return &c.UnsetError }},
	{"undeclared", []string{"global", "error"}, "what a name with no declaration and no initial value is", func(c *Choices) *bool { return &c.UndeclaredError }},
	{"store", []string{"any", "ints"}, "what a cell may hold", func(c *Choices) *bool { return &c.StoreInts }},
	{"equality", []string{"strict", "loose"}, "whether 1 = true is a type error or false", func(c *Choices) *bool { return &c.LooseEquality }},
	{"truth", []string{"bool", "int"}, "whether true and false are booleans, or 1 and 0", func(c *Choices) *bool { return &c.IntTruth }},
	{"recursion", []string{"on", "off"}, "whether a routine's own name is in scope in its body", func(c *Choices) *bool { return &c.NoRecursion }},
}

// AllChoices lists the choices in the order of the language reference.
func AllChoices() []Choice {
	all := slices.Clone(choiceTable)
	for i := range all {
		all[i].Values = slices.Clone(all[i].Values)
	}
	return all
}

func findChoice(name string) (Choice, error) {
	var names []string
	for _, choice := range choiceTable {
		if choice.Name == name {
			return choice, nil
		}
		names = append(names, choice.Name)
	}
	return Choice{}, suggest.Unknown("choice", name, names)
}

// Set makes a choice by name, as in Set("division", "floor").
func (c *Choices) Set(name, value string) error {
	choice, err := findChoice(name)
	if err != nil {
		return err
	}
	if name == "maxint" {
		bound, err := ParseValue(value)
		if err != nil || bound.Kind() != Integer || bound.Big().Sign() < 0 {
			return fmt.Errorf("maxint takes a natural number, or 0 for none, not %q", value)
		}
		c.MaxInt = bound
		return nil
	}
	switch i := slices.Index(choice.Values, value); {
	case i < 0:
		return suggest.Unknown(name+" value", value, choice.Values)
	case choice.flag != nil:
		*choice.flag(c) = i == 1
	default:
		c.Ints = Ints(i)
	}
	return nil
}

// Get gives the value of the named choice, or "" if there is no such choice.
func (c Choices) Get(name string) string {
	switch choice, err := findChoice(name); {
	case err != nil:
		return ""
	case name == "maxint":
		return c.MaxInt.String()
	case choice.flag == nil:
		return choice.Values[c.Ints]
	case *choice.flag(&c):
		return choice.Values[1]
	default:
		return choice.Values[0]
	}
}

// String lists the choices that are not the default, as in "logic=short,order=right".
func (c Choices) String() string {
	var made []string
	for _, choice := range choiceTable {
		if value := c.Get(choice.Name); value != choice.Values[0] {
			made = append(made, choice.Name+"="+value)
		}
	}
	return strings.Join(made, ",")
}
