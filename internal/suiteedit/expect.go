package suiteedit

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/semlab/semlab/conformance/suite"
	"github.com/semlab/semlab/internal/yamlfile"
)

// expectNode writes e over a node that reads as was. What has not changed keeps its spelling.
func expectNode(node *yamlfile.Node, was, e suite.Expect) *yamlfile.Node {
	var steps *yamlfile.Node
	if e.Steps != nil {
		steps = yamlfile.Word(strconv.FormatInt(*e.Steps, 10))
	}
	return node.
		With("output", outputNode(node.Get("output"), was.Output, e.Output)).
		With("state", stateNode(node.Get("state"), was.State, e.State)).
		With("has", stateNode(node.Get("has"), was.Has, e.Has)).
		With("error", wordIfAny(string(e.Error))).
		With("limit", wordIfAny(string(e.Limit))).
		With("steps", steps).
		With("check", wordIfAny(string(e.Check)))
}

// newExpectNode gives nil for an expectation that requires nothing.
func newExpectNode(e suite.Expect, block bool) *yamlfile.Node {
	if sameExpect(e, suite.Expect{}) {
		return nil
	}
	node := expectNode(yamlfile.NewMap(), suite.Expect{}, e)
	node.Flow = !block
	return node
}

func wordIfAny(text string) *yamlfile.Node {
	if text == "" {
		return nil
	}
	return yamlfile.Word(text)
}

func outputNode(old *yamlfile.Node, was, output []string) *yamlfile.Node {
	if output == nil {
		return nil
	}
	list := yamlfile.NewList()
	for i, value := range output {
		if i < len(was) {
			list.Items = append(list.Items, valueNode(old.Items[i], was[i], value))
		} else {
			list.Items = append(list.Items, yamlfile.Word(value))
		}
	}
	return list
}

func stateNode(old *yamlfile.Node, was, state map[string]string) *yamlfile.Node {
	if state == nil {
		return nil
	}
	node := yamlfile.NewMap()
	if old != nil {
		for _, entry := range old.Entries {
			name := norm.NFC.String(entry.Key.Text)
			if value, stays := state[name]; stays {
				node.Entries = append(node.Entries, yamlfile.Entry{Key: entry.Key, Value: valueNode(entry.Value, was[name], value)})
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(state)) {
		if _, written := was[name]; !written {
			node.Entries = append(node.Entries, yamlfile.Entry{Key: yamlfile.Word(name), Value: yamlfile.Word(state[name])})
		}
	}
	return node
}

// valueNode writes an array of simple values as a list if it was one.
func valueNode(old *yamlfile.Node, was, value string) *yamlfile.Node {
	if value == was {
		return old
	}
	elements, isArray := strings.CutPrefix(value, "[")
	if old.Kind != yamlfile.List || !isArray || strings.ContainsAny(elements, "[(") {
		return yamlfile.Word(value)
	}
	list := yamlfile.NewList()
	for element := range strings.SplitSeq(strings.TrimSuffix(elements, "]"), ", ") {
		list.Items = append(list.Items, yamlfile.Word(element))
	}
	return list
}
