package domain

import (
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// The guard looks at the clock and the real heap now and then, so that no
// semantics keeps books on what is live. The heap belongs to the process, so
// runs that need much of it take turns: five at once then need little more
// than one, and none is stopped for what the others hold.

const (
	// Past crowdedBytes, or deepCallWeight, a run waits for its turn.
	crowdedBytes   = 384 << 20
	deepCallWeight = maxCallWeight / 8

	// Past collectBytes the guard collects garbage, and stops the run if more
	// than maxLiveBytes is left. The gap keeps it from collecting at every
	// look, and leaves room under 4 GB for a stack to double.
	collectBytes = 2560 << 20
	maxLiveBytes = 2048 << 20

	// The guard looks after this many bytes are charged, and after a batch of
	// steps in which about nodesPerLook phrases could have run.
	bytesPerLook = 8 << 20
	nodesPerLook = 1 << 20
	maxStepBatch = 1 << 14
)

var turn = make(chan struct{}, 1)

// allowDeepStacks doubles Go's limit on a stack, as a margin for builds with
// large frames, such as the race detector's.
var allowDeepStacks = sync.OnceFunc(func() {
	const wanted = 2_000_000_000
	if before := debug.SetMaxStack(wanted); before > wanted {
		debug.SetMaxStack(before)
	}
})

// Charge announces that about so many bytes are to be allocated or worked
// through. The auxiliary functions charge for themselves; a semantics charges
// only for a large structure of its own.
func (m *Machine) Charge(bytes int64) *Fault {
	m.charged += bytes
	if m.charged < bytesPerLook {
		return nil
	}
	return m.guard(bytes)
}

// guard stops a run that is out of time, or has no room for pending more bytes.
func (m *Machine) guard(pending int64) *Fault {
	m.charged = 0
	if m.ctx.Err() != nil {
		return exhausted(LimitTime)
	}
	used, resident := memoryInUse()
	if !m.hasTurn && used+pending > crowdedBytes {
		if fault := m.takeTurn(); fault != nil {
			return fault
		}
		_, resident = memoryInUse()
	}
	if resident+pending > collectBytes {
		debug.FreeOSMemory()
		if used, resident = memoryInUse(); used+pending > maxLiveBytes || resident+pending > collectBytes {
			return exhausted(LimitMemory)
		}
	}
	return nil
}

func (m *Machine) takeTurn() *Fault {
	if m.hasTurn {
		return nil
	}
	select {
	case turn <- struct{}{}:
		m.hasTurn = true
		allowDeepStacks()
		return nil
	case <-m.ctx.Done():
		return exhausted(LimitTime)
	}
}

func (m *Machine) endTurn() {
	if m.hasTurn {
		<-turn
	}
}

// memoryInUse gives the bytes in objects and stacks, garbage included, and all
// the bytes that the process holds.
func memoryInUse() (used, resident int64) {
	samples := [...]metrics.Sample{
		{Name: "/memory/classes/heap/objects:bytes"},
		{Name: "/memory/classes/heap/stacks:bytes"},
		{Name: "/memory/classes/total:bytes"},
		{Name: "/memory/classes/heap/released:bytes"},
	}
	metrics.Read(samples[:])
	read := func(i int) int64 { return int64(samples[i].Value.Uint64()) }
	return read(0) + read(1), read(2) - read(3)
}
