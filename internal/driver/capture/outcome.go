package capture

import (
	"errors"
	"fmt"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/trace"
)

// A Status says how a run ended.
type Status string

// The statuses.
const (
	Finished    Status = "finished"
	Rejected    Status = "rejected"
	Fault       Status = "fault"
	TimeLimit   Status = "time-limit"
	OutputLimit Status = "output-limit"
	Stopped     Status = "stopped"
	Crashed     Status = "crashed"
)

// An Outcome is all that can be seen of a run.
type Outcome struct {
	Status Status `json:"status"`
	Output string `json:"output"`
	// Files holds what was written to each channel's file, under the file's name.
	Files map[string]string `json:"files,omitempty"`
	// Values are the final ones of the variables that the job watches, if the program finished.
	Values []trace.Value `json:"values,omitempty"`
	// Message says why the program did not finish.
	Message string `json:"message,omitempty"`
	// Code names the fault, and Line is the innermost line of the program's own file at a fault or a stop.
	Code rt.FaultCode `json:"code,omitempty"`
	Line int          `json:"line,omitempty"`
	// Reached is Line, also at a limit.
	Reached int `json:"-"`
}

// Refusal is the outcome of a program that was not run, if err says that it is wrong.
func Refusal(err error) (Outcome, bool) {
	if rejection, ok := errors.AsType[*compile.Rejection](err); ok {
		for _, r := range rejection.Diagnostics.Reports() {
			if r.Severity != "error" {
				continue
			}
			place := r.File
			if r.Line > 0 {
				place = fmt.Sprintf("%s:%d:%d", r.File, r.Line, r.Column)
			}
			return Outcome{Status: Rejected, Message: place + ": " + r.Message}, true
		}
	}
	return Outcome{}, false
}
