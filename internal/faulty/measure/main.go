// Measure runs the fuzzer against each seeded fault, and prints the tables of
// docs/faults.md. The same flags give the same tables on any machine.
//
//	go run ./internal/faulty/measure -w docs/faults.md
//	go run ./internal/faulty/measure -run 'copy-out' -first 11 -v
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/semlab/semlab/internal/atomicfile"
	"github.com/semlab/semlab/internal/faulty"
)

func main() {
	log.SetFlags(0)
	var p plan
	flag.Uint64Var(&p.first, "first", 1, "the first seed")
	flag.IntVar(&p.seeds, "seeds", 10, "how many seeds")
	flag.IntVar(&p.count, "count", targetPrograms, "give up on a seed after this many programs")
	run := flag.String("run", "", "only the faults whose name or group matches this `pattern`")
	verbose := flag.Bool("v", false, "print every finding on standard error")
	page := flag.String("w", "", "replace the tables at the end of this `page`, and do not print them")
	flag.Parse()
	if p.seeds < 1 || p.count < 1 || flag.NArg() > 0 {
		log.Fatal("-seeds and -count must be positive, and there are no arguments but flags")
	}
	pattern, err := regexp.Compile(*run)
	if err != nil {
		log.Fatal("-run: ", err)
	}
	faults := slices.DeleteFunc(faulty.All(), func(f *faulty.Fault) bool {
		return !pattern.MatchString(f.Name) && !pattern.MatchString(f.Group)
	})
	if len(faults) == 0 {
		log.Fatalf("-run: no fault matches %q", *run)
	}

	rows, err := p.measure(context.Background(), faults, func(r row) {
		if *verbose {
			fmt.Fprint(os.Stderr, r.details())
		}
	})
	if err != nil {
		log.Fatal(err)
	}
	tables := summarize(rows).table() + faultTables(rows)
	if *page == "" {
		fmt.Print(tables)
	} else if err := rewrite(*page, tables); err != nil {
		fmt.Print(tables) // they took minutes to make
		log.Fatal(err)
	}
}

// rewrite replaces all of a page from its summary on.
func rewrite(path, tables string) error {
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	prose, _, found := strings.Cut(string(page), summaryHeading)
	if !found {
		return fmt.Errorf("%s has no heading %q", path, summaryHeading)
	}
	return atomicfile.Write(path, []byte(prose+tables))
}
