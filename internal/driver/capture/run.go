package capture

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/docker/go-units"

	"github.com/alg2go/alg2go/rt"
	"github.com/alg2go/alg2go/rt/trace"
)

const maxMessageBytes = 16 << 10

var (
	// ErrStopped, as the cause that ends a run's context, asks for the outcome so far in place of an error.
	ErrStopped     = errors.New("stopped")
	errTimeLimit   = errors.New("time limit")
	errOutputLimit = errors.New("output limit")
)

// Run runs the program. Whatever that does is an Outcome; an error is a failure of the machine, or the end of ctx.
func (p *Program) Run(ctx context.Context) (Outcome, error) {
	return p.Trace(ctx, trace.Settings{}, nil)
}

// Trace is Run for a program that was translated with its hooks, which write their records to w.
func (p *Program) Trace(outer context.Context, settings trace.Settings, w io.Writer) (Outcome, error) {
	ctx, stop := context.WithCancelCause(outer)
	defer stop(nil)
	r := &run{Program: p, stop: stop, settings: settings, records: w}
	r.stdout, r.stderr = r.newText(), &boundedText{room: maxMessageBytes, onFull: func() {}}
	execute := r.interpret
	if p.built != nil {
		execute = r.buildAndRun
	}
	if err := execute(ctx); err != nil && ctx.Err() == nil {
		return Outcome{}, err
	}
	r.Output = r.stdout.text.String()
	switch cause := context.Cause(ctx); {
	case outer.Err() != nil && !errors.Is(context.Cause(outer), ErrStopped):
		return Outcome{}, outer.Err()
	case errors.Is(cause, errOutputLimit):
		r.end(OutputLimit, "stopped: more than "+units.BytesSize(float64(p.job.Output))+" of output")
	case r.Status != "":
	case errors.Is(cause, errTimeLimit):
		r.end(TimeLimit, fmt.Sprintf("stopped: not finished after %v", p.job.Time))
	default:
		r.Status, r.Message = Stopped, "stopped"
	}
	return r.Outcome, nil
}

// A run is a program under way. Its engine sets the Status only if the program ends by itself.
type run struct {
	*Program
	Outcome
	stop           context.CancelCauseFunc
	stdout, stderr *boundedText
	settings       trace.Settings
	records        io.Writer
}

// end leaves out the line, which at a limit is a matter of chance.
func (r *run) end(status Status, message string) {
	r.Status, r.Message, r.Line, r.Code = status, message, 0, ""
}

func (r *run) interpret(ctx context.Context) error {
	host := rt.Host{Stdin: r.job.Input.Reader(ctx), Stdout: r.stdout, Stderr: r.stderr, Memory: r.job.Memory}
	files := &overlay{run: r, ctx: ctx}
	if mayUseFiles := rt.ProcessHost().Open != nil; mayUseFiles && !r.job.Sealed {
		host.Open, host.Create, host.Getenv = files.open, files.create, os.Getenv
	}
	program, err := r.Unit.Load(host)
	if err != nil {
		return err
	}
	if r.records != nil {
		trace.Start(program.Env, r.settings, r.records)
	}
	defer r.startClock()()
	fault, failed := errors.AsType[*rt.Fault](program.Execute(ctx))
	r.Files = files.texts()
	if !failed {
		r.Status, r.Values = Finished, trace.Watched(program.Env)
		return nil
	}
	r.Line, r.Reached = program.Line(), program.Line()
	if fault.Code != rt.CodeCancelled {
		r.Status, r.Code = Fault, fault.Code
		r.Message = strings.TrimSpace(r.stderr.text.String() + fault.Error() + "\n" + fault.Calls)
	}
	return nil
}

func (r *run) startClock() (stop func() bool) {
	return time.AfterFunc(r.job.Time, func() { r.stop(errTimeLimit) }).Stop
}

func (r *run) newText() *boundedText {
	return &boundedText{room: r.job.Output, onFull: func() { r.stop(errOutputLimit) }}
}

// A boundedText keeps the start of what is written to it.
type boundedText struct {
	text   strings.Builder
	room   int
	onFull func()
}

func (b *boundedText) Write(data []byte) (int, error) {
	if len(data) > b.room {
		b.onFull()
	}
	kept, _ := b.text.Write(data[:min(len(data), b.room)])
	b.room -= kept
	return len(data), nil
}

func (*boundedText) Close() error { return nil }
