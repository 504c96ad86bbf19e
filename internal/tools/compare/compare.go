// Package compare runs a program under every passing mode, and groups those that agree.
//
// Each mode is also tried with each variant of the rules that changes its translation (trials.go).
// A variant is named only if it changes the result (group.go).
package compare

import (
	"context"
	"slices"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
)

// A Comparison has a group for each different result, in the order of the modes. Those of variants come last.
type Comparison struct {
	Groups []Group `json:"groups"`
	// FirstDifference is the earliest of the groups' PartsAt.
	FirstDifference *Place `json:"first_difference,omitempty"`
	Summary         string `json:"summary"`
	// Notes say what a reader must know so as not to misread the groups.
	Notes    []string        `json:"notes,omitempty"`
	Warnings []source.Report `json:"warnings,omitempty"`

	// Diagnostics are the Warnings, to be rendered.
	Diagnostics source.Diagnostics `json:"-"`
	// passes are those that were compared.
	passes []string
}

// A Group is the modes that agree.
type Group struct {
	Modes []Mode `json:"modes"`
	capture.Outcome
	// PartsAt is where the group first differs from the first group.
	// If only their endings differ, that is the end of the output.
	PartsAt *Place `json:"parts_at,omitempty"`
}

// Run compares the given modes, or else all, with so many runs at once. What the job's options choose is not varied.
// If every trial rejects the program, the error is the first one's *compile.Rejection.
func Run(ctx context.Context, job capture.Job, atOnce int, passes ...string) (*Comparison, error) {
	if passes == nil {
		passes = ast.PassNames
	}
	program, err := survey(job, passes)
	if err != nil {
		return nil, err
	}
	if program.open == 0 {
		passes = []string{""}
	}
	job.Options.Watch.Outermost = job.Options.Watch.Names == nil && !program.writes
	p := &planner{job: job}
	trials, err := p.try(ctx, atOnce, passes)
	if err == nil && job.Options.Watch.IsZero() && !slices.ContainsFunc(trials, (*trial).prints) {
		job.Options.Watch.Outermost = true
		p = &planner{job: job}
		trials, err = p.try(ctx, atOnce, passes)
	}
	if err != nil {
		return nil, err
	}
	c := &Comparison{passes: passes, Diagnostics: program.warnings, Warnings: program.warnings.Reports()}
	c.group(trials, job.Options.Options)
	c.Summary, c.Notes = c.summary(program), c.notes(program, job)
	if p.noScope != "" {
		c.Notes = append(c.Notes, "Dynamic scope is left out, since it is refused: "+p.noScope+".")
	}
	return c, nil
}
