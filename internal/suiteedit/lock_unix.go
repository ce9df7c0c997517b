//go:build unix

package suiteedit

import (
	"os"
	"path/filepath"

	"golang.org/x/sys/unix"
)

// lock keeps processes that edit one suite, such as the shards of a fuzzer,
// from losing each other's cases. The file is replaced, so the lock is on its
// folder. Where that cannot be locked, editing goes on without.
func lock(path string) (unlock func()) {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	folder, err := os.Open(filepath.Dir(path))
	if err != nil {
		return func() {}
	}
	_ = unix.Flock(int(folder.Fd()), unix.LOCK_EX)
	return func() { _ = folder.Close() }
}
