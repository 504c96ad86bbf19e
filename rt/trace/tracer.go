package trace

import (
	"cmp"
	"encoding/json"
	"io"
	"math"
	"os"
	"slices"

	"github.com/alg2go/alg2go/rt"
)

// maxSceneBytes ends a trace with scenes before it outgrows a browser.
const maxSceneBytes = 16 << 20

type tracer struct {
	Settings
	memory
	peeker

	file             io.Writer
	events, omitted  int64
	bytes            int
	actualsByPlace   map[[2]int64]*Actual
	activationCounts map[string]int
	// call is held back until its formals are bound.
	call *Event
}

// Start has the hooks of a run write their records to w. It leaves the settings' File aside.
func Start(env *rt.Env, settings Settings, w io.Writer) {
	t := rt.StateOf[tracer](env)
	t.Settings, t.file, t.frames = settings, w, []*activation{{}}
	t.owners, t.actualsByPlace, t.activationCounts = map[any]*member{}, map[[2]int64]*Actual{}, map[string]int{}
	if w != nil {
		env.Tap(t.output)
		env.AtExit(t.finish)
	}
}

func tracerOf(env *rt.Env) *tracer {
	t := rt.StateOf[tracer](env)
	if t.frames == nil {
		startInExecutable(env)
	}
	return t
}

// startInExecutable is for a program that had to be built, because it has code bodies.
func startInExecutable(env *rt.Env) {
	var settings Settings
	text := os.Getenv(SettingsVariable)
	if text == "" {
		Start(env, settings, nil)
		return
	}
	var file *os.File
	err := json.Unmarshal([]byte(text), &settings)
	if err == nil {
		file, err = os.Create(settings.File)
	}
	if err != nil {
		rt.Faultf("cannot start the trace: %v", err)
	}
	Start(env, settings, file)
	env.AtExit(func(error) { _ = file.Close() })
}

// recording is false for good once the limit is reached. From then on only counts are kept.
func (t *tracer) recording() bool {
	return t.file != nil && (t.Limit == 0 || t.events < t.Limit) && (!t.Scenes || t.bytes < maxSceneBytes)
}

// tracking reports whether the variables are followed. The last scene needs them, also past the limit.
func (t *tracer) tracking() bool { return t.recording() || t.Scenes }

// counts counts an event that is about to happen, and reports whether it is to be written.
func (t *tracer) counts() bool {
	t.announceCall()
	if t.peeking || t.Procedure != "" && t.activationCounts[t.Procedure] == 0 {
		return false
	}
	if !t.recording() {
		t.omitted++
		return false
	}
	return true
}

func (t *tracer) announceCall() {
	if call := t.call; call != nil {
		t.call = nil
		t.emit(call, nil, spot{})
	}
}

func (t *tracer) emit(e *Event, formal *member, touched spot) {
	if t.draws() {
		e.Scene = t.scene(formal, touched)
	}
	t.events++
	if err := t.write(Record{Event: e}); err != nil {
		t.file = nil
		rt.Faultf("cannot write the trace: %v", err)
	}
	if w := t.Window; w != nil && w.Brief && t.events == w.To {
		rt.Stop()
	}
}

// write has no buffer, so that a program which is stopped leaves all its events.
func (t *tracer) write(r Record) error {
	line, err := json.Marshal(r)
	if err != nil {
		return err
	}
	n, err := t.file.Write(append(line, '\n'))
	t.bytes += n
	return err
}

func (t *tracer) access(kind string, formal *member, line int64, location any) {
	s := storageOf(location)
	at := t.find(s)
	e := &Event{Kind: kind, Line: t.top().lineOr(line), Depth: t.depth(), Formal: t.name(spot{formal, wholeMember}), Value: t.valueOf(s)}
	if at.member != formal {
		e.Location = t.name(at)
	}
	if kind != KindUse && at.index == wholeMember {
		e.Shares = t.name(t.sharing(at.member))
	}
	t.emit(e, formal, at)
}

func (t *tracer) output(text string) {
	if text != "" && t.counts() {
		t.emit(&Event{Kind: KindOutput, Line: t.top().line, Depth: t.depth(), Output: text}, nil, spot{})
	}
}

func (t *tracer) push(procedure string) {
	t.activationCounts[procedure]++
	call := t.top().take()
	line := t.top().lineOr(call.line)
	t.frames = append(t.frames, &activation{
		procedure: procedure, level: t.activationCounts[procedure], depth: len(t.frames),
		calledAt: line, line: line, passing: passing{received: call.actuals},
	})
}

// unwind ends the activations that are deeper than depth.
func (t *tracer) unwind(depth int, kind string) {
	line := t.top().line
	for t.depth() > depth {
		a, wanted := t.top(), t.counts()
		t.activationCounts[a.procedure]--
		t.pop()
		if kind == KindReturn {
			line = a.calledAt
		}
		if wanted {
			t.emit(&Event{Kind: kind, Line: line, Depth: t.depth(), Procedure: a.title()}, nil, spot{})
		}
	}
}

func (t *tracer) actual(line, column int64) *Actual {
	place := [2]int64{line, column}
	if t.actualsByPlace[place] == nil {
		t.actualsByPlace[place] = &Actual{Line: line, Column: column}
	}
	return t.actualsByPlace[place]
}

func (t *tracer) finish(error) {
	if t.file == nil {
		return
	}
	if t.Window != nil {
		t.Window = &Window{From: t.Window.From, To: math.MaxInt64, Unfolded: t.Window.Unfolded}
	}
	t.announceCall()
	summary := &Summary{Omitted: t.omitted}
	if t.draws() {
		summary.Scene = t.scene(nil, spot{})
	}
	for _, a := range t.actualsByPlace {
		if a.Procedure != "" && (t.Procedure == "" || hasChoice(a.Procedure, t.Procedure)) {
			summary.Actuals = append(summary.Actuals, *a)
		}
	}
	slices.SortFunc(summary.Actuals, func(a, b Actual) int {
		if a.Line != b.Line {
			return cmp.Compare(a.Line, b.Line)
		}
		return cmp.Compare(a.Column, b.Column)
	})
	// The reader reports a trace that has no summary.
	_ = t.write(Record{Summary: summary})
}
