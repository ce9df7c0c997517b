package suite

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/semlab/semlab/internal/yamlfile"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A Loader reads suites. The zero Loader reads the operating system's files.
type Loader struct {
	// FS, if not nil, holds the suites and the programs that they name.
	FS fs.FS

	// These hold where a suite and its case are silent.
	Dialect syntax.Dialect
	Choices map[string]string // over those of the dialect
	Fuel    int64             // 0 for domain.DefaultFuel, less for no limit
}

// Load reads the suites at the given paths, each once. A folder stands for all
// the .yaml and .yml files in and below it, in the order of their names, but
// for hidden files and implementation files.
//
// The error joins that of every faulty file. A fault in a file's text is a [*source.Error].
func (l Loader) Load(paths ...string) ([]*Suite, error) {
	var suites []*Suite
	var faults []error
	seen := map[string]bool{}
	for _, root := range paths {
		root = filepath.ToSlash(root)
		names, err := l.find(root)
		faults = append(faults, err)
		for _, name := range names {
			identity := l.identity(name)
			if seen[identity] {
				continue
			}
			suite, err := l.load(name, name == root)
			if faults = append(faults, err); suite != nil {
				suites = append(suites, suite)
			}
			seen[identity] = suite != nil || err != nil
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	return suites, nil
}

// Parse reads one suite. The programs that it names are relative to the file's name.
func (l Loader) Parse(file *source.File) (*Suite, error) {
	root, err := yamlfile.Parse(file)
	if err != nil {
		return nil, err
	}
	return l.readSuite(file, root)
}

// load gives no suite and no error for an implementation file that was not asked for by name.
func (l Loader) load(name string, named bool) (*Suite, error) {
	file, err := l.readFile(name)
	if err != nil {
		return nil, err
	}
	root, err := yamlfile.Parse(file)
	if err != nil || !named && describesImplementation(root) {
		return nil, err
	}
	return l.readSuite(file, root)
}

func describesImplementation(root *yamlfile.Node) bool {
	return root.Get("command") != nil && root.Get("cases") == nil && root.Get("suite") == nil
}

func (l Loader) find(root string) (names []string, err error) {
	err = fs.WalkDir(l.files(), root, func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return cannotRead(name, err)
		}
		hidden := name != root && strings.HasPrefix(entry.Name(), ".")
		switch ending := strings.ToLower(path.Ext(name)); {
		case hidden && entry.IsDir():
			return fs.SkipDir
		case hidden || entry.IsDir():
		case name == root:
			names = append(names, name)
		case ending == ".yaml" || ending == ".yml":
			names = append(names, name)
			return l.requireRegular(name)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	if len(names) == 0 {
		return nil, fmt.Errorf("there is no .yaml or .yml file in %s", root)
	}
	return names, nil
}

// identity is the same for all the paths to one file.
func (l Loader) identity(name string) string {
	if l.FS != nil {
		return name
	}
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if resolved, err := filepath.EvalSymlinks(name); err == nil {
		name = resolved
	}
	return name
}

// readProgram reads the file that a suite names.
func (l Loader) readProgram(suite *source.File, name string) (*source.File, error) {
	if !filepath.IsAbs(name) {
		// A suite that was written on Windows runs everywhere.
		name = strings.ReplaceAll(name, `\`, "/")
		folder, _ := path.Split(filepath.ToSlash(suite.Name()))
		if name = folder + name; l.FS != nil {
			name = path.Clean(name)
		}
	}
	if err := l.requireRegular(name); err != nil {
		return nil, err
	}
	return l.readFile(name)
}

// requireRegular keeps us from waiting on a pipe or a terminal that the user did not name.
func (l Loader) requireRegular(name string) error {
	info, err := fs.Stat(l.files(), name)
	if err == nil && !info.Mode().IsRegular() {
		err = errors.New("it is not an ordinary file")
	}
	return cannotRead(name, err)
}

func (l Loader) readFile(name string) (*source.File, error) {
	f, err := l.files().Open(name)
	if err != nil {
		return nil, cannotRead(name, err)
	}
	defer func() { _ = f.Close() }() // nothing was written, so nothing can be lost
	return source.Read(name, f)
}

func cannotRead(name string, err error) error {
	if err == nil {
		return nil
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	return fmt.Errorf("cannot read %s: %w", name, err)
}

func (l Loader) files() fs.FS {
	if l.FS == nil {
		return disk{}
	}
	return l.FS
}

// disk takes any path that the operating system does, where [os.DirFS] refuses .. and /.
type disk struct{}

func (disk) Open(name string) (fs.File, error)     { return os.Open(name) }
func (disk) Stat(name string) (fs.FileInfo, error) { return os.Stat(name) }
