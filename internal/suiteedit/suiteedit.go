// Package suiteedit changes suite files: it adds regression cases, and writes
// outcomes into the expectations of cases. All else in a file stays as it is.
//
// A file is replaced atomically, and only by a text that has been read back as
// a suite and found to say what was meant.
package suiteedit

import (
	"maps"
	"slices"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/yamlfile"
	"github.com/semlab/semlab/source"
)

// longestEndlessOutput is how many values of a run that hit a limit are worth writing down.
const longestEndlessOutput = 100

// Expecting gives the expectation that an outcome meets: how it ends, its
// state, and its output if it has any.
func Expecting(o domain.Outcome) suite.Expect {
	e := suite.Expect{Status: o.Status, Limit: o.Limit}
	if o.Error != nil {
		e.Error = o.Error.Kind
	}
	if o.Status == domain.StatusOK {
		e.State = map[string]string{}
		maps.Copy(e.State, o.State)
	}
	if len(o.Output) > 0 && (o.Status != domain.StatusLimit || len(o.Output) <= longestEndlessOutput) {
		e.Output = o.Output
	}
	return e
}

// sameExpect tells an empty output or state from one that is not checked.
func sameExpect(a, b suite.Expect) bool {
	return a.Status == b.Status && a.Error == b.Error && a.Limit == b.Limit && a.Check == b.Check &&
		(a.Output == nil) == (b.Output == nil) && slices.Equal(a.Output, b.Output) &&
		(a.State == nil) == (b.State == nil) && maps.Equal(a.State, b.State) &&
		(a.Has == nil) == (b.Has == nil) && maps.Equal(a.Has, b.Has) &&
		(a.Steps == nil) == (b.Steps == nil) && (a.Steps == nil || *a.Steps == *b.Steps)
}

// readBack reads the bytes that are about to be written.
func readBack(path string, data []byte) (*suite.Suite, error) {
	file, err := source.Decode(path, data)
	if err != nil {
		return nil, err
	}
	return suite.Loader{}.Parse(file)
}

// usesBlocks reports whether a suite's author gives each key of expect a line,
// going by the last case that has one.
func usesBlocks(cases []*yamlfile.Node) bool {
	for _, c := range slices.Backward(cases) {
		if expect := c.Get("expect"); expect != nil && len(expect.Entries) > 0 {
			return !expect.Flow
		}
	}
	return true
}
