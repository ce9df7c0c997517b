package fuzz

// A parser's bug may lie in the parentheses, which are no part of a tree. So a
// tree is shrunk under a policy for them that keeps it failing.

import (
	"cmp"
	"context"
	"slices"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/conformance/outside"
	"github.com/semlab/semlab/internal/shrink"
	"github.com/semlab/semlab/syntax"
)

const (
	stylesPerCandidate = 8   // tried on each candidate, once a program is small
	stylesSearched     = 256 // written out in search of a better text
	stylesAsked        = 40  // of those, the most that are sent
)

func needlessStyles(count int) []outside.Options {
	styles := make([]outside.Options, count)
	for i := range styles {
		styles[i] = outside.Options{Parens: syntax.ParensNeedless, Seed: uint64(i)}
	}
	return styles
}

// unwritten is a case without the source from which it would take its parentheses.
func unwritten(c shrink.Case) shrink.Case {
	c.Program = &ast.Program{Subject: c.Program.Subject, Body: c.Program.Body}
	c.Program.File = nil
	return c
}

// styleThatFails finds the plainest policy under which r.best still fails.
func (r *reducer) styleThatFails(ctx context.Context) (outside.Options, bool) {
	c := unwritten(r.best.Case)
	for _, style := range append([]outside.Options{{}, {Parens: syntax.ParensMinimal}, r.original.style}, needlessStyles(stylesAsked)...) {
		if r.test(ctx, c, style) != nil {
			return style, true
		}
	}
	return outside.Options{}, false
}

// dropParentheses looks for a shorter text of r.best that fails too, if its own is not conventional.
func (r *reducer) dropParentheses(ctx context.Context) {
	c := unwritten(r.best.Case)
	if a := r.test(ctx, c, outside.Options{}); a != nil {
		r.best = a
		return
	}
	type writing struct {
		style outside.Options
		text  string
	}
	var shorter []writing
	for _, style := range needlessStyles(stylesSearched) {
		trial, _ := r.subject.(*interpreter).prepare(ctx, c, style)
		if trial != nil && len(trial.Text) < len(r.best.sent) && !slices.ContainsFunc(shorter, func(w writing) bool { return w.text == trial.Text }) {
			shorter = append(shorter, writing{style, trial.Text})
		}
	}
	slices.SortStableFunc(shorter, func(a, b writing) int { return cmp.Compare(len(a.text), len(b.text)) })
	for _, w := range shorter[:min(len(shorter), stylesAsked)] {
		if a := r.test(ctx, c, w.style); a != nil {
			r.best = a
			return
		}
	}
}
