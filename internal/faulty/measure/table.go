package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/semlab/semlab/conformance/feature"
)

// The fuzzer's targets.
const (
	targetPrograms       = 5000 // for every fault, on every seed
	targetMedianPrograms = 100
	targetMedianNodes    = 12
	targetNodes          = 40
)

// A spread describes some numbers. Of two middle ones, the median is the larger.
type spread struct{ median, most int }

func spreadOf(numbers []int) spread {
	if len(numbers) == 0 {
		return spread{never, never}
	}
	sorted := slices.Sorted(slices.Values(numbers))
	return spread{sorted[len(sorted)/2], sorted[len(sorted)-1]}
}

func figure(n int) string {
	if n == never {
		return "–"
	}
	return strconv.Itoa(n)
}

// figures gives the programs of every search, and the nodes of those that found the fault.
func (r row) figures() (programs, nodes []int) {
	for _, s := range r.searches {
		programs = append(programs, s.programs)
		if s.programs != never {
			nodes = append(nodes, s.nodes)
		}
	}
	return programs, nodes
}

func (r row) details() string {
	var text strings.Builder
	for _, s := range r.searches {
		if s.programs == never {
			fmt.Fprintf(&text, "%s, seed %d: not found\n", r.Name, s.seed)
		} else {
			fmt.Fprintf(&text, "%s, seed %d: after %d, %d nodes: %s\n", r.Name, s.seed, s.programs, s.nodes, s.shrunk)
		}
	}
	return text.String()
}

type summary struct {
	faults          int
	missed          []string // the faults that some seed did not find within the target
	searches, found int
	medianPrograms  int // the median of the faults' medians
	nodes           spread
}

func summarize(rows []row) summary {
	s := summary{faults: len(rows)}
	var medians, allNodes []int
	for _, r := range rows {
		programs, nodes := r.figures()
		if slices.Max(programs) > targetPrograms {
			s.missed = append(s.missed, r.Name)
		}
		s.searches += len(programs)
		medians, allNodes = append(medians, spreadOf(programs).median), append(allNodes, nodes...)
	}
	s.found, s.medianPrograms, s.nodes = len(allNodes), spreadOf(medians).median, spreadOf(allNodes)
	return s
}

const summaryHeading = "## Summary"

func (s summary) table() string {
	var text strings.Builder
	text.WriteString(summaryHeading + "\n\n| | Measured | Target |\n|---|--:|--:|\n")
	fmt.Fprintf(&text, "| Faults found on every seed within %d programs | %d of %d | all |\n", targetPrograms, s.faults-len(s.missed), s.faults)
	fmt.Fprintf(&text, "| Searches that found their fault | %d of %d | all |\n", s.found, s.searches)
	fmt.Fprintf(&text, "| Programs until the median fault is found | %s | at most %d |\n", figure(s.medianPrograms), targetMedianPrograms)
	fmt.Fprintf(&text, "| Nodes in the median shrunk program | %s | at most %d |\n", figure(s.nodes.median), targetMedianNodes)
	fmt.Fprintf(&text, "| Nodes in the largest shrunk program | %s | at most %d |\n", figure(s.nodes.most), targetNodes)
	if len(s.missed) > 0 {
		fmt.Fprintf(&text, "\nNot found on every seed: %s.\n", strings.Join(s.missed, ", "))
	}
	return text.String()
}

// faultTables has a table for each group.
func faultTables(rows []row) string {
	var text strings.Builder
	for i, r := range rows {
		if i == 0 || r.Group != rows[i-1].Group {
			fmt.Fprintf(&text, "\n## %s\n\n| Fault | What goes wrong | Seeds | Programs | Most | Nodes | Most |\n|---|---|--:|--:|--:|--:|--:|\n", r.Group)
		}
		description := r.Description
		if choices := r.Choices.String(); choices != "" {
			description = "with `" + choices + "`, " + description
		}
		if r.Features != feature.All {
			description = "with only `" + cmp.Or(r.Features.String(), "base") + "`, " + description
		}
		programs, nodes := r.figures()
		p, n := spreadOf(programs), spreadOf(nodes)
		fmt.Fprintf(&text, "| %s | %s | %d | %s | %s | %s | %s |\n",
			r.Name, description, len(nodes), figure(p.median), figure(p.most), figure(n.median), figure(n.most))
	}
	return text.String()
}
