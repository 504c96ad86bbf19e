// Package difftest runs many programs at once in each of several ways, and compares what they do with the oracle's verdict.
package difftest

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/alg2go/alg2go/internal/testkit/oracle"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
)

// An Outcome is what became of a program with one party.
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

var faultLine = regexp.MustCompile(`^p\.\w+:(\d+): `)

// Ended gives the outcome of a run that wrote these texts, of which the second is empty without a fault.
func Ended(output, fault string) Outcome {
	o := Outcome{Output: output, Fault: fault}
	if line := faultLine.FindStringSubmatch(fault); line != nil && !strings.Contains(fault, "runtime error") {
		o.FaultLine, _ = strconv.Atoi(line[1])
	} else if fault != "" {
		o.Defect = "crashes: " + fault
	}
	return o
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

// A Result is the outcome with one party.
type Result struct {
	Party *Party
	Outcome
}

// Results are those of one program, with each party that takes it, in the order of the parties.
type Results []Result

// failure says what went wrong that needs no oracle to be seen.
func (results Results) failure() string {
	for _, r := range results {
		if r.Rejection != "" {
			return r.Party.Name + " is rejected"
		}
		if kind, _, _ := strings.Cut(r.Defect, ":"); kind != "" {
			return r.Party.Name + " " + kind
		}
	}
	return ""
}

// A Disagreement has an empty Kind if there is none. Shrinking keeps the Kind.
type Disagreement struct{ Kind, Detail string }

// Compare judges the results of a program that the oracle can run.
func Compare(p randprog.Program, got Results) Disagreement {
	want, err := p.Interpret()
	if err != nil {
		return Disagreement{"no verdict", err.Error()}
	}
	kind := got.failure()
	for i := 0; kind == "" && i < len(got); i++ {
		if !got[i].refusesCall(p, want) {
			kind = got[i].departure(got[i].Party.closeness(p), want, got[0].Fault)
		}
	}
	if kind == "" {
		return Disagreement{}
	}
	detail := fmt.Sprintf("oracle: %s %d: %s", ending(want.Output), want.FaultLine, want.Fault)
	for _, r := range got {
		detail += fmt.Sprintf("\n%-7s %s", r.Party.Name+":", r.Outcome)
	}
	return Disagreement{kind, detail}
}

// refusesCall reports whether a package has rightly refused an expression at the call, where Algol faults only at the assignment.
func (r Result) refusesCall(p randprog.Program, want oracle.Result) bool {
	return p.Misassigns && strings.Contains(r.Fault, "rt.Const") && strings.HasPrefix(want.Output, r.Output)
}

func (r Result) departure(asked Closeness, want oracle.Result, wording string) string {
	message := func(fault string) string { return strings.SplitN(fault, "\n", 2)[0] }
	switch {
	case asked == Unchecked && want.FaultLine != 0:
	case r.Output != want.Output:
		return r.Party.Name + " has other output"
	case (r.FaultLine == 0) != (want.FaultLine == 0), asked <= SameLine && r.FaultLine != want.FaultLine && !want.AnyLine:
		return r.Party.Name + " faults elsewhere"
	case asked == SameCalls && r.Fault != wording, asked == SameMessage && message(r.Fault) != message(wording):
		return r.Party.Name + " words the fault differently"
	}
	return ""
}

// RunOnce runs one batch with the given parties, or else with all.
func RunOnce(programs []randprog.Program, parties ...*Party) ([]Results, error) {
	runner, err := NewRunner(parties...)
	if err != nil {
		return nil, err
	}
	return runner.Run(programs)
}

// Shrink makes a program smaller while it disagrees in the same way.
func (r *Runner) Shrink(p randprog.Program, kind string) randprog.Program {
	quick := *r
	quick.translateOnly = true
	if results, err := quick.Run([]randprog.Program{p}); err == nil && results[0].failure() == kind {
		r = &quick
	}
	return randprog.Shrink(p, func(candidates []randprog.Program) (failing []randprog.Program) {
		// If a batch cannot be built, the program stays as large as it is.
		results, _ := r.Run(candidates)
		for i, got := range results {
			if Compare(candidates[i], got).Kind == kind {
				failing = append(failing, candidates[i])
			}
		}
		return failing
	})
}
