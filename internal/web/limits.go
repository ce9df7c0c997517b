package web

import (
	"time"

	"github.com/semlab/semlab/domain"
)

// What a request may cost.
const (
	// maxRequestBytes is thousands of lines: more than anyone edits in a page.
	maxRequestBytes = 256 << 10
	maxHeaderBytes  = 64 << 10 // room for the cookies of other servers on localhost

	// The page runs a program as it is typed, when many a loop is still endless,
	// so it starts with less fuel than the command line does.
	defaultFuel = 1_000_000
	maxFuel     = domain.DefaultFuel

	// maxRunTime stops what fuel does not: a few steps on huge values.
	maxRunTime = 10 * time.Second

	// A page makes two requests at a time, and a run takes a core for each semantics.
	maxRunning = 4
	// maxWaitTime lets a run whose client has left come to a stop and free its turn.
	maxWaitTime = 3 * time.Second

	// maxTransferTime keeps a stalled client from holding a connection.
	maxTransferTime = 30 * time.Second

	// Each page of moments runs the program again, so this bounds the wait for a step.
	maxMoments = 5_000_000
)

// How much of a run an answer holds. Semantics are compared on all of it.
const (
	shownOutput      = 200 // values of an outcome, from the first
	shownNames       = 100 // of a final state
	shownDifferences = 100
	shownWarnings    = 10
	shownWidth       = 400 // characters of a value, a note or a message

	pageLength   = 64 // moments
	momentNames  = 32 // the latest in scope
	momentOutput = 16 // the latest values
	momentEvents = 8  // since the moment before
	momentRules  = 6  // the innermost of those under way
	momentWidth  = 80 // characters of a name or a value
)

func first[T any](all []T, most int) []T { return all[:min(len(all), most)] }

func last[T any](all []T, most int) []T { return all[max(0, len(all)-most):] }
