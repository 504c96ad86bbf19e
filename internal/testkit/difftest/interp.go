package difftest

import (
	"context"
	"errors"
	"io"
	"strings"
	"time"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/trace"
)

// The interpreter, without and with the optimiser's passes.
var (
	PlainInterpreted = &Party{Name: "interp", Run: func(p randprog.Program) Outcome { return Interpret(p, compile.Options{}) }}
	TunedInterpreted = &Party{Name: "tuned interp", Run: func(p randprog.Program) Outcome { return Interpret(p, compile.Options{Tune: true}) }}
)

// Interpret runs a form of a program in the interpreter. If that has the hooks of a trace, they take scenes.
func Interpret(p randprog.Program, form compile.Options) Outcome {
	in, opts := p.File()
	form.Options, form.Interpret = opts, true
	unit, err := compile.Program(in, form)
	if err != nil {
		return Refused(err)
	}
	var output strings.Builder
	run, err := unit.Load(rt.Host{Stdin: strings.NewReader(p.Input), Stdout: &output})
	if err != nil {
		return Refused(err)
	}
	if form.Trace {
		trace.Start(run.Env, trace.Settings{Limit: 300, Scenes: true}, io.Discard)
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	if fault, failed := errors.AsType[*rt.Fault](run.Execute(ctx)); failed {
		return Ended(output.String(), fault.Error()+"\n"+fault.Calls)
	}
	return Ended(output.String(), "")
}
