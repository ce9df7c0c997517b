package repotest_test

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"
)

// eachPage runs a subtest for every Markdown page.
func eachPage(t *testing.T, test func(t *testing.T, path, text string)) {
	for _, pattern := range []string{"*.md", "docs/*.md"} {
		paths, _ := filepath.Glob(filepath.Join(root, pattern))
		if len(paths) == 0 {
			t.Errorf("no page matches %s", pattern)
		}
		for _, path := range paths {
			t.Run(filepath.Base(path), func(t *testing.T) {
				t.Parallel()
				test(t, path, readText(t, path))
			})
		}
	}
}

func readText(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

// workspace is a folder with the examples, for commands to write in.
func workspace(t *testing.T) string {
	dir := t.TempDir()
	if err := os.CopyFS(filepath.Join(dir, "examples"), os.DirFS(filepath.Join(root, "examples"))); err != nil {
		t.Fatal(err)
	}
	// The example interpreters are started with go run.
	if err := os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module workspace\n\ngo 1.26\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	return dir
}

var fenced = regexp.MustCompile("(?ms)^```(\\w*)(?: title=\"(.*?)\")?\n(.*?)^```$")

// TestCommandsInDocs goes down each page as a reader would. A block with a
// title is saved as that file. The commands of a console block must print what
// it shows, and those of a sh block must be accepted.
func TestCommandsInDocs(t *testing.T) {
	eachPage(t, func(t *testing.T, _, text string) {
		dir := workspace(t)
		for _, block := range fenced.FindAllStringSubmatch(text, -1) {
			switch language, title, body := block[1], block[2], block[3]; {
			case title != "":
				if err := os.WriteFile(filepath.Join(dir, title), []byte(body), 0o600); err != nil {
					t.Fatal(err)
				}
			case language == "console":
				checkTranscript(t, dir, body)
			case language == "sh":
				for _, line := range commandLines(body) {
					checkAccepted(t, dir, line)
				}
			}
		}
	})
}

func checkTranscript(t *testing.T, dir, transcript string) {
	for _, exchange := range strings.Split("\n"+transcript, "\n$ ")[1:] {
		lines := commandLines(exchange)
		p, ok := parsePipeline(lines[0])
		if !ok {
			t.Errorf("a console block can run only semlab, not: %s", lines[0])
			continue
		}
		shown, _, err := p.run(t.Context(), dir)
		if err != nil {
			t.Fatal(err)
		}
		if !transcriptPattern(lines[1:]).MatchString(strings.TrimRight(shown, "\n") + "\n") {
			t.Errorf("the page shows\n$ %s\nbut the command prints\n%s", exchange, shown)
		}
	}
}

// transcriptPattern matches the lines, where … alone is any lines, and … in a line any text.
func transcriptPattern(lines []string) *regexp.Regexp {
	pattern := "^"
	for line := range strings.SplitSeq(strings.TrimRight(strings.Join(lines, "\n"), "\n"), "\n") {
		if strings.TrimSpace(line) == "…" {
			pattern += `(?:.*\n)*`
		} else {
			pattern += strings.ReplaceAll(regexp.QuoteMeta(line), "…", ".*") + ` *\n`
		}
	}
	return regexp.MustCompile(pattern + "$")
}

// checkAccepted runs a line if it is semlab's. A server or a long search is
// interrupted, which is no failure.
func checkAccepted(t *testing.T, dir, line string) {
	p, ok := parsePipeline(line)
	if !ok {
		return
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Second)
	defer cancel()
	shown, exit, err := p.run(ctx, dir)
	if err != nil {
		t.Fatal(err)
	}
	const badUsage = 2
	// Pages run side by side, and someone may be using the workbench.
	if exit == badUsage && !strings.Contains(shown, "in use") {
		t.Errorf("%s\nis refused: %s", line, shown)
	}
}

var (
	listedCommand = regexp.MustCompile(`(?m)^  ([a-z]+)  +[A-Z]`)
	helpExamples  = regexp.MustCompile(`(?s)\nExamples:\n(.*?)\n\n[A-Z]`)
)

func TestEveryCommandHasExamplesThatRun(t *testing.T) {
	help := func(t *testing.T, arguments ...string) string {
		shown, _, err := pipeline{commands: [][]string{append(arguments, "--help")}}.run(t.Context(), root)
		if err != nil {
			t.Fatal(err)
		}
		return shown
	}
	commands := listedCommand.FindAllStringSubmatch(help(t), -1)
	if len(commands) < 14 {
		t.Fatalf("the help lists only %d commands", len(commands))
	}
	for _, command := range commands {
		name := command[1]
		if name == "help" || name == "completion" {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			examples := helpExamples.FindStringSubmatch(help(t, name))
			if examples == nil || !strings.Contains(examples[1], "semlab "+name) {
				t.Fatal("its help has no example")
			}
			dir := workspace(t)
			for _, line := range commandLines(examples[1]) {
				checkAccepted(t, dir, line)
			}
		})
	}
}

var (
	code     = regexp.MustCompile("`[^`\n]*`")
	link     = regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	heading  = regexp.MustCompile(`(?m)^#+ (.*)$`)
	unlinked = regexp.MustCompile(`[^\pL\pN _-]`) // what an anchor leaves out of a heading
)

func TestLinksInDocs(t *testing.T) {
	eachPage(t, func(t *testing.T, path, text string) {
		for _, found := range link.FindAllStringSubmatch(code.ReplaceAllString(fenced.ReplaceAllString(text, ""), ""), -1) {
			target, anchor := path, found[2]
			if found[1] != "" {
				target = filepath.Join(filepath.Dir(path), found[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("a link leads nowhere: %v", err)
			} else if anchor != "" && !slices.Contains(anchors(readText(t, target)), anchor) {
				t.Errorf("%s has no heading #%s", target, anchor)
			}
		}
	})
}

func anchors(text string) []string {
	var all []string
	for _, found := range heading.FindAllStringSubmatch(text, -1) {
		all = append(all, strings.ReplaceAll(unlinked.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-"))
	}
	return all
}
