package errval

import "github.com/semlab/semlab/ast"

// exec is ⟦c⟧(Env, Mem): Done, a jump, or Err.
func (ev *evaluator) exec(env *environment, c ast.Command) (v value) {
	if ev.tracer.intercepts() {
		return ev.tracedExec(env, c)
	}
	switch c := c.(type) {
	case *ast.Skip:
		// ⟦skip⟧ = Done
		v = done()
	case *ast.Assign:
		if ev.choices.ValueFirst {
			return ev.assignValueFirst(env, c)
		}
		v = ev.assignPlaceFirst(env, c)
	case *ast.Write:
		v = ev.write(env, c)
	case *ast.Read:
		v = ev.read(env, c)
	case *ast.If:
		v = ev.branch(env, c)
	case *ast.While:
		v = ev.loop(env, c)
	case *ast.Block:
		v = ev.block(env, c)
	case *ast.Break:
		// ⟦break⟧ = Break
		v = jump(breakExit)
	case *ast.Continue:
		// ⟦continue⟧ = Continue
		v = jump(continueExit)
	case *ast.Return:
		v = ev.leave(env, c)
	case *ast.ProcCall:
		v = ev.callProcedure(env, &c.Call)
	}
	return v
}

// ⟦p := e⟧ = let r = variable⟦p⟧, k = ⟦e⟧ in Mem[r := k]
func (ev *evaluator) assignPlaceFirst(env *environment, c *ast.Assign) value {
	target := variable(ev.place(env, c.Place), c.At)
	if target.isErr() {
		return target
	}
	v := ev.eval(env, c.Value)
	if v.isErr() {
		return v
	}
	return doneOrErr(ev.mem.Update(target.ref, v.cst, c.At))
}

// ⟦p := e⟧ = let k = ⟦e⟧, r = variable⟦p⟧ in Mem[r := k]
func (ev *evaluator) assignValueFirst(env *environment, c *ast.Assign) value {
	v := ev.eval(env, c.Value)
	if v.isErr() {
		return v
	}
	target := variable(ev.place(env, c.Place), c.At)
	if target.isErr() {
		return target
	}
	return doneOrErr(ev.mem.Update(target.ref, v.cst, c.At))
}

// ⟦write e⟧ = let k = ⟦e⟧ in output(k)
func (ev *evaluator) write(env *environment, c *ast.Write) value {
	v := ev.eval(env, c.Value)
	if v.isErr() {
		return v
	}
	return doneOrErr(ev.mem.Write(v.cst, c.At))
}

// ⟦read p⟧ = let r = variable⟦p⟧, k = fit(input) in Mem[r := k]
func (ev *evaluator) read(env *environment, c *ast.Read) value {
	target := variable(ev.place(env, c.Place), c.At)
	if target.isErr() {
		return target
	}
	v := constantOrErr(ev.mem.Read(c.At))
	if v.isErr() {
		return v
	}
	return doneOrErr(ev.mem.Update(target.ref, v.cst, c.At))
}

// ⟦if e then c₁ else c₂⟧ = let b = test⟦e⟧ in ⟦c₁⟧ if b, else ⟦c₂⟧
func (ev *evaluator) branch(env *environment, c *ast.If) value {
	switch holds, v := ev.test(ev.eval(env, c.Cond), c.Cond.Span()); {
	case v.isErr():
		return v
	case holds:
		return ev.exec(env, c.Then)
	case c.Else != nil:
		return ev.exec(env, c.Else)
	}
	return done()
}

// ⟦while e do c⟧ = Done unless ⟦e⟧ is true; then a step, ⟦c⟧, and again after Done or Continue
func (ev *evaluator) loop(env *environment, c *ast.While) value {
	condition := c.Cond.Span()
	for {
		v := ev.eval(env, c.Cond)
		if v.isErr() {
			return v
		}
		if goesOn, cause := ev.mem.TestLoop(v.cst, condition); !goesOn {
			return doneOrErr(cause)
		}
		if v = doneOrErr(ev.mem.Step()); v.isErr() {
			return v
		}
		switch v = ev.exec(env, c.Body); {
		case v.exit == breakExit:
			return done()
		case !v.isDone() && v.exit != continueExit:
			return v
		}
	}
}

// ⟦{ d; rest }⟧ = let Env₁ = ⟦d⟧ in ⟦{ rest }⟧(Env₁)
// ⟦{ c; rest }⟧ = let v = ⟦c⟧ in ⟦{ rest }⟧ if v = Done, else v
func (ev *evaluator) block(env *environment, c *ast.Block) (v value) {
	for _, item := range c.Items {
		if command, isCommand := item.(ast.Command); isCommand {
			v = ev.exec(env, command)
		} else {
			env, v = ev.declare(env, item.(ast.Decl))
		}
		if !v.isDone() {
			return v
		}
	}
	if c == ev.outermost {
		ev.final = env
	}
	return done()
}

// ⟦return⟧ = Return
// ⟦return e⟧ = let k = ⟦e⟧ in Return(k)
func (ev *evaluator) leave(env *environment, c *ast.Return) value {
	if c.Value == nil {
		return jump(returnExit)
	}
	v := ev.eval(env, c.Value)
	if v.isErr() {
		return v
	}
	return result(v.cst)
}
