package ast

// Inspect calls visit on n and, if that returns true, inspects n's children.
func Inspect(n Node, visit func(Node) bool) {
	if visit(n) {
		EachChild(n, func(child Node) { Inspect(child, visit) })
	}
}

// EachChild calls visit on each child of n, in source order.
func EachChild(n Node, visit func(Node)) {
	each := func(children ...Node) {
		for _, child := range children {
			if child != nil {
				visit(child)
			}
		}
	}
	switch n := n.(type) {
	case *Numeral, *Boolean, *Name, *Skip, *Break, *Continue, *IntType, *BoolType:
	case *Unary:
		visit(n.Operand)
	case *Binary:
		each(n.Left, n.Right)
	case *Conditional:
		each(n.Cond, n.Then, n.Else)
	case *Pair:
		each(n.First, n.Second)
	case *Component:
		visit(n.Pair)
	case *Array:
		visitAll(n.Elements, visit)
	case *Index:
		each(n.Array, n.Index)
	case *Ref:
		visit(n.Place)
	case *Deref:
		visit(n.Reference)
	case *Valof:
		visit(n.Body)
	case *FuncCall:
		visitArgs(n.Args, visit)
	case *Assign:
		each(n.Place, n.Value)
	case *Write:
		visit(n.Value)
	case *Read:
		visit(n.Place)
	case *If:
		each(n.Cond, n.Then, n.Else)
	case *While:
		each(n.Cond, n.Body)
	case *Block:
		visitAll(n.Items, visit)
	case *Return:
		each(n.Value)
	case *ProcCall:
		visitArgs(n.Args, visit)
	case *Const:
		each(n.Type, n.Value)
	case *Var:
		each(n.Type, n.Value)
	case *Func:
		visitAll(n.Params, visit)
		each(n.Result, n.Body)
	case *Proc:
		visitAll(n.Params, visit)
		visit(n.Body)
	case *Param:
		each(n.Type)
	case *PairType:
		each(n.First, n.Second)
	case *ArrayType:
		visit(n.Element)
	case *RefType:
		visit(n.Target)
	}
}

func visitAll[N Node](nodes []N, visit func(Node)) {
	for _, n := range nodes {
		visit(n)
	}
}

func visitArgs(args []Arg, visit func(Node)) {
	for _, arg := range args {
		visit(arg.Value)
	}
}
