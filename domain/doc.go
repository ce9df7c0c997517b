// Package domain holds what the five semantics share: the semantic domains
// and what the books call auxiliary functions. It knows nothing of syntax.
//
// A [Value] is immutable; a *[Variable] is a location. A [Machine] is the
// world around one run: its choices, globals, input, output and limits.
// Its methods are the auxiliary functions. One that can fail returns a
// *[Fault], and each semantics deals with that in its own way.
//
// Scoping, sequencing, evaluation order, loops, jumps, calls and parameter
// passing are not here. They are what the semantics are about.
package domain
