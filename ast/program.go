package ast

import (
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// A Program is a whole tree, ready to run. Nothing changes it once it is made,
// so any number of runs may share it.
type Program struct {
	// Subject has the source file, the names, and the number of nodes below Body.
	domain.Subject
	Body     *Block
	Dialect  string        // the dialect it was read in; "" if it was built
	Comments []source.Span // in source order, each with its delimiters
}

// NewProgram makes a program of body. It writes symbols and call sites into the
// nodes, so no node may stand twice in the tree, or in another program.
//
// With a nil file it also numbers the nodes as their spans, so that errors in
// a tree that was built still have distinct positions.
func NewProgram(file *source.File, body *Block) *Program {
	p := preparer{symbols: map[string]domain.Symbol{}}
	p.File = file
	p.prepare(body, 0)
	p.Nodes--
	return &Program{Subject: p.Subject, Body: body}
}

// Outermost is the block whose declarations are part of the final state.
// While a program is nothing but one block and skips, that block is the outermost.
func (p *Program) Outermost() *Block {
	block := p.Body
	for {
		var only *Block
		for _, item := range block.Items {
			if _, isSkip := item.(*Skip); isSkip {
				continue
			}
			inner, isBlock := item.(*Block)
			if !isBlock || only != nil {
				return block
			}
			only = inner
		}
		if only == nil {
			return block
		}
		block = only
	}
}

type preparer struct {
	domain.Subject
	symbols map[string]domain.Symbol
}

// argumentNesting is how many levels an argument lies below its call:
// evaluating one takes about twice the stack of an operand.
const argumentNesting = 2

func (p *preparer) prepare(n Node, nesting int32) {
	if p.File == nil {
		n.phrase().At = source.Span{Start: int32(p.Nodes), End: int32(p.Nodes + 1)}
	}
	p.Nodes++

	var call *Call
	below := nesting + 1
	switch n := n.(type) {
	case *Name:
		n.Symbol = p.intern(n.Text)
	case *Const:
		p.identify(&n.Name)
	case *Var:
		for i := range n.Names {
			p.identify(&n.Names[i])
		}
	case *Param:
		p.identify(&n.Name)
	case *Func:
		p.identify(&n.Name)
		below = 1
	case *Proc:
		p.identify(&n.Name)
		below = 1
	case *FuncCall:
		call = &n.Call
	case *ProcCall:
		call = &n.Call
	default:
	}
	if call != nil {
		p.identify(&call.Name)
		call.Site = domain.CallSite{Name: call.Name.Text, At: n.Span(), Nesting: nesting}
		below = nesting + argumentNesting
	}

	EachChild(n, func(child Node) { p.prepare(child, below) })

	if call != nil && p.File == nil {
		for i, arg := range call.Args {
			call.Args[i].At = arg.Value.Span()
		}
	}
}

func (p *preparer) identify(name *Ident) { name.Symbol = p.intern(name.Text) }

func (p *preparer) intern(name string) domain.Symbol {
	symbol, known := p.symbols[name]
	if !known {
		symbol = domain.Symbol(len(p.Names))
		p.symbols[name] = symbol
		p.Names = append(p.Names, name)
	}
	return symbol
}
