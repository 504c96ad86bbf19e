package trace

import "github.com/alg2go/alg2go/rt"

// connect gives a formal its thunk, the location that it shares, or its own storage.
func (t *tracer) connect(m *member, formal any) {
	if !connectAs[int64](m, formal) && !connectAs[float64](m, formal) && !connectAs[bool](m, formal) && !connectAs[string](m, formal) {
		m.storage = storageOf(formal)
	}
	if tagged, ok := formal.(rt.Thunk); ok && m.mode != "need" {
		m.thunk = func() any { return tagged() }
	}
	if m.thunk != nil && m.mode != "name" {
		// Any other mode has settled the location at the call.
		m.storage, _ = t.peek(m.thunk)
		m.thunk = nil
	}
	if m.shared = t.find(m.storage); m.shared.member != nil {
		m.storage = storage{}
	}
}

func connectAs[T rt.Scalar](m *member, formal any) bool {
	switch f := formal.(type) {
	case func() *T:
		m.thunk = func() any { return f() }
	case func() *rt.Array[T]:
		m.thunk = func() any { return f() }
	case *rt.Lazy[T]:
		cell, _ := f.Peek()
		m.storage = storageOf(cell)
		m.pending = func() bool { _, evaluated := f.Peek(); return !evaluated }
	default:
		return false
	}
	return true
}

func (m *member) isPending() bool { return m.pending != nil && m.pending() }

func (t *tracer) parameter(m *member) Parameter {
	p := Parameter{Formal: m.name, Mode: m.mode, Actual: m.actual, Location: t.name(m.shared)}
	if !m.isPending() {
		p.Value = m.text()
	}
	return p
}
