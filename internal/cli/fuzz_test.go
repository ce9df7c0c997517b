package cli

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"syscall"

	"github.com/semlab/semlab/direct"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

func init() { scriptPrograms["misreader"] = misreader }

// misreader is an interpreter to fuzz: misreader PROTOCOL CHOICE=VALUE [WRITTEN READ]….
// It is right, but for making that choice and for reading one text as another.
func misreader() {
	protocol, misread := os.Args[1], strings.NewReplacer(os.Args[3:]...)
	var choices domain.Choices
	name, value, _ := strings.Cut(os.Args[2], "=")
	_ = choices.Set(name, value)

	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		request := struct {
			Program string
			Set     map[string]string
		}{Program: lines.Text()}
		if protocol == "json" {
			_ = json.Unmarshal(lines.Bytes(), &request)
		}
		setup := domain.Setup{Choices: choices, Set: map[string]domain.Value{}, Fuel: 20_000}
		for name, text := range request.Set {
			setup.Set[name], _ = domain.ParseValue(text)
		}
		program, err := syntax.Parse(source.NewFile("request", misread.Replace(request.Program)), syntax.Imp)
		if err != nil {
			fmt.Fprintln(os.Stderr, "cannot parse")
			syscall.Exit(1)
		}
		outcome := direct.Semantics{}.Run(context.Background(), program, setup)
		if protocol == "json" {
			_ = printLine(outcome)
		} else {
			_ = printLine(outcome.State)
		}
	}
	syscall.Exit(0) // os.Exit would wait a second under the race detector
}

func printLine[Document any](document Document) error {
	return json.NewEncoder(os.Stdout).Encode(document)
}
