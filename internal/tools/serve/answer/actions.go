package answer

import (
	"cmp"
	"errors"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/internal/syntax/ast"
	"github.com/alg2go/alg2go/internal/syntax/source"
	"github.com/alg2go/alg2go/internal/tools/compare"
	"github.com/alg2go/alg2go/internal/tools/tracing"
	"github.com/alg2go/alg2go/rt/trace"
)

// An action makes the answer to a request.
type action func(*Task) (any, error)

var actions = map[string]action{
	"translate": translate, "bundle": bundle, "decode": decodeFile,
	"run": run, "compare": compareModes, "trace": step, "stop": stop,
}

type translation struct {
	Go string `json:"go"`
	// Lines gives the Algol line of each line of Go, or 0.
	Lines       []int           `json:"lines"`
	Diagnostics []source.Report `json:"diagnostics"`
	// Dialect is the one that the text was read in, and Detection says why.
	Dialect   string   `json:"dialect"`
	Detection []string `json:"detection"`
}

func (tr *translation) readAs(tree *ast.Program) {
	if tree != nil {
		tr.Dialect, tr.Detection = cmp.Or(tree.Notation, tree.Dialect), tree.Detection
	}
}

// asOnTheCommandLine translates without the limit that the page puts on the stack.
func asOnTheCommandLine(job capture.Job) (*compile.Unit, error) {
	job.Options.Stack = 0
	return compile.Program(job.Source, job.Options)
}

func translate(t *Task) (any, error) {
	var tr translation
	unit, err := asOnTheCommandLine(t.job)
	if rejection, ok := errors.AsType[*compile.Rejection](err); ok {
		if analysis, _ := frontend.Analyze(t.job.Source, t.job.Options.Options); analysis != nil {
			tr.readAs(analysis.Program)
		}
		tr.Diagnostics = rejection.Diagnostics.Reports()
		return tr, nil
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
	tr.readAs(unit.Tree)
	tr.Go, tr.Lines, tr.Diagnostics = string(out.Source), out.Lines, warnings.Reports()
	return tr, nil
}

// bundle gives the Go as one file that builds by itself.
func bundle(t *Task) (any, error) {
	var text []byte
	unit, err := asOnTheCommandLine(t.job)
	if err == nil {
		text, err = emit.SingleFile(unit)
	}
	if refusal, ok := capture.Refusal(err); ok {
		return nil, errors.New(refusal.Message)
	}
	return translation{Go: string(text)}, err
}

func decodeFile(t *Task) (any, error) {
	return programOf(frontend.Input{Name: t.Name, Data: t.Data}, "")
}

// placed gives a run that met a limit its line too, for the editor to mark.
func placed(outcome capture.Outcome) capture.Outcome {
	outcome.Line = outcome.Reached
	return outcome
}

func run(t *Task) (any, error) {
	program, err := capture.Translate(t.job)
	if refusal, ok := capture.Refusal(err); ok {
		return refusal, nil
	} else if err != nil {
		return nil, err
	}
	outcome, err := program.Run(t.ctx)
	return placed(outcome), err
}

func compareModes(t *Task) (any, error) {
	job := t.job
	job.Options.Arrays, job.Options.Tune = "", false
	comparison, err := compare.Run(t.ctx, job, maxModesAtOnce)
	if refusal, ok := capture.Refusal(err); ok {
		return struct {
			compare.Comparison
			Refusal capture.Outcome `json:"refusal"`
		}{compare.Comparison{Groups: []compare.Group{}, Summary: "The program cannot be run: " + refusal.Message}, refusal}, nil
	}
	return comparison, err
}

func step(t *Task) (any, error) {
	traced, err := tracing.Run(t.ctx, t.job, trace.Settings{Limit: maxEvents, Scenes: true, Window: t.Window})
	if refusal, ok := capture.Refusal(err); ok {
		return tracing.Trace{Steps: []tracing.Step{}, Actuals: []trace.Actual{}, Outcome: refusal}, nil
	} else if err != nil {
		return nil, err
	}
	traced.Outcome = placed(traced.Outcome)
	return struct {
		*tracing.Trace
		// Cut is set also where the run was stopped, so that the later events are not counted.
		Cut bool `json:"cut"`
	}{traced, traced.Omitted > 0 || len(traced.Steps) == maxEvents && traced.Status != capture.Finished && traced.Status != capture.Fault}, nil
}
