// Package answer does what the page asks for. The server calls it for a request, and so does the WebAssembly
// of the static site, which is why the page is the same in both.
package answer

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"github.com/alg2go/alg2go/frontend"
	"github.com/alg2go/alg2go/internal/driver/capture"
	"github.com/alg2go/alg2go/internal/driver/compile"
	"github.com/alg2go/alg2go/rt/trace"
)

// A Desk answers the requests of any number of pages.
type Desk struct {
	options  frontend.Options
	encoding string
	time     time.Duration
	// stops holds a context.CancelCauseFunc for the ID of each request that is under way.
	stops sync.Map
}

// NewDesk takes the options that the page starts with, and the time that a run may take.
func NewDesk(opts frontend.Options, limit time.Duration) (*Desk, error) {
	d := &Desk{options: opts, encoding: opts.Encoding, time: limit}
	// The page deals in UTF-8, so this is the end of --encoding.
	d.options.Encoding, d.options.Libraries = "", nil
	for _, library := range opts.Libraries {
		if d.encoding != "" {
			text, err := decode(library, d.encoding)
			if err != nil {
				return nil, err
			}
			library.Data = []byte(text)
		}
		d.options.Libraries = append(d.options.Libraries, library)
	}
	return d, nil
}

// A request is the state of the page, and what an action needs besides.
type request struct {
	Program
	Settings
	// ID lets the action stop name this request.
	ID string `json:"id"`
	// Milliseconds, unless it is 0, shortens the time of each run.
	Milliseconds uint32 `json:"milliseconds"`
	// Window is for trace, and Data for decode.
	Window *trace.Window `json:"window"`
	Data   []byte        `json:"data"`
}

// A Task is a request that has been read, and can from then on be stopped.
type Task struct {
	request
	job    capture.Job
	desk   *Desk
	action action
	ctx    context.Context
	cancel context.CancelCauseFunc
}

// Accept reads a request. An error says, for the user, what is wrong with that. Close the task when it is over.
func (d *Desk) Accept(ctx context.Context, name string, body io.Reader) (*Task, error) {
	t := &Task{desk: d, action: actions[name]}
	if t.action == nil {
		return nil, fmt.Errorf("there is no action %.40q", name)
	}
	// A client that knows only pass and arrays has the other options of the command line.
	t.Settings = settingsOf(d.options)
	t.Pass, t.Arrays = "", ""
	limited := &io.LimitedReader{R: body, N: maxRequestBytes}
	err := json.NewDecoder(limited).Decode(&t.request)
	if limited.N == 0 || len(t.Source) > maxSourceBytes || len(t.Input) > maxInputBytes {
		return nil, fmt.Errorf("the page takes programs of up to %d KiB, and input of up to %d KiB", maxSourceBytes>>10, maxInputBytes>>10)
	}
	if err != nil {
		return nil, fmt.Errorf("the request is not the JSON that the page sends: %w", err)
	}
	t.job = capture.Job{
		Source:  frontend.Input{Name: cmp.Or(t.Name, "program.alg"), Data: []byte(t.Source)},
		Options: compile.Options{Options: t.apply(d.options), Tune: t.Tuned, Stack: maxStack},
		Input:   capture.NewReplay(strings.NewReader(t.Input)),
		Limits: capture.Limits{
			Time:   min(d.time, cmp.Or(time.Duration(t.Milliseconds)*time.Millisecond, d.time)),
			Output: maxOutput, Memory: maxMemory, Sealed: true,
		},
	}
	if err := t.job.Options.Validate(); err != nil {
		return nil, err
	}
	t.ctx, t.cancel = context.WithCancelCause(ctx)
	if name != "stop" && t.ID != "" {
		d.stops.Store(t.ID, t.cancel)
	}
	return t, nil
}

// Do gives the answer, which encodes as JSON. An error is for the user too.
func (t *Task) Do() (_ any, err error) {
	defer func() {
		if problem := recover(); problem != nil {
			err = compile.Panicked("the request failed", problem)
		}
	}()
	return t.action(t)
}

// Stopped reports whether the answer is no longer wanted.
func (t *Task) Stopped() bool { return t.ctx.Err() != nil }

// Close frees what the task holds.
func (t *Task) Close() {
	t.desk.stops.Delete(t.ID)
	t.cancel(nil)
}

// stop ends another request, which then answers with what its program has done so far.
func stop(t *Task) (any, error) {
	if cancel, found := t.desk.stops.Load(t.ID); found {
		cancel.(context.CancelCauseFunc)(capture.ErrStopped)
	}
	return struct{}{}, nil
}
