package modematrix

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/testkit/difftest"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

// row lists the cells of one mode.
func row(mode string) (cells []cell) {
	add := func(base cell, kinds []string, forOuter string) {
		for _, base.actual = range kinds {
			cells = append(cells, base)
		}
		base.actual = forOuter
		for _, base.outer = range modes {
			cells = append(cells, base)
		}
	}
	numbers := []string{"variable", "element", "conditional", "expression", "parenthesised", "function"}
	arrays := []string{"array", "conditional array"}
	for _, route := range []string{"direct", "formal"} {
		add(cell{mode: mode, route: route}, numbers, "element")
		add(cell{mode: mode, route: route, rules: rules{array: true}}, arrays, "conditional array")
		add(cell{mode: mode, route: route, rules: rules{array: true, indirect: true}}, arrays, "conditional array")
		cells = append(cells, cell{mode: mode, route: route, actual: "function", outer: "name"})
		if mode == "name" || mode == "need" {
			add(cell{mode: mode, route: route, writesFirst: true}, numbers, "element")
		}
	}
	add(cell{mode: mode, route: "signature"}, numbers, "element")
	for _, scope := range []string{"dynamic", "dynamic-deep"} {
		for _, actual := range []string{"element", "expression", "conditional array"} {
			cells = append(cells, cell{mode: mode, route: "direct", actual: actual, scope: scope, rules: rules{array: actual == "conditional array"}})
		}
	}
	if !strings.HasSuffix(mode, "result") {
		return cells
	}
	for _, route := range []string{"direct", "formal"} {
		add(cell{mode: mode, route: route, rules: rules{relocate: true}}, numbers, "element")
		for _, order := range []string{"left-to-right", "right-to-left"} {
			cells = append(cells,
				cell{mode: mode, route: route, actual: "element", order: order},
				cell{mode: mode, route: route, actual: "element", order: order, rules: rules{relocate: true}},
				cell{mode: mode, route: route, actual: "conditional array", order: order, rules: rules{relocate: true, array: true}})
		}
	}
	return cells
}

func TestMatrix(t *testing.T) {
	for _, mode := range modes {
		t.Run(mode, func(t *testing.T) {
			t.Parallel()
			cells := row(mode)
			var programs []randprog.Program
			for _, c := range cells {
				programs = append(programs, c.program())
			}
			outcomes, err := difftest.RunOnce(programs)
			if err != nil {
				t.Fatal(err)
			}
			for i, c := range cells {
				for _, got := range outcomes[i] {
					if problem := c.judge(got.Outcome, got.Party.Faults == difftest.Unchecked); problem != "" {
						t.Errorf("%s, %s: got %s, want %s\n%s", c, got.Party.Name, got, problem, programs[i])
					}
				}
			}
			t.Log(len(cells), "cells")
		})
	}
}

// writeLine is the line of p's body.
const writeLine = 7

// judge says what was wanted, if that is not what the cell got.
func (c cell) judge(got difftest.Outcome, unchecked bool) string {
	output, end := c.expected()
	// A misuse that the call's own text does not show may be found only when it is executed.
	hidden := c.route == "formal" || c.outer == "name"
	switch {
	case got.Defect != "":
		return "no defect"
	case unchecked && (end == inFault || end == refused && hidden):
		// A party without checks is not run on it.
	case end == refused && got.Rejection == "" && (!hidden || got.FaultLine == 0 || got.Output != ""):
		return "a refusal"
	case end == inFault && (got.Output != output || got.FaultLine != writeLine):
		return fmt.Sprintf("%q and a fault on line %d", output, writeLine)
	case end == normally && got != difftest.Outcome{Output: output}:
		return fmt.Sprintf("%q", output)
	}
	return ""
}

// The model and the oracle were written apart, so each is a check on the other.
func TestOracleFollowsTheRules(t *testing.T) {
	for _, mode := range modes {
		for _, c := range row(mode) {
			if _, end := c.expected(); end == refused {
				continue
			}
			result, err := c.program().Interpret()
			if err != nil {
				t.Fatalf("%s: %v", c, err)
			}
			if problem := c.judge(difftest.Outcome{Output: result.Output, FaultLine: result.FaultLine}, false); problem != "" {
				t.Errorf("%s: got %+v, want %s", c, result, problem)
			}
		}
	}
}

// These follow from the table of modes alone, with a = (10, 20) and i = 1 at the call p(a[i]).
func TestModelOnAnElement(t *testing.T) {
	for mode, want := range map[string]string{
		"name":         "21 12 100 22 32 0 23 101 23 33 0 ",
		"value":        "10 10 12 22 32 0 100 13 23 33 0 ",
		"ref":          "11 12 100 22 32 0 101 101 23 33 0 ",
		"var":          "11 12 100 22 32 0 101 101 23 33 0 ",
		"const":        "10 10 12 22 32 0 ",
		"need":         "21 21 12 22 32 0 100 13 23 33 0 ",
		"result":       "0 0 12 22 32 0 100 100 23 33 0 ",
		"value result": "10 10 12 22 32 0 100 100 23 33 0 ",
	} {
		if got, _ := (cell{mode: mode, actual: "element"}).expected(); got != want {
			t.Errorf("%s: got %q, want %q", mode, got, want)
		}
	}
}
