package interp

import (
	"cmp"
	"runtime"
	"slices"
	"sync/atomic"

	"github.com/alg2go/alg2go/internal/ir"
	"github.com/alg2go/alg2go/rt"
)

const (
	defaultStack = 1 << 30
	// mostCallsShown is more than a fault counts.
	mostCallsShown = 5000
)

// A site is an index into a machine's sites. The first is nil.
type site int32

// A machine is the state of a run, apart from its variables.
type machine struct {
	env       *rt.Env
	cancelled atomic.Bool
	// calls has the sites of the active calls. A fault leaves it as it is, and then reads it.
	calls []site
	sites []*ir.Site
	// frameRoom is the bytes that further frames may take. They are on Go's heap, where rt does not see them as stack.
	frameRoom int64
}

func newMachine(stack int64) *machine {
	return &machine{sites: []*ir.Site{nil}, frameRoom: cmp.Or(stack, defaultStack)}
}

// enter notes a call, and returns what leave needs.
func (m *machine) enter(at site) (depth int) {
	m.calls = append(m.calls, at)
	return len(m.calls) - 1
}

func (m *machine) leave(depth int) { m.calls = m.calls[:depth] }

func (m *machine) activeCalls() (chain []rt.CallSite) {
	for _, at := range slices.Backward(m.calls) {
		for s := m.sites[at]; s != nil; s = s.Caller {
			chain = append(chain, rt.CallSite{File: s.File, Line: s.Line, Procedure: s.Proc})
		}
		if len(chain) > mostCallsShown {
			break
		}
	}
	return chain
}

// tick lets the run be stopped. WebAssembly has one thread, so there rt must also let the canceller run.
func (m *machine) tick(at site) {
	if runtime.GOARCH == "wasm" || m.cancelled.Load() {
		m.poll(at)
	}
}

//go:noinline
func (m *machine) poll(at site) {
	depth := m.enter(at)
	m.env.Tick()
	for m.cancelled.Load() {
		m.env.Tick()
	}
	m.leave(depth)
}

// onNewStack goes on with a deep recursion on another goroutine, or is a fault.
//
//go:noinline
func onNewStack[T any](m *machine, body func() T) (result T) {
	m.env.OnNewStack(func() { result = body() })
	return result
}
