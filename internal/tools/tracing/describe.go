package tracing

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/alg2go/alg2go/rt/trace"
)

// unnamed stands for a location that no variable has: the fresh cell of an expression, or a byte of a cheat.
const unnamed = "(a cell with no name)"

func describe(e *trace.Event) string {
	switch e.Kind {
	case trace.KindCall:
		return "call " + e.Procedure + actualList(e.Parameters)
	case trace.KindReturn:
		return "return from " + e.Procedure
	case trace.KindJump:
		return "jump out of " + e.Procedure
	case trace.KindUse:
		if e.Location == "" && e.Value == "" {
			return "use " + e.Formal
		}
		return e.Formal + arrow(e.Location) + equals(e.Value)
	case trace.KindCopyBack:
		return fmt.Sprintf("copy %s back: %s", e.Formal, assignment(e))
	case trace.KindOutput:
		return fmt.Sprintf("print %q", e.Output)
	}
	return assignment(e)
}

func assignment(e *trace.Event) string {
	if e.Shares != "" {
		return e.Location + " now shares the elements of " + e.Shares
	}
	return cmp.Or(e.Location, unnamed) + " := " + e.Value
}

func actualList(parameters []trace.Parameter) string {
	var actuals []string
	for _, p := range parameters {
		actuals = append(actuals, cmp.Or(p.Actual, "…"))
	}
	if actuals == nil {
		return ""
	}
	return "(" + strings.Join(actuals, ", ") + ")"
}

// describeParameter says what a formal starts with: a location, a value, or so far only its actual.
func describeParameter(p trace.Parameter) string {
	text := p.Formal + " by " + p.Mode
	if start := arrow(p.Location) + equals(p.Value); start != "" || p.Actual == "" {
		return text + start
	}
	return text + ": " + p.Actual
}

func arrow(location string) string {
	if location == "" {
		return ""
	}
	return " → " + location
}

func equals(value string) string {
	if value == "" {
		return ""
	}
	return " = " + value
}
