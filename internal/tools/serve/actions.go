package serve

import (
	"context"
	"errors"

	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/tools/compare"
	"github.com/alg2go/alg2go/internal/tools/tracing"
	"github.com/alg2go/alg2go/rt/trace"
)

type translation struct {
	Go string `json:"go"`
	// Lines gives the Algol line of each line of Go, or 0.
	Lines       []int           `json:"lines"`
	Diagnostics []source.Report `json:"diagnostics"`
}

func translate(_ context.Context, job capture.Job) (any, error) {
	job.Options.Stack = 0 // The Go on show is what the command line gives.
	unit, err := compile.Program(job.Source, job.Options)
	if rejection, ok := errors.AsType[*compile.Rejection](err); ok {
		return translation{Diagnostics: rejection.Diagnostics.Reports()}, nil
	} else if err != nil {
		return nil, err
	}
	warnings, err := unit.Traps()
	if err != nil {
		return nil, err
	}
	out, err := emit.Source(unit)
	if err != nil {
		return nil, err
	}
	return translation{Go: string(out.Source), Lines: out.Lines, Diagnostics: warnings.Reports()}, nil
}

func run(ctx context.Context, job capture.Job) (any, error) {
	program, err := capture.Translate(job)
	if refusal, ok := capture.Refusal(err); ok {
		return refusal, nil
	} else if err != nil {
		return nil, err
	}
	return program.Run(ctx)
}

func compareModes(ctx context.Context, job capture.Job) (any, error) {
	job.Options.Arrays, job.Options.Tune = "", false
	comparison, err := compare.Run(ctx, job, maxModesAtOnce)
	if refusal, ok := capture.Refusal(err); ok {
		return compare.Comparison{Groups: []compare.Group{}, Summary: "The program cannot be run: " + refusal.Message}, nil
	}
	return comparison, err
}

func step(ctx context.Context, job capture.Job) (any, error) {
	traced, err := tracing.Run(ctx, job, trace.Settings{Limit: maxEvents, Scenes: true})
	if refusal, ok := capture.Refusal(err); ok {
		return tracing.Trace{Steps: []tracing.Step{}, Actuals: []trace.Actual{}, Outcome: refusal}, nil
	}
	return traced, err
}
