// Package treeview shows how a program was read: as a drawing for a person, and
// as JSON for a tool. Both come from one description of each node, so they use
// the same words.
package treeview

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// A phrase is an [ast.Node] or an argument.
type phrase interface{ Span() source.Span }

type argument struct{ *ast.Arg }

func (a argument) Span() source.Span { return a.At }

// A field is one named part of a phrase. Its form says which member holds it.
type field struct {
	name     string
	form     form
	text     string
	flag     bool
	texts    []string
	child    phrase // nil if the part was left out
	children []phrase
}

type form uint8

const (
	textForm form = iota
	flagForm
	textsForm
	childForm
	childrenForm
)

func text(name, s string) field         { return field{name: name, form: textForm, text: s} }
func flag(name string, b bool) field    { return field{name: name, form: flagForm, flag: b} }
func child(name string, p phrase) field { return field{name: name, form: childForm, child: p} }

func children[P phrase](name string, list []P) field {
	f := field{name: name, form: childrenForm, children: make([]phrase, len(list))}
	for i, p := range list {
		f.children[i] = p
	}
	return f
}

func names(idents []ast.Ident) field {
	f := field{name: "names", form: textsForm}
	for _, ident := range idents {
		f.texts = append(f.texts, ident.Text)
	}
	return f
}

func call(c *ast.Call) []field {
	args := make([]argument, len(c.Args))
	for i := range args {
		args[i] = argument{&c.Args[i]}
	}
	return []field{text("name", c.Name.Text), children("args", args)}
}

// describe gives a phrase's kind and its fields, with the children in source order.
func describe(p phrase) (kind string, fields []field) {
	if arg, ok := p.(argument); ok {
		return "argument", []field{flag("var", arg.Marked), child("value", arg.Value)}
	}
	switch n := p.(ast.Node).(type) {
	case *ast.Numeral:
		return "numeral", []field{text("value", n.Value.String())}
	case *ast.Boolean:
		return "boolean", []field{flag("value", n.Value)}
	case *ast.Name:
		return "name", []field{text("name", n.Text)}
	case *ast.Unary:
		return "unary", []field{text("op", n.Op.String()), child("operand", n.Operand)}
	case *ast.Binary:
		return "binary", []field{text("op", n.Op.String()), child("left", n.Left), child("right", n.Right)}
	case *ast.Conditional:
		return "conditional", []field{child("cond", n.Cond), child("then", n.Then), child("else", n.Else)}
	case *ast.Pair:
		return "pair", []field{child("first", n.First), child("second", n.Second)}
	case *ast.Component:
		return "component", []field{text("side", n.Side.String()), child("pair", n.Pair)}
	case *ast.Array:
		return "array", []field{children("elements", n.Elements)}
	case *ast.Index:
		return "index", []field{child("array", n.Array), child("index", n.Index)}
	case *ast.Ref:
		return "ref", []field{child("place", n.Place)}
	case *ast.Deref:
		return "deref", []field{child("reference", n.Reference)}
	case *ast.Valof:
		return "valof", []field{child("body", n.Body)}
	case *ast.FuncCall:
		return "func-call", call(&n.Call)

	case *ast.Skip:
		return "skip", nil
	case *ast.Assign:
		return "assign", []field{child("place", n.Place), child("value", n.Value)}
	case *ast.Write:
		return "write", []field{child("value", n.Value)}
	case *ast.Read:
		return "read", []field{child("place", n.Place)}
	case *ast.If:
		return "if", []field{child("cond", n.Cond), child("then", n.Then), child("else", n.Else)}
	case *ast.While:
		return "while", []field{child("cond", n.Cond), child("body", n.Body)}
	case *ast.Block:
		return "block", []field{children("items", n.Items)}
	case *ast.Break:
		return "break", nil
	case *ast.Continue:
		return "continue", nil
	case *ast.Return:
		return "return", []field{child("value", n.Value)}
	case *ast.ProcCall:
		return "proc-call", call(&n.Call)

	case *ast.Const:
		return "const", []field{text("name", n.Name.Text), child("type", n.Type), child("value", n.Value)}
	case *ast.Var:
		return "var", []field{names(n.Names), child("type", n.Type), child("value", n.Value)}
	case *ast.Func:
		return "func", []field{text("name", n.Name.Text), children("params", n.Params), child("type", n.Result), child("body", n.Body)}
	case *ast.Proc:
		return "proc", []field{text("name", n.Name.Text), children("params", n.Params), child("body", n.Body)}
	case *ast.Param:
		return "param", []field{text("mode", n.Mode.String()), text("name", n.Name.Text), child("type", n.Type)}

	case *ast.IntType:
		return "int-type", nil
	case *ast.BoolType:
		return "bool-type", nil
	case *ast.PairType:
		return "pair-type", []field{child("first", n.First), child("second", n.Second)}
	case *ast.ArrayType:
		return "array-type", []field{text("length", n.Length.String()), child("element", n.Element)}
	case *ast.RefType:
		return "ref-type", []field{child("target", n.Target)}
	}
	panic("treeview: a node is missing from the tree")
}
