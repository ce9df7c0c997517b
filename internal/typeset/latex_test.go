package typeset_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/semlab/semlab/action"
	"github.com/semlab/semlab/action/notation"
	"github.com/semlab/semlab/conformance"
	"github.com/semlab/semlab/internal/typeset"
	"github.com/semlab/semlab/source"
)

// flaws are what pdflatex goes on from, though the page is wrong: a lost
// character, text in the margin, or a font that is not installed as an outline.
var flaws = regexp.MustCompile(`(?m)^(Missing character|Overfull \\[hv]box \(\d\d+\.|LaTeX Font Warning).*|\.\d+pk>`)

// compile runs pdflatex on a document, which may input fragment.tex.
func compile(t *testing.T, document, fragment string) {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil && os.Getenv("SEMLAB_REQUIRE_TOOLS") == "1" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip("pdflatex is not installed")
	}
	dir := t.TempDir()
	for name, text := range map[string]string{"document.tex": document, "fragment.tex": fragment} {
		if i := strings.IndexFunc(text, func(r rune) bool { return r > '~' || r < ' ' && r != '\n' }); i >= 0 {
			t.Errorf("%s is not plain ASCII: %.20q", name, text[i:])
		}
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "document.tex")
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v:\n%s", err, out[max(0, len(out)-2000):])
	}
	log, err := os.ReadFile(filepath.Join(dir, "document.log"))
	if err != nil {
		t.Fatal(err)
	}
	if found := flaws.FindAll(log, 5); found != nil {
		t.Errorf("pdflatex reports %q", found)
	}
}

func TestLaTeXOfTheExamplesCompiles(t *testing.T) {
	paths, _ := filepath.Glob("../../examples/*.*")
	paths = slices.DeleteFunc(paths, func(path string) bool { return slices.Contains([]string{".go", ".md", ".yaml"}, filepath.Ext(path)) })
	// Starting TeX is most of the work, so the bodies of the documents are set as one.
	const begin, end = `\begin{document}`, `\end{document}`
	var preamble, bodies string
	for _, path := range paths {
		file, err := source.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		var body string
		preamble, body, _ = strings.Cut(typeset.LaTeX(explain(t, file, 60, ""), false), begin)
		bodies += strings.TrimSuffix(body, end+"\n")
	}
	compile(t, preamble+begin+bodies+end, "")
}

func TestLaTeXOfAllTheRulesCompiles(t *testing.T) {
	var definitions []typeset.Definition
	for _, s := range conformance.Builtin() {
		definitions = append(definitions, typeset.Definition{Semantics: s.Name(), Rules: s.(conformance.Ruled).Rules()})
	}
	document := typeset.RulesLaTeX(definitions, false)
	if strings.Contains(document, `\semlabunicode{`) {
		t.Error("an equation has a symbol that is set as its code point")
	}
	compile(t, document, "")
}

// awkward has all that TeX treats specially, names in many scripts, long lines and deep nesting.
func awkward() *source.File {
	var characters strings.Builder
	for r := rune(1); r < 0x500; r++ {
		if characters.WriteRune(r); r == '\n' || r == '\r' {
			characters.WriteString("// ")
		} else if r%64 == 0 {
			characters.WriteString("\n// ")
		}
	}
	long := "a" + strings.Repeat("_W'", 300)
	return source.NewFile(`100%_#1 {\bye}$&~^.imp`, `// \end{document} ^^M ]] [1pt] ₁₂^2 😀 `+characters.String()+`
var my_x' := 1; var _'' := 2; var größe := 3; var λόγος := 4; var Счёт := 5; var 变量 := 6; var संख्या := 7; var عدد := 8;
var `+long+` := `+strings.Repeat("9", 120)+`; var `+strings.Repeat("变", 500)+` := 0;
while my_x' ≤ 1 ∧ ¬(größe = 4) && true do my_x' ← my_x' + λόγος % Счёт;
func f_'(n) is if n = 0 then 变量 / n else f_'(n - 1);
write `+strings.Repeat("-(", 60)+"f_'(40)"+strings.Repeat(")", 60))
}

func TestLaTeXOfAnAwkwardProgramCompiles(t *testing.T) {
	e := explain(t, awkward(), 100, "")
	compile(t, typeset.LaTeX(e, false), "")
	for _, layout := range []notation.Layout{notation.Bars, notation.Parentheses} {
		term, err := notation.Print(action.Translate(e.Program, e.Setup), layout)
		if err != nil {
			t.Fatal(err)
		}
		compile(t, typeset.TermLaTeX(term, false), "")
	}
}

func TestFragmentsNeedNoPackage(t *testing.T) {
	fragment := typeset.LaTeX(explain(t, source.NewFile("test.imp", "x_1' := 6 * 7"), 0, "direct"), true)
	compile(t, `\documentclass{article}\begin{document}\input{fragment}Twice:\begin{enumerate}\item\input{fragment}\end{enumerate}\end{document}`, fragment)
	compile(t, `\documentclass[twocolumn]{article}\renewcommand{\familydefault}{\sfdefault}\begin{document}\input{fragment}\end{document}`, fragment)
}

func TestLaTeXKeepsEveryCharacter(t *testing.T) {
	fragment := typeset.LaTeX(explain(t, source.NewFile("test.imp", "a_é'λЖ变 := 1 % 2"), 0, "direct"), true)
	if want := `\semlabcode{a\semlabchar{95}\'{e}\semlabchar{13}\ensuremath{{\lambda}}\semlabcyrillic{17}\semlabunicode{53D8}\ :=\ 1\ \semlabchar{37}\ 2}`; !strings.Contains(fragment, want) {
		t.Errorf("want %s in\n%s", want, fragment)
	}
}
