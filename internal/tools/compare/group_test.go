package compare

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alg2go/alg2go/internal/driver/capture"
)

func finished(output string) capture.Outcome {
	return capture.Outcome{Status: capture.Finished, Output: output}
}

func compared(outcomes ...capture.Outcome) *Comparison {
	modes := []Mode{{"name", "direct"}, {"name", "indirect"}, {"value", "direct"}, {"value", "indirect"}}
	var trials []trial
	for i := range outcomes {
		trials = append(trials, trial{mode: modes[i], outcome: &outcomes[i]})
	}
	return summarise(trials)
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
		{"at the start of the word", finished("1 120 "), finished("1 110 "), Place{"", 1, 3}},
		{"on a later line", finished("a\nb c\n"), finished("a\nb d\n"), Place{"", 2, 3}},
		{"by characters", finished("αβ é"), finished("αβ è"), Place{"", 1, 4}},
		{"one is shorter", finished("1 2 "), finished("1 "), Place{"", 1, 3}},
		{"only the ending", finished("ab"), capture.Outcome{Status: capture.Fault, Output: "ab"}, Place{"", 1, 3}},
		{"only a file", withFile("1 2"), withFile("1 3"), Place{"f", 1, 3}},
		{"only an empty file", finished("same"), withFile(""), Place{"f", 1, 1}},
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
		{compared(one, one, one, one), "[name value]"},
		{compared(one, one, two, one), "[name value (indirect)][value (direct)]"},
		{compared(stopped("1 1"), stopped("1 1 1"), stopped("2"), stopped("2 2")), "[name][value]"},
		{compared(fault("a\n\tin p"), fault("a"), fault("b"), fault("b")), "[name][value]"},
	} {
		var got strings.Builder
		for _, g := range c.comparison.Groups {
			fmt.Fprint(&got, g.Modes)
		}
		if got.String() != c.want {
			t.Errorf("got %s, want %s", &got, c.want)
		}
	}
}

func TestTableShowsLongOutputWhereItParts(t *testing.T) {
	output := func(word string) capture.Outcome {
		return finished(strings.Repeat("same\n", 20) + strings.Repeat("x ", 50) + word + "\n" + strings.Repeat("rest\n", 10))
	}
	got := compared(output("one"), output("one"), output("two\x1b[2J"), output("two\x1b[2J")).Table()
	for _, want := range []string{"[19 lines before]", "x one\n", "x two [2J\n", "value  21:101", "[6 more lines]"} {
		if !strings.Contains(got, want) {
			t.Errorf("the table lacks %q:\n%s", want, got)
		}
	}
}
