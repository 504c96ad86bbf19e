package compare

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/rt/trace"
)

func finished(output string) capture.Outcome {
	return capture.Outcome{Status: capture.Finished, Output: output}
}

// compared takes the outcomes of name, value and so on, each in the two array models.
func compared(outcomes ...capture.Outcome) *Comparison {
	var trials []*trial
	for i, outcome := range outcomes {
		trials = append(trials, &trial{ast.PassNames[i/2], choice{arrays: i % 2}, &run{outcome: outcome}})
	}
	c := &Comparison{}
	c.group(trials, frontend.Options{})
	return c
}

func TestParting(t *testing.T) {
	withFile := func(text string) capture.Outcome {
		return capture.Outcome{Status: capture.Finished, Output: "same", Files: map[string]string{"f": text}}
	}
	for _, c := range []struct {
		name string
		a, b capture.Outcome
		want Place
	}{
		{"at the start of the word", finished("1 120 "), finished("1 110 "), Place{Line: 1, Column: 3}},
		{"on a later line", finished("a\nb c\n"), finished("a\nb d\n"), Place{Line: 2, Column: 3}},
		{"by characters", finished("αβ é"), finished("αβ è"), Place{Line: 1, Column: 4}},
		{"one is shorter", finished("1 2 "), finished("1 "), Place{Line: 1, Column: 3}},
		{"only the ending", finished("ab"), capture.Outcome{Status: capture.Fault, Output: "ab"}, Place{Line: 1, Column: 3}},
		{"only a file", withFile("1 2"), withFile("1 3"), Place{File: "f", Line: 1, Column: 3}},
		{"only an empty file", finished("same"), withFile(""), Place{File: "f", Line: 1, Column: 1}},
	} {
		if got := compared(c.a, c.b).FirstDifference; got == nil || *got != c.want {
			t.Errorf("%s: got %+v, want %+v", c.name, got, c.want)
		}
	}
}

func TestGroups(t *testing.T) {
	stopped := func(output string) capture.Outcome { return capture.Outcome{Status: capture.TimeLimit, Output: output} }
	fault := func(message string) capture.Outcome { return capture.Outcome{Status: capture.Fault, Message: message} }
	one, two := finished("1"), finished("2")
	for _, c := range []struct {
		comparison *Comparison
		want       string
	}{
		{compared(one, one, one, one), "[name, value]"},
		{compared(one, one, two, one), "[name, value (indirect)][value (direct)]"},
		{compared(stopped("1 1"), stopped("1 1 1"), stopped("2"), stopped("2 2")), "[name][value]"},
		{compared(fault("a\n\tin p"), fault("a"), fault("b"), fault("b")), "[name][value]"},
	} {
		var got strings.Builder
		for _, g := range c.comparison.Groups {
			fmt.Fprint(&got, g.modeLines())
		}
		if got.String() != c.want {
			t.Errorf("got %s, want %s", &got, c.want)
		}
	}
}

// Whatever is left out, each row must show the word in which it first differs from each other row.
func TestNoDifferenceIsCutOff(t *testing.T) {
	withValue := func(text string) capture.Outcome {
		return capture.Outcome{Status: capture.Finished, Values: []trace.Value{{Name: "a", Value: text}}}
	}
	for _, separator := range []string{"\n", " ", ""} {
		for _, length := range []int{3, 20, 2000} {
			for _, outcome := range []func(string) capture.Outcome{finished, withValue} {
				filler := strings.Repeat("same"+separator, length)
				text := func(early, late string) capture.Outcome {
					return outcome(filler + early + separator + filler + late + separator + filler)
				}
				a, b, c := text("A1", "Z1"), text("A2", "Z1"), text("A2", "Z2")
				comparison := compared(a, a, b, b, c, c)
				for i, words := range [][]string{{"A1"}, {"A2", "Z1"}, {"A2", "Z2"}} {
					shown := strings.Join(comparison.resultLines(comparison.Groups[i]), "\n")
					if slices.ContainsFunc(words, func(w string) bool { return !strings.Contains(shown, w) }) || len(shown) > 1000 {
						t.Errorf("%d words with %q: row %d must be short and show %v:\n%s", length, separator, i, words, shown)
					}
				}
			}
		}
	}
}

func TestOutputStaysText(t *testing.T) {
	odd, other := finished("a|b `c` \\input{x} 5% \x1b[2J"), finished("")
	c := compared(odd, odd, other, other)
	for format, want := range map[string]string{
		"text":     "a|b `c` \\input{x} 5%  [2J\n",
		"markdown": "| name | `` a\\|b `c` \\input{x} 5%  [2J `` |\n",
		"latex":    `name & \texttt{a\textbar{}b~{}` + "`c{}`" + `~\textbackslash{}input\{x\}~5\%~~[2J} \\` + "\n",
	} {
		if got := Formats[format](c); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q:\n%s", format, want, got)
		}
	}
}
