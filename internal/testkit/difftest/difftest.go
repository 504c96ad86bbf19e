// Package difftest runs many programs at once in both forms, and compares what they do with the oracle's verdict.
package difftest

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

// An Outcome is what became of a program in one form.
type Outcome struct {
	// Rejection holds the diagnostics if the program was refused.
	Rejection string
	// Defect is what should never happen: an internal error, Go that does not vet, a crash, a hang.
	Defect string
	Output string
	// Fault is the whole message with the chain of calls, and FaultLine the line that it names.
	Fault     string
	FaultLine int
}

func (o Outcome) String() string {
	if o.Rejection != "" || o.Defect != "" {
		return o.Rejection + o.Defect
	}
	return fmt.Sprintf("%s %s", ending(o.Output), o.Fault)
}

// ending quotes an output, or the end of a long one.
func ending(output string) string {
	const most = 120
	if len(output) > most {
		return fmt.Sprintf("(%d bytes)%q", len(output)-most, output[len(output)-most:])
	}
	return strconv.Quote(output)
}

// Forms holds the outcomes of one program.
type Forms struct{ Plain, Tuned Outcome }

var formNames = []string{"plain", "tuned"}

// failure says what went wrong that needs no oracle to be seen.
func (f Forms) failure() string {
	for i, o := range []Outcome{f.Plain, f.Tuned} {
		if o.Rejection != "" {
			return formNames[i] + " is rejected"
		}
		if kind, _, _ := strings.Cut(o.Defect, ":"); kind != "" {
			return formNames[i] + " " + kind
		}
	}
	return ""
}

// A Disagreement has an empty Kind if there is none. Shrinking keeps the Kind.
type Disagreement struct{ Kind, Detail string }

// Compare judges the outcomes of a program that the oracle can run.
func Compare(p randprog.Program, got Forms) Disagreement {
	want, err := p.Interpret()
	if err != nil {
		return Disagreement{"no verdict", err.Error()}
	}
	detail := fmt.Sprintf("oracle: %s %d: %s\nplain:  %s\ntuned:  %s", ending(want.Output), want.FaultLine, want.Fault, got.Plain, got.Tuned)
	if kind := got.failure(); kind != "" {
		return Disagreement{kind, detail}
	}
	for i, o := range []Outcome{got.Plain, got.Tuned} {
		switch form := formNames[i]; {
		case o.Output != want.Output:
			return Disagreement{form + " has other output", detail}
		case o.FaultLine != want.FaultLine && (!want.AnyLine || o.FaultLine == 0):
			return Disagreement{form + " faults elsewhere", detail}
		}
	}
	if got.Plain.Fault != got.Tuned.Fault {
		return Disagreement{"the forms word the fault differently", detail}
	}
	return Disagreement{}
}

// RunOnce runs one batch on a Runner of its own.
func RunOnce(programs []randprog.Program) ([]Forms, error) {
	runner, err := NewRunner()
	if err != nil {
		return nil, err
	}
	return runner.Run(programs)
}

// Shrink makes a program smaller while it disagrees in the same way.
func (r *Runner) Shrink(p randprog.Program, kind string) randprog.Program {
	quick := *r
	quick.translateOnly = true
	if outcomes, err := quick.Run([]randprog.Program{p}); err == nil && outcomes[0].failure() == kind {
		r = &quick
	}
	return randprog.Shrink(p, func(candidates []randprog.Program) (failing []randprog.Program) {
		// If a batch cannot be built, the program stays as large as it is.
		outcomes, _ := r.Run(candidates)
		for i, got := range outcomes {
			if Compare(candidates[i], got).Kind == kind {
				failing = append(failing, candidates[i])
			}
		}
		return failing
	})
}
