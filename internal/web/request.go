package web

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"unicode/utf8"

	"github.com/semlab/semlab/internal/phrase"
)

// A problem is why a request has no answer.
type problem struct {
	status  int
	Field   string `json:"field,omitzero"` // of the request
	Message string `json:"message"`
	Hint    string `json:"hint,omitzero"`
	Place   *place `json:"place,omitzero"` // of a syntax error
	Fits    string `json:"fits,omitzero"`  // another dialect, in which the text is a program
}

func badField(field string, err error) *problem {
	return &problem{status: http.StatusUnprocessableEntity, Field: field, Message: phrase.Cut(err.Error(), shownWidth)}
}

func (p *problem) send(w http.ResponseWriter) {
	sendJSON(w, p.status, map[string]*problem{"problem": p})
}

// decode reads a body that holds one JSON object. It reads to the very end,
// because only then does net/http notice a client that leaves.
func decode[Request any](w http.ResponseWriter, r *http.Request) (Request, *problem) {
	var request Request
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequestBytes))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return request, &problem{
			status:  http.StatusRequestEntityTooLarge,
			Message: fmt.Sprintf("the program and its set-up are over the workbench's limit of %d KiB", maxRequestBytes>>10),
			Hint:    "save the program in a file and use semlab run",
		}
	}
	if err == nil {
		err = decodeStrictly(body, &request)
	}
	if err != nil {
		return request, &problem{status: http.StatusBadRequest, Message: phrase.Cut("cannot read the request: "+err.Error(), shownWidth)}
	}
	return request, nil
}

func decodeStrictly[Request any](body []byte, request *Request) error {
	body = bytes.TrimSpace(bytes.TrimPrefix(body, []byte("\uFEFF")))
	if !bytes.HasPrefix(body, []byte("{")) || !utf8.Valid(body) {
		return errors.New(`it must be a JSON object in UTF-8, as in {"program": "write 1"}`)
	}
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	err := decoder.Decode(request)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s cannot be a JSON %s", strings.TrimPrefix(wrong.Field, "form."), wrong.Value)
	}
	if err == nil && decoder.InputOffset() < int64(len(body)) {
		return errors.New("there is more after the JSON object")
	}
	return err
}
