package interp

import (
	"cmp"
	"slices"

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
	env *rt.Env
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

// onNewStack goes on with a deep recursion on another goroutine, or is a fault.
//
//go:noinline
func onNewStack[T any](m *machine, body func() T) (result T) {
	m.env.OnNewStack(func() { result = body() })
	return result
}
