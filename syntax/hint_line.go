package syntax

import "slices"

// Some slips are not noticed where they are made: the parser reads a word or two
// of a comment in another language's style before it fails. So the line of an
// error is looked through for such a cause, which then has the last word.

// explained gives a failure the hint for a slip earlier on its line, if there is one.
func (p *parser) explained(failed *failure) *failure {
	last := min(p.pos, len(p.tokens)-1)
	first := last
	for first > 0 && !p.tokens[first].opensLine {
		first--
	}
	// The two words of end if may be all that there is on the line before.
	for i := max(first-2, 0); i <= last; i++ {
		if hint := p.slipAt(i, last); hint != "" {
			err := *failed.err
			err.Hint = hint
			return &failure{&err, failed.reached}
		}
	}
	return failed
}

// slipAt names the slip that starts at token i and would lead to an error at token failing.
func (p *parser) slipAt(i, failing int) string {
	kind, opensLine := p.kindAt(i), p.tokens[i].opensLine
	switch {
	case kind == tokMinus && p.touches(i, tokMinus) && (opensLine || p.isProse(i+2) && i+2 < failing || p.kindAt(i-1) == tokSemicolon):
		return "`--` starts no comment; " + commentHint
	case kind == tokPercent && (opensLine && (i == failing || p.isProse(i+1)) || p.kindAt(max(i-1, 0)) == tokSemicolon):
		return "`%` starts no comment; " + commentHint
	case kind == tokNot && p.word(i) == "!" && i == failing && p.isProse(i+1) && p.isComment(i):
		return "`!` starts no comment; " + commentHint
	case kind == tokLess && i == failing && p.touches(i, tokLeftBrace):
		return "`<{` and `}>` are how Coq quotes a program; leave them out"
	case kind == tokEnd && (p.onLine(i+1, tokIf) || p.onLine(i+1, tokWhile)) && i+2 <= failing && p.endsItem(i+2):
		return "a closing word is one word: `end`, `endif` or `endwhile`"
	case kind == tokNumeral && opensLine && i == failing && p.isProse(i+1):
		return "if this is a line number that was copied with the program, remove it"
	case i == failing && p.closesNoComment(i):
		return "this ends no comment: comments do not nest"
	}
	return ""
}

// isComment reports whether the ! at token i is more like a comment of Triangle than a negation or Exp1's !x.
func (p *parser) isComment(i int) bool {
	return p.tokenAt(i).at.End < p.tokenAt(i+1).at.Start || p.isProse(i+2)
}

// endsItem reports whether what comes before token i could end an item.
func (p *parser) endsItem(i int) bool { return p.tokenAt(i).opensLine || p.kindAt(i) == tokSemicolon }

// touches reports whether token i is followed, with no space, by one of the given kind.
func (p *parser) touches(i int, kind tokenKind) bool {
	return p.kindAt(i+1) == kind && p.tokenAt(i).at.End == p.tokenAt(i+1).at.Start
}

// isProse reports whether token i is a word on the line of the token before it.
func (p *parser) isProse(i int) bool {
	return !p.tokenAt(i).opensLine && tokName <= p.kindAt(i) && p.kindAt(i) <= tokOr
}

// opensProse reports whether token i is a { with no command's sign up to its }, like a comment of Pascal.
func (p *parser) opensProse(i int) bool {
	if i < 0 || p.kindAt(i) != tokLeftBrace {
		return false
	}
	return !slices.ContainsFunc(p.tokens[i:max(i, int(p.tokens[i].partner))], func(t token) bool {
		return t.kind == tokAssign || t.kind == tokSemicolon
	})
}

// closesNoComment reports whether token i is a part of */ or *) after an earlier comment.
func (p *parser) closesNoComment(i int) bool {
	if i > 0 && p.kindAt(i) != tokTimes {
		i--
	}
	return len(p.comments) > 0 && p.comments[0].Start < p.tokens[i].at.Start &&
		p.kindAt(i) == tokTimes && (p.touches(i, tokSlash) || p.touches(i, tokRightParen))
}
