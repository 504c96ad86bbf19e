package capture

import (
	"bytes"
	"io"
	"sync"
)

const chunkSize = 32 << 10

// A Replay gives many runs the same input. It reads its source only a little ahead of the programs,
// so a source that has no end, or that never says anything, holds up no run that does not need it.
// A nil Replay is empty.
type Replay struct {
	data []byte
	next func() *Replay
}

// NewReplay records what r yields. A failure to read counts as the end.
func NewReplay(r io.Reader) *Replay {
	return &Replay{next: sync.OnceValue(func() *Replay {
		buffer := make([]byte, chunkSize)
		n, err := io.ReadAtLeast(r, buffer, 1)
		if err != nil {
			return nil
		}
		rest := NewReplay(r)
		rest.data = bytes.Clone(buffer[:n])
		return rest
	})}
}

// feed writes the input from its start until it ends or w fails, and closes w.
func (r *Replay) feed(w io.WriteCloser) {
	defer w.Close() //nolint:errcheck // The program may be gone.
	for ; r != nil; r = r.next() {
		if _, err := w.Write(r.data); err != nil {
			return
		}
	}
}
