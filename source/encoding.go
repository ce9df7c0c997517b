package source

// Whatever way a file was saved, its readers see UTF-8 with LF line ends. The
// file remembers the way, so that a new text can be saved just like the old.

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const byteOrderMark = "\uFEFF"

type encoding struct {
	units   *unitForm // nil for UTF-8
	marked  bool      // it starts with a byte-order mark
	lineEnd string    // "" for LF
	legacy  legacyText
}

// Decode makes a file of stored bytes. It reads UTF-8, UTF-16 and UTF-32, drops a
// byte-order mark, and turns CRLF and CR into LF. Stray bytes among UTF-8 are
// read as Windows-1252; [File.Guessed] tells where.
func Decode(name string, data []byte) (*File, error) {
	if len(data) > MaxSize {
		return nil, tooLarge(name)
	}
	f := &File{name: name}
	if f.saved.units = detectUnits(data); f.saved.units != nil {
		var err error
		if data, err = f.saved.units.decode(data); err != nil {
			return nil, fmt.Errorf("%s: %w; save the file as UTF-8", name, err)
		}
	}
	f.text, f.saved.marked = strings.CutPrefix(string(data), byteOrderMark)
	f.saved.lineEnd = usualLineEnd(f.text)
	f.text = withLF(f.text)
	if !utf8.ValidString(f.text) {
		f.text, f.saved.legacy = decodeLegacy(f.text)
	}
	return f, nil
}

// Encode gives the bytes that store text the way f was stored: with its
// encoding, byte-order mark and line ends, and with the original bytes of
// whatever is kept from a legacy code page.
func (f *File) Encode(text string) []byte {
	if f == nil {
		return []byte(text)
	}
	text = f.saved.legacy.encode(text)
	if f.saved.lineEnd != "" {
		text = strings.ReplaceAll(withLF(text), "\n", f.saved.lineEnd)
	}
	if f.saved.marked {
		text = byteOrderMark + text
	}
	if f.saved.units != nil {
		return f.saved.units.encode(text)
	}
	return []byte(text)
}

func withLF(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// usualLineEnd is the commonest line end in text, or "" if that is LF.
func usualLineEnd(text string) string {
	crlf := strings.Count(text, "\r\n")
	cr, lf := strings.Count(text, "\r")-crlf, strings.Count(text, "\n")-crlf
	switch {
	case lf >= crlf && lf >= cr:
		return ""
	case crlf >= cr:
		return "\r\n"
	}
	return "\r"
}

// A unitForm is UTF-16 or UTF-32 in one byte order.
type unitForm struct {
	width int // of a code unit, in bytes
	order interface {
		binary.ByteOrder
		binary.AppendByteOrder
	}
}

// detectUnits goes by the byte-order mark. Without one, it looks for the zero
// bytes that ASCII has in UTF-16 and that no text has in UTF-8.
func detectUnits(data []byte) *unitForm {
	for _, width := range []int{4, 2} {
		for _, form := range []unitForm{{width, binary.LittleEndian}, {width, binary.BigEndian}} {
			if bytes.HasPrefix(data, form.encode(byteOrderMark)) {
				return &form
			}
		}
	}
	const sampleSize = 1024
	sample := data[:min(len(data), sampleSize)]
	var zeros [2]int // at even and at odd offsets
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch often := len(sample) / 8; {
	case len(data)%2 != 0:
	case zeros[1] > often && zeros[1] > 4*zeros[0]:
		return &unitForm{2, binary.LittleEndian}
	case zeros[0] > often && zeros[0] > 4*zeros[1]:
		return &unitForm{2, binary.BigEndian}
	}
	return nil
}

// decode refuses a damaged text, where x/text would mend it silently.
func (u *unitForm) decode(data []byte) ([]byte, error) {
	text := make([]byte, 0, len(data)/u.width)
	for at := 0; at < len(data); {
		r, size := u.decodeRune(data[at:])
		if !utf8.ValidRune(r) {
			return nil, fmt.Errorf("the UTF-%d text is cut short or damaged at byte %d", 8*u.width, at)
		}
		text = utf8.AppendRune(text, r)
		at += size
	}
	return text, nil
}

// decodeRune gives an invalid rune if data does not start with a character.
func (u *unitForm) decodeRune(data []byte) (r rune, size int) {
	if len(data) < u.width {
		return -1, 0
	}
	if u.width == 4 {
		return rune(u.order.Uint32(data)), 4
	}
	r = rune(u.order.Uint16(data))
	if utf16.IsSurrogate(r) && len(data) >= 4 {
		if whole := utf16.DecodeRune(r, rune(u.order.Uint16(data[2:]))); whole != utf8.RuneError {
			return whole, 4
		}
	}
	return r, 2
}

func (u *unitForm) encode(text string) []byte {
	data := make([]byte, 0, len(text)*u.width)
	var units [2]uint16
	for _, r := range text {
		if u.width == 4 {
			data = u.order.AppendUint32(data, uint32(r))
			continue
		}
		for _, unit := range utf16.AppendRune(units[:0], r) {
			data = u.order.AppendUint16(data, unit)
		}
	}
	return data
}
