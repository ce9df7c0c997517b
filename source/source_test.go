package source_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/semlab/semlab/source"
)

var savedFiles = []struct{ name, stored, text string }{
	{"empty", "", ""},
	{"UTF-8", "ö := 1\n", "ö := 1\n"},
	{"UTF-8 with a mark", "\xEF\xBB\xBFx\n", "x\n"},
	{"CRLF", "a\r\nb\r\n", "a\nb\n"},
	{"CR", "a\rb", "a\nb"},
	{"UTF-16LE", "\xFF\xFEx\x00\xF6\x00\r\x00\n\x00", "xö\n"},
	{"UTF-16BE with a surrogate pair", "\xFE\xFF\x00x\xD8\x35\xDC\x65", "x𝑥"},
	{"UTF-16LE with no mark", "s\x00k\x00i\x00p\x00", "skip"},
	{"UTF-16BE with no mark", "\x00s\x00k\x00i\x00p", "skip"},
	{"UTF-32LE", "\xFF\xFE\x00\x00x\x00\x00\x00", "x"},
	{"UTF-32BE", "\x00\x00\xFE\xFF\x00\x00\x00x", "x"},
	{"Windows-1252", "# gr\xF6\xDFe \x80\r\n", "# größe €\n"},
	{"bytes that Windows-1252 lacks", "# \x81 \x8D", "# \u0081 \u008D"},
	{"GBK", "# \xD6\xD0\xCE\xC4", "# ÖÐÎÄ"},
	{"a legacy comment in a UTF-8 file", "x ≤ 1 # caf\xE9", "x ≤ 1 # café"},
}

func decode(t testing.TB, stored string) *source.File {
	t.Helper()
	f, err := source.Decode("f", []byte(stored))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestDecodeAndEncode(t *testing.T) {
	for _, c := range savedFiles {
		f := decode(t, c.stored)
		if f.Text() != c.text {
			t.Errorf("%s: decoded as %q, want %q", c.name, f.Text(), c.text)
		}
		if got := string(f.Encode(c.text)); got != c.stored {
			t.Errorf("%s: encoded as %q, want %q", c.name, got, c.stored)
		}
	}
}

func TestEncodeANewText(t *testing.T) {
	for _, c := range []struct{ name, stored, text, want string }{
		{"a legacy comment moves", "x # caf\xE9\r\n", "# café\ny ≤ 1\n", "# caf\xE9\r\ny ≤ 1\r\n"},
		{"a name stays UTF-8", "é # \xE9", "é # é", "é # é"},
		{"the commonest line end wins", "a\r\nb\r\nc\n", "a\nb\r\n", "a\r\nb\r\n"},
	} {
		if got := string(decode(t, c.stored).Encode(c.text)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestGuessed(t *testing.T) {
	f := decode(t, "ö\r\n\xE9x")
	for offset, want := range []bool{false, false, false, true, true, false} {
		if f.Guessed(offset) != want {
			t.Errorf("Guessed(%d) is not %v", offset, want)
		}
	}
}

func TestDamagedUnitsAreRefused(t *testing.T) {
	for stored, want := range map[string]string{
		"\xFF\xFEx\x00y":                   "UTF-16 text is cut short or damaged at byte 4",
		"\xFF\xFE\x35\xD8x\x00":            "UTF-16 text is cut short or damaged at byte 2",
		"\x00\x00\xFE\xFF\x00\x11\x00\x00": "UTF-32 text is cut short or damaged at byte 4",
	} {
		if _, err := source.Decode("f", []byte(stored)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", stored, err, want)
		}
	}
}

type endlessReader struct{ served int }

func (r *endlessReader) Read(p []byte) (int, error) {
	r.served += len(p)
	return len(p), nil
}

func TestSizeLimit(t *testing.T) {
	const want = "size limit of 32 MiB"
	var endless endlessReader
	if _, err := source.Read("-", &endless); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("an endless reader gave %v", err)
	}
	if endless.served > source.MaxSize+1 {
		t.Errorf("%d bytes were read", endless.served)
	}

	path := filepath.Join(t.TempDir(), "a.imp")
	if err := os.WriteFile(path, []byte("skip"), 0o600); err != nil {
		t.Fatal(err)
	}
	if f, err := source.ReadFile(path); err != nil || f.Text() != "skip" || f.Name() != path {
		t.Errorf("a small file gave %q, %v", f.Text(), err)
	}
	if err := os.Truncate(path, source.MaxSize+1); err != nil {
		t.Fatal(err)
	}
	if _, err := source.ReadFile(path); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("a large file gave %v", err)
	}
}

// dollar is the span of the $ in text.
func dollar(text string) source.Span {
	at := int32(strings.Index(text, "$"))
	return source.Span{Start: at, End: at + 1}
}

func TestPosition(t *testing.T) {
	for text, want := range map[string]source.Position{
		"$":                                   {Line: 1, Column: 1},
		"a\nb\r\nc\r\t$":                      {Line: 4, Column: 2},
		"和é$":                                 {Line: 1, Column: 3},
		"e\u0301\u200b\u1112\u1161\u11ab$":    {Line: 1, Column: 3},
		"\n" + strings.Repeat("和", 500) + "$": {Line: 2, Column: 501},
	} {
		if got := source.NewFile("f", text).Position(dollar(text)); got != want {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestCaretLinesUp(t *testing.T) {
	long := strings.Repeat("和", 70)
	for text, want := range map[string]string{
		"\tx $":                          "   1 |     x $\n     |       ^\n",
		"和e\u0301 $":                     "   1 | 和e\u0301 $\n     |     ^\n",
		"\x1b[2J$":                       "   1 | \uFFFD[2J$\n     |     ^\n",
		long + long + "$x" + long + long: "   1 | …" + long + "$x" + long[6:] + "…\n     | " + strings.Repeat(" ", 141) + "^\n",
	} {
		if got := source.NewFile("f", text).Excerpt(dollar(text)); got != want {
			t.Errorf("%q: got\n%swant\n%s", text, got, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, c := range savedFiles {
		f.Add([]byte(c.stored))
	}
	f.Fuzz(func(t *testing.T, stored []byte) {
		file, err := source.Decode("f", stored)
		if err != nil {
			return
		}
		if !utf8.ValidString(file.Text()) || strings.Contains(file.Text(), "\r") {
			t.Fatalf("decoded as %q", file.Text())
		}
		// Mixed line ends are made one kind, and so is a text stored in two encodings.
		saved := file.Encode(file.Text())
		if utf8.Valid(stored) && !bytes.Contains(stored, []byte("\r")) && !bytes.Equal(saved, stored) {
			t.Fatalf("saved as %q", saved)
		}
	})
}

func ExampleDecode() {
	file, err := source.Decode("sum.imp", []byte("\xEF\xBB\xBFn := 3\r\ns = n\r\n"))
	if err != nil {
		panic(err)
	}
	slip := source.Error{File: file, At: source.Span{Start: 9, End: 10}, Message: "expected `:=`"}
	fmt.Print(slip.Detail())
	fmt.Printf("%q\n", file.Encode("s := 3\n"))
	// Output:
	// sum.imp:2:3: expected `:=`
	//    2 | s = n
	//      |   ^
	// "\ufeffs := 3\r\n"
}
