package suiteedit

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/domain"
	"github.com/semlab/semlab/internal/atomicfile"
	"github.com/semlab/semlab/internal/wording"
	"github.com/semlab/semlab/internal/yamlfile"
	"github.com/semlab/semlab/source"
	"github.com/semlab/semlab/syntax"
)

// A Case is a regression case to be saved. It means the same in any suite,
// whatever dialect, choices and fuel that has.
type Case struct {
	Name    string // a number is added if the suite has it already
	Program string
	Dialect syntax.Dialect // "" for imp
	Setup   domain.Setup   // with all the choices; Fuel 0 is no limit, as ever
	Expect  suite.Expect   // see [Expecting]
}

// Append adds cases to the suite at path, which it creates if need be, and says
// how many were new. A case whose program and start are there already is left out.
//
// With no cases it writes nothing, and only reports whether path is fit to take some.
func Append(path string, cases ...Case) (added int, err error) {
	defer lock(path)()
	root, before, err := open(path)
	if err != nil {
		return 0, err
	}
	a, err := newAppender(root, before)
	if err != nil {
		return 0, err
	}
	for _, c := range cases {
		a.add(c)
	}
	if added = len(a.cases) - len(before); added == 0 {
		return 0, nil
	}

	list := yamlfile.NewList(a.nodes...)
	list.Flow = false
	data, err := yamlfile.Rewrite(root, root.With("cases", list))
	if err != nil {
		return 0, err
	}
	after, err := readBack(path, data)
	if err != nil || !slices.EqualFunc(a.cases, after.Cases, sameCase) {
		return 0, misread(path, err)
	}
	if err := atomicfile.Write(path, data); err != nil {
		return 0, err
	}
	return added, nil
}

// open reads a suite. One that has no cases yet may be missing, hold only
// comments, or lack its list.
func open(path string) (root *yamlfile.Node, cases []*suite.Case, err error) {
	var file *source.File
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			return nil, nil, fmt.Errorf("cannot write %s: there is no folder %s", path, filepath.Dir(path))
		}
		file = source.NewFile(path, "")
	case err == nil && !info.Mode().IsRegular():
		return nil, nil, fmt.Errorf("cannot add cases to %s: it is not an ordinary file", path)
	default:
		if file, err = source.ReadFile(path); err != nil {
			return nil, nil, err
		}
	}
	if file, err = withCases(file); err != nil {
		return nil, nil, err
	}
	s, err := suite.Loader{}.Parse(file)
	if err != nil {
		return nil, nil, err
	}
	root, err = yamlfile.Parse(file)
	return root, s.Cases, err
}

// withCases gives a file that is sure to have the key cases, with a value.
func withCases(file *source.File) (*source.File, error) {
	root, err := yamlfile.Parse(file)
	if yamlfile.Empty(file) {
		text := file.Text()
		if text != "" && !strings.HasSuffix(text, "\n") {
			text += "\n"
		}
		name := strings.TrimSuffix(filepath.Base(file.Name()), filepath.Ext(file.Name()))
		start := yamlfile.NewMap().With("suite", wordIfAny(strings.TrimSpace(name))).With("cases", yamlfile.NewList())
		start.Flow = false
		return source.Decode(file.Name(), file.Encode(text+yamlfile.Print(start)))
	}
	if err != nil {
		return nil, err
	}
	// Anything else that is amiss is for the reader of suites to report.
	if cases := root.Get("cases"); cases == nil && root.Get("suite") != nil || cases != nil && yamlfile.Equal(cases, yamlfile.Word("")) {
		data, err := yamlfile.Rewrite(root, root.With("cases", yamlfile.NewList()))
		if err != nil {
			return nil, err
		}
		return source.Decode(file.Name(), data)
	}
	return file, nil
}

// An appender holds the cases that the suite is to have, as they must read and as they are written.
type appender struct {
	cases []*suite.Case
	nodes []*yamlfile.Node

	names       map[string]int  // the last number that each name was given
	starts      map[string]bool // by startOf
	dialect     syntax.Dialect  // the suite's
	choices     *yamlfile.Node  // the suite's
	fuel        int64           // the suite's
	flowCase    bool
	blockExpect bool
}

func newAppender(root *yamlfile.Node, cases []*suite.Case) (a *appender, err error) {
	nodes := root.Get("cases").Items
	a = &appender{
		cases: slices.Clone(cases), nodes: slices.Clone(nodes), names: map[string]int{}, starts: map[string]bool{},
		dialect: syntax.Imp, choices: cmp.Or(root.Get("choices"), yamlfile.NewMap()), fuel: domain.DefaultFuel,
		flowCase: len(nodes) > 0 && nodes[len(nodes)-1].Flow, blockExpect: usesBlocks(nodes),
	}
	for _, c := range cases {
		a.names[c.Name], a.starts[startOf(c)] = 1, true
	}
	if dialect := root.Get("dialect"); dialect != nil {
		a.dialect = syntax.Dialect(dialect.Text)
	}
	if fuel := root.Get("fuel"); fuel != nil {
		a.fuel, err = strconv.ParseInt(fuel.Text, 10, 64)
	}
	return a, err
}

func (a *appender) add(given Case) {
	c := &suite.Case{
		Program: source.NewFile("program", strings.TrimRight(given.Program, "\n")),
		Dialect: cmp.Or(given.Dialect, syntax.Imp), Setup: given.Setup, Expect: given.Expect,
	}
	if a.starts[startOf(c)] {
		return
	}
	a.starts[startOf(c)] = true
	c.Name = a.freshName(given.Name)
	a.cases, a.nodes = append(a.cases, c), append(a.nodes, a.node(c))
}

func (a *appender) freshName(wished string) string {
	wished = cmp.Or(strings.Join(strings.Fields(wished), " "), "regression")
	name := wished
	for a.names[name] > 0 {
		a.names[wished]++
		name = fmt.Sprintf("%s (%d)", wished, a.names[wished])
	}
	a.names[name] = 1
	return name
}

// node writes a case with just the settings that the suite would not give it.
func (a *appender) node(c *suite.Case) *yamlfile.Node {
	node := yamlfile.NewMap().With("name", yamlfile.Word(c.Name))
	if c.Dialect != a.dialect {
		node = node.With("dialect", yamlfile.Word(string(c.Dialect)))
	}
	inherited, choices := c.Dialect.Choices(), yamlfile.NewMap()
	_ = a.choices.Choose(&inherited) // the suite has been read, so its choices are sound
	for _, name := range wording.Differing(c.Setup.Choices, inherited) {
		choices = choices.With(name, yamlfile.Word(c.Setup.Choices.Get(name)))
	}
	if len(choices.Entries) > 0 {
		node = node.With("choices", choices)
	}
	if c.Setup.Fuel != a.fuel {
		node = node.With("fuel", yamlfile.Word(strconv.FormatInt(c.Setup.Fuel, 10)))
	}
	node = node.With("program", yamlfile.Quoted(c.Program.Text()))

	set, input := printedStart(c.Setup)
	if len(set) > 0 {
		node = node.With("set", stateNode(nil, nil, set))
	}
	node = node.With("input", outputNode(nil, nil, input)).With("expect", newExpectNode(c.Expect, a.blockExpect))
	node.Flow = a.flowCase
	return node
}

func printedStart(setup domain.Setup) (set map[string]string, input []string) {
	set = map[string]string{}
	for name, value := range setup.Set {
		set[name] = value.String()
	}
	for _, n := range setup.Input {
		input = append(input, n.String())
	}
	return set, input
}

// startOf is the same for two cases that ask the same question. Fuel is part of
// the question only where it is expected to run out.
func startOf(c *suite.Case) string {
	set, input := printedStart(c.Setup)
	fuel := c.Setup.Fuel
	if c.Expect.Limit != domain.LimitFuel {
		fuel = 0
	}
	return fmt.Sprintf("%q %s %s %v %v %d", strings.TrimSpace(c.Program.Text()), c.Dialect, c.Setup.Choices, set, input, fuel)
}

func sameCase(a, b *suite.Case) bool {
	return a.Name == b.Name && startOf(a) == startOf(b) && a.Setup.Fuel == b.Setup.Fuel && sameExpect(a.Expect, b.Expect)
}
