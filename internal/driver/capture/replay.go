package capture

import (
	"bytes"
	"context"
	"io"
	"sync"
)

const chunkSize = 32 << 10

// A Replay gives many runs the same input. It reads its source only when a program waits for more,
// so a source that has no end, or that never says anything, holds up no run that does not need it.
// A nil Replay is empty.
type Replay struct {
	source io.Reader
	start  sync.Once
	// Once ready is closed, there is data and what follows it, or an error.
	ready chan struct{}
	data  []byte
	next  *Replay
	err   error
}

// NewReplay records what r yields.
func NewReplay(r io.Reader) *Replay { return &Replay{source: r, ready: make(chan struct{})} }

func (r *Replay) fill() {
	defer close(r.ready)
	buffer := make([]byte, chunkSize)
	n, err := io.ReadAtLeast(r.source, buffer, 1)
	r.data, r.next, r.err = bytes.Clone(buffer[:n]), NewReplay(r.source), err
}

// Reader reads the input from its start, and keeps no part that it has passed. The end of ctx ends a read that waits.
func (r *Replay) Reader(ctx context.Context) io.Reader { return &replayReader{ctx: ctx, next: r} }

type replayReader struct {
	ctx  context.Context
	data []byte
	next *Replay
}

func (r *replayReader) Read(buffer []byte) (int, error) {
	if chunk := r.next; len(r.data) == 0 {
		if chunk == nil {
			return 0, io.EOF
		}
		chunk.start.Do(func() { go chunk.fill() })
		select {
		case <-chunk.ready:
		case <-r.ctx.Done():
			return 0, context.Cause(r.ctx)
		}
		if chunk.err != nil {
			return 0, chunk.err
		}
		r.data, r.next = chunk.data, chunk.next
	}
	n := copy(buffer, r.data)
	r.data = r.data[n:]
	return n, nil
}
