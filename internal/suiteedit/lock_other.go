//go:build !unix

package suiteedit

import "sync"

var editing sync.Mutex

// lock keeps the edits of this process apart. A folder cannot be locked here.
func lock(string) (unlock func()) {
	editing.Lock()
	return editing.Unlock
}
