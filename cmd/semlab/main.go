// Command semlab runs one program under five formal semantics and checks that they agree.
package main

import (
	"os"

	"github.com/semlab/semlab/internal/cli"
)

func main() { os.Exit(cli.Main()) }
