package syntax

// The printer says which tokens follow one another and where a line may end.
// The layout turns that into text. It holds back the gap after each token until
// the next one comes, so that a comment can still be put at the end of the line.

const (
	layoutIndent = "  "
	// layoutDeepest keeps the text linear in the size of the tree.
	layoutDeepest = 40
)

type layoutGap uint8

const (
	layoutNoGap layoutGap = iota
	layoutSpace
	layoutHangingLine // a new line in the middle of a command
	layoutNewLine
	layoutBlankLine
)

type layout struct {
	text   []byte
	gap    layoutGap // what goes before the next token
	depth  int
	lines  bool // whether there is more than one line
	spaced bool // whether all tokens stand apart
}

// put writes text, and leaves a space pending.
func (l *layout) put(text string) {
	if len(l.text) > 0 {
		l.writeGap()
	}
	l.text = append(l.text, text...)
	l.gap = layoutSpace
}

func (l *layout) writeGap() {
	switch l.gap {
	case layoutNoGap:
	case layoutSpace:
		l.text = append(l.text, ' ')
	case layoutHangingLine:
		l.startLine(l.depth + 2)
	case layoutNewLine:
		l.startLine(l.depth)
	case layoutBlankLine:
		l.text = append(l.text, '\n')
		l.startLine(l.depth)
	}
}

func (l *layout) startLine(depth int) {
	l.text = append(l.text, '\n')
	for range min(depth, layoutDeepest) {
		l.text = append(l.text, layoutIndent...)
	}
}

// glue takes back a pending space.
func (l *layout) glue() {
	if !l.spaced && l.gap == layoutSpace {
		l.gap = layoutNoGap
	}
}

// newLine puts the next token on a line of its own, if there are lines.
func (l *layout) newLine() {
	if l.lines {
		l.gap = max(l.gap, layoutNewLine)
	}
}

// opening writes a bracket that clings to what follows.
func (l *layout) opening(bracket string) {
	l.put(bracket)
	l.glue()
}

// clinging writes a sign that clings to what went before.
func (l *layout) clinging(sign string) {
	l.glue()
	l.put(sign)
}

func (l *layout) finish() string {
	if l.lines && len(l.text) > 0 {
		l.text = append(l.text, '\n')
	}
	return string(l.text)
}
