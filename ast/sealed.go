package ast

// These methods only say which node belongs to which interface.

func (*Numeral) node()     {}
func (*Boolean) node()     {}
func (*Name) node()        {}
func (*Unary) node()       {}
func (*Binary) node()      {}
func (*Conditional) node() {}
func (*Pair) node()        {}
func (*Component) node()   {}
func (*Array) node()       {}
func (*Index) node()       {}
func (*Ref) node()         {}
func (*Deref) node()       {}
func (*Valof) node()       {}
func (*FuncCall) node()    {}
func (*Skip) node()        {}
func (*Assign) node()      {}
func (*Write) node()       {}
func (*Read) node()        {}
func (*If) node()          {}
func (*While) node()       {}
func (*Block) node()       {}
func (*Break) node()       {}
func (*Continue) node()    {}
func (*Return) node()      {}
func (*ProcCall) node()    {}
func (*Const) node()       {}
func (*Var) node()         {}
func (*Func) node()        {}
func (*Proc) node()        {}
func (*IntType) node()     {}
func (*BoolType) node()    {}
func (*PairType) node()    {}
func (*ArrayType) node()   {}
func (*RefType) node()     {}
func (*Param) node()       {}

func (*Numeral) expr()     {}
func (*Boolean) expr()     {}
func (*Name) expr()        {}
func (*Unary) expr()       {}
func (*Binary) expr()      {}
func (*Conditional) expr() {}
func (*Pair) expr()        {}
func (*Component) expr()   {}
func (*Array) expr()       {}
func (*Index) expr()       {}
func (*Ref) expr()         {}
func (*Deref) expr()       {}
func (*Valof) expr()       {}
func (*FuncCall) expr()    {}

func (*Skip) item()     {}
func (*Assign) item()   {}
func (*Write) item()    {}
func (*Read) item()     {}
func (*If) item()       {}
func (*While) item()    {}
func (*Block) item()    {}
func (*Break) item()    {}
func (*Continue) item() {}
func (*Return) item()   {}
func (*ProcCall) item() {}
func (*Const) item()    {}
func (*Var) item()      {}
func (*Func) item()     {}
func (*Proc) item()     {}

func (*Skip) command()     {}
func (*Assign) command()   {}
func (*Write) command()    {}
func (*Read) command()     {}
func (*If) command()       {}
func (*While) command()    {}
func (*Block) command()    {}
func (*Break) command()    {}
func (*Continue) command() {}
func (*Return) command()   {}
func (*ProcCall) command() {}

func (*Const) decl() {}
func (*Var) decl()   {}
func (*Func) decl()  {}
func (*Proc) decl()  {}

func (*IntType) typeDenoter()   {}
func (*BoolType) typeDenoter()  {}
func (*PairType) typeDenoter()  {}
func (*ArrayType) typeDenoter() {}
func (*RefType) typeDenoter()   {}
