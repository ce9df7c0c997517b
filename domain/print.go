package domain

import (
	"math"
	"strconv"
)

// briefWidth is how much of a value a message shows.
const briefWidth = 40

// String gives the printed form: 42, true, (1, true), [1, 2] or ref ?.
func (v Value) String() string { return v.Brief(math.MaxInt) }

// Brief is String cut short with "…" after about width bytes. It takes no
// longer for a huge value than for a small one.
func (v Value) Brief(width int) string { return brief(v, nil, width) }

// Brief prints the content of a variable as [Value.Brief] does, with ? for an unset cell.
func (v *Variable) Brief(width int) string { return Value(*v).Brief(width) }

// Brief prints what the name stands for as [Value.Brief] does. A reference to
// a simple variable among visible is printed with that variable's name.
func (b Binding) Brief(width int, visible []Binding) string {
	if b.Routine {
		return "routine"
	}
	return brief(b.content(), &cellNames{bindings: visible}, width)
}

func brief(v Value, names *cellNames, width int) string {
	p := printer{names: names, room: width, brief: true}
	if !p.value(v) {
		p.text = append(p.text, "…"...)
	}
	return string(p.text)
}

// print gives the whole printed form, or the limit output if that is longer than room.
func (m *Machine) print(v Value, names *cellNames, room int) (string, *Fault) {
	if n, ok := v.Small(); ok && room > briefWidth {
		return strconv.FormatInt(n, 10), nil
	}
	least := leastLength(v, room)
	if least > room {
		return "", exhausted(LimitOutput)
	}
	if fault := m.Charge(4 * int64(least)); fault != nil {
		return "", fault
	}
	p := printer{text: make([]byte, 0, least), names: names, room: room, machine: m}
	switch complete := p.value(v); {
	case p.fault != nil:
		return "", p.fault
	case !complete || len(p.text) > room:
		return "", exhausted(LimitOutput)
	}
	return string(p.text), nil
}

// leastLength is a cheap lower bound on the printed length. It stops counting past room.
func leastLength(v Value, room int) int {
	switch {
	case v.box == &booleanBox:
		return len("false") - int(v.small)
	case v.box != nil && v.box.big != nil:
		return v.box.big.BitLen() * 3 / 10
	case !v.composite():
		return 1
	}
	length := 0
	for _, part := range v.box.parts {
		if length += len(", ") + leastLength(part, room-length); length > room {
			break
		}
	}
	return length
}

type printer struct {
	text    []byte
	names   *cellNames // may be nil
	room    int
	brief   bool     // a huge integer is given by its size
	machine *Machine // charged for huge integers; may be nil
	fault   *Fault
}

// value appends v, and reports whether there was room for all of it.
func (p *printer) value(v Value) bool {
	switch {
	case len(p.text) > p.room:
		return false
	case v.box == nil:
		p.text = strconv.AppendInt(p.text, v.small, 10)
	case v.box == &booleanBox:
		p.text = strconv.AppendBool(p.text, v.small != 0)
	case v.box == &unassignedBox || v.box == &readBox:
		p.text = append(p.text, '0')
	case v.composite():
		return p.parts(v)
	case v.box.kind == Reference:
		p.text = append(append(p.text, "ref "...), p.names.of(v.box.target)...)
	case v.box.big != nil:
		return p.bigInteger(v)
	default:
		p.text = append(p.text, '?')
	}
	return true
}

func (p *printer) parts(v Value) bool {
	brackets := "[]"
	if v.Kind() == Pair {
		brackets = "()"
	}
	p.text = append(p.text, brackets[0])
	for i, part := range v.box.parts {
		if i > 0 {
			p.text = append(p.text, ", "...)
		}
		if !p.value(part) {
			return false
		}
	}
	p.text = append(p.text, brackets[1])
	return true
}

func (p *printer) bigInteger(v Value) bool {
	bits := v.box.big.BitLen()
	if p.brief && bits/4 > max(p.room, briefWidth) {
		p.text = append(strconv.AppendInt(append(p.text, "<"...), int64(bits), 10), " bits>"...)
		return true
	}
	if p.machine != nil {
		if p.fault = p.machine.Charge(int64(bits)); p.fault != nil {
			return false
		}
	}
	p.text = v.box.big.Append(p.text, 10)
	return true
}

// cellNames finds the name of a simple variable. Few states hold a reference,
// so its index is built on first use.
type cellNames struct {
	bindings []Binding
	index    map[*Variable]string
}

func (n *cellNames) of(cell *Variable) string {
	if n == nil || !cell.Simple() {
		return "?"
	}
	if n.index == nil {
		n.index = map[*Variable]string{}
		for _, binding := range n.bindings {
			n.index[binding.Variable] = binding.Name
		}
	}
	if name, listed := n.index[cell]; listed {
		return name
	}
	return "?"
}
