package notation

import (
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
)

// action = operand {combinator operand}
//
// All infix combinators have one precedence and group to the left. A run of the
// same one is associative, and is built as a chain however long it is.
func (p *parser) action() Action {
	run := []Action{p.operand()}
	var current op
	var at source.Span // of the run's first combinator, where a clash is reported
	for {
		start := p.next.at.Start
		next, found := p.combinator()
		if len(run) > 1 && (!found || next != current) {
			run = append(run[:0], chain(current, run).At(at, nil))
		}
		if !found {
			return run[0]
		}
		if len(run) == 1 {
			current, at = next, source.Span{Start: start, End: p.lastEnd}
		}
		run = append(run, p.operand())
	}
}

// combinator = "or" | "and" | "and" "then" | "then" | "moreover" | "hence" | "before" | "trap"
func (p *parser) combinator() (op, bool) {
	for o := opOr; o.infix(); o++ {
		if p.accept(o.words()) {
			if o == opAnd && p.accept("then") {
				return opAndThen, true
			}
			return o, true
		}
	}
	return 0, false
}

func (p *parser) expectedCombinator(closer string) {
	p.expected("a combinator or "+closer, "join two actions with and then, then, and, or, moreover, hence, before or trap", opWords[:opTrap+1])
}

// operand = "(" action ")" | "unfolding" operand | "furthermore" operand
//
//	| "calling" token ["at" "depth" numeral] operand | "recursively" operand | primitive
func (p *parser) operand() Action {
	defer p.shallower()
	start := p.next.at
	switch {
	case !p.deeper():
		return Action{}
	case p.seesGroup():
		opener, inner := p.take(), p.action()
		if !p.closes(opener) {
			p.expectedCombinator(opener.closer())
		}
		return inner
	case p.accept("unfolding"):
		p.unfoldings++
		body := p.operand()
		p.unfoldings--
		return Unfolding(body)
	case p.accept("furthermore"):
		return Moreover(Rebind(), p.operand())
	case p.accept("calling"):
		return p.calling(start)
	case p.accept("recursively"):
		return p.recursively(start)
	}
	primitive := p.primitive()
	return primitive.At(source.Span{Start: start.Start, End: p.lastEnd}, nil)
}

func (p *parser) calling(at source.Span) Action {
	site := domain.CallSite{Name: p.token(), At: at}
	if p.accept("at") {
		p.expect("depth")
		site.Nesting = int32(p.count("a depth", 0, domain.MaxSize))
	}
	return Calling(site, nil, p.operand())
}

func (p *parser) recursively(at source.Span) Action {
	located := p.operand().node()
	binding := located.bare()
	if binding.op != opBind {
		p.fail(at, "write it as in: recursively bind f to closure abstraction …", "recursively needs one bind after it")
		return Action{}
	}
	return RecursivelyBind(binding.token.text, Yielder{binding.first}).At(located.at, nil)
}

var actionWords = []string{
	"complete", "fail", "escape", "unfold", "give", "regive", "check", "bind", "rebind", "allocate", "store",
	"enact", "read", "write", "spend", "raise", "unfolding", "furthermore", "calling", "recursively",
}

func (p *parser) primitive() Action {
	if p.next.kind == word && slices.Contains(headerWords, p.next.text) {
		p.expected("an action", "a line of the header must come before the action", nil)
	}
	if p.next.kind != word || !slices.Contains(actionWords, p.next.text) {
		p.expected("an action", "an action starts with a word such as give, check, bind, store or complete", slices.Concat(actionWords, headerWords))
		return Action{}
	}
	switch first := p.take(); first.text {
	case "fail":
		return Fail()
	case "escape": // ["with" yielder]
		if p.accept("with") {
			return Then(Give(p.yielder()), Escape())
		}
		return Escape()
	case "unfold":
		if p.unfoldings == 0 {
			p.fail(first.at, "unfolding takes one operand: put the whole loop in parentheses, or under a bar", "this unfold is outside any unfolding")
		}
		return Unfold()
	case "give": // yielder ["label" label]
		y := p.yielder()
		if p.accept("label") {
			return GiveLabelled(y, p.label())
		}
		return Give(y)
	case "regive":
		return Regive()
	case "check": // yielder
		return Check(p.yielder())
	case "bind": // token "to" yielder
		token := p.token()
		p.expect("to")
		return Bind(token, p.yielder())
	case "rebind":
		return Rebind()
	case "allocate":
		return p.allocate()
	case "store": // yielder "in" yielder
		value := p.yielder()
		p.expect("in")
		return Store(value, p.yielder())
	case "enact":
		return p.enact()
	case "read":
		p.expect("an", "integer")
		return Read()
	case "write": // yielder
		return Write(p.yielder())
	case "spend":
		p.expect("a", "step")
		return SpendStep()
	case "raise":
		return p.raise()
	}
	return Complete()
}

// "allocate" "a" "cell" ["of" shape] ["holding" yielder]
func (p *parser) allocate() Action {
	p.expect("a", "cell")
	var shape *domain.Shape
	if p.accept("of") {
		shape = p.shape()
	}
	if p.accept("holding") {
		return AllocateHolding(shape, p.yielder())
	}
	return Allocate(shape)
}

// "enact" application
func (p *parser) enact() Action {
	abstraction, argument := p.application()
	if argument == nil {
		return Enact(abstraction)
	}
	return EnactWith(abstraction, Yielder{argument})
}

// application = (yielder | "(" application ")") ["with" yielder]
func (p *parser) application() (abstraction Yielder, argument *node) {
	defer p.shallower()
	if p.deeper() && p.seesGroup() {
		opener := p.take()
		abstraction, argument = p.application()
		p.close(opener)
	} else {
		abstraction = p.yielder()
	}
	if argument == nil && p.accept("with") {
		argument = p.yielder().node()
	}
	return abstraction, argument
}

// "raise" ("not-a-value" token | "not-a-variable" | kind [quoted])
func (p *parser) raise() Action {
	switch {
	case p.accept("not-a-value"):
		return RaiseNotAValue(p.token())
	case p.accept("not-a-variable"):
		return RaiseNotAVariable()
	}
	known := []string{"not-a-value", "not-a-variable"}
	for _, kind := range domain.ErrorKinds() {
		if known = append(known, string(kind)); !p.accept(string(kind)) {
			continue
		}
		if p.next.kind == quoted {
			return Raise(kind, p.take().text)
		}
		return Raise(kind, "")
	}
	p.expected("a kind of error", "the kinds are "+strings.Join(known, ", "), known)
	return Action{}
}
