package generate

import (
	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/feature"
	"github.com/semlab/semlab/domain"
)

func (g *generator) loop() {
	switch n := g.below(40); {
	case n == 0:
		// Nothing says that this one ends.
		g.emit(&ast.While{Cond: g.condition(), Body: g.command(func() {
			g.repeats *= baseFuel
			g.canBreak, g.canContinue = true, true
			g.change()
		})})
	case n < 4:
		g.emit(&ast.While{Cond: g.falsehood(), Body: g.body()})
	case n < 8:
		// A body of one command needs no braces, so what follows must not be taken into it.
		counter := g.newCounter(g.below(2))
		cond := binary(g.name(counter), domain.Less, g.number(g.between(2, 5)))
		g.emit(&ast.While{Cond: cond, Body: g.step(counter, domain.Add, g.number(g.between(1, 2)))})
		g.change()
	default:
		g.countedLoop(pick(g, 1, 2, 2, 3, 3, 4), func() { g.statements(g.between(1, 2)) })
	}
}

func (g *generator) falsehood() ast.Expr {
	switch n := g.below(4); {
	case n == 0 && g.setup.Choices.IntTruth:
		return g.signed(domain.Int(int64(g.between(2, 3))), 30)
	case n == 1:
		return g.truth(false)
	}
	return g.commuted(g.truth(false), domain.And, g.condition())
}

// newCounter makes a variable that only its loop assigns.
func (g *generator) newCounter(start int) string {
	var name string
	if g.has(feature.Blocks) && !g.oneIn(4) {
		name = g.fresh("i")
		g.emit(declVar(name, nil, g.number(start)))
	} else {
		name = g.freshGlobal("i")
		g.emit(assign(g.name(name), g.number(start)))
	}
	g.bind(entry{name: name, kind: variable, typ: intType, frozen: true})
	return name
}

// countedLoop runs what fill emits at most so many times.
func (g *generator) countedLoop(times int, fill func()) {
	start, end, op := 0, times, domain.Add
	if g.oneIn(3) {
		start, end, op = times, 0, domain.Subtract
	}
	counter := g.newCounter(start)
	step, cond := g.step(counter, op, g.number(1)), g.notYet(counter, op, end)

	var exit ast.Command
	stepFirst := g.oneIn(4) || g.has(feature.Jumps) && !g.oneIn(4)
	switch n := g.below(14); {
	case times > 4:
	case n < 2:
		g.repeats *= times
		cond = g.commuted(cond, domain.And, binary(g.condition(), domain.Or, g.condition()))
		g.repeats /= times
	case n == 2:
		cond = g.commuted(cond, domain.Or, g.falsehood())
	case n == 3 && g.has(feature.Jumps):
		exit, cond = g.when(not(cond), &ast.Break{}), g.truth(true)
	case n == 4 && g.has(feature.Valof):
		// The count of tests shows, as well as that of iterations.
		cond, step, stepFirst = valof(step, &ast.Return{Value: cond}), &ast.Skip{}, true
	}

	g.emit(&ast.While{Cond: cond, Body: g.block(func() {
		g.repeats *= max(times, 2)
		g.counter, g.canBreak, g.canContinue = counter, true, stepFirst
		if exit != nil {
			g.emit(exit)
		}
		if stepFirst {
			g.emit(step)
		}
		fill()
		if !stepFirst {
			g.emit(step)
		}
	})})
	if g.oneIn(4) {
		g.observeName(counter)
	}
}

// notYet holds until a counter that moves by op has reached end.
func (g *generator) notYet(counter string, op domain.BinaryOp, end int) ast.Expr {
	low, high := g.name(counter), g.number(end)
	if op == domain.Subtract {
		low, high = high, low
	}
	switch n := g.below(8); {
	case n == 0:
		return not(binary(low, domain.Equal, high))
	case n == 1 && g.has(feature.Comparisons):
		return binary(low, domain.NotEqual, high)
	case n == 2 && g.has(feature.Comparisons):
		return binary(high, domain.Greater, low)
	}
	return binary(low, domain.Less, high)
}

func (g *generator) canJump() bool {
	return g.returns != nil || g.has(feature.Jumps) && (g.canBreak || g.inProc)
}

// jump mostly jumps on a condition, and sometimes out of a block that hides a name.
func (g *generator) jump() {
	jump := g.command(func() {
		if g.has(feature.Blocks) && g.oneIn(4) {
			g.declaration()
		}
		switch loops := g.has(feature.Jumps) && g.canBreak; {
		case g.returns != nil && (!loops || g.oneIn(2)):
			g.emit(&ast.Return{Value: g.small(g.returns)})
		case g.inProc && (!loops || g.oneIn(2)):
			g.emit(&ast.Return{})
		case g.canContinue && g.oneIn(2):
			g.emit(&ast.Continue{})
		default:
			g.emit(&ast.Break{})
		}
		g.nodes++
	})
	if !g.oneIn(5) {
		jump = g.when(g.condition(), jump)
	}
	g.emit(jump)
	if g.oneIn(2) {
		g.change()
	}
}

// jumpingLoop has a jump with work after it, in one loop or in either of two.
func (g *generator) jumpingLoop() {
	jumping := func() {
		g.jump()
		g.observeName(g.counter)
	}
	g.countedLoop(g.between(2, 3), func() {
		switch g.below(4) {
		case 0:
			g.countedLoop(2, jumping)
			g.observeName(g.counter)
		case 1:
			g.loop()
			jumping()
		default:
			jumping()
		}
	})
}

// returnFromLoop leaves a routine from one loop or two, with work left after each.
func (g *generator) returnFromLoop() {
	r := entry{name: g.fresh("f"), kind: routine, signature: &signature{}}
	if g.has(feature.Valof) && g.oneIn(3) {
		r.typ = intType
	}
	leave := func() {
		exit := &ast.Return{}
		if r.typ != nil {
			exit.Value = g.name(g.counter)
		}
		g.emit(g.when(binary(g.name(g.counter), domain.Equal, g.number(1)), exit))
	}
	g.declareRoutine(r, func() {
		g.countedLoop(2, func() {
			if g.oneIn(2) {
				g.countedLoop(2, leave)
			} else {
				leave()
			}
			g.observeName(g.counter)
		})
		g.observe(g.unusual(intType), intType)
	}, func() ast.Expr { return g.unusual(intType) })
	g.callByName(r.name)
}

// marathon is a long loop or a deep recursion, to get past the caps that
// interpreters put on them. It is costly, so its body is slight.
func (g *generator) marathon() {
	times := pick(g, 20, 70, 130, 130, 260, 260, 520, 1030, 1030, 1030, 2100, 5200, 9000, 9900) + g.below(9)
	if bound, small := g.setup.Choices.MaxInt.Small(); small && bound != 0 {
		times = int(min(int64(times), bound))
	}
	g.setup.Fuel += int64(times)
	if g.has(feature.Routines) && !g.setup.Choices.NoRecursion && times < 2000 && g.oneIn(2) {
		g.deepRecursion(times)
		return
	}
	result := g.result()
	if times > 600 {
		cond := binary(g.name(result), domain.Less, g.number(times))
		g.emit(&ast.While{Cond: cond, Body: g.step(result, domain.Add, g.number(1))})
		return
	}
	g.countedLoop(times, func() {
		if g.has(feature.Output) && times < 300 && g.oneIn(2) {
			g.write(g.name(g.counter), intType)
		}
		by := g.number(1)
		if g.has(feature.Blocks) && g.oneIn(2) {
			local := g.fresh("v")
			g.emit(declVar(local, nil, by))
			by = g.name(local)
		}
		g.emit(g.step(result, domain.Add, by))
	})
}
