package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// readFile reads the file at path, or standard input for "-".
func (a *app) readFile(ctx context.Context, path string) (*source.File, error) {
	if path != "-" {
		return source.ReadFile(path)
	}
	// Ctrl-C must end a command that is waiting for its input.
	var file *source.File
	done := make(chan error, 1)
	go func() {
		var err error
		file, err = source.Read("<stdin>", a.stdin)
		done <- err
	}()
	select {
	case err := <-done:
		return file, err
	case <-ctx.Done():
		return nil, exitInterrupted
	}
}

// oneSource gives the text that a command is about: a FILE, "-" or -e TEXT.
func (a *app) oneSource(ctx context.Context, f *sharedFlags, args []string) (*source.File, error) {
	switch given := len(args) + len(f.texts); {
	case given == 0:
		return nil, errors.New("no program: give a FILE, - for standard input, or -e TEXT")
	case given > 1:
		var advice string
		if len(f.input) > 0 && len(args) > 0 && strings.Trim(args[len(args)-1], "-0123456789,") == "" {
			advice = "; --input takes its integers with commas and no spaces, as in 1,2,3"
		} else if len(f.texts) == 1 {
			advice = "; put quotes around a TEXT that has spaces"
		}
		return nil, fmt.Errorf("this command takes one program, not %d: give a FILE, - or -e TEXT%s", given, advice)
	case len(args) == 1:
		file, err := a.readFile(ctx, args[0])
		if errors.Is(err, fs.ErrNotExist) && strings.ContainsAny(args[0], "=; ") && filepath.Ext(args[0]) == "" {
			err = fmt.Errorf("%w; if this is the program itself, put -e before it", err)
		}
		return file, err
	}
	return source.Decode("<-e>", []byte(f.texts[0]))
}

// parse reads a file in the dialect of --dialect, else of its ending, else that it fits.
func (a *app) parse(f *sharedFlags, file *source.File) (*ast.Program, error) {
	dialect, err := f.namedDialect()
	if err != nil {
		return nil, err
	}
	program, err := syntax.Parse(file, dialect)
	if err != nil {
		return nil, err
	}
	if dialect == "" && program.Dialect != string(syntax.DialectOf(file.Name())) {
		a.note("%s is not imp; it was read in the dialect %s", file.Name(), program.Dialect)
	}
	return program, nil
}

// load gives a command's one program, and the setup that its dialect and the flags make.
func (a *app) load(ctx context.Context, f *sharedFlags, args []string) (*ast.Program, domain.Setup, error) {
	file, err := a.oneSource(ctx, f, args)
	if err != nil {
		return nil, domain.Setup{}, err
	}
	program, err := a.parse(f, file)
	if err != nil {
		return nil, domain.Setup{}, err
	}
	setup, err := f.setup(syntax.Dialect(program.Dialect).Choices())
	return program, setup, err
}
