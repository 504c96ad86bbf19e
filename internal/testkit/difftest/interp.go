package difftest

import (
	"context"
	"errors"
	"strings"
	"time"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/interp"
	"github.com/alg2go/alg2go/internal/testkit/randprog"
	"github.com/alg2go/alg2go/rt"
)

// The interpreter, without and with the optimiser's passes.
var (
	PlainInterpreted = &Party{Name: "interp", Run: func(p randprog.Program) Outcome { return interpret(p, false) }}
	TunedInterpreted = &Party{Name: "tuned interp", Run: func(p randprog.Program) Outcome { return interpret(p, true) }}
)

func interpret(p randprog.Program, tune bool) Outcome {
	in, opts := p.File()
	unit, err := compile.Program(in, compile.Options{Options: opts, Tune: tune, Interpret: true})
	if err != nil {
		return Refused(err)
	}
	var output strings.Builder
	run, err := interp.Load(unit.IR(), rt.Host{Stdin: strings.NewReader(p.Input), Stdout: &output})
	if err != nil {
		return Refused(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	if fault, failed := errors.AsType[*rt.Fault](run.Execute(ctx)); failed {
		return Ended(output.String(), fault.Error()+"\n"+fault.Calls)
	}
	return Ended(output.String(), "")
}
