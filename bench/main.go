// Bench measures the semlab command from outside, as whole processes, and
// prints the tables of docs/performance.md. From the repository's root:
//
//	go run ./bench [-runs N] [-cpu] [speed | start | scale | memory]...
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/semlab/semlab/conformance"
)

// A bench is what every measurement works with.
type bench struct {
	semlab    string // the binary
	scratch   string // a folder for generated files
	semantics []string
	runs      int
	cpu       bool
}

var measurements = map[string]func(*bench) error{
	"speed":  (*bench).speed,
	"start":  (*bench).start,
	"scale":  (*bench).scale,
	"memory": (*bench).memory,
}

func main() {
	var b bench
	for _, s := range conformance.Builtin() {
		b.semantics = append(b.semantics, s.Name())
	}
	flag.IntVar(&b.runs, "runs", 5, "take the best of `N` runs")
	flag.BoolVar(&b.cpu, "cpu", false, "measure processor time, for a machine that is busy")
	flag.Func("semantics", "measure only these, as `A,B`", func(list string) error {
		b.semantics = strings.Split(list, ",")
		return nil
	})
	flag.Parse()

	names := flag.Args()
	if len(names) == 0 {
		names = []string{"speed"}
	}
	if err := b.measure(names); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) measure(names []string) (err error) {
	for _, name := range names {
		if measurements[name] == nil {
			return fmt.Errorf("there is no measurement %q; there are speed, start, scale and memory", name)
		}
	}
	if b.runs < 1 {
		return errors.New("-runs must be at least 1")
	}
	if b.scratch, err = os.MkdirTemp("", "semlab-bench"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.scratch)) }()

	// Windows needs the ending, and elsewhere it does no harm.
	b.semlab = filepath.Join(b.scratch, "semlab.exe")
	if output, err := exec.Command("go", "build", "-o", b.semlab, "./cmd/semlab").CombinedOutput(); err != nil {
		return fmt.Errorf("cannot build semlab; run this from the repository's root: %w\n%s", err, output)
	}
	for _, name := range names {
		if err := measurements[name](b); err != nil {
			return err
		}
		fmt.Println()
	}
	return nil
}

// write puts text in a file of the scratch folder, and gives its path.
func (b *bench) write(name, text string) (string, error) {
	path := filepath.Join(b.scratch, name)
	return path, os.WriteFile(path, []byte(text), 0o600)
}

// printRow prints a row of a Markdown table.
func printRow(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func printHeader(cells ...string) {
	printRow(cells...)
	fmt.Println(strings.Repeat("|---", len(cells)) + "|")
}
