package cli

import (
	"fmt"
	"sync"
	"time"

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
		fmt.Fprintf(p.to, "\r%s\x1b[K", shorten(source.Printable(fmt.Sprintf(format, args...)), progressWidth))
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
