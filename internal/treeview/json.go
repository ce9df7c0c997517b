package treeview

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/semlab/semlab/ast"
	"github.com/semlab/semlab/source"
)

// formatVersion changes only when a reader of the old format would misread the new.
const formatVersion = 1

// flushAt bounds the text held in memory: a document is some fifty times the size of its source.
const flushAt = 32 << 10

// JSON gives what [WriteJSON] writes.
func JSON(p *ast.Program) ([]byte, error) {
	var document bytes.Buffer
	err := WriteJSON(&document, p)
	return document.Bytes(), err
}

// WriteJSON writes the tree in the format that docs/tools.md describes, on one
// line with no final newline. It does without encoding/json, which refuses
// documents as deep as a long sum.
func WriteJSON(w io.Writer, p *ast.Program) error {
	if p == nil || p.Body == nil {
		return errors.New("there is no tree to write")
	}
	e := encoder{to: w, file: p.File}
	e.out = append(e.out, `{"format":`...)
	e.out = strconv.AppendInt(e.out, formatVersion, 10)
	e.key("dialect")
	e.quote(cmp.Or(p.Dialect, "imp"))
	e.key("body")
	e.phrase(p.Body)
	e.out = append(e.out, '}')
	e.flush()
	return e.err
}

type encoder struct {
	out  []byte
	to   io.Writer
	err  error // the first that writing gave
	file *source.File
}

func (e *encoder) flush() {
	if e.err == nil {
		_, e.err = e.to.Write(e.out)
	}
	e.out = e.out[:0]
}

func (e *encoder) phrase(p phrase) {
	if p == nil {
		e.out = append(e.out, "null"...)
		return
	}
	if len(e.out) >= flushAt {
		e.flush()
	}
	kind, fields := describe(p)
	e.out = append(e.out, `{"kind":`...)
	e.quote(kind)
	e.position("line", "column", p.Span().Start)
	for i := range fields {
		e.field(&fields[i])
	}
	e.position("end_line", "end_column", p.Span().End)
	e.out = append(e.out, '}')
}

func (e *encoder) field(f *field) {
	e.key(f.name)
	switch f.form {
	case textForm:
		e.quote(f.text)
	case flagForm:
		e.out = strconv.AppendBool(e.out, f.flag)
	case textsForm:
		encodeList(e, f.texts, e.quote)
	case childForm:
		e.phrase(f.child)
	case childrenForm:
		encodeList(e, f.children, e.phrase)
	}
}

func encodeList[T any](e *encoder, list []T, encode func(T)) {
	e.out = append(e.out, '[')
	for i, element := range list {
		if i > 0 {
			e.out = append(e.out, ',')
		}
		encode(element)
	}
	e.out = append(e.out, ']')
}

func (e *encoder) position(lineKey, columnKey string, offset int32) {
	at := e.file.Position(source.Span{Start: offset})
	e.key(lineKey)
	e.out = strconv.AppendInt(e.out, int64(at.Line), 10)
	e.key(columnKey)
	e.out = strconv.AppendInt(e.out, int64(at.Column), 10)
}

// key starts a member that is not its object's first.
func (e *encoder) key(name string) {
	e.out = append(e.out, ',', '"')
	e.out = append(e.out, name...)
	e.out = append(e.out, '"', ':')
}

func (e *encoder) quote(s string) {
	e.out = append(e.out, '"')
	for _, r := range s {
		if r < ' ' || r == '"' || r == '\\' {
			e.out = fmt.Appendf(e.out, `\u%04x`, r)
		} else {
			e.out = append(e.out, string(r)...)
		}
	}
	e.out = append(e.out, '"')
}
