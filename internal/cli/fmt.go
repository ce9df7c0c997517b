package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/internal/atomicfile"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

type fmtFlags struct {
	sharedFlags
	to, block    string
	spell        []string
	write, check bool
}

func (a *app) fmtCommand() *cobra.Command {
	var f fmtFlags
	cmd := &cobra.Command{
		Use:   "fmt [FILE… | - | -e TEXT]",
		Short: "Print a program canonically, or in another dialect",
		Long: `Print a program in the canonical layout, keeping its comments and single blank
lines. With --to it is converted, or refused at the first phrase that the
other dialect has no way to say. -w and --check take any number of files.`,
		Example: `  semlab fmt -e 'WHILE n≠0 DO s←s+n; n←n−1 OD'
  semlab fmt --to k examples/collatz.while
  semlab fmt -w examples/gcd.imp examples/sort.imp`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error { return a.formatAll(cmd.Context(), &f, args) },
	}
	f.add(cmd, "e", "dialect")
	flags := cmd.Flags()
	flags.StringVar(&f.to, "to", "", "convert to this `DIALECT`")
	flags.StringVar(&f.block, "block", "", "group commands in this `STYLE`: braces, parens, begin-end, fi-od or end")
	var styles []string
	for _, style := range syntax.BlockStyles() {
		styles = append(styles, string(style))
	}
	// These fail only for a flag that is missing or registered twice.
	_ = cmd.RegisterFlagCompletionFunc("to", cobra.FixedCompletions(dialectNames(), cobra.ShellCompDirectiveNoFileComp))
	_ = cmd.RegisterFlagCompletionFunc("block", cobra.FixedCompletions(styles, cobra.ShellCompDirectiveNoFileComp))
	flags.StringArrayVar(&f.spell, "spell", nil, "respell a token, as `'TOKEN TEXT'`: 'and ∧'; repeatable")
	flags.BoolVarP(&f.write, "write", "w", false, "replace each file, in its own encoding and line ends")
	flags.BoolVar(&f.check, "check", false, "list the files that -w would change, and exit with 1 if there are any")
	return cmd
}

func (f *fmtFlags) style() (syntax.Style, error) {
	style := syntax.Style{Dialect: syntax.Dialect(f.to), Block: syntax.BlockStyle(f.block), Spelling: map[string]string{}}
	for _, spelling := range f.spell {
		token, text, ok := strings.Cut(strings.TrimSpace(spelling), " ")
		if !ok {
			return style, fmt.Errorf("--spell takes a token, a space and its text, as in ':= ←', not %q", spelling)
		}
		style.Spelling[token] = strings.TrimSpace(text)
	}
	return style, style.Validate()
}

func (a *app) formatAll(ctx context.Context, f *fmtFlags, args []string) error {
	style, err := f.style()
	switch {
	case err != nil:
		return err
	case f.write && f.check:
		return errors.New("give -w or --check, not both")
	case f.write && (len(f.texts) > 0 || len(args) == 0 || slices.Contains(args, "-")):
		return errors.New("-w needs files to replace; leave it out to print the program")
	case !f.write && !f.check || len(f.texts) > 0 || len(args) == 0:
		file, err := a.oneSource(ctx, &f.sharedFlags, args)
		if err != nil {
			return err
		}
		return a.formatFile(f, style, file)
	}

	// One bad file does not keep the others from being formatted.
	var worst exitCode
	for _, path := range args {
		if ctx.Err() != nil {
			return exitInterrupted
		}
		file, err := a.readFile(ctx, path)
		if err == nil {
			err = a.formatFile(f, style, file)
		}
		if code, isExit := errors.AsType[exitCode](err); isExit {
			worst = max(worst, code)
		} else if err != nil {
			a.printError(err)
			worst = exitUsage
		}
	}
	return worst
}

func (a *app) formatFile(f *fmtFlags, style syntax.Style, file *source.File) error {
	program, err := a.parse(&f.sharedFlags, file)
	if err != nil {
		return err
	}
	from := syntax.Dialect(program.Dialect)
	style.Dialect = cmp.Or(style.Dialect, from)
	text, err := syntax.Format(program, style)
	if err != nil {
		return err
	}
	a.warnOfChoices(from, style.Dialect)

	switch changed := text != file.Text(); {
	case f.check && changed:
		fmt.Fprintln(a.stdout, source.Printable(file.Name()))
		return exitFinding
	case f.write && changed:
		return a.replaceProgram(program, text, style)
	case f.check || f.write:
		return nil
	}
	a.noteGuessedComment(program)
	if a.stdout.terminal {
		text = source.Printable(text)
	}
	fmt.Fprint(a.stdout, text)
	return nil
}

// noteGuessedComment owns up to a guess that would garble the comments of other code pages.
func (a *app) noteGuessedComment(program *ast.Program) {
	for _, comment := range program.Comments {
		for offset := comment.Start; offset < comment.End; offset++ {
			if program.File.Guessed(int(offset)) {
				a.note("%s:%d: this comment is not UTF-8, and is printed as if it were Windows-1252; -w would keep its bytes",
					program.File.Name(), program.File.Position(source.Span{Start: offset}).Line)
				return
			}
		}
	}
}

// warnOfChoices says how to keep a converted program's meaning.
func (a *app) warnOfChoices(from, to syntax.Dialect) {
	var theirs, ours []string
	for _, name := range wording.Differing(from.Choices(), to.Choices()) {
		ours, theirs = append(ours, name+"="+from.Choices().Get(name)), append(theirs, name+"="+to.Choices().Get(name))
	}
	if len(ours) > 0 {
		a.warn("unlike %s, %s has %s; to keep the meaning, run the result with --choose %s", from, to, wording.List(theirs), strings.Join(ours, ","))
	}
}

// replaceProgram saves text over a program's file, unless it could not be read back.
func (a *app) replaceProgram(program *ast.Program, text string, style syntax.Style) error {
	path, data, dialect := program.File.Name(), program.File.Encode(text), style.Dialect
	saved, err := source.Decode(path, data)
	if err == nil {
		err = readBack(saved, program, style)
	}
	if err != nil {
		// The position is in the new text, which nobody will see.
		if placed, ok := errors.AsType[*source.Error](err); ok {
			err = errors.New(placed.Message)
		}
		return fmt.Errorf("%s is left as it was, because the new text could not be read back: %w", path, err)
	}
	if err := atomicfile.Write(path, data); err != nil {
		return err
	}
	if string(dialect) != program.Dialect {
		if unaided, err := syntax.Parse(saved, ""); err != nil || unaided.Dialect != string(dialect) {
			a.warn("the name %s does not say that it is now %s; rename it, or give --dialect %s", path, dialect, dialect)
		}
	}
	return nil
}

// readBack fails if saved is no program, or if a spelling has made it another:
// with --spell 'true tt', the tt is a name.
func readBack(saved *source.File, program *ast.Program, style syntax.Style) error {
	reread, err := syntax.Parse(saved, style.Dialect)
	if err != nil || len(style.Spelling) == 0 {
		return err
	}
	style.Spelling = nil
	meant, err := syntax.Print(program, style)
	if err != nil {
		return err
	}
	if got, err := syntax.Print(reread, style); err != nil || got != meant {
		return errors.New("with these spellings it is another program")
	}
	return nil
}
