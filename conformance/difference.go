package conformance

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"

	"github.com/google/go-cmp/cmp"

	"github.com/semlab/semlab/domain"
)

// Same reports whether two outcomes have equal status, output, state, steps
// and limit, and errors of the same kind at the same position.
func Same(a, b domain.Outcome) bool {
	return a.Status == b.Status && a.Limit == b.Limit && a.Crash == b.Crash && a.Steps == b.Steps &&
		errorOf(a) == errorOf(b) && slices.Equal(a.Output, b.Output) && maps.Equal(a.State, b.State)
}

// errorOf is the part of an outcome's error that is compared.
func errorOf(o domain.Outcome) domain.RunError {
	if o.Error == nil {
		return domain.RunError{}
	}
	return domain.RunError{Kind: o.Error.Kind, Line: o.Error.Line, Column: o.Error.Column}
}

// A Difference is one place where two outcomes differ.
type Difference struct {
	// Where is "status", "error", "position", "limit", "crash", "steps",
	// "output N" for the Nth value written, or "state NAME".
	Where string `json:"where"`
	// A and B are what each outcome has there; "" if it has nothing.
	A string `json:"a"`
	B string `json:"b"`
}

// Differences lists where two outcomes differ, in a fixed order. Of the output
// it gives only the first difference, and it compares states only if both have one.
func Differences(a, b domain.Outcome) []Difference {
	if Same(a, b) {
		return nil
	}
	written := 0
	for written < min(len(a.Output), len(b.Output)) && a.Output[written] == b.Output[written] {
		written++
	}
	withState := a.Status == b.Status
	var r reporter
	cmp.Equal(plainForm(a, written, withState), plainForm(b, written, withState), cmp.Reporter(&r))
	return r.differences
}

// plain is an outcome with only what is compared, and all of it as text.
// A field's tag, and then its key if it is a map, say where a difference is.
type plain struct {
	Status   string            `where:"status"`
	Error    string            `where:"error"`
	Position string            `where:"position"`
	Limit    string            `where:"limit"`
	Crash    string            `where:"crash"`
	Output   map[int]string    `where:"output"`
	State    map[string]string `where:"state"`
	Steps    string            `where:"steps"`
}

func plainForm(o domain.Outcome, outputIndex int, withState bool) plain {
	p := plain{
		Status: string(o.Status), Limit: string(o.Limit), Crash: o.Crash, Steps: strconv.FormatInt(o.Steps, 10),
		Output: map[int]string{}, State: map[string]string{},
	}
	if o.Error != nil {
		p.Error, p.Position = string(o.Error.Kind), fmt.Sprintf("%d:%d", o.Error.Line, o.Error.Column)
	}
	if outputIndex < len(o.Output) {
		p.Output[outputIndex+1] = o.Output[outputIndex]
	}
	if withState && o.State != nil {
		p.State = o.State
	}
	return p
}

// reporter words differences itself, because cmp.Diff varies its text on purpose.
type reporter struct {
	path        cmp.Path
	differences []Difference
}

func (r *reporter) PushStep(step cmp.PathStep) { r.path = append(r.path, step) }

func (r *reporter) PopStep() { r.path = r.path[:len(r.path)-1] }

func (r *reporter) Report(result cmp.Result) {
	if result.Equal() {
		return
	}
	var where string
	for _, step := range r.path {
		switch step := step.(type) {
		case cmp.StructField:
			where = reflect.TypeFor[plain]().Field(step.Index()).Tag.Get("where")
		case cmp.MapIndex:
			where += fmt.Sprint(" ", step.Key())
		}
	}
	a, b := r.path.Last().Values()
	r.differences = append(r.differences, Difference{Where: where, A: textOf(a), B: textOf(b)})
}

func textOf(v reflect.Value) string {
	if !v.IsValid() {
		return ""
	}
	return v.String()
}
