// Package examples holds the example programs, so that a binary can carry them.
package examples

import (
	"embed"
	"io/fs"
)

//go:embed *.imp *.while *.watt *.toy *.core *.spec *.exp1 *.calc
var programs embed.FS

// Programs has one file for each example. A file's ending gives its dialect.
func Programs() fs.FS { return programs }
