package notation

import (
	"strconv"
	"strings"
)

// A line is a term being written on one line, with parentheses for grouping.
// Once it is longer than its room, or nested too deeply, it takes no more.
type line struct {
	text    []byte
	room    int
	nesting int
	tooDeep bool
	// headOnly leaves out the body of an abstraction, which is laid out below.
	headOnly bool
}

func (l *line) full() bool { return len(l.text) > l.room || l.tooDeep }

// deeper goes one level into the term, and reports whether to write it.
func (l *line) deeper() bool {
	l.nesting++
	l.tooDeep = l.tooDeep || l.nesting > maxPrintedNesting
	return !l.full()
}

func (l *line) shallower() { l.nesting-- }

func (l *line) add(texts ...string) {
	for _, text := range texts {
		l.text = append(l.text, text...)
	}
}

// briefRoom is about how much of a term a message or a note shows.
const briefRoom = 100

// brief writes the start of an action or a yielder.
func (n *node) brief() string {
	l := line{room: briefRoom}
	if n.op >= opNothing {
		l.yielder(n)
	} else {
		l.action(n)
	}
	if l.full() {
		return strings.ToValidUTF8(string(l.text[:briefRoom]), "") + "…"
	}
	return string(l.text)
}

func (l *line) action(n *node) {
	defer l.shallower()
	switch n = n.bare(); {
	case !l.deeper():
	case n.op.infix():
		for o := n.op; n.op == o && !l.full(); n = n.second.bare() {
			l.operand(n.first)
			l.add(" ", o.words(), " ")
		}
		l.operand(n)
	case n.op == opUnfolding || n.op == opCalling:
		l.add(n.prefix(), " ")
		l.operand(n.first)
	default:
		l.primitive(n)
	}
}

func (l *line) operand(n *node) {
	if !n.bare().op.infix() {
		l.action(n)
		return
	}
	l.add("(")
	l.action(n)
	l.add(")")
}

// prefix is the text of a prefix combinator.
func (n *node) prefix() string {
	if n.op == opUnfolding {
		return n.op.words()
	}
	text := n.op.words() + " " + spell(n.detail.site.Name)
	if n.weight() > leastNesting {
		text += " at depth " + strconv.FormatInt(n.weight(), 10)
	}
	return text
}

func (l *line) primitive(n *node) {
	l.add(n.op.words())
	switch n.op {
	case opGive:
		l.argument(" ", n.first)
		if n.number != 0 {
			l.add(" label #", strconv.FormatInt(n.number, 10))
		}
	case opCheck, opWrite:
		l.argument(" ", n.first)
	case opBind, opRecursivelyBind:
		l.argument(" "+spell(n.token.text)+" to ", n.first)
	case opAllocate:
		l.add(" a cell")
		if n.detail != nil {
			l.add(" of ", n.detail.shape.String())
		}
		l.argument(" holding ", n.first)
	case opStore:
		l.argument(" ", n.first)
		l.argument(" in ", n.second)
	case opEnact:
		l.argument(" (", n.first)
		l.argument(" with ", n.second)
		l.add(")")
	case opRead:
		l.add(" an integer")
	case opNotAValue:
		l.add(" not-a-value ", spell(n.token.text))
	case opNotAVariable:
		l.add(" not-a-variable")
	case opRaise:
		if l.add(" ", string(n.detail.kind)); n.detail.message != "" {
			l.add(" ", strconv.Quote(n.detail.message))
		}
	default:
	}
}

// argument writes a yielder, if there is one, after the words that lead to it.
func (l *line) argument(lead string, n *node) {
	switch {
	case n == nil:
	case n.op == opIs:
		l.add(lead, "(")
		l.yielder(n)
		l.add(")")
	default:
		l.add(lead)
		l.yielder(n)
	}
}

func (l *line) yielder(n *node) {
	defer l.shallower()
	if !l.deeper() {
		return
	}
	switch n.op {
	case opNothing, opThem, opArray:
		l.add(n.op.words())
	case opSmall:
		l.add(strconv.FormatInt(n.number, 10))
	case opLiteral:
		l.add(n.detail.value.String())
	case opSignal:
		l.add("signal ", spell(n.token.text))
	case opGiven:
		l.given(n)
	case opBound:
		l.add("the ", Sort(n.variant).String(), " bound to ", spell(n.token.text))
	case opStored:
		l.argument("the "+Sort(n.variant).String()+" stored in ", n.first)
	case opIs:
		l.argument("", n.first)
		if n.second.op == opUnary { // or it would read as "is not"
			l.add(" is (")
			l.yielder(n.second)
			l.add(")")
		} else {
			l.argument(" is ", n.second)
		}
	case opClosure:
		l.closure(n)
	default:
		l.add(n.operationWord(), " (")
		l.yielder(n.first)
		l.argument(", ", n.second)
		l.add(")")
	}
}

func (l *line) given(n *node) {
	if n.isIt() {
		l.add("it")
		return
	}
	l.add("the ", Sort(n.variant).String())
	if n.number != 0 {
		l.add("#", strconv.FormatInt(n.number, 10))
	}
}

func (l *line) closure(n *node) {
	l.add("closure abstraction")
	if !l.headOnly {
		l.add(" (")
		l.action(n.first)
		l.add(")")
	}
}
