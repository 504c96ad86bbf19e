package compare

import (
	"cmp"
	"flag"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/testkit/cases"
	"github.com/alg2go/alg2go/internal/testkit/oracle"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

var programs = flag.Int("programs", 4, "the number of random programs to compare")

// A reader who looks up any mode with any variants in the table must find what the oracle gives for them.
func TestEveryAnswerIsTheOracles(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	answers := 0
	for _, r := range cases.Find(t, "../../../testscripts/testdata/cases/modes/algol-*", "../../../examples/s[iw]*") {
		answers += lookUpAll(t, r.Input(), frontend.Options{}, "")
	}
	for seed := range *programs {
		p := randprog.Seeded(seed)
		in, opts := p.File()
		in.Name = fmt.Sprint("seed", seed)
		answers += lookUpAll(t, in, frontend.Options{Dialect: opts.Dialect, Override: seed%2 == 1}, p.Input)
	}
	if t.Log(answers, "answers"); answers < 1000 {
		t.Error("too few answers were looked up")
	}
}

func lookUpAll(t *testing.T, in frontend.Input, opts frontend.Options, input string) (answers int) {
	t.Helper()
	job := capture.Job{
		Source: in, Options: compile.Options{Options: opts, Tune: true, Stack: 1 << 20},
		Input: capture.NewReplay(strings.NewReader(input)), Limits: capture.Limits{Time: 2 * time.Second, Output: 1 << 20},
	}
	c, err := Run(t.Context(), job, 1)
	if err != nil {
		t.Fatal(in.Name, err)
	}
	for _, pass := range ast.PassNames {
		for _, variants := range everyChoice() {
			asked := variants.mode(pass, func(int) bool { return true })
			row := c.lookUp(asked)
			if row == nil || row.Status != capture.Finished && row.Status != capture.Fault || asked.FreshCell && pass != "name" {
				continue
			}
			unit, err := compile.Program(in, compile.Options{Options: asked.apply(opts), Until: "lower"})
			if err != nil {
				continue
			}
			want, err := oracle.Run(unit.Tree, input, 20_000)
			if err != nil {
				continue
			}
			if answers++; row.Output != want.Output || (row.Status == capture.Fault) != (want.Fault != "") {
				t.Fatalf("%s, %+v: the table says %+v, but the oracle %+v\n%s", in.Name, asked, row.Outcome, want, c.Table())
			}
		}
	}
	return answers
}

func everyChoice() []choice {
	choices := []choice{{}}
	for d := range dimensions {
		for _, c := range choices {
			for value := 1; value < len(dimensions[d].values); value++ {
				choices = append(choices, c.with(d, value))
			}
		}
	}
	return choices
}

// lookUp reads the table as a person does: of the modes that do not contradict the question, it takes the one that says most.
func (c *Comparison) lookUp(asked Mode) (row *Group) {
	best := -1
	for i, g := range c.Groups {
		for _, m := range g.Modes {
			if m.Scope == "dynamic" && !strings.Contains(m.Label, "binding") && asked.Scope == "dynamic-deep" {
				m.Scope = asked.Scope
			}
			said := []string{m.Pass, m.Arrays, strings.TrimPrefix(m.Scope, "static"), m.CopyBack, m.Locate}
			fits, score := !m.FreshCell || asked.FreshCell, map[bool]int{true: 1}[m.FreshCell]
			for j, wanted := range []string{asked.Pass, asked.Arrays, asked.Scope, asked.CopyBack, asked.Locate} {
				fits, score = fits && cmp.Or(said[j], wanted) == wanted, score+min(len(said[j]), 1)
			}
			if fits && score > best {
				row, best = &c.Groups[i], score
			}
		}
	}
	return row
}
