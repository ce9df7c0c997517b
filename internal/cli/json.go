package cli

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/semlab/semlab/domain"
)

// printJSON prints a command's one JSON document.
func printJSON[Document any](w io.Writer, document Document) error {
	return newEncoder(w, "").Encode(document)
}

func newEncoder(w io.Writer, indent string) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent(indent, "  ")
	return encoder
}

// printWithOutcomes prints a document whose field outcomes is null, with the
// outcomes in its place. It encodes them one at a time: an encoder keeps
// several copies of all it is given, and one outcome may be hundreds of megabytes.
func printWithOutcomes[Document any](w io.Writer, document Document, outcomes map[string]domain.Outcome) error {
	var rest strings.Builder
	if err := printJSON(&rest, document); err != nil {
		return err
	}
	const field = "\n  \"outcomes\": "
	before, after, _ := strings.Cut(rest.String(), field+"null")

	const indent = "    "
	keys, values := newEncoder(chomped{w}, ""), newEncoder(chomped{w}, indent)
	fmt.Fprint(w, before, field, "{")
	for i, name := range slices.Sorted(maps.Keys(outcomes)) {
		if i > 0 {
			fmt.Fprint(w, ",")
		}
		fmt.Fprint(w, "\n", indent)
		if err := keys.Encode(name); err != nil {
			return err
		}
		fmt.Fprint(w, ": ")
		if err := values.Encode(outcomes[name]); err != nil {
			return err
		}
	}
	fmt.Fprint(w, "\n  }", after)
	return nil
}

// chomped drops the newline with which an encoder ends each value.
type chomped struct{ io.Writer }

func (c chomped) Write(p []byte) (int, error) {
	_, err := c.Writer.Write(bytes.TrimSuffix(p, []byte("\n")))
	return len(p), err
}
