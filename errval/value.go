package errval

// Hardin's values are constants and Err. Commands add Done and the jumps to
// the same sum, so every rule has a result of one type, and passing Err on is
// returning it.

import "github.com/semlab/semlab/domain"

// A value is an element of
//
//	V = k + r + Done + Break + Continue + Return + Return(k) + Err(cause)
//
// It is four words, the most that Go keeps in registers.
type value struct {
	cst  domain.Value     // k, alone or in Return(k)
	ref  *domain.Variable // r
	exit *exit            // set for the jumps and Err
}

// An exit marks the values that cut a sequence short.
type exit struct {
	name  string
	cause *domain.Fault // of Err
}

var (
	breakExit    = &exit{name: "Break"}
	continueExit = &exit{name: "Continue"}
	returnExit   = &exit{name: "Return"}
	resultExit   = &exit{name: "Return"} // with a constant
)

func constant(k domain.Value) value      { return value{cst: k} }
func reference(r *domain.Variable) value { return value{ref: r} }
func done() value                        { return value{} }
func jump(to *exit) value                { return value{exit: to} }
func result(k domain.Value) value        { return value{cst: k, exit: resultExit} }
func errValue(cause *domain.Fault) value { return value{exit: &exit{"Err", cause}} }

func (v value) isErr() bool  { return v.exit != nil && v.exit.cause != nil }
func (v value) isRef() bool  { return v.ref != nil }
func (v value) isDone() bool { return v.exit == nil }

// The auxiliary functions are partial. These three make them total, by taking
// their answers into V.

func constantOrErr(k domain.Value, cause *domain.Fault) value {
	if cause != nil {
		return errValue(cause)
	}
	return constant(k)
}

func referenceOrErr(r *domain.Variable, cause *domain.Fault) value {
	if cause != nil {
		return errValue(cause)
	}
	return reference(r)
}

func doneOrErr(cause *domain.Fault) value {
	if cause != nil {
		return errValue(cause)
	}
	return done()
}
