// Package compare runs a program under every passing mode and array model, and groups those that agree.
package compare

import (
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/syntax/ast"
)

// A Mode is a value of --pass with one of --arrays. Arrays is empty where the model makes no difference.
type Mode struct {
	Pass   string `json:"pass"`
	Arrays string `json:"arrays,omitempty"`
}

func (m Mode) String() string {
	if m.Arrays == "" {
		return m.Pass
	}
	return m.Pass + " (" + m.Arrays + ")"
}

// A trial is one mode. Trials whose Go is the same share their outcome.
type trial struct {
	mode    Mode
	program *capture.Program
	outcome *capture.Outcome
}

// Run compares the modes, with so many runs at once. It tries both array models unless the job names one.
// If every mode rejects the program, the error is the first one's *compile.Rejection.
func Run(ctx context.Context, job capture.Job, atOnce int) (*Comparison, error) {
	trials, err := translate(job)
	if err != nil {
		return nil, err
	}
	runs, ctx := errgroup.WithContext(ctx)
	runs.SetLimit(atOnce)
	for _, t := range trials {
		if t.program != nil {
			runs.Go(func() (err error) {
				*t.outcome, err = t.program.Run(ctx)
				return err
			})
		}
	}
	if err := runs.Wait(); err != nil {
		return nil, err
	}
	return summarise(trials), nil
}

// translate gives a program only to the trials that need a run.
func translate(job capture.Job) (trials []trial, err error) {
	models := []string{"direct", "indirect"}
	if job.Options.Arrays != "" {
		models = []string{job.Options.Arrays}
	}
	var rejections []error
	for _, pass := range ast.PassNames {
		for _, arrays := range models {
			job.Options.Pass, job.Options.Arrays = pass, arrays
			t := trial{mode: Mode{pass, arrays}, outcome: new(capture.Outcome)}
			program, err := capture.Translate(job)
			if refusal, ok := capture.Refusal(err); ok {
				*t.outcome, rejections = refusal, append(rejections, err)
			} else if err != nil {
				return nil, err
			} else if twin := slices.IndexFunc(trials, func(t trial) bool { return t.program != nil && t.program.SameGo(program) }); twin >= 0 {
				t.outcome = trials[twin].outcome
			} else {
				t.program = program
			}
			trials = append(trials, t)
		}
	}
	if len(rejections) == len(trials) {
		return nil, rejections[0]
	}
	return trials, nil
}
