// Package handover lets run answer a short program at once and still give a long one its full speed.
// It tries the interpreter for a moment, in a way that leaves no trace. If the program has not ended by then,
// its executable starts afresh on the same input.
package handover

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/internal/driver/emit"
	"github.com/alg2go/alg2go/rt"
)

// Patience is how long a trial lasts. A build takes about four times as long.
const Patience = 100 * time.Millisecond

// WorthTuning is the size of source up to which the optimiser's passes take a small part of that.
const WorthTuning = 32 << 10

const faultStatus = 3

var errHandOver = errors.New("the executable takes over")

// A Trial is a run of the interpreter whose output is held back.
type Trial struct {
	// Finished is set if the program came to its end or to a fault, so that Release can stand for the run.
	Finished bool

	file  string
	input *input
	held  []heldText
	fault *rt.Fault
}

type heldText struct {
	stream *os.File
	text   []byte
}

// Try interprets a program until it ends, runs out of patience, or is about to do what
// cannot be undone: to write a file, or to read a terminal, or a pipe other than the standard input.
func Try(outer context.Context, unit *compile.Unit, stdin *os.File, patience time.Duration) (*Trial, error) {
	ctx, stop := context.WithCancelCause(outer)
	defer stop(nil)
	giveUp := func() error { stop(errHandOver); return errHandOver }
	t := &Trial{file: unit.IR().File, input: newInput(stdin)}
	host := rt.ProcessHost()
	host.Stdin, host.Stdout, host.Stderr = t.input.forTrial(ctx, giveUp), holder{t, os.Stdout}, holder{t, os.Stderr}
	if open := host.Open; open != nil {
		host.Create = func(string, bool) (io.WriteCloser, error) { return nil, giveUp() }
		host.Open = func(name string) (io.ReadCloser, error) {
			if !t.input.mayReadTwice(name) {
				return nil, giveUp()
			}
			return open(name)
		}
	}
	run, err := unit.Load(host)
	if err != nil {
		return nil, err
	}
	defer time.AfterFunc(patience, func() { stop(errHandOver) }).Stop()
	t.fault, _ = errors.AsType[*rt.Fault](run.Execute(ctx))
	// The executable needs less stack and memory, so it has the last word on those.
	t.Finished = ctx.Err() == nil && (t.fault == nil || t.fault.Code != rt.CodeTooDeep && t.fault.Code != rt.CodeNoMemory)
	if !t.Finished {
		t.held = nil
	}
	return t, outer.Err()
}

type holder struct {
	trial  *Trial
	stream *os.File
}

func (h holder) Write(text []byte) (int, error) {
	h.trial.held = append(h.trial.held, heldText{h.stream, append([]byte(nil), text...)})
	return len(text), nil
}

// Release writes what a finished program has written, and returns its exit status.
func (t *Trial) Release() int {
	signal.Ignore(syscall.SIGPIPE)
	for _, h := range t.held {
		if _, err := h.stream.Write(h.text); err != nil && h.stream == os.Stdout {
			fmt.Fprintf(os.Stderr, "%s: cannot write the output: %v\n", t.file, emit.Cause(err))
			return faultStatus
		}
	}
	if t.fault == nil {
		return 0
	}
	fmt.Fprint(os.Stderr, t.fault.Error(), "\n", t.fault.Calls)
	return faultStatus
}
