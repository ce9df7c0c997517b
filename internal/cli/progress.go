package cli

import (
	"fmt"
	"sync"
	"time"

	"github.com/semlab/semlab/internal/phrase"
	"github.com/semlab/semlab/source"
)

const (
	progressInterval = 100 * time.Millisecond
	progressWidth    = 76 // a line that wraps cannot be redrawn
)

// A progress is one line on a terminal that is redrawn in place. Elsewhere it
// shows nothing. It is safe for concurrent use.
type progress struct {
	to    *stream
	mu    sync.Mutex
	drawn time.Time
	shown bool
}

func (a *app) newProgress() *progress { return &progress{to: a.stderr, drawn: time.Now()} }

// show redraws the line, unless it has only just been drawn.
func (p *progress) show(format string, args ...any) {
	if !p.to.terminal {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if time.Since(p.drawn) >= progressInterval {
		p.drawn, p.shown = time.Now(), true
		fmt.Fprintf(p.to, "\r%s\x1b[K", phrase.Cut(source.Printable(fmt.Sprintf(format, args...)), progressWidth))
	}
}

// clear takes the line away, before anything else is printed.
func (p *progress) clear() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.shown {
		p.shown = false
		fmt.Fprint(p.to, "\r\x1b[K")
	}
}

// showElapsed tells a terminal how long a job has taken, until done is called.
func (a *app) showElapsed(job string) (done func()) {
	line, start := a.newProgress(), time.Now()
	ticker, finish := time.NewTicker(time.Second), make(chan struct{})
	go func() {
		for {
			select {
			case <-ticker.C:
				line.show("%s, %s so far", job, time.Since(start).Round(time.Second))
			case <-finish:
				return
			}
		}
	}()
	return func() {
		finish <- struct{}{}
		ticker.Stop()
		line.clear()
	}
}
