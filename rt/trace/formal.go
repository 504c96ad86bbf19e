package trace

import "github.com/alg2go/alg2go/rt"

// connect gives a formal its thunk, the location that it shares, or its own storage.
func (t *tracer) connect(m *member, formal any) {
	if !m.connectTyped(formal) {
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

func (m *member) connectTyped(formal any) bool {
	return connectAs[int64](m, formal) || connectAs[float64](m, formal) || connectAs[bool](m, formal) || connectAs[string](m, formal)
}

// locator gives a function that finds the location of an actual.
func locator(actual any) func() any {
	if tagged, ok := actual.(rt.Thunk); ok {
		return func() any { return tagged() }
	}
	var m member
	if m.connectTyped(actual) {
		return m.thunk
	}
	return func() any { return actual }
}

func connectAs[T rt.Scalar](m *member, formal any) bool {
	switch f := formal.(type) {
	case func() *T:
		m.thunk = func() any { return f() }
	case func() **T:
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

// isClosure reports whether a formal is a thunk, procedure, label or switch, and so tied to an activation.
func (m *member) isClosure() bool {
	return m.thunk != nil || m.pending != nil || m.shared.member == nil && m.pointer == nil && m.value == nil
}

func (m *member) isPending() bool { return m.pending != nil && m.pending() }

func (t *tracer) parameter(m *member) Parameter {
	p := Parameter{Formal: m.name, Mode: m.mode, Actual: m.actual, Location: t.name(m.shared)}
	if !m.isPending() {
		p.Value = t.valueOf(m.storage)
	}
	return p
}
