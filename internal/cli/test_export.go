package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/internal/atomicfile"
)

// exportSuite is test --export. It writes nothing if that would lose someone's edits.
func (a *app) exportSuite(dir string, moreWasAsked bool) error {
	switch {
	case moreWasAsked:
		return errors.New("--export writes the built-in suite and runs nothing, so it takes no PATH and no other flag")
	case dir == "":
		return errors.New("--export needs a folder, as in --export suites")
	}
	names, err := fs.Glob(suite.Builtin(), "*")
	if err != nil {
		return err
	}
	contents := make([][]byte, len(names))
	for i, name := range names {
		if contents[i], err = fs.ReadFile(suite.Builtin(), name); err != nil {
			return err
		}
		path := filepath.Join(dir, name)
		if there, err := os.ReadFile(path); err == nil && !bytes.Equal(there, contents[i]) {
			return fmt.Errorf("%s exists and differs from the built-in file; move it, or export to another folder", path)
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	for i, name := range names {
		if err := atomicfile.Write(filepath.Join(dir, name), contents[i]); err != nil {
			return err
		}
	}
	a.note("wrote %s to %s", count(len(names), "file"), dir)
	return nil
}
