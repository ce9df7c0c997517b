package web

import (
	"io/fs"
	"net/http"

	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/examples"
	"github.com/semlab/semlab/syntax"
)

// A catalog is all that the page offers, so that it keeps no list of its own.
type catalog struct {
	Steppable []string       `json:"steppable"` // the semantics that report their rules
	Dialects  []dialectEntry `json:"dialects"`
	Choices   []choiceEntry  `json:"choices"`
	Examples  []exampleEntry `json:"examples"`
	Fuel      int64          `json:"fuel"`
	MaxFuel   int64          `json:"max_fuel"`
}

type dialectEntry struct {
	Name    string            `json:"name"`
	Choices map[string]string `json:"choices"`
}

type choiceEntry struct {
	Name   string   `json:"name"`
	Values []string `json:"values"`
	Effect string   `json:"effect"`
}

type exampleEntry struct {
	Name    string `json:"name"`
	Dialect string `json:"dialect"`
	Program string `json:"program"`
}

func (s *Server) catalog(w http.ResponseWriter, _ *http.Request) {
	c := catalog{Steppable: s.steppable(), Fuel: defaultFuel, MaxFuel: maxFuel}
	for _, choice := range domain.AllChoices() {
		c.Choices = append(c.Choices, choiceEntry{choice.Name, choice.Values, choice.Effect})
	}
	for _, dialect := range syntax.Dialects() {
		entry := dialectEntry{string(dialect), map[string]string{}}
		for _, choice := range c.Choices {
			entry.Choices[choice.Name] = dialect.Choices().Get(choice.Name)
		}
		c.Dialects = append(c.Dialects, entry)
	}
	// Reading what is embedded cannot fail.
	files, _ := fs.ReadDir(examples.Programs(), ".")
	for _, file := range files {
		text, _ := fs.ReadFile(examples.Programs(), file.Name())
		c.Examples = append(c.Examples, exampleEntry{file.Name(), string(syntax.DialectOf(file.Name())), string(text)})
	}
	sendJSON(w, http.StatusOK, c)
}

func (s *Server) steppable() []string {
	var names []string
	for _, semantics := range s.semantics {
		if _, ruled := semantics.(conformance.Ruled); ruled {
			names = append(names, semantics.Name())
		}
	}
	return names
}
