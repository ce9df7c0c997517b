package source

import (
	"bytes"
	"fmt"
	"io"
	"os"
)

// MaxSize is the most bytes that a file may have. A tree takes some forty times
// the room of its text, and this keeps it within an ordinary machine's memory.
const MaxSize = 32 << 20

func tooLarge(name string) error {
	return fmt.Errorf("%s: the source is over the size limit of %d MiB", name, MaxSize>>20)
}

// ReadFile reads and decodes the file at path. See [Decode].
func ReadFile(path string) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }() // nothing was written, so nothing can be lost
	if info, err := f.Stat(); err == nil && info.Size() > MaxSize {
		return nil, tooLarge(path)
	}
	return Read(path, f)
}

// Read decodes what r holds, and stops reading once that is over [MaxSize]. See [Decode].
func Read(name string, r io.Reader) (*File, error) {
	var data bytes.Buffer
	if _, err := data.ReadFrom(io.LimitReader(r, MaxSize+1)); err != nil {
		return nil, err
	}
	return Decode(name, data.Bytes())
}
